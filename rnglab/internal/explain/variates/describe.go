package variates

import (
	"math"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

type description struct{ law variate.Distribution }

// Describe gives the formulas, the moments and the pictures of a distribution.
func Describe(d variate.Distribution) report.Worked { return report.Lazy(description{d}) }

func (s description) Explain(d *report.Doc) {
	f := familyOf(s.law)
	if f.name == "" {
		d.Title("Your distribution")
	} else {
		d.Title("The %s distribution", f.name)
	}
	f.introduce(d)
	stated := false
	for _, b := range f.branches[:min(len(f.branches), mostPiecesDerived)] {
		if b.cdf != nil {
			if !stated {
				d.Text(`The distribution function, $F(x) = P(X \le x)$, is`)
			}
			f.stateCDF(d, b)
			stated = true
		}
	}
	var values []float64
	if law.IsDiscrete(s.law) {
		values = mainValues(s.law)
		d.Text(`The distribution function, $F(x) = P(X \le x)$, adds up the probabilities.`)
		valueTable(d, s.law, values, s.law.Quantile(0.5), "")
	}
	mean, variance := f.moments()
	rows := [][]string{{"Mean", mean}, {"Variance", variance}}
	if isFinite(s.law.Variance()) {
		rows = append(rows, []string{"Standard deviation", report.Six(math.Sqrt(s.law.Variance()))})
	}
	for k, name := range []string{"Lower quartile, $F^{-1}(0.25)$", "Median, $F^{-1}(0.5)$", "Upper quartile, $F^{-1}(0.75)$"} {
		rows = append(rows, []string{name, report.Six(s.law.Quantile(float64(k+1) / 4))})
	}
	d.Table(report.Table{Header: []string{"Measure", "Exact value"}, Rows: rows})
	d.Figure("The density or the probabilities, beside the distribution function.", func() (*chart.Chart, error) { return s.draw(values) })
}

func (s description) draw(values []float64) (*chart.Chart, error) {
	curve := graphOfCDF(s.law, nil)
	curve.Name = ""
	right, err := chart.Lines("Distribution function", "x", "F(x)", curve)
	if err != nil {
		return nil, err
	}
	var heights chart.Series
	title, label := "Density", "f(x)"
	if law.IsDiscrete(s.law) {
		title, label, heights.X = "Probabilities", "p(x)", values
		if len(values) == 0 {
			heights.X = curve.X
		}
	} else {
		for i := range curveSteps {
			heights.X = append(heights.X, curve.X[0]+(curve.X[len(curve.X)-1]-curve.X[0])*(float64(i)+0.5)/curveSteps)
		}
	}
	for _, x := range heights.X {
		heights.Y = append(heights.Y, s.law.Prob(x))
	}
	var left *chart.Chart
	switch {
	case len(values) > 0 && len(values) <= mostBars/3:
		left, err = chart.Bars(title, "x", label, labelsOf(values), heights)
	case law.IsDiscrete(s.law):
		left, err = chart.Scatter(title, "x", label, heights)
	default:
		left, err = chart.Lines(title, "x", label, heights)
	}
	if err != nil {
		return nil, err
	}
	left.Y.Min = 0
	return chart.Grid("", 2, left, right)
}
