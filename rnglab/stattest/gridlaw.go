package stattest

import (
	"fmt"
	"math"
)

// What a grid does to good numbers. Point j of a grid is the value j/Steps.

// How far a grid may move a statistic, in its standard deviations, before a
// test allows for it. Each limit lets a level of 5% rise to about 6%.
const (
	zShift         = 0.25
	zStretch       = 0.04
	chiSquareShift = 0.1
	ksShift        = 0.15 // in units of 1/√N
)

func distortsZ(shift, sigma, trueSigma float64) bool {
	return math.Abs(shift) > zShift*sigma || math.Abs(trueSigma/sigma-1) > zStretch
}

// distortsChiSquare judges excess, which is what the grid adds to χ² on average.
func distortsChiSquare(excess float64, df int) bool {
	return excess > chiSquareShift*math.Sqrt(2*float64(df))
}

// ends returns the first and last points that can occur in [0, 1].
func (g *Grid) ends() (first, last int) {
	switch g.Kind {
	case Cut:
		return 0, g.Steps - 1
	case RoundedUp:
		return 1, g.Steps
	}
	return 0, g.Steps
}

// boundary returns the number from which on numbers go to point j, or a later one.
func (g *Grid) boundary(j float64) float64 {
	switch steps := float64(g.Steps); g.Kind {
	case Rounded:
		return (j - 0.5) / steps
	case RoundedUp:
		return (j - 1) / steps
	case BothEnds:
		return j / (steps + 1)
	default:
		return j / steps
	}
}

// below returns the probability that a uniform number goes to a point before j.
func (g *Grid) below(j int) float64 { return min(max(g.boundary(float64(j)), 0), 1) }

func (g *Grid) chance(j int) float64 { return g.below(j+1) - g.below(j) }

// point returns the point nearest to x.
func (g *Grid) point(x float64) float64 { return math.Floor(x*float64(g.Steps) + 0.5) }

// unitPoint is point for a value in [0, 1], and returns only points that can occur.
func (g *Grid) unitPoint(x float64) int {
	first, last := g.ends()
	return min(max(int(g.point(x)), first), last)
}

// from returns the first point that is x or more.
func (g *Grid) from(x float64) int { return int(math.Ceil(x*float64(g.Steps) - 1e-6)) }

// share returns the probability of a value in [low, high), with 1 if high is 1.
func (g *Grid) share(low, high float64) float64 {
	if high >= 1 {
		return 1 - g.below(g.from(low))
	}
	return g.below(g.from(high)) - g.below(g.from(low))
}

// unevenness returns k Σp² - 1 for k equal classes of [0, 1]: what the grid adds
// to χ², on average, for each value counted. It is infinite if printing has
// moved a point of the grid into another class.
func (g *Grid) unevenness(k int, rightClosed bool) float64 {
	for _, x := range g.inexact {
		meant := edge(g.unitPoint(x), g.Steps)
		if class := classOf(meant, k); class != classOf(x, k) || rightClosed && meant == edge(class, k) {
			return math.Inf(1)
		}
	}
	sum, before := 0.0, 0.0
	for j := 1; j <= k; j++ {
		upTo := 1.0
		if j < k && rightClosed {
			upTo = g.below(int(math.Floor(edge(j, k)*float64(g.Steps)+1e-6)) + 1)
		} else if j < k {
			upTo = g.below(g.from(edge(j, k)))
		}
		off := upTo - before - 1/float64(k)
		sum, before = sum+off*off*float64(k), upTo
	}
	return sum
}

// moments returns the mean, the variance and the fourth central moment of
// uniform numbers on the grid. A nil grid stands for no rounding.
func (g *Grid) moments() (mean, variance, fourth float64) {
	if g == nil {
		return 0.5, 1.0 / 12, 1.0 / 80
	}
	first, last := g.ends()
	h, mean := 1/float64(g.Steps), edge(first+last, 2*g.Steps)
	if g.Kind == Rounded { // the trapezoidal rule, by Euler and Maclaurin
		return mean, 1.0/12 + h*h/6, 1.0/80 + h*h/12 - h*h*h*h/30
	}
	k2 := math.Pow(float64(last-first+1), 2)
	return mean, h * h * (k2 - 1) / 12, h * h * h * h * (k2 - 1) * (3*k2 - 7) / 240
}

// uniform returns the distribution of the points to which uniform numbers go.
func (g *Grid) uniform() steppedLaw {
	return steppedLaw{
		cdf:   func(j float64) float64 { return g.below(int(math.Floor(j)) + 1) },
		place: func(x float64) float64 { return float64(g.unitPoint(x)) },
		value: func(j float64) float64 { return j / float64(g.Steps) },
		high:  float64(g.Steps),
	}
}

// finding opens a caution: it says what a sample in [0, 1] consists of.
func (g *Grid) finding() string {
	return fmt.Sprintf("%s lie among %s.", g.subject(), g)
}

func (g *Grid) subject() string {
	if g.Strays > 0 {
		return fmt.Sprintf("All but %d of the numbers", g.Strays)
	}
	return "The numbers"
}
