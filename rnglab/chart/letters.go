package chart

import (
	"slices"
	"strings"
	"unicode"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// Unprintable returns the titles and labels that the last call of [Chart.PNG]
// could not draw in full. The font has Latin, Greek and Cyrillic letters, and
// the picture shows a box for each letter of another script, such as Persian,
// Devanagari or Chinese. rnglab.Show writes those texts under the picture.
func (c *Chart) Unprintable() []string { return c.unprintable }

// A lettering is a canvas that draws a box for a letter which the font lacks,
// where gonum would draw nothing, and keeps the texts that had one.
type lettering struct {
	vg.CanvasSizer
	unprintable []string
}

// FillString implements [vg.Canvas].
func (l *lettering) FillString(face font.Face, at vg.Point, text string) {
	drawn := strings.Map(func(r rune) rune {
		glyph, err := face.Face.GlyphIndex(nil, r)
		// Hebrew is in the font, but would be drawn from left to right.
		if err == nil && glyph != 0 && !unicode.Is(unicode.Hebrew, r) || !unicode.IsPrint(r) {
			return r
		}
		return '□'
	}, text)
	if drawn != text && !slices.Contains(l.unprintable, text) {
		l.unprintable = append(l.unprintable, text)
	}
	l.CanvasSizer.FillString(face, at, drawn)
}
