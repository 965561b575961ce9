package rnglab

import (
	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/stattest"
)

// A GapSolution is a worked gap test on an interval.
type GapSolution struct {
	stattest.GapResult
	worked
}

// Gap tests independence, at significance level alpha, by the lengths of the
// gaps between values that fall in [low, high). With both 0, the interval is
// [0, 0.5) and the test allows for rounded values. For gaps between equal digits,
// see [DigitGap].
func Gap(sample []float64, low, high, alpha float64) (*GapSolution, error) {
	r, err := stattest.Gap(sample, low, high, alpha)
	if err != nil {
		return nil, err
	}
	return &GapSolution{*r, tests.Gap(r, sample)}, nil
}

// A DigitGapSolution is a worked gap test on digits.
type DigitGapSolution struct {
	stattest.DigitGapResult
	worked
}

// DigitGap is the gap test in the form of Banks et al.: it compares the gaps
// between equal digits with their distribution by Kolmogorov and Smirnov's D,
// at significance level alpha. The digits may be separated by commas and white
// space. For numbers in [0, 1], see [DecimalGap].
func DigitGap(digits string, alpha float64) (*DigitGapSolution, error) {
	r, err := stattest.DigitGap(digits, alpha)
	if err != nil {
		return nil, err
	}
	return &DigitGapSolution{*r, tests.DigitGap(r)}, nil
}

// DecimalGap is [DigitGap] on the first places decimals of each value. It allows
// for values such as X/16, whose decimals are not random.
func DecimalGap(sample []float64, places int, alpha float64) (*DigitGapSolution, error) {
	r, err := stattest.DecimalGap(sample, places, alpha)
	if err != nil {
		return nil, err
	}
	return &DigitGapSolution{*r, tests.DigitGap(r)}, nil
}
