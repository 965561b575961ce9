package chart

import "testing"

// R's p.adjust gives 0.09, 0.05, 0.09, 0.5 and 0.05.
func TestHolmLimit(t *testing.T) {
	p := []float64{0.04, 0.01, 0.03, 0.5, 0.012}
	for alpha, want := range map[float64]int{0.04: 0, 0.06: 2, 0.1: 4, 0.6: 5} {
		rejected := 0
		for _, x := range p {
			if x < holmLimit(p, alpha) {
				rejected++
			}
		}
		if rejected != want {
			t.Errorf("at %v, %d p-values are keyed as rejected, want %d", alpha, rejected, want)
		}
	}
}
