package variate

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"

	"simlab/rnglab/internal/base/law"
)

// Discrete is a distribution given by a table of values and their
// probabilities. Make one with [NewDiscrete].
type Discrete struct{ values, probabilities, cumulative []float64 }

// NewDiscrete returns the distribution that gives each value its probability.
// The values must rise, and the probabilities must sum to 1.
//
// Cumulative probabilities are those of a calculation by hand: 0.7 and 0.1 make
// 0.8, although their sum in floating point falls short of it.
func NewDiscrete(values, probabilities []float64) (Discrete, error) {
	if len(values) == 0 {
		return Discrete{}, errors.New("the table has no values; it needs at least one")
	}
	if len(values) != len(probabilities) {
		return Discrete{}, fmt.Errorf("there are %d values and %d probabilities; each value needs one", len(values), len(probabilities))
	}
	d := Discrete{slices.Clone(values), slices.Clone(probabilities), make([]float64, len(values))}
	var sum wide
	level, last := 0.0, 0 // last is the last value that can occur
	for i, p := range probabilities {
		switch {
		case !isFinite(values[i]):
			return Discrete{}, fmt.Errorf("value %d is %v; it must be a finite number", i+1, values[i])
		case i > 0 && values[i] <= values[i-1]:
			return Discrete{}, fmt.Errorf("value %d is %v, after %v; list the values in rising order, each once", i+1, values[i], values[i-1])
		case !inUnit(p):
			return Discrete{}, fmt.Errorf("probability %d is %v; it must lie in [0, 1]", i+1, p)
		case p > 0:
			sum, last = sum.add(wide{p, 0}), i
		}
		level = min(max(level, asByHand(sum.hi)), 1)
		d.cumulative[i] = level
	}
	if math.Abs(sum.hi-1) > 1e-8 {
		return Discrete{}, fmt.Errorf("the probabilities sum to %.10g; they must sum to 1, so let the last take what the others leave", sum.hi)
	}
	for i := last; i < len(values); i++ {
		d.cumulative[i] = 1
	}
	return d, nil
}

// asByHand returns the short decimal that x misses by rounding alone, or else x.
func asByHand(x float64) float64 {
	if short := math.Round(x*1e12) / 1e12; math.Abs(short-x) <= x*0x1p-51 {
		return short
	}
	return x
}

// CDF returns P(X ≤ x).
func (d Discrete) CDF(x float64) float64 {
	if math.IsNaN(x) {
		return x
	}
	upTo := sort.Search(len(d.values), func(i int) bool { return d.values[i] > x })
	if upTo == 0 {
		return 0
	}
	return d.cumulative[upTo-1]
}

// Quantile returns the least value x with F(x) ≥ u, so a u that equals a
// cumulative probability gives the lower of the two values. A value of
// probability 0 is never returned. It is NaN for u outside [0, 1].
func (d Discrete) Quantile(u float64) float64 {
	if !inUnit(u) || len(d.values) == 0 {
		return math.NaN()
	}
	return d.values[sort.SearchFloat64s(d.cumulative, max(u, math.SmallestNonzeroFloat64))]
}

// Prob returns P(X = x).
func (d Discrete) Prob(x float64) float64 {
	if i, found := slices.BinarySearch(d.values, x); found {
		return d.probabilities[i]
	}
	return 0
}

// Mean returns the sum of each value times its probability.
func (d Discrete) Mean() float64 { return momentsOfTable(d.values, d.probabilities).Mu }

// Variance returns the mean of the squared distance from the mean.
func (d Discrete) Variance() float64 { return momentsOfTable(d.values, d.probabilities).Var }

// String returns the words that [Parse] reads.
func (d Discrete) String() string {
	return "table values=" + law.List(d.values) + " p=" + law.List(d.probabilities)
}

func momentsOfTable(values, probabilities []float64) (m law.Moments) {
	for i, x := range values {
		m.Mu += probabilities[i] * x
	}
	for i, x := range values {
		m.Var += probabilities[i] * (x - m.Mu) * (x - m.Mu)
	}
	return m
}
