package stattest

import (
	"cmp"
	"errors"
	"math"
	"slices"
)

const (
	maxClasses = 1_000_000
	maxTotal   = min(1<<53, math.MaxInt) // the largest total that a float64 counts exactly
	// minProbability keeps χ², which is at most N/p, finite.
	minProbability = 1e-280
)

// ChiSquareResult is the outcome of a chi-square test of fit.
type ChiSquareResult struct {
	Result
	Counts
	// Estimated is the number of parameters estimated from the data.
	Estimated int `json:"estimated"`
	// Closed is "left" for classes [a, b), "right" for (a, b], and empty in a
	// test of counts.
	Closed string `json:"closed,omitempty"`
	// OnEdges is the number of values that lie exactly between two classes.
	OnEdges int `json:"on_edges"`
	// Other is the same test with the classes closed at their other end. It is
	// nil unless that changes the statistic.
	Other *ChiSquareResult `json:"other,omitempty"`
	// Classes gives the values in each class, for a discrete distribution or
	// where the classes were fitted to a [Grid]. Closed is then empty.
	Classes []Class `json:"classes,omitempty"`
}

// ChiSquare tests whether the sample is uniform on [0, 1], by counting it into
// equal classes: from 2 to 1,000,000 of them. With classes = 0 it takes 10;
// from 10,000 values on, 100; and below 50 values, as many as can each expect 5.
//
// A class edge is j/classes, correctly rounded, so a value written 0.29 lies
// on the edge 29/100. Where the sample's [Grid] makes equal classes unequally
// likely, default classes are fitted to the grid, and chosen ones get a
// [Result.Corrected].
func ChiSquare(sample []float64, classes int, alpha float64, options ...ChiSquareOption) (*ChiSquareResult, error) {
	if err := checkFitInput(sample, alpha, "ChiSquareAgainst"); err != nil {
		return nil, err
	}
	o := gatherOptions(options)
	k, err := o.sampleClasses(len(sample), classes)
	if err != nil {
		return nil, err
	}
	r, g := o.equal(sample, k, alpha), coarseGrid(sample, k)
	if o.modulus > 1 && (g == nil || g.Steps != o.modulus) {
		g = &Grid{Steps: o.modulus, Kind: Cut}
	}
	if g == nil || !distortsChiSquare(float64(r.N)*g.unevenness(k, o.rightClosed), r.DF) {
		return r, nil
	}
	sound, err := o.stepped(sample, g.uniform(), k, cmp.Or(classes, 2*k), alpha)
	if err != nil {
		return nil, err
	}
	return r.allowForGrid(sound, g, g.finding(), classes != 0), nil
}

// sampleClasses returns the number of classes for n values.
func (o chiSquareOptions) sampleClasses(n, classes int) (int, error) {
	if o.probabilities != nil {
		return 0, errors.New("the option Probabilities is for counts: a sample is cut into equally likely classes")
	}
	if classes == 0 {
		classes = defaultClasses(n)
	}
	return classes, o.checkClasses(classes)
}

// equal makes the test on equal classes of [0, 1].
func (o chiSquareOptions) equal(sample []float64, classes int, alpha float64) *ChiSquareResult {
	left, right, onEdges := tally(sample, classes)
	r, other := o.test(left, alpha), o.test(right, alpha)
	r.Closed, other.Closed = "left", "right"
	r.OnEdges, other.OnEdges = onEdges, onEdges
	if o.rightClosed {
		r, other = other, r
	}
	if other.Statistic != r.Statistic {
		r.Other = other
	}
	return r
}

// ChiSquareAgainst tests whether the sample comes from the distribution whose
// distribution function is cdf, such as the method CDF of a distribution.
//
// For a continuous distribution the classes are equally likely: it is
// [ChiSquare] on cdf of each value, and allows for rounded values as that does.
// For a discrete one each value is a class, and rare values join their
// neighbours until each class expects 5. If that makes more classes than were
// asked for, or than 100, values are joined into classes of about equal probability.
func ChiSquareAgainst(sample []float64, cdf func(float64) float64, classes int, alpha float64, options ...ChiSquareOption) (*ChiSquareResult, error) {
	levels, err := cdfLevels(sample, cdf)
	if err := cmp.Or(err, checkAlpha(alpha)); err != nil {
		return nil, err
	}
	o := gatherOptions(options)
	k, err := o.sampleClasses(len(sample), cmp.Or(classes, max(defaultClasses(len(sample)), o.estimated+2)))
	if err != nil {
		return nil, err
	}
	law, discrete := discreteLaw(sample, cdf)
	if discrete {
		r, err := o.stepped(sample, law, k, cmp.Or(classes, mostValueClasses), alpha)
		if err == nil {
			r.cautionOnImpossible(sample, law)
		}
		return r, err
	}
	r := o.equal(levels, k, alpha)
	if g := findRounding(sample); g != nil {
		if _, meanSquare := g.jumps(sample, cdf); distortsChiSquare(roundingExcess(r.N, k, meanSquare), r.DF) {
			sound, cautions, err := bestFit(g, alpha, func() (*ChiSquareResult, error) {
				return o.stepped(sample, g.rounding(cdf, law.low, law.high), k, cmp.Or(classes, 2*k), alpha)
			})
			if err == nil {
				r = r.allowForGrid(sound, g, g.Rounding(), classes != 0)
				r.Cautions = append(r.Cautions, cautions...)
			}
		}
	}
	if r.Grid == nil {
		r.cautionOnUnevenRounding(sample)
	}
	r.cautionOnSupport(sample, levels, cdf)
	return r, nil
}

// ChiSquareCounts tests whether counts already made fit equally likely
// classes, or the given [Probabilities].
func ChiSquareCounts(observed []int, alpha float64, options ...ChiSquareOption) (*ChiSquareResult, error) {
	o := gatherOptions(options)
	if o.rightClosed {
		return nil, errors.New("the option RightClosed is for a sample: counts are already in their classes")
	}
	for _, err := range []error{checkAlpha(alpha), o.checkClasses(len(observed)), checkCounts(observed), o.checkProbabilities(len(observed))} {
		if err != nil {
			return nil, err
		}
	}
	r := o.test(slices.Clone(observed), alpha)
	if !r.cautionOnRawValues() {
		r.poolRare()
	}
	return r, nil
}

func defaultClasses(n int) int {
	if n >= 10_000 {
		return 100
	}
	return max(2, min(10, n/minExpected))
}

// tally counts the sample into k classes [a, b), and into k classes (a, b].
func tally(sample []float64, k int) (left, right []int, onEdges int) {
	left, right = make([]int, k), make([]int, k)
	for _, x := range sample {
		j := classOf(x, k)
		left[j]++
		if j > 0 && x == edge(j, k) {
			onEdges++
			j--
		}
		right[j]++
	}
	return left, right, onEdges
}

func (o chiSquareOptions) test(observed []int, alpha float64) *ChiSquareResult {
	counts := newCounts(observed, o.probabilities)
	counts.DF -= o.estimated
	r := &ChiSquareResult{Result: counts.test(counts.Total(), alpha), Counts: counts, Estimated: o.estimated}
	if r.N < smallSample {
		r.cautionf("The sample is small (N = %d). The chi-square test needs about %d values or more. The Kolmogorov-Smirnov test is exact for any N.", r.N, smallSample)
	}
	return r
}
