package stattest

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// A pokerHand is a pattern of repeated digits.
type pokerHand struct {
	name  string
	pairs int // pairs of places that hold the same digit, which tells the patterns apart
	ways  int // how many of the 10^digits hands have it
}

// pokerHands lists the patterns for each size of hand, in the textbooks' order.
var pokerHands = map[int][]pokerHand{
	3: {{"all different", 0, 720}, {"one pair", 1, 270}, {"three of a kind", 3, 10}},
	4: {
		{"all different", 0, 5040}, {"one pair", 1, 4320}, {"two pairs", 2, 270},
		{"three of a kind", 3, 360}, {"four of a kind", 6, 10},
	},
	5: {
		{"all different", 0, 30240}, {"one pair", 1, 50400}, {"two pairs", 2, 10800}, {"three of a kind", 3, 7200},
		{"full house", 4, 900}, {"four of a kind", 6, 450}, {"five of a kind", 10, 10},
	},
}

// PokerResult is the outcome of [Poker]. Its statistic is χ², on the Counts
// left when the rarest hands have been pooled into one last class.
type PokerResult struct {
	Result
	Counts
	Digits int `json:"digits"` // in a hand
	// Places is the number of digits taken from each value. It is below
	// Digits if the values are too short, and 0 after [PokerCounts].
	Places int `json:"places"`
	// Hands names every kind of hand, and Probabilities gives its chance.
	Hands         []string  `json:"hands"`
	Probabilities []float64 `json:"probabilities"`
	// Unpooled has one class for each of Hands, as some courses leave it.
	Unpooled          Counts  `json:"unpooled"`
	UnpooledStatistic float64 `json:"unpooled_statistic"`
}

// Poker tests the independence of digits. The first 3, 4 or 5 decimals of
// each value, as [Digits] reads them, are a hand: all different, one pair, and
// so on. A chi-square test compares the count of each kind with its
// probability. The last kinds are pooled until each class expects 5 hands.
//
// If the values have fewer decimals, the missing ones are not taken for zeros.
// The digits that there are run together and are dealt into hands, with a
// caution: 0.34, 0.90, 0.25 give the hands 349 and 025.
//
// The decimals of fractions such as X/16 are not random. Where the sample's
// [Grid] is of that kind, [Result.Corrected] deals the first decimal of each value,
// with the probabilities that the grid gives. With digits = 0 a hand has 3
// digits, and the result itself allows for the grid.
func Poker(sample []float64, digits int, alpha float64) (*PokerResult, error) {
	chosen := digits != 0
	digits = cmp.Or(digits, 3)
	if err := errors.Join(checkInput(sample, alpha), checkHandSize(digits)); err != nil {
		return nil, err
	}
	places := min(digits, usualPlaces(sample))
	if have := len(sample) * places; have < digits {
		return nil, fmt.Errorf("a hand takes %d digits, and the whole sample has only %d", digits, have)
	}
	r := pokerResult(countHands(sample, places, digits), digits, alpha)
	r.N, r.Places = len(sample), places
	if places < digits {
		r.cautionf("A hand takes %d digits, but the values have only %d. The digits are run together and dealt %d at a time, which makes %d hands.",
			digits, places, digits, r.Total())
	}
	g := FindGrid(sample)
	if g == nil || !r.distortedBy(g) {
		return r, nil
	}
	sound, err := pokerOnGrid(sample, g, digits, alpha)
	if err != nil || !chosen {
		return sound, err
	}
	r.Grid = g
	r.giveCorrected(sound.Result, chiSquareFigure(sound.Statistic, sound.DF), "%s The decimals of such values are not random digits, and that alone can cause a rejection. "+
		"The corrected test makes each hand from the first decimals of %d successive values, and uses the true probability of each kind of hand.", g.finding(), digits)
	return r, nil
}

