//nolint:revive // the methods are those of Distribution, which package variate documents
package law

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// Normal has the mean Mu and the standard deviation Sigma.
type Normal struct{ Mu, Sigma float64 }

func (d Normal) String() string    { return Spec("normal", "mean sd", d.Mu, d.Sigma) }
func (d Normal) Mean() float64     { return d.Mu }
func (d Normal) Variance() float64 { return square(d.Sigma) }

func (d Normal) Prob(x float64) float64 {
	return math.Exp(-square((x-d.Mu)/d.Sigma)/2) / (d.Sigma * math.Sqrt2 * math.SqrtPi)
}

func (d Normal) CDF(x float64) float64 { return math.Erfc((d.Mu-x)/(d.Sigma*math.Sqrt2)) / 2 }

func (d Normal) Quantile(u float64) float64 {
	if !(u >= 0 && u <= 1) {
		return math.NaN()
	}
	return d.Mu + d.Sigma*mathext.NormalQuantile(u)
}

// Lognormal is the distribution of exp(Y), where Y is normal.
type Lognormal struct{ Mu, Sigma float64 }

func (d Lognormal) String() string    { return Spec("lognormal", "mu sigma", d.Mu, d.Sigma) }
func (d Lognormal) Mean() float64     { return math.Exp(d.Mu + square(d.Sigma)/2) }
func (d Lognormal) Variance() float64 { return math.Expm1(square(d.Sigma)) * square(d.Mean()) }

func (d Lognormal) Prob(x float64) float64 {
	if x <= 0 {
		return 0
	}
	return Normal(d).Prob(math.Log(x)) / x
}

func (d Lognormal) CDF(x float64) float64 { return Normal(d).CDF(math.Log(max(x, 0))) }

func (d Lognormal) Quantile(u float64) float64 { return math.Exp(Normal(d).Quantile(u)) }

// Gamma has a density in proportion to x^(Shape-1)·exp(-x/Scale).
type Gamma struct{ Shape, Scale float64 }

func (d Gamma) String() string    { return Spec("gamma", "shape scale", d.Shape, d.Scale) }
func (d Gamma) Mean() float64     { return d.Shape * d.Scale }
func (d Gamma) Variance() float64 { return d.Shape * square(d.Scale) }

func (d Gamma) Prob(x float64) float64 {
	if x < 0 || math.IsInf(x, 1) {
		return 0
	}
	return math.Exp(xLog(d.Shape-1, x/d.Scale)-x/d.Scale-logGamma(d.Shape)) / d.Scale
}

func (d Gamma) CDF(x float64) float64 {
	switch z := x / d.Scale; {
	case z > 1e100:
		return 1
	case z > 0:
		return mathext.GammaIncReg(d.Shape, z)
	}
	return max(x, 0)
}

func (d Gamma) Quantile(u float64) float64 {
	switch {
	case u == 1:
		return math.Inf(1)
	case !(u > 0 && u < 1):
		return within(u, 0)
	case u > 0.5:
		return d.Scale * mathext.GammaIncRegCompInv(d.Shape, 1-u)
	}
	return polish(d, u, d.Scale*mathext.GammaIncRegInv(d.Shape, u))
}

// Erlang is the gamma distribution of a sum of Shape exponential variates.
type Erlang struct {
	Gamma
	Rate float64
}

func (d Erlang) String() string { return Spec("erlang", "k rate", d.Shape, d.Rate) }

// ChiSquare is the gamma distribution of a sum of DF squares of standard normal variates.
type ChiSquare struct {
	Gamma
	DF int
}

func (d ChiSquare) String() string { return Spec("chisquare", "df", float64(d.DF)) }

// Beta has a density in proportion to x^(A-1)·(1-x)^(B-1) on [0, 1].
type Beta struct{ A, B float64 }

func (d Beta) String() string    { return Spec("beta", "a b", d.A, d.B) }
func (d Beta) Mean() float64     { return d.A / (d.A + d.B) }
func (d Beta) Variance() float64 { return d.A * d.B / (square(d.A+d.B) * (d.A + d.B + 1)) }

func (d Beta) Prob(x float64) float64 {
	if x < 0 || x > 1 {
		return 0
	}
	return math.Exp(xLog(d.A-1, x) + xLog(d.B-1, 1-x) - mathext.Lbeta(d.A, d.B))
}

func (d Beta) CDF(x float64) float64 {
	if !(x > 0 && x < 1) {
		return min(max(x, 0), 1)
	}
	return mathext.RegIncBeta(d.A, d.B, x)
}

func (d Beta) Quantile(u float64) float64 {
	if !(u > 0 && u < 1) {
		return within(u, u)
	}
	if u > 0.9999 { // 1 - F has lost its digits, so solve for the upper tail
		return Least(func(x float64) float64 { return -mathext.RegIncBeta(d.B, d.A, 1-x) }, u-1, 0, 1)
	}
	return polish(d, u, mathext.InvRegIncBeta(d.A, d.B, u))
}

// polish returns x if it is the quantile of u, and otherwise finds that afresh:
// gonum's inverses lose their digits far in the lower tail.
func polish(d Distribution, u, x float64) float64 {
	if math.Abs(d.CDF(x)-u) <= 1e-11*u {
		return x
	}
	return Least(d.CDF, u, 0, math.MaxFloat64)
}
