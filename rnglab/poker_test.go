package rnglab

import (
	"testing"

	"simlab/rnglab/prng"
)

// Worked by hand: 40²/720 + 19²/270 + 21²/10.
func TestPokerCounts(t *testing.T) {
	s := Must(PokerCounts([]int{680, 289, 31}, 3, 0.05))
	checkNear(t, "χ²", s.Statistic, 47.659259, 1e-6)
	checkSays(t, s, "one pair aab 3 × 10 · 9 0.27 289 270", "is rejected")
	checkRefuses(t, errorOf(PokerCounts([]int{1, 2}, 3, 0.05)), "need 3")
}

// The hands were sorted in Python, from the digits of exact quotients.
func TestPoker(t *testing.T) {
	sample := prng.Sample(Must(prng.NewLCG(prng.Minstd(1))), 10_000)
	s := Must(Poker(sample, 5, 0.05))
	checkNear(t, "χ²", s.Statistic, 2.80337589141937, 1e-10)
	checkSays(t, s, "two pairs aabbc 15 × 10 · 9 · 8 0.1080 1113", "full house aaabb 10 × 10 · 9 0.0090 93",
		`from "four of a kind" on are therefore pooled`, "the rest 52 46", "does not pool gets χ₀² = 11.221 with 6")
	t.Run("four", func(t *testing.T) {
		checkSays(t, Must(Poker(sample, 4, 0.05)), "three of a kind aaab 4 × 10 · 9 0.036 362")
	})
	t.Run("short", func(t *testing.T) {
		checkSays(t, Must(Poker(courseData(t, "hundred"), 3, 0.05)), "H = 66", "run together")
	})
}
