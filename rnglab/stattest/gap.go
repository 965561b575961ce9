package stattest

import (
	"fmt"
	"math"
	"sort"
)

// minGapInterval keeps the lengths of gap classes within an int.
const minGapInterval = 1e-6

// GapResult is the outcome of [Gap]. Its statistic is χ².
type GapResult struct {
	Result
	Counts
	Low  float64 `json:"low"`
	High float64 `json:"high"`
	Gaps int     `json:"gaps"` // one fewer than the values in the interval
	// Probability is that of a value in the interval: High - Low, or the
	// interval's share of the grid if the default interval allows for one.
	Probability float64 `json:"probability"`
	// Lengths holds the shortest gap of each class. A class ends where the
	// next begins, and the last has no end.
	Lengths []int `json:"lengths"`
}

// Gap tests independence by the gaps between visits to the interval
// [low, high), which includes 1 if high is 1. A gap's length is the number of
// values between two successive visits. For independent uniform values it is
// x with probability p(1-p)^x, where p = high - low, and a chi-square test
// compares the counts with that. Lengths are grouped so that each class
// expects at least 5 gaps.
//
// Where the interval holds another share than p of the sample's [Grid],
// [Result.Corrected] uses that share. With low and high both 0 the interval is
// [0, 0.5), and the result itself uses that share.
func Gap(sample []float64, low, high, alpha float64) (*GapResult, error) {
	if err := checkInput(sample, alpha); err != nil {
		return nil, err
	}
	chosen := low != 0 || high != 0
	if !chosen {
		high = 0.5
	}
	p := high - low
	switch {
	case !inUnit(low) || !inUnit(high) || p <= 0 || p >= 1:
		return nil, fmt.Errorf("the interval is [%v, %v): it must run upwards within [0, 1] and leave some of it out, as [0, 0.5) does", low, high)
	case p < minGapInterval*(1-1e-9):
		return nil, fmt.Errorf("the interval is [%v, %v): it must be at least %v wide", low, high, minGapInterval)
	}
	r := &GapResult{Low: low, High: high}
	visits := 0
	for _, x := range sample {
		if r.Holds(x) {
			visits++
		}
	}
	if visits < 2 {
		return nil, fmt.Errorf("the interval [%v, %v) holds %d of the %d values: a gap needs at least 2", low, high, visits, len(sample))
	}
	r.Gaps = visits - 1
	r.judge(sample, p, alpha)

	g := FindGrid(sample)
	if g == nil {
		return r, nil
	}
	// A share that is off by Z of its standard errors adds Z² to χ².
	share := g.share(low, high)
	if !distortsChiSquare(float64(r.N)*(share-p)*(share-p)/(p*(1-p)), r.DF) {
		return r, nil
	}
	if share < levelNoise || share > 1-levelNoise {
		return nil, fmt.Errorf("the numbers take only %s, and the interval [%v, %v) must hold some of these and leave some out", g, low, high)
	}
	r.Grid = g
	sound := *r
	sound.judge(sample, share, alpha)
	if !chosen {
		sound.Grid = g
		return &sound, nil
	}
	r.giveCorrected(sound.Result, chiSquareFigure(sound.Statistic, sound.DF), "%s Such a value falls in the interval with probability %.6g, not %.6g, "+
		"and that alone can cause a rejection. The corrected test uses the true probability.", g.finding(), share, p)
	return r, nil
}

// judge makes the test for values that fall in the interval with probability p.
func (r *GapResult) judge(sample []float64, p, alpha float64) {
	var probabilities []float64
	r.Probability = denoise(p)
	r.Lengths, probabilities = gapClasses(p, r.Gaps)
	r.Counts = newCounts(r.countGaps(sample), probabilities)
	r.Result = r.test(len(sample), alpha)
}

// Holds reports whether x, a number in [0, 1], lies in the interval.
func (r *GapResult) Holds(x float64) bool { return x >= r.Low && (x < r.High || r.High == 1) }

// gapClasses groups the lengths of n gaps into at least two classes, and
// returns the first length and the probability of each.
func gapClasses(p float64, n int) (lengths []int, probabilities []float64) {
	const leastShare = 0.05 // of the gaps not yet classed: a narrow interval would else give thousands of classes
	logMiss := math.Log1p(-p)
	atLeast := func(x int) float64 { return math.Exp(float64(x) * logMiss) }
	// widthFor is how many lengths it takes to hold a share of the remaining gaps.
	widthFor := func(share float64) int { return max(1, int(math.Ceil(math.Log1p(-share)/logMiss-1e-9))) }

	needed := minExpected / float64(n) * (1 - 1e-12)
	lengths = []int{0}
	for start := 0; atLeast(start) >= 2*needed; {
		start += widthFor(max(needed/atLeast(start), leastShare))
		if atLeast(start) < needed {
			break
		}
		lengths = append(lengths, start)
	}
	if len(lengths) == 1 {
		lengths = append(lengths, widthFor(0.5))
	}
	for i, start := range lengths {
		share := 1.0
		if i+1 < len(lengths) {
			share = -math.Expm1(float64(lengths[i+1]-start) * logMiss)
		}
		probabilities = append(probabilities, atLeast(start)*share)
	}
	return lengths, probabilities
}

func (r *GapResult) countGaps(sample []float64) []int {
	observed := make([]int, len(r.Lengths))
	last := -1
	for i, x := range sample {
		if !r.Holds(x) {
			continue
		}
		if last >= 0 {
			observed[sort.SearchInts(r.Lengths, i-last)-1]++
		}
		last = i
	}
	return observed
}
