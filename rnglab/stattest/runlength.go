package stattest

import (
	"fmt"
	"math"
	"math/rand/v2"
)

// leastRunLengthSample is the size from which Knuth trusts the chi-square distribution.
const leastRunLengthSample = 4000

// Knuth's constants, to the digits that the textbooks print.
var (
	runShares  = [6]float64{1.0 / 6, 5.0 / 24, 11.0 / 120, 19.0 / 720, 29.0 / 5040, 1.0 / 840}
	runWeights = [6][6]float64{
		{4529.4, 9044.9, 13568, 18091, 22615, 27892},
		{9044.9, 18097, 27139, 36187, 45234, 55789},
		{13568, 27139, 40721, 54281, 67852, 83685},
		{18091, 36187, 54281, 72414, 90470, 111580},
		{22615, 45234, 67852, 90470, 113262, 139476},
		{27892, 55789, 83685, 111580, 139476, 172860},
	}
)

// RunLengthResult is the outcome of [RunLength]. Its Counts are of the runs up
// of length 1 to 5, and of 6 or more.
type RunLengthResult struct {
	Result
	Counts
	Weights [6][6]float64 `json:"weights"` // the matrix a
	Ties    int           `json:"ties"`    // values equal to the one before, each of which starts a run
}

// RunLength tests independence by the lengths of the runs up: the stretches in
// which each value is larger than the one before. The values may be of any size.
//
// A long run tends to be followed by a short one, so the counts are dependent
// and the usual χ² is wrong. The statistic is Knuth's, with Law's factor 1/N:
//
//	R = (1/N) Σᵢ Σⱼ aᵢⱼ (Oᵢ - Eᵢ)(Oⱼ - Eⱼ),
//
// which is nearly chi-square with 6 degrees of freedom from 4000 values on.
func RunLength(sample []float64, alpha float64) (*RunLengthResult, error) {
	if err := checkAnyInput(sample, alpha); err != nil {
		return nil, err
	}
	n := len(sample)
	if n < len(runShares) {
		return nil, fmt.Errorf("the sample size N is %d: the run-length test needs at least %d values", n, len(runShares))
	}
	r := runLengths(n, alpha, func(i int) bool { return sample[i] > sample[i-1] })
	_, r.Ties = countUpDown(sample)
	if n < leastRunLengthSample {
		r.cautionf("N is only %d. The statistic is close to chi-square from about %d values on. With fewer, one long run can reject good numbers.", n, leastRunLengthSample)
	}
	const tieRule = "A value equal to the one before it starts a new run. The number of such ties is %d"
	if float64(r.Ties) > zShift*math.Sqrt(float64(n)) {
		// Further random decimals make rounded values continuous again.
		further := rand.New(rand.NewPCG(0, 0))
		last := further.Uint64()
		sound := runLengths(n, alpha, func(i int) bool {
			before := last
			last = further.Uint64()
			return sample[i] > sample[i-1] || sample[i] == sample[i-1] && last > before
		})
		r.giveCorrected(sound.Result, figure("R", sound.Statistic), tieRule+", and they alone make the runs too short. "+
			"The corrected test settles the ties at random, as if each value had further decimals.", r.Ties)
	} else if r.Ties > 0 {
		r.cautionf(tieRule+", too few to matter much.", r.Ties)
	}
	return r, nil
}

// runLengths makes the test on n values. It asks rises of each i from 1 on, in order.
func runLengths(n int, alpha float64, rises func(i int) bool) *RunLengthResult {
	const kinds = len(runShares)
	r := &RunLengthResult{Counts: Counts{Observed: make([]int, kinds), DF: kinds}, Weights: runWeights}
	for start, i := 0, 1; i <= n; i++ {
		if i == n || !rises(i) {
			r.Observed[min(i-start, kinds)-1]++
			start = i
		}
	}
	var off [kinds]float64
	for i, share := range runShares {
		r.Expected = append(r.Expected, float64(n)*share)
		off[i] = float64(r.Observed[i]) - r.Expected[i]
	}
	sum := 0.0
	for i, row := range runWeights {
		for j, weight := range row {
			sum += weight * off[i] * off[j]
		}
	}
	r.Result = chiSquareResult(n, alpha, sum/float64(n), kinds)
	return r
}
