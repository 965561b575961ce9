package stattest_test

import (
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
)

// Banks et al. ask for more than 20 values on one side; the caution also asks for 10 on the other.
func TestWhereTheRunsCautionBegins(t *testing.T) {
	for _, c := range []struct {
		above, below int
		cautioned    bool
	}{{40, 9, true}, {9, 40, true}, {40, 10, false}, {20, 20, true}, {21, 10, false}} {
		sample := slices.Concat(slices.Repeat([]float64{0.75}, c.above), slices.Repeat([]float64{0.25}, c.below))
		r, err := stattest.RunsAboveBelow(sample, stattest.PlusOne, 0.05)
		if err != nil {
			t.Fatal(err)
		}
		if strings.Contains(strings.Join(r.Cautions, " "), "normal") != c.cautioned {
			t.Errorf("with %d above and %d below, the cautions are %q", c.above, c.below, r.Cautions)
		}
	}
}

// With start 1 and lag 1, N values give M = N - 2.
func TestWhereTheAutocorrelationCautionEnds(t *testing.T) {
	for m, cautioned := range map[int]bool{49: true, 50: false} {
		r, err := stattest.Autocorrelation(prng.Sample(prng.NewMT19937(1), m+2), 1, 1, 0.05)
		if err != nil {
			t.Fatal(err)
		}
		if r.M != m || (len(r.Cautions) > 0) != cautioned {
			t.Errorf("M is %d, want %d, and the cautions are %q", r.M, m, r.Cautions)
		}
	}
}

func TestTheSerialTestTakesEightDimensionsAndNoMore(t *testing.T) {
	sample := prng.Sample(prng.NewMT19937(1), 800)
	if r, err := stattest.Serial(sample, 8, 2, 0.05); err != nil || len(r.Observed) != 256 || r.Tuples != 100 {
		t.Errorf("in 8 dimensions: %+v, error %v", r, err)
	}
	if _, err := stattest.Serial(sample, 9, 2, 0.05); err == nil {
		t.Error("9 dimensions are accepted")
	}
}
