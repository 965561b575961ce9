package variate

import (
	"fmt"
	"math"

	"simlab/rnglab/internal/base/law"
)

// The special functions behind these distributions keep ten digits up to the limits here.
const (
	leastShape, mostShape = 0.01, 1e6
	mostTrials            = 1_000_000
	leastChance           = 1e-9
)

// NewTriangular returns the distribution whose density rises in a straight line
// from low to mode, and falls in a straight line to high. The mode may be either end.
func NewTriangular(low, mode, high float64) (Distribution, error) {
	if !(low <= mode && mode <= high && low < high) {
		return nil, fmt.Errorf("low, mode and high are %v, %v and %v; they must satisfy low ≤ mode ≤ high and low < high", low, mode, high)
	}
	d := law.Triangular{Low: low, Mode: mode, High: high}
	peak, level := 2/(high-low), law.ByHand((mode-low)/(high-low))
	if low < mode {
		d.Pieces = append(d.Pieces, law.Piece{Low: low, High: mode, FHigh: peak, After: level})
	}
	if mode < high {
		d.Pieces = append(d.Pieces, law.Piece{Low: mode, High: high, FLow: peak, Before: level, After: 1})
	}
	return check(d, finite("low", low), finite("high", high), positive("high - low", high-low))
}

// NewWeibull returns the distribution with F(x) = 1 - exp(-(x/scale)^shape) for x ≥ 0.
func NewWeibull(shape, scale float64) (Distribution, error) {
	return check(law.Weibull{Shape: shape, Scale: scale}, positiveWithin("the shape", shape, 0.02, 1e4), positive("the scale", scale))
}

// NewRayleigh returns the distribution with F(x) = 1 - exp(-x²/(2σ²)) for x ≥ 0.
func NewRayleigh(sigma float64) (Distribution, error) {
	return check(law.Rayleigh{Weibull: law.Weibull{Shape: 2, Scale: sigma * math.Sqrt2}, Sigma: sigma}, positive("sigma", sigma))
}

// NewPareto returns the distribution with F(x) = 1 - (scale/x)^shape for x ≥ scale.
func NewPareto(shape, scale float64) (Distribution, error) {
	return check(law.Pareto{Shape: shape, Scale: scale}, positiveWithin("the shape", shape, 0.1, mostShape), positive("the scale", scale))
}

// NewPower returns the distribution with F(x) = (x^k - low^k)/(high^k - low^k)
// on [low, high], whose density is in proportion to x^(k-1). For F(x) = x⁴/16 on
// [0, 2], k is 4. Low may be negative if k is a positive odd number.
func NewPower(k, low, high float64) (Distribution, error) {
	switch rise := math.Abs(math.Pow(high, k) - math.Pow(low, k)); {
	case !(low < high):
		return nil, fmt.Errorf("low is %v and high is %v; low must be below high", low, high)
	case low < 0 && math.Mod(k, 2) != 1:
		return nil, fmt.Errorf("low is %v and k is %v; x^k rises below 0 only if k is a positive odd number", low, k)
	case k == 0 || k < 0 && low == 0:
		return nil, fmt.Errorf("k is %v; it must be above 0, or below 0 with low above 0", k)
	case !(rise >= tiny && rise <= huge):
		return nil, fmt.Errorf("high^k and low^k differ by %v; they must differ by %v to %v", rise, tiny, huge)
	}
	return check(law.Power{K: k, Low: low, High: high}, finite("high", high))
}

// NewCauchy returns the distribution with F(x) = 1/2 + arctan((x - location)/scale)/π.
// It has no mean and no variance.
func NewCauchy(location, scale float64) (Distribution, error) {
	return check(law.Cauchy{Location: location, Scale: scale}, finite("the location", location), positive("the scale", scale))
}

// NewLogistic returns the distribution with F(x) = 1/(1 + exp(-(x - location)/scale)).
func NewLogistic(location, scale float64) (Distribution, error) {
	return check(law.Logistic{Location: location, Scale: scale}, finite("the location", location), positive("the scale", scale))
}

// NewLaplace returns the double exponential distribution, with the density exp(-|x - location|/scale)/(2·scale).
func NewLaplace(location, scale float64) (Distribution, error) {
	return check(law.Laplace{Location: location, Scale: scale}, finite("the location", location), positive("the scale", scale))
}

// NewGumbel returns the extreme value distribution with F(x) = exp(-exp(-(x - location)/scale)).
func NewGumbel(location, scale float64) (Distribution, error) {
	return check(law.Gumbel{Location: location, Scale: scale}, finite("the location", location), positive("the scale", scale))
}

