package prng

import (
	"fmt"

	"simlab/rnglab/internal/base/modular"
)

// MidProduct is a relative of [MidSquare] that multiplies two different
// numbers of d digits. Their product, padded with zeros to 2d digits, gives its
// middle d digits as the next X. R = X/10^d. The mid-product method multiplies
// the latest two integers. The constant-multiplier method multiplies the latest
// integer by a constant a.
//
// Period: short, and not known beforehand.
//
// Seeds: from 0 to 10^d - 1.
//
// Weaknesses: once an integer is 0, all later ones are.
type MidProduct struct {
	factor, x uint64 // the next X is the middle of their product
	constant  bool   // factor stays; otherwise it is the integer before x
	digits    middleDigits
}

// NewMidProduct returns the mid-product method, with X0 = s1 and X1 = s2. The
// number of digits is even, from 2 to 18.
func NewMidProduct(s1, s2 uint64, digits int) (*MidProduct, error) {
	d, err := newMiddleDigits("mid-product", digits)
	if err != nil {
		return nil, err
	}
	if err := d.check("seed", max(s1, s2)); err != nil {
		return nil, err
	}
	return &MidProduct{factor: s1, x: s2, digits: d}, nil
}

// NewConstantMultiplier returns the constant-multiplier method. The number of
// digits is even, from 2 to 18.
func NewConstantMultiplier(a, seed uint64, digits int) (*MidProduct, error) {
	d, err := newMiddleDigits("constant-multiplier", digits)
	if err != nil {
		return nil, err
	}
	if err := d.check("multiplier", a); err != nil {
		return nil, err
	}
	if err := d.check("seed", seed); err != nil {
		return nil, err
	}
	return &MidProduct{factor: a, x: seed, constant: true, digits: d}, nil
}

// Digits returns d.
func (g *MidProduct) Digits() int { return g.digits.count }

// Multiplier returns the constant a, or false for the mid-product method.
func (g *MidProduct) Multiplier() (a uint64, ok bool) {
	if !g.constant {
		return 0, false
	}
	return g.factor, true
}

// State returns the seeds from which the sequence goes on, oldest first: two
// integers for the mid-product method, and one with a constant multiplier.
func (g *MidProduct) State() []uint64 {
	if g.constant {
		return []uint64{g.x}
	}
	return []uint64{g.factor, g.x}
}

// Next returns the next integer X, from 0 to 10^d - 1.
func (g *MidProduct) Next() uint64 {
	next := g.digits.of(g.factor, g.x)
	if !g.constant {
		g.factor = g.x
	}
	g.x = next
	return next
}

// Float64 returns the float nearest the next X/10^d, kept below 1.
func (g *MidProduct) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of several steps, as the package comment describes.
func (g *MidProduct) Uint64() uint64 { return g.output().word(g) }

func (g *MidProduct) output() output        { return residues(g.digits.modulus()) }
func (g *MidProduct) unit(x uint64) float64 { return modular.Ratio(x, g.digits.modulus()) }
func (g *MidProduct) clone() builtin        { return new(*g) }

func (g *MidProduct) same(other Generator) bool {
	h, ok := other.(*MidProduct)
	return ok && *g == *h
}

func (g *MidProduct) remarks() []string {
	if g.digits.of(g.factor, g.x) != 0 {
		return nil
	}
	return []string{fmt.Sprintf("The middle digits of %d × %d are all zeros. A product with 0 is 0, so every number from here on is 0.", g.factor, g.x)}
}
