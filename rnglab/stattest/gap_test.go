package stattest

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// wantCounts compares a chi-square test with SciPy's chisquare. Nil counts are not compared.
func wantCounts(t *testing.T, r Result, c Counts, observed []int, statistic, pValue float64) {
	t.Helper()
	if observed != nil && !slices.Equal(c.Observed, observed) {
		t.Errorf("counts are %v, want %v", c.Observed, observed)
	}
	wantClose(t, "χ²", r.Statistic, statistic, 1e-10)
	wantClose(t, "p", r.PValue, pValue, 1e-10)
}

// The gaps were counted with NumPy.
func TestGap(t *testing.T) {
	r := must(Gap(courseData(t, "hundred"), 0, 0.5, 0.05))
	wantCounts(t, r.Result, r.Counts, []int{22, 12, 6, 6}, 0.08695652173913043, 0.9933553699097464)
	r = must(Gap(minstd(10000), 0.3, 0.6, 0.05))
	wantCounts(t, r.Result, r.Counts, []int{896, 638, 446, 301, 209, 167, 103, 81, 48, 36, 27, 19, 16, 2, 3, 8, 7},
		11.225046860398523, 0.795385870479578)
}

func TestGapClassesExpectEnough(t *testing.T) {
	for _, p := range []float64{1e-6, 0.003, 0.1, 0.5, 0.9, 0.999999} {
		for _, n := range []int{1, 10, 46, 1000, 1e7} {
			lengths, probabilities := gapClasses(p, n)
			total := 0.0
			for _, share := range probabilities {
				total += share
			}
			wantClose(t, "total probability", total, 1, 1e-12)
			least := slices.Min(probabilities) * float64(n)
			if least <= 0 || len(lengths) < 2 || len(lengths) > 300 || (len(lengths) > 2 && least < 4.999) {
				t.Errorf("p = %v, n = %d: %d classes, the least expecting %v", p, n, len(lengths), least)
			}
		}
	}
}

func TestGapEndsAndErrors(t *testing.T) {
	sample := []float64{0.5, 0.2, 1, 0.7, 0}
	if low, high := must(Gap(sample, 0, 0.5, 0.05)), must(Gap(sample, 0.5, 1, 0.05)); low.Gaps != 1 || high.Gaps != 2 {
		t.Errorf("%d and %d gaps, want 1 and 2", low.Gaps, high.Gaps)
	}
	if r := must(Gap(draw(rand.New(rand.NewPCG(1, 1)), 500, 10), 0, 0.25, 0.05)); !hasCaution(r.Result, "probability 0.3, not 0.25") {
		t.Errorf("cautions are %q", r.Cautions)
	}
	for phrase, ends := range map[string][2]float64{
		"[0.6, 0.2)": {0.6, 0.2}, "leave some of it out": {0, 1}, "[-1, 0.5)": {-1, 0.5},
		"at least 1e-06 wide": {0, 1e-9}, "holds 1 of the 5": {0.6, 0.8},
	} {
		_, err := Gap(sample, ends[0], ends[1], 0.05)
		wantError(t, err, phrase)
	}
}

// From NumPy, and SciPy's kstwo.
func TestDigitGap(t *testing.T) {
	r := must(DigitGap(must(Digits(courseData(t, "hundred"), 2)), 0.05))
	var counts []int
	for _, c := range r.Classes {
		counts = append(counts, c.Count)
	}
	if r.N != 200 || r.Gaps != 190 || r.Deciding != 3 || !slices.Equal(counts, []int{58, 46, 33, 26, 9, 8, 3, 3, 2, 0, 1, 1}) {
		t.Errorf("result is %+v", r)
	}
	wantClose(t, "D", r.Statistic, 0.043196755727289426, 1e-12)
	wantClose(t, "p", r.PValue, 0.8549121337475886, 1e-4)
	wantClose(t, "critical", r.Critical, 0.09760551881916343, 1e-4)

	if r := must(DigitGap("3, 1 4\n1,5 3", 0.05)); r.N != 6 || r.PerDigit != [10]int{1: 1, 3: 1} || len(r.Classes) != 2 {
		t.Errorf("with separators: %+v", r)
	}
	_, err := DigitGap("0.34", 0.05)
	wantError(t, err, "'.'", "digits 0 to 9")
	_, err = DigitGap("0123", 0.05)
	wantError(t, err, "none of the 4 digits")
}
