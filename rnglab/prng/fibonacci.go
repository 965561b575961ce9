package prng

import (
	"fmt"
	"math/big"
	"slices"

	"simlab/rnglab/internal/base/modular"
)

// FibonacciParams defines the lagged Fibonacci generator
//
//	X(k) = (X(k-P) Op X(k-Q)) mod M,   R(k) = X(k)/M.
//
// The plain Fibonacci generator has P = 1, Q = 2 and Op = [Add]. Seeds are the
// first max(P, Q) values, oldest first. If there are none they are made from
// Seed: the words of an [MT19937] with that seed, modulo M, the first replaced
// by 1 so that they cannot all be even or zero. Bits may stand in place of M,
// as in [LCGParams]; [XOR] needs a power of two.
type FibonacciParams struct {
	P, Q  int
	Op    Op
	M     uint64
	Seeds []uint64
	Seed  uint32
	Bits  int
}

// Modulus returns m, from whichever of M and Bits is set.
func (p FibonacciParams) Modulus() *big.Int { return LCGParams{M: p.M, Bits: p.Bits}.Modulus() }

// Fibonacci is a plain or lagged Fibonacci generator.
//
// Period: for m = 2^b and lags p < q that make x^q + x^p + 1 primitive modulo
// 2, such as 24 and 55, it is (2^q - 1)·2^(b-1) for a sum or difference and
// 2^q - 1 for XOR. The plain generator's is at most 6m.
//
// Seeds: q values. All zeros stick, and for m = 2^b at least one must be odd
// to reach the period above.
//
// Weaknesses: each value is tied to two earlier ones. A sum never lies
// strictly between its two terms, as one in three independent numbers would.
type Fibonacci struct {
	params FibonacciParams
	m      uint64
	past   history
}

// NewFibonacci returns the generator that p defines. The lags must differ,
// and be from 1 to 2000.
func NewFibonacci(p FibonacciParams) (*Fibonacci, error) {
	m, err := modulus(p.M, p.Bits)
	if err != nil {
		return nil, err
	}
	order := max(p.P, p.Q)
	switch {
	case p.Op.check() != nil:
		return nil, p.Op.check()
	case min(p.P, p.Q) < 1 || order > maxOrder || p.P == p.Q:
		return nil, fmt.Errorf("the lags are %d and %d, but they must differ and be from 1 to %d", p.P, p.Q, maxOrder)
	case p.Op == XOR && !modular.IsPowerOfTwo(m):
		return nil, fmt.Errorf("the modulus m is %d, but XOR needs a power of two", m)
	case len(p.Seeds) != 0 && len(p.Seeds) != order:
		return nil, fmt.Errorf("lags %d and %d need %d seeds, not %d", p.P, p.Q, order, len(p.Seeds))
	}
	if p.Seeds = slices.Clone(p.Seeds); len(p.Seeds) == 0 {
		p.Seeds = expandSeed(p.Seed, order, m)
	}
	return &Fibonacci{p, m, history{values: reduceAll(p.Seeds, m)}}, nil
}

func expandSeed(seed uint32, n int, m uint64) []uint64 {
	source := NewMT19937(seed)
	seeds := make([]uint64, n)
	for i := range seeds {
		seeds[i] = modular.Reduce(source.Uint64(), m)
	}
	seeds[0] = 1
	return seeds
}

// Params returns the parameters as they were given, with the first seeds.
func (g *Fibonacci) Params() FibonacciParams {
	p := g.params
	p.Seeds = slices.Clone(p.Seeds)
	return p
}

// State returns the latest max(p, q) integers, oldest first: the seeds from
// which the sequence goes on.
func (g *Fibonacci) State() []uint64 { return g.past.clone().values }

// Next returns the next integer X, from 0 to m-1.
func (g *Fibonacci) Next() uint64 {
	return g.past.push(g.params.Op.apply(g.past.back(g.params.P), g.past.back(g.params.Q), g.m))
}

// Float64 returns the float nearest the next X/m, kept below 1.
func (g *Fibonacci) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of several steps, as the package comment describes.
func (g *Fibonacci) Uint64() uint64 { return g.output().word(g) }

// Jump moves n steps at once, ahead or back. The error is always nil.
func (g *Fibonacci) Jump(n *big.Int) error {
	rule := modular.Recurrence{A: make([]uint64, len(g.past.values)), M: g.m}
	rule.A[g.params.P-1], rule.A[g.params.Q-1] = 1, 1
	switch g.params.Op {
	case Subtract:
		rule.A[g.params.Q-1] = g.m - 1
	case XOR:
		rule.M = 2
	case Add:
	}
	return g.past.jump(rule, n)
}

func (g *Fibonacci) output() output        { return residues(g.m) }
func (g *Fibonacci) unit(x uint64) float64 { return modular.Ratio(x, g.m) }
func (g *Fibonacci) clone() builtin        { return &Fibonacci{g.params, g.m, g.past.clone()} }
func (g *Fibonacci) remarks() []string     { return seedRemarks(g.params.Seeds, g.m) }

func (g *Fibonacci) same(other Generator) bool {
	h, ok := other.(*Fibonacci)
	return ok && g.past.equal(&h.past) &&
		g.m == h.m && g.params.P == h.params.P && g.params.Q == h.params.Q && g.params.Op == h.params.Op
}
