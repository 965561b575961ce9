// Package law holds the formulas of the probability distributions. Package
// variate checks their parameters and hands them out behind one interface; the
// worked solutions read the parameters back from the fields here.
//
// Every type is plain data, apart from a function that the user gave, so that
// a notebook can carry it from cell to cell. Every Quantile is NaN outside [0, 1].
package law

import (
	"math"
	"strconv"
	"strings"
)

// Distribution is the interface that package variate documents.
type Distribution interface {
	Prob(x float64) float64
	CDF(x float64) float64
	Quantile(u float64) float64
	Mean() float64
	Variance() float64
}

// IsDiscrete reports whether d.Prob is a probability and not a density: whether
// the distribution function jumps by that much at the median.
func IsDiscrete(d Distribution) bool {
	switch d := d.(type) {
	case Empirical: // tied observations make jumps too
		return false
	case Mixture:
		return IsDiscrete(d.Parts[0])
	case Truncated:
		return IsDiscrete(d.Whole)
	}
	x := d.Quantile(0.5)
	p, jump := d.Prob(x), d.CDF(x)-Below(d, x)
	return p > 0 && math.Abs(jump-p) < p/100
}

// Below returns P(X < x).
func Below(d Distribution, x float64) float64 { return d.CDF(math.Nextafter(x, math.Inf(-1))) }

// Spec writes a name and its keys, of which there is one for each value, as variate.Parse reads them.
func Spec(name, keys string, values ...float64) string {
	for i, key := range strings.Fields(keys) {
		name += " " + key + "=" + List(values[i:i+1])
	}
	return name
}

// List writes numbers with commas between them.
func List(values []float64) string {
	words := make([]string, len(values))
	for i, x := range values {
		words[i] = strconv.FormatFloat(x, 'g', 15, 64)
	}
	return strings.Join(words, ",")
}

// within returns x, the quantile of u, unless u is no probability.
func within(u, x float64) float64 {
	if !(u >= 0 && u <= 1) {
		return math.NaN()
	}
	return x + 0 // never -0
}

func square(x float64) float64 { return x * x }

func logGamma(x float64) float64 {
	y, _ := math.Lgamma(x)
	return y
}

// xLog returns a·ln(x), which is 0 where a is.
func xLog(a, x float64) float64 {
	if a == 0 {
		return 0
	}
	return a * math.Log(x)
}

// ByHand returns the short decimal that a computed probability misses by
// rounding alone, so that a U which equals it on paper does so here.
func ByHand(p float64) float64 {
	if short := math.Round(p*1e10) / 1e10; short < 1 && math.Abs(short-p) <= p*0x1p-46 {
		return short
	}
	return p
}

// Least returns the least float in [low, high] at which the rising function
// cdf reaches u. It halves the floats between the two, so it ends within 64 steps.
func Least(cdf func(float64) float64, u, low, high float64) float64 {
	rank := func(x float64) uint64 {
		if math.Signbit(x) {
			return ^math.Float64bits(x)
		}
		return math.Float64bits(x) | 1<<63
	}
	float := func(rank uint64) float64 {
		if rank < 1<<63 {
			return math.Float64frombits(^rank)
		}
		return math.Float64frombits(rank &^ (1 << 63))
	}
	a, b := rank(low), rank(high)
	for a < b {
		if middle := a + (b-a)/2; cdf(float(middle)) >= u {
			b = middle
		} else {
			a = middle + 1
		}
	}
	return float(b) + 0
}