// WithoutPooling returns the test as some courses teach it, with a class for
// every kind of hand however rare. [Result.Corrected] has the pooled test.
func (r *PokerResult) WithoutPooling() *PokerResult {
	if r.DF == r.Unpooled.DF {
		return r
	}
	u := *r
	u.Counts = r.Unpooled
	u.Result = u.test(r.N, r.Alpha)
	u.Grid, u.Corrected = r.Grid, r.Corrected
	for _, caution := range r.Cautions {
		if !slices.Contains(u.Cautions, caution) && !strings.HasPrefix(caution, poolingMatters) {
			u.Cautions = append(u.Cautions, caution)
		}
	}
	if u.Corrected == nil {
		pooled := r.test(r.N, r.Alpha)
		u.giveCorrected(pooled, chiSquareFigure(pooled.Statistic, r.DF),
			"Without pooling, a few rare hands can reject good digits. The corrected test pools the rarest kinds into one class.")
	}
	return &u
}

const poolingMatters = "The verdict depends on pooling the rare hands."

// PokerCounts is [Poker] for hands that have been counted already. The order
// is: all different, one pair, two pairs, three of a kind, full house, four of
// a kind, five of a kind, without those that so few digits cannot make.
func PokerCounts(observed []int, digits int, alpha float64) (*PokerResult, error) {
	if err := errors.Join(checkAlpha(alpha), checkHandSize(digits)); err != nil {
		return nil, err
	}
	if names := handNames(digits); len(observed) != len(names) {
		return nil, fmt.Errorf("there are %d counts: hands of %d digits need %d (%s)", len(observed), digits, len(names), strings.Join(names, ", "))
	}
	if err := checkCounts(observed); err != nil {
		return nil, err
	}
	return pokerResult(slices.Clone(observed), digits, alpha), nil
}

func checkHandSize(digits int) error {
	if pokerHands[digits] == nil {
		return fmt.Errorf("the number of digits is %d: a poker hand has 3, 4 or 5", digits)
	}
	return nil
}

func handNames(digits int) []string {
	var names []string
	for _, hand := range pokerHands[digits] {
		names = append(names, hand.name)
	}
	return names
}

func countHands(sample []float64, places, digits int) []int {
	var byPairs [11]int
	var held [10]int
	size, pairs := 0, 0
	for d := range digitsOf(sample, places) {
		pairs += held[d]
		held[d]++
		if size++; size == digits {
			byPairs[pairs]++
			held, size, pairs = [10]int{}, 0, 0
		}
	}
	var observed []int
	for _, hand := range pokerHands[digits] {
		observed = append(observed, byPairs[hand.pairs])
	}
	return observed
}

func pokerResult(observed []int, digits int, alpha float64) *PokerResult {
	r := &PokerResult{Digits: digits, Hands: handNames(digits)}
	for _, hand := range pokerHands[digits] {
		r.Probabilities = append(r.Probabilities, float64(hand.ways)/math.Pow10(digits))
	}
	r.judge(observed, alpha)
	return r
}

// judge makes the test on the count of each of r.Hands.
func (r *PokerResult) judge(observed []int, alpha float64) {
	r.Unpooled = newCounts(observed, r.Probabilities)
	r.UnpooledStatistic = r.Unpooled.statistic()
	r.Counts = poolLast(r.Unpooled)
	r.Result = r.test(r.Total(), alpha)
	if (ChiSquareTail(r.UnpooledStatistic, r.Unpooled.DF) < alpha) != r.Reject && r.DF < r.Unpooled.DF {
		r.cautionf(poolingMatters+" Without it χ² is %.4f with %d degrees of freedom, "+
			"which is unreliable because a class expects only %.4g.", r.UnpooledStatistic, r.Unpooled.DF, slices.Min(r.Unpooled.Expected))
	}
}

// poolLast merges the last two classes until the last expects enough, or two are left.
func poolLast(c Counts) Counts {
	o, e := slices.Clone(c.Observed), slices.Clone(c.Expected)
	for last := len(e) - 1; last > 1 && !enough(slices.Min(e[1:])); last-- {
		o[last-1] += o[last]
		e[last-1] += e[last]
		o, e = o[:last], e[:last]
	}
	return Counts{Observed: o, Expected: e, DF: len(o) - 1}
}
