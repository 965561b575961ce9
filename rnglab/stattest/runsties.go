package stattest

import (
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Ties are treated exactly where two values are equal with at least this
// probability. Below it, a third of a run for each tie is close enough.
const (
	leastTieChance = 0.04
	mostTiedValues = 256
)

// allowForFewValues replaces the mean and the variance of the number of runs
// where the sample has so few different values that the formulas are off.
func (r *RunsResult) allowForFewValues(sample []float64) {
	counts := map[float64]float64{}
	for _, x := range sample {
		if counts[x]++; len(counts) > mostTiedValues {
			return
		}
	}
	var shares []float64
	for _, x := range slices.Sorted(maps.Keys(counts)) {
		shares = append(shares, counts[x]/float64(len(sample)))
	}
	if floats.Dot(shares, shares) < leastTieChance {
		return
	}
	excess, variance := tiedRunMoments(shares, len(sample))
	if variance > 0 && distortsZ(excess, math.Sqrt(r.Variance), math.Sqrt(variance)) {
		r.Mean, r.Variance, r.Values = r.Mean+excess, variance, len(shares)
	}
}

// moments3 holds P(A), E[W; A] and E[W²; A] for an event A.
type moments3 [3]float64

func (m moments3) plus(o moments3) moments3 { return moments3{m[0] + o[0], m[1] + o[1], m[2] + o[2]} }

// step returns the moments after a step of probability p that adds w to W.
func (m moments3) step(p, w float64) moments3 {
	return moments3{p * m[0], p * (m[1] + w*m[0]), p * (m[2] + 2*w*m[1] + w*w*m[0])}
}

// tiedRunMoments returns the mean and the variance of W = runs - (2N-1)/3 - t/3
// among n independent values with the given probabilities, in rising order of
// value, where t counts the ties and N = n - t. It follows the last value and
// the last direction. Once the start is forgotten, both moments grow evenly.
func tiedRunMoments(shares []float64, n int) (mean, variance float64) {
	const (
		level, up, down = 0, 1, 2
		followed        = 64
		tie, on, turn   = -1.0 / 3, -2.0 / 3, 1.0 / 3 // what each kind of step adds to W
	)
	state := make([][3]moments3, len(shares))
	for j, p := range shares {
		state[j][level] = moments3{1, 0, 0}.step(p, -1.0/3)
	}
	next := make([][3]moments3, len(shares))
	var meanBefore, varianceBefore float64
	for range min(n, followed) - 1 {
		clear(next)
		var lower, higher, total moments3
		for j, p := range shares {
			k := len(shares) - 1 - j
			next[j][up], next[k][down] = lower.step(p, 0), higher.step(shares[k], 0)
			lower = lower.plus(state[j][up].step(1, on)).plus(state[j][down].plus(state[j][level]).step(1, turn))
			higher = higher.plus(state[k][down].step(1, on)).plus(state[k][up].plus(state[k][level]).step(1, turn))
		}
		for j, p := range shares {
			for direction, m := range state[j] {
				next[j][direction] = next[j][direction].plus(m.step(p, tie))
				total = total.plus(next[j][direction])
			}
		}
		state, next, meanBefore, varianceBefore = next, state, mean, variance
		mean, variance = total[1], total[2]-total[1]*total[1]
	}
	rest := float64(max(n-followed, 0))
	return mean + rest*(mean-meanBefore), variance + rest*(variance-varianceBefore)
}
