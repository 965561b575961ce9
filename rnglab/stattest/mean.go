package stattest

import "math"

// MeanResult is the outcome of [Mean]. Its statistic is Z.
type MeanResult struct {
	Result
	Mean  float64 `json:"mean"`
	Sigma float64 `json:"sigma"` // standard deviation of the mean of N uniform values
	// Low and High bound the means that are not rejected.
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

// Mean tests whether the sample mean is close enough to 1/2. The mean of N
// independent uniform values is nearly normal, with variance 1/(12N). Where the
// sample's [Grid] has another mean or variance, [Result.Corrected] allows for it.
func Mean(sample []float64, alpha float64) (*MeanResult, error) {
	if err := checkInput(sample, alpha); err != nil {
		return nil, err
	}
	n := float64(len(sample))
	excess := 0.0 // summing x - 1/2 keeps the total, and so its rounding error, small
	for _, x := range sample {
		excess += x - 0.5
	}
	if math.Abs(excess) <= n*0x1p-53 { // no more than the error of storing the values
		excess = 0
	}
	r := &MeanResult{Mean: denoise(0.5 + excess/n), Sigma: math.Sqrt(1 / (12 * n))}
	r.Result = zResult(len(sample), alpha, excess/n/r.Sigma)
	r.Low, r.High = 0.5-r.Critical*r.Sigma, 0.5+r.Critical*r.Sigma
	if r.N < 10 {
		r.cautionf("N is only %d: the mean of fewer than 10 values is not close to normal in its tails.", r.N)
	}
	g := coarseGrid(sample, 1)
	if mean, variance, _ := g.moments(); distortsZ(mean-0.5, r.Sigma, math.Sqrt(variance/n)) {
		sound := zResult(r.N, alpha, denoise(r.Mean-mean)/math.Sqrt(variance/n))
		r.Grid = g
		r.giveCorrected(sound, figure("Z", sound.Statistic), "%s Good numbers of this kind have mean %.8g and variance %.6g. "+
			"The corrected test uses these in place of 0.5 and 1/12.", g.finding(), mean, variance)
	}
	return r, nil
}
