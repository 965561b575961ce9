package prng

import (
	"fmt"
	"math/big"

	"simlab/rnglab/internal/base/modular"
)

// The two components of MRG32k3a are
//
//	x(k) = (a12·x(k-2) - a13·x(k-3)) mod m1
//	y(k) = (a21·y(k-1) - a23·y(k-3)) mod m2
const (
	mrgM1  = 1<<32 - 209
	mrgM2  = 1<<32 - 22853
	mrgA12 = 1403580
	mrgA13 = 810728
	mrgA21 = 527612
	mrgA23 = 1370589

	mrgStreamBits    = 127
	mrgSubstreamBits = 76
)

// MRG32k3a is L'Ecuyer's combination of two multiple recursive generators of
// order 3 (1999). Its numbers, streams and substreams are those of R's
// "L'Ecuyer-CMRG". X is from 1 to m1 = 2^32-209, and R is X times the float
// nearest 1/(m1+1), as published: it can differ from X/(m1+1) in the last bit.
//
// Period: (m1^3-1)(m2^3-1)/2, about 2^191, with m2 = 2^32-22853.
//
// Seeds: three words below m1 and three below m2, neither three all zero.
//
// Weaknesses: a number has only 32 bits, and the sequence can be predicted
// from a few of them.
type MRG32k3a struct {
	x, y [3]uint64 // oldest first
}

// NewMRG32k3a returns the generator whose six state words are seeds, in the
// order of R's .Random.seed. A single seed is used for all six; the customary
// one is 12345.
func NewMRG32k3a(seeds ...uint64) (*MRG32k3a, error) {
	if len(seeds) != 1 && len(seeds) != 6 {
		return nil, fmt.Errorf("MRG32k3a takes one seed or six, not %d", len(seeds))
	}
	g := new(MRG32k3a)
	for i := range 3 {
		g.x[i], g.y[i] = seeds[i%len(seeds)], seeds[(i+3)%len(seeds)]
	}
	if err := checkMRG32k3aSeeds("first", g.x, mrgM1); err != nil {
		return nil, err
	}
	if err := checkMRG32k3aSeeds("last", g.y, mrgM2); err != nil {
		return nil, err
	}
	return g, nil
}

func checkMRG32k3aSeeds(which string, seeds [3]uint64, m uint64) error {
	switch largest := max(seeds[0], seeds[1], seeds[2]); {
	case largest >= m:
		return fmt.Errorf("the seed %d is too large: the %s three seeds of MRG32k3a must be below %d", largest, which, m)
	case largest == 0:
		return fmt.Errorf("the %s three seeds of MRG32k3a are all 0, so their component would give only zeros: one must be positive", which)
	}
	return nil
}

// State returns the six state words: the seeds from which the sequence goes on.
func (g *MRG32k3a) State() [6]uint64 {
	return [6]uint64{g.x[0], g.x[1], g.x[2], g.y[0], g.y[1], g.y[2]}
}

// Components returns the two recurrences, with their present states as seeds.
func (g *MRG32k3a) Components() [2]MRGParams {
	x, y := g.x, g.y
	return [2]MRGParams{
		{A: []uint64{0, mrgA12, mrgM1 - mrgA13}, M: mrgM1, Seeds: x[:]},
		{A: []uint64{mrgA21, 0, mrgM2 - mrgA23}, M: mrgM2, Seeds: y[:]},
	}
}

// Next returns the next integer X, from 1 to m1.
func (g *MRG32k3a) Next() uint64 {
	x := (mrgA12*g.x[1] + mrgA13*(mrgM1-g.x[0])) % mrgM1
	y := (mrgA21*g.y[2] + mrgA23*(mrgM2-g.y[0])) % mrgM2
	g.x[0], g.x[1], g.x[2] = g.x[1], g.x[2], x
	g.y[0], g.y[1], g.y[2] = g.y[1], g.y[2], y
	if x <= y {
		x += mrgM1
	}
	return x - y
}

// Float64 returns the next number, which is never 0.
func (g *MRG32k3a) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of three steps, as the package comment describes.
func (g *MRG32k3a) Uint64() uint64 { return g.output().word(g) }

// Jump moves n steps at once, ahead or back. The error is always nil.
func (g *MRG32k3a) Jump(n *big.Int) error {
	states := [2]*[3]uint64{&g.x, &g.y}
	for i, c := range g.Components() {
		state, _ := modular.Recurrence{A: c.A, M: c.M}.Advance(c.Seeds, n) // a prime modulus can always go back
		*states[i] = [3]uint64(state)
	}
	return nil
}

// Stream returns a copy of g at the start of one of its streams and
// substreams, both counted from 1. Streams are 2^127 steps apart, and each has
// 2^51 substreams, 2^76 steps apart. It leaves g where it is.
func (g *MRG32k3a) Stream(stream, substream int) (*MRG32k3a, error) {
	if stream < 1 {
		return nil, fmt.Errorf("there is no stream %d: streams are numbered from 1", stream)
	}
	if substream < 1 || int64(substream) > 1<<(mrgStreamBits-mrgSubstreamBits) {
		return nil, fmt.Errorf("there is no substream %d: substreams are numbered from 1 to 2^51", substream)
	}
	n := new(big.Int).Lsh(big.NewInt(int64(stream-1)), mrgStreamBits)
	n.Add(n, new(big.Int).Lsh(big.NewInt(int64(substream-1)), mrgSubstreamBits))
	h := *g
	return &h, h.Jump(n)
}

// fill works with fractions of 2^64, as an LCG's lanes do. The two coefficients
// of a component are rounded up by less than 1 together (0.97 and 0.90), so the
// same bound on the error holds.
func (g *MRG32k3a) fill(dst []float64) {
	const (
		a12 = mrgA12<<64/mrgM1 + 1
		a13 = (mrgM1-mrgA13)<<64/mrgM1 + 1
		a21 = mrgA21<<64/mrgM2 + 1
		a23 = (mrgM2-mrgA23)<<64/mrgM2 + 1
	)
	x0, x1, x2, y0, y1, y2 := g.x[0], g.x[1], g.x[2], g.y[0], g.y[1], g.y[2]
	for i := range dst {
		x0, x1, x2 = x1, x2, residue(a12*x1+a13*x0, mrgM1)
		y0, y1, y2 = y1, y2, residue(a21*y2+a23*y0, mrgM2)
		z := int64(x2 - y2)
		dst[i] = g.unit(uint64(z + mrgM1&((z-1)>>63)))
	}
	g.x, g.y = [3]uint64{x0, x1, x2}, [3]uint64{y0, y1, y2}
}

func (g *MRG32k3a) output() output        { return output{low: 1, high: mrgM1} }
func (g *MRG32k3a) unit(x uint64) float64 { return float64(int64(x)) * (1.0 / (mrgM1 + 1)) }
func (g *MRG32k3a) clone() builtin        { return new(*g) }
func (g *MRG32k3a) remarks() []string     { return nil }

func (g *MRG32k3a) same(other Generator) bool {
	h, ok := other.(*MRG32k3a)
	return ok && *g == *h
}
