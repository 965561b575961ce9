package stattest

import (
	"fmt"
	"math"
	"slices"
)

// Rounded values of any size, in a test against a continuous distribution.

// findRounding returns the grid of such values, or nil. It leaves the kind open.
func findRounding(sample []float64) *Grid {
	g, probes := findSteps(sample, mostGridSteps), spread(sample, gridProbes)
	if g == nil {
		// Whole numbers may be too large for that search.
		notWhole := func(x float64) bool { return x != math.Trunc(x) || math.Abs(x) > 1e15 }
		if len(sample) < leastGridSample || slices.ContainsFunc(probes, notWhole) || slices.Min(probes) == slices.Max(probes) {
			return nil
		}
		g = &Grid{Steps: 1}
	}
	var points []int64
	for _, x := range probes {
		points = append(points, int64(g.point(x)))
	}
	slices.Sort(points)
	// A stray value spoils a common divisor, but seldom comes twice.
	var recurring []int64
	for i, point := range points[1:] {
		if point == points[i] {
			recurring = append(recurring, point)
		}
	}
	for _, candidates := range [][]int64{recurring, slices.Clone(points)} {
		stride, offset := commonStride(slices.Compact(candidates))
		if stride < 2 || stride > math.MaxInt32 {
			continue
		}
		off := slices.DeleteFunc(slices.Clone(points), func(point int64) bool { return (point-offset)%stride == 0 })
		if len(off) <= len(points)/strideEvidence {
			g.Stride, g.Offset, g.Strays = int(stride), int(offset), 0
			for _, x := range sample {
				if math.Abs(x-g.valueAt(g.placeOf(x))) > 0.4/float64(g.Steps) {
					g.Strays++
				}
			}
			break
		}
	}
	return g
}

// strideEvidence is the number of values that make up for one that is off a stride.
const strideEvidence = 20

// commonStride returns the largest distance by which rising points all differ,
// and their remainder on division by it. Fewer than three points give 0.
func commonStride(points []int64) (stride, offset int64) {
	if len(points) < 3 {
		return 0, 0
	}
	for _, point := range points[1:] {
		for rest := point - points[0]; rest != 0; {
			stride, rest = rest, stride%rest
		}
	}
	return stride, (points[0]%stride + stride) % stride
}

// width returns the distance between neighbouring values.
func (g *Grid) width() float64 { return float64(max(g.Stride, 1)) / float64(g.Steps) }

// valueAt returns the value that is j strides from the offset.
func (g *Grid) valueAt(j float64) float64 {
	return (j*float64(max(g.Stride, 1)) + float64(g.Offset)) / float64(g.Steps)
}

// placeOf returns the j whose value is nearest to x.
func (g *Grid) placeOf(x float64) float64 {
	return math.Floor((x*float64(g.Steps)-float64(g.Offset))/float64(max(g.Stride, 1)) + 0.5)
}

// rounding returns the distribution of the places to which values with the
// continuous distribution function cdf go. They lie about low to high.
func (g *Grid) rounding(cdf func(float64) float64, low, high float64) steppedLaw {
	reach := map[GridKind]float64{Cut: 1, Rounded: 0.5, RoundedUp: 0}[g.Kind] // above a value, in strides
	return steppedLaw{
		cdf:   func(j float64) float64 { return cdf(g.valueAt(math.Floor(j) + reach)) },
		place: g.placeOf, value: g.valueAt, low: g.placeOf(low), high: g.placeOf(high),
	}
}

// jumps returns the largest and the mean square of the probabilities that cdf
// gives to one value of the grid, around values of the sample.
func (g *Grid) jumps(sample []float64, cdf func(float64) float64) (largest, meanSquare float64) {
	probes, half := spread(sample, gridProbes), g.width()/2
	for _, x := range probes {
		if jump := cdf(x+half) - cdf(x-half); jump > 0 {
			largest, meanSquare = max(largest, jump), meanSquare+jump*jump/float64(len(probes))
		}
	}
	return largest, meanSquare
}

// bestFit makes a test once for each way of rounding, since the values do not
// show which was used. It keeps the best fit, and sets the grid's kind to it.
// It returns a caution if the usual way, to the nearest value, has another verdict.
func bestFit[R interface{ pValue() float64 }](g *Grid, alpha float64, test func() (R, error)) (best R, cautions []string, err error) {
	g.Kind = Rounded
	nearest, nearestErr := test()
	if g.Offset != 0 { // the middles of classes
		return nearest, nil, nearestErr
	}
	best, err = nearest, nearestErr
	kind := Rounded
	for _, g.Kind = range []GridKind{Cut, RoundedUp} {
		if r, failed := test(); failed == nil && (err != nil || r.pValue() > best.pValue()) {
			best, err, kind = r, nil, g.Kind
		}
	}
	if g.Kind = kind; nearestErr == nil && nearest.pValue() < alpha && best.pValue() >= alpha {
		cautions = []string{fmt.Sprintf("The numbers fit only if they were %s. If you know that they were rounded to the nearest value, "+
			"then p = %.3g, and the hypothesis is rejected.", roundingVerbs[kind], nearest.pValue())}
	}
	return best, cautions, err
}

var roundingVerbs = map[GridKind]string{Cut: "cut off", Rounded: "rounded to the nearest value", RoundedUp: "rounded up"}

// Rounding says in sentences how a test against a continuous distribution took
// the values to be rounded.
func (g *Grid) Rounding() string {
	values := "multiples of " + g.name(max(g.Stride, 1))
	switch {
	case g.Offset != 0:
		return fmt.Sprintf("%s are rounded to values %s apart, such as %s and %s.", g.subject(), g.name(g.Stride), g.name(g.Offset), g.name(g.Offset+g.Stride))
	case g.width() == 1:
		values = "whole numbers"
	}
	return fmt.Sprintf("%s are %s. They do not show whether they were rounded to the nearest value, cut off or rounded up. "+
		"They are taken as %s, because that fits the distribution best.", g.subject(), values, roundingVerbs[g.Kind])
}

// cautionOnUnevenRounding points out ties that distort equally likely classes,
// and that no grid explains, such as those of two significant digits. The chance
// that three values are equal is the mean square of the jumps.
func (r *ChiSquareResult) cautionOnUnevenRounding(sample []float64) {
	probes, seen, triples := spread(sample, gridProbes), map[float64]float64{}, 0.0
	for _, x := range probes {
		triples += seen[x] * (seen[x] - 1) / 2
		seen[x]++
	}
	m := float64(len(probes))
	if triples > 0 && distortsChiSquare(roundingExcess(r.N, len(r.Observed), 6*triples/(m*(m-1)*(m-2))), r.DF) {
		r.cautionf("Many values are equal, which a continuous distribution does not give. If rounding made them equal, that alone can cause a rejection. " +
			"Then use the values before rounding, or count them into classes whose edges lie between the possible values, and test those counts.")
	}
}
