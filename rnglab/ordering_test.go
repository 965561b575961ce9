package rnglab

import (
	"math"
	"testing"

	"simlab/rnglab/prng"
)

// G2.
func TestOrdering(t *testing.T) {
	s := Must(Ordering(prng.Sample(generatorOf("fibonacci m=2^31-1 s1=123456789 s2=987654321"), 3002)))
	if s.Between != 0 || s.Expected != 1000 {
		t.Errorf("got %d between, where %v were expected", s.Between, s.Expected)
	}
	checkSays(t, s, "never lies between", "not independent")

	s = Must(Ordering(prng.Sample(generatorOf("mt19937"), 300_002)))
	if math.Abs(float64(s.Between)/300_000-1.0/3) > 0.002 {
		t.Errorf("MT19937 has %d between", s.Between)
	}
	// By hand, the triples are 132, 312, 123, 231, 321, 213 and 132, and two have ties.
	s = Must(Ordering([]float64{1, 9, 4, 5, 7, 3, 2, 8, 6, 6, 0}))
	if s.Counts != [6]int{1, 2, 1, 1, 1, 1} || s.Ties != 2 || s.Between != 3 {
		t.Errorf("got %+v", s)
	}
	checkRenders(t, Must(Ordering([]float64{0, 0, 0, 0})))
}
