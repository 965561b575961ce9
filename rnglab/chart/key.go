package chart

import (
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Key adds an entry to the legend above the data, with the marks drawn over
// one another. An empty label adds nothing.
func (c *Chart) Key(label string, marks ...plot.Thumbnailer) {
	if label == "" {
		return
	}
	if c.key == nil {
		c.key = &key{chart: c}
		c.Add(c.key)
	}
	c.key.entries = append(c.key.entries, keyEntry{label, marks})
}

// A key is a plotter that draws outside the data area, in room that it claims
// as a glyph. Gonum's own legend lies over the data.
type key struct {
	chart   *Chart
	entries []keyEntry
}

type keyEntry struct {
	label string
	marks []plot.Thumbnailer
}

const (
	keyFontSize  vg.Length = 11.5 // larger than the ticks, so that it can be read when a phone halves the picture
	keyRowHeight vg.Length = 15
	keyMarkWidth vg.Length = 18
	keyMarkGap   vg.Length = 4
	keyEntryGap  vg.Length = 12
	keyClearance vg.Length = 8  // between the key and the data
	axisWidth    vg.Length = 60 // an allowance for the Y axis and the margins
)

// style is the key's lettering, which shrinks only if a label is too long for the chart.
func (k *key) style() text.Style {
	style := labelStyle(ink)
	style.Font.Size, style.YAlign = keyFontSize, draw.YCenter
	for _, entry := range k.entries {
		if room, width := k.chart.Width-axisWidth/2-keyMarkWidth-keyMarkGap, style.Width(entry.label); width > room {
			style.Font.Size = max(7, style.Font.Size*room/width)
		}
	}
	return style
}

// layout returns each entry's offset from the key's top left corner, and the key's size.
func (k *key) layout() (offsets []vg.Point, size vg.Point) {
	var at vg.Point
	style := k.style()
	for _, entry := range k.entries {
		width := keyMarkWidth + keyMarkGap + style.Width(entry.label)
		if at.X > 0 && at.X+width > k.chart.Width-axisWidth {
			at = vg.Point{Y: at.Y - keyRowHeight}
		}
		offsets = append(offsets, at)
		size.X = max(size.X, at.X+width)
		at.X += width + keyEntryGap
	}
	size.Y = keyRowHeight - at.Y + keyClearance
	return offsets, size
}

// GlyphBoxes implements [plot.GlyphBoxer].
func (k *key) GlyphBoxes(*plot.Plot) []plot.GlyphBox {
	_, size := k.layout()
	return []plot.GlyphBox{{Y: 1, Rectangle: vg.Rectangle{Max: vg.Point{Y: size.Y}}}}
}

// Plot implements [plot.Plotter].
func (k *key) Plot(c draw.Canvas, _ *plot.Plot) {
	offsets, size := k.layout()
	style := k.style()
	start := min(c.Min.X, c.Max.X-size.X) // a wide key starts above the labels of the Y axis
	for i, entry := range k.entries {
		left, middle := start+offsets[i].X, c.Max.Y+size.Y+offsets[i].Y-keyRowHeight/2
		mark := draw.Canvas{Canvas: c.Canvas, Rectangle: vg.Rectangle{
			Min: vg.Point{X: left, Y: middle - 4}, Max: vg.Point{X: left + keyMarkWidth, Y: middle + 4},
		}}
		for _, m := range entry.marks {
			m.Thumbnail(&mark)
		}
		c.FillText(style, vg.Point{X: mark.Max.X + keyMarkGap, Y: middle + 1}, entry.label)
	}
}

// A swatch is a key's mark for a filled area.
type swatch struct{ color.Color }

// Thumbnail implements [plot.Thumbnailer].
func (s swatch) Thumbnail(c *draw.Canvas) { fillRectangle(c, s.Color, c.Rectangle) }

func fillRectangle(c *draw.Canvas, shade color.Color, r vg.Rectangle) {
	c.SetColor(shade)
	c.Fill(r.Path())
}
