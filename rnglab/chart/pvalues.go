package chart

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// PValues draws the p-value of each named test on a logarithmic axis, with
// lines at alpha and at alpha shared among the tests. The key tells the tests
// that Holm's method rejects from those that are rejected only alone. A p-value too small for
// the axis stands at its left end.
func PValues(title string, names []string, p []float64, alpha float64) (*Chart, error) {
	least, _, err := extent(p)
	if err != nil {
		return nil, err
	}
	if len(names) != len(p) || !(alpha > 0 && alpha < 1) {
		return nil, fmt.Errorf("%d names, %d p-values and alpha %v cannot be drawn; each p-value needs a name, and alpha lies between 0 and 1", len(names), len(p), alpha)
	}
	shared := alpha / float64(len(p))
	left := math.Floor(math.Log10(max(min(least, shared/2), shared/1e4)))
	c := New(title, "p-value", "test")
	c.Height = 110 + 14*vg.Length(len(p))
	var rows plot.ConstantTicks
	kinds := []Series{{Name: "not rejected"}, {Name: "rejected"}, {Name: "rejected only alone"}}
	limit := holmLimit(p, alpha)
	for i, name := range names {
		rows = append(rows, plot.Tick{Value: float64(-i), Label: name})
		kind := &kinds[0]
		if p[i] < limit {
			kind = &kinds[1]
		} else if p[i] < alpha {
			kind = &kinds[2]
		}
		kind.X, kind.Y = append(kind.X, max(math.Log10(max(p[i], 0)), left)), append(kind.Y, float64(-i))
	}
	ends := []float64{0.5 - float64(len(p)), 0.5}
	for i, limit := range []float64{alpha, shared} {
		x, name := math.Log10(limit), []string{"α", fmt.Sprintf("α/%d", len(p))}[i]
		if err := c.addLine(Series{Name: name, X: []float64{x, x}, Y: ends}, lineStyle(ink, 0.9, dashes[i]...)); err != nil {
			return nil, err
		}
	}
	for i, kind := range kinds {
		if len(kind.Y) == 0 {
			continue
		}
		if err := c.addPoints(kind, draw.GlyphStyle{Color: palette[i], Radius: 3.5, Shape: shapes[i]}); err != nil {
			return nil, err
		}
	}
	c.X.Min, c.X.Max = left-0.1, 0.1
	c.X.Tick.Marker, c.Y.Tick.Marker = powerTicks(left, math.Log10(least) < left), rows
	return c, nil
}

// holmLimit returns the level below which Holm's method rejects one of the p-values.
func holmLimit(p []float64, alpha float64) float64 {
	for i, x := range slices.Sorted(slices.Values(p)) {
		if float64(len(p)-i)*x >= alpha {
			return x
		}
	}
	return alpha
}

// powerTicks labels an axis of exponents with the powers of ten themselves.
func powerTicks(left float64, orLess bool) plot.ConstantTicks {
	ticks := roundTicks{whole: true}.Ticks(left, 0)
	for i, tick := range ticks {
		ticks[i].Label = strconv.FormatFloat(math.Pow(10, tick.Value), 'g', 1, 64)
		if orLess && tick.Value == left {
			ticks[i].Label = "≤ " + ticks[i].Label
		}
	}
	return ticks
}
