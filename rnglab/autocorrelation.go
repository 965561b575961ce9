package rnglab

import (
	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/stattest"
)

// An AutocorrelationSolution is a worked autocorrelation test.
type AutocorrelationSolution struct {
	stattest.AutocorrelationResult
	worked

	pairs tests.Pairs
}

// Autocorrelation tests, at significance level alpha, whether the values at
// positions start, start+lag, start+2·lag and so on are uncorrelated from one
// to the next. Positions count from 1.
func Autocorrelation(sample []float64, start, lag int, alpha float64) (*AutocorrelationSolution, error) {
	r, err := stattest.Autocorrelation(sample, start, lag, alpha)
	if err != nil {
		return nil, err
	}
	pairs := tests.PairsOf(r, sample)
	return &AutocorrelationSolution{*r, tests.Autocorrelation(r, pairs), pairs}, nil
}

// AsCorrelation returns the same test as Law teaches it: ρ and σ are 12 times as
// large, which makes ρ a correlation, and Z is the same.
func (s *AutocorrelationSolution) AsCorrelation() *AutocorrelationSolution {
	r := s.AutocorrelationResult.AsCorrelation()
	return &AutocorrelationSolution{*r, tests.Autocorrelation(r, s.pairs), s.pairs}
}

// A CorrelogramSolution is a worked test of autocorrelation at many lags.
type CorrelogramSolution struct {
	stattest.CorrelogramResult
	worked
}

// Correlogram tests the sample autocorrelation at every lag from 1 to lags, with
// Šidák's correction, so that alpha is the chance of a false alarm at any of
// them. Lags is at most 1000; 0 means 20, or N/4 if that is fewer.
func Correlogram(sample []float64, lags int, alpha float64) (*CorrelogramSolution, error) {
	r, err := stattest.Correlogram(sample, lags, alpha)
	if err != nil {
		return nil, err
	}
	return &CorrelogramSolution{*r, tests.Correlogram(r)}, nil
}
