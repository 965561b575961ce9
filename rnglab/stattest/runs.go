package stattest

import (
	"fmt"
	"math"
)

const (
	// minRunsSample is the usual rule for trusting the normal approximation
	// to a number of runs: more than 20 values.
	minRunsSample = 21
	// manyTies is the number of ties from which the mean number of runs is
	// corrected. Below it the formula stays as a student would apply it.
	manyTies = 10
)

// RunsResult is the outcome of [RunsUpDown]. Its statistic is Z.
type RunsResult struct {
	Result
	RunCount
	// Ties is the number of values left out for being equal to the one before.
	Ties int `json:"ties"`
	// TieCorrected says that Mean includes the correction Ties/3.
	TieCorrected bool `json:"tie_corrected"`
	// Values is 0, unless the sample has so few different values that Mean and
	// Variance were worked out from their frequencies. It is then their number.
	Values int `json:"values,omitempty"`
}

// RunCount is a number of runs, with what independence predicts for it.
type RunCount struct {
	Runs     int     `json:"runs"`
	Mean     float64 `json:"mean"`
	Variance float64 `json:"variance"`
	// Exact is nil for more than 1000 values, and for runs up and down with ties.
	Exact *ExactRuns `json:"exact,omitempty"`
}

func (c RunCount) z(runs int) float64 {
	return (float64(runs) - c.Mean) / math.Sqrt(c.Variance)
}

// RunsUpDown tests independence by the number of runs up and down: the
// stretches over which the sample keeps rising or keeps falling. For N
// independent values that number has mean (2N-1)/3 and variance (16N-29)/90.
//
// The values may be of any size.
//
// A value equal to the one before it is left out, and N counts the rest. In
// rounded data that alone leaves too many runs, a third of a run for each tie,
// so from ten ties on the mean is raised by that much. For a sample of very
// few different values, the mean and the variance come from their frequencies.
func RunsUpDown(sample []float64, alpha float64) (*RunsResult, error) {
	if err := checkAnyInput(sample, alpha); err != nil {
		return nil, err
	}
	runs, ties := countUpDown(sample)
	n := len(sample) - ties
	switch {
	case n < 3 && ties == 0:
		return nil, fmt.Errorf("the sample size N is %d: runs up and down need at least 3 values", n)
	case n == 1:
		return nil, fmt.Errorf("every value is %v: runs up and down need values that rise or fall", sample[0])
	case n == 2:
		return nil, fmt.Errorf("the %d values change only once: runs up and down need at least 2 rises or falls", len(sample))
	}
	count := RunCount{Runs: runs, Mean: float64(2*n-1) / 3, Variance: (16*float64(n) - 29) / 90}
	if n == 3 {
		count.Variance = 2.0 / 9 // the formula holds from N = 4
	}
	r := &RunsResult{RunCount: count, Ties: ties, TieCorrected: ties >= manyTies}
	if r.TieCorrected {
		r.Mean += float64(ties) / 3
		r.allowForFewValues(sample)
	}
	r.Result = zResult(len(sample), alpha, r.z(runs))
	if ties > 0 {
		r.cautionTies(count.z(runs))
	} else if n <= maxExactRuns {
		r.compareExact(&r.Result, upDownDistribution(n), r.Mean)
	}
	if n < minRunsSample {
		r.cautionf("With only %d values the number of runs is far from normal: the approximation needs more than 20.", n)
	}
	return r, nil
}

func countUpDown(sample []float64) (runs, ties int) {
	rising := false
	for i := 1; i < len(sample); i++ {
		if sample[i] == sample[i-1] {
			ties++
			continue
		}
		up := sample[i] > sample[i-1]
		if runs == 0 || up != rising {
			runs++
		}
		rising = up
	}
	return runs, ties
}

func (r *RunsResult) cautionTies(uncorrected float64) {
	const left = "A value equal to the one before it is a tie, and is left out. That drops %d of the %d values, so the formulas use N = %d."
	if !r.TieCorrected {
		r.cautionf(left, r.Ties, r.N, r.N-r.Ties)
		if shift := float64(r.Ties) / 3 / math.Sqrt(r.Variance); shift > 2*zShift && r.N >= minRunsSample {
			r.giveCorrected(zResult(r.N, r.Alpha, r.Statistic-shift), figure("Z", r.Statistic-shift),
				"Leaving out ties leaves too many runs. The corrected test raises the mean by a third of a run for each tie.")
		}
		return
	}
	if r.Values > 0 {
		r.cautionf(left+" With only %d different values those formulas are wrong, so the mean and the variance are worked out from how often each value occurs. "+
			"The formulas as taught would give Z = %.4f.", r.Ties, r.N, r.N-r.Ties, r.Values, uncorrected)
		return
	}
	r.cautionf(left+" That leaves too many runs, so the mean is raised by a third for each tie. Without this correction Z would be %.4f.",
		r.Ties, r.N, r.N-r.Ties, uncorrected)
}
