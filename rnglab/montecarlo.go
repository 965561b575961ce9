package rnglab

import (
	"math/big"
	"time"

	"simlab/rnglab/internal/explain/variates"
	"simlab/rnglab/montecarlo"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// An EstimateSolution is a worked Monte Carlo estimate.
type EstimateSolution struct {
	montecarlo.Result
	worked
}

// MonteCarlo runs your experiment n times, and estimates the mean of what it
// returns. For a bool, that is the probability of true. It gives a confidence
// interval, and shows how the estimate settles as n grows.
//
//	sum := func(g prng.Generator) bool { return g.Float64()+g.Float64() < 0.5 }
//	rnglab.MonteCarlo(g, sum, 10_000, montecarlo.Precision(0.001))
//
// The experiment is to take its uniform numbers from the generator that it is
// given. Package [montecarlo] has the options.
func MonteCarlo[T float64 | int | bool](g prng.Generator, experiment func(g prng.Generator) T, n int, options ...montecarlo.Option) (*EstimateSolution, error) {
	w := watch(g, options)
	defer w.clear()
	r, err := montecarlo.Estimate(g, experiment, n, w.options...)
	return w.estimateSolution(r, nil, err)
}

// Integral is [MonteCarlo] for the integral of f from a to b: (b - a) times the
// mean of f at n uniform points. Either end may be infinite. For comparison,
// the solution also integrates f numerically, which calls it some thousands of times more.
func Integral(g prng.Generator, f func(x float64) float64, a, b float64, n int, options ...montecarlo.Option) (*EstimateSolution, error) {
	w := watch(g, options)
	defer w.clear()
	r, err := montecarlo.Integral(g, f, a, b, n, w.options...)
	return w.estimateSolution(r, f, err)
}

// EstimatePi is [MonteCarlo] for π: 4 times the share of n points (U₁, U₂) that fall in a quarter of a circle.
func EstimatePi(g prng.Generator, n int, options ...montecarlo.Option) (*EstimateSolution, error) {
	w := watch(g, options)
	defer w.clear()
	r, err := montecarlo.Pi(g, n, w.options...)
	return w.estimateSolution(r, nil, err)
}

// A RejectionsSolution says how often a test rejects, and whether its p-values are uniform.
type RejectionsSolution struct {
	montecarlo.Rejections
	worked
}

// RepeatTest runs a test on n samples, and counts how often it rejects at the
// level alpha. Your function draws one sample, tests it, and returns the p-value:
//
//	ks := func(g prng.Generator) float64 { return rnglab.Must(rnglab.KS(prng.Sample(g, 50), 0.05)).PValue }
//	rnglab.RepeatTest(g, ks, 1000, 0.05)
func RepeatTest(g prng.Generator, test func(g prng.Generator) (pValue float64), n int, alpha float64, options ...montecarlo.Option) (*RejectionsSolution, error) {
	w := watch(g, options)
	defer w.clear()
	r, err := montecarlo.RepeatTest(g, test, n, alpha, w.options...)
	if err != nil {
		return nil, err
	}
	return &RejectionsSolution{*r, variates.Rejections(r, w.period)}, nil
}

// A CoverageSolution says how often an interval holds the true value.
type CoverageSolution struct {
	montecarlo.Coverage
	worked
}

// RepeatInterval makes an interval from each of n samples, and counts how often
// it holds the true value. Your function draws one sample, and returns the ends of its interval.
func RepeatInterval(g prng.Generator, interval func(g prng.Generator) (low, high float64), n int, truth float64, options ...montecarlo.Option) (*CoverageSolution, error) {
	w := watch(g, options)
	defer w.clear()
	r, err := montecarlo.RepeatInterval(g, interval, n, truth, w.options...)
	if err != nil {
		return nil, err
	}
	return &CoverageSolution{*r, variates.Coverage(r, w.period)}, nil
}

// A watcher shows the progress of a run that takes more than a second, and knows when its generator repeats.
type watcher struct {
	options []montecarlo.Option
	period  *big.Int // nil if it is not known
	line    *progressLine
}

func watch(g prng.Generator, options []montecarlo.Option) *watcher {
	w, start := &watcher{}, time.Now()
	if g != nil {
		if cycle, err := theory.PeriodOf(g); err == nil {
			w.period = cycle.Period.Int
		}
	}
	w.options = append([]montecarlo.Option{montecarlo.Progress(func(done float64) {
		if w.line == nil && time.Since(start) > time.Second {
			w.line = newProgressLine()
		}
		if w.line != nil {
			w.line.show(done, "of the trials")
		}
	})}, options...)
	return w
}

func (w *watcher) clear() {
	if w.line != nil {
		w.line.finish("")
	}
}

func (w *watcher) estimateSolution(r *montecarlo.Result, integrand func(float64) float64, err error) (*EstimateSolution, error) {
	if err != nil {
		return nil, err
	}
	return &EstimateSolution{*r, variates.Estimate(r, integrand, w.period)}, nil
}
