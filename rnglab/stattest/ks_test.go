package stattest

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

func mustKS(t testing.TB, sample []float64) *KSResult {
	t.Helper()
	r, err := KS(sample, 0.05)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// Expected values are from SciPy's kstest, and the table by hand.
func TestKSExamples(t *testing.T) {
	for id, c := range map[string]struct {
		sample                   []float64
		plus, minus, p, critical float64
	}{
		"K1": {[]float64{0.44, 0.81, 0.14, 0.05, 0.93}, 0.26, 0.21, 0.81234688, 0.5632752},
		"K2": {[]float64{0.54, 0.73, 0.98, 0.11, 0.68}, 0.09, 0.34, 0.507260416, 0.5632752},
		"X1": {courseData(t, "twenty"), 0.088, 0.138, 0.792101123519727, 0.2940753},
	} {
		r := mustKS(t, c.sample)
		if r.DPlus != c.plus || r.DMinus != c.minus || r.Statistic != max(c.plus, c.minus) || r.Reject {
			t.Errorf("%s: D+ = %v, D- = %v, D = %v, reject = %v", id, r.DPlus, r.DMinus, r.Statistic, r.Reject)
		}
		wantClose(t, id+" p-value", r.PValue, c.p, 1e-12)
		wantClose(t, id+" critical value", r.Critical, c.critical, 1e-6)
		if !hasCaution(r.Result, "sample is small") || hasCaution(r.Result, "ties") {
			t.Errorf("%s: cautions are %q", id, r.Cautions)
		}
	}
	want := []KSRow{
		{1, 0.05, 0.05, 0.15, 0.05}, {2, 0.14, 0.14, 0.26, -0.06}, {3, 0.44, 0.44, 0.16, 0.04},
		{4, 0.81, 0.81, -0.01, 0.21}, {5, 0.93, 0.93, 0.07, 0.13},
	}
	if got := mustKS(t, []float64{0.44, 0.81, 0.14, 0.05, 0.93}).Rows; !slices.Equal(got, want) {
		t.Errorf("K1's rows are %v, want %v", got, want)
	}
}

func TestKSDecidingRowIsTheFirstOfEqualGaps(t *testing.T) {
	// Every gap is 0.1, though in floats they differ in the last digits.
	r := mustKS(t, []float64{0.1, 0.3, 0.5, 0.7, 0.9})
	if r.PlusRow.I != 1 || r.MinusRow.I != 1 || r.Statistic != 0.1 || r.PValue != 1 {
		t.Errorf("rows %d and %d, D = %v, p = %v", r.PlusRow.I, r.MinusRow.I, r.Statistic, r.PValue)
	}
}

func TestKSDoesNotRejectAtTheCriticalValue(t *testing.T) {
	if at, past := mustKS(t, []float64{0.975}), mustKS(t, []float64{0.976}); at.Reject || !past.Reject {
		t.Errorf("reject = %v at the critical value and %v past it", at.Reject, past.Reject)
	}
}

func TestKSAgainst(t *testing.T) {
	exponential := func(x float64) float64 { return -math.Expm1(-x / 2) }
	r, err := KSAgainst([]float64{0.3, 4.1, 1.2, 2.6, 0.8, 7.5}, exponential, 0.05)
	if err != nil {
		t.Fatal(err)
	}
	// SciPy: kstest(x, "expon", args=(0, 2)).
	wantClose(t, "D", r.Statistic, 0.22746820696598746, 1e-12)
	wantClose(t, "p-value", r.PValue, 0.854083959017305, 1e-10)
	if r.MinusRow.Value != 2.6 {
		t.Errorf("D- is at %v, want 2.6", r.MinusRow.Value)
	}
}

func randomSample(n int) []float64 {
	random := rand.New(rand.NewPCG(1, uint64(n)))
	sample := make([]float64, n)
	for i := range sample {
		sample[i] = random.Float64()
	}
	return sample
}

// awkwardShapes turn value i of n, which is the uniform u, into samples that
// strain the bucket method.
var awkwardShapes = map[string]func(i, n int, u float64) float64{
	"uniform":     func(_, _ int, u float64) float64 { return u },
	"skewed":      func(_, _ int, u float64) float64 { return u * u },
	"constant":    func(int, int, float64) float64 { return 0.3 },
	"zeros":       func(int, int, float64) float64 { return 0 },
	"ones":        func(int, int, float64) float64 { return 1 },
	"two digits":  func(_, _ int, u float64) float64 { return math.Round(u*100) / 100 },
	"one bucket":  func(_, _ int, u float64) float64 { return 0.5 + u/1e6 },
	"tiny":        func(_, _ int, u float64) float64 { return u * 1e-300 },
	"full period": func(i, n int, _ float64) float64 { return edge(i*7919%n, n) },
	"jittered":    func(i, n int, u float64) float64 { return (float64(n-1-i) + u) / float64(n) },
}

func shapedSample(n int, shape func(i, n int, u float64) float64) []float64 {
	sample := randomSample(n)
	for i, u := range sample {
		sample[i] = shape(i, n, u)
	}
	return sample
}

func TestKSFastPathMatchesSorting(t *testing.T) {
	check := func(name string, n int) {
		sample := shapedSample(n, awkwardShapes[name])
		before, sorted := slices.Clone(sample), sortedCopy(sample)
		fast, plain := mustKS(t, sample), scanSorted(sorted, sorted).result(0.05)
		if !slices.Equal(sample, before) {
			t.Errorf("%s: the sample was changed", name)
		}
		if ties := countTies(sorted); (fast.Corrected != nil || hasCaution(fast.Result, "ties")) != (ties > n/100) {
			t.Errorf("%s, n = %d: with %d ties the cautions are %q", name, n, ties, fast.Cautions)
		}
		fast.Curve, fast.Cautions, fast.Corrected, fast.Grid = plain.Curve, plain.Cautions, nil, nil
		if !reflect.DeepEqual(fast, plain) {
			t.Errorf("%s, n = %d:\n      fast %v %v\nby sorting %v %v", name, n, fast.Result, fast.Rows, plain.Result, plain.Rows)
		}
	}
	for name := range awkwardShapes {
		for _, n := range []int{ksSortLimit + 1, 2*ksBuckets - 1, 2 * ksBuckets} {
			check(name, n)
		}
	}
	check("jittered", ksMaxCells+5) // several batches of cells
}

func TestKSSeesALongCycleAsTies(t *testing.T) {
	if r := mustKS(t, slices.Repeat(randomSample(200_000), 2)); !hasCaution(r.Result, "ties") {
		t.Errorf("cautions are %q", r.Cautions)
	}
}

func TestKSKeepsLittleOfALargeSample(t *testing.T) {
	if r := mustKS(t, randomSample(500_000)); len(r.Rows) > 12 || len(r.Curve) > 2*ksCurveSteps {
		t.Errorf("%d rows and %d points", len(r.Rows), len(r.Curve))
	}
}

func BenchmarkKS(b *testing.B) {
	for _, name := range []string{"uniform", "constant", "two digits", "full period"} {
		sample := shapedSample(10_000_000, awkwardShapes[name])
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustKS(b, sample)
			}
		})
	}
}
