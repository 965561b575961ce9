package variates

import (
	"math"
	"slices"
	"sort"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

func (r *Run) shortcut() bool { return r.Method == variate.ByShortcut }

// level returns the value of F that the uniform number u stands for.
func (r *Run) level(u float64) float64 {
	if r.shortcut() {
		return law.Complement(u)
	}
	return u
}

// levelName writes that value for the uniform number with the given index.
func (r *Run) levelName(index string) string {
	if r.shortcut() {
		return "1 - U_{" + index + "}"
	}
	return "U_{" + index + "}"
}

// inShortcut rewrites a formula in U for the shortcut, if that is the method.
func (r *Run) inShortcut(f *formula.Formula) *formula.Formula {
	if r.shortcut() {
		return f.With(exchanged).Tidy()
	}
	return f
}

// uniformSheet starts a table with a row for each uniform number.
func (s *Sample) uniformSheet() *sheet {
	t := newSheet(len(s.Values))
	t.counter("$i$")
	t.add("U", "$U_i$", func(i int) float64 { return s.Uniforms[i] })
	return t
}

func (s *Sample) value(i int) float64 { return s.Values[i] }

// byQuantile is the rule for a variate that has no formula.
func (r *Run) byQuantile(_ int, cells formula.Values) float64 {
	return r.law.Quantile(r.level(cells["U"].Value()))
}

func (r *Run) inverse(d *report.Doc, f family) {
	d.Heading("The method")
	if law.IsDiscrete(r.law) {
		d.Text("The distribution function $F(x)$ adds up the probabilities of all values up to $x$. " +
			"The inverse transform gives the least value $X$ at which $F(X)$ reaches the uniform number $U$.")
		if !r.shortcut() {
			d.Formula(`X = \min \{ x : F(x) \ge U \}`)
		}
	} else {
		d.Text("The distribution function $F(x)$ is the area under the density to the left of $x$. " +
			"The inverse transform gives the $X$ at which $F(X)$ equals the uniform number $U$.")
	}
	if r.shortcut() {
		d.Text("If $U$ is uniform, then $1 - U$ is uniform too. The shortcut uses this, and puts $1 - U$ in the place of $U$. " +
			"It gives other variates than the plain method, from the same distribution.")
	}
	scale, normal := law.NormalScale(r.law)
	switch empirical, isEmpirical := r.law.(law.Empirical); {
	case law.IsDiscrete(r.law):
		r.inverseDiscrete(d)
	case normal:
		r.inverseNormal(d, scale)
	case isEmpirical:
		r.inverseEmpirical(d, empirical)
	case f.branches == nil:
		r.inverseNumerical(d)
	default:
		r.inverseByBranches(d, f)
	}
	r.drawPaths(d)
}

func (r *Run) inverseNumerical(d *report.Doc) {
	d.Text("No simple formula gives the inverse $F^{-1}$ here, so the equation $F(X) = U$ is solved numerically. " +
		"The computer narrows down an interval around $X$ until $F(X)$ equals $U$.")
	d.Heading("The variates")
	s := r.uniformSheet()
	s.add("X", "$X_i$", r.value, r.byQuantile)
	s.settle()
	d.Formula(`X_1 = F^{-1}(%s) = %s`, r.inShortcut(symbolU).With(s.cells(0, nil)).TeX(), s.tex(0, "X"))
	d.Table(s.table(len(r.Values), "variates"))
}

const mostPiecesDerived = 8

func (r *Run) inverseByBranches(d *report.Doc, f family) {
	inPieces := len(f.branches) > 1
	pieceOf := func(u float64) int {
		return sort.Search(len(f.branches)-1, func(j int) bool { return r.law.CDF(f.branches[j].high) >= max(r.level(u), math.SmallestNonzeroFloat64) })
	}
	s, inverses, examples := r.uniformSheet(), map[int]*formula.Formula{}, []int(nil)
	for _, i := range s.items() {
		j := pieceOf(r.Uniforms[i])
		if _, seen := inverses[j]; !seen {
			inverses[j], examples = f.inverseOn(f.branches[j], r.shortcut()), append(examples, i)
		}
	}
	examples = examples[:min(len(examples), mostPiecesDerived)]
	for j, b := range f.branches {
		before, after := r.law.CDF(b.low), r.law.CDF(b.high)
		if before == after || len(f.branches) > mostPiecesDerived && !slices.ContainsFunc(examples, func(i int) bool { return pieceOf(r.Uniforms[i]) == j }) {
			continue
		}
		if inPieces {
			d.Text("**Piece %d** is used when $%s$ lies between $%s$ and $%s$.", j+1, r.inShortcut(symbolU).TeX(), report.TeX(short(before)), report.TeX(short(after)))
		}
		f.derive(d, b, r.shortcut())
	}

	rules := []rule{func(i int, cells formula.Values) float64 {
		if inverse := inverses[pieceOf(r.Uniforms[i])]; inverse != nil {
			return inverse.With(cells).Value()
		}
		return r.byQuantile(i, cells)
	}}
	if inPieces {
		s.add("piece", "Piece", nil, func(_ int, cells formula.Values) float64 { return float64(pieceOf(cells["U"].Value()) + 1) })
	}
	if f.fromLog != "" {
		r.addLogarithm(s)
		rules = append(rules, by(formula.Template(f.fromLog).With(f.numbers())))
	}
	s.add("X", "$X_i$", r.value, rules...)
	s.settle()

	d.Heading("The variates")
	for _, i := range examples {
		j, index := pieceOf(r.Uniforms[i]), report.TeXInt(i+1)
		if inPieces {
			d.Text("With $U_{%s} = %s$, piece %d is used.", index, s.tex(i, "U"), j+1)
		} else {
			d.Text("Put in the first uniform number, $U_1 = %s$.", s.tex(i, "U"))
		}
		if inverses[j] != nil {
			s.line(d, "X_{"+index+"}", inverses[j], i, "X")
		} else {
			d.Formula(`X_{%s} = F^{-1}(%s) = %s`, index, r.inShortcut(symbolU).With(s.cells(i, nil)).TeX(), s.tex(i, "X"))
			if cdf := f.branches[j].cdf; cdf != nil {
				d.Text("Check it by putting it into $F$.")
				d.Formula("F(X_{%s}) = %s", index, worked(cdf.With(f.numbers()), r.law.CDF(r.Values[i]), map[string]float64{"x": r.Values[i]}))
			}
		}
	}
	d.Table(s.table(len(r.Values), "variates"))
	if _, pareto := r.law.(law.Pareto); !r.shortcut() && (f.fromLog != "" || pareto) {
		r.remarkOnShortcut(d)
	}
}

func (r *Run) addLogarithm(s *sheet) {
	if r.shortcut() {
		s.add("E", `$-\ln U_i$`, nil, by(formula.Template("-ln(U)")))
		return
	}
	s.add("V", "$1 - U_i$", nil, by(formula.Template("1 - U")))
	s.add("E", `$-\ln(1 - U_i)$`, func(i int) float64 { return -math.Log1p(-r.Uniforms[i]) }, by(formula.Template("-ln(V)")))
}

// remarkOnShortcut gives the first variate by the other convention, so that a student can tell which a key uses.
func (r *Run) remarkOnShortcut(d *report.Doc) {
	sampler, err := variate.NewSampler(r.law, variate.ByShortcut)
	if err != nil {
		return
	}
	if other, _, err := sampler.Step(r.Uniforms); err == nil {
		d.Remark("Many courses write $U$ in the place of $1 - U$, since both are uniform. Their first variate is $%s$. "+
			"For that form, choose the method `shortcut` (in a cell, `variate.ByShortcut`).", report.TeX(short(other[0])))
	}
}

func (r *Run) inverseNormal(d *report.Doc, scale law.Scale) {
	z := r.inShortcut(formula.Template("PhiInverse(U)"))
	d.Text(`Write $\Phi$ for the distribution function of the standard normal distribution, which has mean 0 and standard deviation 1. `+
		`Its inverse has no formula: $Z = %s$ is read from a normal table, or computed.`, z.TeX())
	explainScale(d, scale)
	d.Heading("The variates")
	s := r.uniformSheet()
	s.add("Z", "$Z_i$", nil, by(z))
	s.add("X", "$X_i$", r.value, by(scaled(scale, "Z")))
	s.settle()
	s.line(d, "Z_1", z, 0, "Z")
	s.line(d, "X_1", scaled(scale, "Z"), 0, "X")
	d.Table(s.table(len(r.Values), "variates"))
}

func (r *Run) inverseEmpirical(d *report.Doc, e law.Empirical) {
	slope := func(p law.Piece) *formula.Formula { return formula.Exact((p.High - p.Low) / p.Area()) }
	d.Text("Interval $j$ runs from $x_{j-1}$ to $x_j$, and over it $F$ rises from $c_{j-1}$ to $c_j$. " +
		"Find the interval whose rise holds $U$. Then go the same part of the way from $x_{j-1}$ to $x_j$.")
	d.Formula(`X = x_{j-1} + a_j (%s - c_{j-1}), \quad a_j = \frac{x_j - x_{j-1}}{c_j - c_{j-1}}`, r.inShortcut(symbolU).TeX())
	pieceOf := func(i int) int { return e.Holding(r.level(r.Uniforms[i])) }
	d.Table(report.Table{
		Header: []string{"$j$", "$x_{j-1}$", "$x_j$", "Probability", "$c_j$", "Slope $a_j$"},
		Rows: report.Rows(len(e.Pieces), mostValueRows, func(j int) []string {
			p := e.Pieces[j]
			return []string{report.Int(j + 1), report.Exact(p.Low), report.Exact(p.High), short(p.Area()), short(p.After), short((p.High - p.Low) / p.Area())}
		}, pieceOf(0)),
	})
	inverse := func(i int) *formula.Formula {
		p := e.Pieces[pieceOf(i)]
		return formula.Template("low + a*(V - c)").With(formula.Values{"low": formula.Exact(p.Low), "a": slope(p), "V": r.inShortcut(symbolU), "c": formula.Exact(p.Before)})
	}
	d.Heading("The variates")
	s := r.uniformSheet()
	s.text("Interval $j$", func(i int) string { return report.Int(pieceOf(i) + 1) })
	s.add("X", "$X_i$", r.value, func(i int, cells formula.Values) float64 { return inverse(i).With(cells).Value() })
	s.settle()
	d.Text("With $U_1 = %s$, interval %s is used.", s.tex(0, "U"), report.Int(pieceOf(0)+1))
	s.line(d, "X_1", inverse(0), 0, "X")
	d.Table(s.table(len(r.Values), "variates"))
	if e.Counts == nil && e.Pieces[0].Low > 0 {
		d.Remark("Here $F$ starts from 0 at the least observation, $%s$. Some courses start it at $x = 0$. For that form, add a 0 to the data.", exact(e.Pieces[0].Low))
	}
}
