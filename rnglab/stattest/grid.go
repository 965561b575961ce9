package stattest

import (
	"fmt"
	"math"
	"slices"
	"strconv"
)

// A Grid is the set of values that a rounded or discrete sample can take.
// Numbers printed with two decimals lie on a grid of 100 steps, and the numbers
// X/16 of a generator on a grid of 16.
type Grid struct {
	Steps int      `json:"steps"` // the values are multiples of 1/Steps
	Kind  GridKind `json:"kind"`
	// Strays is the number of values that lie off the grid. A test that allows
	// for the grid moves each of them onto it.
	Strays int `json:"strays"`

	// inexact holds some values that are on the grid, but not to the last bit.
	inexact []float64
}

// A GridKind says how numbers came to lie on a grid. In [0, 1], that decides
// how likely the values 0 and 1 are.
type GridKind string

const (
	// Cut numbers have lost their later decimals, or are X/m: 1 never occurs.
	Cut GridKind = "cut"
	// Rounded numbers went to the nearest step: 0 and 1 are half as likely as the rest.
	Rounded GridKind = "rounded"
	// RoundedUp numbers are like a die's faces divided by 6: 0 never occurs.
	RoundedUp GridKind = "rounded up"
	// BothEnds numbers are X/(m-1): 0 and 1 are as likely as the rest.
	BothEnds GridKind = "both ends"
)

const (
	leastGridSample = 10      // fewer values say too little about their grid
	gridProbes      = 512     // values from which a grid is guessed
	mostGridSteps   = 1 << 16 // of a grid that is not decimal
	strayShare      = 0.2     // of the values, which may lie off their grid
	gridNoise       = 6e-8    // how far a value that passed through a float32 has moved
)

// FindGrid returns the coarsest grid on which nearly all of the sample lies, or
// nil if there is none. It finds up to 9 decimals, and fractions j/m, even
// printed as decimals, for m up to 10 N and 65,536. The sample must lie in
// [0, 1], and have at least 10 values that are not all equal.
func FindGrid(sample []float64) *Grid {
	g := findSteps(sample)
	if g == nil {
		return nil
	}
	zeros, ones := 0, 0
	for _, x := range sample {
		switch {
		case !inUnit(x):
			return nil
		case g.point(x) == 0: // such as 0.0021 among numbers of two significant digits
			zeros++
		case x == 1:
			ones++
		}
	}
	g.chooseKind(len(sample), zeros, ones)
	return g
}

// findSteps is FindGrid for values of any size, and leaves the kind open.
func findSteps(sample []float64) *Grid {
	if len(sample) < leastGridSample {
		return nil
	}
	probes := spread(sample, gridProbes)
	least, most := slices.Min(probes), slices.Max(probes)
	if least == most || !(max(-least, most) < 1e6) {
		return nil
	}
	steps, unit := 0, 2*gridNoise
	if places := usualPlaces(probes); places <= maxPlaces {
		steps, unit = int(math.Pow10(places)), max(unit, math.Pow10(-places))
	}
	slack := unit/2 + 1e-9 // printing moves a fraction by up to half a unit of the last decimal
	// Nearly every m is ruled out by three values, in fixed point: m x must be near a whole number.
	a, b, c, reach := fraction(probes[0]), fraction(probes[1]), fraction(probes[2]), fraction(slack)
	var ma, mb, mc, near uint64
	for m, last := 1, min(10*len(sample), mostGridSteps, int(0.7/unit)); m <= last; m++ {
		ma, mb, mc, near = ma+a, mb+b, mc+c, near+reach
		if min(ma+near, mb+near, mc+near) <= 2*near && (most-least)*float64(m) >= 0.5 && convincing(probes, m, unit, steps > 0 && steps%m == 0) {
			return newGrid(sample, m, slack)
		}
	}
	if steps == 0 || (most-least)*float64(steps) < 0.5 {
		return nil
	}
	return newGrid(sample, steps, noiseAt(steps))
}

// fraction returns the fractional part of x, in units of 2^-64.
func fraction(x float64) uint64 { return uint64((x-math.Floor(x))*(1<<63)) << 1 }

func newGrid(sample []float64, steps int, slack float64) *Grid {
	g := &Grid{Steps: steps, Strays: countStrays(sample, steps, slack)}
	for _, x := range spread(sample, gridProbes) {
		if x != g.point(x)/float64(steps) && onGrid(x, steps, slack) {
			g.inexact = append(g.inexact, x)
		}
	}
	return g
}

