package variates

import (
	"fmt"
	"math"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

// custom knows the distributions that a user builds.
func custom(distribution variate.Distribution) (f family) {
	switch d := distribution.(type) {
	case law.Piecewise:
		f.about = "The density $f(x)$ is made of straight lines. The area under it is 1."
		for _, p := range d.Pieces {
			f.branches = append(f.branches, straight(p))
		}
	case law.Empirical:
		f.name, f.about = "empirical", "The distribution is made from observed data. Its distribution function $F(x)$ is known at some points, and straight lines join them."
	case *law.Density:
		f.about = "The distribution is given by its density $f(x)$. The area under it is 1."
		for j, b := range edged(d.Given) {
			if d.Formulas != nil {
				b.density = d.Formulas[j]
				b.cdf = b.density.Integral(d.CDF, b.low, b.high, pointsIn(d, b))
			}
			f.branches = append(f.branches, b)
		}
	case *law.Cumulative:
		f.about = "The distribution is given by its distribution function $F(x)$, which rises from 0 to 1."
		for j, b := range edged(d.Given) {
			if d.Formulas != nil {
				b.cdf = d.Formulas[j]
			}
			f.branches = append(f.branches, b)
		}
	case law.Mixture:
		f.about = "The distribution is a mixture. A variate comes from part $j$ with the probability $w_j$, which is called its weight. " +
			`So the distribution function is $F(x) = w_1 F_1(x) + w_2 F_2(x) + \cdots$, where $F_j$ is that of part $j$.`
	case law.Truncated:
		f = truncated(d)
	}
	return f
}

func edged(g law.Given) (branches []branch) {
	for j, low := range g.Edges[:len(g.Edges)-1] {
		branches = append(branches, branch{low: low, high: g.Edges[j+1]})
	}
	return branches
}

// levelsIn returns some values of F that are spread over a branch.
func levelsIn(d variate.Distribution, b branch) (levels []float64) {
	for _, share := range []float64{0.03, 0.2, 0.45, 0.7, 0.97} {
		levels = append(levels, d.CDF(b.low)*(1-share)+d.CDF(b.high)*share)
	}
	return levels
}

func pointsIn(d variate.Distribution, b branch) (xs []float64) {
	for _, u := range levelsIn(d, b) {
		xs = append(xs, d.Quantile(u))
	}
	return xs
}

// straight writes F on a straight piece with x only once: as a line, or as a completed square.
func straight(p law.Piece) branch {
	values := formula.Values{"before": formula.Exact(p.Before), "height": formula.Exact(p.FLow), "low": formula.Exact(p.Low)}
	density, cdf := "height", "before + height*(x - low)"
	if slope := p.Slope(); slope != 0 {
		zero, level := p.Low-p.FLow/slope, p.Before-p.FLow*p.FLow/(2*slope)
		values["slope"], values["k"] = formula.Exact(math.Abs(slope)), formula.Exact(math.Abs(slope)/2)
		values["zero"], values["level"] = formula.Exact(cleared(zero, p.High-p.Low)), formula.Exact(cleared(level, 1))
		if density, cdf = "slope*(x - zero)", "level + k*(x - zero)^2"; slope < 0 {
			density, cdf = "slope*(zero - x)", "level - k*(zero - x)^2"
		}
	}
	return branch{low: p.Low, high: p.High, density: formula.Template(density).With(values).Tidy(), cdf: formula.Template(cdf).With(values).Tidy()}
}

// cleared returns 0 for what rounding leaves of a difference of numbers of that size.
func cleared(x, size float64) float64 {
	if math.Abs(x) < 1e-14*size {
		return 0
	}
	return x
}

func truncated(d law.Truncated) family {
	f := family{about: fmt.Sprintf("Start from the distribution that is %s. Keep only its values with $%s$, which have the probability $%s$. "+
		"Divide by that probability, so that the total is 1 again.", inWords(d.Whole), between(d.Low, d.High), report.TeXSix(d.After-d.Before))}
	if uncut := familyOf(d.Whole); len(uncut.branches) == 1 && uncut.branches[0].cdf != nil {
		cdf := uncut.branches[0].cdf.With(uncut.numbers())
		at := func(x, level float64) *formula.Formula {
			if level == 0 || level == 1 {
				return formula.Exact(level)
			}
			return cdf.With(formula.Values{"x": formula.Exact(x)})
		}
		cut := formula.Template("(F - a)/(b - a)").With(formula.Values{"F": cdf, "a": at(d.Low, d.Before), "b": at(d.High, d.After)})
		f.branches = []branch{{low: d.Low, high: d.High, cdf: cut.Tidy()}}
	}
	return f
}

// listParts gives the parts of a mixture, or the pieces of a density.
func (f family) listParts(d *report.Doc) {
	if m, ok := f.law.(law.Mixture); ok {
		d.Table(report.Table{
			Header: []string{"Part $j$", "Weight $w_j$", "Distribution"},
			Rows: report.Rows(len(m.Parts), mostValueRows, func(j int) []string {
				return []string{report.Int(j + 1), report.Six(m.Weights[j]), inWords(m.Parts[j])}
			}),
		})
	}
	if len(f.branches) == 1 && f.branches[0].density != nil {
		b := f.branches[0]
		d.Formula(`f(x) = %s, \quad %s`, b.density.With(f.numbers()).Tidy().TeX(), between(b.low, b.high))
	}
	if len(f.branches) < 2 {
		return
	}
	t := report.Table{
		Caption: "The area of a piece is the probability that a variate falls in it. The last column adds up the areas.",
		Header:  []string{"Piece", "Range", "Area", "$F$ at its end"},
	}
	if f.branches[0].density != nil {
		t.Header = []string{"Piece", "Range", "$f(x)$", "Area", "$F$ at its end"}
	}
	t.Rows = report.Rows(len(f.branches), mostValueRows, func(j int) []string {
		b := f.branches[j]
		row := []string{report.Int(j + 1), "$" + between(b.low, b.high) + "$"}
		if b.density != nil {
			row = append(row, "$"+b.density.With(f.numbers()).Tidy().InlineTeX()+"$")
		}
		return append(row, short(f.law.CDF(b.high)-f.law.CDF(b.low)), short(f.law.CDF(b.high)))
	})
	d.Table(t)
}
