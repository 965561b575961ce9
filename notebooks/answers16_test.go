package notebooks_test

import (
	"fmt"
	"math"
	"testing"

	"simlab/rnglab/montecarlo"
	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
)

func TestAnswersOfMonteCarlo(t *testing.T) {
	bell := must(montecarlo.Integral(prng.NewMT19937(1), func(x float64) float64 { return math.Exp(-x * x) }, 0, math.Inf(1), 100_000))
	pairs := must(montecarlo.Integral(prng.NewMT19937(1), func(x float64) float64 { return (2*x - 1) * (2*x - 1) }, 0, 1, 1000, montecarlo.Antithetic()))
	distinct := 1.0
	for i := range 23 {
		distinct *= 1 - float64(i)/365
	}
	power := must(montecarlo.RepeatTest(prng.NewMT19937(1), func(g prng.Generator) float64 {
		sample := prng.Sample(g, 50)
		for i, u := range sample {
			sample[i] = u * u
		}
		return must(stattest.KS(sample, 0.05)).PValue
	}, 2000, 0.05))
	checkAnswers(t, "16",
		fmt.Sprintf("is %.4f, with the half-width %.4f. The exact value is %.4f", bell.Estimate, bell.HalfWidth, math.SqrtPi/2),
		fmt.Sprintf("is %.3g times", pairs.StdError*pairs.StdError/(pairs.PlainStdError*pairs.PlainStdError)),
		fmt.Sprintf("probability is %.4f", 1-distinct), fmt.Sprintf("about %.3f", 1.96*math.Sqrt(distinct*(1-distinct)/100_000)),
		fmt.Sprintf("rejects %d of", power.Count))
	if math.Abs(bell.Estimate-math.SqrtPi/2) > bell.HalfWidth {
		t.Error("the interval misses the exact value")
	}
}
