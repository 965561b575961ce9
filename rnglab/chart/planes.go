package chart

import (
	"fmt"
	"math"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Planes draws the overlapping triples of a sample in the unit cube, seen at a
// right angle to the integer vector normal. Planes across it are then edge-on, as
// upright lines. If the points lie on a few such planes, they are numbered. Only
// the first 5,000 triples are drawn.
func Planes(title string, sample []float64, normal [3]float64) (*Chart, error) {
	if _, _, err := extent(sample); err != nil {
		return nil, err
	}
	h := vector{X: normal[0], Y: normal[1], Z: normal[2]}
	if length := h.length(); len(sample) < 3 || !(length > 0) || math.IsInf(length, 0) {
		return nil, fmt.Errorf("a view of triples needs 3 values or more and a normal that is not zero; they are %d and %v", len(sample), normal)
	}
	const mostPoints = 5000
	view := cubeView{right: h.unit(), up: upwards(h.unit())}
	var heights []float64
	seen := map[vector]bool{}
	for i := range min(len(sample)-2, mostPoints) {
		point := vector{X: sample[i], Y: sample[i+1], Z: sample[i+2]}
		if !seen[point] {
			seen[point], view.points, heights = true, append(view.points, point), append(heights, h.dot(point))
		}
	}
	levels := wholeLevels(heights)
	if view.crowded = len(levels) > mostLevels; !view.crowded {
		for _, level := range levels {
			view.planes = append(view.planes, level/h.length()-view.right.dot(cubeCentre))
		}
	}
	c := bare(title)
	c.Width, c.Height = 320, 320
	c.HideAxes()
	c.Add(view)
	return c, nil
}

// upwards returns a direction at a right angle to right. It tilts the view
// until no face of the cube is nearly edge-on, which would flatten the cube.
func upwards(right vector) (up vector) {
	axis := vector{Z: 1}
	if math.Abs(right.Z) > 0.9 {
		axis = vector{Y: 1}
	}
	level, best := right.cross(axis).cross(right).unit(), -1.0
	const enough = 0.3 // of a face's area in view
	for _, tilt := range []float64{0.4, -0.4, 0.6, -0.6, 0.2, -0.2, 0.8, -0.8, 1, -1, 1.2, -1.2, 1.4, -1.4} {
		tilted := level.times(math.Cos(tilt)).plus(right.cross(level).times(math.Sin(tilt)))
		sight := right.cross(tilted)
		if least := min(math.Abs(sight.X), math.Abs(sight.Y), math.Abs(sight.Z), enough); least > best {
			up, best = tilted, least
		}
	}
	return up
}

var cubeCentre = vector{X: 0.5, Y: 0.5, Z: 0.5}

// A cubeView is a plotter that projects the unit cube, without perspective,
// which would make the planes fan out.
type cubeView struct {
	right, up vector
	points    []vector
	planes    []float64 // their distances to the right of the centre
	crowded   bool      // there are planes, but too many to mark
}

// halfWidth returns how far the cube reaches from its centre in a direction.
func halfWidth(d vector) vg.Length {
	return vg.Length(math.Abs(d.X)+math.Abs(d.Y)+math.Abs(d.Z)) / 2
}

// Plot implements [plot.Plotter].
func (v cubeView) Plot(c draw.Canvas, _ *plot.Plot) {
	const margin, rulerHeight = 16, 26
	size := c.Size()
	scale := min((size.X/2-margin)/halfWidth(v.right), ((size.Y-rulerHeight)/2-margin/2)/halfWidth(v.up))
	middle := c.Center().Add(vg.Point{Y: rulerHeight / 2})
	project := func(p vector) vg.Point {
		p = p.plus(cubeCentre.times(-1))
		return middle.Add(vg.Point{X: vg.Length(p.dot(v.right)), Y: vg.Length(p.dot(v.up))}.Scale(scale))
	}
	v.ruler(c, middle.X, middle.Y-scale*halfWidth(v.up)-4, scale)
	drawCube(c, project)
	dot := draw.GlyphStyle{Color: blue, Radius: pointRadius(len(v.points)) * 0.8, Shape: draw.CircleGlyph{}}
	for _, p := range v.points {
		c.DrawGlyph(dot, project(p))
	}
}

// ruler marks and numbers the planes below the cube.
func (v cubeView) ruler(c draw.Canvas, middle, top, scale vg.Length) {
	style := labelStyle(vermilion)
	style.Font.Size, style.XAlign, style.YAlign = 8, draw.XCenter, draw.YTop
	free := vg.Length(math.Inf(-1)) // where the last number ended
	for i, distance := range v.planes {
		x, number := middle+vg.Length(distance)*scale, strconv.Itoa(i+1)
		c.StrokeLine2(lineStyle(vermilion, 0.7), x, top, x, top-4)
		if half := style.Width(number) / 2; x-half > free+1.5 {
			c.FillText(style, vg.Point{X: x, Y: top - 5}, number)
			free = x + half
		}
	}
	style.Color, style.Font.Size = ink, 9
	c.FillText(style, vg.Point{X: middle, Y: top - 16}, v.caption())
}

func (v cubeView) caption() string {
	switch {
	case v.crowded:
		return fmt.Sprintf("%d triples, on planes too close to count", len(v.points))
	case len(v.planes) == 0:
		return fmt.Sprintf("%d triples", len(v.points))
	case len(v.planes) == 1:
		return fmt.Sprintf("%d triples on one plane", len(v.points))
	}
	return fmt.Sprintf("%d triples on %d planes", len(v.points), len(v.planes))
}

// drawCube draws the twelve edges, and names each axis beside the edge along it
// that lies furthest out.
func drawCube(c draw.Canvas, project func(vector) vg.Point) {
	axes := []vector{{X: 1}, {Y: 1}, {Z: 1}}
	centre := project(cubeCentre)
	for i, name := range []string{"R(i)", "R(i+1)", "R(i+2)"} {
		u, w := axes[(i+1)%3], axes[(i+2)%3]
		along := project(axes[i]).Sub(project(vector{}))
		// The slope is from -90° to 90°, so that the name is upright above its edge.
		slope := math.Remainder(math.Atan2(float64(along.Y), float64(along.X)), math.Pi)
		outward := vg.Point{X: vg.Length(-math.Sin(slope)), Y: vg.Length(math.Cos(slope))}
		at := centre
		for _, from := range []vector{{}, u, w, u.plus(w)} {
			start := project(from)
			c.StrokeLines(lineStyle(grey, 0.6), []vg.Point{start, start.Add(along)})
			if middle := start.Add(along.Scale(0.5)); middle.Dot(outward) > at.Dot(outward) {
				at = middle
			}
		}
		style := labelStyle(ink)
		style.XAlign, style.Rotation = draw.XCenter, slope
		c.FillText(style, at.Add(outward.Scale(2)), name)
	}
}
