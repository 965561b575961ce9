package variate

import (
	"errors"
	"fmt"
	"math"

	"simlab/rnglab/internal/base/law"
)

// A Distribution is a probability distribution of one variable. Make one with
// a constructor of this package or with [Parse]. The continuous distributions
// of gonum's distuv are Distributions as they stand; for its discrete ones, see [NewCounting].
type Distribution interface {
	// Prob returns the density at x, or for a discrete distribution P(X = x).
	Prob(x float64) float64
	// CDF returns the distribution function, F(x) = P(X ≤ x).
	CDF(x float64) float64
	// Quantile returns the least x with F(x) ≥ u. At 0 and 1 it returns the
	// ends of the range, which may be infinite.
	Quantile(u float64) float64
	// Mean and Variance are infinite or NaN where there is no finite value.
	Mean() float64
	Variance() float64
}

// IsDiscrete reports whether d takes separate values, each with a probability of its own.
func IsDiscrete(d Distribution) bool { return law.IsDiscrete(d) }

const (
	maxMasses  = 1_000_000
	negligible = 1e-13 // a tail that Masses may leave out
)

// Masses lists the values of a discrete distribution in rising order, with
// their probabilities. Of more than 1000 values, it leaves out each tail whose
// probability is below 10^-13. It lists up to 10^6 values.
func Masses(d Distribution) (values, probabilities []float64, err error) {
	if table, ok := d.(Discrete); ok && table.values != nil {
		return append(values, table.values...), append(probabilities, table.probabilities...), nil
	}
	if d == nil || !IsDiscrete(d) {
		return nil, nil, errors.New("the distribution is not discrete, so its values cannot be listed")
	}
	x, last := d.Quantile(0), d.Quantile(1)
	if last-x >= 1000 {
		x, last = d.Quantile(negligible), d.Quantile(1-negligible)
	}
	tooMany := fmt.Errorf("the distribution has more than %d values, too many to list", maxMasses)
	_, mixed := d.(law.Mixture)
	if cut, ok := d.(law.Truncated); ok {
		_, mixed = cut.Whole.(Discrete)
	}
	if !mixed && last-x > maxMasses {
		return nil, nil, tooMany
	}
	for ; x <= last; x = after(d, x, !mixed) {
		if len(values) == maxMasses {
			return nil, nil, tooMany
		}
		values, probabilities = append(values, x), append(probabilities, d.Prob(x))
	}
	return values, probabilities, nil
}

// after returns the value of a discrete distribution that follows x, or +Inf.
func after(d Distribution, x float64, whole bool) float64 {
	if whole && d.Prob(x+1) > 0 && d.CDF(x+1)-d.CDF(x) < d.Prob(x+1)*(1+1e-6)+1e-12 {
		return x + 1
	}
	if next := d.Quantile(math.Nextafter(d.CDF(x), 1)); next > x {
		return next
	}
	return math.Inf(1)
}

// check returns d, unless there is an error: then it returns the first.
func check(d Distribution, errs ...error) (Distribution, error) {
	for _, err := range errs {
		if err != nil {
			return nil, err
		}
	}
	return d, nil
}

// The limits of a parameter keep its square, and so every variance, a float.
const tiny, huge = 1e-100, 1e100

func finite(name string, x float64) error {
	if !(math.Abs(x) <= huge) {
		return fmt.Errorf("%s is %v; it must be a finite number, from %v to %v", name, x, -huge, huge)
	}
	return nil
}

func positive(name string, x float64) error { return positiveWithin(name, x, tiny, huge) }

// positiveWithin states the rule of the mathematics first, and our limits only to one who keeps it.
func positiveWithin(name string, x, least, most float64) error {
	if !(x > 0) {
		return fmt.Errorf("%s is %v; it must be above 0", name, x)
	}
	return between(name, x, least, most)
}

func between[N int | int64 | float64](name string, x, least, most N) error {
	if inRange := x >= least && x <= most; !inRange {
		return fmt.Errorf("%s is %v; it must be from %v to %v", name, x, least, most)
	}
	return nil
}

// rising requires at least two numbers, each above the one before.
func rising(name string, xs []float64) error {
	if len(xs) < 2 {
		return fmt.Errorf("there are %d %s; at least two are needed, the lower end and the upper end", len(xs), name)
	}
	for i, x := range xs[1:] {
		if !(x > xs[i]) {
			return fmt.Errorf("the %s have %v after %v; each must be above the one before", name, x, xs[i])
		}
	}
	return nil
}
