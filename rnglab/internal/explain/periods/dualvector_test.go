package periods

import (
	"slices"
	"testing"

	"simlab/rnglab/prng"
)

// The remainder that a solution prints must be that of the generator's own
// integers, which for a folded lattice can alternate in sign.
func TestSpectralRemainderHolds(t *testing.T) {
	const m = 1 << 10
	alternates := false
	for a := uint64(3); a < 200; a += 2 {
		g, err := prng.NewLCG(prng.LCGParams{A: a, M: m, Seed: 1})
		if err != nil {
			t.Fatal(err)
		}
		w, err := NewLattice(g)
		if err != nil {
			t.Fatal(err)
		}
		h := w.Worst().Normal
		var seen []int64
		for x := int64(1); len(seen) < 8; x = x * int64(a) % m {
			sum, y := int64(0), x
			for _, k := range h {
				sum, y = sum+k.Int64()*y, y*int64(a)%m
			}
			seen = append(seen, (sum%m+m)%m)
		}
		low, high := slices.Min(seen), slices.Max(seen)
		want := bigOf(uint64(low)).String()
		if low != high {
			want, alternates = `\pm `+want, true
		}
		if got, _ := w.remainder(h); got != want || low != high && low+high != m {
			t.Errorf("a = %d: printed %s, and stepping gives %v", a, got, seen)
		}
	}
	if !alternates {
		t.Error("no case alternates")
	}
}
