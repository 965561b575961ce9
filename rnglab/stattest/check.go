package stattest

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// minAlpha keeps α/2 and the tails around it clear of underflow.
const minAlpha = 1e-300

var errNoValues = errors.New("the sample has no values: a test needs at least one")

// checkInput checks what every test of numbers in [0, 1] is given.
func checkInput(sample []float64, alpha float64) error {
	if err := checkAlpha(alpha); err != nil {
		return err
	}
	return checkSample(sample)
}

// checkAnyInput is checkInput for a test that takes values of any size.
func checkAnyInput(sample []float64, alpha float64) error {
	if err := checkAlpha(alpha); err != nil {
		return err
	}
	return checkFinite(sample)
}

// tallyAdvice tells a student with whole numbers how to get from them to counts.
const tallyAdvice = "count how often each value occurs with rnglab.Tally, and give those counts to ChiSquareCounts"

// checkFitInput is checkInput for a test of uniformity. For values outside
// [0, 1] it names the function that tests against other distributions.
func checkFitInput(sample []float64, alpha float64, against string) error {
	err := checkInput(sample, alpha)
	if err == nil || checkAnyInput(sample, alpha) != nil {
		return err
	}
	if countStrays(sample, 1, 0) == 0 && slices.Max(sample)-slices.Min(sample) <= mostValueClasses {
		return fmt.Errorf("%w. For outcomes such as the rolls of a die, %s, or test them against their distribution with %s", err, tallyAdvice, against)
	}
	return fmt.Errorf("%w. To test values against another distribution, such as the exponential, use %s", err, against)
}

func checkAlpha(alpha float64) error {
	switch {
	case alpha >= minAlpha && alpha < 1:
		return nil
	case alpha > 0 && alpha < minAlpha:
		return fmt.Errorf("alpha is %v: the smallest significance level supported is %v", alpha, minAlpha)
	}
	return fmt.Errorf("alpha is %v: a significance level lies strictly between 0 and 1, such as 0.05 for 5%%", alpha)
}

// checkSample requires at least one value, and all of them in [0, 1].
func checkSample(sample []float64) error {
	if len(sample) == 0 {
		return errNoValues
	}
	for i, x := range sample {
		if !inUnit(x) {
			return badValue(i, x)
		}
	}
	return nil
}

// inUnit reports whether x is in [0, 1], which NaN is not.
func inUnit(x float64) bool { return x >= 0 && x <= 1 }

func isFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// badValue describes sample[i], counting from 1 as the textbooks do.
func badValue(i int, x float64) error {
	switch {
	case !isFinite(x):
		return fmt.Errorf("value %d is %v: every value must be a finite number", i+1, x)
	case x > 1 && x == math.Trunc(x):
		return fmt.Errorf("value %d is %.16g: every value must lie in [0, 1]; divide a generator's integers by its modulus", i+1, x)
	}
	return fmt.Errorf("value %d is %v: every value must lie in [0, 1]", i+1, x)
}
