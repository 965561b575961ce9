package montecarlo

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"simlab/rnglab/variate"
)

// An Option changes how an estimate is made, or what is said of it.
type Option func(*settings)

type settings struct {
	confidence, precision, height float64
	exact                         *float64
	antithetic, wholeCircle       bool
	importance                    variate.Distribution
	control                       *control
	progress                      func(done float64)
	err                           error
}

type control struct {
	f    func(u float64) float64
	mean float64
}

func (s *settings) require(ok bool, format string, args ...any) {
	if !ok {
		s.err = cmp.Or(s.err, fmt.Errorf(format, args...))
	}
}

// Confidence sets the level of the interval, which is otherwise 0.95.
func Confidence(level float64) Option {
	return func(s *settings) {
		s.confidence = level
		s.require(level >= 0.5 && level <= 1-1e-9, "the confidence level is %v; it must be at least 0.5 and below 1, such as 0.95 for 95%%", level)
	}
}

// Precision asks how many trials would make the half-width of the interval this small.
func Precision(halfWidth float64) Option {
	return func(s *settings) {
		s.precision = halfWidth
		s.require(halfWidth >= 1e-100 && isFinite(halfWidth), "the precision is %v; it must be a finite number above 0", halfWidth)
	}
}

// Exact gives the true value, to compare the estimate with.
func Exact(value float64) Option {
	return func(s *settings) {
		s.exact = &value
		s.require(isFinite(value), "the exact value is %v; it must be a finite number", value)
	}
}

// Antithetic makes the n trials n/2 pairs. The second trial of a pair is given
// 1 - U for each number U that the first took.
func Antithetic() Option { return func(s *settings) { s.antithetic = true } }

// Control corrects each outcome by a control variate: f(U), where U is the
// trial's first uniform number, and f(U) is known to have the given mean. The
// coefficient is estimated from the same trials.
func Control(f func(u float64) float64, mean float64) Option {
	return func(s *settings) {
		s.control = &control{f, mean}
		s.require(f != nil && isFinite(mean), "a control variate needs a function, and its mean as a finite number")
	}
}

// HitOrMiss makes [Integral] throw points into the rectangle of this height,
// and count those under the curve. The function must lie between 0 and the height.
func HitOrMiss(height float64) Option {
	return func(s *settings) {
		s.height = height
		s.require(height > 0 && isFinite(height), "the height of the rectangle is %v; it must be a finite number above 0", height)
	}
}

// Importance makes [Integral] draw X from the continuous distribution d, and average f(X) over d's density at X.
func Importance(d variate.Distribution) Option {
	return func(s *settings) {
		s.importance = d
		s.require(d != nil && !variate.IsDiscrete(d), "importance sampling needs a continuous distribution")
	}
}

// WholeCircle makes [Pi] throw the point (2U₁ - 1, 2U₂ - 1) at a whole circle, and not (U₁, U₂) at a quarter of one.
func WholeCircle() Option { return func(s *settings) { s.wholeCircle = true } }

// Progress has report called about ten times a second, with the share of the trials that is done.
func Progress(report func(done float64)) Option { return func(s *settings) { s.progress = report } }

// apply reads the options of a function, which is named so that it can refuse those of another.
func apply(function string, options []Option) (*settings, error) {
	s := &settings{confidence: 0.95}
	for _, option := range options {
		if option != nil {
			option(s)
		}
	}
	repeats := function == "RepeatTest" || function == "RepeatInterval"
	switch {
	case s.err != nil:
		return nil, s.err
	case function != "Integral" && (s.height != 0 || s.importance != nil):
		return nil, errors.New("the options HitOrMiss and Importance are only for an integral")
	case function != "Pi" && s.wholeCircle:
		return nil, errors.New("the option WholeCircle is only for an estimate of π")
	case repeats && (s.antithetic || s.control != nil || s.exact != nil || s.precision != 0):
		return nil, fmt.Errorf("%s takes only the options Confidence and Progress", function)
	case s.height != 0 && s.importance != nil, s.antithetic && s.control != nil:
		return nil, errors.New("two of the options are different ways to make the estimate; make one estimate with each, and compare them")
	}
	return s, nil
}

func isFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }
