package prng_test

import (
	"math/big"
	"slices"
	"testing"

	"simlab/rnglab/prng"
)

// The first three are textbook examples, and the others were worked by hand.
func TestMidProductAndTausworthe(t *testing.T) {
	for spec, want := range map[string][]uint64{
		"midproduct s1=5015 s2=5734":               {7560, 3490, 3844, 4155},
		"constant-multiplier a=6965 seed=9803":     {2778, 3487, 2869, 9825},
		"tausworthe r=3 q=5 bits=4":                {15, 8, 13, 13, 4, 2, 5, 9},
		"midproduct s1=12 s2=34 digits=2":          {40, 36, 44},
		"tausworthe r=1 q=3 bits=2 seed=001":       {0, 3, 2, 2},
		"tausworthe r=1 q=3 bits=2 seed=1":         {0, 3, 2, 2},
		"tausworthe r=1 q=3 bits=2 seed=100":       {2, 1, 3, 1},
		"tausworthe r=1 q=3 bits=2 seed=0b100":     {2, 1, 3, 1},
		"tausworthe r=63 q=64 bits=64 seed=2^63+1": {1<<63 + 1, 1<<63 + 2},
	} {
		if got := integers(parse(t, spec), len(want)); !slices.Equal(got, want) {
			t.Errorf("%s gives %v, want %v", spec, got, want)
		}
	}
}

func TestTauswortheJumpsAsItSteps(t *testing.T) {
	for _, spec := range []string{"tausworthe r=1 q=2 bits=3", "tausworthe r=3 q=5 bits=4", "tausworthe r=2 q=6 bits=7 seed=5", "tausworthe r=17 q=64 bits=64 seed=99"} {
		stepped := parse(t, spec)
		for n := range int64(70) {
			jumped := parse(t, spec)
			if skip(t, jumped, n); !prng.SameState(jumped, stepped) {
				t.Fatalf("%s: a jump of %d is not %[2]d steps", spec, n)
			}
			if err := prng.Skip(jumped, big.NewInt(-n)); err != nil || !prng.SameState(jumped, parse(t, spec)) {
				t.Fatalf("%s: a jump of %d cannot be undone: %v", spec, n, err)
			}
			stepped.Next()
		}
	}
}
