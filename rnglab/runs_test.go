package rnglab

import (
	"slices"
	"testing"

	"simlab/rnglab/stattest"
)

// The expected values were worked out with SciPy, to four places.
func TestRunsOnTheCourseData(t *testing.T) {
	for name, want := range map[string]struct {
		upDown, above, below, runs int
		z, plusOne, plusHalf       float64
	}{
		"twenty":  {12, 10, 10, 11, -0.5561, 0, 0.2297},
		"thirty":  {16, 14, 16, 16, -1.6380, 0.0249, 0.2116},
		"hundred": {63, 53, 47, 50, -0.7978, -0.1654, -0.0646},
	} {
		t.Run(name, func(t *testing.T) {
			sample := courseData(t, name)
			s, half := Must(Runs(sample, stattest.PlusOne, 0.05)), Must(RunsAboveBelow(sample, stattest.PlusHalf, 0.05))
			if got := [...]int{s.Runs, half.Above, half.Below, half.Runs}; got != [...]int{want.upDown, want.above, want.below, want.runs} {
				t.Errorf("the counts are %v, want %+v", got, want)
			}
			checkNear(t, "Z up and down", s.Statistic, want.z, 5e-5)
			checkNear(t, "Z with +1", s.AboveBelow.Statistic, want.plusOne, 5e-5)
			checkNear(t, "Z with +1/2", half.Statistic, want.plusHalf, 5e-5)
			checkSays(t, s, "above adds 1,", "exact distribution", "not rejected")
		})
	}
}

// Worked by hand: the signs are + + - + and - + + - - +.
func TestRunsShowTheirWorking(t *testing.T) {
	sample := []float64{0.1, 0.5, 0.7, 0.2, 0.2, 0.6}
	checkSays(t, Must(Runs(sample, stattest.PlusHalf, 0.05)),
		"++ - + The number of runs is a = 3", "t = 1, so from here on N = 5", "(2 · 5 - 1)/3 = 3",
		"- ++ -- + There are n₁ = 3", "18/6 + 1/2 = 3.5", "= 1.2", "adds 1/2", "which gives Z₀ = 0.")
}

func TestRunsOnOddSamples(t *testing.T) {
	rising := mersenneSample(1, 500)
	slices.Sort(rising)
	for name, c := range map[string]struct {
		sample []float64
		phrase string
	}{
		"rising":    {rising, "The first 100 values give (+ 99 times)"},
		"zigzag":    {slices.Repeat([]float64{0.1, 0.9}, 30), "too many runs: the values change direction too often"},
		"one side":  {[]float64{0.1, 0.3, 0.2}, "cannot be made: all 3 values are below 0.5"},
		"late move": {append(make([]float64, 200), 0.9, 0.1), "only 3 different values"},
	} {
		t.Run(name, func(t *testing.T) { checkSays(t, Must(Runs(c.sample, stattest.PlusOne, 0.05)), c.phrase) })
	}
	checkRefuses(t, errorOf(Runs(rising, 2, 0.05)), "PlusHalf")
	checkRefuses(t, errorOf(Runs(nil, stattest.PlusOne, 0.05)), "no values")
}
