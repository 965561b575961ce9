package notebooks_test

import (
	"fmt"
	"strings"
	"testing"

	"simlab/rnglab"
	"simlab/rnglab/dataset"
)

func TestAnswers12(t *testing.T) {
	s := must(rnglab.Summary(must(dataset.Load("data/hundred.csv", dataset.Lines(2, 31)))))
	tally := must(rnglab.Tally([]int{1, 2, 2, 3, 5, 1, 4, 2, 3, 5, 1, 2}, 1, 2, 3, 4, 5, 6))
	counts := strings.ReplaceAll(strings.Trim(fmt.Sprint(tally.Counts), "[]"), " ", ", ")
	checkAnswers(t, "12", fmt.Sprintf("mean is %.4f and the median is %.6g", s.Mean, s.Median), "counts are "+counts,
		fmt.Sprintf(`\chi^2 = %.6g$`, must(rnglab.ChiSquareCounts(tally.Counts, 0.05)).Statistic))
}
