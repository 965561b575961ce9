package prng

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/modular"
)

// ErrExhausted says that a [DigitTable] has no more numbers.
var ErrExhausted = errors.New("the table of digits runs out")

// A DigitTable reads numbers from a printed table of random digits, w digits
// at a time. R = X/10^w.
//
// Period: none. The table ends, and never starts again: drawing past the end
// panics with an error that wraps [ErrExhausted]. Ask [Remaining] first, or
// use [DigitTable.Take].
//
// Seeds: none; [Skip] chooses a starting place.
//
// Weaknesses: it is short, and as good as whatever made the digits.
type DigitTable struct {
	digits string
	width  int
	used   int // numbers, not digits
}

// NewDigitTable returns a reader of the digits in text, in groups of width,
// from 1 to 18. White space is ignored, and so are digits at the end that do
// not fill a group.
func NewDigitTable(text string, width int) (*DigitTable, error) {
	if width < 1 || width > 18 {
		return nil, fmt.Errorf("a number from a table must have from 1 to 18 digits, not %d", width)
	}
	digits := strings.Join(strings.Fields(text), "")
	for i, c := range digits {
		if c < '0' || c > '9' {
			return nil, fmt.Errorf("the table has %q after %d digits, but it may hold only digits and white space", c, i)
		}
	}
	if len(digits) < width {
		return nil, fmt.Errorf("the table has %d digits, too few for one number of %d", len(digits), width)
	}
	return &DigitTable{digits: digits, width: width}, nil
}

// Width returns w.
func (g *DigitTable) Width() int { return g.width }

// Take returns the next n numbers. If fewer remain it takes none, and the
// error wraps [ErrExhausted].
func (g *DigitTable) Take(n int) ([]float64, error) {
	if n < 0 {
		return nil, fmt.Errorf("cannot take %d numbers: the count must not be negative", n)
	}
	if err := g.check(n); err != nil {
		return nil, err
	}
	return Sample(g, n), nil
}

func (g *DigitTable) check(n int) error {
	if n <= g.remaining() {
		return nil
	}
	return fmt.Errorf("%w: its %d digits make %d numbers, of which %d are left, not %d",
		ErrExhausted, len(g.digits), len(g.digits)/g.width, g.remaining(), n)
}

// Next returns the next w digits as an integer.
func (g *DigitTable) Next() uint64 {
	if err := g.check(1); err != nil {
		panic(err)
	}
	x, _ := strconv.ParseUint(g.digits[g.used*g.width:][:g.width], 10, 64) // the digits were checked
	g.used++
	return x
}

// Float64 returns the float nearest the next X/10^w, kept below 1.
func (g *DigitTable) Float64() float64 { return g.unit(g.Next()) }

// Uint64 returns 64 bits made of several numbers, as the package comment describes.
func (g *DigitTable) Uint64() uint64 { return g.output().word(g) }

func (g *DigitTable) remaining() int        { return len(g.digits)/g.width - g.used }
func (g *DigitTable) modulus() uint64       { return modular.Pow(10, uint64(g.width), 0) }
func (g *DigitTable) output() output        { return residues(g.modulus()) }
func (g *DigitTable) unit(x uint64) float64 { return modular.Ratio(x, g.modulus()) }
func (g *DigitTable) clone() builtin        { return new(*g) }
func (g *DigitTable) remarks() []string     { return nil }

func (g *DigitTable) same(other Generator) bool {
	h, ok := other.(*DigitTable)
	return ok && *g == *h
}

// Remaining reports whether g is finite, being a [DigitTable] or built on one,
// and if so how many more numbers it can give.
func Remaining(g Generator) (n int, finite bool) {
	var parts [2]part
	switch g := g.(type) {
	case *DigitTable:
		return g.remaining(), true
	case *Shuffle:
		parts = [2]part{g.source, g.chooser}
	case *Mix:
		parts = [2]part{g.first, g.second}
	default:
		return 0, false
	}
	for _, p := range parts {
		if left, ends := Remaining(p.Generator); ends && (!finite || left < n) {
			n, finite = left, true
		}
	}
	return n, finite
}
