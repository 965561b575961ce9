package rnglab

import (
	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/stattest"
)

// A KSSolution is a worked Kolmogorov-Smirnov test.
type KSSolution struct {
	stattest.KSResult
	// Classic is the critical value in the classic printed table, or 0 where
	// that has none. The verdict rests on the exact value, Critical.
	Classic float64 `json:"classic_critical,omitempty"`
	worked
}

// KS tests whether the sample is uniform on [0, 1], at significance level
// alpha, by the Kolmogorov-Smirnov test. The p-value and the critical value
// are exact for the sample's size.
func KS(sample []float64, alpha float64) (*KSSolution, error) {
	r, err := stattest.KS(sample, alpha)
	if err != nil {
		return nil, err
	}
	return newKSSolution(r, tests.KS(r)), nil
}

// KSAgainst is [KS] for any distribution, continuous or discrete, given by its
// distribution function, such as the method CDF of a distribution in package
// variate. Its parameters must not have been estimated from the sample.
func KSAgainst(sample []float64, cdf func(float64) float64, alpha float64) (*KSSolution, error) {
	r, err := stattest.KSAgainst(sample, cdf, alpha)
	if err != nil {
		return nil, err
	}
	return newKSSolution(r, tests.KSAgainst(r, cdf)), nil
}

func newKSSolution(r *stattest.KSResult, w worked) *KSSolution {
	classic, _ := stattest.KSClassic(r.Alpha, r.N)
	return &KSSolution{*r, classic, w}
}
