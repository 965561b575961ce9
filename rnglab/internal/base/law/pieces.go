//nolint:revive // the methods are those of Distribution, which package variate documents
package law

import (
	"math"
	"sort"
)

// A Piece is a straight part of a density, from the height FLow at Low to FHigh at High.
type Piece struct {
	Low, High, FLow, FHigh float64
	Before, After          float64 // the distribution function at its ends
}

// Slope returns the slope of the density.
func (p Piece) Slope() float64 { return (p.FHigh - p.FLow) / (p.High - p.Low) }

// Area returns the probability of the piece.
func (p Piece) Area() float64 { return ByHand(p.After - p.Before) }

// Solve returns the x of the piece that has the given area of the piece to its left.
func (p Piece) Solve(area float64) float64 {
	if area <= 0 || p.Low == p.High {
		return p.Low
	}
	// This root of the quadratic loses no digits when the slope is small or 0.
	return min(p.Low+2*area/(p.FLow+math.Sqrt(max(square(p.FLow)+2*p.Slope()*area, 0))), p.High)
}

// Piecewise has a density made of straight pieces, in order. A piece of no
// width is a value with a probability of its own.
type Piecewise struct{ Pieces []Piece }

func (d Piecewise) String() string {
	var x, f []float64
	for i, p := range d.Pieces {
		if i == 0 || p.FLow != d.Pieces[i-1].FHigh {
			x, f = append(x, p.Low), append(f, p.FLow)
		}
		x, f = append(x, p.High), append(f, p.FHigh)
	}
	return "piecewise x=" + List(x) + " f=" + List(f)
}

// at returns the last piece that starts at or before x, or false.
func (d Piecewise) at(x float64) (Piece, bool) {
	i := sort.Search(len(d.Pieces), func(i int) bool { return d.Pieces[i].Low > x })
	return d.Pieces[max(i-1, 0)], i > 0
}

// Holding returns the number of the piece that u falls in, counting from 0.
func (d Piecewise) Holding(u float64) int {
	return sort.Search(len(d.Pieces)-1, func(i int) bool { return d.Pieces[i].After >= u && d.Pieces[i].After > 0 })
}

func (d Piecewise) Prob(x float64) float64 {
	p, found := d.at(x)
	if !found || x > p.High || p.Low == p.High {
		return 0
	}
	t := (x - p.Low) / (p.High - p.Low)
	return p.FLow*(1-t) + p.FHigh*t
}

func (d Piecewise) CDF(x float64) float64 {
	switch p, found := d.at(x); {
	case !found:
		return 0
	case x >= p.High:
		return p.After
	default:
		return min(p.Before+(x-p.Low)*(p.FLow+d.Prob(x))/2, p.After)
	}
}

func (d Piecewise) Quantile(u float64) float64 {
	p := d.Pieces[d.Holding(u)]
	if u == p.After {
		return p.High
	}
	return within(u, p.Solve(u-p.Before))
}

func (d Piecewise) Mean() float64 { return d.expect(func(x float64) float64 { return x }) }

func (d Piecewise) Variance() float64 {
	mean := d.Mean()
	return d.expect(func(x float64) float64 { return square(x - mean) })
}

// expect returns the mean of g(X) by Simpson's rule, which is exact if g is at most quadratic.
func (d Piecewise) expect(g func(float64) float64) (sum float64) {
	for _, p := range d.Pieces {
		if p.Low == p.High {
			sum += p.Area() * g(p.Low)
		}
		sum += (p.High - p.Low) / 6 * (p.FLow*g(p.Low) + 2*(p.FLow+p.FHigh)*g(p.Low/2+p.High/2) + p.FHigh*g(p.High))
	}
	return sum
}

// Triangular has a density that rises from Low to Mode and falls to High.
type Triangular struct {
	Piecewise
	Low, Mode, High float64
}

func (d Triangular) String() string {
	return Spec("triangular", "low mode high", d.Low, d.Mode, d.High)
}

// Empirical has a distribution function that joins observed points by straight
// lines, so each piece of its density is level.
type Empirical struct {
	Piecewise
	Counts []float64 // of each piece, if the data came in groups
}

func (d Empirical) String() string {
	edges := []float64{d.Pieces[0].Low}
	for _, p := range d.Pieces {
		edges = append(edges, p.High)
	}
	if d.Counts != nil {
		return "grouped edges=" + List(edges) + " counts=" + List(d.Counts)
	}
	return "empirical data=" + List(edges)
}
