package rnglab

import (
	"math"
	"slices"
	"testing"

	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
)

// The tables are the handouts'; p-values, critical values and quantiles are SciPy's.
func TestChiSquareSolutions(t *testing.T) {
	hundred := courseData(t, "hundred")
	var reversed, stretched []float64
	for _, x := range hundred {
		n := int(math.Round(100 * x))
		reversed, stretched = append(reversed, float64(n%10*10+n/10)/100), append(stretched, 5*x)
	}
	normal := func(x float64) float64 { return stattest.NormalTail(-x) }
	for name, c := range map[string]struct {
		s    *ChiSquareSolution
		says []string
	}{
		"C1": {Must(ChiSquare(hundred, 10, 0.05, stattest.RightClosed())), []string{
			"1 [0.0, 0.1] 8 10 -2 4 0.4", "8 (0.7, 0.8] 14 10 4 16 1.6", "Sum 100 100 0 3.4", "(8 - 10)²/10 + ⋯ + (11 - 10)²/10 = 3.4",
			"= 16.919", "= 0.94631", "8 values lie exactly on an edge", "[a, b) 7 9 8 9 14 7 10 15 9 12 7", "The verdict is the same", "not rejected"}},
		"C1 as stated": {Must(ChiSquare(hundred, 10, 0.05)), []string{
			"1 [0.0, 0.1) 7", "10 [0.9, 1.0] 12", "Sum 100 100 0 7.0", "= 0.63712", "(a, b] in place of [a, b), the statistic is χ₀² = 3.4"}},
		"C2": {Must(ChiSquareCounts([]int{10, 9, 5, 6, 16, 13, 10, 7, 10, 14}, 0.05)), []string{
			"5 16 10 6 36 3.6", "Sum 100 100 0 11.2", "10 - 1 = 9", "= 0.26225", "uniformity is not rejected"}},
		"C3": {Must(ChiSquare(reversed, 10, 0.05, stattest.RightClosed())), []string{
			"(a, b] 9 9 9 6 17 5 10 12 7 16 14.2", "= 0.11539", "χ₀² = 8.4"}},
		"X1":           {Must(ChiSquare(courseData(t, "twenty"), 0, 0.05)), []string{"4 [0.75, 1.00] 7 5", "= 0.57241", "The sample is small (N = 20)"}},
		"edges decide": {Must(ChiSquare(reversed, 10, 0.2)), []string{"That reverses the verdict", "not rejected"}},
		"100 classes": {Must(ChiSquare(prng.Sample(prng.NewMT19937(1), 200_000), 0, 0.05)), []string{
			"There are 100 classes", "Sum 200,000 200,000", "= 123.2252", "gives 123.2227"}},
		"probabilities": {Must(ChiSquareCounts([]int{315, 108, 101, 32}, 0.05, stattest.Probabilities(9.0/16, 3.0/16, 3.0/16, 1.0/16))), []string{
			"1 0.5625 315 312.75 2.25", "= 0.47002", "= 0.92543", "given probabilities is not rejected"}},
		"exponential": {Must(ChiSquareAgainst(stretched, cdfWithMean2, 5, 0.05, stattest.Estimated(1))), []string{
			"1 < 0.44629 7", "3 [1.0217, 1.8326) 13", "5 ≥ 3.2189 41", "5 - 1 - 1 = 3", "= 1.5092 × 10⁻⁹", "given distribution is rejected"}},
		"edges beyond the sample": {Must(ChiSquareAgainst(hundred, normal, 4, 0.05, stattest.RightClosed())), []string{
			"1 ≤ -0.67449 0", "2 (-0.67449, 0] 0", "4 > 0.67449"}},
		"edges not to be found": {Must(ChiSquareAgainst(hundred, func(float64) float64 { return 0.3 }, 4, 0.05)), []string{"F(x)", "2 [0.25, 0.50) 100"}},
		"too even":              {Must(ChiSquareCounts(slices.Repeat([]int{10}, 10), 0.05)), []string{"closer than chance"}},
		"one degree":            {Must(ChiSquareCounts([]int{40, 60}, 0.05)), []string{"(40 - 50)²/50 + (60 - 50)²/50 = 4", "1 degree of", "= 0.0455 <"}},
		"most classes":          {Must(ChiSquare(hundred, 1_000_000, 0.05)), []string{"[0.000000, 0.000001)", "Each expected count is only 0.0001"}},
	} {
		t.Run(name, func(t *testing.T) { checkSays(t, c.s, c.says...) })
	}
}
