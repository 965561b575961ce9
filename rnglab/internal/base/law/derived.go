//nolint:revive // the methods are those of Distribution, which package variate documents
package law

import (
	"fmt"
	"math"
	"sort"
	"strings"
)

// Mixture gives a variate of Parts[j] with probability Weights[j].
type Mixture struct {
	Weights    []float64
	Cumulative []float64 // the running sums of the weights
	Parts      []Distribution
}

func (d Mixture) String() string {
	parts := make([]string, len(d.Parts))
	for j, part := range d.Parts {
		parts[j] = fmt.Sprintf("(%v)", part)
	}
	return "mixture weights=" + List(d.Weights) + " of=" + strings.Join(parts, ",")
}

// Choose returns the number of the part that the uniform number u picks, counting from 0.
func (d Mixture) Choose(u float64) int {
	return sort.Search(len(d.Weights)-1, func(j int) bool { return d.Cumulative[j] >= u })
}

func (d Mixture) average(of func(Distribution) float64) (sum float64) {
	for j, part := range d.Parts {
		sum += d.Weights[j] * of(part)
	}
	return sum
}

func (d Mixture) Prob(x float64) float64 {
	return d.average(func(part Distribution) float64 { return part.Prob(x) })
}

func (d Mixture) CDF(x float64) float64 {
	return min(ByHand(d.average(func(part Distribution) float64 { return part.CDF(x) })), 1)
}

func (d Mixture) Quantile(u float64) float64 {
	if !(u >= 0 && u <= 1) {
		return math.NaN()
	}
	low, high := math.Inf(1), math.Inf(-1)
	for _, part := range d.Parts {
		x := part.Quantile(u)
		low, high = min(low, x), max(high, x)
	}
	if u == 1 {
		return high
	}
	return Least(d.CDF, u, low, high)
}

func (d Mixture) Mean() float64 { return d.average(Distribution.Mean) }

func (d Mixture) Variance() float64 {
	mean := d.Mean()
	if math.IsInf(mean, 0) {
		return math.Inf(1)
	}
	return d.average(func(part Distribution) float64 { return part.Variance() + square(part.Mean()-mean) })
}

// Moments holds a mean and a variance that were computed once.
type Moments struct{ Mu, Var float64 }

func (m Moments) Mean() float64     { return m.Mu }
func (m Moments) Variance() float64 { return m.Var }

// Truncated is the distribution Whole, given that the value lies in [Low, High].
type Truncated struct {
	Moments
	Whole         Distribution
	Low, High     float64
	Before, After float64 // P(X < Low) and P(X ≤ High) for the whole distribution
}

func (d Truncated) String() string {
	return Spec(fmt.Sprintf("truncated of=(%v)", d.Whole), "low high", d.Low, d.High)
}

func (d Truncated) Prob(x float64) float64 {
	if x < d.Low || x > d.High {
		return 0
	}
	return d.Whole.Prob(x) / (d.After - d.Before)
}

func (d Truncated) CDF(x float64) float64 {
	return min(max(ByHand((d.Whole.CDF(x)-d.Before)/(d.After-d.Before)), 0), 1)
}

func (d Truncated) Quantile(u float64) float64 {
	if !(u >= 0 && u <= 1) {
		return math.NaN()
	}
	if u == 0 && d.Prob(d.Low) > 0 {
		return d.Low
	}
	level := ByHand(d.Before + u*(d.After-d.Before))
	if d.Before > 0 { // a value below Low reaches Before itself
		level = max(level, math.Nextafter(d.Before, 1))
	}
	return min(max(d.Whole.Quantile(min(level, d.After)), d.Low), d.High)
}
