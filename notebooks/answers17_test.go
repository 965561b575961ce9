package notebooks_test

import (
	"fmt"
	"testing"

	"simlab/rnglab"
	"simlab/rnglab/prng"
)

func TestAnswers17(t *testing.T) {
	seven, two := 7, 2
	s := must(rnglab.Summary(prng.Sample(must(prng.Parse("lcg a=21 c=7 m=100 seed=0")), 100)))
	checkAnswers(t, "17", fmt.Sprintf("They are %v, %v and %v", seven/two, 7/2.0, float64(seven/two)),
		fmt.Sprintf("Go gets %d, because `2^16` is %d", two^16+1, two^16), fmt.Sprint("which is ", 1<<16+1), fmt.Sprintf("mean is %.6g", s.Mean))
}
