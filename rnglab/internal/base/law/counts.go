//nolint:revive // the methods are those of Distribution, which package variate documents
package law

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// Binomial counts the successes in N trials.
type Binomial struct{ N, P float64 }

func (d Binomial) String() string    { return Spec("binomial", "n p", d.N, d.P) }
func (d Binomial) Mean() float64     { return d.N * d.P }
func (d Binomial) Variance() float64 { return d.N * d.P * (1 - d.P) }

func (d Binomial) Prob(x float64) float64 {
	if !isCount(x, 0, d.N) {
		return 0
	}
	return ByHand(math.Exp(logChoose(d.N, x) + xLog(x, d.P) + xLog(d.N-x, 1-d.P)))
}

func (d Binomial) CDF(x float64) float64 {
	k := math.Floor(x)
	if !(k >= 0 && k < d.N) {
		return min(max(k+1, 0), 1)
	}
	return ByHand(mathext.RegIncBeta(d.N-k, k+1, 1-d.P))
}

func (d Binomial) Quantile(u float64) float64 {
	return leastCount(d, u, d.N*math.Floor(d.P), d.N*math.Ceil(d.P))
}

// Bernoulli is the binomial distribution of one trial.
type Bernoulli struct{ Binomial }

func (d Bernoulli) String() string { return Spec("bernoulli", "p", d.P) }

// Geometric counts the trials up to the first success if From is 1, and the failures before it if From is 0.
type Geometric struct{ P, From float64 }

func (d Geometric) String() string    { return Spec("geometric", "p from", d.P, d.From) }
func (d Geometric) Mean() float64     { return (1-d.P)/d.P + d.From }
func (d Geometric) Variance() float64 { return (1 - d.P) / square(d.P) }

func (d Geometric) Prob(x float64) float64 {
	if !isCount(x, d.From, math.MaxFloat64) {
		return 0
	}
	return ByHand(d.P * math.Pow(1-d.P, x-d.From))
}

func (d Geometric) CDF(x float64) float64 {
	if x < d.From {
		return 0
	}
	return ByHand(-math.Expm1((math.Floor(x) - d.From + 1) * math.Log1p(-d.P)))
}

func (d Geometric) Quantile(u float64) float64 { return leastCount(d, u, d.From, endless(d.From, d.P)) }

// NegativeBinomial counts the trials up to success number R if From is R, and the failures before it if From is 0.
type NegativeBinomial struct{ R, P, From float64 }

func (d NegativeBinomial) String() string {
	return Spec("negative-binomial", "r p from", d.R, d.P, d.From)
}
func (d NegativeBinomial) Mean() float64     { return d.R*(1-d.P)/d.P + d.From }
func (d NegativeBinomial) Variance() float64 { return d.R * (1 - d.P) / square(d.P) }

func (d NegativeBinomial) Prob(x float64) float64 {
	k := x - d.From
	if !isCount(k, 0, math.MaxFloat64) {
		return 0
	}
	return ByHand(math.Exp(logChoose(k+d.R-1, k) + xLog(d.R, d.P) + xLog(k, 1-d.P)))
}

func (d NegativeBinomial) CDF(x float64) float64 {
	k := math.Floor(x) - d.From
	if !(k >= 0 && k < 1e18) {
		return min(max(k, 0), 1)
	}
	return ByHand(mathext.RegIncBeta(d.R, k+1, d.P))
}

func (d NegativeBinomial) Quantile(u float64) float64 {
	return leastCount(d, u, d.From, endless(d.From, d.P))
}

// Poisson has the mean Lambda.
type Poisson struct{ Lambda float64 }

func (d Poisson) String() string    { return Spec("poisson", "mean", d.Lambda) }
func (d Poisson) Mean() float64     { return d.Lambda }
func (d Poisson) Variance() float64 { return d.Lambda }

func (d Poisson) Prob(x float64) float64 {
	if !isCount(x, 0, math.MaxFloat64) {
		return 0
	}
	return math.Exp(xLog(x, d.Lambda) - d.Lambda - logGamma(x+1))
}

func (d Poisson) CDF(x float64) float64 {
	if !(x >= 0 && x < 1e18) {
		return min(max(math.Floor(x), 0), 1)
	}
	return mathext.GammaIncRegComp(math.Floor(x)+1, d.Lambda)
}

func (d Poisson) Quantile(u float64) float64 { return leastCount(d, u, 0, math.Inf(1)) }

// Integers gives each whole number from Low to High the same probability.
type Integers struct{ Low, High float64 }

func (d Integers) String() string    { return Spec("integers", "low high", d.Low, d.High) }
func (d Integers) Mean() float64     { return (d.Low + d.High) / 2 }
func (d Integers) Variance() float64 { return (square(d.Count()) - 1) / 12 }

func (d Integers) Prob(x float64) float64 {
	if !isCount(x, d.Low, d.High) {
		return 0
	}
	return 1 / d.Count()
}

func (d Integers) CDF(x float64) float64 { return min(max((math.Floor(x)-d.Low+1)/d.Count(), 0), 1) }

func (d Integers) Quantile(u float64) float64 {
	k := max(math.Ceil(u*d.Count()), 1)
	if k > 1 && (k-1)/d.Count() >= u { // the product was rounded up past a whole number
		k--
	} else if k/d.Count() < u {
		k++
	}
	return within(u, d.Low+k-1)
}

// Count returns the number of values.
func (d Integers) Count() float64 { return d.High - d.Low + 1 }

func isCount(x, low, high float64) bool { return x >= low && x <= high && x == math.Floor(x) }

func logChoose(n, k float64) float64 { return logGamma(n+1) - logGamma(k+1) - logGamma(n-k+1) }

// endless returns the last value of a count of trials that starts at from.
func endless(from, p float64) float64 {
	if p == 1 {
		return from
	}
	return math.Inf(1)
}

// leastCount returns the least whole number from low to high at which the
// distribution function reaches u. It gallops away from the mean, and then halves.
func leastCount(d Distribution, u, low, high float64) float64 {
	switch {
	case u == 1:
		return high
	case !(u > 0 && u < 1):
		return within(u, low)
	}
	guess := math.Floor(d.Mean() + math.Sqrt(d.Variance())*mathext.NormalQuantile(u))
	above := min(max(guess, low), high)
	below := above - 1
	for step := 1.0; above < high && d.CDF(above) < u; step *= 2 {
		below, above = above, min(above+step, high)
	}
	for step := 1.0; below >= low && d.CDF(below) >= u; step *= 2 {
		below, above = max(below-step, low-1), below
	}
	for above-below > 1 {
		if middle := math.Floor(below/2 + above/2); d.CDF(middle) < u {
			below = middle
		} else {
			above = middle
		}
	}
	return above
}
