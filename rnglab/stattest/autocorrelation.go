package stattest

import (
	"fmt"
	"math"
)

// smallM is the M below which the normal approximation gets a caution.
const smallM = 50

// AutocorrelationResult is the outcome of an autocorrelation test. Its
// statistic is Z = Rho/Sigma.
type AutocorrelationResult struct {
	Result
	Start int     `json:"start"` // i, counted from 1
	Lag   int     `json:"lag"`   // m
	M     int     `json:"M"`     // the largest integer with i + (M+1)m ≤ N; there are M+1 pairs
	Rho   float64 `json:"rho"`   // the mean product of a pair, less 1/4
	Sigma float64 `json:"sigma"` // Rho's standard deviation, √(13M+7) / (12(M+1))
	// Scaled says that Rho and Sigma are 12 times that, as Law reports them.
	Scaled bool `json:"scaled"`
}

// Autocorrelation tests whether every lag-th value, from the start-th on, is
// uncorrelated with the next of them. Positions count from 1. The test is
// two-sided.
//
// This is the test of simulation textbooks: it takes the mean 1/2 and the
// variance of uniform numbers as known. So Rho is a covariance, about a twelfth
// of the usual correlation coefficient, and numbers that are independent but
// not uniform can fail. Where the sample's [Grid] does that, [Result.Corrected]
// allows for it.
func Autocorrelation(sample []float64, start, lag int, alpha float64) (*AutocorrelationResult, error) {
	if err := checkInput(sample, alpha); err != nil {
		return nil, err
	}
	if err := checkStartAndLag(len(sample), start, lag); err != nil {
		return nil, err
	}
	// Centring each product keeps the sum, and so its rounding error, small.
	sum, constant := 0.0, true
	for i := start - 1; i+lag < len(sample); i += lag {
		sum += float64(sample[i]*sample[i+lag]) - 0.25 // the conversion forbids fusing, which only some processors do
		constant = constant && sample[i] == sample[i+lag]
	}
	pairs := (len(sample) - start) / lag
	r := &AutocorrelationResult{Start: start, Lag: lag, M: pairs - 1, Rho: denoise(sum / float64(pairs))}
	r.Sigma = math.Sqrt(13*float64(r.M)+7) / (12 * float64(pairs))
	r.Result = zResult(len(sample), alpha, r.Rho/r.Sigma)
	r.caution(constant)
	r.allowForGrid(coarseGrid(sample, 1))
	return r, nil
}

// AsCorrelation returns the same test as Law teaches it. Rho and Sigma are
// divided by the variance 1/12, which makes Rho a correlation and leaves Z alone.
func (r *AutocorrelationResult) AsCorrelation() *AutocorrelationResult {
	scaled := *r
	if !r.Scaled {
		scaled.Rho, scaled.Sigma, scaled.Scaled = denoise(12*r.Rho), 12*r.Sigma, true
	}
	return &scaled
}

func (r *AutocorrelationResult) allowForGrid(g *Grid) {
	mean, variance, _ := g.moments()
	pairs, product := float64(r.M+1), mean*mean
	// Neighbouring products share a value, which gives them the covariance μ²σ².
	sigma := math.Sqrt(pairs*(variance*variance+2*product*variance)+2*(pairs-1)*product*variance) / pairs
	if !distortsZ(product-0.25, r.Sigma, sigma) {
		return
	}
	sound := zResult(r.N, r.Alpha, denoise(r.Rho+0.25-product)/sigma)
	r.Grid = g
	r.giveCorrected(sound, figure("Z", sound.Statistic), "%s For good numbers of this kind, the mean of the products is expected to be %.8g, with standard deviation %.6g. "+
		"The formula as taught expects 0.25, and that alone can cause a rejection. The corrected test uses the true figures.", g.finding(), product, sigma)
}

func checkStartAndLag(n, start, lag int) error {
	switch {
	case start < 1:
		return fmt.Errorf("the start is %d: positions count from 1", start)
	case lag < 1:
		return fmt.Errorf("the lag is %d: it must be at least 1", lag)
	case lag > n-start:
		return fmt.Errorf("start %d and lag %d leave no pair: start + lag must be at most the number of values, %d", start, lag, n)
	}
	return nil
}

func (r *AutocorrelationResult) caution(constant bool) {
	if r.M < smallM {
		r.cautionf("M = %d is small (below %d). Z is close to normal only for large M, so the p-value is rough and the test is weak.", r.M, smallM)
	}
	if lowest := -0.25 / r.Sigma; r.Rho < 0 && lowest >= -r.Critical {
		r.cautionf("With so few pairs Z cannot fall below %.4f, so no negative autocorrelation, however strong, would be detected.", lowest)
	}
	if constant {
		r.cautionf("The values tested are all equal, so they are plainly not independent, whatever Z says.")
	}
}
