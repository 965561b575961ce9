// Package chart draws the laboratory's pictures on gonum/plot, in one
// colour-blind-safe theme, with labelled axes and the key above the data.
//
// [Lines], [Scatter], [Histogram], [Counts] and [Bars] draw any numbers,
// millions of them included; [Grid] sets charts side by side; [New] starts an empty chart.
// The other functions draw the pictures of the worked solutions. Pass a chart
// to rnglab.Show to see it in a notebook.
//
// A chart reads its slices when it is drawn, so leave them unchanged until then.
package chart

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
)

// A Chart is a gonum plot with a size. Its axes and title can be changed, and
// gonum's plotters added, through the embedded plot.
type Chart struct {
	*plot.Plot
	Width, Height vg.Length

	key    *key
	series int      // how many colours of the palette are taken
	panels []*Chart // of a grid

	unprintable []string
}

// The default size is 640 by 360 CSS pixels, and fits the text of an A4 page.
const (
	defaultWidth  vg.Length = 480
	defaultHeight vg.Length = 270
)

// New returns an empty chart in the laboratory's theme.
func New(title, xLabel, yLabel string) *Chart {
	c := bare(title)
	c.X.Label.Text, c.Y.Label.Text = xLabel, yLabel
	grid := plotter.NewGrid()
	grid.Vertical.Color = nil
	grid.Horizontal = lineStyle(faint, 0.5)
	c.Add(grid)
	return c
}

// String describes the chart by its title, or a grid without one by those of its panels.
func (c *Chart) String() string {
	if c.Title.Text != "" || c.panels == nil {
		return cmp.Or(c.Title.Text, "a plot")
	}
	titles := make([]string, len(c.panels))
	for i, panel := range c.panels {
		titles[i] = panel.String()
	}
	return strings.Join(titles, "; ")
}

// bare returns a themed chart with no grid lines and no axis labels.
func bare(title string) *Chart {
	c := FromPlot(plot.New())
	c.Title.Text = title
	applyTheme(c.Plot)
	return c
}

// FromPlot gives a plot of your own the default size, and leaves its style alone.
func FromPlot(p *plot.Plot) *Chart {
	return &Chart{Plot: p, Width: defaultWidth, Height: defaultHeight}
}

// A Series is a named run of points. With X nil, the points are numbered from 1.
type Series struct {
	Name string // for the key; may be empty
	X, Y []float64
}

func (s Series) x(i int) float64 {
	if s.X == nil {
		return float64(i + 1)
	}
	return s.X[i]
}

// bounds is the smallest box around some data.
type bounds struct{ xMin, xMax, yMin, yMax float64 }

// DataRange implements [plot.DataRanger].
func (b bounds) DataRange() (xMin, xMax, yMin, yMax float64) { return b.xMin, b.xMax, b.yMin, b.yMax }

func (s Series) bounds() (b bounds, err error) {
	if b.yMin, b.yMax, err = extent(s.Y); err != nil {
		return b, err
	}
	if s.X == nil {
		b.xMin, b.xMax = 1, float64(len(s.Y))
		return b, nil
	}
	if len(s.X) != len(s.Y) {
		return b, fmt.Errorf("a series needs as many X as Y, and X has %d values where Y has %d", len(s.X), len(s.Y))
	}
	b.xMin, b.xMax, err = extent(s.X)
	return b, err
}

// extent returns the least and the greatest of values, which must be finite.
func extent(values []float64) (low, high float64, err error) {
	if len(values) == 0 {
		return 0, 0, errors.New("there are no values to draw")
	}
	low, high = values[0], values[0]
	for i, v := range values {
		switch {
		case v-v != 0:
			return 0, 0, fmt.Errorf("value %d is %v; only finite numbers can be drawn", i+1, v)
		case v < low:
			low = v
		case v > high:
			high = v
		}
	}
	return low, high, nil
}

// withSeries returns a new chart to which add has added each series.
func withSeries(c *Chart, series []Series, add func(*Chart, Series) error) (*Chart, error) {
	if len(series) == 0 {
		return nil, errors.New("there is no series to draw")
	}
	for _, s := range series {
		if err := add(c, s); err != nil {
			return nil, err
		}
	}
	if series[0].X == nil {
		c.X.Tick.Marker = roundTicks{whole: true}
	} else {
		roundEnds(&c.X)
	}
	roundEnds(&c.Y)
	return c, nil
}
