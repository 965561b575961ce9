//nolint:revive // the methods are those of Distribution, which package variate documents
package law

import (
	"math"
)

// Cauchy has F(x) = 1/2 + arctan((x - Location)/Scale)/π, and no mean.
type Cauchy struct{ Location, Scale float64 }

func (d Cauchy) String() string    { return Spec("cauchy", "location scale", d.Location, d.Scale) }
func (d Cauchy) Mean() float64     { return math.NaN() }
func (d Cauchy) Variance() float64 { return math.NaN() }

func (d Cauchy) Prob(x float64) float64 {
	return 1 / (math.Pi * d.Scale * (1 + square((x-d.Location)/d.Scale)))
}

func (d Cauchy) CDF(x float64) float64 { return math.Atan2(d.Scale, d.Location-x) / math.Pi }

func (d Cauchy) Quantile(u float64) float64 {
	z := math.Tan(math.Pi * (u - 0.5))
	if tail := min(u, 1-u); tail < 0.25 { // the tangent loses digits near its poles
		z = math.Copysign(1/math.Tan(math.Pi*tail), z)
	}
	return within(u, d.Location+d.Scale*z)
}

// Logistic has F(x) = 1/(1 + exp(-(x - Location)/Scale)).
type Logistic struct{ Location, Scale float64 }

func (d Logistic) String() string    { return Spec("logistic", "location scale", d.Location, d.Scale) }
func (d Logistic) Mean() float64     { return d.Location }
func (d Logistic) Variance() float64 { return square(math.Pi*d.Scale) / 3 }

func (d Logistic) Prob(x float64) float64 {
	e := math.Exp(-math.Abs(x-d.Location) / d.Scale)
	return e / (d.Scale * square(1+e))
}

func (d Logistic) CDF(x float64) float64 { return 1 / (1 + math.Exp((d.Location-x)/d.Scale)) }

func (d Logistic) Quantile(u float64) float64 { return within(u, d.Location+d.Scale*math.Log(u/(1-u))) }

// Laplace has the density exp(-|x - Location|/Scale)/(2·Scale).
type Laplace struct{ Location, Scale float64 }

func (d Laplace) String() string    { return Spec("laplace", "location scale", d.Location, d.Scale) }
func (d Laplace) Mean() float64     { return d.Location }
func (d Laplace) Variance() float64 { return 2 * square(d.Scale) }

func (d Laplace) Prob(x float64) float64 {
	return math.Exp(-math.Abs(x-d.Location)/d.Scale) / (2 * d.Scale)
}

func (d Laplace) CDF(x float64) float64 {
	if x < d.Location {
		return d.Scale * d.Prob(x)
	}
	return 1 - d.Scale*d.Prob(x)
}

func (d Laplace) Quantile(u float64) float64 {
	return within(u, d.Location+d.Scale*math.Copysign(math.Log(2*min(u, 1-u)), u-0.5))
}

// Gumbel has F(x) = exp(-exp(-(x - Location)/Scale)).
type Gumbel struct{ Location, Scale float64 }

func (d Gumbel) String() string    { return Spec("gumbel", "location scale", d.Location, d.Scale) }
func (d Gumbel) Mean() float64     { return d.Location + euler*d.Scale }
func (d Gumbel) Variance() float64 { return square(math.Pi*d.Scale) / 6 }

func (d Gumbel) Prob(x float64) float64 {
	z := min((d.Location-x)/d.Scale, 700)
	return math.Exp(z-math.Exp(z)) / d.Scale
}

func (d Gumbel) CDF(x float64) float64 { return math.Exp(-math.Exp((d.Location - x) / d.Scale)) }

func (d Gumbel) Quantile(u float64) float64 {
	return within(u, d.Location-d.Scale*math.Log(-math.Log(u)))
}

const euler = 0.57721566490153286
