package notebooks_test

import (
	"fmt"
	"math"
	"testing"

	"simlab/rnglab"
	"simlab/rnglab/prng"
	"simlab/rnglab/variate"
)

func TestAnswersOfDistributions(t *testing.T) {
	triangular := must(variate.NewTriangular(1, 2, 5))
	u := []float64{0.1758, 0.1489, 0.9812, 0.0331, 0.4357, 0.8353, 0.6204, 0.2719}
	counts := must(rnglab.Variates(u, must(variate.NewPoisson(2)), variate.ByProduct))
	polar := must(rnglab.Variates(prng.Sample(prng.NewMT19937(1), 20_000), must(variate.NewNormal(0, 1)), variate.ByPolar))
	constant := func(spec string) float64 {
		return must(rnglab.Variates(u, must(variate.Parse(spec)), variate.ByRejection)).C
	}
	checkAnswers(t, "15",
		fmt.Sprintf("the area %v", triangular.CDF(2)), fmt.Sprintf("The variate is %.4f", triangular.Quantile(0.54)),
		fmt.Sprintf("%.4f. There are %d variates: %v, %v and %v", math.Exp(-2), len(counts.Values), counts.Values[0], counts.Values[1], counts.Values[2]),
		fmt.Sprintf("rejects %d of", polar.Rejected), fmt.Sprintf("%.4f", 1-math.Pi/4),
		fmt.Sprintf("which is %v. For a fair die it is %v", constant("table p=0.05,0.1,0.15,0.2,0.2,0.3"), constant("integers low=1 high=6")))
	if counts.LeftOver != 0 {
		t.Errorf("%d numbers are left over", counts.LeftOver)
	}
}
