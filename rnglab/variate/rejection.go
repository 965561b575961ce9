package variate

import (
	"errors"
	"fmt"
	"math"

	"simlab/rnglab/internal/base/law"
)

type rejection struct {
	d Distribution
	Envelope
}

// noise is how far a density that is computed numerically may stand above its envelope.
const noise = 1e-7

func (r *rejection) attempt(dst []float64, from *source) []float64 {
	y, u := r.Proposal.Quantile(from.next()), from.next()
	if !isFinite(y) || r.Proposal.Prob(y) == 0 { // the very end of the proposal's range
		return dst
	}
	ratio := r.d.Prob(y) / (r.C * r.Proposal.Prob(y))
	if ratio > 1+100*noise {
		from.fail(fmt.Errorf("the envelope does not cover the density at x = %.6g; C must be at least %.7g", y, roundUp(ratio*r.C)))
	}
	if law.Succeeds(u, ratio+ratio*roundingSlack) {
		return append(dst, y)
	}
	return dst
}

func (r *rejection) prepare(s *Sampler) (err error) {
	r.d, r.Envelope = s.d, s.envelope
	if r.Proposal == nil {
		if r.Proposal, err = usualProposal(s.d); err != nil {
			return err
		}
	}
	least, err := leastConstant(s.d, r.Proposal)
	switch {
	case err != nil:
		return err
	case r.C == 0:
		r.C = least
	case !(r.C >= least*(1-noise)):
		return fmt.Errorf("the envelope does not cover the density: C is %v and must be at least %.7g", r.C, roundUp(least))
	}
	s.envelope = r.Envelope
	return between("C", r.C, 1, maxC)
}

// leastConstant returns the largest value of f/q.
func leastConstant(d, proposal Distribution) (float64, error) {
	if IsDiscrete(d) != IsDiscrete(proposal) {
		return 0, errors.New("one of the distribution and the proposal is discrete and the other is continuous; they must be of one kind")
	}
	if !IsDiscrete(d) {
		m, err := NewAcceptReject(d.Prob, proposal, maxC)
		if err != nil {
			return 0, err
		}
		if low, high := proposal.Quantile(0), proposal.Quantile(1); isFinite(low) && d.CDF(low) > 1e-9 || isFinite(high) && d.CDF(high) < 1-1e-9 {
			return 0, fmt.Errorf("the proposal gives values only from %v to %v, and the distribution has others too; widen the proposal", low, high)
		}
		return max(asShort(m.LeastC()), 1), nil
	}
	values, probabilities, err := Masses(d)
	least := 1.0
	for i, x := range values {
		if probabilities[i] > 0 && proposal.Prob(x) == 0 {
			return 0, fmt.Errorf("the proposal never gives the value %v, and the distribution does; widen the proposal", x)
		} else if probabilities[i] > 0 {
			least = max(least, probabilities[i]/proposal.Prob(x))
		}
	}
	return asShort(least), err
}

// asShort returns the short decimal, such as 2.0736, that a numerical search misses by rounding alone.
func asShort(c float64) float64 {
	if short := math.Round(c*1e6) / 1e6; math.Abs(short-c) < 1e-12*c {
		return short
	}
	return c
}

// usualProposal returns the proposal that a textbook would take.
func usualProposal(d Distribution) (Distribution, error) {
	low, high := d.Quantile(0), d.Quantile(1)
	normal, isNormal := d.(law.Normal)
	switch discrete := IsDiscrete(d); {
	case discrete && isFinite(high):
		values, _, err := Masses(d)
		return law.Equal{Values: values}, err
	case isFinite(low) && isFinite(high):
		return check(NewUniform(low, high))
	case isNormal:
		return NewLaplace(normal.Mu, normal.Sigma)
	case !discrete && low >= 0 && isFinite(d.Mean()):
		e, err := NewExponential(bestRate(d, low))
		if err != nil || low == 0 {
			return check(e, err)
		}
		return NewTruncated(e, low, high)
	}
	return nil, errors.New("there is no usual proposal for this distribution; name one, with variate.Envelope in a cell or with --proposal")
}

// bestRate returns a round rate near the one whose exponential density, started at low, needs the least constant.
func bestRate(d Distribution, low float64) float64 {
	const points = 400
	var xs, logs [points]float64
	for i := range xs {
		xs[i] = d.Quantile((float64(i) + 0.5) / points)
		logs[i] = math.Log(d.Prob(xs[i]))
	}
	logConstant := func(rate float64) float64 {
		highest := math.Inf(-1)
		for i, x := range xs {
			highest = max(highest, logs[i]+rate*(x-low))
		}
		return highest - math.Log(rate)
	}
	usual := 1 / (d.Mean() - low) // the best for every gamma distribution
	a, b := usual/10, usual*2
	for range 40 { // the function is convex
		if third := (b - a) / 3; logConstant(a+third) < logConstant(b-third) {
			b -= third
		} else {
			a += third
		}
	}
	if math.Abs(a/usual-1) < 0.02 {
		return usual
	}
	unit := math.Pow10(1 - int(math.Floor(math.Log10(a))))
	return math.Round(a*unit) / unit
}
