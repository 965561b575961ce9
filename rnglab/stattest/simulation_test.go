package stattest

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// A trial runs one test at α = 0.05. It also returns the whole result.
type trial func(sample []float64) (core Result, whole any, err error)

func (r Result) core() Result { return r }

// sound returns the result that should keep the level α.
func (r Result) sound() Result {
	if r.Corrected != nil {
		return *r.Corrected
	}
	return r
}

func outcome[R interface{ core() Result }](r R, err error) (Result, any, error) {
	if err != nil {
		return Result{}, nil, err
	}
	return r.core(), r, nil
}

var trials = map[string]trial{
	"up and down": func(x []float64) (Result, any, error) { return outcome(RunsUpDown(x, 0.05)) },
	"above":       func(x []float64) (Result, any, error) { return outcome(RunsAboveBelow(x, PlusOne, 0.05)) },
	"gap":         func(x []float64) (Result, any, error) { return outcome(Gap(x, 0, 0.5, 0.05)) },
	"narrow gap":  func(x []float64) (Result, any, error) { return outcome(Gap(x, 0.9, 1, 0.05)) },
	"poker 3":     func(x []float64) (Result, any, error) { return outcome(Poker(x, 3, 0.05)) },
	"poker 4":     func(x []float64) (Result, any, error) { return outcome(Poker(x, 4, 0.05)) },
	"poker 5":     func(x []float64) (Result, any, error) { return outcome(Poker(x, 5, 0.05)) },
	"pairs":       func(x []float64) (Result, any, error) { return outcome(Serial(x, 2, 0, 0.05)) },
	"triples":     func(x []float64) (Result, any, error) { return outcome(Serial(x, 3, 0, 0.05)) },
	"mean":        func(x []float64) (Result, any, error) { return outcome(Mean(x, 0.05)) },
	"correlogram": func(x []float64) (Result, any, error) { return outcome(Correlogram(x, 0, 0.05)) },
	"digit gap": func(x []float64) (Result, any, error) {
		digits, err := Digits(x, 1)
		if err != nil {
			return Result{}, nil, err
		}
		return outcome(DigitGap(digits, 0.05))
	},
}

// minstd returns the first n numbers of X = 16807 X mod (2^31 - 1), from seed 1.
func minstd(n int) []float64 {
	sample := make([]float64, n)
	for i, x := 0, uint64(1); i < n; i++ {
		x = x * 16807 % math.MaxInt32
		sample[i] = float64(x) / math.MaxInt32
	}
	return sample
}

// draw returns n values from r, on a grid of so many levels unless that is 0.
func draw(r *rand.Rand, n, levels int) []float64 {
	sample := make([]float64, n)
	for i := range sample {
		if sample[i] = r.Float64(); levels > 0 {
			sample[i] = edge(r.IntN(levels), levels)
		}
	}
	return sample
}

func rejectionRate(t *testing.T, run trial, samples, n int) float64 {
	t.Helper()
	r, rejected := rand.New(rand.NewPCG(1, 2)), 0
	for range samples {
		result, _, err := run(draw(r, n, 0))
		if err != nil {
			t.Fatal(err)
		}
		if result.Reject {
			rejected++
		}
	}
	return float64(rejected) / float64(samples)
}

// The standard error of a rate of 0.05 over 2000 samples is 0.005.
func TestGoodNumbersAreRejectedAtAboutAlpha(t *testing.T) {
	for name, run := range trials {
		if name == "digit gap" {
			continue
		}
		if rate := rejectionRate(t, run, 2000, 600); math.Abs(rate-0.05) > 0.015 {
			t.Errorf("%s rejects %v of good samples", name, rate)
		}
	}
}

func TestDigitGapMissesAlphaBothWays(t *testing.T) {
	if rate := rejectionRate(t, trials["digit gap"], 300, 110); rate > 0.02 {
		t.Errorf("it rejects %v of good samples of 110 digits", rate)
	}
	if rate := rejectionRate(t, trials["digit gap"], 1000, 20); rate < 0.09 || rate > 0.15 {
		t.Errorf("it rejects %v of good samples of 20 digits", rate)
	}
}

func TestEachTestCatchesItsFlaw(t *testing.T) {
	inBlocks := func(size int) func([]float64) {
		return func(x []float64) {
			for block := range slices.Chunk(x, size) {
				slices.Sort(block)
			}
		}
	}
	each := func(f func(x []float64, i int) float64) func([]float64) {
		return func(x []float64) {
			for i := 7; i < len(x); i++ {
				x[i] = f(x, i)
			}
		}
	}
	echo := each(func(x []float64, i int) float64 { // the third digit copies the first
		return (math.Floor(x[i]*100) + (math.Floor(x[i]*10)+x[i-1])/10) / 100
	})
	flaws := map[string]func([]float64){
		"up and down": inBlocks(4), "above": inBlocks(10), "gap": inBlocks(10), "narrow gap": inBlocks(20), "digit gap": inBlocks(20),
		"poker 3": echo, "poker 4": echo, "poker 5": echo,
		"pairs":   inBlocks(2),
		"triples": each(func(x []float64, i int) float64 { return math.Mod(x[i-1]+x[i-2], 1) }),
		"mean":    each(func(x []float64, i int) float64 { return math.Pow(x[i], 1.25) }),
		"correlogram": each(func(x []float64, i int) float64 {
			if i%4 == 0 {
				return x[i-7]
			}
			return x[i]
		}),
	}
	for name, run := range trials {
		sample := draw(rand.New(rand.NewPCG(3, 4)), 2000, 0)
		flaws[name](sample)
		if r, _, err := run(sample); err != nil || !r.Reject || r.PValue > 1e-6 {
			t.Errorf("%s: %+v, error %v", name, r, err)
		}
	}
}

// JSON has no NaN or infinity, so a result that can be marshalled has neither.
func TestTinySamplesGiveACautionOrAnError(t *testing.T) {
	values := []float64{0, 5e-324, 0.5, 0.95, 1}
	r := rand.New(rand.NewPCG(5, 6))
	for range 300 {
		sample, kinds, first := make([]float64, 1+r.IntN(8)), 1+r.IntN(len(values)), r.IntN(len(values))
		for i := range sample {
			sample[i] = values[(first+r.IntN(kinds))%len(values)]
		}
		for name, run := range trials {
			core, whole, err := run(sample)
			if err != nil {
				continue
			}
			if _, err := json.Marshal(whole); err != nil || len(core.Cautions) == 0 || core.PValue < 0 || core.PValue > 1 {
				t.Fatalf("%s of %v: %+v, %v", name, sample, whole, err)
			}
		}
	}
}

func TestEveryTrialChecksItsSample(t *testing.T) {
	for name, run := range trials {
		_, _, err := run(nil)
		wantError(t, err, "no values")
		_, _, err = run([]float64{0.1, math.NaN(), 0.3})
		wantError(t, err, "value 2 is NaN")
		if _, _, err = run([]float64{0.1, 0.2, 1.5}); name != "up and down" {
			wantError(t, err, "value 3 is 1.5", "[0, 1]")
		}
	}
}
