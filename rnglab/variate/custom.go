package variate

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"simlab/rnglab/internal/base/law"
)

// NewPiecewise returns the distribution whose density joins the points
// (x[i], f[i]) by straight lines. Where the density jumps, give the same x twice,
// with the height before and the height after. The area under it must be 1.
func NewPiecewise(x, f []float64) (Distribution, error) {
	if len(x) != len(f) || len(x) < 2 {
		return nil, fmt.Errorf("there are %d values of x and %d heights; each x needs one height, and at least two points are needed", len(x), len(f))
	}
	var pieces []law.Piece
	for i := range x {
		switch err := finite("x", x[i]); {
		case err != nil:
			return nil, err
		case !(f[i] >= 0 && f[i] <= huge):
			return nil, fmt.Errorf("the density is %v at x = %v; a density is a finite number, 0 or more", f[i], x[i])
		case i > 0 && x[i] < x[i-1]:
			return nil, fmt.Errorf("x is %v after %v; list the points from left to right", x[i], x[i-1])
		case i > 0 && x[i] > x[i-1]:
			pieces = append(pieces, law.Piece{Low: x[i-1], High: x[i], FLow: f[i-1], FHigh: f[i]})
		}
	}
	area := accumulate(pieces, func(i int) float64 { return (pieces[i].High - pieces[i].Low) * (pieces[i].FLow + pieces[i].FHigh) / 2 })
	return check(law.Piecewise{Pieces: pieces}, law.CheckArea(area))
}

// accumulate gives each piece its share of the total weight, which it returns.
func accumulate(pieces []law.Piece, weight func(i int) float64) (total float64) {
	for i := range pieces {
		total += weight(i)
	}
	sum, level := 0.0, 0.0
	for i := range pieces {
		sum += weight(i)
		pieces[i].Before, level = level, law.ByHand(sum/total)
		pieces[i].After = level
	}
	return total
}

// NewEmpirical returns the continuous distribution whose F joins the n sorted
// observations by straight lines, from 0 at the least to 1 at the greatest, in
// steps of 1/(n-1). Some courses start F at x = 0 and take steps of 1/n: for
// that, add a 0 to the data.
func NewEmpirical(data []float64) (Distribution, error) {
	edges := slices.Sorted(slices.Values(data))
	if len(edges) < 2 || edges[0] == edges[len(edges)-1] {
		return nil, errors.New("the data have fewer than two different values; an empirical distribution needs two or more")
	}
	return interpolate(edges, nil, func(int) float64 { return 1 })
}

// NewGrouped returns the empirical distribution of grouped data: counts[i]
// observations are spread evenly from edges[i] to edges[i+1]. Relative frequencies serve as well as counts.
func NewGrouped(edges, counts []float64) (Distribution, error) {
	if err := rising("edges", edges); err != nil {
		return nil, err
	}
	if len(counts) != len(edges)-1 {
		return nil, fmt.Errorf("there are %d edges and %d counts; each interval needs one count, so there is one edge more than there are counts", len(edges), len(counts))
	}
	if !(slices.Min(counts) >= 0 && slices.Max(counts) > 0 && slices.Max(counts) <= huge) {
		return nil, fmt.Errorf("the counts run from %v to %v; each must be a finite number, 0 or more, and one must be above 0", slices.Min(counts), slices.Max(counts))
	}
	return interpolate(edges, slices.Clone(counts), func(i int) float64 { return counts[i] })
}

func interpolate(edges, counts []float64, weight func(i int) float64) (Distribution, error) {
	pieces := make([]law.Piece, len(edges)-1)
	total := accumulate(pieces, weight)
	for i := range pieces {
		p := &pieces[i]
		if p.Low, p.High = edges[i], edges[i+1]; p.Low < p.High {
			p.FLow = weight(i) / total / (p.High - p.Low)
			p.FHigh = p.FLow
		}
	}
	d := law.Empirical{Piecewise: law.Piecewise{Pieces: pieces}, Counts: counts}
	return check(d, finite("the least value", edges[0]), finite("the greatest value", edges[len(edges)-1]))
}

// NewDensity returns the distribution with your own density f. The edges are
// the lower end of its range, any points where its formula changes, and the
// upper end; the ends may be math.Inf(-1) and math.Inf(1). The area under f must
// be 1. The distribution function and its inverse are computed numerically.
func NewDensity(f func(x float64) float64, edges ...float64) (Distribution, error) {
	return newDensity(law.Given{Edges: slices.Clone(edges), Code: f, Spec: "a density of your own on " + law.List(edges)})
}

// NewCDF is [NewDensity] for your own distribution function, which must rise
// from 0 at the first edge to 1 at the last without a jump.
func NewCDF(cdf func(x float64) float64, edges ...float64) (Distribution, error) {
	return newCDF(law.Given{Edges: slices.Clone(edges), Code: cdf, Spec: "a distribution function of your own on " + law.List(edges)})
}

