package prng

import (
	"math/big"

	"simlab/rnglab/internal/base/modular"
)

// QuadraticParams defines the quadratic congruential generator
//
//	X(k) = (A·X(k-1)² + B·X(k-1) + C) mod M,   R(k) = X(k)/M,   X(0) = Seed.
//
// Bits may stand in place of M, as in [LCGParams].
type QuadraticParams struct {
	A, B, C, M, Seed uint64
	Bits             int
}

// Modulus returns m, from whichever of M and Bits is set.
func (p QuadraticParams) Modulus() *big.Int { return LCGParams{M: p.M, Bits: p.Bits}.Modulus() }

// Quadratic is a quadratic congruential generator.
//
// Period: at most m. For a power of two from 4 up it is m exactly when a is
// even, c is odd and b = a+1 (mod 4).
//
// Seeds: any. With c = 0 the seed 0 sticks.
//
// Weaknesses: careless parameters fall into a cycle of about √m values, and
// when m is a power of two the lowest j bits repeat within 2^j steps.
type Quadratic struct {
	params QuadraticParams
	rule   quadraticRule
	x      uint64
}

type quadraticRule struct{ a, b, c, m uint64 }

func (r quadraticRule) apply(x uint64) uint64 {
	return modular.MulAdd(modular.MulAdd(r.a, x, r.b, r.m), x, r.c, r.m)
}

// NewQuadratic returns the generator that p defines.
func NewQuadratic(p QuadraticParams) (*Quadratic, error) {
	m, err := modulus(p.M, p.Bits)
	if err != nil {
		return nil, err
	}
	rule := quadraticRule{modular.Reduce(p.A, m), modular.Reduce(p.B, m), modular.Reduce(p.C, m), m}
	return &Quadratic{p, rule, modular.Reduce(p.Seed, m)}, nil
}

// Params returns the parameters as they were given, the first seed included.
func (g *Quadratic) Params() QuadraticParams { return g.params }

// State returns the latest integer: the seed from which the sequence goes on.
func (g *Quadratic) State() uint64 { return g.x }

// Next returns the next integer X, from 0 to m-1.
func (g *Quadratic) Next() uint64 {
	g.x = g.rule.apply(g.x)
	return g.x
}

// Float64 returns the float nearest the next X/m, kept below 1.
func (g *Quadratic) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of several steps, as the package comment describes.
func (g *Quadratic) Uint64() uint64 { return g.output().word(g) }

func (g *Quadratic) output() output        { return residues(g.rule.m) }
func (g *Quadratic) unit(x uint64) float64 { return modular.Ratio(x, g.rule.m) }
func (g *Quadratic) clone() builtin        { return new(*g) }

func (g *Quadratic) same(other Generator) bool {
	h, ok := other.(*Quadratic)
	return ok && g.x == h.x && g.rule == h.rule
}

func (g *Quadratic) remarks() []string {
	p, m := g.params, g.rule.m
	remarks := remarkIfReduced(nil, "seed", p.Seed, m)
	remarks = remarkIfReduced(remarks, "coefficient a =", p.A, m)
	remarks = remarkIfReduced(remarks, "coefficient b =", p.B, m)
	remarks = remarkIfReduced(remarks, "increment c =", p.C, m)
	seed := modular.Reduce(p.Seed, m)
	return remarkIfStuck(remarks, seed, g.rule.apply(seed))
}
