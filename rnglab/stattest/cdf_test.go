package stattest

import (
	"math"
	"slices"
	"testing"
)

func exponentialWithMean2(x float64) float64 { return max(0, -math.Expm1(-x/2)) }

// testsAgainst runs each test that takes a distribution function.
var testsAgainst = map[string]func(sample []float64, cdf func(float64) float64) (Result, any, error){
	"KS": func(sample []float64, cdf func(float64) float64) (Result, any, error) {
		return outcome(KSAgainst(sample, cdf, 0.05))
	},
	"chi-square": func(sample []float64, cdf func(float64) float64) (Result, any, error) {
		return outcome(ChiSquareAgainst(sample, cdf, 5, 0.05))
	},
}

// SciPy: kstest(x, "expon", args=(0, 2)), and chisquare of a histogram whose edges are expon.ppf.
func TestAgainstAnExponential(t *testing.T) {
	sample := courseData(t, "hundred")
	for i := range sample {
		sample[i] *= 5
	}
	before := slices.Clone(sample)
	ks := must(KSAgainst(sample, exponentialWithMean2, 0.05))
	wantClose(t, "D", ks.Statistic, 0.3134685809250071, 1e-14)
	wantClose(t, "its p-value", ks.PValue, 3.1319627242666143e-09, 1e-8)

	chi := must(ChiSquareAgainst(sample, exponentialWithMean2, 5, 0.05, Estimated(1)))
	wantClose(t, "χ²'s p-value", chi.PValue, 1.5091823835869955e-09, 1e-12)
	if !slices.Equal(chi.Observed, []int{7, 9, 13, 30, 41}) || chi.Statistic != 44 || !chi.Reject || !ks.Reject {
		t.Errorf("got %+v and %+v", chi, ks.Result)
	}
	if !slices.Equal(sample, before) {
		t.Error("the sample was changed")
	}
}

func TestAgainstRefusesWhatIsNoCDF(t *testing.T) {
	large := randomSample(10 * cdfProbes)
	large[1] = 7 // not among the probes
	identity := func(x float64) float64 { return x }
	for name, test := range testsAgainst {
		for _, c := range []struct {
			sample []float64
			cdf    func(float64) float64
			says   string
		}{
			{[]float64{1}, nil, "the CDF is nil"},
			{nil, identity, "no values"},
			{[]float64{0.5, math.Inf(1)}, identity, "value 2 is +Inf"},
			{[]float64{0.5, -2}, identity, "the CDF gives -2 at -2"},
			{[]float64{-1}, math.Sqrt, "the CDF gives NaN at -1"},
			{large, identity, "the CDF gives 7 at 7"},
			{large, func(x float64) float64 { return math.Exp(-x) }, "is this a density?"},
		} {
			t.Run(name+"/"+c.says, func(t *testing.T) {
				_, _, err := test(c.sample, c.cdf)
				wantError(t, err, c.says)
			})
		}
	}
}

func TestAgainstPointsOutImpossibleValues(t *testing.T) {
	for name, test := range testsAgainst {
		inside, _, _ := test([]float64{1, 2, 3}, exponentialWithMean2)
		outside, _, _ := test([]float64{1, 2, -3}, exponentialWithMean2)
		if hasCaution(inside, "0 or 1") || !hasCaution(outside, "For 1 of the 3 values") {
			t.Errorf("%s: cautions are %q and %q", name, inside.Cautions, outside.Cautions)
		}
	}
}
