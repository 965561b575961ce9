package rnglab

import (
	"testing"

	"simlab/rnglab/prng"
)

// The cells were counted with NumPy, and tested with SciPy.
func TestSerial(t *testing.T) {
	s := Must(Serial(courseData(t, "hundred"), 2, 0, 0.05))
	checkNear(t, "χ²", s.Statistic, 4.36, 1e-12)
	checkSays(t, s, "1 3 4 5 2 6 6 4 3 6 8 8", "(2, 3) 4 5.55556", "0.82327")
	checkRefuses(t, errorOf(Serial([]float64{0.5}, 2, 0, 0.05)), "at least 2 values")
}

func TestSerialCatchesRANDUOnlyInTriples(t *testing.T) {
	sample := prng.Sample(Must(prng.NewLCG(prng.RANDU(1))), 150_001)
	t.Run("pairs", func(t *testing.T) {
		checkSays(t, Must(Serial(sample, 2, 20, 0.05)), "the last 1 of the values", "is not rejected")
	})
	t.Run("triples", func(t *testing.T) { checkSays(t, Must(Serial(sample, 3, 20, 0.05)), "(20, 20, 20)", "is rejected") })
}
