package stattest

import (
	"math"
	"slices"
	"testing"
)

// The expected values are NumPy's and SciPy's.

func TestVariance(t *testing.T) {
	r := must(Variance(courseData(t, "hundred"), 0.05))
	wantClose(t, "s²", r.Variance, 0.08110847474747473, 1e-12)
	wantClose(t, "χ²", r.Statistic, 96.356868, 1e-12)
	wantClose(t, "p", r.PValue, 0.8870558425157842, 1e-10)
	wantClose(t, "lower limit", r.Low, 0.061752, 1e-5)
	wantClose(t, "upper limit", r.High, 0.108099, 1e-5)
	wantClose(t, "corrected Z", r.Corrected.Statistic, -0.29479712295212707, 1e-10)
	if narrow := must(Variance(slices.Repeat([]float64{0.4, 0.6}, 20), 0.05)); r.Reject || !narrow.Reject {
		t.Errorf("the decisions are %v and %v", r.Reject, narrow.Reject)
	}
}

func TestRunLength(t *testing.T) {
	r := must(RunLength(minstd(5000), 0.05))
	if !slices.Equal(r.Observed, []int{856, 1013, 433, 150, 33, 9}) || r.DF != 6 || len(r.Cautions) > 0 {
		t.Errorf("the test is %+v", r)
	}
	wantClose(t, "R", r.Statistic, 9.386745739481311, 1e-9)
	if r := must(RunLength([]float64{1, 2, 2, 3, 4, 0, 1, 2, 3, 4, 5, 6}, 0.05)); !slices.Equal(r.Observed, []int{0, 1, 1, 0, 0, 1}) || r.Ties != 1 {
		t.Errorf("with a tie, the test is %+v", r)
	}
}

func TestOverlappingPairs(t *testing.T) {
	r := must(Serial(courseData(t, "hundred"), 2, 3, 0.05)).Overlapping()
	if !slices.Equal(r.Observed, []int{6, 8, 13, 11, 13, 10, 10, 12, 16}) || r.Tuples != 99 || r.DF != 8 {
		t.Errorf("the test is %+v", r)
	}
	wantClose(t, "χ²", r.Statistic, 6.363636363636365, 1e-12)
	wantClose(t, "Good's statistic", r.Corrected.Statistic, 4.484848484848486, 1e-12)
}

func TestPokerWithoutPooling(t *testing.T) {
	pooled := must(PokerCounts([]int{525, 419, 47, 9, 7}, 4, 0.05))
	r := pooled.WithoutPooling()
	wantClose(t, "χ²", r.Statistic, 71.77956158740668, 1e-12)
	if r.DF != 4 || pooled.DF != 3 || r.Corrected.Statistic != pooled.Statistic {
		t.Errorf("the test is %+v", r)
	}
}

func TestRunsAboutTheMedian(t *testing.T) {
	sample := courseData(t, "hundred")
	r := must(RunsAbout(sample, Median(sample), PlusOne, 0.05))
	if r.Cut != 0.55 || !r.Median || r.Above != 50 || r.Runs != 48 {
		t.Errorf("the test is %+v", r)
	}
	wantClose(t, "Z", r.Statistic, -0.603053454834441, 1e-12)
	// Without the two 5s, the signs are - + - + +: Z = (4 - 3.4)/√0.84.
	if r := must(RunsAbout([]float64{1, 5, 9, 2, 5, 8, 7}, 5, PlusOne, 0.05)); !hasCaution(r.Result, "leaves such values out gets Z = 0.6547") {
		t.Errorf("cautions are %q", r.Cautions)
	}
}

func TestAutocorrelationAsCorrelation(t *testing.T) {
	r := must(Autocorrelation(courseData(t, "thirty"), 3, 5, 0.05)).AsCorrelation().AsCorrelation()
	wantClose(t, "ρ", r.Rho, 12*-0.19452, 1e-12)
	wantClose(t, "Z", r.Rho/r.Sigma, r.Statistic, 1e-12)
}

func TestRecipesThatMissTheirLevel(t *testing.T) {
	corrected := func(run trial) trial {
		return func(x []float64) (Result, any, error) {
			r, whole, err := run(x)
			return r.sound(), whole, err
		}
	}
	for _, c := range []struct {
		name string
		n    int
		rate float64
	}{{"overlapping", 300, 0.077}, {"variance", 40, 0.003}} {
		run := taught[c.name]
		if asTaught, sound := rejectionRate(t, run, 4000, c.n), rejectionRate(t, corrected(run), 4000, c.n); math.Abs(asTaught-c.rate) > 3*math.Sqrt(c.rate/4000) || math.Abs(sound-0.05) > 0.012 {
			t.Errorf("%s rejects %v of good samples as taught, and %v when corrected", c.name, asTaught, sound)
		}
	}
}
