package notebooks_test

import (
	"fmt"
	"slices"
	"testing"

	"simlab/rnglab/stattest"
)

func TestAnswers02(t *testing.T) {
	five := []float64{0.44, 0.81, 0.14, 0.05, 0.93}
	original, largest := must(stattest.KS(five, 0.05)), 0.0
	for i := range five {
		for hundredths := range 101 {
			changed := slices.Clone(five)
			changed[i] = float64(hundredths) / 100
			largest = max(largest, must(stattest.KS(changed, 0.05)).Statistic)
		}
	}
	even := must(stattest.KS([]float64{0.1, 0.3, 0.5, 0.7, 0.9}, 0.05))
	checkAnswers(t, "02", fmt.Sprintf("from %v to at most %v. The critical value is %.3f", original.Statistic, largest, original.Critical),
		fmt.Sprintf("D = %v", even.Statistic), fmt.Sprintf("p = %v", even.PValue))
}
