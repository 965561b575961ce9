package chart

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// RunningMeans draws the mean of the first n values against n, on a
// logarithmic axis, inside the band 1/2 ± z/√(12n) that uniform numbers keep
// to. Each series has n in X, from 1, and the mean in Y.
func RunningMeans(title, bandName string, z float64, means ...Series) (*Chart, error) {
	if len(means) == 0 {
		return nil, errors.New("there is no series to draw")
	}
	longest := 2.0
	for _, s := range means {
		b, err := s.bounds()
		if err != nil {
			return nil, err
		}
		if b.xMin < 1 {
			return nil, fmt.Errorf("a series has n = %v; a running mean starts at 1", b.xMin)
		}
		longest = max(longest, b.xMax)
	}
	halfWidth := func(n float64) float64 { return z / math.Sqrt(12*n) }
	c := New(title, "number of values, n", "mean of the first n")
	c.addBand(bandName, logSteps(longest), 0.5, halfWidth, tint(grey, 0.25))
	if _, err := withSeries(c, means, (*Chart).AddLine); err != nil {
		return nil, err
	}
	// The first means swing widely, and would flatten the rest: show three decades at most.
	first := 1.0
	if longest >= 1000 {
		first = math.Pow(10, max(1, math.Floor(math.Log10(longest))-3))
	}
	reach := halfWidth(first)
	for _, s := range means {
		for i, mean := range s.Y {
			if s.X == nil || s.X[i] >= first {
				reach = max(reach, 1.05*math.Abs(mean-0.5))
			}
		}
	}
	reach = min(reach, 0.5)
	c.X.Min, c.X.Max, c.Y.Min, c.Y.Max = first, longest, 0.5-reach, 0.5+reach
	c.X.Scale, c.X.Tick.Marker = plot.LogScale{}, decadeTicks(first, longest)
	return c, nil
}

// logSteps returns points from 1 to last that are evenly spaced on a logarithmic axis.
func logSteps(last float64) []float64 {
	steps := make([]float64, 201)
	for i := range steps {
		steps[i] = math.Pow(last, float64(i)/float64(len(steps)-1))
	}
	return steps
}

// decadeTicks labels the powers of ten, and 2 and 5 times them on a short axis.
func decadeTicks(low, high float64) plot.ConstantTicks {
	var ticks plot.ConstantTicks
	for decade := low; decade <= high; decade *= 10 {
		for digit := 1.0; digit < 10 && digit*decade <= high; digit++ {
			tick := plot.Tick{Value: digit * decade}
			if digit == 1 || high <= 100*low && (digit == 2 || digit == 5) {
				tick.Label = tickLabel(tick.Value, 1)
			}
			ticks = append(ticks, tick)
		}
	}
	return ticks
}

// addBand shades what lies within halfWidth of the centre, over the given xs.
func (c *Chart) addBand(name string, xs []float64, centre float64, halfWidth func(x float64) float64, shade color.Color) {
	b := band{xs: xs, centre: centre, shade: shade}
	for _, x := range xs {
		b.halfWidths = append(b.halfWidths, halfWidth(x))
	}
	c.Add(b)
	c.Key(name, swatch{shade})
}

type band struct {
	xs         []float64
	centre     float64
	halfWidths []float64
	shade      color.Color
}

// Plot implements [plot.Plotter].
func (b band) Plot(c draw.Canvas, p *plot.Plot) {
	toX, toY := p.Transforms(&c)
	var outline []vg.Point
	for i, x := range b.xs {
		outline = append(outline, vg.Point{X: toX(x), Y: toY(b.centre + b.halfWidths[i])})
	}
	for i, x := range slices.Backward(b.xs) {
		outline = append(outline, vg.Point{X: toX(x), Y: toY(b.centre - b.halfWidths[i])})
	}
	c.FillPolygon(b.shade, c.ClipPolygonXY(outline))
	c.StrokeLine2(lineStyle(grey, 0.6), c.Min.X, toY(b.centre), c.Max.X, toY(b.centre))
}
