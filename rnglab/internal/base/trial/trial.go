// Package trial holds what a Monte Carlo run remembers for its worked solution,
// so that package montecarlo need not export it.
package trial

import "math"

// A Kind is what one trial does.
type Kind int

// The kinds of trial.
const (
	Number     Kind = iota // the user's experiment gives a number
	Event                  // or says whether an event happened
	Quarter                // a point is thrown at a quarter of a circle
	Circle                 // or at a whole one
	Height                 // a function is taken at a uniform point
	Endless                // or at a point of an endless range
	Importance             // or at a point from another distribution
	HitOrMiss              // a point is thrown at the area under a function
)

// A Trial is one of the first trials.
type Trial struct {
	U     []float64 // its first few uniform numbers
	Y     float64   // its outcome
	Other float64   // the outcome of its antithetic twin, or its control variate
	X, F  float64   // of an integral: the point, and the function there
}

// A Record is the working behind an estimate.
type Record struct {
	Kind         Kind
	A, B, Height float64 // the range of an integral, and the height of its rectangle
	Scale        float64 // the outcome of a hit, if outcomes are hits and misses; otherwise 0
	First        []Trial
	Used         int64 // uniform numbers

	Exact     *float64
	Precision float64
	DF        int     // of Student's t, or 0 for a normal interval
	Normal    float64 // the normal critical value
	// Farthest is the share of the variance that the farthest observation makes.
	Farthest              float64
	WilsonLow, WilsonHigh float64

	Antithetic, Controlled bool
	Mean, PlainVariance    float64 // of single trials
	Correlation            float64 // within a pair, or between the outcome and the control

	Coefficient, ControlMean, ControlAverage float64
}

// TrialsFor returns how many trials give the half-width, when one observation has the standard deviation.
func (r *Record) TrialsFor(stdDev, halfWidth float64) float64 {
	root := r.Normal * stdDev / halfWidth
	n := max(math.Ceil(root*root), 2)
	if r.Antithetic {
		return 2 * n
	}
	return n
}

// A Holder is embedded in a result, and shows nothing there.
type Holder struct{ record *Record }

// Hold returns the holder of r.
func Hold(r Record) Holder { return Holder{&r} }

func (h Holder) held() *Record { return h.record }

// Of returns the record of a result.
func Of(result interface{ held() *Record }) *Record { return result.held() }
