package stattest

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
)

// spaced returns the values first, first + step, ..., each as often as its count.
func spaced(first, step float64, counts ...int) []float64 {
	sample := repeated(counts...)
	for i, x := range sample {
		sample[i] = first + step*x
	}
	return sample
}

// The statistics are SciPy's, on the probabilities of the intervals.
func TestValuesRoundedToAnyStep(t *testing.T) {
	counts := []int{14, 34, 63, 78, 61, 37, 13}
	for name, c := range map[string]struct {
		first, step, mean float64
		kind              GridKind
	}{
		"tens":            {70, 10, 100, Rounded},
		"tens, cut":       {70, 10, 105, Cut},
		"tens, up":        {70, 10, 95, RoundedUp},
		"millions":        {7e6, 1e6, 1e7, Rounded},
		"class middles":   {-25, 10, 5, Rounded},
		"steps of 0.3":    {0.6, 0.3, 1.5, Rounded},
		"middles of ones": {0.5, 1, 3.5, Rounded},
	} {
		sample, cdf := spaced(c.first, c.step, counts...), distuv.Normal{Mu: c.mean, Sigma: 1.5 * c.step}.CDF
		r := must(ChiSquareAgainst(sample, cdf, 0, 0.05))
		wantClose(t, name+": χ²", r.Statistic, 0.6511601253779464, 1e-9)
		wantClose(t, name+": the middle class", r.Classes[3].Low, c.first+3*c.step, 1e-12)
		if r.Grid.Kind != c.kind || hasCaution(r.Result, "fit only if") != (c.kind != Rounded) {
			t.Errorf("%s: taken as %s, with the cautions %q", name, r.Grid.Kind, r.Cautions)
		}
		// D is the probability beyond the largest value.
		wantClose(t, name+": D", must(KSAgainst(sample, cdf, 0.05)).Corrected.Statistic, 0.009815328628645334, 1e-9)
	}
}

func TestAStrayValueLeavesTheStep(t *testing.T) {
	sample := slices.Concat(spaced(70, 10, 14, 34, 63, 78, 61, 37, 13), []float64{93, 101})
	if g := findRounding(sample); g.Stride != 10 || g.Offset != 0 || g.Strays != 2 {
		t.Errorf("the grid is %+v", *g)
	}
	if g := findRounding([]float64{2, 2, 4, 4, 8, 8, 3, 7, 11, 6}); g.Stride != 0 {
		t.Errorf("values that recur by chance gave the stride %d", g.Stride)
	}
}

func TestSignificantDigitsGetACaution(t *testing.T) {
	law, sample := distuv.Exponential{Rate: 1.0 / 30}, minstd(2000)
	for digits, want := range map[int]bool{2: true, 4: false} {
		var rounded []float64
		for _, u := range sample {
			rounded = append(rounded, must(strconv.ParseFloat(fmt.Sprintf("%.*g", digits, law.Quantile(u)), 64)))
		}
		if r := must(ChiSquareAgainst(rounded, law.CDF, 0, 0.05)); hasCaution(r.Result, "Many values are equal") != want {
			t.Errorf("%d digits have the cautions %q", digits, r.Cautions)
		}
	}
}
