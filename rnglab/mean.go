package rnglab

import (
	"fmt"
	"slices"

	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
)

// A MeanSolution is a worked test of the sample mean.
type MeanSolution struct {
	stattest.MeanResult
	worked
}

// Mean tests, at significance level alpha, whether the sample mean is as close
// to 0.5 as that of independent uniform numbers would be.
func Mean(sample []float64, alpha float64) (*MeanSolution, error) {
	r, err := stattest.Mean(sample, alpha)
	if err != nil {
		return nil, err
	}
	return &MeanSolution{*r, tests.Mean(r, sample)}, nil
}

// A VarianceSolution is a worked test of the sample variance.
type VarianceSolution struct {
	stattest.VarianceResult
	worked
}

// Variance tests, at significance level alpha, whether the sample variance
// is close enough to 1/12, between the chi-square limits that courses teach.
// Those are too wide for uniform numbers, so the solution gives a corrected result too.
func Variance(sample []float64, alpha float64) (*VarianceSolution, error) {
	r, err := stattest.Variance(sample, alpha)
	if err != nil {
		return nil, err
	}
	return &VarianceSolution{*r, tests.Variance(r)}, nil
}

// A MeanComparison sets the running means of several generators side by side.
type MeanComparison struct {
	Generators []string        `json:"generators"`
	Means      []*MeanSolution `json:"means"` // the test of each generator
	worked
}

// RunningMeans takes n numbers, up to 10^7, from each of 1 to 6 generators,
// draws their running means in one band, and tests each mean as [Mean] does.
// A generator is written as [prng.Parse] reads it: "randu seed=1", or
// "lcg a=17 c=43 m=100 seed=27".
func RunningMeans(n int, alpha float64, generators ...string) (*MeanComparison, error) {
	const mostValues, mostGenerators = 10_000_000, 6
	switch {
	case n < 1 || n > mostValues:
		return nil, fmt.Errorf("the number of values is %d; it must be from 1 to %s", n, report.Int(mostValues))
	case len(generators) < 1 || len(generators) > mostGenerators:
		return nil, fmt.Errorf("there are %d generators to compare; there must be from 1 to %d", len(generators), mostGenerators)
	}
	s := &MeanComparison{Generators: slices.Clone(generators)}
	sample := make([]float64, n)
	comparison := &tests.MeanComparison{}
	for _, name := range generators {
		g, err := prng.Parse(name)
		if err != nil {
			return nil, fmt.Errorf("%q: %w", name, err)
		}
		if left, finite := prng.Remaining(g); finite && left < n {
			return nil, fmt.Errorf("%q: %w after %d of the %d values", name, prng.ErrExhausted, left, n)
		}
		remarks := prng.Remarks(g)
		prng.Fill(g, sample)
		mean, err := Mean(sample, alpha)
		if err != nil {
			return nil, err
		}
		s.Means = append(s.Means, mean)
		comparison.Add(name, remarks, &mean.MeanResult, sample)
	}
	s.worked = report.Lazy(comparison)
	return s, nil
}
