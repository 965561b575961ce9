package notebooks_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"simlab/rnglab"
	"simlab/rnglab/dataset"
	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
)

func TestAnswers05(t *testing.T) {
	numbers := func(generator string, n int) []float64 { return prng.Sample(must(prng.Parse(generator)), n) }
	for _, test := range must(rnglab.AllTests(slices.Sorted(slices.Values(must(dataset.Load("data/twenty.csv")))), 0.05)).Tests {
		if test.Reject {
			checkAnswers(t, "05", fmt.Sprintf("%s with Z = %.2f", strings.ToLower(test.Name), test.Statistic))
		}
	}

	randu := numbers("randu seed=1", 100_000)
	pairs, triples := must(stattest.Serial(randu, 2, 20, 0.05)), must(stattest.Serial(randu, 3, 20, 0.05))
	checkAnswers(t, "05", fmt.Sprintf("p = %.2f", pairs.PValue), fmt.Sprintf("χ² = %.0f against the critical value %.0f", triples.Statistic, triples.Critical))

	for _, n := range []int{1000, 5000, 10_000} {
		sample := numbers("mt19937 seed=1", n)
		for i := 7; i < n; i += 20 {
			sample[i] = sample[i-7]
		}
		if r := must(stattest.Correlogram(sample, 20, 0.05)); r.Reject != (n == 10_000) {
			t.Errorf("in %d numbers, p = %v", n, r.PValue)
		} else if r.Reject {
			checkAnswers(t, "05", fmt.Sprintf("where p = %.3f", r.PValue))
		}
	}

	cut := numbers("mt19937 seed=1", 1000)
	for i, r := range cut {
		cut[i] = math.Floor(1000*r) / 1000
	}
	mean := must(stattest.Mean(cut, 0.05))
	if checkAnswers(t, "05", fmt.Sprintf("Z = %.2f and no caution", mean.Statistic)); len(mean.Cautions) > 0 {
		t.Errorf("cautions are %q", mean.Cautions)
	}
}
