package notebooks_test

import (
	"fmt"
	"testing"

	"simlab/rnglab/dataset"
	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
)

func TestAnswers04(t *testing.T) {
	zeros := make([]float64, 30)
	for !must(stattest.Autocorrelation(zeros, 3, 5, 0.05)).Reject {
		zeros = append(zeros, 0)
	}
	thirty, rejected, largest := must(dataset.Load("data/thirty.csv")), 0, 0.0
	for i := range 25 {
		if r := must(stattest.Autocorrelation(thirty, 1+i%5, 1+i/5, 0.05)); r.Reject {
			rejected, largest = rejected+1, max(largest, r.Statistic)
			checkAnswers(t, "04", fmt.Sprintf("start %d with lag %d", r.Start, r.Lag))
		}
	}
	alternating := prng.Sample(must(prng.NewLCG(prng.LCGParams{A: 1, C: 501, M: 1000})), 1000)
	checkAnswers(t, "04", fmt.Sprintf("%d zeros", len(zeros)), fmt.Sprintf("Z = %.2f", must(stattest.Autocorrelation(zeros, 3, 5, 0.05)).Statistic),
		fmt.Sprintf("%d reject", rejected), fmt.Sprintf("Z = %.2f", largest),
		fmt.Sprintf("Z = %.2f", must(stattest.Autocorrelation(alternating, 1, 1, 0.05)).Statistic))
}
