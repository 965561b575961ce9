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
	d.Figure("The density that the test assumes for the sample variance, with the two limits and the observed value.", s.draw)
	hypothesis.conclude(d, s.Result)
}

func (s *variance) draw() (*chart.Chart, error) {
	const points = 200
	half, margin := float64(s.DF)/2, (s.High-s.Low)/3
	from, to := max(s.Low-margin, 0), s.High+margin
	logGamma, _ := math.Lgamma(half)
	density, top := chart.Series{Name: "density that the test assumes"}, 0.0
	for i := 1; i <= points; i++ {
		x := from + (to-from)*float64(i)/points
		y := math.Exp(half*math.Log(12*half*x)-12*half*x-logGamma) / x
		density.X, density.Y, top = append(density.X, x), append(density.Y, y), max(top, y)
	}
	upright := func(name string, x float64) chart.Series {
		return chart.Series{Name: name + " = " + report.Num(x, 4), X: []float64{x, x}, Y: []float64{0, top}}
	}
	return chart.Lines("The sample variance and its limits", "sample variance, s²", "density",
		density, upright("s²", s.Variance), upright("lower limit", s.Low), upright("upper limit", s.High))
}
