package tests

import (
	"math"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

type sampleMean struct {
	stattest.MeanResult
	running chart.Series
}

// Mean explains a test of the sample's mean.
func Mean(r *stattest.MeanResult, sample []float64) report.Worked {
	return report.Lazy(&sampleMean{MeanResult: *r, running: runningMean(sample)})
}

// runningMean returns the mean of the first n values: for every small n, and
// then as closely as a logarithmic axis can show.
func runningMean(sample []float64) chart.Series {
	var s chart.Series
	sum, next := 0.0, 1
	for i, x := range sample {
		sum += x
		if n := i + 1; n == next || n == len(sample) {
			s.X, s.Y, next = append(s.X, float64(n)), append(s.Y, sum/float64(n)), n+1+n/200
		}
	}
	return s
}

var centred = claim{
	null:        `the mean is $\mu = 0.5$, as it is for uniform numbers`,
	alternative: `$\mu \ne 0.5$`,
	name:        "a mean of 0.5",
	limit:       "Many distributions have that mean, so this does not show that the numbers are uniform.",
}

// show writes a mean to five digits of its standard deviation.
func (s *sampleMean) show(x float64) string {
	return report.Fixed(x, report.DecimalsFor(1, 4-int(math.Floor(math.Log10(s.Sigma))), x))
}

func (s *sampleMean) Explain(d *report.Doc) {
	d.Title("Test of the sample mean")
	centred.state(d, s.Result)

	d.Heading("Statistic")
	n := float64(s.N)
	figures, used := report.Operands(statisticDigits(s.Statistic), func(x []float64) float64 { return (x[0] - 0.5) / x[1] }, s.Mean, s.Sigma)
	sum, _ := report.Operands(used, func(x []float64) float64 { return x[0] / n }, s.Mean*n)
	d.Formula(`\bar R = \frac{1}{N} \sum_{i=1}^{N} R_i = \frac{%s}{%s} = %s`, sum[0], report.TeXInt(s.N), figures[0])
	d.Text(`One uniform number has variance $1/12$. The mean $\bar R$ of $N$ independent ones therefore has variance $1/(12N)$. ` +
		`The statistic $Z_0$ says how many standard deviations $\bar R$ lies from 0.5.`)
	d.Formula(`Z_0 = \frac{\bar R - 0.5}{\sqrt{1/(12N)}} = \frac{%s - 0.5}{%s} = %s`, figures[0], figures[1], texStatistic(s.Statistic))
	d.Text("Any mean from %s to %s would not be rejected.", s.show(max(s.Low, 0)), s.show(min(s.High, 1)))
	drawRunningMeans(d, s.Result, s.running)
	centred.decideZ(d, s.Result)
}

func drawRunningMeans(d *report.Doc, r stattest.Result, means ...chart.Series) {
	d.Figure("The mean of the first n values against n, in a band that narrows around 0.5.", func() (*chart.Chart, error) {
		return chart.RunningMeans("The running mean", report.Num(100*(1-r.Alpha), 10)+"% band", r.Critical, means...)
	})
	d.Remark("The band holds for one sample size, chosen in advance. If you follow the mean over a long run, even good numbers leave the band now and then.")
}
