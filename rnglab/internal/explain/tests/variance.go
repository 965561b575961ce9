package tests

import (
	"math"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

type variance struct{ stattest.VarianceResult }

// Variance explains a test of the sample variance.
func Variance(r *stattest.VarianceResult) report.Worked { return report.Lazy(&variance{*r}) }

func (s *variance) Explain(d *report.Doc) {
	hypothesis := claim{
		null:        `the variance is $\sigma^2 = 1/12$, as it is for uniform numbers`,
		alternative: `$\sigma^2 \ne 1/12$`,
		name:        "a variance of 1/12",
		limit:       "Many distributions have that variance, so this does not show that the numbers are uniform.",
	}
	d.Title("Test of the sample variance")
	hypothesis.state(d, s.Result)

	d.Heading("Statistic")
	df, size := report.TeXInt(s.DF), float64(s.DF)
	sample, used := report.Operands(statisticDigits(s.Statistic), func(x []float64) float64 { return 12 * size * x[0] }, s.Variance)
	squares, _ := report.Operands(used, func(x []float64) float64 { return x[0] / size }, s.Variance*size)
	d.Text(`The sample mean is $\bar R = %s$. The sample variance $s^2$ measures how far the values lie from it.`, report.TeXSix(s.Mean))
	d.Formula(`s^2 = \frac{1}{N - 1} \sum_{i=1}^{N} (R_i - \bar R)^2 = \frac{%s}{%s} = %s`, squares[0], df, sample[0])
	d.Formula(`\chi_0^2 = \frac{(N - 1)\,s^2}{1/12} = 12 \cdot %s \cdot %s = %s`, df, sample[0], texStatistic(s.Statistic))

	d.Heading("Decision")
	d.Text(`The test is two-sided. It takes two critical values from the chi-square distribution with %s, each of which cuts off $\alpha/2$. `+
		`Dividing them by $12(N - 1)$ gives the limits for $s^2$.`, degreesOfFreedom(s.DF))
	for i, critical := range []float64{s.LowerCritical, s.Critical} {
		written, _ := report.Operands(6, func(x []float64) float64 { return x[0] / (12 * size) }, critical)
		d.Formula(`\text{%s limit} = \frac{\chi^2_{%s,\,%d}}{12(N - 1)} = \frac{%s}{12 \cdot %s} = %s`,
			[]string{"lower", "upper"}[i], texLevel([]float64{1 - s.Alpha/2, s.Alpha / 2}[i]), s.DF, written[0], df, report.TeXSix(critical/(12*size)))
	}
	place := "between the limits"
	if s.Reject {
		place = "outside the limits"
	}
	d.Text("The sample variance, $%s$, lies %s. The p-value is $%s$.", sample[0], place, report.TeX(report.PValue(s.PValue)))
	d.Figure("The sample variance beside its lower and upper limits.", func() (*chart.Chart, error) {
		return chart.Bars("The sample variance and its limits", "", "variance", []string{"lower limit", "sample, s²", "1/12", "upper limit"},
			chart.Series{Y: []float64{s.Low, s.Variance, 1.0 / 12, math.Min(s.High, 1)}})
	})
	hypothesis.conclude(d, s.Result)
}
