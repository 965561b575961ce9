package rnglab

import (
	"slices"
	"testing"
)

// The products were worked by hand, and the rest with NumPy and SciPy.
func TestAutocorrelationSolutions(t *testing.T) {
	thirty := courseData(t, "thirty")
	for name, c := range map[string]struct {
		sample     []float64
		start, lag int
		says       []string
	}{
		"A1": {thirty, 3, 5, []string{
			"⌊(30 - 3)/5⌋ - 1 = 4", "R₃, R₈, R₁₃, R₁₈, R₂₃, R₂₈", "0 3, 8 0.23 0.28 0.0644", "1 8, 13 0.28 0.33 0.0924", "3 18, 23 0.27 0.05 0.0135",
			"4 23, 28 0.05 0.36 0.0180", "0.2774/5 - 0.25 = -0.19452", "= 0.128019", "= -1.5195", "= 1.96", "= 0.12865", "M = 4 is small", "not rejected"}},
		"A2":       {make([]float64, 30), 3, 5, []string{"-0.25/0.128019 = -1.9528", "all equal", "not rejected"}},
		"A3":       {thirty, 5, 5, []string{"= 4.5107", "= 6.4604 × 10⁻⁶", "A positive", "independence is rejected"}},
		"X1":       {courseData(t, "twenty"), 1, 1, []string{"- 1 = 18", "R₁, R₂, R₃, …, R₂₀", "= -0.35591", "not rejected"}},
		"one pair": {thirty, 1, 29, []string{"0 1, 30 0.12 0.87 0.1044", "= -0.66038"}},
		"long": {slices.Repeat([]float64{0.1, 0.9}, 5000), 1, 1, []string{
			"There are 9999 pairs", "9998 9999, 10000 0.10 0.90 0.0900", "Sum 899.9100", "= -0.16", "A negative", "is rejected"}},
	} {
		t.Run(name, func(t *testing.T) { checkSays(t, Must(Autocorrelation(c.sample, c.start, c.lag, 0.05)), c.says...) })
	}
}
