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

// product explains Poisson variates, with a row for each factor.
func (r *Run) product(d *report.Doc) {
	mean := r.law.Mean()
	limit := formula.Template("exp(-lambda)").With(formula.Values{"lambda": formula.Exact(mean)})
	d.Heading("The method")
	d.Text(`Multiply uniform numbers together, one at a time, until the product $P$ falls below $e^{-\lambda}$. ` +
		"The variate is one less than the number of factors. Then start a new product for the next variate.")
	d.Formula(`e^{-\lambda} = %s`, worked(limit, limit.Value(), nil))
	d.Text(`This works because each $-\ln(U)/\lambda$ is an exponential time between two events. ` +
		`These times add up to more than 1 exactly when the product is below $e^{-\lambda}$. So the variate counts the events in one unit of time.`)

	type factor struct {
		variate, n int
		before     float64
	}
	var factors []factor
	for at, product := (factor{1, 0, 1}), 0.0; len(factors) < min(len(r.Uniforms), 2*mostVariateRows); {
		product, factors = at.before*r.Uniforms[len(factors)], append(factors, at)
		if at = (factor{at.variate, at.n + 1, product}); product < limit.Value() {
			at = factor{at.variate + 1, 0, 1}
		}
	}
	d.Heading("The variates")
	s := &sheet{rows: report.Pick(len(factors), len(factors))}
	s.text("Variate", func(i int) string { return report.Int(factors[i].variate) })
	s.text("Factor", func(i int) string { return report.Int(factors[i].n + 1) })
	s.add("before", "Product so far", func(i int) float64 { return factors[i].before })
	s.add("U", "$U$", func(i int) float64 { return r.Uniforms[i] })
	s.add("P", "New product $P$", nil, by(formula.Template("before*U")))
	s.text(`Is $P < e^{-\lambda}$?`, func(i int) string {
		if factors[i].before*r.Uniforms[i] < limit.Value() {
			return "yes, so " + report.Bold("$X = "+report.TeXInt(factors[i].n)+"$")
		}
		return "no"
	})
	s.settle()
	d.Table(s.table(len(r.Uniforms), "uniform numbers"))
}

func (r *Run) alias(d *report.Doc) {
	values, probabilities, _ := variate.Masses(r.law) // the sampler has listed them
	table, n := law.NewAlias(probabilities), len(values)
	value := func(j int) string { return report.Exact(values[j]) }
	d.Heading("The alias table")
	d.Text("There are $n = %s$ values. Give each value a column whose height is $n$ times its probability. The mean height is then 1.", report.TeXInt(n))
	if !isFinite(r.law.Quantile(1)) {
		d.Remark("The values of this distribution have no end. The table leaves out a tail whose probability is below $10^{-13}$.")
	}
	d.Table(report.Table{
		Header: []string{"Value $x$", "$p(x)$", `Height $n\,p(x)$`},
		Rows: report.Rows(n, mostValueRows, func(j int) []string {
			return []string{value(j), report.Num(probabilities[j], 7+len(report.Int(n))), short(float64(n) * probabilities[j])}
		}),
	})
	if len(table.Steps) > 0 {
		d.Text("Take the shortest column that is not yet full, and fill it up to 1 from the tallest column. " +
			"The height that the short column had is its **cutoff**. The value that fills it is its **alias**. Repeat until every column has the height 1.")
		d.Table(report.Table{
			Header: []string{"Step", "Shortest", "Its height", "Tallest", "Its height", "It gives", "It keeps"},
			Rows: report.Rows(len(table.Steps), mostValueRows, func(k int) []string {
				step, cutoff := table.Steps[k], table.Cutoff[table.Steps[k].Short]
				return []string{report.Int(k + 1), value(step.Short), short(cutoff), value(step.Tall), short(step.Before), short(1 - cutoff), short(step.After)}
			}),
		})
	}
	d.Table(report.Table{
		Caption: "This is the finished table. A column with the cutoff 1 needs no alias.",
		Header:  []string{"Column", "Value", "Cutoff", "Alias"},
		Rows: report.Rows(n, mostValueRows, func(j int) []string {
			if table.Other[j] == j {
				return []string{report.Int(j + 1), value(j), "1", "–"}
			}
			return []string{report.Int(j + 1), value(j), short(table.Cutoff[j]), value(table.Other[j])}
		}),
	})
	d.Remark("Another order of filling gives another table, which is just as right. It gives other variates from the same distribution.")
	drawAlias(d, values, table)

	s := r.attemptSheet(d, "$i$")
	if s == nil {
		return
	}
	d.Text(`Each variate takes two uniform numbers. The first picks the column $\lfloor n U_1 \rfloor + 1$, where $\lfloor\ \rfloor$ means "round down". ` +
		"If $U_2$ is at most the cutoff of that column, the variate is the column's own value. Otherwise it is the alias.")
	column := func(cells formula.Values) int { return law.Pick(cells["U1"].Value(), n) }
	s.add("U1", "$U_1$", r.u(0))
	s.add("column", "Column", nil, func(_ int, cells formula.Values) float64 { return float64(column(cells) + 1) })
	s.add("cutoff", "Cutoff", nil, func(_ int, cells formula.Values) float64 { return table.Cutoff[column(cells)] })
	s.add("U2", "$U_2$", r.u(1))
	s.text("Take", func(i int) string {
		if j := law.Pick(r.u(0)(i), n); table.Choose(j, r.u(1)(i)) != j {
			return "the alias"
		}
		return "the value"
	})
	s.add("X", "$X_i$", r.x(0), func(_ int, cells formula.Values) float64 {
		return values[table.Choose(column(cells), cells["U2"].Value())]
	})
	s.settle()
	d.Table(s.table(r.Attempts, "variates"))
}
