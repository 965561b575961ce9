package chart

import (
	"errors"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// InverseTransform draws a distribution function, and for each of a few
// variates the path from U on the upright axis across to the curve and down to
// X. The variates' series has X in X and U in Y.
func InverseTransform(title string, cdf, variates Series) (*Chart, error) {
	b, err := variates.bounds()
	if err != nil {
		return nil, err
	}
	c := New(title, "variate X", "uniform number U")
	if err := c.addLine(cdf, lineStyle(ink, 1.4)); err != nil {
		return nil, err
	}
	style := lineStyle(blue, 0.8, 3, 2)
	left := min(c.X.Min, b.xMin)
	for i, u := range variates.Y {
		x := variates.x(i)
		if err := c.addLine(Series{X: []float64{left, x, x}, Y: []float64{u, u, 0}}, style); err != nil {
			return nil, err
		}
	}
	c.Key("from U across to the curve, and down to X", &polyline{style: style})
	c.Y.Min, c.Y.Max = 0, 1.02
	return c, c.addPoints(variates, draw.GlyphStyle{Color: blue, Radius: 2.5, Shape: draw.CircleGlyph{}})
}

// AcceptReject draws a density under its envelope, and each trial as the point
// (Y, U·C·q(Y)), which is accepted when it lies under the density. Either
// series of trials may be empty.
func AcceptReject(title string, density, envelope, accepted, rejected Series) (*Chart, error) {
	c := New(title, "proposal Y", "density, and U·C·q(Y)")
	radius := pointRadius(len(accepted.Y) + len(rejected.Y))
	for _, trials := range []struct {
		Series
		style draw.GlyphStyle
	}{
		{accepted, draw.GlyphStyle{Color: blue, Radius: radius, Shape: draw.CircleGlyph{}}},
		{rejected, draw.GlyphStyle{Color: vermilion, Radius: 1.3 * radius, Shape: draw.CrossGlyph{}}},
	} {
		if len(trials.Y) == 0 {
			continue
		}
		if err := c.addPoints(trials.Series, trials.style); err != nil {
			return nil, err
		}
	}
	if err := errors.Join(c.addLine(density, lineStyle(ink, 1.4)), c.addLine(envelope, lineStyle(grey, 1.4, dashes[1]...))); err != nil {
		return nil, err
	}
	roundEnds(&c.X)
	c.Y.Min, c.Y.Max = 0, 1.04*c.Y.Max
	return c, nil
}

// AliasTable draws the columns of an alias table. Column i holds its own value
// up to cutoff[i], and above that the value of column other[i].
func AliasTable(labels []string, cutoff []float64, other []int) (*Chart, error) {
	n := len(labels)
	if n == 0 || len(cutoff) != n || len(other) != n || slices.Min(other) < 0 || slices.Max(other) >= n {
		return nil, errors.New("each column of an alias table needs a label, a cutoff and the number of another column")
	}
	c := New("The alias table", "column, named by its own value", "second uniform number")
	c.Height, c.X.Tick.Marker = defaultHeight*3/4, labelTicks(labels, c.Width-axisWidth)
	c.Add(aliasColumns{labels, cutoff, other})
	c.X.Min, c.X.Max, c.Y.Min, c.Y.Max = -0.5, float64(n)-0.5, 0, 1
	return c, nil
}

type aliasColumns struct {
	labels []string
	cutoff []float64
	other  []int
}

// Plot implements [plot.Plotter].
func (a aliasColumns) Plot(c draw.Canvas, p *plot.Plot) {
	toX, toY := p.Transforms(&c)
	style := labelStyle(ink)
	style.XAlign, style.YAlign = draw.XCenter, draw.YCenter
	block := func(x float64, value int, low, high float64) {
		box := vg.Rectangle{Min: vg.Point{X: toX(x - 0.45), Y: toY(low)}, Max: vg.Point{X: toX(x + 0.45), Y: toY(high) - pixel}}
		if height := box.Size().Y; height > 0 {
			fillRectangle(&c, tint(palette[value%len(palette)], 0.5), box)
			if height > style.Font.Size {
				c.FillText(style, box.Min.Add(box.Size().Scale(0.5)), a.labels[value])
			}
		}
	}
	for i, cutoff := range a.cutoff {
		block(float64(i), i, 0, cutoff)
		block(float64(i), a.other[i], cutoff, 1)
	}
}
