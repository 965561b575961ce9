package dataset

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/modular"
)

const (
	maxValues = 50_000_000
	chunkSize = 1 << 16
	// With a modulus up to 10, a cell of so many digits is a string of values.
	minDigitString = 8
)

var errTooManyValues = fmt.Errorf("there are more values than the limit of %d", maxValues)

// A converter turns cells into values and keeps them. It stores them in chunks,
// since one growing slice would hold several copies at its peak.
type converter struct {
	*reading
	notation notation
	whole    bool // the first values are all integers
	// opening is the fault of a first value outside [0, 1]. It is none if that value only counts the others.
	opening error

	full     [][]float64
	chunk    []float64
	n        int
	digits   bool
	percents bool
	plain    bool // some value other than 0 has no percent sign
}

func (v *converter) add(line int, cell string) error {
	if v.modulus != nil && len(cell) >= minDigitString && v.modulus.IsUint64() && v.modulus.Uint64() <= 10 && strings.Trim(cell, "0123456789") == "" {
		v.digits = true
		for i := range len(cell) {
			if err := v.add(line, cell[i:i+1]); err != nil {
				return err
			}
		}
		return nil
	}
	x, err := v.convert(line, cell)
	if err != nil {
		return err
	}
	if percent := cell[len(cell)-1] == '%'; x != 0 {
		if v.percents, v.plain = v.percents || percent, v.plain || !percent; v.percents && v.plain {
			return errorAt(line, "%s is not written like the values before it: some have a percent sign and some have none", quote(cell))
		}
	}
	v.keep(x)
	return nil
}

func (v *converter) keep(x float64) {
	if len(v.chunk) == chunkSize {
		v.full, v.chunk = append(v.full, v.chunk), make([]float64, 0, chunkSize)
	}
	v.chunk = append(v.chunk, x)
	v.n++
	v.stored++
}

func (v *converter) convert(line int, cell string) (float64, error) {
	if x, ok := plainFraction(cell, v.notation.mark); ok && v.modulus == nil {
		v.whole = v.whole && x == 0
		return x, nil
	}
	text, ok := v.notation.canonical(cell)
	if ok && v.modulus != nil {
		return v.scale(line, cell, text)
	}
	x, err := strconv.ParseFloat(text, 64)
	switch {
	case err == nil && (!v.unit || x >= 0 && x <= 1):
		v.whole = v.whole && isWhole(x)
		return x, nil
	case errors.Is(err, strconv.ErrSyntax):
		return 0, notANumber(line, cell)
	case len(cell) >= minDigitString && strings.Trim(cell, "01") == "":
		return 0, errorAt(line, "%s looks like a string of bits; read each bit as a value with --modulus 2 (in a cell, dataset.Modulus(2))", quote(cell))
	case err != nil:
		return 0, errorAt(line, "%s is too large for a floating-point number", quote(cell))
	case v.whole && isWhole(x) && x > 0:
		return 0, errorAt(line, "%s is outside [0, 1], and the values are integers; give the generator's modulus with %s", quote(cell), useModulus)
	}
	err = errorAt(line, "%s is outside [0, 1]; correct it, or leave its line out with --lines", quote(cell))
	if v.n == 0 && isWhole(x) {
		v.opening, err = err, nil
	}
	if v.n > 0 {
		err = cmp.Or(v.opening, err)
	}
	return x, err
}

// plainFraction reads the commonest cell, such as 0.44, quickly. With up to 15 decimals
// both sides of the division are exact, so the result is the nearest float.
func plainFraction(cell string, mark byte) (float64, bool) {
	if len(cell) < 3 || cell[0] != '0' || cell[1] != mark {
		return 0, false
	}
	if len(cell) > 17 {
		x, err := strconv.ParseFloat(cell, 64)
		return x, err == nil && x <= 1 && strings.IndexByte(cell, '_') < 0
	}
	n := int64(0)
	for _, c := range []byte(cell[2:]) {
		if c-'0' > 9 {
			return 0, false
		}
		n = 10*n + int64(c-'0')
	}
	return float64(n) / math.Pow10(len(cell)-2), true
}

// scale returns X/m. X may have more digits than a float holds, and may be written 27.0 or 2.7e+01.
func (v *converter) scale(line int, cell, text string) (float64, error) {
	x, err := strconv.ParseUint(text, 10, 64)
	inRange := true
	if err != nil {
		f, _ := strconv.ParseFloat(text, 64) // an overflow gives Inf, which is out of range
		if !isWhole(f) {
			return 0, errorAt(line, "%s is not an integer, and a modulus divides only integers; leave the modulus out", quote(cell))
		}
		x, inRange = uint64(max(0, min(f, 1<<53))), f >= 0 && f <= 1<<64
		if inRange && f >= 1<<53 {
			exact, _, _ := big.ParseFloat(text, 10, 128, big.ToZero)
			whole, _ := exact.Int(nil)
			x, inRange = whole.Uint64(), whole.IsUint64()
		}
	}
	m := uint64(0) // which stands for 2^64
	if v.modulus.IsUint64() {
		m = v.modulus.Uint64()
	}
	if !inRange || m != 0 && x >= m {
		return 0, errorAt(line, "%s is not from 0 to m-1 for the modulus m = %v", quote(cell), v.modulus)
	}
	return modular.Ratio(x, m), nil
}

// finish returns the values in one slice.
func (v *converter) finish() []float64 {
	// With millions of values, hand back the text before the copy is made and the
	// chunks after it. The collector would otherwise let the heap double first.
	large := v.n > 1<<21
	if large {
		debug.FreeOSMemory()
	}
	values := slices.Concat(append(v.full, v.chunk)...)
	if v.full, v.chunk = nil, nil; large {
		debug.FreeOSMemory()
	}
	return values
}

func (v *converter) tell() {
	if v.percents {
		v.story.note("percentages as fractions of 1")
	}
	if v.digits {
		v.story.note("each digit as a value")
	}
	if v.modulus != nil {
		v.story.note("integers divided by %v", v.modulus)
	}
}
