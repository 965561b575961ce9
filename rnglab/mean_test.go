package rnglab

import "testing"

// From NumPy and SciPy.
func TestMean(t *testing.T) {
	s := Must(Mean(courseData(t, "hundred"), 0.05))
	checkSays(t, s, "53.69/100 = 0.5369", "= 1.2783", "to 0.556579", "0.20116")
	t.Run("one", func(t *testing.T) { checkSays(t, Must(Mean([]float64{1}, 0.05)), "Caution") })
}

// The sums were taken in Python's integers.
func TestRunningMeans(t *testing.T) {
	s := Must(RunningMeans(10_000, 0.05, "minstd seed=1", "randu seed=1", "lcg a=17 c=43 m=100 seed=27", "lcg a=13 m=64 seed=65"))
	for i, want := range [][2]float64{{0.5018268222083462, 0.63282978}, {0.5001627670869231, 0.05638417}, {0.395, -36.37306696}, {0.484375, -5.41265877}} {
		checkNear(t, "mean", s.Means[i].Mean, want[0], 1e-12)
		checkNear(t, "Z", s.Means[i].Statistic, want[1], 1e-8)
	}
	checkSays(t, s, "0.5 ± 0.0056579", "Remark. lcg a=13 m=64 seed=65:")
	checkRefuses(t, errorOf(RunningMeans(0, 0.05, "minstd seed=1")), "values is 0")
	checkRefuses(t, errorOf(RunningMeans(10, 0.05)), "0 generators")
	checkRefuses(t, errorOf(RunningMeans(10, 0.05, "randy seed=1")), "randu")
	checkRefuses(t, errorOf(RunningMeans(10, 2, "randu seed=1")), "alpha is 2")
}
