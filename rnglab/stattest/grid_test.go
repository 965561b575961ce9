package stattest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

// A printing turns a uniform number into what a student's file holds.
type printing func(u float64) float64

func cut(m float64) printing     { return func(u float64) float64 { return math.Floor(u*m) / m } }
func rounded(m float64) printing { return func(u float64) float64 { return math.Round(u*m) / m } }

func (p printing) then(q printing) printing { return func(u float64) float64 { return q(p(u)) } }

func (p printing) sample(r *rand.Rand, n int) []float64 {
	sample := draw(r, n, 0)
	for i, u := range sample {
		sample[i] = p(u)
	}
	return sample
}

var printings = map[string]struct {
	print printing
	steps int
	kind  GridKind
}{
	"bits":               {cut(2), 2, Cut},
	"0 or 1":             {rounded(1), 1, BothEnds},
	"modulus 3":          {cut(3), 3, Cut},
	"modulus 7":          {cut(7), 7, Cut},
	"modulus 16":         {cut(16), 16, Cut},
	"modulus 16 printed": {cut(16).then(rounded(100)), 16, Cut},
	"modulus 97 printed": {cut(97).then(rounded(1e4)), 97, Cut},
	"modulus 256":        {cut(256), 256, Cut},
	"digits":             {cut(10), 10, Cut},
	"one decimal":        {rounded(10), 10, Rounded},
	"two decimals":       {rounded(100), 100, Rounded},
	"two decimals cut":   {cut(100), 100, Cut},
	"float32":            {cut(100).then(func(x float64) float64 { return float64(float32(x)) }), 100, Cut},
	"a die":              {func(u float64) float64 { return math.Ceil(6*u) / 6 }, 6, RoundedUp},
	"X/(m-1)":            {func(u float64) float64 { return math.Floor(31*u) / 30 }, 30, BothEnds},
}

func TestFindGrid(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for name, p := range printings {
		sample := p.print.sample(r, 5000)
		sample[17] = 0.156789012345
		if g := FindGrid(sample); g == nil || g.Steps != p.steps || g.Kind != p.kind || g.Strays != 1 {
			t.Errorf("%s: the grid is %#v", name, g)
		}
	}
	for range 300 {
		n := 10 + r.IntN(100)
		if g := FindGrid(draw(r, n, 0)); g != nil {
			t.Fatalf("%d unrounded numbers lie on %#v", n, g)
		}
		if g := FindGrid(draw(r, n, 1000)); g.Steps != 1000 {
			t.Fatalf("%d three-digit numbers lie on %#v", n, g)
		}
	}
	twoDigits := printing(func(u float64) float64 { return must(strconv.ParseFloat(fmt.Sprintf("%.2g", u), 64)) })
	if g := FindGrid(twoDigits.sample(r, 10_000)); g.Steps != 100 || g.Kind != Rounded {
		t.Errorf("numbers of two significant digits lie on %v, %s", g, g.Kind)
	}
	if g := FindGrid(slices.Repeat([]float64{0.02, 0.77, 0.52, 0.27}, 25)); g.Steps != 100 {
		t.Errorf("a cycle of four values lies on %#v", g)
	}
	if got := FindGrid(draw(r, 100, 16)).String(); got != "the 16 values 0, 1/16, ..., 15/16" {
		t.Errorf("sixteenths are %s", got)
	}
}

func TestGridMomentsAreSumsOverItsValues(t *testing.T) {
	for _, kind := range []GridKind{Cut, Rounded, RoundedUp, BothEnds} {
		g := &Grid{Steps: 7, Kind: kind}
		mean, variance, fourth := g.moments()
		var sums [3]float64
		for j := range 8 {
			x := edge(j, 7)
			for i, term := range []float64{x, (x - mean) * (x - mean), math.Pow(x-mean, 4)} {
				sums[i] += g.chance(j) * term
			}
		}
		for i, got := range []float64{mean, variance, fourth} {
			wantClose(t, string(kind), got, sums[i], 1e-12)
		}
	}
}

// defaults are the tests whose own result must allow for a grid.
var defaults = map[string]trial{
	"chi-square":  func(x []float64) (Result, any, error) { return outcome(ChiSquare(x, 0, 0.05)) },
	"gap":         func(x []float64) (Result, any, error) { return outcome(Gap(x, 0, 0, 0.05)) },
	"poker":       func(x []float64) (Result, any, error) { return outcome(Poker(x, 0, 0.05)) },
	"pairs":       trials["pairs"],
	"triples":     trials["triples"],
	"up and down": trials["up and down"],
	"above":       trials["above"],
	"correlogram": trials["correlogram"],
}

// taught are the tests that keep their formula, and give a sound result beside it.
var taught = map[string]trial{
	"KS":              func(x []float64) (Result, any, error) { return outcome(KS(x, 0.05)) },
	"mean":            trials["mean"],
	"autocorrelation": func(x []float64) (Result, any, error) { return outcome(Autocorrelation(x, 1, 1, 0.05)) },
	"variance":        func(x []float64) (Result, any, error) { return outcome(Variance(x, 0.05)) },
	"12 classes":      func(x []float64) (Result, any, error) { return outcome(ChiSquare(x, 12, 0.05, RightClosed())) },
	"gap to 0.55":     func(x []float64) (Result, any, error) { return outcome(Gap(x, 0.33, 0.55, 0.05)) },
	"poker 4":         trials["poker 4"],
	"3 by 3":          func(x []float64) (Result, any, error) { return outcome(Serial(x, 2, 3, 0.05)) },
	"overlapping":     func(x []float64) (Result, any, error) { return outcome(must(Serial(x, 2, 3, 0.05)).Overlapping(), nil) },
	"run length":      func(x []float64) (Result, any, error) { return outcome(RunLength(x, 0.05)) },
}

