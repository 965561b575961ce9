package rnglab

import (
	"errors"
	"fmt"

	"simlab/rnglab/internal/explain/variates"
	"simlab/rnglab/variate"
)

// A VariatesSolution is a worked inverse transform.
type VariatesSolution struct {
	Uniforms []float64 `json:"uniforms"`
	Values   []float64 `json:"values"` // the variate that each uniform number gives
	Mean     float64   `json:"mean"`
	Variance float64   `json:"variance"` // with the divisor N - 1; 0 for a single variate
	worked
}

func newVariatesSolution(s *variates.Sample, w worked) *VariatesSolution {
	return &VariatesSolution{s.Uniforms, s.Values, s.Mean, s.Variance, w}
}

// ExponentialVariates turns each uniform number U into the exponential variate
// -ln(1-U)/λ, where λ is the rate. From 100 variates on, it also draws their
// histogram under the density.
func ExponentialVariates(uniforms []float64, rate float64) (*VariatesSolution, error) {
	e, err := variate.NewExponential(rate)
	if err != nil {
		return nil, err
	}
	s, err := variates.Transform(uniforms, e.Quantile)
	if err != nil {
		return nil, err
	}
	return newVariatesSolution(s, variates.Exponential(s, e)), nil
}

// InverseTransform turns each uniform number U into the variate quantile(U).
// The quantile function is the inverse of the distribution function F; one that
// falls, such as -ln(U)/λ, is taken for the inverse of 1 - F.
func InverseTransform(uniforms []float64, quantile func(u float64) float64) (*VariatesSolution, error) {
	s, err := variates.Transform(uniforms, quantile)
	if err != nil {
		return nil, err
	}
	w, err := variates.Inverse(s, quantile)
	if err != nil {
		return nil, err
	}
	return newVariatesSolution(s, w), nil
}

// A DiscreteSolution is a worked inverse transform from a table.
type DiscreteSolution struct {
	VariatesSolution
	// Counts says how often each value of the table came, for [ChiSquareCounts].
	Counts []int `json:"counts"`
}

// DiscreteVariates turns each uniform number U into the least of the values
// whose cumulative probability reaches U. The values must rise, and the
// probabilities must sum to 1.
func DiscreteVariates(uniforms, values, probabilities []float64) (*DiscreteSolution, error) {
	table, err := variate.NewDiscrete(values, probabilities)
	if err != nil {
		return nil, err
	}
	s, err := variates.Transform(uniforms, table.Quantile)
	if err != nil {
		return nil, err
	}
	counts, w := variates.Discrete(s, table, values, probabilities)
	return &DiscreteSolution{*newVariatesSolution(s, w), counts}, nil
}

// An AcceptRejectSolution is a worked run of the accept-reject method.
type AcceptRejectSolution struct {
	Trials []variate.Trial `json:"trials"`
	Values []float64       `json:"values"` // the proposals that were accepted
	C      float64         `json:"c"`
	// Efficiency is 1/C, the chance that a proposal is accepted.
	Efficiency float64 `json:"efficiency"`
	worked
}

// AcceptReject judges each proposal y[i] by the uniform number u[i]. Make the
// method with [variate.NewAcceptReject], and proposals of your own with
// [variate.Inverse].
func AcceptReject(method *variate.AcceptReject, u, y []float64) (*AcceptRejectSolution, error) {
	switch {
	case method == nil:
		return nil, errors.New("the method is nil; look at the error that variate.NewAcceptReject gave")
	case len(u) != len(y) || len(u) == 0:
		return nil, fmt.Errorf("there are %d uniform numbers and %d proposals; a trial takes one of each, and there must be a trial", len(u), len(y))
	}
	s := &AcceptRejectSolution{Trials: make([]variate.Trial, len(u)), Values: []float64{}, C: method.C(), Efficiency: 1 / method.C()}
	for i := range u {
		trial, err := method.Try(u[i], y[i])
		if err != nil {
			return nil, fmt.Errorf("trial %d: %w", i+1, err)
		}
		if s.Trials[i] = trial; trial.Accepted {
			s.Values = append(s.Values, trial.Y)
		}
	}
	s.worked = variates.AcceptReject(method, s.Trials, s.Values)
	return s, nil
}
