package montecarlo

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"simlab/rnglab/internal/base/trial"
	"simlab/rnglab/prng"
)

// A Result is an estimate with its confidence interval.
//
// The interval is Estimate ± Critical·StdError. Critical comes from Student's t
// for a mean, and from the normal distribution for a share of hits.
type Result struct {
	N          int     `json:"n"` // trials
	Estimate   float64 `json:"estimate"`
	StdDev     float64 `json:"std_dev"` // of one trial, or of the mean of an antithetic pair
	StdError   float64 `json:"std_error"`
	Confidence float64 `json:"confidence"`
	Critical   float64 `json:"critical"`
	HalfWidth  float64 `json:"half_width"`
	Low        float64 `json:"low"`
	High       float64 `json:"high"`

	Hits   int     `json:"hits,omitempty"`   // the trials that were true, or points that hit
	Needed float64 `json:"needed,omitempty"` // the trials for the half-width of [Precision]
	// PlainStdError is the standard error of N trials without [Antithetic] or [Control].
	PlainStdError float64 `json:"plain_std_error,omitempty"`
	// Steps has the estimate as N grows, at 20 sizes in each power of ten.
	Steps []Step `json:"steps"`

	working
}

// working is what a worked solution needs beside the fields.
type working = trial.Holder

// A Step is the estimate after the first N trials.
type Step struct {
	N         int     `json:"n"`
	Estimate  float64 `json:"estimate"`
	HalfWidth float64 `json:"half_width"`
}

// Estimate runs the experiment n times, and estimates the mean of what it
// returns. For a bool, that is the probability of true.
func Estimate[T float64 | int | bool](g prng.Generator, experiment func(g prng.Generator) T, n int, options ...Option) (*Result, error) {
	s, err := apply("Estimate", options)
	if err != nil {
		return nil, err
	}
	if err := checkTrials(g, experiment != nil, n, 2); err != nil {
		return nil, err
	}
	switch experiment := any(experiment).(type) {
	case func(prng.Generator) bool:
		return s.estimate(g, n, trial.Record{Kind: trial.Event, Scale: 1}, func(f *feed) float64 { return hit(experiment(f)) })
	case func(prng.Generator) int:
		return s.estimate(g, n, trial.Record{Kind: trial.Number}, func(f *feed) float64 { return float64(experiment(f)) })
	}
	outcome, _ := any(experiment).(func(prng.Generator) float64)
	return s.estimate(g, n, trial.Record{Kind: trial.Number}, func(f *feed) float64 { return outcome(f) })
}

func hit(happened bool) float64 {
	if happened {
		return 1
	}
	return 0
}

// A run is an estimate in the making.
type run struct {
	*settings
	Result
	trial.Record
	feed            feed
	outcome         func(*feed) float64
	plain           moments // of the outcomes, or of the means of antithetic pairs
	both            joint   // of the two trials of a pair, or of the outcome and the control
	least, greatest float64
}

const (
	mostKept     = 2000 // trials, for a table and a picture
	mostShown    = 4    // uniform numbers of a kept trial
	mostMirrored = 1e7  // uniform numbers of one trial
)

