package variates

import (
	"fmt"
	"math"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
)

func (r *Run) composition(d *report.Doc) {
	m, inverses := r.parts()
	d.Heading("The method")
	if _, mixed := r.law.(law.Mixture); !mixed {
		d.Text("Treat each piece of the density as a part of a mixture. Its area is its weight. Divided by that area, the piece is a density of its own.")
	}
	d.Text("Each variate takes two uniform numbers. The first, $U_1$, picks a part, each with the probability of its weight. " +
		"The second, $U_2$, gives a variate of that part by the inverse transform.")
	inverseAt := func(j int, u float64) *formula.Formula {
		if inverses[j] == nil {
			return nil
		}
		return inverses[j].With(formula.Values{"U": formula.Number(u, "U_2")})
	}
	d.Table(report.Table{
		Header: []string{"Part $j$", "Weight", "Picked by $U_1$ in", "Variate"},
		Rows: report.Rows(len(m.Weights), mostValueRows, func(j int) []string {
			before, text := 0.0, fmt.Sprintf("$F_{%d}^{-1}(U_2)$", j+1)
			if j > 0 {
				before = m.Cumulative[j-1]
			}
			if inverses[j] != nil {
				text = "$" + inverseAt(j, math.NaN()).InlineTeX() + "$"
			}
			return []string{report.Int(j + 1), report.Six(m.Weights[j]), report.Interval(report.Six(before), report.Six(m.Cumulative[j]), j == 0, true), text}
		}),
	})
	s := r.attemptSheet(d, "$i$")
	if s == nil {
		return
	}
	part := func(i int) int { return m.Choose(r.u(0)(i)) }
	s.add("U1", "$U_1$", r.u(0))
	s.add("part", "Part", nil, func(_ int, cells formula.Values) float64 { return float64(m.Choose(cells["U1"].Value()) + 1) })
	s.add("U", "$U_2$", r.u(1))
	s.add("X", "$X_i$", r.x(0), func(i int, cells formula.Values) float64 {
		if inverse := inverses[part(i)]; inverse != nil {
			return inverse.With(cells).Value()
		}
		return m.Parts[part(i)].Quantile(cells["U"].Value())
	})
	s.settle()
	d.Text("For the first variate, $U_1 = %s$ picks part %d, and $U_2 = %s$.", s.tex(0, "U1"), part(0)+1, s.tex(0, "U"))
	if inverse := inverses[part(0)]; inverse != nil {
		s.line(d, "X_1", inverse, 0, "X")
	}
	d.Table(s.table(r.Attempts, "variates"))
}

// parts returns the mixture that composition draws from, and each part's inverse if it has one formula.
func (r *Run) parts() (m law.Mixture, inverses []*formula.Formula) {
	if l, ok := r.law.(law.Laplace); ok {
		values := formula.Values{"mu": formula.Exact(l.Location), "s": formula.Exact(l.Scale)}
		for _, side := range []string{"mu + s*ln(U)", "mu - s*ln(U)"} {
			inverses = append(inverses, formula.Template(side).With(values).Tidy())
		}
		return law.Mixture{Weights: []float64{0.5, 0.5}, Cumulative: []float64{0.5, 1}}, inverses
	}
	m, _ = law.AsMixture(r.law)
	inverses = make([]*formula.Formula, len(m.Parts))
	for j, part := range m.Parts {
		if f := familyOf(part); len(f.branches) == 1 {
			inverses[j] = f.inverseOn(f.branches[0], false)
		}
	}
	return m, inverses
}
