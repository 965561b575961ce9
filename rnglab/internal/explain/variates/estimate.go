package variates

import (
	"math"
	"math/big"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/base/trial"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/montecarlo"
)

type estimate struct {
	*montecarlo.Result
	*trial.Record
	period    *big.Int
	truth     float64 // NaN if it is not known
	numerical bool    // whether the truth comes from numerical integration
	curve     chart.Series
}

// Estimate explains a Monte Carlo estimate. The integrand is nil unless it is
// of an integral, and the period is that of the generator, or nil.
func Estimate(r *montecarlo.Result, integrand func(float64) float64, period *big.Int) report.Worked {
	s := &estimate{Result: r, Record: trial.Of(r), period: period, truth: math.NaN()}
	if s.Exact != nil {
		s.truth = *s.Exact
	} else if integrand != nil {
		s.truth, s.numerical = cleared(law.Integral(integrand, s.A, s.B), 10*s.StdDev), true
	}
	if integrand != nil && isFinite(s.B-s.A) {
		s.curve.Name = "f(x)"
		for i := range curveSteps {
			x := s.A + (s.B-s.A)*(float64(i)+0.5)/curveSteps
			if y := integrand(x); isFinite(y) {
				s.curve.X, s.curve.Y = append(s.curve.X, x), append(s.curve.Y, y)
			}
		}
	}
	return report.Lazy(s)
}

// subject names what is estimated, and gives its letter.
func (s *estimate) subject() (words, letter string) {
	switch s.Kind {
	case trial.Number:
		return "the mean", `\mu`
	case trial.Event:
		return "the probability", "p"
	case trial.Quarter, trial.Circle:
		return `$\pi$`, `\pi`
	}
	return "the integral", "I"
}

// ofHits reports whether the interval is that of a share of independent hits.
func (s *estimate) ofHits() bool { return s.DF == 0 }

// observations is how many independent numbers are averaged.
func (s *estimate) observations() int {
	if s.Antithetic {
		return s.N / 2
	}
	return s.N
}

func percent(share float64) string { return report.Num(100*share, 9) + "%" }

func (s *estimate) Explain(d *report.Doc) {
	words, _ := s.subject()
	d.Title("Monte Carlo estimate of %s", words)
	s.explainTrials(d)
	s.explainInterval(d)
	s.explainGain(d)
	s.explainGrowth(d)
	s.explainPrecision(d)
	s.caution(d)
	s.conclude(d)
}

func constant(x float64) func(int) float64 { return func(int) float64 { return x } }

func (s *estimate) explainInterval(d *report.Doc) {
	_, letter := s.subject()
	hat, t := `\hat{`+letter+"}", newSheet(1)
	given := formula.Values{"n": formula.Number(float64(s.observations()), report.TeXInt(s.observations())), "scale": exactOrPi(s.Scale)}
	in := func(template string) *formula.Formula { return formula.Template(template).With(given).Tidy() }
	mean, stdError, critical := formula.Symbol("m"), in("s/sqrt(n)"), "t"
	switch {
	case s.ofHits():
		t.add("p", "", constant(float64(s.Hits)/float64(s.N)))
		mean, stdError, critical = in("scale*p"), in("scale*sqrt(p*(1 - p)/n)"), "z"
	case s.Controlled:
		t.add("m", "", constant(s.Mean))
		t.add("b", "", constant(s.Coefficient))
		t.add("v", "", constant(s.ControlAverage))
		t.add("mu", "", constant(s.ControlMean))
		mean = in("m - b*(v - mu)")
	default:
		t.add("m", "", constant(s.Estimate))
	}
	half, low, high := formula.Template("t*SE"), formula.Template("estimate - h"), formula.Template("estimate + h")
	t.add("estimate", "", constant(s.Estimate), by(mean))
	t.add("s", "", constant(s.StdDev))
	t.add("SE", "", constant(s.StdError), by(stdError))
	t.add("t", "", constant(s.Critical))
	t.add("h", "", constant(s.HalfWidth), by(half))
	t.add("low", "", constant(s.Low), by(low))
	t.add("high", "", constant(s.High), by(high))
	t.settle()

	d.Heading("The estimate")
	s.stateEstimate(d, t, hat, mean)
	d.Heading("The confidence interval")
	d.Text("Another seed would give another estimate. The **standard error** is the typical distance between an estimate and the true value.")
	if s.ofHits() {
		t.line(d, `\mathrm{SE} = `+formula.Template("scale*sqrt(p*(1 - p)/n)").With(formula.Values{"scale": given["scale"], "p": formula.Symbol(`\hat{p}`)}).Tidy().TeX(), stdError, 0, "SE")
		d.Text("For %s confidence, the normal distribution gives the critical value $z = %s$.", percent(s.Confidence), t.tex(0, "t"))
	} else {
		t.line(d, `\mathrm{SE} = \frac{s}{\sqrt{`+s.countLetter()+`}}`, stdError, 0, "SE")
		d.Text("For %s confidence and $%s$ degrees of freedom, Student's $t$ distribution gives the critical value $t = %s$.", percent(s.Confidence), report.TeXInt(s.DF), t.tex(0, "t"))
	}
	d.Text("The interval reaches the **half-width** $h$ to each side of the estimate.")
	t.line(d, "h = "+critical+` \cdot \mathrm{SE}`, half, 0, "h")
	t.line(d, hat+" - h", low, 0, "low")
	t.line(d, hat+" + h", high, 0, "high")
	if !s.ofHits() && s.Critical > 1.002*s.Normal {
		d.Remark("Some courses use the normal value $z = %s$ in the place of $t$. Their half-width is $%s$.", report.TeX(report.Num(s.Normal, 5)), report.TeX(report.Num(s.Normal*s.StdError, 4)))
	}
}

func (s *estimate) countLetter() string {
	if s.Antithetic {
		return "m"
	}
	return "n"
}

func (s *estimate) stateEstimate(d *report.Doc, t *sheet, hat string, mean *formula.Formula) {
	switch {
	case s.ofHits():
		sentence := "The number of hits is $%s$, out of $n = %s$ points. Their share is"
		if s.Kind == trial.Event {
			sentence = "The event happened in $%s$ of the $n = %s$ trials. That share is the estimate."
		}
		d.Text(sentence, report.TeXInt(s.Hits), report.TeXInt(s.N))
		d.Formula(`\hat{p} = \frac{%s}{%s} = %s`, report.TeXInt(s.Hits), report.TeXInt(s.N), t.tex(0, "p"))
		if s.Kind != trial.Event {
			t.line(d, hat, mean, 0, "estimate")
		}
	case s.Controlled:
		d.Text(`Over the $n = %s$ trials, the outcomes have the mean $\bar{Y} = %s$. The control has the mean $\bar{V} = %s$, where its true mean is $\mu_V = %s$. `+
			`The best coefficient is the covariance of $Y$ and $V$ divided by the variance of $V$. Here that is $b = %s$.`,
			report.TeXInt(s.N), t.tex(0, "m"), t.tex(0, "v"), t.tex(0, "mu"), t.tex(0, "b"))
		t.line(d, hat+` = \bar{Y} - b (\bar{V} - \mu_V)`, mean, 0, "estimate")
		d.Text("The corrected outcomes $Y - b (V - \\mu_V)$ have the standard deviation $s = %s$, with the divisor $n - 2$.", t.tex(0, "s"))
	case s.Antithetic:
		d.Text("The estimate is the mean of the $m = %s$ pair means $W$. They have the standard deviation $s = %s$, with the divisor $m - 1$.", report.TeXInt(s.N/2), t.tex(0, "s"))
		d.Formula(`%s = \frac{W_1 + W_2 + \cdots + W_m}{m} = %s`, hat, t.tex(0, "estimate"))
	default:
		d.Text("The estimate is the mean of the $n = %s$ outcomes. They have the standard deviation $s = %s$, with the divisor $n - 1$.", report.TeXInt(s.N), t.tex(0, "s"))
		d.Formula(`%s = \frac{Y_1 + Y_2 + \cdots + Y_n}{n} = %s`, hat, t.tex(0, "estimate"))
	}
}

