package prng

import "math/bits"

// pcg64 is O'Neill's PCG XSL RR 128/64: an LCG modulo 2^128, whose halves are
// folded and rotated. It is not the PCG of math/rand/v2, which mixes otherwise.
type pcg64 struct{ state, increment uint128 }

type uint128 struct{ high, low uint64 }

func (a uint128) plus(b uint128) uint128 {
	low, carry := bits.Add64(a.low, b.low, 0)
	return uint128{a.high + b.high + carry, low}
}

func (a uint128) times(b uint128) uint128 {
	high, low := bits.Mul64(a.low, b.low)
	return uint128{high + a.high*b.low + a.low*b.high, low}
}

// newPCG64 seeds the generator from up to four words, as NumPy does.
func newPCG64(seed []uint32) pcg64 {
	w := seedSequence(seed)
	g := pcg64{increment: uint128{w[2]<<1 | w[3]>>63, w[3]<<1 | 1}}
	g.state = g.increment.plus(uint128{w[0], w[1]})
	g.next()
	return g
}

func (g *pcg64) next() uint64 {
	g.state = g.state.times(uint128{0x2360ed051fc65da4, 0x4385df649fccf645}).plus(g.increment)
	return bits.RotateLeft64(g.state.high^g.state.low, -int(g.state.high>>58))
}

// seedSequence spreads up to four words over 256 bits, by O'Neill's hashing of
// seeds with a pool of four words, which NumPy calls SeedSequence.
func seedSequence(seed []uint32) (state [4]uint64) {
	hasher := func(constant, multiplier uint32) func(uint32) uint32 {
		return func(x uint32) uint32 {
			x ^= constant
			constant *= multiplier
			x *= constant
			return x ^ x>>16
		}
	}
	var pool [4]uint32
	copy(pool[:], seed)
	hash := hasher(0x43b0d7e5, 0x931e8875)
	for i := range pool {
		pool[i] = hash(pool[i])
	}
	for from := range pool {
		for to := range pool {
			if to != from {
				mixed := 0xca01f9dd*pool[to] - 0x4973f715*hash(pool[from])
				pool[to] = mixed ^ mixed>>16
			}
		}
	}
	hash = hasher(0x8b51f9dd, 0x58f38ded)
	for i := range 2 * len(state) {
		state[i/2] |= uint64(hash(pool[i%len(pool)])) << (i % 2 * 32)
	}
	return state
}
