package stattest

import (
	"fmt"
	"math"
	"slices"
	"sort"
)

// mostValueClasses is the most values that get a class each by default.
const mostValueClasses = 100

// stepped makes the test on a law with jumps. Each value is a class, with rare
// values joined to their neighbours, if that makes at most most classes. If it
// makes more, there are about k classes of nearly equal probability.
func (o chiSquareOptions) stepped(sample []float64, law steppedLaw, k, most int, alpha float64) (*ChiSquareResult, error) {
	least := minExpected / float64(len(sample))
	classes, probabilities := law.classes(min(least, 0.5), most)
	if classes == nil {
		classes, probabilities = law.classes(max(least, 1/float64(k)), maxClasses)
	}
	for len(classes) < 2+o.estimated && least > 1e-9 { // too few values for classes of 5, which gets a caution
		least /= 2
		classes, probabilities = law.classes(min(least, 0.5), maxClasses)
	}
	if len(classes) < 2+o.estimated {
		return nil, fmt.Errorf("the test needs %d classes, but the values of the distribution make only %d", 2+o.estimated, len(classes))
	}
	observed := make([]int, len(classes))
	for _, x := range sample {
		at := law.place(x)
		observed[sort.Search(len(classes)-1, func(i int) bool { return at <= classes[i].High })]++
	}
	if o.probabilities = probabilities; slices.Max(probabilities)-slices.Min(probabilities) < levelNoise {
		o.probabilities = nil
	}
	r := o.test(observed, alpha)
	for _, c := range classes {
		r.Classes = append(r.Classes, Class{law.value(c.Low), law.value(c.High)})
	}
	return r, nil
}

// allowForGrid returns r, a test on equal classes that the grid distorts, with
// the corrected test beside it. If the classes were not chosen, it returns the sound
// test in its place.
func (r *ChiSquareResult) allowForGrid(sound *ChiSquareResult, g *Grid, finding string, chosen bool) *ChiSquareResult {
	if !chosen {
		sound.Grid = g
		return sound
	}
	r.Grid = g
	r.giveCorrected(sound.Result, chiSquareFigure(sound.Statistic, sound.DF),
		"%s These %d classes do not get equal shares of such values, and that alone can cause a rejection. "+
			"The corrected test uses %d classes that fit the values, as the test does when you leave the classes to it.",
		finding, len(r.Observed), len(sound.Observed))
	return r
}

// poolRare gives, beside a test of counts that has rare classes, the test in
// which neighbours are joined until each class expects enough.
func (r *ChiSquareResult) poolRare() {
	var pooled Counts
	o, e := 0, 0.0
	for i := range r.Observed {
		if o, e = o+r.Observed[i], e+r.Expected[i]; enough(e) {
			pooled.Observed, pooled.Expected, o, e = append(pooled.Observed, o), append(pooled.Expected, e), 0, 0
		}
	}
	k := len(pooled.Observed)
	if pooled.DF = k - 1 - r.Estimated; pooled.DF < 1 || k == len(r.Observed) {
		return
	}
	pooled.Observed[k-1] += o
	pooled.Expected[k-1] += e
	sound := pooled.test(r.N, r.Alpha)
	r.giveCorrected(sound, chiSquareFigure(sound.Statistic, pooled.DF),
		"The corrected test joins neighbouring classes until each expects at least %d, which leaves %d classes.", minExpected, k)
}

// cautionOnRawValues points out counts that look like the values themselves,
// such as the rolls of a die: many small numbers, with no round total.
func (r *ChiSquareResult) cautionOnRawValues() bool {
	k, most := len(r.Observed), slices.Max(r.Observed)
	raw := k >= 20 && most <= k/2 && (r.N < minExpected*k || r.N%k != 0 && r.N%100 != 0)
	if raw {
		r.Cautions = slices.Insert(r.Cautions, 0, fmt.Sprintf("These %d numbers, from %d to %d, were taken as the counts of %d classes. "+
			"If they are the observations themselves, such as the rolls of a die, this result means nothing: %s.", k, slices.Min(r.Observed), most, k, tallyAdvice))
	}
	return raw
}

// roundingExcess estimates what rounding adds to χ² on k equally likely classes.
// Each edge cuts a step of the grid at a random place.
func roundingExcess(n, k int, meanSquareJump float64) float64 {
	return float64(n) * math.Pow(float64(k), 2) * meanSquareJump / 6
}
