package prng

import (
	"fmt"
	"math/bits"

	"simlab/rnglab/internal/base/modular"
)

// MidSquare is von Neumann's middle-square method. X has d decimal digits;
// its square, padded with zeros to 2d digits, gives its middle d digits as the
// next X. R = X/10^d.
//
// Period: short, and not known beforehand. With four digits no cycle is longer
// than 4.
//
// Seeds: from 0 to 10^d - 1.
//
// Weaknesses: a small number begets a smaller one, so that many seeds fall to
// 0 and stay there.
type MidSquare struct {
	seed, x uint64
	digits  middleDigits
}

// NewMidSquare returns the method on an even number of digits, from 2 to 18.
func NewMidSquare(seed uint64, digits int) (*MidSquare, error) {
	d, err := newMiddleDigits("mid-square", digits)
	if err != nil {
		return nil, err
	}
	if err := d.check("seed", seed); err != nil {
		return nil, err
	}
	return &MidSquare{seed: seed, x: seed, digits: d}, nil
}

// Digits returns d.
func (g *MidSquare) Digits() int { return g.digits.count }

// State returns the latest integer: the seed from which the sequence goes on.
func (g *MidSquare) State() uint64 { return g.x }

// Next returns the next integer X, from 0 to 10^d - 1.
func (g *MidSquare) Next() uint64 {
	g.x = g.digits.of(g.x, g.x)
	return g.x
}

// Float64 returns the float nearest the next X/10^d, kept below 1.
func (g *MidSquare) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of several steps, as the package comment describes.
func (g *MidSquare) Uint64() uint64 { return g.output().word(g) }

func (g *MidSquare) output() output        { return residues(g.digits.modulus()) }
func (g *MidSquare) unit(x uint64) float64 { return modular.Ratio(x, g.digits.modulus()) }
func (g *MidSquare) clone() builtin        { return new(*g) }

func (g *MidSquare) same(other Generator) bool {
	h, ok := other.(*MidSquare)
	return ok && g.x == h.x && g.digits == h.digits
}

func (g *MidSquare) remarks() []string {
	next := g.digits.of(g.seed, g.seed)
	if next == 0 && g.seed != 0 {
		return []string{fmt.Sprintf(
			"The seed %0*d falls to 0 at once: the middle of its square holds only zeros, so every number is 0.", g.digits.count, g.seed)}
	}
	return remarkIfStuck(nil, g.seed, next)
}

// middleDigits keeps the middle of a product of two numbers of count digits.
type middleDigits struct {
	count int
	half  uint64 // 10^(count/2)
}

func newMiddleDigits(method string, count int) (middleDigits, error) {
	if count < 2 || count > 18 || count%2 != 0 {
		return middleDigits{}, fmt.Errorf("the %s method needs an even number of digits from 2 to 18, not %d", method, count)
	}
	return middleDigits{count, modular.Pow(10, uint64(count/2), 0)}, nil
}

func (d middleDigits) modulus() uint64 { return d.half * d.half }

func (d middleDigits) check(name string, x uint64) error {
	if x >= d.modulus() {
		return fmt.Errorf("the %s %d has more than the %d digits that the method keeps", name, x, d.count)
	}
	return nil
}

func (d middleDigits) of(x, y uint64) uint64 {
	hi, lo := bits.Mul64(x, y)
	lo, _ = bits.Div64(hi%d.half, lo, d.half)
	return bits.Rem64(hi/d.half, lo, d.modulus())
}
