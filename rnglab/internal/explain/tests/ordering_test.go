package tests

import (
	"math"
	"testing"
)

// The variance is that of the count over all orders of seven numbers.
func TestBetweenDeviation(t *testing.T) {
	if got := betweenDeviation(5); math.Abs(got*got-37.0/45) > 1e-15 {
		t.Errorf("the variance for five triples is %v", got*got)
	}
}
