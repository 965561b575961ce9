package stattest

import (
	"math/big"
	"slices"
)

// minExpected is the usual rule for trusting the chi-square approximation.
const minExpected = 5

// enough reports whether an expected count meets that rule, which N·p may miss by rounding alone.
func enough(expected float64) bool { return expected >= minExpected*(1-1e-9) }

// Counts are the classes of a chi-square test.
type Counts struct {
	Observed []int     `json:"observed"`
	Expected []float64 `json:"expected"`
	DF       int       `json:"df"` // degrees of freedom
}

// Term returns (O - E)²/E for class i, counted from 0.
func (c Counts) Term(i int) float64 {
	d := float64(c.Observed[i]) - c.Expected[i]
	return d * d / c.Expected[i]
}

// Total returns the sum of the observed counts.
func (c Counts) Total() int {
	total := 0
	for _, o := range c.Observed {
		total += o
	}
	return total
}

// newCounts spreads the total of observed over the classes in the given
// probabilities, or equally if they are nil. It keeps observed.
func newCounts(observed []int, probabilities []float64) Counts {
	c := Counts{Observed: observed, Expected: make([]float64, len(observed)), DF: len(observed) - 1}
	total := float64(c.Total())
	for i := range c.Expected {
		if probabilities == nil {
			c.Expected[i] = total / float64(len(observed))
		} else {
			c.Expected[i] = total * probabilities[i]
		}
	}
	return c
}

// test finishes a chi-square test on the counts, which came from a sample of
// n values, with a caution if any expected count is small.
func (c Counts) test(n int, alpha float64) Result {
	r := chiSquareResult(n, alpha, c.statistic(), c.DF)
	small := 0
	for _, e := range c.Expected {
		if !enough(e) {
			small++
		}
	}
	const advice = "The chi-square approximation needs at least %d in every class: use more values or fewer classes."
	switch least := slices.Min(c.Expected); {
	case small == 1:
		r.cautionf("One expected count is only %.4g. "+advice, least, minExpected)
	case small > 1 && least == slices.Max(c.Expected):
		r.cautionf("Each expected count is only %.4g. "+advice, least, minExpected)
	case small > 1:
		r.cautionf("%d of the %d expected counts are small, down to %.4g. "+advice, small, len(c.Expected), least, minExpected)
	}
	return r
}

func (c Counts) statistic() float64 {
	if slices.Min(c.Expected) == slices.Max(c.Expected) {
		return equalClassStatistic(c.Observed)
	}
	sum := 0.0
	for i := range c.Observed {
		sum += c.Term(i)
	}
	return sum
}

// equalClassStatistic returns χ² = (k ΣO² - N²)/N for k equally likely
// classes. It is exact until one last rounding, so 3.4 comes out as 3.4.
func equalClassStatistic(observed []int) float64 {
	var total, squares, o, square big.Int
	for _, count := range observed {
		o.SetInt64(int64(count))
		total.Add(&total, &o)
		squares.Add(&squares, square.Mul(&o, &o))
	}
	if total.Sign() == 0 {
		return 0
	}
	squares.Mul(&squares, big.NewInt(int64(len(observed))))
	squares.Sub(&squares, square.Mul(&total, &total))
	statistic, _ := new(big.Rat).SetFrac(&squares, &total).Float64()
	return statistic
}

// edge returns j/k, correctly rounded: the float64 that the decimal 0.29 and
// the quotient 29/100 both become.
func edge(j, k int) float64 { return float64(j) / float64(k) }

// classOf returns which of k equal classes [a, b) holds x in [0, 1], counting
// from 0. The last class also holds 1. The product x·k alone would misplace
// values on an edge, such as 0.29 for k = 100.
func classOf(x float64, k int) int {
	j := min(int(x*float64(k)), k-1)
	switch {
	case x < edge(j, k):
		return j - 1
	case j+1 < k && x >= edge(j+1, k):
		return j + 1
	}
	return j
}
