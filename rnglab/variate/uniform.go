package variate

import (
	"fmt"
	"math"

	"simlab/rnglab/internal/base/law"
)

// Uniform is the distribution with a constant density on an interval: the usual
// [Proposal] for a bounded density. Make one with [NewUniform].
type Uniform struct{ low, high float64 }

// NewUniform returns the uniform distribution on [low, high].
func NewUniform(low, high float64) (Uniform, error) {
	if width := high - low; !(width > 0) || !isFinite(width) || !isFinite(1/width) {
		return Uniform{}, fmt.Errorf("the interval is [%v, %v]; it must run upwards and have a finite width", low, high)
	}
	return Uniform{low, high}, nil
}

// Prob returns the density at x.
func (d Uniform) Prob(x float64) float64 {
	if x < d.low || x > d.high {
		return 0
	}
	return 1 / (d.high - d.low)
}

// CDF returns P(X ≤ x).
func (d Uniform) CDF(x float64) float64 { return min(max((x-d.low)/(d.high-d.low), 0), 1) }

// Quantile returns low + (high - low)u, and NaN for u outside [0, 1].
func (d Uniform) Quantile(u float64) float64 {
	if !inUnit(u) {
		return math.NaN()
	}
	return min(d.low+float64((d.high-d.low)*u), d.high) // the conversion forbids fusing, which only some processors do
}

// Mean returns the middle of the interval.
func (d Uniform) Mean() float64 { return d.low/2 + d.high/2 }

// Variance returns (high - low)²/12.
func (d Uniform) Variance() float64 { return (d.high - d.low) * (d.high - d.low) / 12 }

// String returns the words that [Parse] reads.
func (d Uniform) String() string { return law.Spec("uniform", "low high", d.low, d.high) }
