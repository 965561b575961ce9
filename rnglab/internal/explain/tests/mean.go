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
}

// show writes a mean with enough decimals for five digits of Z.
func (s *sampleMean) show(x float64) string {
	return report.Fixed(x, report.DecimalsFor(1, 4-int(math.Floor(math.Log10(s.Sigma))), x))
}

func (s *sampleMean) Explain(d *report.Doc) {
	d.Title("Test of the sample mean")
	centred.state(d, s.Result)

	d.Heading("Statistic")
	d.Text("A uniform number has variance $1/12$, so the mean of $N$ independent ones has variance $1/(12N)$.")
	d.Formula(`\bar R = \frac{1}{N} \sum_{i=1}^{N} R_i = \frac{%s}{%s} = %s`, texMoment(s.Mean*float64(s.N)), report.TeXInt(s.N), s.show(s.Mean))
	d.Formula(`Z_0 = \frac{\bar R - 0.5}{\sqrt{1/(12N)}} = \frac{%s - 0.5}{%s} = %s`, s.show(s.Mean), report.TeXSix(s.Sigma), texStatistic(s.Statistic))
	d.Text("A mean from %s to %s is not rejected.", s.show(max(s.Low, 0)), s.show(min(s.High, 1)))
	drawRunningMeans(d, s.Result, s.running)
	centred.decideZ(d, s.Result)
}

func drawRunningMeans(d *report.Doc, r stattest.Result, means ...chart.Series) {
	d.Figure("The mean of the first n values against n, in a band that narrows around 0.5.", func() (*chart.Chart, error) {
		return chart.RunningMeans("The running mean", report.Num(100*(1-r.Alpha), 10)+"% band", r.Critical, means...)
	})
	d.Remark("The limits hold for one sample size, chosen in advance. Followed over a long run, even the mean of good numbers crosses them now and then.")
}
