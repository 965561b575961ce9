package chart

import (
	"errors"
	"fmt"
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Bars draws a bar for each label, or a group of bars where there are several
// series. The series' X values are not used.
func Bars(title, xLabel, yLabel string, labels []string, series ...Series) (*Chart, error) {
	if len(series) == 0 {
		return nil, errors.New("there is no series to draw")
	}
	c := New(title, xLabel, yLabel)
	width := 0.8 / float64(len(series))
	for k, s := range series {
		if len(s.Y) != len(labels) {
			return nil, fmt.Errorf("there are %d labels and %d values; each bar needs a label", len(labels), len(s.Y))
		}
		_, shade := c.nextSeries()
		if err := c.addBars(s.Name, &barRow{start: -0.4 + float64(k)*width, step: 1, width: width, heights: s.Y, shade: shade}); err != nil {
			return nil, err
		}
	}
	c.X.Min, c.X.Max = -0.5, float64(len(labels))-0.5
	c.X.Tick.Marker = labelTicks(labels, c.Width-axisWidth)
	return c, nil
}

// labelTicks puts labels at 0, 1, 2 and so on, passing over as many as keep them apart.
func labelTicks(labels []string, room vg.Length) plot.ConstantTicks {
	var widest vg.Length
	for _, label := range labels {
		widest = max(widest, labelStyle(ink).Width(label))
	}
	every := int((widest+4)*vg.Length(len(labels))/room) + 1
	var ticks plot.ConstantTicks
	for i := 0; i < len(labels); i += every {
		ticks = append(ticks, plot.Tick{Value: float64(i), Label: labels[i]})
	}
	return ticks
}

// A barRow is a plotter for evenly spaced bars that stand on zero.
type barRow struct {
	start, step, width float64 // the first bar's left edge, the distance to the next, and a bar's width
	heights            []float64
	shade              color.Color
}

func (c *Chart) addBars(name string, b *barRow) error {
	if _, _, err := extent(b.heights); err != nil {
		return err
	}
	c.Add(b)
	c.Key(name, swatch{b.shade})
	return nil
}

// DataRange implements [plot.DataRanger].
func (b *barRow) DataRange() (xMin, xMax, yMin, yMax float64) {
	low, high, _ := extent(b.heights)
	return b.start, b.start + float64(len(b.heights)-1)*b.step + b.width, min(low, 0), max(1.05*high, 0)
}

// Plot implements [plot.Plotter].
func (b *barRow) Plot(c draw.Canvas, p *plot.Plot) {
	toX, toY := p.Transforms(&c)
	for i, height := range b.heights {
		x := b.start + float64(i)*b.step
		left, right := toX(x), toX(x+b.width)
		if right-left > 8*pixel {
			left, right = left+pixel, right-pixel
		} else {
			right += pixel // overlap, or the seams between thin bars show as stripes
		}
		outline := []vg.Point{{X: left, Y: toY(0)}, {X: right, Y: toY(0)}, {X: right, Y: toY(height)}, {X: left, Y: toY(height)}}
		c.FillPolygon(b.shade, c.ClipPolygonXY(outline))
	}
}
