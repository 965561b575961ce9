package chart

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot"

	classes "simlab/rnglab/internal/base/bins"
)

// Histogram draws the values' distribution in bins of equal width, scaled so
// that the bars have area 1 and [Chart.AddCurve] can lay a density over them.
// The bins divide [0,1] when the values lie in it and span half of it or more,
// and otherwise a round range around the values. Each bin holds its left edge.
// If all the values are whole, each bin holds equally many whole numbers, so
// there may be fewer bins than asked for. With bins = 0, their number is chosen.
func Histogram(title, xLabel string, values []float64, bins int) (*Chart, error) {
	if _, _, err := extent(values); err != nil {
		return nil, err
	}
	edges, err := classes.Edges(values, bins)
	if err != nil {
		return nil, err
	}
	heights := classes.Count(values, edges)
	for i := range heights {
		heights[i] /= float64(len(values)) * (edges[1] - edges[0])
	}
	c, err := Counts(title, xLabel, edges, heights)
	if err == nil {
		c.Y.Label.Text = "density"
	}
	return c, err
}

// Counts draws a bar for each count that is already made. If x is as long as counts,
// bar i stands at x[i]. If x has one element more, it holds the edges of the classes,
// and bar i reaches from x[i] to x[i+1]. Either way, x must rise.
func Counts(title, xLabel string, x, counts []float64) (*Chart, error) {
	if _, _, err := extent(counts); err != nil {
		return nil, err
	}
	if len(x) != len(counts) && len(x) != len(counts)+1 {
		return nil, fmt.Errorf("there are %d counts and %d values of x; x needs one value for each bar, or one more if it holds the edges of the classes", len(counts), len(x))
	}
	if _, _, err := extent(x); err != nil {
		return nil, err
	}
	narrowest := math.Inf(1)
	for i := 1; i < len(x); i++ {
		if narrowest = min(narrowest, x[i]-x[i-1]); narrowest <= 0 {
			return nil, fmt.Errorf("x must rise from left to right, and %v follows %v", x[i], x[i-1])
		}
	}
	if len(x) == 1 {
		narrowest = 1
	}
	c := New(title, xLabel, "count")
	_, shade := c.nextSeries()
	for i := range counts {
		bar := &barRow{start: x[i] - 0.4*narrowest, width: 0.8 * narrowest, heights: counts[i : i+1], shade: tint(shade, 0.6)}
		if len(x) > len(counts) {
			bar.start, bar.width = x[i], x[i+1]-x[i]
		}
		c.Add(bar)
	}
	c.X.Tick.Marker, c.Y.Tick.Marker = ticksUnder(x, len(counts)), roundTicks{whole: classes.AreWhole(counts)}
	return c, nil
}

// ticksUnder names every bar, or every edge, if there is room.
func ticksUnder(x []float64, bars int) plot.Ticker {
	if len(x) > bars && x[1]-x[0] == 1 && classes.AreWhole([]float64{x[0] + 0.5}) && x[bars]-x[0] == float64(bars) { // each class is one whole number
		x = slices.Clone(x[:bars])
		for i := range x {
			x[i] += 0.5
		}
	}
	var ticks plot.ConstantTicks
	room := float64(defaultWidth-axisWidth) / (x[len(x)-1] - x[0])
	for i, v := range x {
		label := exactLabel(v)
		if len(label) > 7 || i > 0 && (v-x[i-1])*room < float64(labelStyle(ink).Width(label)+6) {
			return roundTicks{whole: classes.AreWhole(x)}
		}
		ticks = append(ticks, plot.Tick{Value: v, Label: label})
	}
	return ticks
}
