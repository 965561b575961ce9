// Package samples counts and summarises a student's own values, and explains how.
package samples

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/bins"
	"simlab/rnglab/internal/report"
)

// A Tally is how often each value occurs.
type Tally struct {
	N      int
	Values []float64
	Counts []int
	// unlisted says that whole numbers which do not occur are missing from Values.
	unlisted bool
	named    bool // the user named the possible values
}

// Count tallies finite values. If any are named as possible, all must be among those.
func Count(values, possible []float64) (*Tally, error) {
	const mostValues, mostFilled, alwaysFilled = 10_000, 1000, 20
	t := &Tally{N: len(values), named: len(possible) > 0}
	counts := map[float64]int{}
	for _, x := range possible {
		if x-x != 0 {
			return nil, fmt.Errorf("a possible value is %v; each must be a finite number", x)
		}
		counts[x] = 0
	}
	for i, x := range values {
		switch _, known := counts[x]; {
		case !known && t.named:
			return nil, fmt.Errorf("value %d is %v, which is not among the possible values that were named", i+1, x)
		case !known && len(counts) >= mostValues:
			return nil, fmt.Errorf("there are more than %d different values, which is too many to tally; rnglab.Histogram counts them in classes", mostValues)
		case math.Abs(x) >= 1<<53:
			return nil, fmt.Errorf("value %d is %g; from 2^53 on, neighbouring whole numbers cannot be told apart", i+1, x)
		}
		counts[x+0]++ // adding 0 turns -0 into 0
	}
	if low, high := slices.Min(values), slices.Max(values); !t.named && bins.AreWhole(values) {
		span := high - low + 1
		t.unlisted = span > max(alwaysFilled, min(mostFilled, float64(t.N))) && span > float64(len(counts))
		for x := low; x <= high && !t.unlisted; x++ {
			counts[x] += 0
		}
	}
	t.Values = slices.Sorted(maps.Keys(counts))
	for _, x := range t.Values {
		t.Counts = append(t.Counts, counts[x])
	}
	return t, nil
}

// Explain implements [report.Explainer].
func (t *Tally) Explain(d *report.Doc) {
	const mostRows = 40
	k, n := len(t.Values), float64(t.N)
	d.Title("Tally")
	d.Text("The count of a value says how often it occurs. Its relative frequency is its count divided by the number of values, $N = %s$.", report.TeXInt(t.N))
	heights, sums := make([]float64, k), make([]int, k)
	for i, count := range t.Counts {
		heights[i], sums[i] = float64(count), sums[max(i-1, 0)]+count
	}
	d.Table(report.Table{
		Header: []string{"Value", "Count", "Relative frequency", "Cumulative"},
		Rows: report.Rows(k, mostRows, func(i int) []string {
			return []string{report.Exact(t.Values[i]), report.Int(t.Counts[i]), report.Fixed(heights[i]/n, 4), report.Fixed(float64(sums[i])/n, 4)}
		}),
		Footer: []string{"Total", report.Int(t.N), "1.0000", ""},
	})
	d.Figure("A bar for each value, as high as its count.", func() (*chart.Chart, error) {
		return chart.Counts("How often each value occurs", "value", t.Values, heights)
	})
	switch {
	case t.named:
	case t.unlisted:
		d.Caution("The values are far apart, so whole numbers that do not occur are not listed. A test of these counts must include every possible value, with the count 0 too. " +
			"Name the possible values after the sample, as in `Tally(rolls, 1, 2, 3, 4, 5, 6)`.")
	case 2*k > t.N && k > 20 && !bins.AreWhole(t.Values):
		d.Remark("Most values occur only once. `rnglab.Histogram` counts such values in classes.")
	case slices.Min(t.Counts) < 5 && k > 1:
		d.Remark("The table runs from the least value that occurs to the greatest. If other values are possible, a test must count them too. " +
			"Name them all after the sample, as in `Tally(rolls, 1, 2, 3, 4, 5, 6)`.")
	}
}

// Classes counts finite values into classes that suit them.
func Classes(values []float64) (edges, counts []float64, err error) {
	if edges, err = bins.Edges(values, 0); err != nil {
		return nil, nil, err
	}
	return edges, bins.Count(values, edges), nil
}
