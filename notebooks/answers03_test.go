package notebooks_test

import (
	"fmt"
	"slices"
	"testing"

	"simlab/rnglab/dataset"
	"simlab/rnglab/stattest"
)

func TestAnswers03(t *testing.T) {
	for _, classes := range []int{5, 20} {
		r := must(stattest.ChiSquare(must(dataset.Load("data/hundred.csv")), classes, 0.05))
		checkAnswers(t, "03", fmt.Sprintf("%d classes χ² = %v", classes, r.Statistic), fmt.Sprintf("%.2f", r.Critical))
	}
	moved := func(k int) *stattest.ChiSquareResult {
		return must(stattest.ChiSquareCounts([]int{10, 9, 5 - k, 6, 16 + k, 13, 10, 7, 10, 14}, 0.05))
	}
	moves := 0
	for !moved(moves).Reject {
		moves++
	}
	even := must(stattest.ChiSquareCounts(slices.Repeat([]int{10}, 10), 0.05))
	checkAnswers(t, "03", fmt.Sprintf("After %d moves", moves), fmt.Sprintf("χ² = %v, just below the critical value %.2f", moved(moves-1).Statistic, even.Critical),
		fmt.Sprintf("χ² = %v", moved(moves).Statistic), fmt.Sprintf("χ² = %v and p = %v", even.Statistic, even.PValue))
}
