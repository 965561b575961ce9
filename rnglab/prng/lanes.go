package prng

import (
	"math/bits"

	"simlab/rnglab/internal/base/modular"
)

const laneCount = 8

// lanes make an LCG fast. Lane j leaps j+1 steps at once, so that a block of
// numbers comes from one state, and none of them waits for the one before.
//
// A power of two needs only a mask. Any other m below 2^32 needs no division
// either: with a' = ceil(2^64·a/m) and c' likewise, (a'x + c') mod 2^64 is
// 2^64 times the fractional part of (ax + c)/m, too large by less than
// x+1 ≤ m < 2^64/m. So the upper word of its product with m is (ax + c) mod m.
// The lanes of such a modulus hold a' and c'.
type lanes [laneCount]struct{ a, c uint64 }

func isNarrow(m uint64) bool { return m < 1<<32 && !modular.IsPowerOfTwo(m) }

func newLanes(step modular.Affine) (l lanes) {
	a, c, m := step.A, step.C, step.M
	for j := range l {
		l[j].a, l[j].c = a, c
		if isNarrow(m) {
			l[j].a, l[j].c = scaleUp(a, m), scaleUp(c, m)
		}
		a, c = modular.Mul(step.A, a, m), step.Apply(c)
	}
	return l
}

// scaleUp returns ceil(2^64·a/m), for a < m.
func scaleUp(a, m uint64) uint64 {
	quotient, _ := bits.Div64(a, m-1, m)
	return quotient
}

// residue turns a fraction of 2^64 into the same fraction of m, rounded down.
func residue(fraction, m uint64) uint64 {
	hi, _ := bits.Mul64(fraction, m)
	return hi
}

func (g *LCG) fill(dst []float64) {
	blocks := dst[:len(dst)-len(dst)%laneCount]
	switch m := g.step.M; {
	case isNarrow(m):
		g.x = g.lanes.fillNarrow(blocks, g.x, m)
	case modular.IsPowerOfTwo(m) && m-1 < 1<<53:
		g.x = g.lanes.fillMasked(blocks, g.x, m)
	case modular.IsPowerOfTwo(m):
		g.x = g.lanes.fillRounded(blocks, g.x, m)
	default:
		g.x = g.lanes.fillWide(blocks, g.x, m)
	}
	fillPlain(g, dst[len(blocks):])
}

// fillNarrow fills whole blocks from the state x, and returns the new state.
func (l *lanes) fillNarrow(dst []float64, x, m uint64) uint64 {
	divisor := float64(m) // multiplying by 1/m would not always give the nearest float
	for ; len(dst) >= laneCount; dst = dst[laneCount:] {
		from := x
		for j := range l {
			x = residue(l[j].a*from+l[j].c, m)
			dst[j] = float64(int64(x)) / divisor
		}
	}
	return x
}

// fillMasked is fillNarrow for a power of two up to 2^53.
func (l *lanes) fillMasked(dst []float64, x, m uint64) uint64 {
	mask, scale := m-1, 1/float64(m)
	for ; len(dst) >= laneCount; dst = dst[laneCount:] {
		from := x
		for j := range l {
			x = (l[j].a*from + l[j].c) & mask
			dst[j] = float64(int64(x)) * scale
		}
	}
	return x
}

// fillRounded is fillNarrow for a power of two above 2^53.
func (l *lanes) fillRounded(dst []float64, x, m uint64) uint64 {
	mask, scale := m-1, modular.Ratio(1, m)
	for ; len(dst) >= laneCount; dst = dst[laneCount:] {
		from := x
		for j := range l {
			x = (l[j].a*from + l[j].c) & mask
			r := modular.Float(x) * scale
			if r == 1 {
				r = modular.BelowOne
			}
			dst[j] = r
		}
	}
	return x
}

// fillWide is fillNarrow for any other modulus. It divides, but the divisions overlap.
func (l *lanes) fillWide(dst []float64, x, m uint64) uint64 {
	for ; len(dst) >= laneCount; dst = dst[laneCount:] {
		from := x
		for j := range l {
			x = modular.MulAdd(l[j].a, from, l[j].c, m)
			dst[j] = modular.Ratio(x, m)
		}
	}
	return x
}

// integers is fillNarrow for the integers themselves.
func (l *lanes) integers(dst []uint64, x, m uint64) uint64 {
	for ; len(dst) >= laneCount; dst = dst[laneCount:] {
		from := x
		for j := range l {
			x = residue(l[j].a*from+l[j].c, m)
			dst[j] = x
		}
	}
	return x
}
