package rnglab

import (
	"slices"

	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// A RunsSolution is both runs tests. Its own fields are those of runs up and down.
type RunsSolution struct {
	stattest.RunsResult
	// AboveBelow is nil if all the values lie on one side of 0.5.
	AboveBelow *AboveBelowSolution `json:"above_below"`
	worked
}

// Runs makes both [RunsUpDown] and [RunsAboveBelow].
func Runs(sample []float64, formula stattest.RunsFormula, alpha float64) (*RunsSolution, error) {
	upDown, err := RunsUpDown(sample, alpha)
	if err != nil {
		return nil, err
	}
	aboveBelow, err := RunsAboveBelow(sample, formula, alpha)
	least, most := slices.Min(sample), slices.Max(sample)
	if oneSided := least >= 0 && most <= 1 && (least >= 0.5 || most < 0.5); err != nil && !oneSided {
		return nil, err
	}
	var second worked
	if err == nil {
		second = aboveBelow.worked
	}
	return &RunsSolution{upDown.RunsResult, aboveBelow, tests.Runs(upDown.worked, second, err)}, nil
}

// An UpDownSolution is a worked test of runs up and down.
type UpDownSolution struct {
	stattest.RunsResult
	worked
}

// RunsUpDown tests independence, at significance level alpha, by the number of
// stretches over which the sample keeps rising or keeps falling.
// [stattest.RunsUpDown] says how equal neighbours are treated.
func RunsUpDown(sample []float64, alpha float64) (*UpDownSolution, error) {
	r, err := stattest.RunsUpDown(sample, alpha)
	if err != nil {
		return nil, err
	}
	return &UpDownSolution{*r, tests.RunsUpDown(r, sample)}, nil
}

// An AboveBelowSolution is a worked test of runs above and below 0.5, or another value.
type AboveBelowSolution struct {
	stattest.AboveBelowResult
	worked
}

// RunsAboveBelow tests independence, at significance level alpha, by the number
// of stretches over which the sample stays on one side of 0.5. The formula for
// their mean ends in [stattest.PlusOne], which is exact, or in
// [stattest.PlusHalf], as in courses that follow Banks et al. The solution
// says which it used, and gives Z under the other too.
func RunsAboveBelow(sample []float64, formula stattest.RunsFormula, alpha float64) (*AboveBelowSolution, error) {
	r, err := stattest.RunsAboveBelow(sample, formula, alpha)
	if err != nil {
		return nil, err
	}
	return &AboveBelowSolution{*r, tests.RunsAboveBelow(r, sample)}, nil
}

// RunsAbout is [RunsAboveBelow] for any dividing value, and for values of any
// size. For runs about the median, cut is [stattest.Median] of the sample.
func RunsAbout(sample []float64, cut float64, formula stattest.RunsFormula, alpha float64) (*AboveBelowSolution, error) {
	r, err := stattest.RunsAbout(sample, cut, formula, alpha)
	if err != nil {
		return nil, err
	}
	return &AboveBelowSolution{*r, tests.RunsAboveBelow(r, sample)}, nil
}

// A RunLengthSolution is a worked run-length test.
type RunLengthSolution struct {
	stattest.RunLengthResult
	worked
}

// RunLength tests independence, at significance level alpha, by how many runs up
// have length 1, 2, 3, 4, 5, and 6 or more. It uses Knuth's statistic, as Law
// gives it, and needs about 4000 values.
func RunLength(sample []float64, alpha float64) (*RunLengthSolution, error) {
	r, err := stattest.RunLength(sample, alpha)
	if err != nil {
		return nil, err
	}
	return &RunLengthSolution{*r, tests.RunLength(r, sample)}, nil
}

// OrderingSolution counts the orders in which three successive numbers come.
type OrderingSolution struct {
	// Counts is for the ranks 123, 132, 213, 231, 312 and 321, where 132 means
	// least, greatest, middle. A triple with two equal numbers is in Ties.
	Counts [6]int `json:"counts"`
	Ties   int    `json:"ties"`
	// Between counts the numbers that lie strictly between the two before them.
	// Expected, its mean for independent numbers, is a third of the triples
	// without ties, and Z is the difference in standard deviations.
	Between  int     `json:"between"`
	Expected float64 `json:"expected"`
	Z        float64 `json:"z"`
	worked
}

// Ordering counts how often a number lies between the two before it. That has
// probability 1/3 for independent numbers, and never happens in a Fibonacci
// generator. The sample needs at least 4 numbers, all finite.
func Ordering(sample []float64) (*OrderingSolution, error) {
	o, err := tests.CountOrders(sample)
	if err != nil {
		return nil, err
	}
	return &OrderingSolution{o.Counts, o.Ties, o.Between, o.Expected, o.Z, report.Lazy(o)}, nil
}
