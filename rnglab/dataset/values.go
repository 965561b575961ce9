package dataset

import (
	"math"
	"math/big"
	"runtime/debug"
	"slices"
	"strconv"

	"simlab/rnglab/internal/base/modular"
)

const (
	maxValues = 50_000_000
	chunkSize = 1 << 16
)

// A converter turns cells into values and keeps them. It stores them in chunks,
// since one growing slice would hold several copies at its peak.
type converter struct {
	notation notation
	settings
	m     uint64 // the modulus, with 0 for 2^64
	whole bool   // the first values are all integers
	limit int
	// lenient keeps the first value outside [0, 1] in outside, for the caller to report later.
	lenient bool
	outside error

	full     [][]float64
	chunk    []float64
	n        int
	percents bool
	plain    bool // some value other than 0 has no percent sign
}

func newConverter(n notation, s settings, whole bool) converter {
	v := converter{notation: n, settings: s, whole: whole, limit: maxValues}
	if s.modulus != nil && s.modulus.IsUint64() {
		v.m = s.modulus.Uint64()
	}
	return v
}

func (v *converter) add(line int, cell string) error {
	text, ok := v.notation.canonical(cell)
	if !ok {
		return notANumber(line, cell)
	}
	x, err := v.convert(line, cell, text)
	if err != nil {
		return err
	}
	if percent := cell[len(cell)-1] == '%'; x != 0 {
		if v.percents, v.plain = v.percents || percent, v.plain || !percent; v.percents && v.plain {
			return errorAt(line, "%s is not written like the values before it: some have a percent sign and some have none", quote(cell))
		}
	}
	if v.n == v.limit {
		return errorAt(line, "there are more values than the limit of %d", v.limit)
	}
	if len(v.chunk) == chunkSize {
		v.full, v.chunk = append(v.full, v.chunk), make([]float64, 0, chunkSize)
	}
	v.chunk = append(v.chunk, x)
	v.n++
	return nil
}

func (v *converter) convert(line int, cell, text string) (float64, error) {
	if v.modulus != nil {
		return v.scale(line, cell, text)
	}
	x, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil:
		return 0, errorAt(line, "%s is too large for a floating-point number", quote(cell))
	case !v.unit || x >= 0 && x <= 1:
		v.whole = v.whole && isWhole(x)
		return x, nil
	case v.outside != nil:
	case v.whole && isWhole(x) && x > 0:
		v.outside = errorAt(line, "%s is outside [0, 1], and the values are integers; give the generator's modulus with %s", quote(cell), useModulus)
	default:
		v.outside = errorAt(line, "%s is outside [0, 1]; correct or remove it", quote(cell))
	}
	if v.lenient {
		return x, nil
	}
	return 0, v.outside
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
	if !inRange || v.m != 0 && x >= v.m {
		return 0, errorAt(line, "%s is not from 0 to m-1 for the modulus m = %v", quote(cell), v.modulus)
	}
	return modular.Ratio(x, v.m), nil
}

// counting reports whether the values begin 0, 1, 2, ... or 1, 2, 3, ...
func (v *converter) counting() bool {
	first := v.chunk
	if len(v.full) > 0 {
		first = v.full[0]
	}
	return column{values: first}.steps(1)
}

// finish returns the values in one slice.
func (v *converter) finish(story *account) []float64 {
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
	if v.percents {
		story.note("percentages as fractions of 1")
	}
	if v.modulus != nil {
		story.note("integers divided by %v", v.modulus)
	}
	if len(values) > 4 && values[0] == float64(len(values)-1) && !slices.ContainsFunc(values[1:], isWhole) {
		story.note("the first value equals the count of the others and was read too, so remove it if it is not data")
	}
	if what := lastSumsUp(values); what != "" {
		story.note("the last value equals the %s of the others and was read too, so remove it if it is not data", what)
	}
	return values
}

// lastSumsUp spots a total or an average that has no label.
func lastSumsUp(values []float64) string {
	others, last := values[:len(values)-1], values[len(values)-1]
	if len(others) < 5 || slices.Contains(others, last) {
		return ""
	}
	sum := 0.0
	for _, x := range others {
		sum += x
	}
	for what, x := range map[string]float64{"sum": sum, "mean": sum / float64(len(others))} {
		if math.Abs(x-last) < 1e-10*math.Abs(last) {
			return what
		}
	}
	return ""
}
