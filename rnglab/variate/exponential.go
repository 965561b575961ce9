package variate

import (
	"fmt"
	"math"

	"simlab/rnglab/internal/base/law"
)

// Exponential is the distribution with density λe^(-λx) for x ≥ 0. Make one with
// [NewExponential].
type Exponential struct{ rate float64 }

// NewExponential returns the exponential distribution with the rate λ, whose mean is 1/λ.
func NewExponential(rate float64) (Exponential, error) {
	if !(rate > 0) || math.IsInf(rate, 0) {
		return Exponential{}, fmt.Errorf("the rate is %v; it must be a finite number above 0", rate)
	}
	if rate < minRate {
		return Exponential{}, fmt.Errorf("the rate is %v; it must be at least %v, or the variates overflow", rate, minRate)
	}
	return Exponential{rate}, nil
}

const minRate = 1e-300

// Rate returns λ.
func (e Exponential) Rate() float64 { return e.rate }

// Mean returns 1/λ.
func (e Exponential) Mean() float64 { return 1 / e.rate }

// Variance returns 1/λ².
func (e Exponential) Variance() float64 { return e.Mean() / e.rate }

// Prob returns the density at x.
func (e Exponential) Prob(x float64) float64 {
	if x < 0 {
		return 0
	}
	return e.rate * math.Exp(-e.rate*x)
}

// CDF returns P(X ≤ x).
func (e Exponential) CDF(x float64) float64 {
	if x <= 0 {
		return 0
	}
	return -math.Expm1(-e.rate * x)
}

// Quantile returns -ln(1-u)/λ, the variate that the uniform number u stands for.
// The result is the same on every platform. It is +Inf for u = 1 and NaN outside [0, 1].
func (e Exponential) Quantile(u float64) float64 {
	switch {
	case !(u >= 0 && u <= 1):
		return math.NaN()
	case u == 0:
		return 0
	case u == 1:
		return math.Inf(1)
	}
	return -logarithm(exactSum(1, -u)) / e.rate
}

// String returns the words that [Parse] reads.
func (e Exponential) String() string {
	rate, mean := law.Spec("exponential", "rate", e.rate), law.Spec("exponential", "mean", e.Mean())
	if len(rate) > len(mean)+5 {
		return mean
	}
	return rate
}
