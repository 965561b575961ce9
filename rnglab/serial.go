package rnglab

import (
	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/stattest"
)

// A SerialSolution is a worked serial test.
type SerialSolution struct {
	stattest.SerialResult
	worked
}

// Serial tests, at significance level alpha, whether successive pairs
// (dimension 2), triples (3) or longer tuples, up to 8, fill a grid of equal
// cells evenly. Each axis is cut into so many classes; with classes = 0 it
// chooses their number as [stattest.Serial] describes.
func Serial(sample []float64, dimension, classes int, alpha float64) (*SerialSolution, error) {
	r, err := stattest.Serial(sample, dimension, classes, alpha)
	if err != nil {
		return nil, err
	}
	return &SerialSolution{*r, tests.Serial(r)}, nil
}

// Overlapping returns the same test with a tuple beginning at every value, as some
// courses teach it: N values make N - 1 pairs. That test rejects good numbers too
// often, so the solution gives a corrected result too.
func (s *SerialSolution) Overlapping() *SerialSolution {
	r := s.SerialResult.Overlapping()
	return &SerialSolution{*r, tests.Serial(r)}
}
