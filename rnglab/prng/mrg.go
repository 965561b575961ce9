package prng

import (
	"fmt"
	"math/big"
	"slices"

	"simlab/rnglab/internal/base/modular"
)

// maxOrder bounds the order of an MRG and the long lag of a Fibonacci
// generator. A jump takes time proportional to its square.
const maxOrder = 2000

// MRGParams defines the multiple recursive generator of order r = len(A),
//
//	X(k) = (A[0]·X(k-1) + ... + A[r-1]·X(k-r)) mod M,   R(k) = X(k)/M.
//
// Seeds are X(0) to X(r-1), oldest first. Write a negative coefficient -b as
// M-b. Bits may stand in place of M, as in [LCGParams].
type MRGParams struct {
	A     []uint64
	M     uint64
	Seeds []uint64
	Bits  int
}

// Modulus returns m, from whichever of M and Bits is set.
func (p MRGParams) Modulus() *big.Int { return LCGParams{M: p.M, Bits: p.Bits}.Modulus() }

func (p MRGParams) clone() MRGParams {
	p.A, p.Seeds = slices.Clone(p.A), slices.Clone(p.Seeds)
	return p
}

// An MRG is a multiple recursive generator. With r = 1 it is a multiplicative
// LCG.
//
// Period: at most m^r - 1, reached when m is prime and the characteristic
// polynomial is primitive.
//
// Seeds: any r values. All zeros stick.
//
// Weaknesses: tuples longer than r lie on a lattice, which is coarse when the
// coefficients are few or small.
type MRG struct {
	params MRGParams
	rule   modular.Recurrence
	past   history
}

// NewMRG returns the generator that p defines, of order 1 to 2000.
func NewMRG(p MRGParams) (*MRG, error) {
	m, err := modulus(p.M, p.Bits)
	switch r := len(p.A); {
	case err != nil:
		return nil, err
	case r < 1 || r > maxOrder:
		return nil, fmt.Errorf("the MRG has %d coefficients, but it must have from 1 to %d", r, maxOrder)
	case len(p.Seeds) != r:
		return nil, fmt.Errorf("an MRG needs a seed for each coefficient: %d, not %d", r, len(p.Seeds))
	}
	return &MRG{p.clone(), modular.Recurrence{A: reduceAll(p.A, m), M: m}, history{values: reduceAll(p.Seeds, m)}}, nil
}

// Params returns the parameters as they were given, the first seeds included.
func (g *MRG) Params() MRGParams { return g.params.clone() }

// State returns the latest r integers, oldest first: the seeds from which the
// sequence goes on.
func (g *MRG) State() []uint64 { return g.past.clone().values }

// Next returns the next integer X, from 0 to m-1.
func (g *MRG) Next() uint64 {
	var x uint64
	for i, a := range g.rule.A {
		if a != 0 {
			x = modular.MulAdd(a, g.past.back(i+1), x, g.rule.M)
		}
	}
	return g.past.push(x)
}

// Float64 returns the float nearest the next X/m, kept below 1.
func (g *MRG) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of several steps, as the package comment describes.
func (g *MRG) Uint64() uint64 { return g.output().word(g) }

// Jump moves n steps at once. It can go back if the last coefficient and m are
// coprime.
func (g *MRG) Jump(n *big.Int) error { return g.past.jump(g.rule, n) }

func (g *MRG) output() output        { return residues(g.rule.M) }
func (g *MRG) unit(x uint64) float64 { return modular.Ratio(x, g.rule.M) }
func (g *MRG) clone() builtin        { return &MRG{g.params, g.rule, g.past.clone()} }

func (g *MRG) same(other Generator) bool {
	h, ok := other.(*MRG)
	return ok && g.past.equal(&h.past) && g.rule.M == h.rule.M && slices.Equal(g.rule.A, h.rule.A)
}

func (g *MRG) remarks() []string {
	var remarks []string
	for i, a := range g.params.A {
		remarks = remarkIfReduced(remarks, fmt.Sprintf("coefficient a%d =", i+1), a, g.rule.M)
	}
	return append(remarks, seedRemarks(g.params.Seeds, g.rule.M)...)
}
