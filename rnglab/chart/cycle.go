package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Cycle draws the numbers R(first), R(first+1) ... of a generator in order.
// The sequence repeats from index start with the given period, or 0 if that is
// not known. Where a repeat is in view, every other turn of the cycle is
// shaded, and the tail before it and the first repeat are marked.
func Cycle(title string, numbers []float64, first, start, period int) (*Chart, error) {
	last := first + len(numbers) - 1
	between := func(name string, from, to int) Series {
		s := Series{Name: name, Y: numbers[from-first : to-first+1]}
		for i := from; i <= to; i++ {
			s.X = append(s.X, float64(i))
		}
		return s
	}
	c := New(title, "step i", "R")
	repeats := period > 0 && start >= first && period <= last-start
	if repeats {
		c.shadeTurns(start, period, last)
	} else {
		start = first
	}
	const mostJoined = 200
	if len(numbers) <= mostJoined {
		if err := c.addLine(between("", first, last), lineStyle(tint(grey, 0.7), 0.7)); err != nil {
			return nil, err
		}
	}
	radius := pointRadius(len(numbers))
	marks := []marked{{between("", start, last), draw.GlyphStyle{Color: blue, Radius: radius, Shape: draw.CircleGlyph{}}}}
	if start > first {
		marks = append(marks, marked{between("tail", first, start-1), draw.GlyphStyle{Color: orange, Radius: radius, Shape: draw.BoxGlyph{}}})
	}
	if repeats {
		repeat := between("first repeat", start+period, start+period)
		marks = append(marks, marked{repeat, draw.GlyphStyle{Color: vermilion, Radius: 5, Shape: boldRing{}}})
	}
	for _, m := range marks {
		if err := c.addPoints(m.Series, m.style); err != nil {
			return nil, err
		}
	}
	c.X.Min, c.X.Max, c.X.Tick.Marker = float64(first)-0.5, float64(last)+0.5, roundTicks{whole: true}
	c.Y.Min, c.Y.Max = -0.04, 1.04
	return c, nil
}

// A marked series has its own style of point.
type marked struct {
	Series
	style draw.GlyphStyle
}

func (c *Chart) shadeTurns(start, period, last int) {
	const mostBands = 25
	bands := turnBands{shade: color.NRGBA{sky.R, sky.G, sky.B, 0x38}}
	for from := start; from <= last && len(bands.spans) < mostBands; from += 2 * period {
		bands.spans = append(bands.spans, [2]float64{float64(from) - 0.5, float64(min(from+period-1, last)) + 0.5})
		if period == 1 || (last-start)/period > 2*mostBands {
			break // stripes this thin would only distract
		}
	}
	c.Add(bands)
	c.Key("one cycle", swatch{bands.shade})
}

// turnBands is a plotter that shades spans of the X axis from top to bottom.
type turnBands struct {
	spans [][2]float64
	shade color.Color
}

// Plot implements [plot.Plotter].
func (b turnBands) Plot(c draw.Canvas, p *plot.Plot) {
	toX, _ := p.Transforms(&c)
	for _, span := range b.spans {
		fillRectangle(&c, b.shade, vg.Rectangle{Min: vg.Point{X: toX(span[0]), Y: c.Min.Y}, Max: vg.Point{X: toX(span[1]), Y: c.Max.Y}})
	}
}

// boldRing is a ring thick enough to single out the point inside it.
type boldRing struct{}

// DrawGlyph implements [draw.GlyphDrawer].
func (boldRing) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	var ring vg.Path
	ring.Move(vg.Point{X: at.X + style.Radius, Y: at.Y})
	ring.Arc(at, style.Radius, 0, 2*math.Pi)
	ring.Close()
	c.SetLineStyle(lineStyle(style.Color, 1.3))
	c.Stroke(ring)
}
