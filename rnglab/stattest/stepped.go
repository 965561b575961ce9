package stattest

import (
	"math"
	"strconv"
)

// A steppedLaw is a distribution whose distribution function jumps: a discrete
// one, or a continuous one seen through a grid. All that is known of it is that
// function, so its values are found by bisection.
type steppedLaw struct {
	cdf       func(float64) float64
	place     func(x float64) float64 // turns a value of the sample into an argument of cdf
	value     func(float64) float64   // turns an argument of cdf into a value again
	low, high float64                 // where a search begins
}

// levelNoise is how far a computed distribution function may be off.
const levelNoise = 1e-12

// discreteLaw returns the law of cdf, if that jumps at a value of the sample.
func discreteLaw(sample []float64, cdf func(float64) float64) (law steppedLaw, ok bool) {
	same := func(x float64) float64 { return x }
	law = steppedLaw{cdf: cdf, place: same, value: same, low: sample[0], high: sample[0]}
	for _, x := range spread(sample, 64) {
		law.low, law.high = min(law.low, x), max(law.high, x)
		// A jump, unlike a slope, is as high over a short distance as over a long one.
		at := cdf(x)
		jump := at - law.before(x)
		ok = ok || jump > 1e-10 && jump > 0.99*(at-cdf(x-max(1e-10*math.Abs(x), 1e-100)))
	}
	return law, ok
}

// before returns the probability of a value below x.
func (l steppedLaw) before(x float64) float64 { return l.cdf(x - max(1e-13*math.Abs(x), 1e-200)) }

// quantile returns the least x at which the distribution function reaches level.
func (l steppedLaw) quantile(level float64) float64 {
	const mostDoublings = 200
	low, high := l.low, l.high
	for i, width := 0, max(high-low, 1); i < mostDoublings && l.cdf(low) >= level; i, width = i+1, 2*width {
		low -= width
	}
	for i, width := 0, max(high-low, 1); i < mostDoublings && l.cdf(high) < level; i, width = i+1, 2*width {
		high += width
	}
	for high-low > max(1e-14*math.Abs(high), 1e-30) {
		// Most such laws jump at whole numbers, which ends the search early.
		if whole := math.Floor(high); high-low < 1 && whole > low && l.cdf(whole) >= level && l.before(whole) < level {
			return whole
		}
		if middle := low + (high-low)/2; l.cdf(middle) >= level {
			high = middle
		} else {
			low = middle
		}
	}
	if short, _ := strconv.ParseFloat(strconv.FormatFloat(high, 'e', 11, 64), 64); l.cdf(short) >= level {
		return short
	}
	return high
}

// A Class is a class of a chi-square test on a discrete distribution or a grid.
// It holds the possible values from Low to High, both included. The first class
// also takes any value below it, and the last any value above.
type Class struct {
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

// classes joins successive values until each class has the probability least.
// What is left at the end joins the last class. It returns nil for more than most classes.
func (l steppedLaw) classes(least float64, most int) (classes []Class, probabilities []float64) {
	for level := 0.0; level < 1; {
		if len(classes) == most {
			return nil, nil
		}
		c := Class{Low: l.quantile(level + levelNoise), High: l.quantile(level + least - levelNoise)}
		next := l.cdf(c.High)
		if !(next > level && 1-next >= least-levelNoise) {
			c.High, next = l.quantile(1-levelNoise), 1
		}
		classes, probabilities, level = append(classes, c), append(probabilities, denoise(next-level)), next
	}
	return classes, probabilities
}

// levels returns the values that the distribution function takes between 0 and
// 1, but for its farthest tails. It reports false if there are more than most.
func (l steppedLaw) levels(most int) (levels []float64, ok bool) {
	const tail = 1e-7
	levels = []float64{}
	for level := l.cdf(l.quantile(tail)); level < 1-tail; level = l.cdf(l.quantile(level + levelNoise)) {
		if levels = append(levels, level); len(levels) > most {
			return nil, false
		}
	}
	return levels, true
}

// cautionOnImpossible points out values to which a discrete law gives no probability.
func (r *Result) cautionOnImpossible(sample []float64, l steppedLaw) {
	impossible, example, known := 0, 0.0, map[float64]bool{}
	for _, x := range sample {
		flat, seen := known[x]
		if !seen {
			near := 1e-6 * max(1, math.Abs(x))
			if flat = l.cdf(x+near) == l.cdf(x-near); len(known) < 1<<16 {
				known[x] = flat
			}
		}
		if flat {
			impossible, example = impossible+1, x
		}
	}
	if impossible > 0 {
		r.cautionf("The distribution gives no probability to %d of the %d values, such as %v. "+
			"Unless those values are typing mistakes, the sample does not come from this distribution, whatever the test says.", impossible, len(sample), example)
	}
}
