package chart

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"math/rand/v2"
	"simlab/rnglab/internal/base/bins"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"
)

func seededUniforms(n int) []float64 {
	source, values := rand.New(rand.NewPCG(1, uint64(n))), make([]float64, n)
	for i := range values {
		values[i] = source.Float64()
	}
	return values
}

// picture returns a function that draws a (chart, error) pair, and gives the file's size too.
func picture(tb testing.TB) func(*Chart, error) (image.Image, int) {
	return func(c *Chart, err error) (image.Image, int) {
		tb.Helper()
		if err != nil {
			tb.Fatal(err)
		}
		data, err := c.PNG()
		if err != nil {
			tb.Fatal(err)
		}
		img, err := png.Decode(bytes.NewReader(data))
		if err != nil {
			tb.Fatal(err)
		}
		return img, len(data)
	}
}

// blueBox returns the box around the pixels that are clearly blue.
func blueBox(img image.Image) (box image.Rectangle) {
	for y := range img.Bounds().Dy() {
		for x := range img.Bounds().Dx() {
			if r, _, b, _ := img.At(x, y).RGBA(); b > r+0x4000 {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return box
}

func TestLargeChartsCoverTheSameGroundAndStaySmall(t *testing.T) {
	x, y := seededUniforms(300_000), seededUniforms(300_001)[1:]
	for name, draw := range map[string]func(n int) (*Chart, error){
		"lines": func(n int) (*Chart, error) {
			spike := make([]float64, n)
			spike[n/2] = 1
			return Lines("", "", "", Series{Y: spike})
		},
		"scatter": func(n int) (*Chart, error) { return Scatter("", "", "", Series{X: x[:n], Y: y[:n]}) },
	} {
		plain, _ := picture(t)(draw(1000))
		reduced, size := picture(t)(draw(300_000))
		if a, b := blueBox(plain), blueBox(reduced); !a.In(b.Inset(-40)) || !b.In(a.Inset(-40)) || size > 100_000 {
			t.Errorf("%s: 1000 points cover %v; 300,000 cover %v in %d bytes", name, a, b, size)
		}
	}
}

func TestKeyStaysAboveTheData(t *testing.T) {
	var series []Series
	for i := range 6 {
		series = append(series, Series{Name: strings.Repeat("name ", i+3), Y: []float64{0, 1}})
	}
	c, err := Lines("title", "x", "y", series...)
	if err != nil {
		t.Fatal(err)
	}
	var record recorder.Canvas
	canvas := draw.NewCanvas(&record, c.Width, c.Height)
	c.Draw(canvas)
	data, seen := c.DataCanvas(canvas), 0
	for _, action := range record.Actions {
		if text, ok := action.(*recorder.FillString); ok && strings.HasPrefix(text.String, "name") {
			seen++
			if text.Point.Y <= data.Max.Y || text.Point.X+labelStyle(ink).Width(text.String) > c.Width {
				t.Errorf("%q is at %v, and the data reaches %v", text.String, text.Point, data.Max)
			}
		}
	}
	if seen != len(series) {
		t.Errorf("the key has %d entries, want %d", seen, len(series))
	}
}

func TestHundredthsFallInTheirOwnBins(t *testing.T) {
	values := make([]float64, 100)
	for i := range values {
		values[i] = float64(i) / 100
	}
	hundredths, err := bins.Edges(values, 100)
	if err != nil {
		t.Fatal(err)
	}
	if got := bins.Count(values, hundredths); slices.Min(got) != 1 || slices.Max(got) != 1 {
		t.Errorf("got counts %v, want one in each bin", got)
	}
}

func TestRoundTicks(t *testing.T) {
	for _, c := range []struct {
		ticks     roundTicks
		low, high float64
		want      string
	}{
		{roundTicks{}, 0, 1, "0 0.2 0.4 0.6 0.8 1.0"},
		{roundTicks{}, -3.2, 3.2, "−3 −2 −1 0 1 2 3"},
		{roundTicks{}, 0.47, 0.53, "0.47 0.48 0.49 0.50 0.51 0.52 0.53"},
		{roundTicks{whole: true}, 1, 3, "1 2 3"},
	} {
		var labels []string
		for _, tick := range c.ticks.Ticks(c.low, c.high) {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("from %v to %v: got %s, want %s", c.low, c.high, got, c.want)
		}
	}
}

func TestPaletteIsUsedOnlyWhereItWouldNotShow(t *testing.T) {
	img := image.NewRGBA(image.Rect(0, 0, 256, 256))
	for _, photo := range []bool{false, true} {
		for i := range 256 * 256 {
			shade := color.RGBA{uint8(i), uint8(i), uint8(i), 255}
			if photo {
				shade.G = uint8(i >> 8)
			}
			img.SetRGBA(i%256, i/256, shade)
		}
		got := withFewColours(img)
		if _, paletted := got.(*image.Paletted); paletted == photo {
			t.Errorf("many colours: %v, but paletted: %v", photo, paletted)
		}
		for x := range 256 {
			if r, _, _, _ := got.At(x, 9).RGBA(); math.Abs(float64(int(r>>8)-x)) > 5 {
				t.Fatalf("red %d became %d", x, r>>8)
			}
		}
	}
}

func TestBadChartsNameTheCause(t *testing.T) {
	message := func(_ *Chart, err error) error { return err }
	logarithmic, tiny := New("", "", ""), New("", "", "")
	logarithmic.Y.Scale, logarithmic.Y.Min, logarithmic.Y.Max = plot.LogScale{}, 0, 1
	tiny.Width = 4
	_, logErr := logarithmic.PNG()
	_, sizeErr := tiny.PNG()
	for want, err := range map[string]error{
		"no series":             message(Lines("", "", "")),
		"no values":             message(Histogram("", "", nil, 10)),
		"value 2 is NaN":        message(Scatter("", "", "", Series{Y: []float64{1, math.NaN()}})),
		"X has 1 values":        message(Lines("", "", "", Series{X: []float64{1}, Y: []float64{1, 2}})),
		"of -1 bins":            message(Histogram("", "", []float64{1}, -1)),
		"x must rise":           message(Counts("", "", []float64{2, 1}, []float64{1, 1})),
		"2 counts and 1 values": message(Counts("", "", []float64{2}, []float64{1, 1})),
		"1 labels and 2":        message(Bars("", "", "", []string{"a"}, Series{Y: []float64{1, 2}})),
		"none of them nil":      message(Grid("", 2, nil)),
		"cannot be drawn: ":     logErr,
		"4*vg.Inch":             sizeErr,
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func BenchmarkTenMillionValues(b *testing.B) {
	values := seededUniforms(10_000_000)
	for name, draw := range map[string]func() (*Chart, error){
		"Lines":     func() (*Chart, error) { return Lines("", "", "", Series{Y: values}) },
		"Scatter":   func() (*Chart, error) { return Scatter("", "", "", Series{X: values[1:], Y: values[:len(values)-1]}) },
		"Histogram": func() (*Chart, error) { return Histogram("", "", values, 100) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, size := picture(b)(draw())
				b.ReportMetric(float64(size), "bytes")
			}
		})
	}
}
