package stattest

import (
	"errors"
	"fmt"
)

const (
	// cdfSlack is how far a computed distribution function may dip by rounding.
	cdfSlack = 1e-9
	// cdfProbes is about how many values of a large unsorted sample are used to
	// check that a function never falls.
	cdfProbes = 4096
)

// cdfLevels returns cdf of each value, in the sample's order and in linear time.
func cdfLevels(sample []float64, cdf func(float64) float64) ([]float64, error) {
	if err := checkFinite(sample); err != nil {
		return nil, err
	}
	var probes []float64
	for i := 0; i < len(sample); i += max(1, len(sample)/cdfProbes) {
		probes = append(probes, sample[i])
	}
	if _, _, err := sortedLevels(probes, cdf); err != nil {
		return nil, err
	}
	levels := make([]float64, len(sample))
	for i, x := range sample {
		if levels[i] = cdf(x); !inUnit(levels[i]) {
			return nil, badLevel(levels[i], x)
		}
	}
	return levels, nil
}

// sortedLevels returns the sample in rising order and cdf of each value. It
// refuses a function that cannot be a distribution function, such as a density
// passed by mistake.
func sortedLevels(sample []float64, cdf func(float64) float64) (sorted, levels []float64, err error) {
	if cdf == nil {
		return nil, nil, errors.New("the CDF is nil: the test needs a distribution function to compare with")
	}
	if err := checkFinite(sample); err != nil {
		return nil, nil, err
	}
	sorted, levels = sortedCopy(sample), make([]float64, len(sample))
	top := 0 // where the CDF is highest so far
	for i, x := range sorted {
		levels[i] = cdf(x)
		switch {
		case !inUnit(levels[i]):
			return nil, nil, badLevel(levels[i], x)
		case levels[i] < levels[top]-cdfSlack:
			return nil, nil, fmt.Errorf("the CDF falls from %v at %v to %v at %v: a distribution function never falls; is this a density?",
				levels[top], sorted[top], levels[i], x)
		case levels[i] > levels[top]:
			top = i
		}
	}
	return sorted, levels, nil
}

func checkFinite(sample []float64) error {
	if len(sample) == 0 {
		return errNoValues
	}
	for i, x := range sample {
		if !isFinite(x) {
			return badValue(i, x)
		}
	}
	return nil
}

func badLevel(level, x float64) error {
	return fmt.Errorf("the CDF gives %v at %v: a distribution function lies in [0, 1]", level, x)
}

// cautionOnSupport points out values that the distribution cannot give. Neither
// test weighs them more than any other value near an end. A value that rounding
// to the result's grid explains is not one of them.
func (r *Result) cautionOnSupport(values, levels []float64, cdf func(float64) float64) {
	outside, step := 0, 0.0
	if r.Grid != nil {
		step = r.Grid.width()
	}
	for i, level := range levels {
		if (level == 0 || level == 1) && cdf(values[i]-step) == cdf(values[i]+step) {
			outside++
		}
	}
	if outside > 0 {
		r.cautionf("For %d of the %d values, the distribution function is 0 or 1. Such a value lies at or beyond an end of the distribution, so check its parameters. "+
			"Unless rounding put the value there, it speaks against the distribution more strongly than this test shows.", outside, len(levels))
	}
}
