package notebooks_test

import (
	"fmt"
	"slices"
	"testing"

	"simlab/rnglab"
	"simlab/rnglab/prng"
)

func TestAnswers18(t *testing.T) {
	var sums []int
	for i := range 36 {
		sums = append(sums, 2+i/6+i%6)
	}
	tally := must(rnglab.Tally(sums))
	most := slices.Max(tally.Counts)
	u := prng.Sample(must(prng.Parse("lcg a=17 c=43 m=100 seed=27")), 1000)
	points := map[[2]float64]bool{}
	for i, r := range u[1:] {
		points[[2]float64{u[i], r}] = true
	}
	checkAnswers(t, "18", fmt.Sprintf("the sum %v about %d times", tally.Values[slices.Index(tally.Counts, most)], 300*most/36), fmt.Sprintf("only %d points", len(points)))
}
