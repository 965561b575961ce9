package prng

import (
	"math/bits"
	"math/rand/v2"

	"simlab/rnglab/internal/base/modular"
)

// A Generator gives a sequence of numbers in [0, 1). A [*rand.Rand] is one.
type Generator interface {
	Float64() float64
}

// An Engine is a generator that shows the integers behind its numbers. Every
// generator that this package constructs is one, and so is also a
// [rand.Source].
type Engine interface {
	Generator
	rand.Source
	// Next takes one step, as Float64 does, and returns the integer X in
	// place of the number R.
	Next() uint64
}

// Func makes a Generator of a function that returns numbers in [0, 1).
type Func func() float64

// Float64 calls f.
func (f Func) Float64() float64 { return f() }

// FromSource makes a Generator of any source of math/rand/v2. Each number is
// the leading 53 bits of one word, over 2^53. A source that is a Generator
// already is returned as it is.
func FromSource(src rand.Source) Generator {
	if g, ok := src.(Generator); ok {
		return g
	}
	return fromSource{src}
}

type fromSource struct{ source rand.Source }

func (g fromSource) Float64() float64 { return float64(g.source.Uint64()>>11) * 0x1p-53 }

// Fill sets dst to the next len(dst) numbers of g. The numbers are those that
// Float64 would give, but LCGs, combined LCGs, MRG32k3a, MT19937 and Glibc make
// them several times faster in slices of a few hundred or more.
func Fill(g Generator, dst []float64) {
	// Concrete types, not an interface: a user's type that embeds one of ours
	// and replaces Float64 would inherit a fast path that ignores it.
	switch g := g.(type) {
	case *LCG:
		g.fill(dst)
	case *MT19937:
		g.fill(dst)
	case *MRG32k3a:
		g.fill(dst)
	case *Combined:
		g.fill(dst)
	case *Glibc:
		g.fill(dst)
	default:
		fillPlain(g, dst)
	}
}

func fillPlain(g Generator, dst []float64) {
	for i := range dst {
		dst[i] = g.Float64()
	}
}

// Sample returns the next n numbers of g. It panics if n is negative.
func Sample(g Generator, n int) []float64 {
	sample := make([]float64, n)
	Fill(g, sample)
	return sample
}

// An output describes the integers of an engine.
type output struct {
	low, high uint64 // the least and the greatest
	weakBits  int    // how many trailing bits have short periods of their own
}

// residues describes the integers of a recurrence modulo m. When m is a power
// of two, bit j depends only on the bits below it, so the lower half is weak.
func residues(m uint64) output {
	out := output{high: m - 1}
	if modular.IsPowerOfTwo(m) {
		out.weakBits = bits.Len64(m-1) / 2
	}
	return out
}

// word makes 64 uniform bits of the next few integers of g: it reads them as
// the digits of a fraction, first digit first, and returns the fraction's
// leading bits. Unlike rejection, this ends even if the generator is stuck.
func (out output) word(g Engine) uint64 {
	base := (out.high-out.low)>>out.weakBits + 1
	needed := 64
	if !modular.IsPowerOfTwo(base) {
		needed += 16 // so that no word is likelier than another by more than 2^-16 of itself
	}
	perDigit := max(bits.Len64(base)-1, 1)
	return out.fraction(g, base, (needed+perDigit-1)/perDigit)
}

func (out output) fraction(g Engine, base uint64, digits int) uint64 {
	if digits == 0 {
		return 0
	}
	digit := (g.Next() - out.low) >> out.weakBits
	quotient, _ := bits.Div64(digit, out.fraction(g, base, digits-1), base)
	return quotient
}
