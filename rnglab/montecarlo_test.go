package rnglab

import (
	"encoding/json"
	"math"
	"testing"

	"simlab/rnglab/montecarlo"
	"simlab/rnglab/prng"
	"simlab/rnglab/variate"
)

// By hand: the squares are 0.04, 0.16, 0.36 and 0.64, and t is 3.182446 on 3 degrees of freedom.
func TestIntegralOfGivenNumbers(t *testing.T) {
	s := Must(Integral(montecarlo.Numbers(0.1, 0.2, 0.3, 0.4), func(x float64) float64 { return x * x }, 0, 2, 4))
	checkSays(t, s, "X = 2U, Y = 2f(X)", "4 0.4 0.8 0.64 1.28", "= 0.6", "t = 3.182446", "gives 2.667", "misses it by far")
}

func TestEveryKindOfEstimateIsWorked(t *testing.T) {
	g, inf := prng.NewMT19937(1), math.Inf(1)
	bell := func(x float64) float64 { return math.Exp(-x * x) }
	sum := func(g prng.Generator) float64 { return 1e4 * (g.Float64() + g.Float64()) }
	die := func(g prng.Generator) int { return 1 + int(6*g.Float64()) }
	event := func(g prng.Generator) bool { return g.Float64() < 0.3 }
	for _, option := range []montecarlo.Option{montecarlo.Precision(0.001), montecarlo.Antithetic(), montecarlo.Control(func(u float64) float64 { return u }, 0.5)} {
		for _, n := range []int{4, 2500} {
			for name, s := range map[string]*EstimateSolution{
				"mean":        Must(MonteCarlo(g, sum, n, option, montecarlo.Exact(1e4))),
				"die":         Must(MonteCarlo(g, die, n, option)),
				"event":       Must(MonteCarlo(g, event, n, option, montecarlo.Confidence(0.99))),
				"pi":          Must(EstimatePi(g, n, option)),
				"circle":      Must(EstimatePi(g, n, option, montecarlo.WholeCircle())),
				"integral":    Must(Integral(g, math.Sin, -math.Pi/2, math.Pi, n, option)),
				"half line":   Must(Integral(g, bell, -inf, 1, n, option)),
				"whole line":  Must(Integral(g, bell, -inf, inf, n, option)),
				"hit or miss": Must(Integral(g, bell, 0, 2, n, option, montecarlo.HitOrMiss(1))),
				"importance":  Must(Integral(g, bell, 0, 2, n, option, montecarlo.Importance(Must(variate.NewExponential(1))))),
			} {
				t.Run(name, func(t *testing.T) {
					checkRenders(t, s)
					if _, err := json.Marshal(s); linesRedone(s) < 4 || err != nil {
						t.Errorf("too few lines can be redone, or the JSON fails (%v):\n%s", err, s)
					}
				})
			}
		}
	}
}

func TestEstimatesCaution(t *testing.T) {
	g := prng.NewMT19937(1)
	// With no hit in n trials, Wilson's interval ends at z²/(n + z²).
	checkSays(t, Must(MonteCarlo(g, func(g prng.Generator) bool { return g.Float64() < 1e-9 }, 100)), "from 0 to 0.03699")
	checkSays(t, Must(MonteCarlo(g, func(prng.Generator) float64 { return prng.NewMT19937(1).Float64() }, 100)), "Every trial gave the same outcome")
	checkSays(t, Must(Integral(g, func(x float64) float64 { return 1 / x }, 0, 1, 10_000)), "may be infinite")
	checkSays(t, Must(EstimatePi(Must(prng.NewLCG(prng.LCGParams{A: 21, C: 3, M: 1000, Seed: 1})), 10_000)), "repeats after 1000")
}

func TestRepeatedTestsAndIntervals(t *testing.T) {
	g := prng.NewMT19937(1)
	ks := func(g prng.Generator) float64 { return Must(KS(prng.Sample(g, 20), 0.05)).PValue }
	checkSays(t, Must(RepeatTest(g, ks, 500, 0.05)), "agrees with α = 0.05", "are uniform is not rejected")
	checkSays(t, Must(RepeatTest(g, func(g prng.Generator) float64 { return g.Float64() / 10 }, 100, 0.05)), "the test's power", "[0, 0.1) 100 10")
	// An interval of width 0.8 around U holds 0.5 with the probability 0.8.
	s := Must(RepeatInterval(g, func(g prng.Generator) (low, high float64) { u := g.Float64(); return u - 0.4, u + 0.4 }, 2000, 0.5))
	checkSays(t, s, "mean width of the intervals is 0.8")
	if s.Low > 0.8 || s.High < 0.8 {
		t.Errorf("the coverage is %v, want 0.8", s.Share)
	}
}
