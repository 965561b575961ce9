package stattest

import (
	"fmt"
	"math"
)

// A RunsFormula is the constant that ends the mean number of runs above and
// below, 2·n₁·n₂/N + 1. Courses differ on it.
type RunsFormula float64

const (
	// PlusOne gives the true mean, as Wald and Wolfowitz do.
	PlusOne RunsFormula = 1
	// PlusHalf is the form of courses that follow Banks et al. It raises
	// every Z by 1/(2σ).
	PlusHalf RunsFormula = 0.5
)

// AboveBelowResult is the outcome of [RunsAboveBelow]. Its statistic is Z.
type AboveBelowResult struct {
	Result
	RunCount
	Above   int         `json:"above"`   // n₁, the values of Cut or more
	Below   int         `json:"below"`   // n₂
	Formula RunsFormula `json:"formula"` // the one behind Mean and the statistic
	// Cut divides above from below: it is 0.5, or what [RunsAbout] was given.
	// Median says that RunsAbout was given a median of the sample.
	Cut    float64 `json:"cut"`
	Median bool    `json:"median"`
	// ZPlusOne and ZPlusHalf are the statistic under each formula.
	ZPlusOne  float64 `json:"z_plus_one"`
	ZPlusHalf float64 `json:"z_plus_half"`
}

// RunsAboveBelow tests independence by the number of runs above and below
// 0.5. Given n₁ values above and n₂ below, that number has mean 2n₁n₂/N + 1
// and variance 2n₁n₂(2n₁n₂ - N) / (N²(N - 1)).
//
// A value of exactly 0.5 counts as above, which splits the two-digit numbers
// 0.00 to 0.99 evenly.
func RunsAboveBelow(sample []float64, formula RunsFormula, alpha float64) (*AboveBelowResult, error) {
	if err := checkInput(sample, alpha); err != nil {
		return nil, err
	}
	return runsAbout(sample, 0.5, formula, alpha)
}

// RunsAbout is [RunsAboveBelow] for any dividing value, such as the sample's
// [Median] or its mean, and for values of any size. A value equal to cut counts
// as above, and a caution gives Z with such values left out.
func RunsAbout(sample []float64, cut float64, formula RunsFormula, alpha float64) (*AboveBelowResult, error) {
	if err := checkAnyInput(sample, alpha); err != nil {
		return nil, err
	}
	if !isFinite(cut) {
		return nil, fmt.Errorf("the dividing value is %v: it must be a finite number", cut)
	}
	r, err := runsAbout(sample, cut, formula, alpha)
	if err == nil {
		r.Median = cut == Median(sample)
	}
	return r, err
}

// Median returns the middle value of the sample, or the mean of the two middle
// values. It returns NaN for no values.
func Median(sample []float64) float64 {
	if len(sample) == 0 {
		return math.NaN()
	}
	sorted := sortedCopy(sample)
	low, high := sorted[(len(sorted)-1)/2], sorted[len(sorted)/2]
	if middle := denoise(low/2 + high/2); middle > low && middle < high {
		return middle
	}
	return high
}

func runsAbout(sample []float64, cut float64, formula RunsFormula, alpha float64) (*AboveBelowResult, error) {
	if formula != PlusOne && formula != PlusHalf {
		return nil, fmt.Errorf("the formula's constant is %v: it must be 1 (PlusOne) or 0.5 (PlusHalf)", formula)
	}
	n := len(sample)
	runs, above, equal := countAboveBelow(sample, cut)
	switch {
	case n < 3:
		return nil, fmt.Errorf("the sample size N is %d: runs above and below need at least 3 values", n)
	case above == 0:
		return nil, fmt.Errorf("all %d values are below %v: runs above and below need values on both sides", n, cut)
	case above == n:
		return nil, fmt.Errorf("all %d values are %v or more: runs above and below need values on both sides, so divide them at a larger value", n, cut)
	}
	r := &AboveBelowResult{Above: above, Below: n - above, Formula: formula, Cut: cut}
	count := func(f RunsFormula) RunCount { return aboveBelowCount(runs, above, n-above, f) }
	r.RunCount, r.ZPlusOne, r.ZPlusHalf = count(formula), count(PlusOne).z(runs), count(PlusHalf).z(runs)
	r.Result = zResult(n, alpha, r.z(runs))
	if n <= maxExactRuns {
		r.compareExact(&r.Result, aboveBelowDistribution(r.Above, r.Below), count(PlusOne).Mean)
	}
	r.addCautions()
	if equal > 0 {
		r.cautionOnEqual(sample, equal)
	}
	return r, nil
}

func aboveBelowCount(runs, above, below int, formula RunsFormula) RunCount {
	size, product := float64(above+below), 2*float64(above)*float64(below)
	return RunCount{Runs: runs, Mean: product/size + float64(formula), Variance: product * (product - size) / (size * size * (size - 1))}
}

func countAboveBelow(sample []float64, cut float64) (runs, above, equal int) {
	for i, x := range sample {
		if i == 0 || (x >= cut) != (sample[i-1] >= cut) {
			runs++
		}
		if x >= cut {
			above++
		}
		if x == cut {
			equal++
		}
	}
	return runs, above, equal
}

// cautionOnEqual gives Z as a course gets it that leaves out values equal to the cut.
func (r *AboveBelowResult) cautionOnEqual(sample []float64, equal int) {
	runs, wasAbove := 0, false
	for _, x := range sample {
		if x != r.Cut && (runs == 0 || x > r.Cut != wasAbove) {
			runs, wasAbove = runs+1, x > r.Cut
		}
	}
	other := ""
	if c := aboveBelowCount(runs, r.Above-equal, r.Below, r.Formula); c.Variance > 0 {
		other = fmt.Sprintf(" A course that leaves such values out gets Z = %.4f.", c.z(runs))
	}
	r.cautionf("A value of exactly %v is counted as above, and the sample has %d.%s", r.Cut, equal, other)
}

func (r *AboveBelowResult) addCautions() {
	if max(r.Above, r.Below) < minRunsSample || min(r.Above, r.Below) < 10 {
		r.cautionf("With %d above and %d below, the number of runs is far from normal: "+
			"the approximation needs more than 20 values on one side and at least 10 on the other.", r.Above, r.Below)
	}
	if (math.Abs(r.ZPlusOne) > r.Critical) != (math.Abs(r.ZPlusHalf) > r.Critical) {
		r.cautionf("The verdict depends on the formula for the mean: Z is %.4f with +1 and %.4f with +1/2.", r.ZPlusOne, r.ZPlusHalf)
	}
}
