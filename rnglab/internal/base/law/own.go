//nolint:revive // the methods are those of Distribution, which package variate documents
package law

import (
	"fmt"
	"math"
	"sort"

	"simlab/rnglab/internal/base/formula"
)

// A Given is the user's own function between edges: Go code, or a formula for each piece.
type Given struct {
	Edges    []float64
	Code     func(float64) float64
	Formulas []*formula.Formula
	Spec     string // what String returns
}

func (g Given) String() string { return g.Spec }

func (g Given) ends() (low, high float64) { return g.Edges[0], g.Edges[len(g.Edges)-1] }

// PieceAt returns the number of the piece that x lies in, counting from 0.
func (g Given) PieceAt(x float64) int {
	return sort.Search(len(g.Edges)-2, func(i int) bool { return g.Edges[i+1] >= x })
}

func (g Given) at(x float64) float64 {
	if g.Code != nil {
		return g.Code(x)
	}
	return g.Formulas[g.PieceAt(x)].At(x)
}

// Density is a distribution given by its density, and integrated numerically.
type Density struct {
	Given
	Moments
	knots, levels []float64 // the distribution function at the ends of panels
}

// NewDensity checks and integrates a density.
func NewDensity(g Given) (*Density, error) {
	d := &Density{Given: g}
	var err error
	all := panels(func(x float64) float64 {
		f := d.Prob(x)
		if !(f >= 0) && err == nil {
			err = fmt.Errorf("the density is %.6g at x = %.6g; a density is 0 or more on its whole range", f, x)
		}
		return f
	}, g.Edges)
	if err != nil {
		return nil, err
	}
	area := 0.0
	for _, p := range all {
		if p.area > 0 || area > 0 {
			d.knots, d.levels = append(d.knots, p.low), append(d.levels, area)
		}
		area += p.area
	}
	low, high := g.ends()
	if unsettled(all, area, low, high) {
		return nil, fmt.Errorf("the density's integral from %v to %v does not settle on a finite number; it must be 1, and if you know that it is, give the distribution function instead", low, high)
	}
	if err := CheckArea(area); err != nil {
		return nil, err
	}
	d.knots, d.levels = append(d.knots, all[len(all)-1].high), append(d.levels, area)
	d.Moments = MomentsOf(func(x float64) float64 { return d.Prob(x) / area }, g.Edges...)
	return d, nil
}

// CheckArea requires the area under a density to be 1.
func CheckArea(area float64) error {
	switch {
	case math.Abs(area-1) <= 1e-6:
		return nil
	case area == 0:
		return fmt.Errorf("the density integrates to 0; it must integrate to 1, so check its range")
	}
	return fmt.Errorf("the density integrates to %.8g; it must integrate to 1, so check its range, or multiply it by %.8g", area, 1/area)
}

func (d *Density) Prob(x float64) float64 {
	low, high := d.ends()
	if x < low || x > high || math.IsInf(x, 0) {
		return 0
	}
	f := d.at(x)
	// Far out, a formula like exp(x)/(1+exp(x))^2 overflows where it is all but 0.
	if math.IsInf(high-low, 0) && math.Abs(x) > 20 && (math.IsNaN(f) || math.IsInf(f, 0)) || f < 0 && f > -1e-14 {
		return 0
	}
	return f
}

func (d *Density) area() float64 { return d.levels[len(d.levels)-1] }

func (d *Density) CDF(x float64) float64 {
	switch i := sort.SearchFloat64s(d.knots, x); {
	case math.IsNaN(x):
		return x
	case i == 0:
		return 0
	case i == len(d.knots):
		return 1
	default:
		return ByHand(min(d.levels[i-1]+rule(d.Prob, d.knots[i-1], x), d.levels[i]) / d.area())
	}
}

// Quantile takes Newton's steps within a panel, and halves where one would leave it.
func (d *Density) Quantile(u float64) float64 {
	low, high := d.ends()
	switch {
	case u == 1:
		return high
	case !(u > 0 && u < 1):
		return within(u, low)
	}
	i := sort.SearchFloat64s(d.levels, u*d.area()*(1-0x1p-50))
	start, rest := d.knots[i-1], u*d.area()-d.levels[i-1]
	low, high = start, d.knots[i]
	x := low + (high-low)*min(rest/(d.levels[i]-d.levels[i-1]), 1)
	for range 100 {
		miss := rule(d.Prob, start, x) - rest
		if math.Abs(miss) <= 0x1p-50*u {
			break
		}
		if miss < 0 {
			low = x
		} else {
			high = x
		}
		next := x - miss/d.Prob(x)
		if next == x {
			break
		}
		if x = next; !(x > low && x < high) {
			x = low/2 + high/2
		}
	}
	return x
}

