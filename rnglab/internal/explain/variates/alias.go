package variates

import (
	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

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
