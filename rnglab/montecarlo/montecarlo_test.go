package montecarlo

import (
	"math"
	"runtime"
	"strings"
	"testing"

	"simlab/rnglab/prng"
	"simlab/rnglab/variate"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func errorOf[T any](_ T, err error) error { return err }

func wantNear(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %v, want %v", name, got, want)
	}
}

func uniform(g prng.Generator) float64 { return g.Float64() }

// The critical values are SciPy's t.ppf; the rest is by hand.
func TestIntervals(t *testing.T) {
	r := must(Estimate(Numbers(0.1, 0.2, 0.6), uniform, 3, Precision(0.01)))
	wantNear(t, "the estimate", r.Estimate, 0.3, 1e-15)
	wantNear(t, "the half-width", r.HalfWidth, 4.302652729749464*math.Sqrt(0.07/3), 1e-10)
	wantNear(t, "the trials needed", r.Needed, 2690, 0)
	wantNear(t, "t on 20,000 degrees of freedom", studentCritical(0.99, 20_000), 2.5760751, 1e-7)

	r = must(Pi(Numbers(0.6, 0.8, 0.9, 0.9, 0.1, 0.2, 0.3, 0.4), 4))
	wantNear(t, "π", r.Estimate, 3, 0)
	wantNear(t, "its half-width", r.HalfWidth, 1.959963984540054*4*math.Sqrt(3.0/16/4), 1e-12)
	wantNear(t, "π from the whole circle", must(Pi(Numbers(0.1, 0.1, 0.8, 0.8), 2, WholeCircle())).Estimate, 2, 0)

	low, high := wilson(81, 263, 0.95) // Newcombe's example
	wantNear(t, "Wilson's lower end", low, 0.2553, 5e-5)
	wantNear(t, "Wilson's upper end", high, 0.3662, 5e-5)
}

// For exp(U), calculus gives the variances 0.24204 plain, 0.0039125 for the mean of a pair, and 0.0039402 with the control U.
func TestVarianceReduction(t *testing.T) {
	const n = 200_000
	g := prng.NewMT19937(1)
	pairs := must(Integral(g, math.Exp, 0, 1, n, Antithetic()))
	wantNear(t, "the plain variance", n*pairs.PlainStdError*pairs.PlainStdError, 0.24204, 0.002)
	wantNear(t, "the variance of pairs", n/2*pairs.StdError*pairs.StdError, 0.0039125, 5e-5)
	controlled := must(Integral(g, math.Exp, 0, 1, n, Control(func(u float64) float64 { return u }, 0.5)))
	wantNear(t, "the variance with a control", n*controlled.StdError*controlled.StdError, 0.0039402, 5e-5)
}

func TestEveryWayToAnIntegralKeepsItsLevel(t *testing.T) {
	inf, decay := math.Inf(1), func(x float64) float64 { return math.Exp(-math.Abs(x)) }
	for name, c := range map[string]struct {
		a, b, want float64
		option     Option
	}{
		"plain":       {1, 3, decay(1) - decay(3), nil},
		"antithetic":  {1, 3, decay(1) - decay(3), Antithetic()},
		"control":     {1, 3, decay(1) - decay(3), Control(math.Sqrt, 2.0/3)},
		"hit or miss": {1, 3, decay(1) - decay(3), HitOrMiss(0.5)},
		"importance":  {1, 3, decay(1) - decay(3), Importance(must(variate.NewExponential(0.5)))},
		"upwards":     {1, inf, decay(1), nil},
		"downwards":   {-inf, 1, 2 - decay(1), nil},
		"both ways":   {-inf, inf, 2, nil},
	} {
		coverage := must(RepeatInterval(prng.NewMT19937(1), func(g prng.Generator) (low, high float64) {
			r := must(Integral(g, decay, c.a, c.b, 300, c.option, Confidence(0.9)))
			return r.Low, r.High
		}, 500, c.want))
		wantNear(t, name+": the coverage", coverage.Share, 0.9, 0.045)
	}
}

func TestTrialsAreThoseOfAPlainLoop(t *testing.T) {
	const n = 50_000
	calls, hits, loop := 0, 0, prng.NewMT19937(3)
	experiment := func(g prng.Generator) bool { calls++; return g.Float64() < g.Float64()/2 }
	g := prng.NewMT19937(3)
	r := must(Estimate(g, experiment, n))
	for range n {
		hits += int(hit(experiment(loop)))
	}
	if r.Hits != hits || calls != 2*n || g.Float64() != loop.Float64() {
		t.Errorf("there are %d hits in %d calls, and a loop has %d", r.Hits, calls-n, hits)
	}
}

func TestMemoryDoesNotGrow(t *testing.T) {
	allocated := func(n int) uint64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		must(Pi(prng.NewMT19937(1), n, Antithetic()))
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	if few, many := allocated(10_000), allocated(2_000_000); many > few+100_000 {
		t.Errorf("2,000,000 trials take %d bytes, and 10,000 take %d", many, few)
	}
}

func TestRefusals(t *testing.T) {
	g := prng.NewMT19937(1)
	for phrase, err := range map[string]error{
		"trial 3 of 3: the given uniform numbers run out": errorOf(Estimate(Numbers(0.1, 0.2), uniform, 3)),
		"the generator gives 27":                          errorOf(Estimate(Numbers(27, 2), uniform, 2)),
		"table of digits runs out":                        errorOf(Pi(must(prng.NewDigitTable("123456", 2)), 2)),
		"it must be from 2":                               errorOf(Pi(g, 1)),
		"the generator is nil":                            errorOf(Pi(nil, 10)),
		"such as 0.95 for 95%":                            errorOf(Pi(g, 10, Confidence(95))),
		"need an even number":                             errorOf(Pi(g, 11, Antithetic())),
		"only for an integral":                            errorOf(Pi(g, 10, HitOrMiss(1))),
		"draw them from its parameter":                    errorOf(Estimate(g, func(prng.Generator) float64 { return g.Float64() }, 10, Antithetic())),
		"the outcome is NaN":                              errorOf(Estimate(g, func(prng.Generator) float64 { return math.NaN() }, 10)),
		"the function is NaN at x = -":                    errorOf(Integral(g, math.Log, -1, 1, 100)),
		"between 0 and the height":                        errorOf(Integral(g, math.Exp, 0, 1, 100, HitOrMiss(2))),
		"must cover the whole range":                      errorOf(Integral(g, math.Exp, 0, 2, 100, Importance(must(variate.NewUniform(0, 1))))),
		"the lower end must be below":                     errorOf(Integral(g, math.Exp, 1, 0, 100)),
		"must return the test's p-value":                  errorOf(RepeatTest(g, func(prng.Generator) float64 { return 7 }, 10, 0.05)),
		"the lower end and then the upper":                errorOf(RepeatInterval(g, func(prng.Generator) (a, b float64) { return 1, 0 }, 10, 0)),
	} {
		if err == nil || !strings.Contains(err.Error(), phrase) {
			t.Errorf("the error is %v, want one that says %q", err, phrase)
		}
	}
}

func BenchmarkPi(b *testing.B) {
	for b.Loop() {
		must(Pi(prng.NewMT19937(1), 1_000_000))
	}
}