// Cumulative is a continuous distribution given by its distribution function.
type Cumulative struct {
	Given
	Moments
	median, spread float64 // the spread is the distance between the quartiles
}

// NewCumulative checks that a function rises from 0 to 1 without a jump.
func NewCumulative(g Given) (*Cumulative, error) {
	d, grid := &Cumulative{Given: g}, firstGrid(g.Edges)
	low, high := g.ends()
	last := 0.0
	for i, x := range grid {
		f, next := d.formulaAt(x), d.formulaAt(math.Nextafter(x, high))
		switch {
		case i == 0 && !(math.Abs(next) <= 1e-6):
			return nil, fmt.Errorf("the function F is %.8g at the lower end, x = %v; a distribution function starts from 0", next, low)
		case i == len(grid)-1 && !(math.Abs(f-1) <= 1e-6):
			return nil, fmt.Errorf("the function F is %.8g at the upper end, x = %v; a distribution function ends at 1", f, high)
		case i == 0:
			continue
		case !(f >= last-1e-12):
			return nil, fmt.Errorf("the function F is %.8g at x = %.6g, after %.8g; a distribution function never falls", f, x, last)
		case math.Abs(next-f) > 1e-6:
			return nil, fmt.Errorf("the function F jumps from %.8g to %.8g at x = %v; its pieces must meet", f, next, x)
		}
		last = f
	}
	median := d.Quantile(0.5)
	d.median, d.spread = median, d.Quantile(0.75)-d.Quantile(0.25)
	// The mean of g(X) is g(c), plus the integral of g'·(1 - F) above c, less that of g'·F below c.
	expect := func(slope func(float64) float64) float64 {
		return Integral(func(x float64) float64 { return slope(x) * (1 - d.CDF(x)) }, median, high) -
			Integral(func(x float64) float64 { return slope(x) * d.CDF(x) }, low, median)
	}
	offset := expect(func(float64) float64 { return 1 })
	d.Moments = Moments{median + offset, expect(func(x float64) float64 { return 2 * (x - median) }) - square(offset)}
	if math.Abs(d.Mu) < 1e-13*d.spread {
		d.Mu = 0
	}
	return d, nil
}

// formulaAt is the user's function, and its limit far out, where a formula like exp(x)/(1+exp(x)) overflows.
func (d *Cumulative) formulaAt(x float64) float64 {
	f := d.at(x)
	if low, high := d.ends(); math.IsNaN(f) && math.IsInf(high-low, 0) && math.Abs(x) > 20 {
		return min(max(x, 0), 1)
	}
	return f
}

func (d *Cumulative) CDF(x float64) float64 {
	switch low, high := d.ends(); {
	case x <= low:
		return 0
	case x >= high:
		return 1
	}
	return min(max(d.formulaAt(x), 0), 1)
}

// Prob is the slope of the distribution function, within the piece that x lies in.
func (d *Cumulative) Prob(x float64) float64 {
	if low, high := d.ends(); x < low || x > high || math.IsInf(x, 0) {
		return 0
	}
	// Take the slope of the parabola through three points of the piece.
	i := d.PieceAt(x)
	low, high := d.Edges[i], d.Edges[i+1]
	step := min(2e-6*(d.spread+math.Abs(x-d.median))+1e-13*math.Abs(x), (high-low)/2)
	centre := min(max(x, low+step), high-step)
	left, middle, right := d.CDF(centre-step), d.CDF(centre), d.CDF(centre+step)
	return max((right-left)/(2*step)+(x-centre)*(right-2*middle+left)/square(step), 0)
}

func (d *Cumulative) Quantile(u float64) float64 {
	low, high := d.ends()
	if u == 1 {
		return high
	}
	x := Least(d.CDF, u, low, high)
	if d.CDF(0) == u && math.Abs(x) < 1e-12*d.spread { // rounding makes F level around 0
		return 0
	}
	return within(u, x)
}
