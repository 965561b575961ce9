package tests

import (
	"math"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
)

// explainDiscrete writes the solution against a discrete distribution.
func (s *ks) explainDiscrete(d *report.Doc) {
	d.Title("Kolmogorov-Smirnov test")
	s.hypothesis.state(d, s.Result)

	d.Heading("Statistic")
	d.Text("The distribution is discrete. $F(x)$ is the probability of a value up to $x$, and $S_N(x)$ is the share of the sample that is up to $x$. " +
		"Both change only at the possible values, so compare them there. The statistic $D$ is their largest difference.")
	decimals := s.decimals()
	show := func(x float64) string { return report.Fixed(x, decimals) }
	deciding := s.PlusRow
	if s.DMinus > s.DPlus {
		deciding = s.MinusRow
	}
	t := report.Table{Header: []string{"$x$", "Values up to $x$", "$S_N(x)$", "$F(x)$", "$|S_N(x) - F(x)|$"}}
	for _, row := range s.Rows {
		t.Rows = append(t.Rows, []string{
			report.Num(row.Value, 10), report.Int(row.I), show(float64(row.I) / float64(s.N)), show(row.F), report.BoldIf(row == deciding, show(math.Abs(row.Plus))),
		})
	}
	if len(s.Rows) < len(s.Curve) {
		t.Caption = "The table is long, so it shows only its first rows, its last rows, and the rows with the largest differences."
	}
	d.Table(t)
	d.Formula(`D = \max_x |S_N(x) - F(x)| = \left| \frac{%s}{%s} - %s \right| = %s`, report.TeXInt(deciding.I), report.TeXInt(s.N), show(deciding.F), show(s.Statistic))
	d.Figure("The empirical and the hypothesised distribution function, both as steps, with the largest differences drawn in.", func() (*chart.Chart, error) {
		sample, law := s.bothSteps()
		return chart.ECDF("x", sample, law,
			chart.Gap{Label: "D+ = " + show(s.DPlus), X: s.PlusRow.Value, From: s.PlusRow.F, To: s.PlusRow.F + s.DPlus},
			chart.Gap{Label: "D− = " + show(s.DMinus), X: s.MinusRow.Value, From: s.MinusRow.F, To: s.MinusRow.F - s.DMinus})
	})

	critical := "D_{" + texLevel(s.Alpha) + "}"
	d.Heading("Decision")
	d.Text("The printed tables of critical values are for continuous distributions. For a discrete one, $D$ tends to be smaller. "+
		"The critical value for this distribution and $N = %s$ is $%s = %s$.", report.TeXInt(s.N), critical, texStatistic(s.Critical))
	compareWithCritical(d, s.Result, "D", critical, `P(D \ge %s)`)
	if s.classic > 0 {
		d.Remark("A course that uses the printed table all the same compares $D$ with $%s$. That rejects a correct distribution less often than $\\alpha$.", texStatistic(s.classic))
	}
	s.conclude(d)
}

// bothSteps returns the corners of the two distribution functions.
func (s *ks) bothSteps() (sample, law chart.Series) {
	sample.Name, law.Name = "S(x), the sample", "F(x)"
	add := func(x, empirical, f float64) {
		sample.X, sample.Y = append(sample.X, x), append(sample.Y, empirical)
		law.X, law.Y = append(law.X, x), append(law.Y, f)
	}
	first, last := s.Curve[0].X, s.Curve[len(s.Curve)-1].X
	margin, empirical, f := (last-first)/10, 0.0, 0.0
	if margin == 0 {
		margin = 1
	}
	add(first-margin, 0, 0)
	for _, p := range s.Curve {
		add(p.X, empirical, f)
		empirical, f = p.S, p.F
		add(p.X, empirical, f)
	}
	add(last+margin, empirical, f)
	return sample, law
}
