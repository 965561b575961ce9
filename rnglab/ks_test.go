package rnglab

import (
	"math"
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/prng"
)

func cdfWithMean2(x float64) float64 { return max(0, 1-math.Exp(-x/2)) }

// The tables are the handouts'; p-values and critical values are SciPy's.
func TestKSSolutions(t *testing.T) {
	for name, c := range map[string]struct {
		sample []float64
		alpha  float64
		says   []string
	}{
		"K1": {[]float64{0.44, 0.81, 0.14, 0.05, 0.93}, 0.05, []string{
			"0.05 0.14 0.44 0.81 0.93", "0.20 0.40 0.60 0.80 1.00", "0.15 0.26 0.16 – 0.07", "0.05 – 0.04 0.21 0.13",
			"2/5 - 0.14 = 0.26", "0.81 - 3/5 = 0.21", "max(0.26, 0.21) = 0.26", "= 0.56328", "table gives 0.565", "= 0.81235",
			"The sample is small", "uniformity is not rejected"}},
		"K2": {[]float64{0.54, 0.73, 0.98, 0.11, 0.68}, 0.05, []string{
			"0.09 – – 0.07 0.02", "0.11 0.34 0.28 0.13 0.18", "max(0.09, 0.34) = 0.34", "= 0.50726", "not rejected"}},
		"X1":   {courseData(t, "twenty"), 0.05, []string{"max(0.088, 0.138) = 0.138", "table gives 0.294", "= 0.7921", "not rejected"}},
		"ties": {courseData(t, "hundred"), 0.05, []string{"has 100 rows", "1.36/√N = 0.136", "= 0.51822", "has ties"}},
		"only the exact value rejects": {[]float64{0.564, 0.7, 0.8, 0.9, 0.95}, 0.05,
			[]string{"classic table, H₀ would not be rejected", "uniformity is rejected"}},
		"only the table rejects": {[]float64{0.565, 0.7, 0.8, 0.9}, 0.10,
			[]string{"= 0.56522", "classic table, H₀ would be rejected", "uniformity is not rejected"}},
		"at the critical value": {[]float64{0.975}, 0.05, []string{"D = 0.975 ≤ D_0.05 = 0.975", "not rejected"}},
		"too even":              {[]float64{0.1, 0.3, 0.5, 0.7, 0.9}, 0.05, []string{"closer than chance"}},
		"all zero":              {make([]float64, 1000), 0.05, []string{"D = 1 >", "< 10⁻³⁰⁰", "is rejected"}},
	} {
		t.Run(name, func(t *testing.T) { checkSays(t, Must(KS(c.sample, c.alpha)), c.says...) })
	}
}

func TestKSSolutionWithoutAClassicEntry(t *testing.T) {
	if s := Must(KS([]float64{0.2, 0.6}, 0.02)); s.Classic != 0 || strings.Contains(s.String(), "classic") {
		t.Errorf("the classic table has no column for 0.02:\n%s", s)
	}
}

func TestKSSolutionOfALargeSampleIsShort(t *testing.T) {
	s := Must(KS(prng.Sample(prng.NewMT19937(1), 200_000), 0.05))
	checkSays(t, s, "has 200,000 rows")
	if lines, pictures := strings.Count(s.String(), "\n"), len(Must(s.Charts())); lines > 70 || pictures != 3 {
		t.Errorf("%d lines and %d pictures; want a page, with the distance drawn too", lines, pictures)
	}
}

func TestKSSolutionAgainstACDF(t *testing.T) {
	// SciPy: kstest(x, "expon", args=(0, 2)).
	checkSays(t, Must(KSAgainst([]float64{0.3, 4.1, 1.2, 2.6, 0.8, 7.5}, cdfWithMean2, 0.05)),
		"0.3 0.8 1.2 2.6 4.1 7.5", "D = 0.22747", "= 0.85408", "given distribution is not rejected")
	for name, sample := range map[string][]float64{
		"one value": {3}, "constant": slices.Repeat([]float64{1}, 60), "impossible": {-1, -2}, "vast": {-1e300, 1, 1e300},
	} {
		t.Run(name, func(t *testing.T) { checkRenders(t, Must(KSAgainst(sample, cdfWithMean2, 0.05))) })
	}
}
