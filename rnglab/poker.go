package rnglab

import (
	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/stattest"
)

// A PokerSolution is a worked poker test.
type PokerSolution struct {
	stattest.PokerResult
	worked
}

// Poker tests, at significance level alpha, whether digits repeat within a
// number as often as chance would have it. The first 3, 4 or 5 decimals of each
// value are a hand; [stattest.Poker] says how shorter values are dealt. With
// digits = 0 a hand has 3, and the test allows for values such as X/16.
func Poker(sample []float64, digits int, alpha float64) (*PokerSolution, error) {
	return newPokerSolution(stattest.Poker(sample, digits, alpha))
}

// PokerCounts is [Poker] for hands that are already counted. The order is: all
// different, one pair, two pairs, three of a kind, full house, four of a kind,
// five of a kind, without those that so few digits cannot make.
func PokerCounts(observed []int, digits int, alpha float64) (*PokerSolution, error) {
	return newPokerSolution(stattest.PokerCounts(observed, digits, alpha))
}

// WithoutPooling returns the same test with a class for every kind of hand,
// however rare, as some courses teach it.
func (s *PokerSolution) WithoutPooling() *PokerSolution {
	r := s.PokerResult.WithoutPooling()
	return &PokerSolution{*r, tests.Poker(r)}
}

func newPokerSolution(r *stattest.PokerResult, err error) (*PokerSolution, error) {
	if err != nil {
		return nil, err
	}
	return &PokerSolution{*r, tests.Poker(r)}, nil
}
