package prng

import "simlab/rnglab/internal/base/peek"

func init() {
	peek.Next = func(value any, n int) []float64 {
		g, _ := value.(Generator)
		twin, ok := Clone(g)
		if !ok {
			return nil
		}
		if left, finite := Remaining(twin); finite {
			n = min(n, left)
		}
		return Sample(twin, n)
	}
}
