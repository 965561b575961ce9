package rnglab

import (
	"encoding/json"
	"math"
	"slices"
	"testing"

	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
)

// The p-values are SciPy's, and for the correlogram R's.
func TestAllTestsOnTheCourseData(t *testing.T) {
	s := Must(AllTests(courseData(t, "hundred"), 0.05))
	if len(s.Tests) != 10 || s.Reject || s.Repeat != nil {
		t.Fatalf("the summary is %s", s)
	}
	checkNear(t, "KS p", s.Tests[0].PValue, 0.5182193645480672, 1e-9)
	checkNear(t, "adjusted p", s.PValue, 10*0.05922232731, 1e-9)
	checkSays(t, s, "Chi-square not rejected 1 0.63712 χ² = 7 16.919", "Serial, triples: it needs at least 120", "= 0.4013", "the next smallest by 9", "is not rejected")
	t.Run("twenty", func(t *testing.T) {
		checkSays(t, Must(AllTests(courseData(t, "twenty"), 0.05)).InFull(), "0.7921", "Z = -0.35591", "Chi-square: it needs at least 50", "(2 · 20 - 1)/3")
	})
	checkRefuses(t, errorOf(AllTests([]float64{0.5, math.NaN()}, 0.05)), "value 2 is NaN")
	checkRefuses(t, errorOf(AllTests([]float64{0.5}, 0)), "alpha is 0")
}

// From R's p.adjust.
func TestHolmsCorrection(t *testing.T) {
	s := &TestSummary{Alpha: 0.06}
	for _, p := range []float64{0.04, 0.01, 0.03, 0.5, 0.012} {
		s.Tests = append(s.Tests, TestOutcome{Result: stattest.Result{PValue: p}})
	}
	s.judgeTogether()
	for i, want := range []float64{0.09, 0.05, 0.09, 0.5, 0.05} {
		checkNear(t, "adjusted p", s.Tests[i].Adjusted, want, 1e-15)
	}
	if !s.Reject || s.Statistic != 0.01 || s.Critical != 0.012 {
		t.Errorf("together: %+v", *s)
	}
}

func TestAllTestsOnFlawedSamples(t *testing.T) {
	skewed, rounded := mersenneSample(1, 1000), mersenneSample(1, 20_000)
	for i, x := range skewed {
		skewed[i] = math.Pow(x, 1.3)
	}
	for i, x := range rounded {
		rounded[i] = math.Round(100*math.Pow(x, 1.1)) / 100
	}
	for name, c := range map[string]struct {
		sample  []float64
		phrases []string
	}{
		"skewed":      {skewed, []string{"These tests reject it: Kolmogorov-Smirnov;"}},
		"rounded":     {rounded, []string{"lie among the 101 values 0, 0.01, ..., 1", "These tests reject it: Kolmogorov-Smirnov; Chi-square;"}},
		"short cycle": {slices.Repeat([]float64{0.02, 0.77, 0.52, 0.27}, 3), []string{"with period 4."}},
		"constant":    {make([]float64, 200), []string{"Runs up and down: every value is 0", "with period 1."}},
		"full period": {prng.Sample(Must(prng.Parse("lcg a=21 c=7 m=1000 seed=1")), 1200), []string{
			"From value 1001 to the end", "with period 1000.", "closer than chance",
		}},
		"tail": {slices.Concat(mersenneSample(1, 300), mersenneSample(2, 150), mersenneSample(2, 4)), []string{"From value 451", "with period 150."}},
	} {
		t.Run(name, func(t *testing.T) {
			s := Must(AllTests(c.sample, 0.05))
			if _, err := json.Marshal(s); err != nil || !s.Reject {
				t.Errorf("reject is %v; JSON error %v", s.Reject, err)
			}
			checkSays(t, s, c.phrases...)
		})
	}
	t.Run("one value", func(t *testing.T) {
		checkSays(t, Must(AllTests([]float64{0.5}, 0.05)), "uniformity is not rejected", "Independence was not tested")
	})
}

// The standard error of a rate of 0.05 over 100 samples is 0.022.
func TestAllTestsKeepTheLevelOnGrids(t *testing.T) {
	g := prng.NewMT19937(2)
	for _, c := range []struct{ steps, half float64 }{{2, 0}, {7, 0}, {16, 0}, {10, 0.5}, {100, 0.5}} {
		rejected := 0
		for range 100 {
			sample := prng.Sample(g, 1024)
			for i, u := range sample {
				sample[i] = math.Floor(u*c.steps+c.half) / c.steps
			}
			s := Must(AllTests(sample, 0.05))
			if s.Reject {
				rejected++
			}
			if len(s.Tests) != 11 || s.WithModulus(int(c.steps)) != s || !s.WithModulus(2*int(c.steps)).Reject {
				t.Fatalf("on %v steps the summary is %s", c.steps, s)
			}
		}
		if rejected > 11 {
			t.Errorf("on %v steps, %d of 100 good samples are rejected", c.steps, rejected)
		}
	}
}

// The standard error of a rate of 0.05 over 600 samples is 0.009.
func TestAllTestsTogetherKeepTheLevel(t *testing.T) {
	const rounds = 600
	g, together, lone := prng.NewMT19937(1), 0.0, Solution(nil)
	for range rounds {
		s := Must(AllTests(prng.Sample(g, 130), 0.05))
		if s.Reject {
			together++
		} else if slices.ContainsFunc(s.Tests, func(test TestOutcome) bool { return test.Reject }) {
			lone = s
		}
	}
	checkNear(t, "share rejected", together/rounds, 0.05, 0.027)
	checkSays(t, lone, "is not rejected", "Taken alone, these tests would reject it:", "rejected only alone 0.")
}
