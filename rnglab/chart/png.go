package chart

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"maps"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

// Pictures have two pixels for each CSS pixel, to be sharp on dense screens.
const (
	dotsPerInch           = 192
	pixel       vg.Length = vg.Inch / dotsPerInch
)

// PNG draws the chart at 192 dots per inch. Each side must be from 1 to 30 inches.
func (c *Chart) PNG() (data []byte, err error) {
	if !(min(c.Width, c.Height) >= vg.Inch && max(c.Width, c.Height) <= 30*vg.Inch) {
		return nil, fmt.Errorf("a chart of %.3g by %.3g inches cannot be drawn; each side must be from 1 to 30 inches, written as 4*vg.Inch",
			c.Width/vg.Inch, c.Height/vg.Inch)
	}
	// Gonum panics on data that it cannot place, such as zero on a logarithmic axis.
	defer func() {
		if cause := recover(); cause != nil {
			data, err = nil, fmt.Errorf("the chart cannot be drawn: %v", cause)
		}
	}()
	canvas := vgimg.NewWith(vgimg.UseWH(c.Width, c.Height), vgimg.UseDPI(dotsPerInch))
	if c.BackgroundColor == color.White { // the canvas is white already, and painting it is a fifth of the work
		c.BackgroundColor = nil
		defer func() { c.BackgroundColor = color.White }()
	}
	letters := &lettering{CanvasSizer: canvas}
	c.Draw(draw.Crop(draw.New(letters), 4, -8, 4, -6))
	c.unprintable = letters.unprintable

	var img image.Image = canvas.Image()
	if rgba, ok := img.(*image.RGBA); ok {
		img = withFewColours(rgba)
	}
	var out bytes.Buffer
	err = png.Encode(&out, img)
	return out.Bytes(), err
}

// withFewColours returns img with a palette, which makes the file a third of
// the size and quicker to write, or img itself if the change would show.
func withFewColours(img *image.RGBA) image.Image {
	counts := map[uint32]int{}
	eachRun(img, func(shade uint32, _, length int) { counts[shade] += length })
	shades := slices.SortedFunc(maps.Keys(counts), func(a, b uint32) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
	for _, tolerance := range []int{5, 12} {
		if colours, index := choosePalette(shades, tolerance); colours != nil {
			out := image.NewPaletted(img.Rect, colours)
			eachRun(img, func(shade uint32, start, length int) {
				run, entry := out.Pix[start:start+length], index[shade]
				for i := range run {
					run[i] = entry
				}
			})
			return out
		}
	}
	return img
}

// eachRun visits the runs of equal pixels.
func eachRun(img *image.RGBA, visit func(shade uint32, start, length int)) {
	at := func(i int) uint32 { return binary.LittleEndian.Uint32(img.Pix[4*i:]) }
	for start, n := 0, len(img.Pix)/4; start < n; {
		shade, end := at(start), start+1
		for end < n && at(end) == shade {
			end++
		}
		visit(shade, start, end-start)
		start = end
	}
}

// choosePalette keeps each shade, commonest first, unless one already kept is
// within the tolerance in every channel. It returns nil if over 256 remain.
func choosePalette(shades []uint32, tolerance int) (color.Palette, map[uint32]uint8) {
	near := func(a, b uint8) bool { return int(max(a, b)-min(a, b)) <= tolerance }
	var kept []color.RGBA
	var colours color.Palette
	index := make(map[uint32]uint8, len(shades))
	for _, shade := range shades {
		c := color.RGBA{uint8(shade), uint8(shade >> 8), uint8(shade >> 16), uint8(shade >> 24)}
		i := slices.IndexFunc(kept, func(k color.RGBA) bool { return near(k.R, c.R) && near(k.G, c.G) && near(k.B, c.B) })
		if i < 0 {
			if i = len(kept); i == 256 {
				return nil, nil
			}
			kept, colours = append(kept, c), append(colours, c)
		}
		index[shade] = uint8(i)
	}
	return colours, index
}
