package rnglab

import (
	"math"
	"slices"
	"testing"

	"simlab/rnglab/chart"
)

func TestTally(t *testing.T) {
	rolls := []int{3, 1, 3, 5, 3, 1, 4, 5}
	s := Must(Tally(rolls))
	if !slices.Equal(s.Values, []float64{1, 2, 3, 4, 5}) || !slices.Equal(s.Counts, []int{2, 0, 3, 1, 2}) {
		t.Errorf("got %v with the counts %v", s.Values, s.Counts)
	}
	checkSays(t, s, "N = 8", "3 3 0.3750 0.6250", "If other values are possible")

	// By hand: E = 8/6, and the squared counts add up to 18, so χ² = 18/E − 8.
	all := Must(Tally(rolls, 1, 2, 3, 4, 5, 6))
	checkNear(t, "χ²", Must(ChiSquareCounts(all.Counts, 0.05)).Statistic, 5.5, 1e-12)

	t.Run("far apart", func(t *testing.T) { checkSays(t, Must(Tally([]uint64{5, 5, 1e6})), "5 2 0.6667", "not listed") })
	t.Run("fractions", func(t *testing.T) { checkSays(t, Must(Tally([]float64{0.25, 0.5, 0.25})), "0.25 2 0.6667") })
	checkRefuses(t, errorOf(Tally(rolls, 1, 2, 3, 4)), "value 4 is 5")
	checkRefuses(t, errorOf(Tally([]int{})), "no values")
	checkRefuses(t, errorOf(Tally([]uint64{1 << 53, 1<<53 + 1})), "cannot be told apart")
	checkRefuses(t, errorOf(Tally(mersenneSample(1, 20_000))), "rnglab.Histogram")
}

// From NumPy's mean, var with ddof=1, and quantile.
func TestSummaryOfASample(t *testing.T) {
	for _, c := range []struct{ values, want []float64 }{
		{[]float64{0.44, 0.81, 0.14, 0.05, 0.93}, []float64{0.474, 0.15333, 0.14, 0.44, 0.81}},
		{[]float64{1e9 + 4, 1e9 + 7, 1e9 + 13, 1e9 + 16}, []float64{1000000010, 30, 1000000006.25, 1000000010, 1000000013.75}},
	} {
		given := slices.Clone(c.values)
		s := Must(Summary(given))
		for i, got := range []float64{s.Mean, s.Variance, s.Q1, s.Median, s.Q3} {
			checkNear(t, "a figure", got, c.want[i], 1e-14)
		}
		if !slices.Equal(given, c.values) {
			t.Errorf("the sample was reordered to %v", given)
		}
	}
	checkSays(t, Must(Summary([]int{41, 7, 15, 36, 39, 40})), "29.6667", "218.267", "0.25 2.25 15 36 20.25", "Excel", "= 15 and", "= 40.")
	t.Run("constant", func(t *testing.T) { checkSays(t, Must(Summary([]float64{0.1, 0.1, 0.1})), "Variance s² 0 ") })
	checkRefuses(t, errorOf(Summary([]int{1})), "at least 2")
	checkRefuses(t, errorOf(Summary([]float64{1, math.NaN()})), "value 2 is NaN")
}

func TestChartsInOneCall(t *testing.T) {
	n, share := []int{10, 20, 40}, []float64{0.3, 0.6, 0.5}
	for want, c := range map[[3]float64]*chart.Chart{
		{0.5, 6.5, 2.1}: Must(Histogram([]int{1, 6, 6})),
		{6, 44, 0.63}:   Must(Bars(n, share)),
		{10, 40, 7.35}:  Must(Bars(n, []int{7, 2})),
		{10, 40, 0.6}:   Must(Scatter(n, share, "Title", "n")),
		{0.3, 0.6, 40}:  Must(Line(share, n)),
	} {
		for i, got := range []float64{c.X.Min, c.X.Max, c.Y.Max} {
			checkNear(t, "an end of an axis", got, want[i], 1e-12)
		}
		Must(c.PNG())
	}
	if c := Must(Line(n, share, "Title", "n")); c.Title.Text != "Title" || c.X.Label.Text != "n" || c.Y.Label.Text != "y" {
		t.Errorf("the labels are %q, %q and %q", c.Title.Text, c.X.Label.Text, c.Y.Label.Text)
	}
	checkRefuses(t, errorOf(Scatter(n, share[:2])), "X has 3 values where Y has 2")
	checkRefuses(t, errorOf(Line([]int(nil), share)), "X has 0 values")
	checkRefuses(t, errorOf(Histogram(n, "a", "b", "c", "d")), "at most three")
}
