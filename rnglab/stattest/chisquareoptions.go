package stattest

import (
	"errors"
	"fmt"
	"math"
)

// A ChiSquareOption changes how a chi-square test is made.
type ChiSquareOption func(*chiSquareOptions)

type chiSquareOptions struct {
	rightClosed   bool
	probabilities []float64
	estimated     int
	modulus       int
}

// RightClosed makes the classes (a, b], with 0 in the first. They are
// otherwise [a, b), with 1 in the last.
func RightClosed() ChiSquareOption {
	return func(o *chiSquareOptions) { o.rightClosed = true }
}

// Probabilities gives [ChiSquareCounts] the probability of each class. They
// must be positive and sum to 1.
func Probabilities(p ...float64) ChiSquareOption {
	return func(o *chiSquareOptions) { o.probabilities = append([]float64{}, p...) }
}

// Estimated says how many parameters of the distribution were estimated from
// the data being tested. Each costs one degree of freedom.
func Estimated(parameters int) ChiSquareOption {
	return func(o *chiSquareOptions) { o.estimated = parameters }
}

// Modulus tells [ChiSquare] that the values are X/m for whole numbers X from 0 to
// m - 1. Without it, values whose X are all even would pass for those of m/2.
func Modulus(m int) ChiSquareOption {
	return func(o *chiSquareOptions) { o.modulus = m }
}

func gatherOptions(options []ChiSquareOption) chiSquareOptions {
	var o chiSquareOptions
	for _, option := range options {
		option(&o)
	}
	return o
}

func (o chiSquareOptions) checkClasses(k int) error {
	switch {
	case k < 2 || k > maxClasses:
		return fmt.Errorf("the number of classes is %d: a chi-square test takes from 2 to %d", k, maxClasses)
	case o.estimated < 0 || o.estimated > k-2:
		return fmt.Errorf("the number of estimated parameters is %d: with %d classes it must be from 0 to %d, to leave a degree of freedom", o.estimated, k, k-2)
	}
	return nil
}

func checkCounts(observed []int) error {
	total := 0
	for i, count := range observed {
		if count < 0 {
			return fmt.Errorf("count %d is %d: a count cannot be negative", i+1, count)
		}
		if count > maxTotal-total {
			return fmt.Errorf("count %d is %d: the counts must total at most %d", i+1, count, maxTotal)
		}
		total += count
	}
	if total == 0 {
		return errors.New("every count is 0: a test needs at least one value")
	}
	return nil
}

func (o chiSquareOptions) checkProbabilities(k int) error {
	if o.probabilities == nil {
		return nil
	}
	if len(o.probabilities) != k {
		return fmt.Errorf("there are %d probabilities for %d classes: each class needs one", len(o.probabilities), k)
	}
	sum := 0.0
	for i, p := range o.probabilities {
		if !isLevel(p) {
			return fmt.Errorf("probability %d is %v: each must lie strictly between 0 and 1", i+1, p)
		}
		if p < minProbability {
			return fmt.Errorf("probability %d is %v: the smallest supported is %v, so join that class to another", i+1, p, minProbability)
		}
		sum += p
	}
	if math.Abs(sum-1) > 1e-8 {
		return fmt.Errorf("the probabilities sum to %.10g: they must sum to 1, so let the last class take what the others leave", sum)
	}
	return nil
}
