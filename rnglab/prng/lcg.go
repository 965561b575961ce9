package prng

import (
	"fmt"
	"math/big"
	"slices"

	"simlab/rnglab/internal/base/modular"
)

// LCGParams defines the linear congruential generator
//
//	X(i+1) = (A·X(i) + C) mod M,   R(i) = X(i)/M,   X(0) = Seed.
//
// Bits, from 1 to 64, may stand in place of M and says that the modulus is
// 2^Bits; it is the way to write 2^64. An A, C or Seed that is not below the
// modulus is reduced.
type LCGParams struct {
	A, C, M, Seed uint64
	Bits          int
}

// Modulus returns m, from whichever of M and Bits is set.
func (p LCGParams) Modulus() *big.Int {
	if p.Bits > 0 && p.Bits <= 64 {
		return modular.Big(1 << p.Bits)
	}
	return new(big.Int).SetUint64(p.M)
}

// Reduced returns p with A, C and Seed below the modulus, or an error if the
// modulus is not from 2 to 2^64. In the result M is the modulus and Bits is 0,
// except that 2^64 is M = 0 and Bits = 64.
func (p LCGParams) Reduced() (LCGParams, error) {
	m, err := modulus(p.M, p.Bits)
	if err != nil {
		return LCGParams{}, err
	}
	q := LCGParams{A: modular.Reduce(p.A, m), C: modular.Reduce(p.C, m), M: m, Seed: modular.Reduce(p.Seed, m)}
	if m == 0 {
		q.Bits = 64
	}
	return q, nil
}

// String returns p in the form that [Parse] reads.
func (p LCGParams) String() string {
	return fmt.Sprintf("lcg a=%d c=%d m=%v seed=%d", p.A, p.C, p.Modulus(), p.Seed)
}

// An LCG is a linear congruential generator (Lehmer, 1951), exact for any
// modulus up to 2^64.
//
// Period: at most m, reached under the Hull-Dobell conditions. With c = 0 it
// is at most m-1 for a prime m, and m/4 for a power of two from 8 up.
//
// Seeds: any. With c = 0 the seed 0 sticks, and one that shares a factor with
// m may shorten the period.
//
// Weaknesses: successive tuples lie on a lattice, and when m is a power of two
// the lowest j bits repeat within 2^j steps.
type LCG struct {
	params LCGParams
	step   modular.Affine
	x      uint64
	out    output
	lanes  lanes
	parsed []string // remarks on values that Parse reduced to make them fit in params
}

// NewLCG returns the generator that p defines, standing at its seed.
func NewLCG(p LCGParams) (*LCG, error) {
	q, err := p.Reduced()
	if err != nil {
		return nil, err
	}
	g := &LCG{params: p, step: modular.Affine{A: q.A, C: q.C, M: q.M}, x: q.Seed, out: residues(q.M)}
	g.lanes = newLanes(g.step)
	if _, invertible := modular.Inverse(q.A, q.M); invertible && q.C == 0 && q.Seed != 0 && !modular.IsPowerOfTwo(q.M) {
		g.out.low = 1
	}
	return g, nil
}

// Params returns the parameters as they were given, the first seed included.
func (g *LCG) Params() LCGParams { return g.params }

// State returns the latest integer: the seed from which the sequence goes on.
func (g *LCG) State() uint64 { return g.x }

// Next returns the next integer X, from 0 to m-1.
func (g *LCG) Next() uint64 {
	g.x = g.step.Apply(g.x)
	return g.x
}

// Float64 returns the float nearest the next X/m, kept below 1.
func (g *LCG) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of several steps, as the package comment describes.
func (g *LCG) Uint64() uint64 { return g.out.word(g) }

// Jump moves n steps at once. It can go back if a and m are coprime.
func (g *LCG) Jump(n *big.Int) error {
	leap, ok := g.step.Power(n)
	if !ok {
		return noWayBack(n, "the multiplier a", g.step.A, g.step.M)
	}
	g.x = leap.Apply(g.x)
	return nil
}

func (g *LCG) output() output        { return g.out }
func (g *LCG) unit(x uint64) float64 { return modular.Ratio(x, g.step.M) }
func (g *LCG) clone() builtin        { return new(*g) }

func (g *LCG) same(other Generator) bool {
	h, ok := other.(*LCG)
	return ok && g.x == h.x && g.step == h.step
}

func (g *LCG) remarks() []string {
	p, m := g.params, g.step.M
	remarks := remarkIfReduced(slices.Clone(g.parsed), "seed", p.Seed, m)
	remarks = remarkIfReduced(remarks, "multiplier a =", p.A, m)
	remarks = remarkIfReduced(remarks, "increment c =", p.C, m)
	seed := modular.Reduce(p.Seed, m)
	if seed == 0 && g.step.C == 0 {
		return append(remarks, "With the seed 0 every number is 0, because c = 0 and so each step only multiplies. "+
			"Choose a seed that shares no factor with m. The engines of C++, such as minstd_rand, replace the seed 0 by 1.")
	}
	return remarkIfStuck(remarks, seed, g.step.Apply(seed))
}
