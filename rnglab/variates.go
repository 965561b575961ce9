package rnglab

import (
	"errors"
	"fmt"
	"slices"

	"simlab/rnglab/internal/explain/variates"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

// A VariatesSolution is variates, worked from given uniform numbers.
type VariatesSolution struct {
	Uniforms []float64 `json:"uniforms"`
	Values   []float64 `json:"values"` // the variates, in the order in which they were made
	Mean     float64   `json:"mean"`
	Variance float64   `json:"variance"` // with the divisor N - 1; 0 for a single variate

	Method   variate.Method `json:"method"`
	Attempts int            `json:"attempts"`    // the trials of rejection, or the pairs of the polar method
	Rejected int            `json:"rejected"`    // the attempts that made no variate
	LeftOver int            `json:"left_over"`   // uniform numbers at the end, too few for an attempt
	C        float64        `json:"c,omitempty"` // the constant of rejection
	worked
}

// Variates turns the uniform numbers into as many variates of d as they give,
// and shows the working. The method is the inverse transform, unless an option
// such as [variate.ByPolar] names another:
//
//	weibull := rnglab.Must(variate.NewWeibull(2, 3))
//	rnglab.Variates([]float64{0.54, 0.12}, weibull)
//
// For many variates and no working, use [variate.Sample].
func Variates(uniforms []float64, d variate.Distribution, options ...variate.Option) (*VariatesSolution, error) {
	r, err := variates.NewRun(uniforms, d, options...)
	if err != nil {
		return nil, err
	}
	return &VariatesSolution{r.Uniforms, r.Values, r.Mean, r.Variance, r.Method, r.Attempts, r.Rejected, r.LeftOver, r.Envelope.C, report.Lazy(r)}, nil
}

// A DistributionSolution is the formulas, the moments and the pictures of a distribution.
type DistributionSolution struct {
	// Mean and Variance are infinite or NaN where there is no finite value.
	Mean, Variance float64
	worked
}

// Describe shows a distribution: its density or its probabilities, its
// distribution function, its mean, variance and quartiles, and their pictures.
func Describe(d variate.Distribution) (*DistributionSolution, error) {
	if d == nil {
		return nil, errors.New("the distribution is nil; look at the error that its constructor gave")
	}
	return &DistributionSolution{d.Mean(), d.Variance(), variates.Describe(d)}, nil
}

// ExponentialVariates is [Variates] for the exponential distribution with the
// rate λ. It turns each uniform number U into -ln(1-U)/λ.
func ExponentialVariates(uniforms []float64, rate float64) (*VariatesSolution, error) {
	e, err := variate.NewExponential(rate)
	if err != nil {
		return nil, err
	}
	return Variates(uniforms, e)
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
	return &VariatesSolution{
		Uniforms: s.Uniforms, Values: s.Values, Mean: s.Mean, Variance: s.Variance, Method: variate.ByInverse, Attempts: len(s.Values), worked: w,
	}, nil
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
	s, err := Variates(uniforms, table)
	if err != nil {
		return nil, err
	}
	counts := make([]int, len(values))
	for _, x := range s.Values {
		j, _ := slices.BinarySearch(values, x)
		counts[j]++
	}
	return &DiscreteSolution{*s, counts}, nil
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
