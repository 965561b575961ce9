package rnglab

import (
	"testing"

	"simlab/rnglab/prng"
)

// From R's acf and pnorm.
func TestCorrelogram(t *testing.T) {
	s := Must(Correlogram(courseData(t, "hundred"), 0, 0.05))
	checkNear(t, "largest |Z|", s.Statistic, 2.96287856402, 1e-10)
	checkNear(t, "p", s.PValue, 0.05922232731, 1e-10)
	checkSays(t, s, "15 -0.27047", "3 of the 20 lags", "is not rejected")
	t.Run("echo", func(t *testing.T) {
		sample := mersenneSample(1, 2000)
		for i := 37; i < len(sample); i += 5 {
			sample[i] = sample[i-37]
		}
		checkSays(t, Must(Correlogram(sample, 60, 0.05)), "|Z₃₇|", "is rejected")
	})
	t.Run("one lag", func(t *testing.T) { checkSays(t, Must(Correlogram([]float64{0.1, 0.5, 0.3}, 1, 0.05)), "Caution") })
}

// Ten tests at 0.05 all pass with probability 0.95^10 = 0.5987. Over 3000
// rounds the standard errors of the two shares are 0.009 and 0.004.
func TestTenTestsRaiseFalseAlarmsAndTheCorrectionStopsThem(t *testing.T) {
	const rounds = 3000
	checkSays(t, Must(Correlogram(courseData(t, "hundred"), 10, 0.05)), "(1 - 0.05)¹⁰ = 0.4013")
	g, sample := prng.NewMT19937(1), make([]float64, 200)
	var allPass, corrected float64
	for range rounds {
		passes := true
		for range 10 {
			prng.Fill(g, sample)
			passes = !Must(Autocorrelation(sample, 1, 1, 0.05)).Reject && passes
		}
		if passes {
			allPass++
		}
		if !Must(Correlogram(sample, 10, 0.05)).Reject {
			corrected++
		}
	}
	checkNear(t, "share in which ten tests pass", allPass/rounds, 0.5987, 0.027)
	checkNear(t, "share in which ten corrected lags pass", corrected/rounds, 0.95, 0.012)
}
