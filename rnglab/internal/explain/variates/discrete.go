package variates

import (
	"slices"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

// share writes the uniform numbers that give the value x, with digits enough to tell u from both ends.
func share(d variate.Distribution, x, u float64) string {
	below, at := law.Below(d, x), d.CDF(x)
	if below == at {
		return "none"
	}
	end := func(level float64) string {
		digits := 6
		for digits < 15 && level != u && (report.Num(level, digits) == report.Num(u, digits) || level < 1 && report.Num(level, digits) == "1") {
			digits++
		}
		return report.Num(level, digits)
	}
	return report.Interval(end(below), end(at), x == d.Quantile(0), true)
}

// mainValues lists the values of d that a table or a picture needs, which include the given ones. It is nil if there are too many.
func mainValues(d variate.Distribution, given ...float64) []float64 {
	values, _, err := variate.Masses(d)
	if err != nil || len(values) <= mostValueRows && isFinite(d.Quantile(1)) {
		return values
	}
	given = append(slices.Clone(given), d.Quantile(0.001), d.Quantile(0.99))
	low, high := slices.Min(given), slices.Max(given)
	if low-values[0] < 10 {
		low = values[0]
	}
	return slices.DeleteFunc(values, func(x float64) bool { return x < low || x > high })
}

// valueTable gives p and F, with the rows around x among them.
func valueTable(d *report.Doc, distribution variate.Distribution, values []float64, x float64, levelName string) {
	if len(values) == 0 {
		return
	}
	t := report.Table{Header: []string{"$x$", "$p(x)$", "$F(x)$"}}
	if levelName != "" {
		t.Header = append(t.Header, "Given by $"+levelName+"$ in")
	}
	row, _ := slices.BinarySearch(values, x)
	t.Rows = report.Rows(len(values), mostValueRows, func(j int) []string {
		x := values[j]
		return []string{report.Exact(x), report.Six(distribution.Prob(x)), report.Six(distribution.CDF(x)), share(distribution, x, -1)}[:len(t.Header)]
	}, min(row, len(values)-1))
	if distribution.CDF(values[len(values)-1]) < 1 {
		t.Caption = "The table stops early: the values go on, with smaller and smaller probabilities."
	}
	d.Table(t)
}

func (r *Run) inverseDiscrete(d *report.Doc) {
	closed := r.closedForm(d)
	if values := mainValues(r.law, slices.Min(r.Values), slices.Max(r.Values)); closed == nil || len(values) <= mostValueRows {
		valueTable(d, r.law, values, r.Values[0], r.inShortcut(symbolU).TeX())
	}
	d.Heading("The variates")
	s, name := r.uniformSheet(), "U"
	if r.shortcut() {
		name = "V"
		s.add(name, "$1 - U_i$", nil, by(formula.Template("1 - U")))
	}
	s.text("Lies in", func(i int) string { return share(r.law, r.Values[i], r.level(r.Uniforms[i])) })
	s.add("X", "$X_i$", r.value, r.byQuantile)
	s.settle()
	if closed != nil && closed.With(s.cells(0, nil)).Value() == r.Values[0] { // U = 0 is the exception
		s.line(d, "X_1", closed, 0, "X")
	} else {
		d.Text("The first number, $%s = %s$, lies in the interval %s, which gives $X_1 = %s$.",
			r.levelName("1"), s.tex(0, name), share(r.law, r.Values[0], r.level(r.Uniforms[0])), s.tex(0, "X"))
	}
	d.Table(s.table(len(r.Values), "variates"))
	r.remarkOnEdges(d)
	switch r.law.(type) {
	case law.Bernoulli:
		d.Remark("Many courses call $U \\le p$ a success, so that a small $U$ gives 1. For that rule, choose the method `convolution` (in a cell, `variate.ByConvolution`).")
	case law.Geometric:
		if !r.shortcut() {
			r.remarkOnShortcut(d)
		}
	}
}

// closedForm derives X as a formula in U, for the distributions that have one.
func (r *Run) closedForm(d *report.Doc) *formula.Formula {
	const ceiling = `The brackets $\lceil\ \rceil$ mean "round up to a whole number".`
	var closed *formula.Formula
	switch l := r.law.(type) {
	case law.Geometric:
		if l.P == 1 {
			return nil
		}
		trials, less := "x", ""
		if l.From == 0 {
			trials, less = "x + 1", " - 1"
		}
		d.Text("The value is above $x$ only if the first $%s$ trials all fail. So $F(x) = 1 - (1 - p)^{%[1]s}$. "+
			`Solve $F(x) \ge U$ for $x$. The last step divides by $\ln(1 - p)$, which is negative, so it turns the inequality round.`, trials)
		d.Formula(`\begin{aligned} 1 - (1 - p)^{%s} &\ge U \\ (1 - p)^{%[1]s} &\le 1 - U \\ %[1]s &\ge \frac{\ln(1 - U)}{\ln(1 - p)} \end{aligned}`, trials)
		closed = formula.Template("Ceil(ln(1 - U)/ln(q))" + less).With(formula.Values{"q": formula.Exact(law.Complement(l.P))})
	case law.Integers:
		d.Text("There are $k = %s$ values, and $F$ rises by $1/k$ at each. So $F$ first reaches $U$ at value number $\\lceil kU \\rceil$, counting from $a$.", exact(l.Count()))
		closed = formula.Template("before + Ceil(k*U)").With(formula.Values{"before": formula.Exact(l.Low - 1), "k": formula.Exact(l.Count())}).Tidy()
	default:
		return nil
	}
	closed = r.inShortcut(closed)
	d.Formula("X = %s", closed.TeX())
	d.Text("%s", ceiling)
	return closed
}

func (r *Run) remarkOnEdges(d *report.Doc) {
	for i, u := range r.Uniforms[:min(len(r.Uniforms), mostAttemptsKept)] {
		if u = r.level(u); u < 1 && u == r.law.CDF(r.Values[i]) {
			d.Remark(`The number $%s = %s$ equals a cumulative probability, and so gives the lower value, $%s$. A course whose intervals are $[a, b)$ gives the next value.`,
				r.levelName(report.TeXInt(i+1)), report.TeXSix(u), report.TeXSix(r.Values[i]))
			return
		}
	}
}
