package stattest

import "math"

// A Repeat describes a sequence that ends by going round a cycle.
type Repeat struct {
	Tail   int `json:"tail"`   // values before the cycle
	Period int `json:"period"` // length of the cycle
	// Repeated is the number of values, at the end of the sample, that equal
	// the value one period earlier.
	Repeated int `json:"repeated"`
}

// FindRepeat reports whether the sample has started to repeat itself, and
// returns nil if not. It finds the longest ending that also occurs earlier, in
// time and memory proportional to N.
//
// Rounded values coincide by chance, so a short match is not enough. It must
// be long enough that independent values, drawn from as few different ones
// as the sample suggests, would produce it less than once in 10,000 samples.
func FindRepeat(sample []float64) *Repeat {
	const falseAlarms = 1e-4
	length, period := longestRepeatedEnding(sample)
	if length == 0 {
		return nil
	}
	n := len(sample)
	if float64(n-length)*math.Pow(matchChance(sample[:n-length], sample), float64(length)) > falseAlarms {
		return nil
	}
	return &Repeat{Tail: n - length - period, Period: period, Repeated: length}
}

// longestRepeatedEnding runs the prefix function of Knuth, Morris and Pratt
// over the sample backwards: border[i] is the length of the longest ending of
// the sample that also begins i values before its last.
func longestRepeatedEnding(sample []float64) (length, period int) {
	sample = sample[max(0, len(sample)-math.MaxInt32):]
	last := len(sample) - 1
	border := make([]int32, len(sample))
	for i, b := 1, 0; i <= last; i++ {
		for b > 0 && sample[last-i] != sample[last-b] {
			b = int(border[b-1])
		}
		if sample[last-i] == sample[last-b] {
			b++
			border[i] = int32(b) // zeros are not written, so a sample with no repeats touches little memory
		}
		if b > length {
			length, period = b, i+1-b
		}
	}
	return length, period
}

// matchChance estimates, from above, the chance that a value equals a given
// other: the share of the commonest among a few thousand spread over values.
// If no value occurs twice, about the square of their number were possible.
func matchChance(values, sample []float64) float64 {
	const (
		looked   = 4096
		oneDigit = 0.1
	)
	if len(values) == 1 {
		return oneDigit // a constant sample says nothing of what else could have come
	}
	counts := make(map[float64]int)
	commonest, seen := 0, 0
	for i := 0; i < len(values); i += 1 + len(values)/looked {
		counts[values[i]]++
		commonest = max(commonest, counts[values[i]])
		seen++
	}
	if commonest > 1 {
		return float64(commonest) / float64(seen)
	}
	possible := math.Pow10(Decimals(sample))
	if g := FindGrid(sample); g != nil {
		possible = float64(g.Steps)
	} else if seen >= leastGridSample {
		possible = float64(seen)
	}
	return 1 / min(float64(seen*seen), possible)
}