// NewNormal returns the normal distribution. Its second parameter is the
// standard deviation, and not the variance.
func NewNormal(mean, sd float64) (Distribution, error) {
	return check(law.Normal{Mu: mean, Sigma: sd}, finite("the mean", mean), positive("the standard deviation", sd))
}

// NewLognormal returns the distribution of exp(Y), where Y is normal with the
// mean mu and the standard deviation sigma.
func NewLognormal(mu, sigma float64) (Distribution, error) {
	return check(law.Lognormal{Mu: mu, Sigma: sigma}, between("mu", mu, -100, 100), positiveWithin("sigma", sigma, tiny, 10))
}

// NewErlang returns the distribution of a sum of k exponential variates, each
// with the given rate. Its mean is k/rate.
func NewErlang(k int, rate float64) (Distribution, error) {
	d := law.Erlang{Gamma: law.Gamma{Shape: float64(k), Scale: 1 / rate}, Rate: rate}
	return check(d, between("k", k, 1, mostShape), positive("the rate", rate))
}

// NewGamma returns the gamma distribution, whose mean is shape·scale. For a rate λ, the scale is 1/λ.
func NewGamma(shape, scale float64) (Distribution, error) {
	return check(law.Gamma{Shape: shape, Scale: scale}, positiveWithin("the shape", shape, leastShape, mostShape), positive("the scale", scale))
}

// NewChiSquare returns the chi-square distribution with df degrees of freedom.
func NewChiSquare(df int) (Distribution, error) {
	return check(law.ChiSquare{Gamma: law.Gamma{Shape: float64(df) / 2, Scale: 2}, DF: df}, between("df", df, 1, mostShape))
}

// NewBeta returns the distribution on [0, 1] whose density is in proportion to x^(a-1)·(1-x)^(b-1).
func NewBeta(a, b float64) (Distribution, error) {
	return check(law.Beta{A: a, B: b}, positiveWithin("a", a, leastShape, 1e5), positiveWithin("b", b, leastShape, 1e5))
}

// NewBernoulli returns the distribution that gives 1 with probability p, and otherwise 0.
func NewBernoulli(p float64) (Distribution, error) {
	return check(law.Bernoulli{Binomial: law.Binomial{N: 1, P: p}}, between("the probability p", p, 0, 1))
}

// NewBinomial returns the distribution of the number of successes in n trials, each with the probability p.
func NewBinomial(n int, p float64) (Distribution, error) {
	return check(law.Binomial{N: float64(n), P: p}, between("the number of trials n", n, 1, mostTrials), between("the probability p", p, 0, 1))
}

// NewGeometric returns the distribution of the wait for a success of probability
// p. With from = 1 it counts the trials, the success included. With from = 0 it counts the failures.
func NewGeometric(p float64, from int) (Distribution, error) {
	if from != 0 && from != 1 {
		return nil, fmt.Errorf("from is %d; it must be 1, to count the trials, or 0, to count the failures", from)
	}
	return check(law.Geometric{P: p, From: float64(from)}, positiveWithin("the probability p", p, leastChance, 1))
}

// NewNegativeBinomial returns the distribution of the wait for r successes of
// probability p. With from = r it counts the trials. With from = 0 it counts the failures.
func NewNegativeBinomial(r int, p float64, from int) (Distribution, error) {
	if from != 0 && from != r {
		return nil, fmt.Errorf("from is %d; it must be r = %d, to count the trials, or 0, to count the failures", from, r)
	}
	d := law.NegativeBinomial{R: float64(r), P: p, From: float64(from)}
	return check(d, between("the number of successes r", r, 1, 10_000), positiveWithin("the probability p", p, 1e-4, 1))
}

// NewPoisson returns the Poisson distribution.
func NewPoisson(mean float64) (Distribution, error) {
	return check(law.Poisson{Lambda: mean}, positiveWithin("the mean", mean, tiny, mostShape))
}

// NewIntegers returns the distribution that gives each whole number from low to
// high, both included, the same probability. A die is NewIntegers(1, 6).
func NewIntegers(low, high int) (Distribution, error) {
	if low > high {
		return nil, fmt.Errorf("low is %d and high is %d; low must not be above high", low, high)
	}
	d := law.Integers{Low: float64(low), High: float64(high)}
	return check(d, between("low", int64(low), -1e12, 1e12), between("high", int64(high), -1e12, 1e12))
}
