package stattest

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat"
)

// VarianceResult is the outcome of [Variance]. Its statistic is
// χ² = 12 (N-1) s², and its Critical is the upper of two critical values.
type VarianceResult struct {
	Result
	Mean          float64 `json:"mean"`
	Variance      float64 `json:"variance"` // s², with the divisor N - 1
	DF            int     `json:"df"`
	LowerCritical float64 `json:"lower_critical"`
	// Low and High bound the variances that are not rejected.
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

// Variance tests whether the sample variance is close enough to 1/12, as some
// courses teach it: 12 (N-1) s² must lie between two points of the chi-square
// distribution with N - 1 degrees of freedom.
//
// That distribution is right for normal values. The variance of uniform values
// varies less, so the test rejects far less often than α. [Result.Corrected] has
// the Z test that uses the true standard deviation of s².
func Variance(sample []float64, alpha float64) (*VarianceResult, error) {
	if err := checkInput(sample, alpha); err != nil {
		return nil, err
	}
	if len(sample) < 2 {
		return nil, fmt.Errorf("the sample size N is %d: a variance needs at least 2 values", len(sample))
	}
	r := &VarianceResult{DF: len(sample) - 1}
	r.Mean, r.Variance = stat.MeanVariance(sample, nil)
	r.Variance = denoise(r.Variance)
	n, df := float64(len(sample)), float64(r.DF)
	statistic := 12 * df * r.Variance
	p := 2 * min(ChiSquareTail(statistic, r.DF), mathext.GammaIncReg(df/2, statistic/2), 0.5)
	r.Result = upperResult(len(sample), alpha, statistic, p, ChiSquareCritical(alpha/2, r.DF))
	r.LowerCritical = 2 * mathext.GammaIncRegInv(df/2, alpha/2)
	r.Reject = r.Reject || statistic < r.LowerCritical
	r.Low, r.High = r.LowerCritical/(12*df), r.Critical/(12*df)

	moments := func(g *Grid) (variance, sigma float64) {
		_, variance, fourth := g.moments()
		return variance, math.Sqrt((fourth - variance*variance*(n-3)/df) / n)
	}
	variance, sigma := moments(nil)
	rounding := ""
	if g := coarseGrid(sample, 1); g != nil {
		if onGrid, spread := moments(g); distortsZ(onGrid-variance, sigma, spread) {
			r.Grid, variance, sigma, rounding = g, onGrid, spread, " "+g.finding()
		}
	}
	sound := zResult(r.N, alpha, (r.Variance-variance)/sigma)
	r.giveCorrected(sound, figure("Z", sound.Statistic),
		"The chi-square limits are meant for normal values. The variance of uniform values varies less, so these limits are too wide and the test misses faults.%s "+
			"For good numbers of this kind, s² has mean %.6g and standard deviation %.6g. The corrected test measures s² against those.", rounding, variance, sigma)
	if r.N < 20 {
		r.cautionf("N is only %d. With fewer than 20 values, the corrected test is rough too.", r.N)
	}
	return r, nil
}
