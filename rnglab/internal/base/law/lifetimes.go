//nolint:revive // the methods are those of Distribution, which package variate documents
package law

import (
	"math"
)

// Weibull has F(x) = 1 - exp(-(x/Scale)^Shape).
type Weibull struct{ Shape, Scale float64 }

func (d Weibull) String() string { return Spec("weibull", "shape scale", d.Shape, d.Scale) }
func (d Weibull) Mean() float64  { return d.Scale * math.Gamma(1+1/d.Shape) }
func (d Weibull) Variance() float64 {
	return square(d.Scale)*math.Gamma(1+2/d.Shape) - square(d.Mean())
}

func (d Weibull) Prob(x float64) float64 {
	if x < 0 || math.IsInf(x, 1) {
		return 0
	}
	return d.Shape / d.Scale * math.Exp(xLog(d.Shape-1, x/d.Scale)-math.Pow(x/d.Scale, d.Shape))
}

func (d Weibull) CDF(x float64) float64 { return -math.Expm1(-math.Pow(max(x, 0)/d.Scale, d.Shape)) }

func (d Weibull) Quantile(u float64) float64 {
	return within(u, d.Scale*math.Pow(-math.Log1p(-u), 1/d.Shape))
}

// Rayleigh is the Weibull distribution with F(x) = 1 - exp(-x²/(2σ²)).
type Rayleigh struct {
	Weibull
	Sigma float64
}

func (d Rayleigh) String() string { return Spec("rayleigh", "sigma", d.Sigma) }

// Pareto has F(x) = 1 - (Scale/x)^Shape from Scale on.
type Pareto struct{ Shape, Scale float64 }

func (d Pareto) String() string    { return Spec("pareto", "shape scale", d.Shape, d.Scale) }
func (d Pareto) Mean() float64     { return d.Shape * d.Scale / max(d.Shape-1, 0) }
func (d Pareto) Variance() float64 { return square(d.Mean()) / (d.Shape * max(d.Shape-2, 0)) }

func (d Pareto) Prob(x float64) float64 {
	if x < d.Scale {
		return 0
	}
	return d.Shape / x * math.Pow(d.Scale/x, d.Shape)
}

func (d Pareto) CDF(x float64) float64 {
	if x <= d.Scale {
		return 0
	}
	return -math.Expm1(-d.Shape * math.Log(x/d.Scale))
}

func (d Pareto) Quantile(u float64) float64 { return within(u, d.Scale*math.Pow(1-u, -1/d.Shape)) }

// Power has F(x) = (x^K - Low^K)/(High^K - Low^K) on [Low, High].
type Power struct{ K, Low, High float64 }

func (d Power) String() string    { return Spec("power", "k low high", d.K, d.Low, d.High) }
func (d Power) Mean() float64     { return d.moment(1) }
func (d Power) Variance() float64 { return d.moment(2) - square(d.Mean()) }

func (d Power) Prob(x float64) float64 {
	if x < d.Low || x > d.High {
		return 0
	}
	return d.K * math.Pow(x, d.K-1) / d.rise(d.K, d.High)
}

func (d Power) CDF(x float64) float64 {
	return d.rise(d.K, min(max(x, d.Low), d.High))/d.rise(d.K, d.High) + 0
}

func (d Power) Quantile(u float64) float64 {
	y := math.Pow(d.Low, d.K)*(1-u) + math.Pow(d.High, d.K)*u
	return within(u, min(max(math.Copysign(math.Pow(math.Abs(y), 1/d.K), y), d.Low), d.High))
}

func (d Power) rise(k, x float64) float64 { return math.Pow(x, k) - math.Pow(d.Low, k) }

func (d Power) moment(n float64) float64 {
	if d.K+n == 0 {
		return d.K * math.Log(d.High/d.Low) / d.rise(d.K, d.High)
	}
	return d.K / (d.K + n) * d.rise(d.K+n, d.High) / d.rise(d.K, d.High)
}
