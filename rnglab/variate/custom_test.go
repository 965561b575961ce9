package variate

import (
	"math"
	"testing"
)

// For F(x) = x⁴/16 on [0, 2], the inverse is 2u^(1/4), the mean 8/5 and the variance 8/75.
func TestADistributionFunctionInGo(t *testing.T) {
	cdf := func(x float64) float64 { return math.Pow(x, 4) / 16 }
	d, err := NewCDF(cdf, 0, 2)
	if err != nil {
		t.Fatal(err)
	}
	for name, pair := range map[string][2]float64{
		"variate": {d.Quantile(0.54), 2 * math.Pow(0.54, 0.25)}, "density": {d.Prob(1), 0.25},
		"mean": {d.Mean(), 8.0 / 5}, "variance": {d.Variance(), 8.0 / 75},
	} {
		if !(math.Abs(pair[0]-pair[1]) < 1e-8) {
			t.Errorf("the %s is %v, want %v", name, pair[0], pair[1])
		}
	}
	if _, err := NewCDF(cdf, 0, 1); err == nil {
		t.Error("a function that ends at 1/16 is taken for a distribution function")
	}
}
