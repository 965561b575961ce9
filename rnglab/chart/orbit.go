package chart

import (
	"fmt"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Orbit draws the values of a sequence from its seed to the end of its first
// cycle: the first tail of them on a path, and the others on the ring that the
// path leads into. There is room for a tail of 6 and a ring of 32.
func Orbit(title string, values []string, tail int) (*Chart, error) {
	if period := len(values) - tail; tail < 0 || tail > 6 || period < 1 || period > 32 {
		return nil, fmt.Errorf("a tail of %d and a period of %d cannot be drawn; there is room for 0 to 6 and 1 to 32", tail, period)
	}
	c := bare(title)
	c.HideAxes()
	o := orbit{values, tail, min(max(62, 5*vg.Length(len(values)-tail)), 200-link*vg.Length(tail)/2)}
	c.Height = 2*o.radius + 80
	c.Add(o)
	return c, nil
}

// link is the distance between the values of the tail.
const link = 36

type orbit struct {
	values []string
	tail   int
	radius vg.Length
}

// Plot implements [plot.Plotter].
func (o orbit) Plot(c draw.Canvas, _ *plot.Plot) {
	centre := c.Center().Add(vg.Point{X: link * vg.Length(o.tail) / 2})
	turn := 2 * math.Pi / float64(len(o.values)-o.tail)
	// place returns the point after i steps, and the direction away from the ring.
	place := func(i float64) (at, out vg.Point) {
		if i -= float64(o.tail); i < 0 {
			return centre.Add(vg.Point{X: link*vg.Length(i) - o.radius}), vg.Point{Y: 1}
		}
		out = vg.Point{X: vg.Length(-math.Cos(i * turn)), Y: vg.Length(math.Sin(i * turn))}
		return centre.Add(out.Scale(o.radius)), out
	}
	const pieces = 40
	var path []vg.Point
	for i := range pieces*len(o.values) + 1 {
		at, _ := place(float64(i) / pieces)
		path = append(path, at)
	}
	c.StrokeLines(lineStyle(grey, 0.8), path)
	for i, value := range o.values {
		tip := path[i*pieces+pieces/2]
		arrowhead(c, tip, path[i*pieces+pieces/2+1].Sub(path[i*pieces+pieces/2-1]))
		at, out := place(float64(i))
		if i == o.tail && i > 0 {
			out = vg.Point{X: -0.7, Y: 0.7} // clear of the path that comes in
		}
		o.node(c, i, value, at, out)
	}
}

func (o orbit) node(c draw.Canvas, i int, value string, at, out vg.Point) {
	glyph := draw.GlyphStyle{Color: blue, Radius: 4, Shape: draw.CircleGlyph{}}
	if i < o.tail {
		glyph.Color, glyph.Shape = vermilion, draw.BoxGlyph{}
	}
	if i == 0 {
		value = "seed " + value
	}
	c.DrawGlyph(glyph, at)
	style := labelStyle(ink)
	style.Font.Size = 12
	style.XAlign, style.YAlign = draw.XAlignment(out.X-1)/2, draw.YAlignment(out.Y-1)/2
	c.FillText(style, at.Add(out.Scale(7)), value)
}

func arrowhead(c draw.Canvas, at, direction vg.Point) {
	d := direction.Scale(4 / vg.Length(math.Hypot(float64(direction.X), float64(direction.Y))))
	side := vg.Point{X: -d.Y, Y: d.X}.Scale(0.75)
	c.FillPolygon(grey, []vg.Point{at.Add(d), at.Sub(d).Add(side), at.Sub(d).Sub(side)})
}
