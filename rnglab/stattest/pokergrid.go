package stattest

import (
	"fmt"
	"math"
)

// kindOfHand returns the index, among the kinds of hand, of the last digits of number.
func kindOfHand(number, digits int) int {
	var held [10]int
	pairs := 0
	for range digits {
		pairs += held[number%10]
		held[number%10]++
		number /= 10
	}
	for kind, hand := range pokerHands[digits] {
		if hand.pairs == pairs {
			return kind
		}
	}
	panic("stattest: a hand of no kind")
}

// leading returns the probability of each string of so many first decimals.
func (g *Grid) leading(places int) []float64 {
	chances := make([]float64, int(math.Pow10(places)))
	for i := range chances {
		chances[i] = g.share(edge(i, len(chances)), edge(i+1, len(chances)))
	}
	one := g.chance(g.Steps) // the digits of 1 are zeros
	chances[0] += one
	chances[len(chances)-1] = max(0, chances[len(chances)-1]-one)
	return chances
}

// distortedBy reports whether the digits of numbers on the grid are far enough
// from random to raise χ².
func (r *PokerResult) distortedBy(g *Grid) bool {
	if g.decimal() && g.Kind != BothEnds {
		return false
	}
	chances, excess := g.leading(r.Places), 0.0
	if r.Places < r.Digits { // hands span values, and the digits' own unevenness bounds theirs
		for _, p := range chances {
			excess += math.Pow(p*float64(len(chances))-1, 2) / float64(len(chances))
		}
		return distortsChiSquare(excess*float64(r.N), r.DF)
	}
	shares := make([]float64, len(r.Expected))
	for hand, p := range chances {
		if p > 0 {
			shares[min(kindOfHand(hand, r.Digits), len(shares)-1)] += p
		}
	}
	for i, e := range r.Expected {
		excess += math.Pow(shares[i]*float64(r.N)-e, 2) / e
	}
	return distortsChiSquare(excess, r.DF)
}

// pokerOnGrid deals the first decimal of each value into hands, and takes the
// probability of each kind of hand from the grid. A kind that cannot occur is left out.
func pokerOnGrid(sample []float64, g *Grid, digits int, alpha float64) (*PokerResult, error) {
	kinds := pokerHands[digits]
	chances, shares := g.leading(1), make([]float64, len(kinds))
	for hand := range int(math.Pow10(digits)) {
		p := 1.0
		for i, rest := 0, hand; i < digits && p > 0; i, rest = i+1, rest/10 {
			p *= chances[rest%10]
		}
		if p > 0 {
			shares[kindOfHand(hand, digits)] += p
		}
	}
	counts := make([]int, len(kinds))
	for i, hand := 0, 0; i < len(sample); i++ {
		hand = hand*10 + 10*g.unitPoint(sample[i])/g.Steps%10
		if (i+1)%digits == 0 {
			counts[kindOfHand(hand, digits)]++
			hand = 0
		}
	}
	r := &PokerResult{Digits: digits, Places: 1}
	var observed []int
	for i, kind := range kinds {
		if shares[i] > levelNoise {
			r.Hands, r.Probabilities, observed = append(r.Hands, kind.name), append(r.Probabilities, shares[i]), append(observed, counts[i])
		}
	}
	if len(observed) < 2 {
		return nil, fmt.Errorf("the numbers take only %s, whose decimals are all 0: the poker test needs digits that vary", g)
	}
	r.judge(observed, alpha)
	r.N, r.Grid = len(sample), g
	return r, nil
}
