package notebooks_test

import (
	"fmt"
	"math"
	"testing"

	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
	"simlab/rnglab/variate"
)

func TestAnswersOfVariates(t *testing.T) {
	density := func(x float64) float64 { return 60 * x * x * x * (1 - x) * (1 - x) }
	cdf := func(x float64) float64 { return 15*math.Pow(x, 4) - 24*math.Pow(x, 5) + 10*math.Pow(x, 6) }
	method := must(variate.NewAcceptReject(density, must(variate.NewUniform(0, 1)), 5))
	tight := must(variate.NewAcceptReject(density, method.Proposal(), 2.0736))
	ks := must(stattest.KSAgainst(must(tight.Sample(prng.NewMT19937(1), 10_000)), cdf, 0.05))
	checkAnswers(t, "10",
		fmt.Sprintf("the variate is %.4f", must(variate.Parse("cdf F=1-exp(-x^2) on=0,inf")).Quantile(0.54)),
		fmt.Sprintf("The variate is %.4g", must(variate.Parse("density f=(3/8)x^2 on=0,2")).Quantile(0.125)),
		fmt.Sprintf("from %.3f to %.3g", 1/method.LeastC(), 1/method.C()),
		fmt.Sprintf("D = %.4f and the p-value %.2f", ks.Statistic, ks.PValue))
	if ks.Reject {
		t.Error("the accepted values are rejected")
	}
}