// estimate averages n outcomes. If the record has a scale, each outcome is 0 or that scale.
func (s *settings) estimate(g prng.Generator, n int, record trial.Record, outcome func(*feed) float64) (*Result, error) {
	r := &run{settings: s, feed: feed{g: g, keep: mostShown}, outcome: outcome, least: math.Inf(1), greatest: math.Inf(-1)}
	r.Record, r.Confidence, r.Exact, r.Precision = record, s.confidence, s.exact, s.precision
	r.Antithetic, r.Controlled = s.antithetic, s.control != nil
	size, fewest := 1, 2 // trials in an observation, and observations for an interval
	if s.antithetic {
		size, r.feed.keep = 2, mostMirrored
	} else if s.control != nil {
		fewest, r.ControlMean = 3, s.control.mean
	}
	if n%size != 0 || n < size*fewest {
		return nil, fmt.Errorf("the number of trials is %d; antithetic pairs need an even number, at least 4, and a control variate needs at least 3", n)
	}
	next, exponent := float64(fewest*size), 0.0
	err := s.repeat(n/size, size, func() error {
		if err := r.observe(); err != nil {
			return err
		}
		if r.N += size; float64(r.N) >= next || r.N == n {
			r.summarise()
			r.Steps = append(r.Steps, Step{r.N, r.Estimate, r.HalfWidth})
			for ; next <= float64(r.N); exponent++ {
				next = math.Round(math.Pow(10, exponent/20))
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	if err := r.finish(); err != nil {
		return nil, err
	}
	result := r.Result // a copy, which does not hold the run's closures
	result.working = trial.Hold(r.Record)
	return &result, nil
}

// observe runs one trial, or one antithetic pair.
func (r *run) observe() error {
	f := &r.feed
	f.taken, f.mirror = f.taken[:0], nil
	y, other := r.outcome(f), 0.0
	if len(f.taken) == 0 && r.control != nil {
		return errIgnored
	}
	taken, observed := f.taken, y
	if r.antithetic {
		f.mirror = taken
		other = r.outcome(f)
		observed = y/2 + other/2
	} else if r.control != nil {
		other = r.control.f(taken[0])
	}
	if worst := max(math.Abs(y), math.Abs(other)); !(worst <= 1e140) {
		return fmt.Errorf("the outcome is %v, from the uniform numbers %v; it must be a finite number, and below 10^140", observed+other, taken[:min(len(taken), mostShown)])
	}
	if r.antithetic || r.control != nil {
		r.both.add(y, other)
	}
	r.plain.add(observed)
	if observed < r.least || observed > r.greatest {
		r.least, r.greatest = min(r.least, observed), max(r.greatest, observed)
	}
	if r.Scale != 0 {
		r.Hits += int(hit(y != 0) + hit(r.antithetic && other != 0))
	}
	if len(r.First) < mostKept {
		r.First = append(r.First, trial.Trial{U: slices.Clone(taken[:min(len(taken), mostShown)]), Y: y, Other: other})
	}
	return nil
}

var errIgnored = errors.New("the experiment takes no number from the generator that it is given, so its numbers cannot be mirrored or used as a control; draw them from its parameter")

// summarise sets the estimate and its interval from the trials so far.
func (r *run) summarise() {
	count := r.plain.n
	r.Estimate, r.StdDev, r.Mean = r.plain.mean, math.Sqrt(r.plain.variance()), r.plain.mean
	switch {
	case r.control != nil:
		if r.Coefficient = 0; r.both.y.squares > 0 {
			r.Coefficient = r.both.products / r.both.y.squares
		}
		r.ControlAverage = r.both.y.mean
		r.Estimate -= r.Coefficient * (r.ControlAverage - r.ControlMean)
		r.StdDev = math.Sqrt(max(r.plain.squares-r.Coefficient*r.both.products, 0) / (count - 2))
		r.DF = int(count) - 2
	case r.Scale != 0 && !r.antithetic:
		p := float64(r.Hits) / count
		r.Estimate, r.StdDev = r.Scale*p, r.Scale*math.Sqrt(p*(1-p))
	default:
		r.DF = int(count) - 1
	}
	if r.Critical = normalCritical(r.confidence); r.DF > 0 {
		r.Critical = studentCritical(r.confidence, float64(r.DF))
	}
	r.StdError = r.StdDev / math.Sqrt(count)
	r.HalfWidth = r.Critical * r.StdError
	r.Low, r.High = r.Estimate-r.HalfWidth, r.Estimate+r.HalfWidth
}

func (r *run) finish() error {
	r.Used, r.Normal = r.feed.used, normalCritical(r.confidence)
	if r.antithetic && r.Used == 0 {
		return errIgnored
	}
	if r.precision > 0 {
		r.Needed = r.TrialsFor(r.StdDev, r.precision)
	}
	if r.plain.squares > 0 {
		farthest := max(r.greatest-r.plain.mean, r.plain.mean-r.least)
		r.Farthest = farthest * farthest / r.plain.squares
	}
	if r.Scale != 0 {
		low, high := wilson(r.Hits, r.N, r.confidence)
		r.WilsonLow, r.WilsonHigh = r.Scale*low, r.Scale*high
	}
	r.Correlation, r.PlainVariance = r.both.correlation(), r.plain.variance()
	if r.antithetic {
		r.PlainVariance = (r.both.x.variance() + r.both.y.variance()) / 2
	}
	if r.antithetic || r.control != nil {
		r.PlainStdError = math.Sqrt(r.PlainVariance / float64(r.N))
	}
	return nil
}
