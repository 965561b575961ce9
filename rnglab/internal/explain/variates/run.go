// Package variates holds the words, formulas, tables and pictures of the worked
// variates, distributions and Monte Carlo estimates. Packages variate and
// montecarlo compute their numbers.
package variates

import (
	"errors"
	"fmt"
	"slices"

	"simlab/rnglab/variate"
)

const (
	mostValueRows     = 40   // the longest table of a distribution's values that is shown whole
	mostVariateRows   = 30   // the longest table of variates that is shown whole
	mostAttemptsKept  = 2000 // for a picture
	mostPathsDrawn    = 10   // from U to X
	leastForHistogram = 100  // variates
	curveSteps        = 400
)

// A Sample is variates with the uniform numbers that gave them.
type Sample struct {
	Uniforms, Values []float64
	Mean, Variance   float64
}

var errNoUniforms = errors.New("there are no uniform numbers; each variate needs at least one")

// Transform turns each uniform number into a variate by the quantile function.
func Transform(uniforms []float64, quantile func(float64) float64) (*Sample, error) {
	if len(uniforms) == 0 {
		return nil, errNoUniforms
	}
	values, err := variate.Transform(uniforms, quantile)
	if err != nil {
		return nil, err
	}
	return newSample(slices.Clone(uniforms), values), nil
}

func newSample(uniforms, values []float64) *Sample {
	s := &Sample{Uniforms: uniforms, Values: values}
	for _, x := range values { // in order, as a student's program adds them, so that the last digit agrees
		s.Mean += x
	}
	s.Mean /= float64(max(len(values), 1))
	for _, x := range values {
		s.Variance += (x - s.Mean) * (x - s.Mean)
	}
	s.Variance /= float64(max(len(values)-1, 1))
	return s
}

// A Run is a method at work on given uniform numbers.
type Run struct {
	*Sample
	Method             variate.Method
	Envelope           variate.Envelope
	Attempts, Rejected int
	LeftOver           int // the numbers at the end that were too few for an attempt

	law    variate.Distribution
	kept   []attempt // the first ones
	leastC float64   // of rejection
}

// An attempt is the numbers that one step of a method took, and the variates that it made.
type attempt struct {
	first     int // the index of its first uniform number
	u, values []float64
}

// NewRun makes as many variates of d as the uniform numbers give.
func NewRun(uniforms []float64, d variate.Distribution, options ...variate.Option) (*Run, error) {
	sampler, err := variate.NewSampler(d, options...)
	if err != nil {
		return nil, err
	}
	r := &Run{Method: sampler.Method(), Envelope: sampler.Envelope(), law: d}
	if len(uniforms) == 0 {
		return nil, errNoUniforms
	}
	if i := slices.IndexFunc(uniforms, func(u float64) bool { return !(u >= 0 && u <= 1) }); i >= 0 {
		return nil, fmt.Errorf("uniform number %d is %v; it must lie in [0, 1]", i+1, uniforms[i])
	}
	if r.Method == variate.ByRejection {
		tightest, err := variate.NewSampler(d, variate.Envelope{Proposal: r.Envelope.Proposal})
		if err != nil {
			return nil, err
		}
		r.leastC = tightest.Envelope().C
	}
	uniforms, all, at := slices.Clone(uniforms), []float64{}, 0
	for {
		values, used, err := sampler.Step(uniforms[at:])
		if err != nil {
			return nil, fmt.Errorf("from uniform number %d on: %w", at+1, err)
		}
		if used == 0 {
			break
		}
		if len(r.kept) < mostAttemptsKept {
			r.kept = append(r.kept, attempt{at, uniforms[at : at+used], values})
		}
		if r.Attempts++; len(values) == 0 {
			r.Rejected++
		}
		all, at = append(all, values...), at+used
	}
	r.Sample, r.LeftOver = newSample(uniforms, all), len(uniforms)-at
	return r, nil
}