// explainGain compares antithetic pairs, or a control variate, with as many plain trials.
func (s *estimate) explainGain(d *report.Doc) {
	if !s.Antithetic && !s.Controlled || s.PlainStdError == 0 {
		return
	}
	name, between := "Antithetic pairs", "the two outcomes of a pair"
	if s.Controlled {
		name, between = "With the control", "the outcome and the control"
	}
	d.Heading("The gain over plain trials")
	d.Text("The correlation between %s is $%s$. The table compares two ways to spend the same $%s$ trials. Both rows are estimated from this one run.",
		between, report.TeX(report.Fixed(s.Correlation, 4)), report.TeXInt(s.N))
	plain, ours := s.PlainStdError*s.PlainStdError, s.StdError*s.StdError
	d.Table(report.Table{
		Header: []string{"", "Variance of the estimate", "Standard error"},
		Rows:   [][]string{{"Plain trials", report.Six(plain), report.Six(s.PlainStdError)}, {name, report.Six(ours), report.Six(s.StdError)}},
	})
	switch ratio := ours / plain; {
	case ratio < 1e-12:
		d.Text("The variance has all gone, but for rounding.")
	case ratio < 1:
		d.Text("The variance is smaller by %s%%. Plain trials would need to be $%s$ times as many for the same precision.", report.Num(100*(1-ratio), 4), report.TeX(report.Num(1/ratio, 3)))
	case s.Antithetic:
		d.Text("The variance is not smaller here. Antithetic pairs help only if the correlation is negative, as when the outcome always rises or always falls with $U$.")
	default:
		d.Text("The variance is not smaller here. A control helps only if it is strongly correlated with the outcome.")
	}
}

func (s *estimate) caution(d *report.Doc) {
	const leastHits, leastForTails = 10, 1000
	switch {
	case s.Scale != 0 && min(s.Hits, s.N-s.Hits) < leastHits:
		d.Caution("The interval needs at least %d trials of each kind, and the rarer kind came $%d$ times. So it may hold the true value less often than it claims. "+
			"Wilson's interval is sound here, and runs from $%s$ to $%s$.", leastHits, min(s.Hits, s.N-s.Hits), report.TeX(report.Num(s.WilsonLow, 4)), report.TeX(report.Num(s.WilsonHigh, 4)))
	case s.PlainVariance == 0:
		d.Caution("Every trial gave the same outcome, so the interval has no width. Check that the experiment uses its random numbers, and does not start a generator afresh in each trial.")
	case s.observations() >= leastForTails && s.Farthest > 0.1:
		d.Caution("One single trial makes %s%% of the variance. So the outcomes have rare large values, and their variance or their mean may be infinite. "+
			"Do not trust the interval until it stays the same with more trials and other seeds.", report.Num(100*s.Farthest, 2))
	case s.Scale == 0 && s.observations() < 30:
		d.Remark("With so few trials, the interval is only approximate, unless the outcomes are normal.")
	}
	cautionOnPeriod(d, s.Used, s.period)
}

func cautionOnPeriod(d *report.Doc, used int64, period *big.Int) {
	if period != nil && period.Cmp(big.NewInt(used)) < 0 {
		d.Caution("The trials took $%s$ uniform numbers, but the generator repeats after $%s$. So the trials are not independent, and the interval is too narrow. "+
			"Use a generator with a longer period, such as `prng.NewMT19937(1)`.", report.TeX(report.Int(used)), report.TeX(report.Big(period)))
	}
}

// rounded writes x to the third digit of the half-width.
func (s *estimate) rounded(x float64) string {
	if size := math.Floor(math.Log10(s.HalfWidth)); size >= -9 && size < 12 {
		return report.Fixed(x, max(2-int(size), 0))
	}
	return report.Num(x, 9)
}

func (s *estimate) conclude(d *report.Doc) {
	words, _ := s.subject()
	show := func(x float64) string { return report.TeX(s.rounded(x)) }
	if !math.IsNaN(s.truth) {
		source, place := "The exact value is", "The interval holds it."
		if s.numerical {
			source = "Numerical integration, which uses no random numbers, gives"
		}
		switch miss := math.Abs(s.Estimate-s.truth) - s.HalfWidth; {
		case miss > s.HalfWidth+1e-12*math.Abs(s.truth):
			place = "The interval misses it by far. Check the experiment, the generator and that value."
		case miss > 1e-12*math.Abs(s.truth):
			place = "The interval misses it. That happens by chance in about " + percent(1-s.Confidence) + " of runs."
		}
		d.Text("%s $%s$, so the error of the estimate is $%s$. %s", source, show(s.truth), show(s.Estimate-s.truth), place)
	}
	d.Verdict("The estimate of %s is $%s$. The %s confidence interval runs from $%s$ to $%s$.", words, show(s.Estimate), percent(s.Confidence), show(s.Low), show(s.High))
}
