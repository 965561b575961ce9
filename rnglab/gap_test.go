package rnglab

import (
	"testing"

	"simlab/rnglab/stattest"
)

// The gaps were counted with NumPy, and tested with SciPy.
func TestGap(t *testing.T) {
	s := Must(Gap(courseData(t, "hundred"), 0, 0.5, 0.05))
	checkNear(t, "χ²", s.Statistic, 0.08695652173913043, 1e-12)
	checkSays(t, s, "G = 46", "lengths 1, 2, 0, 0, 0, 9,", "0 0.5 22 23.00", "≥ 3 0.125 6 5.75", "0.99336")
	t.Run("narrow", func(t *testing.T) {
		checkSays(t, Must(Gap(mersenneSample(1, 50_000), 0.99, 1, 0.05)), "[0.99, 1]", "0–5")
	})
	t.Run("tiny", func(t *testing.T) {
		checkSays(t, Must(Gap([]float64{0.1, 0.7, 0.2}, 0, 0.5, 0.05)), "lengths are 1.", "Caution")
	})
	checkRefuses(t, errorOf(Gap([]float64{0.1}, 0.6, 0.2, 0.05)), "[0.6, 0.2)")
}

// From NumPy, and SciPy's kstwo.
func TestDigitGap(t *testing.T) {
	s := Must(DigitGap(Must(stattest.Digits(courseData(t, "hundred"), 2)), 0.05))
	checkNear(t, "D", s.Statistic, 0.043196755727289426, 1e-12)
	checkSays(t, s, "G = 190", "12–15 26 0.1368 0.8579 0.8147 0.0432", "misses its level α")
	t.Run("tiny", func(t *testing.T) { checkSays(t, Must(DigitGap("77", 0.05)), "G = 1.", "Caution") })
	checkRefuses(t, errorOf(DigitGap("0.5", 0.05)), "digits 0 to 9")
}
