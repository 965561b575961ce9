package variate

import "testing"

func TestProbabilitiesMustSumToOneWithinRounding(t *testing.T) {
	for third, accepted := range map[float64]bool{1.0 / 3: true, 0.3333333333: true, 0.3333: false, 0.33334: false} {
		if _, err := NewDiscrete([]float64{1, 2, 3}, []float64{third, third, third}); (err == nil) != accepted {
			t.Errorf("three times %v: the error is %v", third, err)
		}
	}
}
