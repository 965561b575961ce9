package tests

import (
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// mostSigns is the number of values whose runs are written out and drawn.
const mostSigns = 100

type bothRuns struct {
	upDown, aboveBelow report.Solution
	refusal            string // why the second test could not be made
}

// Runs puts the two runs tests together. If refusal is not nil, the second could not be made.
func Runs(first, second report.Solution, refusal error) report.Worked {
	s := &bothRuns{upDown: first, aboveBelow: second}
	if refusal != nil {
		s.refusal = refusal.Error()
	}
	return report.Lazy(s)
}

func (s *bothRuns) Explain(d *report.Doc) {
	d.Title("Runs tests")
	d.Include(s.upDown)
	if s.refusal != "" {
		d.Caution("The second test cannot be made: %s.", report.Quote(s.refusal))
		return
	}
	d.Include(s.aboveBelow)
}

type upDown struct {
	stattest.RunsResult
	head []float64
}

// RunsUpDown explains a test of the runs up and down in the sample.
func RunsUpDown(r *stattest.RunsResult, sample []float64) report.Worked {
	return report.Lazy(&upDown{RunsResult: *r, head: headOf(sample, mostSigns)})
}

// headOf returns a copy of the first values, so that a solution holds no large sample.
func headOf(sample []float64, most int) []float64 {
	return slices.Clone(sample[:min(len(sample), most)])
}

func (s *upDown) Explain(d *report.Doc) {
	d.Title("Runs up and down")
	independence.state(d, s.Result)

	d.Heading("Statistic")
	d.Text("Write + where a value is followed by a larger one, and − where by a smaller one. A run is a stretch of equal signs.")
	var signs []bool
	for i, next := range s.head[1:] {
		if next != s.head[i] {
			signs = append(signs, next > s.head[i])
		}
	}
	writeRuns(d, signs, s.N)
	d.Figure("The values in order, with rises and falls in two colours.", func() (*chart.Chart, error) {
		return chart.RunsUpDown(headTitle("Runs up and down", s.N), s.head)
	})
	n, correction, corrected := s.N-s.Ties, "", ""
	if s.Ties == 0 {
		d.Text("The number of runs is $a = %s$.", report.TeXInt(s.Runs))
	} else {
		d.Text("The number of runs is $a = %s$. A value that equals the one before it is a tie, and is left out. The number of ties is $t = %s$, so from here on $N = %s$.",
			report.TeXInt(s.Runs), report.TeXInt(s.Ties), report.TeXInt(n))
	}
	if s.TieCorrected {
		correction, corrected = ` + \frac{t}{3}`, ` + \frac{`+report.TeXInt(s.Ties)+`}{3}`
	}
	mean, variance := runMoments(s.RunCount, s.Result)
	if s.Values > 0 {
		d.Text(`The sample has only %d different values, and the usual formulas do not hold for so few. From how often each value occurs, `+
			`the number of runs has mean $\mu_a = %s$ and variance $\sigma_a^2 = %s$ under $H_0$.`, s.Values, mean, variance)
	} else {
		d.Text(`Under $H_0$, the number of runs has mean $\mu_a$ and variance $\sigma_a^2$:`)
		d.Formula(`\mu_a = \frac{2N - 1}{3}%s = \frac{2 \cdot %s - 1}{3}%s = %s`, correction, report.TeXInt(n), corrected, mean)
		if n == 3 {
			d.Text(`The usual formula for the variance holds from $N = 4$. For three values it is $\sigma_a^2 = 2/9$.`)
		} else {
			d.Formula(`\sigma_a^2 = \frac{16N - 29}{90} = \frac{16 \cdot %s - 29}{90} = %s`, report.TeXInt(n), variance)
		}
	}
	standardiseRuns(d, "a", s.RunCount, s.Result)
	remarkOnRuns(d, s.RunCount, s.Result, "the values rise and fall in long stretches", "the values change direction too often")
	independence.decideZ(d, s.Result)
}

type aboveBelow struct {
	stattest.AboveBelowResult
	head []float64
}

// RunsAboveBelow explains a test of the runs above and below 0.5 in the sample.
func RunsAboveBelow(r *stattest.AboveBelowResult, sample []float64) report.Worked {
	return report.Lazy(&aboveBelow{AboveBelowResult: *r, head: headOf(sample, mostSigns)})
}

func (s *aboveBelow) Explain(d *report.Doc) {
	cut := valueText(s.Cut)
	title := "Runs above and below " + cut
	if s.Median {
		title = "Runs above and below the median, " + cut
	}
	d.Title("%s", title)
	independence.state(d, s.Result)

	d.Heading("Statistic")
	d.Text("Write + for a value of %s or more, and − for a value below that. A run is a stretch of equal signs.", cut)
	signs := make([]bool, len(s.head))
	for i, x := range s.head {
		signs[i] = x >= s.Cut
	}
	writeRuns(d, signs, s.N)
	d.Figure("The values in order, on either side of the dividing value.", func() (*chart.Chart, error) { return s.draw(headTitle(title, s.N)) })
	n, constant := report.TeXInt(s.N), "1"
	if s.Formula == stattest.PlusHalf {
		constant = `\frac{1}{2}`
	}
	product := report.TeX(report.Int(2 * int64(s.Above) * int64(s.Below)))
	mean, variance := runMoments(s.RunCount, s.Result)
	d.Text("There are $n_1 = %s$ values above and $n_2 = %s$ below, so $2 n_1 n_2 = %s$. The number of runs is $b = %s$. "+
		`Under $H_0$, it has mean $\mu_b$ and variance $\sigma_b^2$:`,
		report.TeXInt(s.Above), report.TeXInt(s.Below), product, report.TeXInt(s.Runs))
	d.Formula(`\mu_b = \frac{2 n_1 n_2}{N} + %s = \frac{%s}{%s} + %s = %s`, constant, product, n, constant, mean)
	d.Formula(`\begin{aligned} \sigma_b^2 &= \frac{2 n_1 n_2 (2 n_1 n_2 - N)}{N^2 (N - 1)} \\ &= \frac{%s\,(%s - %s)}{%s^2 \cdot %s} = %s \end{aligned}`,
		product, product, n, n, report.TeXInt(s.N-1), variance)
	standardiseRuns(d, "b", s.RunCount, s.Result)
	if s.Formula == stattest.PlusHalf {
		d.Remark(`The formula for $\mu_b$ above adds $1/2$, as courses that follow Banks et al. do. The exact formula adds 1, which gives $Z_0 = %s$. `+
			`Say in your answer which formula you used.`,
			texStatistic(s.ZPlusOne))
	} else {
		d.Remark(`The formula for $\mu_b$ above adds 1, which is exact. Courses that follow Banks et al. add $1/2$ in its place, which gives $Z_0 = %s$. `+
			`Say in your answer which formula you used.`,
			texStatistic(s.ZPlusHalf))
	}
	remarkOnRuns(d, s.RunCount, s.Result, "high values cluster, and so do low ones", "high and low values alternate")
	independence.decideZ(d, s.Result)
}

func (s *aboveBelow) draw(title string) (*chart.Chart, error) {
	if s.Cut == 0.5 && slices.Min(s.head) >= 0 && slices.Max(s.head) <= 1 {
		return chart.RunsAboveBelow(title, s.head)
	}
	above, below := chart.Series{Name: "above, +"}, chart.Series{Name: "below, −"}
	for i, x := range s.head {
		side := &below
		if x >= s.Cut {
			side = &above
		}
		side.X, side.Y = append(side.X, float64(i+1)), append(side.Y, x)
	}
	c, err := chart.Scatter(title, "position", "value", slices.DeleteFunc([]chart.Series{above, below}, func(side chart.Series) bool { return side.X == nil })...)
	if err != nil {
		return nil, err
	}
	return c, c.AddLine(chart.Series{Name: valueText(s.Cut), X: []float64{1, float64(len(s.head))}, Y: []float64{s.Cut, s.Cut}})
}
