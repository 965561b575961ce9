package variate

import (
	"simlab/rnglab/internal/base/law"
)

// A shortLoop turns uniform numbers into one variate each, the same that the
// recipe would make. It stops at the first number that needs the whole recipe,
// and returns how many it has done.
type shortLoop interface {
	run(dst, uniforms []float64) int
}

// quickPath returns a loop that is worth its set-up for n variates, or nil.
func quickPath(s *Sampler, n int) shortLoop {
	if loop, ok := s.recipe.(shortLoop); ok {
		return loop
	}
	if s.method != ByInverse || n < 1000 || !IsDiscrete(s.d) || s.d.Quantile(1-1e-6)-s.d.Quantile(1e-6) > float64(n/10) {
		return nil
	}
	values, _, err := Masses(s.d)
	if err != nil {
		return nil
	}
	return newGuide(s.d, values)
}

// A guide inverts a discrete distribution in about one comparison: start[j] is
// the first value whose cumulative probability reaches j/len(start).
type guide struct {
	values, levels []float64
	below          float64 // the probability of what comes before the values
	start          []int32
}

func newGuide(d Distribution, values []float64) *guide {
	size := 1024 // a power of two, so that u·size is exact
	for size < 4*len(values) {
		size *= 2
	}
	g := &guide{values: values, below: law.Below(d, values[0]), start: make([]int32, size)}
	for _, x := range values {
		g.levels = append(g.levels, d.CDF(x))
	}
	i := 0
	for j := range g.start {
		for i < len(values)-1 && g.levels[i] < float64(j)/float64(size) {
			i++
		}
		g.start[j] = int32(i)
	}
	return g
}

func (g *guide) run(dst, uniforms []float64) int {
	size, top := float64(len(g.start)), g.levels[len(g.levels)-1]
	for k, u := range uniforms {
		if !(u > g.below && u < top) {
			return k
		}
		i := g.start[int(u*size)]
		for g.levels[i] < u {
			i++
		}
		dst[k] = g.values[i]
	}
	return len(uniforms)
}
