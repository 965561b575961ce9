package prng_test

import (
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"simlab/rnglab/prng"
)

// These tests work each generator's definition in math/big.

func wide(x uint64) *big.Int { return new(big.Int).SetUint64(x) }

// sumOfProducts returns (terms[0]·terms[1] + terms[2]·terms[3] + ...) mod m.
func sumOfProducts(m *big.Int, terms ...uint64) uint64 {
	sum := new(big.Int)
	for pair := range slices.Chunk(terms, 2) {
		sum.Add(sum, new(big.Int).Mul(wide(pair[0]), wide(pair[1])))
	}
	return sum.Mod(sum, m).Uint64()
}

// drawModulus returns an M, or else Bits.
func drawModulus(t *rapid.T) (m uint64, bits int) {
	if rapid.Bool().Draw(t, "power of two") {
		return 0, rapid.IntRange(1, 64).Draw(t, "bits")
	}
	return rapid.Uint64Min(2).Draw(t, "m"), 0
}

func drawWords(t *rapid.T, n int) []uint64 {
	return rapid.SliceOfN(rapid.Uint64(), n, n).Draw(t, "words")
}

func made[G prng.Engine](g G, err error) G {
	if err != nil {
		panic(err)
	}
	return g
}

// follows checks twenty steps against next, which gets the values so far, and
// that R is the float nearest X/m, kept below 1.
func follows(t *rapid.T, g prng.Engine, m *big.Int, seeds []uint64, next func(xs []uint64) uint64) {
	xs := slices.Clone(seeds)
	for step := 1; step <= 20; step++ {
		wantX := next(xs)
		wantR, _ := new(big.Rat).SetFrac(wide(wantX), m).Float64()
		if x, r := prng.Draw(g); x != wantX || r != min(wantR, 1-0x1p-53) {
			t.Fatalf("step %d gives %d and %v, want %d and %v", step, x, r, wantX, wantR)
		}
		xs = append(xs, wantX)
	}
}

func TestLCGAndQuadraticEqualMathBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := drawWords(t, 4)
		p := prng.LCGParams{A: w[0], C: w[1], Seed: w[2]}
		p.M, p.Bits = drawModulus(t)
		m := p.Modulus()
		follows(t, made(prng.NewLCG(p)), m, w[2:3], func(xs []uint64) uint64 {
			return sumOfProducts(m, p.A, xs[len(xs)-1], p.C, 1)
		})
		q := prng.QuadraticParams{A: p.A, B: w[3], C: p.C, M: p.M, Bits: p.Bits, Seed: p.Seed}
		follows(t, made(prng.NewQuadratic(q)), m, w[2:3], func(xs []uint64) uint64 {
			x := xs[len(xs)-1]
			return sumOfProducts(m, q.A, sumOfProducts(m, x, x), q.B, x, q.C, 1)
		})
	})
}

func TestMRGEqualsMathBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		order := rapid.IntRange(1, 5).Draw(t, "order")
		p := prng.MRGParams{A: drawWords(t, order), Seeds: drawWords(t, order)}
		p.M, p.Bits = drawModulus(t)
		follows(t, made(prng.NewMRG(p)), p.Modulus(), p.Seeds, func(xs []uint64) uint64 {
			var terms []uint64
			for i, a := range p.A {
				terms = append(terms, a, xs[len(xs)-1-i])
			}
			return sumOfProducts(p.Modulus(), terms...)
		})
	})
}

func TestFibonacciEqualsMathBig(t *testing.T) {
	operations := map[prng.Op]func(z, x, y *big.Int) *big.Int{prng.Add: (*big.Int).Add, prng.Subtract: (*big.Int).Sub, prng.XOR: (*big.Int).Xor}
	rapid.Check(t, func(t *rapid.T) {
		lags := rapid.SliceOfNDistinct(rapid.IntRange(1, 7), 2, 2, rapid.ID).Draw(t, "lags")
		p := prng.FibonacciParams{P: lags[0], Q: lags[1], Seeds: drawWords(t, slices.Max(lags))}
		p.Op = rapid.SampledFrom([]prng.Op{prng.Add, prng.Subtract, prng.XOR}).Draw(t, "op")
		if p.M, p.Bits = drawModulus(t); p.Op == prng.XOR && p.M != 0 {
			p.M, p.Bits = 0, 31
		}
		follows(t, made(prng.NewFibonacci(p)), p.Modulus(), p.Seeds, func(xs []uint64) uint64 {
			z := operations[p.Op](new(big.Int), wide(xs[len(xs)-p.P]), wide(xs[len(xs)-p.Q]))
			return z.Mod(z, p.Modulus()).Uint64()
		})
	})
}

func TestInversiveEqualsMathBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := drawWords(t, 2)
		p := prng.InversiveParams{A: w[0], C: w[1], M: rapid.SampledFrom([]uint64{3, 11, 1<<31 - 1, 1<<64 - 59}).Draw(t, "m")}
		m := wide(p.M)
		follows(t, made(prng.NewInversive(p)), m, nil, func(xs []uint64) uint64 {
			return new(big.Int).Exp(wide(sumOfProducts(m, p.A, uint64(len(xs)+1), p.C, 1)), wide(p.M-2), m).Uint64()
		})
	})
}

func TestMidSquareEqualsMathBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		half := rapid.IntRange(1, 9).Draw(t, "half the digits")
		edge := new(big.Int).Exp(wide(10), wide(uint64(half)), nil)
		m := new(big.Int).Mul(edge, edge)
		seed := rapid.Uint64Max(m.Uint64()-1).Draw(t, "seed")
		follows(t, made(prng.NewMidSquare(seed, 2*half)), m, []uint64{seed}, func(xs []uint64) uint64 {
			x := wide(xs[len(xs)-1])
			return x.Mul(x, x).Div(x, edge).Mod(x, m).Uint64()
		})
	})
}

func TestCombinedEqualsItsComponentsAlternatingSum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var params []prng.LCGParams
		var parts []*prng.LCG
		for range rapid.IntRange(2, 5).Draw(t, "k") {
			w := drawWords(t, 2)
			params = append(params, prng.LCGParams{A: w[0], Seed: w[1], M: rapid.Uint64Min(3).Draw(t, "m")})
			parts = append(parts, made(prng.NewLCG(params[len(params)-1])))
		}
		g, m := made(prng.NewCombined(params...)), params[0].M
		for range 20 {
			sum := new(big.Int)
			for j, part := range parts {
				sum.Add(sum, new(big.Int).Mul(wide(part.Next()), big.NewInt(int64(1-j%2*2))))
			}
			wantX := sum.Mod(sum, wide(m-1)).Uint64()
			if wantX == 0 {
				sum.SetUint64(m - 1)
			}
			wantR, _ := new(big.Rat).SetFrac(sum, wide(m)).Float64()
			if x, r := prng.Draw(g); x != wantX || r != min(wantR, 1-0x1p-53) {
				t.Fatalf("got %d and %v, want %d and %v", x, r, wantX, wantR)
			}
		}
	})
}

// listed is a user's generator that gives these numbers in turn.
func listed(numbers ...float64) prng.Func {
	return func() (r float64) {
		r, numbers = numbers[0], numbers[1:]
		return r
	}
}

// The expected values are worked by hand.
func TestShuffleAndMixOverAUsersFunctions(t *testing.T) {
	for name, c := range map[string]struct {
		g    prng.Generator
		want []float64
	}{
		"Bays-Durham": {made(prng.NewShuffle(listed(0.1, 0.7, 0.6, 0.2, 0.3, 0.4), 2)), []float64{0.7, 0.2, 0.1}},
		"by another":  {made(prng.NewShuffleBy(listed(0.1, 0.2, 0.3, 0.4, 0.5), listed(0.9, 0.9, 0), 2)), []float64{0.2, 0.3, 0.1}},
		"sum":         {made(prng.NewMix(listed(0.75), listed(0.5), prng.Add)), []float64{0.25}},
		"difference":  {made(prng.NewMix(listed(0.25), listed(0.5), prng.Subtract)), []float64{0.75}},
		"XOR":         {made(prng.NewMix(listed(0.75), listed(0.375), prng.XOR)), []float64{0.625}},
	} {
		if got := prng.Sample(c.g, len(c.want)); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestADigitTableSaysWhenItHasRunOut(t *testing.T) {
	g := made(prng.NewDigitTable("34 90\n25 8", 2))
	if _, err := g.Take(4); !errors.Is(err, prng.ErrExhausted) {
		t.Errorf("four numbers of three gave the error %v", err)
	}
	if got, err := g.Take(3); !slices.Equal(got, []float64{0.34, 0.90, 0.25}) {
		t.Errorf("got %v and %v", got, err)
	}
}

func TestSeedsThatStickAreExplained(t *testing.T) {
	for _, spec := range []string{"minstd seed=0", "mrg m=7 a1=1 a2=4 s1=0 s2=0", "fibonacci m=10 s1=0 s2=0", "lecuyer88 s2=0", "midsquare seed=0"} {
		if remarks := strings.Join(prng.Remarks(parse(t, spec)), " "); !strings.Contains(remarks, "every number is") {
			t.Errorf("%s has the remarks %q", spec, remarks)
		}
	}
	if remarks := prng.Remarks(parse(t, "minstd")); len(remarks) > 0 {
		t.Errorf("a good seed has the remarks %q", remarks)
	}
}
