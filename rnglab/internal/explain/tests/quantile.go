package tests

import (
	"math"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// shownQuantiles returns, by edge number, where cdf divides the classes that a
// table of the counts shows. The sample runs from low to high. The result is nil
// if an edge cannot be found.
func shownQuantiles(c stattest.Counts, cdf func(float64) float64, low, high float64) map[int]float64 {
	k := len(c.Observed)
	quantiles := map[int]float64{}
	for _, i := range report.Pick(k, mostClassRows, largestTerm(c)) {
		for j := max(i, 1); j <= min(i+1, k-1); j++ {
			x, ok := invertCDF(cdf, float64(j)/float64(k), low, high)
			if !ok {
				return nil
			}
			quantiles[j] = x
		}
	}
	return quantiles
}

// invertCDF finds where cdf reaches p, by bisection. It leaves [low, high] only
// as far as it must, since a formula for a CDF often holds only on its support.
func invertCDF(cdf func(float64) float64, p, low, high float64) (x float64, ok bool) {
	const widenings, halvings = 60, 100
	step := max(high-low, math.Abs(low), 1e-9) / 1000
	for range widenings {
		if cdf(low) > p {
			low -= step
		} else if cdf(high) < p {
			high += step
		}
		step *= 2
	}
	if !(cdf(low) <= p && cdf(high) >= p) {
		return 0, false
	}
	noise := (high - low) * 1e-13
	for range halvings {
		if middle := low/2 + high/2; cdf(middle) < p {
			low = middle
		} else {
			high = middle
		}
	}
	if math.Abs(high) < noise && cdf(0) == p { // the median of a symmetric distribution
		return 0, true
	}
	return high, true
}
