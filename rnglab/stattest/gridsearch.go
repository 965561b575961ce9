package stattest

import (
	"math"
	"math/bits"
	"slices"
)

const (
	leastGridSample = 10      // fewer values say too little about their grid
	gridProbes      = 512     // values from which a grid is guessed
	mostGridSteps   = 1 << 16 // of a grid that is not decimal
	strayShare      = 0.2     // of the values, which may lie off their grid
	gridNoise       = 6e-8    // how far a value that passed through a float32 has moved
)

// findSteps is FindGrid for values of any size, and leaves the kind open. It
// tries fractions with denominators up to finest.
func findSteps(sample []float64, finest int) *Grid {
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
	for m, last := 1, min(10*len(sample), finest, int(0.7/unit)); m <= last; m++ {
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
	const goldenShare = 0x9e3779b97f4a7c15 // of 2^64
	values := make([]float64, n)
	for i := range values {
		at, _ := bits.Mul64(uint64(i)*goldenShare, uint64(len(sample)))
		values[i] = sample[at]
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
		if nearlyAllOn(probes, steps) {
			break
		}
	}
	return places
}

func nearlyAllOn(values []float64, steps int) bool {
	allowed, slack := int(strayShare*float64(len(values))), noiseAt(steps)
	for _, x := range values {
		if !onGrid(x, steps, slack) {
			if allowed--; allowed < 0 {
				return false
			}
		}
	}
	return true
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
