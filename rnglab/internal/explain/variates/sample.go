// Package variates holds the words, formulas, tables and pictures of the worked
// variates. Package variate computes their numbers.
package variates

import (
	"errors"
	"fmt"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

const (
	mostClassRows     = 40  // the longest table of values that is shown whole
	mostVariateRows   = 30  // the longest table of variates that is shown whole
	mostPathsDrawn    = 10  // from U to X
	leastForHistogram = 100 // variates
	curveSteps        = 400
)

// A Sample is variates with the uniform numbers that gave them.
type Sample struct {
	Uniforms, Values []float64
	Mean, Variance   float64
}

// Transform turns each uniform number into a variate by the quantile function.
func Transform(uniforms []float64, quantile func(float64) float64) (*Sample, error) {
	if len(uniforms) == 0 {
		return nil, errors.New("there are no uniform numbers; each variate needs one")
	}
	values, err := variate.Transform(uniforms, quantile)
	if err != nil {
		return nil, err
	}
	s := &Sample{Uniforms: slices.Clone(uniforms), Values: values}
	for _, x := range values { // in order, as a student's program adds them, so that the last digit agrees
		s.Mean += x
	}
	s.Mean /= float64(len(values))
	if len(values) > 1 {
		for _, x := range values {
			s.Variance += (x - s.Mean) * (x - s.Mean)
		}
		s.Variance /= float64(len(values) - 1)
	}
	return s, nil
}

// steps returns the table of U and X, with the given columns of working between them.
func (s *Sample) steps(headers []string, working func(i int) []string, show func(float64) string) report.Table {
	showUniform := uniformColumn(s.Uniforms)
	t := report.Table{
		Header: slices.Concat([]string{"$i$", "$U_i$"}, headers, []string{"$X_i$"}),
		Rows: report.Rows(len(s.Values), mostVariateRows, func(i int) []string {
			return slices.Concat([]string{report.Int(i + 1), showUniform(s.Uniforms[i])}, working(i), []string{show(s.Values[i])})
		}),
	}
	if len(s.Values) > mostVariateRows {
		t.Caption = fmt.Sprintf("The first and last of %s variates:", report.Int(len(s.Values)))
	}
	return t
}

// uniformColumn returns a format with as many decimals as the numbers have, up to six.
func uniformColumn(uniforms []float64) func(float64) string {
	decimals := report.DecimalsFor(2, 6, uniforms[:min(len(uniforms), mostVariateRows)]...)
	return func(u float64) string { return report.Fixed(u, decimals) }
}

// variateColumn returns a format that lines up values of a moderate size, and
// gives the others six significant digits.
func variateColumn(values []float64) func(float64) string {
	largest := max(-slices.Min(values), slices.Max(values))
	if largest < 0.1 || largest >= 1e6 {
		return report.Six
	}
	decimals := report.DecimalsFor(0, 6, values[:min(len(values), mostVariateRows)]...)
	return func(x float64) string {
		return report.Fixed(x, max(decimals, report.DecimalsFor(0, 6, x)))
	}
}

// compareMoments sets the sample's mean and variance beside the distribution's.
func (s *Sample) compareMoments(d *report.Doc, mean, variance string) {
	if len(s.Values) == 1 {
		return
	}
	d.Table(report.Table{
		Header: []string{"", "These " + report.Int(len(s.Values)) + " variates", "The distribution"},
		Rows:   [][]string{{"Mean", report.Six(s.Mean), mean}, {"Variance (divisor $N - 1$)", report.Six(s.Variance), variance}},
	})
}

// drawPaths adds the picture of the first few uniform numbers on their way through cdf.
func (s *Sample) drawPaths(d *report.Doc, cdf chart.Series) {
	n, title := min(len(s.Values), mostPathsDrawn), "The inverse transform"
	if n < len(s.Values) {
		title += fmt.Sprintf(" of the first %d numbers", n)
	}
	d.Figure("The distribution function, with a path from each uniform number across to it and down to its variate.", func() (*chart.Chart, error) {
		return chart.InverseTransform(title, cdf, chart.Series{X: s.Values[:n], Y: s.Uniforms[:n]})
	})
}

// drawHistogram adds the histogram of enough variates, under their density if that is not nil.
func drawHistogram(d *report.Doc, values []float64, density func(float64) float64) {
	if len(values) < leastForHistogram {
		return
	}
	d.Figure("A histogram of the variates.", func() (*chart.Chart, error) {
		bins := 20
		if len(values) >= 2000 {
			bins = 50
		}
		c, err := chart.Histogram(report.Int(len(values))+" variates", "x", values, bins)
		if err != nil || density == nil {
			return c, err
		}
		return c, c.AddCurve("the density", density)
	})
}
