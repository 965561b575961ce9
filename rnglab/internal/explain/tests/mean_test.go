package tests

import (
	"slices"
	"testing"
)

func TestRunningMean(t *testing.T) {
	got := runningMean([]float64{0.25, 0.75, 0.5, 1})
	if !slices.Equal(got.X, []float64{1, 2, 3, 4}) || !slices.Equal(got.Y, []float64{0.25, 0.5, 0.5, 0.625}) {
		t.Errorf("the running mean is %v", got)
	}
}