// spread returns up to n values from all over the sample. They are not taken at
// equal distances, at which a generator's last digits may repeat.
func spread(sample []float64, n int) []float64 {
	if len(sample) <= n {
		return sample
	}
	values := make([]float64, n)
	for i := range values {
		_, share := math.Modf(float64(i) * math.Phi)
		values[i] = sample[int(share*float64(len(sample)))]
	}
	return values
}

// usualPlaces is [Decimals], except that a few longer values do not count.
func usualPlaces(sample []float64) int {
	if len(sample) < leastGridSample {
		return Decimals(sample)
	}
	probes, places := spread(sample, gridProbes), 1
	for steps := 10; places <= maxPlaces; places, steps = places+1, steps*10 {
		if float64(countStrays(probes, steps, noiseAt(steps))) <= strayShare*float64(len(probes)) {
			break
		}
	}
	return places
}

// noiseAt is how far from a decimal grid a value may lie and still be on it.
func noiseAt(steps int) float64 { return min(gridNoise, 1e-3/float64(steps)) }

func onGrid(x float64, steps int, slack float64) bool {
	scaled := x * float64(steps)
	return math.Abs(scaled-math.RoundToEven(scaled)) <= slack*float64(steps)
}

func countStrays(values []float64, steps int, slack float64) int {
	strays := 0
	for _, x := range values {
		if !onGrid(x, steps, slack) {
			strays++
		}
	}
	return strays
}

// convincing reports whether values that are written to the given unit lie on a
// grid of m steps too well for chance. Where the fit is not exact, a few values
// that recur could fit by accident, so each counts once.
func convincing(values []float64, m int, unit float64, exact bool) bool {
	chance, allowed := float64(m)*unit, 0 // that one value fits by accident
	if chance <= strayShare {
		allowed = int(strayShare * float64(len(values)))
	}
	const convinced = 48 // different points settle it at any chance
	var points []float64
	count := 0
	for i, x := range values {
		if onGrid(x, m, unit/2+1e-9) {
			count++
			if point := math.RoundToEven(x * float64(m)); len(points) < convinced && !slices.Contains(points, point) {
				points = append(points, point)
			}
		} else if i+1-count > allowed {
			return false
		}
	}
	different := len(points)
	if exact {
		return different > 1 && math.Pow(chance, float64(count)) < 1e-4
	}
	return different > 1 && float64(m)*math.Pow(chance, float64(different)) < 1e-3
}

// chooseKind takes the kind under which the counts of 0 and of 1 are most
// likely. An unusual kind needs more evidence.
func (g *Grid) chooseKind(n, zeros, ones int) {
	doubts := map[GridKind]float64{Rounded: 1}
	if g.decimal() {
		doubts = map[GridKind]float64{RoundedUp: 4, BothEnds: 4}
	}
	best := math.Inf(-1)
	for _, kind := range []GridKind{Cut, Rounded, RoundedUp, BothEnds} {
		h := Grid{Steps: g.Steps, Kind: kind}
		weigh := func(count, j int) float64 { return float64(count) * math.Log(max(h.chance(j), 1e-6/float64(g.Steps))) }
		likelihood := weigh(zeros, 0) + weigh(ones, g.Steps) + weigh(n-zeros-ones, min(1, g.Steps)) - doubts[kind]
		if likelihood > best && (ones > 0 || kind == Cut) && (g.Steps > 1 || kind == BothEnds) {
			best, g.Kind = likelihood, kind
		}
	}
}

func (g *Grid) decimal() bool {
	return g.Steps > 1 && math.Pow10(int(math.Round(math.Log10(float64(g.Steps))))) == float64(g.Steps)
}

// String names the values of a grid in [0, 1]: "the 16 values 0, 1/16, ..., 15/16".
func (g *Grid) String() string {
	first, last := g.ends()
	switch last - first {
	case 1:
		return fmt.Sprintf("the 2 values %s and %s", g.name(first), g.name(last))
	case 2:
		return fmt.Sprintf("the 3 values %s, %s and %s", g.name(first), g.name(first+1), g.name(last))
	}
	return fmt.Sprintf("the %d values %s, %s, ..., %s", last-first+1, g.name(first), g.name(first+1), g.name(last))
}

// name writes j/Steps.
func (g *Grid) name(j int) string {
	if g.decimal() || j%g.Steps == 0 {
		return strconv.FormatFloat(edge(j, g.Steps), 'f', -1, 64)
	}
	return fmt.Sprintf("%d/%d", j, g.Steps)
}
