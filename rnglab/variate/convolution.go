package variate

import (
	"math"

	"simlab/rnglab/internal/base/law"
)

// planConvolution returns the recipe that adds simpler variates to make one of d, or nil.
func planConvolution(d Distribution) recipe {
	if scale, normal := law.NormalScale(d); normal {
		return twelve{scale}
	}
	switch d := d.(type) {
	case law.Erlang:
		return exponentials{int(d.Shape), d.Rate}
	case law.Gamma:
		if d.Shape == math.Floor(d.Shape) {
			return exponentials{int(d.Shape), 1 / d.Scale}
		}
	case law.ChiSquare:
		return squares(d.DF)
	case law.Triangular:
		if math.Abs(d.Pieces[0].After-0.5) < 1e-12 {
			return twoUniforms{d.Low, d.High}
		}
	case law.Bernoulli:
		return successes(d.Binomial)
	case law.Binomial:
		return successes(d)
	case law.Geometric:
		return waiting{R: 1, P: d.P, From: d.From}
	case law.NegativeBinomial:
		return waiting(d)
	}
	return nil
}

type twelve struct{ law.Scale }

func (r twelve) attempt(dst []float64, from *source) []float64 {
	sum := 0.0
	for range 12 {
		sum += from.next()
	}
	return append(dst, r.Of(sum-6))
}

type exponentials struct {
	k    int
	rate float64
}

func (r exponentials) attempt(dst []float64, from *source) []float64 {
	sum, p := 0.0, 1.0
	for range r.k {
		if p *= from.next(); p < 1e-200 { // take the logarithm before the product can round to 0
			sum, p = sum-math.Log(p), 1
		}
	}
	return append(dst, (sum-math.Log(p))/r.rate)
}

type squares int

func (r squares) attempt(dst []float64, from *source) []float64 {
	sum := 0.0
	for range int(r) {
		z := law.Normal{Sigma: 1}.Quantile(from.next())
		sum += z * z
	}
	return append(dst, sum)
}

type twoUniforms struct{ low, high float64 }

func (r twoUniforms) attempt(dst []float64, from *source) []float64 {
	return append(dst, r.low+(r.high-r.low)*(from.next()+from.next())/2)
}

type successes law.Binomial

func (r successes) attempt(dst []float64, from *source) []float64 {
	count := 0.0
	for range int(r.N) {
		if law.Succeeds(from.next(), r.P) {
			count++
		}
	}
	return append(dst, count)
}

type waiting law.NegativeBinomial

func (r waiting) attempt(dst []float64, from *source) []float64 {
	failures := 0.0
	for wanted := r.R; wanted > 0 && from.err == nil; {
		if law.Succeeds(from.next(), r.P) {
			wanted--
		} else {
			failures++
		}
	}
	return append(dst, failures+r.From)
}
