package prng

import (
	"fmt"
	"math/big"
	"slices"

	"simlab/rnglab/internal/base/modular"
)

// Combined is L'Ecuyer's combination of k LCGs (1988). Each component takes a
// step, and with m1 the modulus of the first,
//
//	X = (X1 - X2 + X3 - ...) mod (m1-1)
//	R = X/m1, or (m1-1)/m1 if X = 0.
//
// Period: the least common multiple of the components' periods, which for odd
// prime moduli and c = 0 is at most (m1-1)(m2-1)...(mk-1)/2^(k-1).
//
// Seeds: from 1 to mj-1 for component j. With 0 a multiplicative component
// sticks and adds nothing.
//
// Weaknesses: it is close to one LCG whose modulus is the product of the
// moduli, and has that generator's lattice.
type Combined struct {
	parts []LCG
	size  uint64 // m1-1
}

// NewCombined returns the combination of two or more components. The first
// modulus must be at least 3, and should be the largest.
func NewCombined(components ...LCGParams) (*Combined, error) {
	if len(components) < 2 {
		return nil, fmt.Errorf("a combined generator needs at least 2 components, not %d", len(components))
	}
	g := new(Combined)
	for j, p := range components {
		part, err := NewLCG(p)
		if err != nil {
			return nil, fmt.Errorf("component %d: %w", j+1, err)
		}
		g.parts = append(g.parts, *part)
	}
	if g.size = g.parts[0].step.M - 1; g.size < 2 {
		return nil, fmt.Errorf("the first modulus is %d, but combining modulo m1-1 needs at least 3", g.size+1)
	}
	return g, nil
}

// LEcuyer88 returns the two components that L'Ecuyer proposed for 32-bit
// computers, with seeds s1 and s2. Their combination has period about 2.3·10^18.
func LEcuyer88(s1, s2 uint64) []LCGParams {
	return []LCGParams{{A: 40014, M: 2147483563, Seed: s1}, {A: 40692, M: 2147483399, Seed: s2}}
}

// Components returns the components as they were given, the first seeds included.
func (g *Combined) Components() []LCGParams {
	components := make([]LCGParams, len(g.parts))
	for j := range g.parts {
		components[j] = g.parts[j].params
	}
	return components
}

// State returns the latest integer of each component: the seeds from which
// the sequence goes on.
func (g *Combined) State() []uint64 {
	state := make([]uint64, len(g.parts))
	for j := range g.parts {
		state[j] = g.parts[j].x
	}
	return state
}

// Next returns the next integer X, from 0 to m1-2.
func (g *Combined) Next() uint64 {
	var sum uint64
	for j := range g.parts {
		x := g.parts[j].Next()
		if x >= g.size {
			x %= g.size
		}
		if j%2 == 0 {
			sum = modular.Add(sum, x, g.size)
		} else {
			sum = modular.Sub(sum, x, g.size)
		}
	}
	return sum
}

// Float64 returns the next number R, which is never 0.
func (g *Combined) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of several steps, as the package comment describes.
func (g *Combined) Uint64() uint64 { return g.output().word(g) }

// Jump moves n steps at once. It can go back if every component can.
func (g *Combined) Jump(n *big.Int) error {
	parts := slices.Clone(g.parts)
	for j := range parts {
		if err := parts[j].Jump(n); err != nil {
			return fmt.Errorf("component %d: %w", j+1, err)
		}
	}
	g.parts = parts
	return nil
}

// fill takes a block of integers from each component's lanes, where every
// component has them and none has a larger modulus than the first.
func (g *Combined) fill(dst []float64) {
	const block = 16 * laneCount
	for j := range g.parts {
		if m := g.parts[j].step.M; !isNarrow(m) || m > g.size+1 {
			fillPlain(g, dst)
			return
		}
	}
	size, divisor := int64(g.size), float64(g.size+1)
	for ; len(dst) >= block; dst = dst[block:] {
		var sums [block]int64 // each less one, modulo size, so that X = 0 comes out as size
		var xs [block]uint64
		for i := range sums {
			sums[i] = size - 1
		}
		for j := range g.parts {
			part := &g.parts[j]
			part.x = part.lanes.integers(xs[:], part.x, part.step.M)
			sign, offset := int64(1), -size
			if j%2 == 1 {
				sign, offset = -1, 0
			}
			for i := range xs {
				sum := sums[i] + sign*int64(xs[i]) + offset
				sums[i] = sum + size&(sum>>63)
			}
		}
		for i := range sums {
			dst[i] = float64(sums[i]+1) / divisor
		}
	}
	fillPlain(g, dst)
}

func (g *Combined) output() output { return residues(g.size) }
func (g *Combined) clone() builtin { return &Combined{slices.Clone(g.parts), g.size} }

func (g *Combined) unit(x uint64) float64 {
	if x == 0 {
		x = g.size
	}
	return g.parts[0].unit(x)
}

func (g *Combined) same(other Generator) bool {
	h, ok := other.(*Combined)
	return ok && slices.EqualFunc(g.parts, h.parts, func(a, b LCG) bool { return a.x == b.x && a.step == b.step })
}

func (g *Combined) remarks() []string {
	var remarks []string
	for j := range g.parts {
		for _, remark := range g.parts[j].remarks() {
			remarks = append(remarks, fmt.Sprintf("Component %d: %s", j+1, remark))
		}
	}
	return remarks
}
