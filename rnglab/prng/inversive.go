package prng

import (
	"fmt"
	"math/big"

	"simlab/rnglab/internal/base/modular"
)

// InversiveParams defines the explicit inversive generator
//
//	X(k) = (A·k + C)^(M-2) mod M,   R(k) = X(k)/M,   k = Seed+1, Seed+2, ...
//
// M is an odd prime, so that X(k) is the inverse of A·k + C, or 0 if that is 0.
type InversiveParams struct{ A, C, M, Seed uint64 }

// Inversive is Eichenauer-Herrmann's explicit inversive generator (1993).
//
// Period: m, unless a is a multiple of m.
//
// Seeds: any. The seed is only the index from which k counts on.
//
// Weaknesses: each number costs a modular power, and no value repeats within a
// period, which shows in samples much longer than √m.
type Inversive struct {
	params InversiveParams
	line   modular.Affine
	k      uint64
}

// NewInversive returns the generator that p defines.
func NewInversive(p InversiveParams) (*Inversive, error) {
	if p.M < 3 || !modular.IsPrime(p.M) {
		return nil, fmt.Errorf("the modulus m is %d, but an inversive generator needs an odd prime", p.M)
	}
	return &Inversive{p, modular.Affine{A: p.A % p.M, C: p.C % p.M, M: p.M}, p.Seed % p.M}, nil
}

// Params returns the parameters as they were given, the first seed included.
func (g *Inversive) Params() InversiveParams { return g.params }

// State returns the latest index k, modulo m: the seed from which the sequence
// goes on.
func (g *Inversive) State() uint64 { return g.k }

// Next returns the next integer X, from 0 to m-1.
func (g *Inversive) Next() uint64 {
	m := g.line.M
	g.k = modular.Add(g.k, 1, m)
	return modular.Pow(g.line.Apply(g.k), m-2, m)
}

// Float64 returns the float nearest the next X/m, kept below 1.
func (g *Inversive) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of several steps, as the package comment describes.
func (g *Inversive) Uint64() uint64 { return g.output().word(g) }

// Jump moves n steps at once, ahead or back. The error is always nil.
func (g *Inversive) Jump(n *big.Int) error {
	g.k = modular.Add(g.k, modular.ReduceBig(n, g.line.M), g.line.M)
	return nil
}

func (g *Inversive) output() output        { return residues(g.line.M) }
func (g *Inversive) unit(x uint64) float64 { return modular.Ratio(x, g.line.M) }
func (g *Inversive) clone() builtin        { return new(*g) }

func (g *Inversive) same(other Generator) bool {
	h, ok := other.(*Inversive)
	return ok && g.line == h.line && g.line.Apply(g.k) == h.line.Apply(h.k)
}

func (g *Inversive) remarks() []string {
	p := g.params
	remarks := remarkIfReduced(nil, "seed", p.Seed, p.M)
	remarks = remarkIfReduced(remarks, "multiplier a =", p.A, p.M)
	remarks = remarkIfReduced(remarks, "increment c =", p.C, p.M)
	if g.line.A == 0 {
		remarks = append(remarks, "With a = 0 the index k has no effect, so every number is the same.")
	}
	return remarks
}
