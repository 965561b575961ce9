package montecarlo

import (
	"fmt"
	"math"

	"simlab/rnglab/internal/base/trial"
	"simlab/rnglab/prng"
)

// A Rate is how often something happened in N repetitions.
type Rate struct {
	N     int     `json:"n"`
	Count int     `json:"count"`
	Share float64 `json:"share"`
	// Low and High are Wilson's interval for the probability behind the share.
	Low        float64 `json:"low"`
	High       float64 `json:"high"`
	Confidence float64 `json:"confidence"`

	working
}

func (r *Rate) finish(s *settings, n int, f *feed) {
	r.N, r.Share, r.Confidence = n, float64(r.Count)/float64(n), s.confidence
	r.Low, r.High = wilson(r.Count, n, s.confidence)
	r.working = trial.Hold(trial.Record{Used: f.used})
}

// Rejections is how often a test rejected.
type Rejections struct {
	Rate
	Alpha float64 `json:"alpha"`
	// Classes counts the p-values in [0, 0.1), [0.1, 0.2), ..., [0.9, 1].
	Classes []int `json:"classes"`
}

// RepeatTest calls test n times, and counts the p-values below alpha. Each call
// is to draw a fresh sample, test it, and return the p-value.
func RepeatTest(g prng.Generator, test func(g prng.Generator) (pValue float64), n int, alpha float64, options ...Option) (*Rejections, error) {
	s, err := apply("RepeatTest", options)
	if err != nil {
		return nil, err
	}
	if err := checkTrials(g, test != nil, n, 1); err != nil {
		return nil, err
	}
	if !(alpha > 0 && alpha < 1) {
		return nil, fmt.Errorf("the significance level is %v; it must lie between 0 and 1, such as 0.05", alpha)
	}
	r, f := &Rejections{Alpha: alpha, Classes: make([]int, 10)}, &feed{g: g}
	err = s.repeat(n, 1, func() error {
		p := test(f)
		if !(p >= 0 && p <= 1) {
			return fmt.Errorf("the function returns %v; it must return the test's p-value, which lies in [0, 1]", p)
		}
		r.Count += int(hit(p < alpha))
		r.Classes[min(int(10*p), 9)]++
		return nil
	})
	if err != nil {
		return nil, err
	}
	r.finish(s, n, f)
	return r, nil
}

// Coverage is how often an interval held the true value.
type Coverage struct {
	Rate
	Truth     float64 `json:"truth"`
	TooLow    int     `json:"too_low"` // intervals that lie wholly below the true value
	TooHigh   int     `json:"too_high"`
	MeanWidth float64 `json:"mean_width"`
	// First has the ends of the first hundred intervals.
	First [][2]float64 `json:"first"`
}

// RepeatInterval calls interval n times, and counts the intervals that hold
// the true value. Each call is to draw a fresh sample, and return the ends of its interval.
func RepeatInterval(g prng.Generator, interval func(g prng.Generator) (low, high float64), n int, truth float64, options ...Option) (*Coverage, error) {
	s, err := apply("RepeatInterval", options)
	if err != nil {
		return nil, err
	}
	if err := checkTrials(g, interval != nil, n, 1); err != nil {
		return nil, err
	}
	if !isFinite(truth) {
		return nil, fmt.Errorf("the true value is %v; it must be a finite number", truth)
	}
	r, f := &Coverage{Truth: truth}, &feed{g: g}
	err = s.repeat(n, 1, func() error {
		low, high := interval(f)
		if !(low <= high) || math.IsInf(high-low, 0) || !isFinite(low) {
			return fmt.Errorf("the function returns %v and %v; it must return the lower end and then the upper end, as finite numbers", low, high)
		}
		r.TooLow, r.TooHigh = r.TooLow+int(hit(high < truth)), r.TooHigh+int(hit(low > truth))
		if r.MeanWidth += (high - low) / float64(n); len(r.First) < 100 {
			r.First = append(r.First, [2]float64{low, high})
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	r.Count = n - r.TooLow - r.TooHigh
	r.finish(s, n, f)
	return r, nil
}
