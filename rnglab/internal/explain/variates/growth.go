package variates

import (
	"math"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/report"
)

// explainGrowth shows the estimate at each power of ten.
func (s *estimate) explainGrowth(d *report.Doc) {
	const leastTrials = 50
	if s.N < leastTrials {
		return
	}
	d.Heading("How the estimate settles")
	d.Text(`The half-width shrinks like $1/\sqrt{n}$. So 100 times as many trials give one more correct digit.`)
	t := report.Table{Header: []string{"$n$", "Estimate", "Half-width"}}
	if !math.IsNaN(s.truth) {
		t.Header = append(t.Header, "Error")
	}
	estimates, halfWidths := chart.Series{Name: "estimate"}, []float64(nil)
	for _, step := range s.Steps {
		if digits := math.Log10(float64(step.N)); step.N == s.N || math.Pow10(int(math.Round(digits))) == float64(step.N) {
			t.Rows = append(t.Rows, []string{report.Int(step.N), s.rounded(step.Estimate), s.rounded(step.HalfWidth), s.rounded(step.Estimate - s.truth)}[:len(t.Header)])
		}
		// The first estimates swing widely, and would flatten the rest.
		if float64(step.N) >= max(10, math.Pow10(int(math.Log10(float64(s.N)+0.5))-3)) {
			estimates.X, estimates.Y, halfWidths = append(estimates.X, float64(step.N)), append(estimates.Y, step.Estimate), append(halfWidths, step.HalfWidth)
		}
	}
	d.Table(t)
	d.Figure("The estimate and its confidence interval against the number of trials.", func() (*chart.Chart, error) {
		return chart.Convergence("The estimate as n grows", estimates, halfWidths, s.truth)
	})
}

// explainPrecision gives the trials for the half-width that was asked for, or else for a round one.
func (s *estimate) explainPrecision(d *report.Doc) {
	if s.HalfWidth <= 1e-12*math.Abs(s.Estimate) {
		return
	}
	wanted := s.Precision
	if wanted == 0 {
		wanted = math.Pow10(int(math.Floor(math.Log10(s.HalfWidth / 2))))
	}
	d.Heading("The trials needed")
	if s.ofHits() {
		d.Text(`Write $s$ for the standard deviation of one trial, so that $\mathrm{SE} = s/\sqrt{n}$.`)
	}
	letter := s.countLetter()
	d.Text(`To get the half-width $\varepsilon = %s$, solve $z s/\sqrt{%s} = \varepsilon$ for $%[2]s$. Here $z$ is the normal critical value, and $s$ comes from this run.`, exact(wanted), letter)
	needed, root := s.TrialsFor(s.StdDev, wanted), s.Normal*s.StdDev/wanted
	d.Formula(`%s = \left( \frac{z s}{\varepsilon} \right)^2 = %s`, letter,
		worked(formula.Template("(z*s/eps)^2").With(formula.Values{"eps": formula.Exact(wanted)}), root*root, map[string]float64{"z": s.Normal, "s": s.StdDev}))
	total := report.Num(needed, 3)
	if needed < 1e15 {
		total = report.Int(int64(needed))
	}
	if s.Antithetic {
		d.Text("Round up, and count two trials for each pair. About $%s$ trials are needed in all.", report.TeX(total))
	} else {
		d.Text("Round up. About $%s$ trials are needed in all.", report.TeX(total))
	}
}
