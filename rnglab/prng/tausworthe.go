package prng

import (
	"fmt"
	"math/big"
	"math/bits"

	"simlab/rnglab/internal/base/modular"
)

// TauswortheParams defines a sequence of binary digits by
//
//	b(i) = b(i-R) XOR b(i-Q),   0 < R < Q ≤ 64,
//
// which is cut into words of Bits digits, from 1 to 64. Each word is an integer
// X, with its first digit the most significant, and the number is X/2^Bits.
//
// Seed holds the first Q digits, b(1) the most significant, as in 0b10011. They
// are part of the output. The Seed 0 stands for Q ones.
type TauswortheParams struct {
	R, Q, Bits int
	Seed       uint64
}

// Tausworthe is a feedback shift register generator (Tausworthe, 1965).
//
// Period: the binary digits have period 2^q - 1 if x^q + x^r + 1 is a primitive
// polynomial. The numbers have it too if their length shares no factor with it.
//
// Seeds: any q binary digits that are not all zeros.
//
// Weaknesses: each digit depends on only two earlier ones, which tests of long
// tuples detect.
type Tausworthe struct {
	params TauswortheParams
	ahead  uint64 // the next q digits, the first of them the most significant
}

// NewTausworthe returns the generator that p defines, standing before b(1).
func NewTausworthe(p TauswortheParams) (*Tausworthe, error) {
	switch {
	case p.R < 1 || p.R >= p.Q || p.Q > 64:
		return nil, fmt.Errorf("the lags are r = %d and q = %d, but they must have 0 < r < q ≤ 64", p.R, p.Q)
	case p.Bits < 1 || p.Bits > 64:
		return nil, fmt.Errorf("a number cannot have %d bits; it must have from 1 to 64", p.Bits)
	case bits.Len64(p.Seed) > p.Q:
		return nil, fmt.Errorf("the seed is %b in binary, which is more than the first q = %d bits", p.Seed, p.Q)
	case p.Seed == 0:
		p.Seed = 1<<p.Q - 1
	}
	return &Tausworthe{p, p.Seed}, nil
}

// Params returns the parameters, with the first seed.
func (g *Tausworthe) Params() TauswortheParams { return g.params }

// State returns the next q binary digits: the seed from which the sequence goes on.
func (g *Tausworthe) State() uint64 { return g.ahead }

// shifted drops the first of q digits, and appends the digit that follows them.
func (g *Tausworthe) shifted(digits uint64) uint64 {
	p := g.params
	return digits<<1&(1<<p.Q-1) | (digits>>(p.Q-1)^digits>>(p.R-1))&1
}

// Next returns the next word X, from 0 to 2^Bits - 1.
func (g *Tausworthe) Next() (x uint64) {
	for range g.params.Bits {
		x, g.ahead = x<<1|g.ahead>>(g.params.Q-1), g.shifted(g.ahead)
	}
	return x
}

// Float64 returns the float nearest the next X/2^Bits, kept below 1.
func (g *Tausworthe) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns the next 64 binary digits, and drops the rest of the last word.
func (g *Tausworthe) Uint64() (word uint64) {
	for size, left := g.params.Bits, 64; left > 0; left -= size {
		taken := min(size, left)
		word = word<<taken | g.Next()>>(size-taken)
	}
	return word
}

// Jump moves n numbers at once, ahead or back. The error is always nil.
func (g *Tausworthe) Jump(n *big.Int) error {
	// A shift x satisfies x^q = x^(q-r) + 1, so any power of it is a polynomial
	// of degree below q. Bit j of a word below is the coefficient of x^j.
	p := g.params
	timesX := func(a uint64) uint64 { return a<<1&(1<<p.Q-1) ^ a>>(p.Q-1)*(1<<(p.Q-p.R)|1) }
	apply := func(polynomial, to uint64, shift func(uint64) uint64) (sum uint64) {
		for ; polynomial != 0; polynomial, to = polynomial>>1, shift(to) {
			sum ^= polynomial & 1 * to
		}
		return sum
	}
	step, leap := uint64(0b10), uint64(1)
	if n.Sign() < 0 {
		step = 1<<(p.Q-1) | 1<<(p.Q-p.R-1)
	}
	digits := new(big.Int).Mul(n, big.NewInt(int64(p.Bits)))
	for i := range digits.Abs(digits).BitLen() {
		if digits.Bit(i) == 1 {
			leap = apply(leap, step, timesX)
		}
		step = apply(step, step, timesX)
	}
	g.ahead = apply(leap, g.ahead, g.shifted)
	return nil
}

func (g *Tausworthe) output() output {
	return output{high: 1<<g.params.Bits - 1, weakBits: g.params.Bits / 64}
}
func (g *Tausworthe) unit(x uint64) float64 { return modular.Ratio(x, 1<<g.params.Bits) }
func (g *Tausworthe) clone() builtin        { return new(*g) }
func (g *Tausworthe) remarks() []string     { return nil }

func (g *Tausworthe) same(other Generator) bool {
	h, ok := other.(*Tausworthe)
	return ok && g.ahead == h.ahead && g.params.R == h.params.R && g.params.Q == h.params.Q && g.params.Bits == h.params.Bits
}
