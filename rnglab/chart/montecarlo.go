package chart

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/plot"
)

// Convergence draws an estimate against the number of trials, on a logarithmic
// axis, between the ends of its confidence interval. The estimate has the
// numbers of trials in X. A line marks the exact value, unless that is NaN.
func Convergence(title string, estimate Series, halfWidths []float64, exact float64) (*Chart, error) {
	b, err := estimate.bounds()
	if err != nil {
		return nil, err
	}
	if len(halfWidths) != len(estimate.Y) || b.xMin < 1 || b.xMin == b.xMax {
		return nil, errors.New("a picture of convergence needs two or more numbers of trials, from 1 on, and a half-width for each")
	}
	c := New(title, "number of trials, n", "estimate")
	low, high := Series{Name: "ends of the confidence interval", X: estimate.X}, Series{X: estimate.X}
	for i, y := range estimate.Y {
		low.Y, high.Y = append(low.Y, y-halfWidths[i]), append(high.Y, y+halfWidths[i])
	}
	edge := lineStyle(grey, 0.9, dashes[2]...)
	err = errors.Join(c.addLine(estimate, lineStyle(blue, 1.4)), c.addLine(low, edge), c.addLine(high, edge))
	if !math.IsNaN(exact) {
		err = errors.Join(err, c.addLine(Series{Name: "exact value", X: []float64{b.xMin, b.xMax}, Y: []float64{exact, exact}}, lineStyle(ink, 1, dashes[1]...)))
	}
	c.X.Min = math.Pow10(int(math.Log10(b.xMin + 0.5)))
	c.X.Scale, c.X.Tick.Marker = plot.LogScale{}, decadeTicks(c.X.Min, b.xMax)
	return c, err
}

// Intervals draws each interval as an upright line, and the true value as a
// level one. An interval that misses the true value stands out.
func Intervals(title string, intervals [][2]float64, truth float64) (*Chart, error) {
	if len(intervals) == 0 {
		return nil, errors.New("there is no interval to draw")
	}
	c := New(title, "sample", "interval")
	c.X.Tick.Marker = roundTicks{whole: true}
	holds, misses := lineStyle(tint(blue, 0.7), 1.4), lineStyle(vermilion, 2.4)
	missed := func(ends [2]float64) bool { return truth < ends[0] || truth > ends[1] }
	for i, ends := range intervals {
		style, x := holds, float64(i+1)
		if missed(ends) {
			style = misses
		}
		if err := c.addLine(Series{X: []float64{x, x}, Y: ends[:]}, style); err != nil {
			return nil, err
		}
	}
	c.Key("holds the true value", &polyline{style: holds})
	if slices.ContainsFunc(intervals, missed) {
		c.Key("misses it", &polyline{style: misses})
	}
	return c, c.addLine(Series{Name: "true value", X: []float64{0, float64(len(intervals) + 1)}, Y: []float64{truth, truth}}, lineStyle(ink, 1, dashes[1]...))
}