// Over 200 samples, a rate of 0.05 has a standard error of 0.015.
func TestGoodNumbersPassOnEveryGrid(t *testing.T) {
	const samples, n = 200, 600
	for name, p := range printings {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r, rejected := rand.New(rand.NewPCG(7, 8)), map[string]float64{}
			for range samples {
				sample := p.print.sample(r, n)
				for i, group := range []map[string]trial{defaults, taught} {
					for test, run := range group {
						result, _, err := run(sample)
						if err != nil && p.steps > 1 {
							t.Fatalf("%s: %v", test, err)
						}
						if i == 1 {
							result = result.sound()
						}
						if result.Reject {
							rejected[test] += 1.0 / samples
						}
					}
				}
			}
			total := 0.0
			for test, rate := range rejected {
				if total += rate; rate > 0.115 {
					t.Errorf("%s rejects %.3f of good samples", test, rate)
				}
			}
			if mean := total / float64(len(defaults)+len(taught)); mean < 0.03 || mean > 0.065 {
				t.Errorf("on average the tests reject %.3f of good samples", mean)
			}
		})
	}
}

func TestBadNumbersFailOnEveryGrid(t *testing.T) {
	for name, p := range printings {
		r := rand.New(rand.NewPCG(9, 10))
		skewed := printing(func(u float64) float64 { return math.Pow(u, 1.4) }).then(p.print).sample(r, 4000)
		sticky := p.print.sample(r, 4000)
		for block := range slices.Chunk(sticky, 12) {
			slices.Sort(block)
		}
		check := func(sample []float64, group map[string]trial, tests ...string) {
			for _, test := range tests {
				if result, _, err := group[test](sample); err == nil && result.sound().PValue > 1e-5 || err != nil && p.steps > 1 {
					t.Errorf("%s, %s: %+v, error %v", name, test, result.sound(), err)
				}
			}
		}
		check(skewed, defaults, "chi-square", "pairs", "triples", "gap")
		check(skewed, taught, "KS", "mean", "12 classes")
		check(sticky, defaults, "pairs", "triples", "gap", "up and down", "above", "correlogram")
		check(sticky, taught, "autocorrelation", "overlapping", "run length")
		if p.steps < 100 {
			check(sticky, defaults, "poker")
		}
	}
}

func TestEachDigitEquallyOftenFitsPerfectly(t *testing.T) {
	var sample []float64
	for digit := range 10 {
		sample = append(sample, slices.Repeat([]float64{edge(digit, 10)}, 1000)...)
	}
	if r := must(ChiSquare(sample, 0, 0.05)); r.Statistic != 0 || r.DF != 9 || r.Classes[3] != (Class{0.3, 0.3}) {
		t.Errorf("the default test is %+v", r)
	}
	// Ten classes hold 1000 each and ninety none, where each expects 100.
	if r := must(ChiSquare(sample, 100, 0.05)); r.Statistic != 90_000 || r.Corrected.Statistic != 0 || !hasCaution(r.Result, "the 10 values 0, 0.1, ..., 0.9") {
		t.Errorf("the test on 100 classes is %+v", r.Result)
	}
	if r := must(ChiSquare(sample, 0, 0.05, Modulus(20))); r.Statistic != 10_000 {
		t.Errorf("as the even integers below 20, χ² is %v", r.Statistic)
	}
}

func TestOneLongerValueChangesLittle(t *testing.T) {
	sample := draw(rand.New(rand.NewPCG(1, 2)), 200, 100)
	without, with := must(Poker(sample, 4, 0.05)), must(Poker(append(sample, 0.1234), 4, 0.05))
	if with.Statistic != without.Statistic || with.Places != 2 {
		t.Errorf("χ² goes from %v to %v", without.Statistic, with.Statistic)
	}
}

func TestTheHandoutsDataNeedNoAllowance(t *testing.T) {
	for _, name := range []string{"twenty", "thirty", "hundred"} {
		for _, test := range []string{"KS", "mean", "autocorrelation", "3 by 3", "poker 4"} {
			if r, _, err := taught[test](courseData(t, name)); err != nil || r.Grid != nil || r.Corrected != nil {
				t.Errorf("%s of %s: %+v, error %v", test, name, r, err)
			}
		}
	}
}

// The expected moments are over all 3^7 sequences.
func TestTiedRunMoments(t *testing.T) {
	shares := []float64{0.2, 0.5, 0.3}
	var mean, square float64
	sample := make([]float64, 7)
	for code := range 2187 {
		p := 1.0
		for i := range sample {
			sample[i], p, code = float64(code%3), p*shares[code%3], code/3
		}
		runs, ties := countUpDown(sample)
		w := float64(runs) - float64(2*(7-ties)-1)/3 - float64(ties)/3
		mean, square = mean+p*w, square+p*w*w
	}
	gotMean, gotVariance := tiedRunMoments(shares, 7)
	wantClose(t, "mean", gotMean, mean, 1e-12)
	wantClose(t, "variance", gotVariance, square-mean*mean, 1e-12)
}

// The search takes longest when it finds nothing, as in unrounded numbers.
func BenchmarkFindGrid(b *testing.B) {
	sample := minstd(1000)
	for b.Loop() {
		FindGrid(sample)
	}
}
