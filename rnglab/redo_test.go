package rnglab

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/internal/report/redo"
	"simlab/rnglab/stattest"
)

// solutionsOf returns the solution of every test that can be made on the sample.
func solutionsOf(r *rand.Rand, x []float64) (all []Solution) {
	add := func(s Solution, err error) {
		if err == nil {
			all = append(all, s)
		}
	}
	alpha := []float64{0.05, 0.01, 0.1}[r.IntN(3)]
	times, arrivals := make([]float64, len(x)), make([]float64, len(x))
	for i, u := range x {
		times[i], arrivals[i] = math.Round(-50*math.Log1p(-0.999*u))/10, math.Floor(7*u*u)
	}
	add(KS(x, alpha))
	add(ChiSquare(x, []int{0, 2, 3, 7, 50}[r.IntN(5)], alpha))
	add(KSAgainst(times, distuv.Exponential{Rate: 0.2}.CDF, alpha))
	add(KSAgainst(arrivals, distuv.Poisson{Lambda: 2}.CDF, alpha))
	add(ChiSquareAgainst(times, distuv.Exponential{Rate: 0.2}.CDF, 0, alpha))
	add(ChiSquareAgainst(arrivals, distuv.Poisson{Lambda: 2}.CDF, 0, alpha, stattest.Estimated(1)))
	add(ChiSquareCounts([]int{r.IntN(len(x)), 1 + r.IntN(len(x))}, alpha, stattest.Probabilities(1.0/3, 2.0/3)))
	add(Mean(x, alpha))
	add(Variance(x, alpha))
	add(Correlogram(x, 0, alpha))
	add(Runs(x, stattest.PlusHalf, alpha))
	add(RunsAbout(times, stattest.Median(times), stattest.PlusOne, alpha))
	add(RunLength(x, alpha))
	add(Gap(x, 0.1, 0.45, alpha))
	add(Ordering(x))
	add(AllTests(x, alpha))
	add(DecimalGap(x, 1, alpha))
	if s, err := Autocorrelation(x, 1+r.IntN(2), 1+r.IntN(3), alpha); err == nil {
		all = append(all, s, s.AsCorrelation())
	}
	if s, err := Poker(x, []int{0, 4, 5}[r.IntN(3)], alpha); err == nil {
		all = append(all, s, s.WithoutPooling())
	}
	if s, err := Serial(x, 2+r.IntN(2), 3*r.IntN(2), alpha); err == nil {
		all = append(all, s, s.Overlapping())
	}
	return all
}

func TestWorkingOfTestsCanBeRedone(t *testing.T) {
	r, lines := rand.New(rand.NewPCG(1, 2)), 0
	for round := range 60 {
		x := make([]float64, 4+int(math.Pow(3000, r.Float64())))
		steps, skew := []float64{1 << 53, 1 << 53, 1e4, 100, 16, 7, 2}[r.IntN(7)], []float64{1, 1, 3}[r.IntN(3)]
		for i := range x {
			x[i] = math.Floor(math.Pow(r.Float64(), skew)*steps+0.5*float64(round%2)) / steps
		}
		for _, s := range solutionsOf(r, x) {
			text := s.Markdown()
			wrong, evaluated := redo.Check(text)
			lines += evaluated
			if err := report.Of(s).Check(); err != nil || len(wrong) > 0 || slips.MatchString(text) {
				t.Errorf("%T of %d values: %q %v %s", s, len(x), wrong, err, slips.FindString(text))
			}
			if round < 2 {
				checkRenders(t, s)
			}
		}
	}
	if lines < 2000 {
		t.Errorf("only %d lines were redone", lines)
	}
}
