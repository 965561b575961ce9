package variates

import (
	"fmt"
	"math"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

const mostBars = 60

func (r *Run) drawPaths(d *report.Doc) {
	n := min(len(r.Values), mostPathsDrawn)
	paths := chart.Series{X: r.Values[:n], Y: r.Uniforms[:n]}
	// One variate far out in a heavy tail would squeeze all the others into a line.
	var near chart.Series
	median, spread := r.law.Quantile(0.5), r.law.Quantile(0.75)-r.law.Quantile(0.25)
	for i, x := range paths.X {
		if math.Abs(x-median) <= 20*spread {
			near.X, near.Y = append(near.X, x), append(near.Y, paths.Y[i])
		}
	}
	if len(near.X) > n/2 && !law.IsDiscrete(r.law) {
		paths = near
	}
	drawPaths(d, paths, len(r.Values), func() chart.Series {
		var levels []float64
		for _, u := range paths.Y {
			levels = append(levels, r.level(u))
		}
		curve := graphOfCDF(r.law, levels)
		if r.shortcut() {
			curve.Name = "1 − F(x)"
			for i, y := range curve.Y {
				curve.Y[i] = 1 - y
			}
		}
		return curve
	})
}

// drawPaths adds the picture of a few of n uniform numbers on their way through a curve.
func drawPaths(d *report.Doc, paths chart.Series, n int, curve func() chart.Series) {
	title := "The inverse transform"
	if len(paths.X) < n {
		title += fmt.Sprintf(" of %d of the numbers", len(paths.X))
	}
	d.Figure("The distribution function, with a path from each uniform number across to it and down to its variate.", func() (*chart.Chart, error) {
		return chart.InverseTransform(title, curve(), paths)
	})
}

// graphOfCDF returns the graph of F, through the given levels.
func graphOfCDF(d variate.Distribution, levels []float64) chart.Series {
	var xs []float64
	for _, u := range levels {
		xs = append(xs, d.Quantile(u))
	}
	if values := mainValues(d, xs...); len(values) > 0 && len(values) <= 10*curveSteps {
		return staircase(d, values)
	}
	return quantileCurve(d.Quantile, levels)
}

// quantileCurve returns the graph of F, from its inverse. It passes through the
// given levels, leaves out a long tail, and reaches an end of the range that is near.
func quantileCurve(quantile func(float64) float64, given []float64) chart.Series {
	levels, quarter, threeQuarters := slices.Clone(given), quantile(0.25), quantile(0.75)
	for i := 1; i < curveSteps; i++ {
		u := float64(i) / curveSteps
		if far := math.Abs(quantile(u)-quarter) > 7*math.Abs(threeQuarters-quarter); !far || quarter == threeQuarters || len(given) > 0 && u > slices.Min(given) && u < slices.Max(given) {
			levels = append(levels, u)
		}
	}
	width := math.Abs(quantile(slices.Max(levels)) - quantile(slices.Min(levels)))
	for _, end := range [][2]float64{{0, slices.Min(levels)}, {1, slices.Max(levels)}} {
		if math.Abs(quantile(end[0])-quantile(end[1])) < width/4 {
			levels = append(levels, end[0])
		}
	}
	slices.Sort(levels)
	curve := chart.Series{Name: "F(x)", Y: levels}
	for _, u := range levels {
		curve.X = append(curve.X, quantile(u))
	}
	return curve
}

// staircase returns the graph of a discrete F, with a level run before its first step and after its last.
func staircase(d variate.Distribution, values []float64) chart.Series {
	first, last := values[0], values[len(values)-1]
	margin := last/10 - first/10
	if margin == 0 {
		margin = max(1, math.Abs(first)/10)
	}
	stairs := chart.Series{Name: "F(x)", X: []float64{first - margin}, Y: []float64{law.Below(d, first)}}
	for _, x := range values {
		stairs.X, stairs.Y = append(stairs.X, x, x), append(stairs.Y, law.Below(d, x), d.CDF(x))
	}
	stairs.X, stairs.Y = append(stairs.X, last+margin), append(stairs.Y, d.CDF(last))
	return stairs
}

// drawHistogram adds the histogram of enough variates, under their density if
// that is not nil. It leaves out the far values of a heavy tail, and says so.
func drawHistogram(d *report.Doc, values []float64, density func(float64) float64) {
	if len(values) < leastForHistogram {
		return
	}
	d.Figure("A histogram of the variates.", func() (*chart.Chart, error) {
		bins, title, n := 20, report.Int(len(values))+" variates", len(values)
		if n >= 2000 {
			bins = 50
		}
		shown := slices.Sorted(slices.Values(values))
		if low, high := shown[n/4], shown[3*n/4]; low < high && shown[n-1]-shown[0] > 20*(high-low) {
			shown = slices.DeleteFunc(shown, func(x float64) bool { return x < low-6*(high-low) || x > high+6*(high-low) })
			title += ", without the " + report.Int(n-len(shown)) + " farthest"
		}
		c, err := chart.Histogram(title, "x", shown, bins)
		if err != nil || density == nil {
			return c, err
		}
		top := c.Y.Max
		err = c.AddCurve("the density", func(x float64) float64 { return density(x) * float64(n) / float64(len(shown)) })
		c.Y.Max = min(c.Y.Max, 1.5*top) // a density may have a pole
		return c, err
	})
}

func labelsOf(values []float64) (labels []string) {
	for _, x := range values {
		labels = append(labels, report.Six(x))
	}
	return labels
}

// drawCounts adds how often each value came beside how often it should, for enough variates.
func drawCounts(d *report.Doc, sample []float64, distribution variate.Distribution) {
	if len(sample) < leastForHistogram {
		return
	}
	values := mainValues(distribution, slices.Min(sample), slices.Max(sample))
	if len(values) == 0 || len(values) > 3*mostBars {
		drawHistogram(d, sample, nil)
		return
	}
	d.Figure("A bar for the count of each value, and a line at its expected count.", func() (*chart.Chart, error) {
		observed, expected := make([]int, len(values)), make([]float64, len(values))
		for _, x := range sample {
			if j, found := slices.BinarySearch(values, x); found {
				observed[j]++
			}
		}
		for j, x := range values {
			expected[j] = distribution.Prob(x) * float64(len(sample))
		}
		return chart.ObservedExpected("value x", labelsOf(values), observed, expected)
	})
}

func drawDiscreteEnvelope(d *report.Doc, distribution variate.Distribution, e variate.Envelope) {
	values := mainValues(distribution)
	if len(values) > mostBars {
		return
	}
	d.Figure("The probability of each value beside the envelope.", func() (*chart.Chart, error) {
		p, top := chart.Series{Name: "p(x)"}, chart.Series{Name: "the envelope C·q(x)"}
		for _, x := range values {
			p.Y, top.Y = append(p.Y, distribution.Prob(x)), append(top.Y, e.C*e.Proposal.Prob(x))
		}
		return chart.Bars("The probabilities under the envelope", "value x", "probability", labelsOf(values), p, top)
	})
}

func drawAlias(d *report.Doc, values []float64, table law.Alias) {
	const mostColumns = 16
	if len(values) > mostColumns {
		return
	}
	d.Figure("The columns of the alias table, each with its own value below the cutoff and its alias above it.", func() (*chart.Chart, error) {
		return chart.AliasTable(labelsOf(values), table.Cutoff, table.Other)
	})
}

func (r *Run) drawCircle(d *report.Doc) {
	d.Figure("The point of each pair in the square, with the circle that holds the accepted ones.", func() (*chart.Chart, error) {
		inside, outside := chart.Series{Name: "accepted"}, chart.Series{Name: "rejected"}
		for _, a := range r.kept {
			kind := &inside
			if a.values == nil {
				kind = &outside
			}
			kind.X, kind.Y = append(kind.X, 2*a.u[0]-1), append(kind.Y, 2*a.u[1]-1)
		}
		return hitOrMiss("The pairs of the polar method", "V1", "V2", arc(1), inside, outside)
	})
}

// hitOrMiss draws points on both sides of a curve, in a square. Either series of points may be empty.
func hitOrMiss(title, xLabel, yLabel string, curve, hits, misses chart.Series) (*chart.Chart, error) {
	c := chart.New(title, xLabel, yLabel)
	c.Width, c.Height = 320, 330
	for _, points := range []chart.Series{hits, misses} {
		if len(points.Y) > 0 {
			if err := c.AddPoints(points); err != nil {
				return nil, err
			}
		}
	}
	return c, c.AddLine(curve)
}

// arc returns that share of the unit circle.
func arc(share float64) (circle chart.Series) {
	for i := range curveSteps + 1 {
		sin, cos := law.Turn(share * float64(i) / curveSteps)
		circle.X, circle.Y = append(circle.X, cos), append(circle.Y, sin)
	}
	return circle
}
