package variates

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/trial"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/montecarlo"
	"simlab/rnglab/stattest"
)

func four(x float64) string { return report.TeX(report.Num(x, 4)) }

// stateRate gives a share and its interval.
func stateRate(d *report.Doc, name string, r montecarlo.Rate, period *big.Int) {
	d.Formula(`\text{%s} = \frac{%s}{%s} = %s`, name, report.TeXInt(r.Count), report.TeXInt(r.N), four(r.Share))
	d.Text("This share is itself an estimate. With %s confidence, the share in the long run lies between $%s$ and $%s$ (Wilson's interval).", percent(r.Confidence), four(r.Low), four(r.High))
	cautionOnPeriod(d, trial.Of(r).Used, period)
}

type rejections struct {
	*montecarlo.Rejections
	period *big.Int
}

// Rejections explains how often a test rejected. The period is that of the generator, or nil.
func Rejections(r *montecarlo.Rejections, period *big.Int) report.Worked {
	return report.Lazy(rejections{r, period})
}

func (s rejections) Explain(d *report.Doc) {
	alpha := report.TeXSix(s.Alpha)
	d.Title("One test on many samples")
	d.Heading("How often it rejects")
	d.Text(`The test ran on $%s$ samples. It rejects a sample if the p-value is below $\alpha = %s$. `+
		`If the hypothesis is true, a sound test rejects a share $\alpha$ of the samples, just by chance.`, report.TeXInt(s.N), alpha)
	stateRate(d, "share rejected", s.Rate, s.period)
	s.explainPValues(d)
	opening := fmt.Sprintf("The test rejected %s of %s samples, a share of $%s$.", report.Int(s.Count), report.Int(s.N), four(s.Share))
	expected := float64(s.N) * s.Alpha
	switch beyondChance := math.Abs(float64(s.Count)-expected) > 1+3*math.Sqrt(expected*(1-s.Alpha)); {
	case (s.Low > s.Alpha || s.High < s.Alpha) && !beyondChance:
		d.Verdict(`%s Its interval only just misses $\alpha = %s$, which can happen by chance. Use more samples to decide.`, opening, alpha)
	case s.Low > s.Alpha:
		d.Verdict(`%s That is more than $\alpha = %s$. If the hypothesis is false, this share is the test's **power**. If it is true, the test rejects too often.`, opening, alpha)
	case s.High < s.Alpha:
		d.Verdict(`%s That is less than $\alpha = %s$, so the test is more cautious than it claims.`, opening, alpha)
	default:
		d.Verdict(`%s That agrees with $\alpha = %s$.`, opening, alpha)
	}
}

func (s rejections) explainPValues(d *report.Doc) {
	const leastExpected = 5
	d.Heading("Are the p-values uniform?")
	d.Text("If the hypothesis is true, the p-value is uniform between 0 and 1. So each of ten equal classes should hold a tenth of the p-values.")
	expected := slices.Repeat([]float64{float64(s.N) / 10}, 10)
	t, labels := report.Table{Header: []string{"p-values", "Observed", "Expected"}}, []string(nil)
	for j, count := range s.Classes {
		low, high := report.Six(float64(j)/10), report.Six(float64(j+1)/10)
		t.Rows, labels = append(t.Rows, []string{report.Interval(low, high, true, j == 9), report.Int(count), report.Exact(expected[j])}), append(labels, low+"–"+high)
	}
	d.Table(t)
	d.Figure("A bar for the count of p-values in each class, and a line at the expected count.", func() (*chart.Chart, error) {
		return chart.ObservedExpected("p-value", labels, s.Classes, expected)
	})
	fit, err := stattest.ChiSquareCounts(s.Classes, 0.05)
	if err != nil || expected[0] < leastExpected {
		d.Text("At least %d samples are needed to test these counts.", 10*leastExpected)
		return
	}
	outcome := "is not rejected"
	if fit.Reject {
		outcome = "is rejected"
	}
	d.Text(`A chi-square test of these counts gives $\chi^2 = %s$ with 9 degrees of freedom, against the critical value $%s$. `+
		"At the level 0.05, the hypothesis that the p-values are uniform **%s**.", four(fit.Statistic), four(fit.Critical), outcome)
	if fit.Reject {
		d.Remark("A statistic made of counts, such as a number of runs, takes only some values. Its p-values are then not quite uniform, even if the hypothesis is true.")
	}
}

type coverage struct {
	*montecarlo.Coverage
	period *big.Int
}

// Coverage explains how often an interval held the true value. The period is that of the generator, or nil.
func Coverage(r *montecarlo.Coverage, period *big.Int) report.Worked {
	return report.Lazy(coverage{r, period})
}

func (s coverage) Explain(d *report.Doc) {
	d.Title("One interval on many samples")
	d.Text("Each of $%s$ samples gave an interval. An interval **covers** if it holds the true value, $%s$. A sound 95%% interval covers in 95%% of the samples.",
		report.TeXInt(s.N), report.TeXSix(s.Truth))
	d.Table(report.Table{
		Header: []string{"The interval", "Samples"},
		Rows:   [][]string{{"covers", report.Int(s.Count)}, {"lies wholly below the true value", report.Int(s.TooLow)}, {"lies wholly above it", report.Int(s.TooHigh)}},
		Footer: []string{"Total", report.Int(s.N)},
	})
	stateRate(d, "coverage", s.Rate, s.period)
	d.Text("The mean width of the intervals is $%s$.", four(s.MeanWidth))
	d.Figure("The first intervals side by side, with the true value as a level line.", func() (*chart.Chart, error) {
		return chart.Intervals(fmt.Sprintf("The first %d intervals", len(s.First)), s.First, s.Truth)
	})
	d.Verdict("The interval covered in %s of %s samples, a share of $%s$. That agrees with any stated level from $%s$ to $%s$.",
		report.Int(s.Count), report.Int(s.N), four(s.Share), four(s.Low), four(s.High))
}
