package rnglab

import (
	"errors"
	"fmt"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/explain/samples"
	"simlab/rnglab/internal/report"
)

// A Number is any of Go's whole or floating-point numbers.
type Number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~float32 | ~float64
}

// A TallySolution says how often each value occurs, in a table and a bar chart.
type TallySolution struct {
	N      int       `json:"n"`      // how many values were counted
	Values []float64 `json:"values"` // in rising order
	Counts []int     `json:"counts"` // Counts[i] is how often Values[i] occurs
	worked
}

// Tally counts how often each value occurs, as for the rolls of a die. Give its
// Counts to [ChiSquareCounts] to test them.
//
// If the values are whole numbers, every whole number from the least to the greatest
// is listed, with the count 0 if it does not occur. That is left out if they span more
// than 1000 numbers, or more than the values are many and over 20. To list values that
// may not occur at all, name those that are possible: Tally(rolls, 1, 2, 3, 4, 5, 6).
// Any other value is then an error. A tally has at most 10,000 different values.
func Tally[T Number](values []T, possible ...T) (*TallySolution, error) {
	xs, err := finite(values)
	if err != nil {
		return nil, err
	}
	t, err := samples.Count(xs, asFloats(possible))
	if err != nil {
		return nil, err
	}
	return &TallySolution{t.N, slices.Clone(t.Values), slices.Clone(t.Counts), report.Lazy(t)}, nil
}

// A SummarySolution describes a sample in a few numbers, with their working and a histogram.
type SummarySolution struct {
	N    int     `json:"n"`
	Mean float64 `json:"mean"`
	// Variance is the sample variance, which divides by N − 1, and StdDev is its square root.
	Variance float64 `json:"variance"`
	StdDev   float64 `json:"std_dev"`
	Min      float64 `json:"min"`
	Q1       float64 `json:"q1"`
	Median   float64 `json:"median"`
	Q3       float64 `json:"q3"`
	Max      float64 `json:"max"`
	worked
}

// Summary works out the mean, the variance and the quartiles of two or more values.
// The quartile for the share p stands at position 1 + p(N − 1) of the sorted values, as in
// Excel's QUARTILE, R and NumPy. The solution also gives the medians of the two halves.
func Summary[T Number](values []T) (*SummarySolution, error) {
	xs, err := finite(values)
	if err != nil {
		return nil, err
	}
	s, err := samples.Summarise(xs)
	if err != nil {
		return nil, err
	}
	return &SummarySolution{s.N, s.Mean, s.Variance, s.StdDev, s.Min, s.Quartiles[0].Value, s.Quartiles[1].Value, s.Quartiles[2].Value, s.Max, report.Lazy(s)}, nil
}

// Histogram counts the values into classes and draws the counts. Whole numbers get a bar
// each if they span fewer than 60. The labels are optional: the title, then the names of
// the two axes. To choose the number of classes, or to draw a density, see [chart.Histogram].
func Histogram[T Number](values []T, labels ...string) (*chart.Chart, error) {
	xs, err := finite(values)
	if err != nil {
		return nil, err
	}
	edges, counts, err := samples.Classes(xs)
	if err != nil {
		return nil, err
	}
	c, err := chart.Counts("", "value", edges, counts)
	return labelled(c, err, labels)
}

// Bars draws counts that are already made: counts[i] above x[i]. If x has one element
// more than counts, it holds the edges of the classes, and the chart is their histogram.
// The labels are as for [Histogram]. For bars with names, see [chart.Bars].
func Bars[X, Y Number](x []X, counts []Y, labels ...string) (*chart.Chart, error) {
	c, err := chart.Counts("", "value", asFloats(x), asFloats(counts))
	return labelled(c, err, labels)
}

// Scatter draws a point at each (x[i], y[i]). The labels are as for [Histogram].
// For several sets of points, see [chart.Scatter].
func Scatter[X, Y Number](x []X, y []Y, labels ...string) (*chart.Chart, error) {
	c, err := chart.Scatter("", "x", "y", chart.Series{X: asFloats(x), Y: asFloats(y)})
	return labelled(c, err, labels)
}

// Line joins the points (x[i], y[i]) in their order. The labels are as for [Histogram].
// For several lines, see [chart.Lines].
func Line[X, Y Number](x []X, y []Y, labels ...string) (*chart.Chart, error) {
	c, err := chart.Lines("", "x", "y", chart.Series{X: asFloats(x), Y: asFloats(y)})
	return labelled(c, err, labels)
}

func labelled(c *chart.Chart, err error, labels []string) (*chart.Chart, error) {
	if err != nil {
		return nil, err
	}
	places := []*string{&c.Title.Text, &c.X.Label.Text, &c.Y.Label.Text}
	if len(labels) > len(places) {
		return nil, fmt.Errorf("there are %d labels; a chart takes at most three: its title, and the names of its x and y axes", len(labels))
	}
	for i, label := range labels {
		*places[i] = label
	}
	return c, nil
}

// asFloats returns a copy, which is never nil.
func asFloats[T Number](values []T) []float64 {
	xs := make([]float64, len(values))
	for i, v := range values {
		xs[i] = float64(v)
	}
	return xs
}

func finite[T Number](values []T) ([]float64, error) {
	if len(values) == 0 {
		return nil, errors.New("there are no values")
	}
	xs := asFloats(values)
	if i := slices.IndexFunc(xs, func(x float64) bool { return x-x != 0 }); i >= 0 {
		return nil, fmt.Errorf("value %d is %v; every value must be a finite number", i+1, xs[i])
	}
	return xs, nil
}
