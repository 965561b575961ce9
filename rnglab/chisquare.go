package rnglab

import (
	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/stattest"
)

// A ChiSquareSolution is a worked chi-square test of fit.
type ChiSquareSolution struct {
	stattest.ChiSquareResult
	worked
}

// ChiSquare tests whether the sample is uniform on [0, 1], at significance
// level alpha, by counting it into equal classes. With classes = 0 it chooses
// their number as [stattest.ChiSquare] describes.
//
// The classes are [a, b); pass [stattest.RightClosed] for (a, b]. When values
// lie on edges and the choice changes χ², the solution gives both.
func ChiSquare(sample []float64, classes int, alpha float64, options ...stattest.ChiSquareOption) (*ChiSquareSolution, error) {
	r, err := stattest.ChiSquare(sample, classes, alpha, options...)
	if err != nil {
		return nil, err
	}
	return &ChiSquareSolution{*r, tests.ChiSquare(r)}, nil
}

// ChiSquareAgainst is [ChiSquare] for any distribution, given by its distribution
// function, such as the method CDF of a distribution in package variate. For a
// continuous distribution the classes are equally likely. For a discrete one they
// are its values, with rare values pooled. If parameters were estimated from the
// sample, say how many with [stattest.Estimated].
func ChiSquareAgainst(sample []float64, cdf func(float64) float64, classes int, alpha float64, options ...stattest.ChiSquareOption) (*ChiSquareSolution, error) {
	r, err := stattest.ChiSquareAgainst(sample, cdf, classes, alpha, options...)
	if err != nil {
		return nil, err
	}
	return &ChiSquareSolution{*r, tests.ChiSquareAgainst(r, sample, cdf)}, nil
}

// ChiSquareCounts tests counts that are already made, such as those of a Tally.
// The classes are equally
// likely unless [stattest.Probabilities] says otherwise, and
// [stattest.Estimated] allows for parameters estimated from the counts.
func ChiSquareCounts(observed []int, alpha float64, options ...stattest.ChiSquareOption) (*ChiSquareSolution, error) {
	r, err := stattest.ChiSquareCounts(observed, alpha, options...)
	if err != nil {
		return nil, err
	}
	return &ChiSquareSolution{*r, tests.ChiSquareCounts(r)}, nil
}