func newDensity(g law.Given) (Distribution, error) {
	if err := checkGiven(g); err != nil {
		return nil, err
	}
	return check(law.NewDensity(g))
}

func newCDF(g law.Given) (Distribution, error) {
	if err := checkGiven(g); err != nil {
		return nil, err
	}
	return check(law.NewCumulative(g))
}

func checkGiven(g law.Given) error {
	switch {
	case g.Code == nil && g.Formulas == nil:
		return errors.New("the function is nil; the distribution is made from it")
	case len(g.Edges) > 101:
		return fmt.Errorf("there are %d edges; a function may have up to 100 pieces", len(g.Edges))
	}
	return rising("edges", g.Edges)
}

// NewCounting returns the distribution on 0, 1, 2, ... whose probabilities are
// given by the function p: a formula of your own, or the Prob method of a
// discrete distribution of gonum's distuv. It calls p for 0, 1, 2, ... until the
// probabilities sum to 1, which they must do within 10^6 values.
func NewCounting(p func(x float64) float64) (Discrete, error) {
	if p == nil {
		return Discrete{}, errors.New("the function is nil; the distribution is made from it")
	}
	var values, probabilities []float64
	sum := 0.0
	for x := 0.0; x < maxMasses && sum < 1-1e-14; x++ {
		chance := p(x)
		if chance < 1e-20 && sum > 1-1e-9 {
			break
		}
		if !inUnit(chance) {
			return Discrete{}, fmt.Errorf("the probability of %v is %v, and those before it sum to %.10g; each must lie in [0, 1], and they must sum to 1", x, chance, sum)
		}
		if chance > 0 {
			values, probabilities, sum = append(values, x), append(probabilities, chance), sum+chance
		}
	}
	if math.Abs(sum-1) > 1e-8 {
		return Discrete{}, fmt.Errorf("the probabilities sum to %.10g; they must sum to 1", sum)
	}
	return NewDiscrete(values, probabilities)
}

// NewMixture returns the distribution that gives a variate of parts[j] with the
// probability weights[j]. The weights must sum to 1, and the parts must be all
// continuous or all discrete.
func NewMixture(weights []float64, parts ...Distribution) (Distribution, error) {
	if len(weights) != len(parts) || len(parts) == 0 {
		return nil, fmt.Errorf("there are %d weights and %d parts; each part needs one weight, and there must be a part", len(weights), len(parts))
	}
	d, sum := law.Mixture{Weights: slices.Clone(weights)}, 0.0
	for j, part := range parts {
		switch {
		case part == nil:
			return nil, fmt.Errorf("part %d is nil; look at the error that its constructor gave", j+1)
		case !(weights[j] > 0):
			return nil, fmt.Errorf("weight %d is %v; it must be above 0", j+1, weights[j])
		case IsDiscrete(part) != IsDiscrete(parts[0]):
			return nil, fmt.Errorf("one of parts 1 and %d is discrete and the other is continuous; the parts must be all of one kind", j+1)
		}
		sum += weights[j]
		d.Parts, d.Cumulative = append(d.Parts, part), append(d.Cumulative, law.ByHand(sum))
	}
	if !(math.Abs(sum-1) <= 1e-8) {
		return nil, fmt.Errorf("the weights sum to %.10g; they must sum to 1", sum)
	}
	d.Cumulative[len(parts)-1] = 1
	return d, nil
}

// NewTruncated returns the distribution of a variate of d, given that it lies
// in [low, high]. Either end may be infinite.
func NewTruncated(d Distribution, low, high float64) (Distribution, error) {
	switch {
	case d == nil:
		return nil, errNoDistribution
	case !(low < high):
		return nil, fmt.Errorf("low is %v and high is %v; low must be below high", low, high)
	}
	cut := law.Truncated{Whole: d, Low: max(low, d.Quantile(0)), High: min(high, d.Quantile(1)), After: 1}
	if cut.Low > d.Quantile(0) {
		cut.Before = law.Below(d, cut.Low)
	}
	if cut.High < d.Quantile(1) {
		cut.After = d.CDF(cut.High)
	}
	if share := cut.After - cut.Before; !(share >= leastChance) {
		return nil, fmt.Errorf("the distribution gives [%v, %v] the probability %.3g; it must be at least %v", low, high, max(share, 0), leastChance)
	}
	if !IsDiscrete(d) {
		cut.Moments = law.MomentsOf(cut.Prob, slices.Compact([]float64{cut.Low, cut.Quantile(0.001), cut.Quantile(0.5), cut.Quantile(0.999), cut.High})...)
		return cut, nil
	}
	values, probabilities, err := Masses(cut)
	cut.Moments = momentsOfTable(values, probabilities)
	return check(cut, err)
}

var errNoDistribution = errors.New("the distribution is nil; look at the error that its constructor gave")
