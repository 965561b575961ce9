package variate

import (
	"math"
	"slices"
	"testing"

	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
)

// stepThrough makes all the variates that the numbers give.
func stepThrough(s *Sampler, uniforms []float64) (all []float64) {
	for {
		values, used, err := s.Step(uniforms)
		if used == 0 || err != nil {
			return all
		}
		all, uniforms = append(all, values...), uniforms[used:]
	}
}

// variates.csv has values from SciPy and Python; the other rows were worked by hand.
func TestMethodsGiveTheReferenceValues(t *testing.T) {
	for _, row := range append(rowsOf(t, "variates.csv"), [][]string{
		{"exponential rate=2", "shortcut", "0.5 1", "0.34657359028 0"},
		{"geometric p=0.3", "shortcut", "0.7 0.49 0.48", "1 2 3"},
		{"normal", "polar", "0.8 0.9 0.5 0.5 0.8 0.5", "1.42944132275 0"},
		{"normal mean=10 sd=2", "convolution", "0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 0.95 0.85 0.2 0.3", "11"},
		{"binomial n=3 p=0.3", "convolution", "0.3 0.31 0.1 0.9 0.9 0.9 0.1", "2 0"},
		{"negative-binomial r=2 p=0.3", "convolution", "0.3 0.31 0.1 0.9 0.2", "3"},
		{"table values=0,1,2,3 p=0.1,0.4,0.2,0.3", "alias", "0.1 0.4 0.1 0.41 0.5 0.8 0.5 0.81 0.25 0.99", "0 1 2 3 1"},
		{"table p=0.1,0.4,0.2,0.3", "rejection", "0.1 0.25 0.1 0.26 0.5 0.5 0.75 0.76", "1 3"},
		{"beta a=4 b=3", "rejection", "0.7621 0.9501 0.4565 0.2311 0.8214 0.486", "0.4565 0.8214"},
		{"mixture weights=0.3,0.7 of=(uniform),(uniform low=10 high=20)", "composition", "0.3 0.25 0.31 0.25", "0.25 12.5"},
		{"piecewise x=0,1,1,2 f=0,1,1/2,1/2", "composition", "0.2 0.25 0.7 0.25", "0.5 1.25"},
	}...) {
		got := stepThrough(must(NewSampler(must(Parse(row[0])), Method(row[1]))), numbers(row[2]))
		if !slices.EqualFunc(got, numbers(row[3]), func(a, b float64) bool { return near(a, b, 1e-10) }) {
			t.Errorf("%s by %s gives %v, want %s", row[0], row[1], got, row[3])
		}
	}
}

// Every method that accepts a distribution must give that distribution, and Fill must agree with Step.
func TestEveryMethodFitsEveryDistributionThatItTakes(t *testing.T) {
	const n = 3001
	specs := []string{"triangular low=0 mode=1 high=2", "gamma shape=3 scale=2", "poisson mean=150"}
	for _, entry := range Catalog() {
		specs = append(specs, entry.Example)
	}
	for seed, spec := range specs {
		d := must(Parse(spec))
		for _, m := range methods {
			s, err := NewSampler(d, m)
			if err != nil {
				continue
			}
			t.Run(spec+"/"+string(m), func(t *testing.T) {
				var taken []float64
				g, sample := prng.NewMT19937(uint32(seed)), make([]float64, n)
				if err := s.Fill(prng.Func(func() float64 { taken = append(taken, g.Float64()); return taken[len(taken)-1] }), sample); err != nil {
					t.Fatal(err)
				}
				if stepped := stepThrough(s, taken); len(stepped) > n+1 || !slices.Equal(stepped[:n], sample) {
					t.Error("Fill and Step make different variates of the same numbers")
				}
				for i, x := range sample { // spread each value over its step of F
					if sample[i] = d.CDF(x); IsDiscrete(d) {
						sample[i] = max(sample[i]-g.Float64()*d.Prob(x), 0)
					}
				}
				if r := must(stattest.KS(sample, 1e-4)); r.Reject {
					t.Errorf("the variates do not fit: p = %v", r.PValue)
				}
			})
		}
	}
}

// A fault in a wedge or in the tail of a ziggurat is too rare for a small sample to show.
func TestZigguratsFitInTheirTails(t *testing.T) {
	for _, spec := range []string{"normal mean=1 sd=2", "exponential rate=3"} {
		d := must(Parse(spec))
		sample := must(Sample(prng.NewMT19937(7), d, 3_000_000, ByZiggurat))
		var tails []float64
		for _, x := range sample {
			if f := d.CDF(x); min(f, 1-f) < 5e-4 {
				tails = append(tails, math.Mod(f+5e-4, 1)/1e-3)
			}
		}
		all, far := must(stattest.ChiSquareAgainst(sample, d.CDF, 2000, 0.001)), must(stattest.KS(tails, 0.001))
		if all.Reject || far.Reject || math.Abs(float64(len(tails))-3000) > 180 {
			t.Errorf("%s: p = %v, and p = %v for the %d in the tails", spec, all.PValue, far.PValue, len(tails))
		}
	}
}

// The constants are those of calculus: the largest f/q.
func TestRejectionFindsTheLeastConstant(t *testing.T) {
	for spec, want := range map[string]float64{
		"beta a=4 b=3":                2.0736,
		"density f=20x(1-x)^3 on=0,1": 135.0 / 64,
		"cdf F=x^2 on=0,1":            2,
		"normal mean=3 sd=2":          math.Sqrt(2 * math.E / math.Pi),
		"truncated of=(normal) low=0": math.Sqrt(2 * math.E / math.Pi),
		"gamma shape=1.5 scale=1":     math.Sqrt(27 / (2 * math.Pi * math.E)),
		"table p=0.1,0.4,0.2,0.3":     1.6,
	} {
		if got := must(NewSampler(must(Parse(spec)), ByRejection)).Envelope().C; !near(got, want, 1e-8) {
			t.Errorf("%s: C is %v, want %v", spec, got, want)
		}
	}
}

func TestSamplersRefuse(t *testing.T) {
	normal, beta, g := must(NewNormal(0, 1)), must(NewBeta(4, 3)), prng.NewMT19937(1)
	stuck := func(u float64) prng.Generator { return prng.Func(func() float64 { return u }) }
	wantErrors(t, map[string]error{
		"choose from inverse, shortcut, rejection": errorOf(Sample(g, beta, 1, ByPolar)),
		`did you mean "box-muller"`:                errorOf(Sample(g, normal, 1, Method("boxmuller"))),
		"only rejection has":                       errorOf(Sample(g, normal, 1, ByPolar, Envelope{C: 2})),
		"must be at least 2.0736":                  errorOf(Sample(g, beta, 1, Envelope{C: 2})),
		"widen the proposal":                       errorOf(Sample(g, normal, 1, Envelope{Proposal: must(NewUniform(-4, 4))})),
		"no C is large enough":                     errorOf(Sample(g, must(NewCauchy(0, 1)), 1, Envelope{Proposal: normal})),
		"no usual proposal":                        errorOf(Sample(g, must(NewCauchy(0, 1)), 1, ByRejection)),
		"a mean up to 700":                         errorOf(Sample(g, must(NewPoisson(800)), 1, ByProduct)),
		"the generator is stuck":                   errorOf(Sample(stuck(0.99), normal, 1, ByPolar)),
		"exactly 0, where the formula gives -Inf":  errorOf(Sample(stuck(0), normal, 1)),
		"must lie in [0, 1]":                       errorOf(Sample(stuck(7), normal, 1, ByZiggurat)),
		"runs out":                                 errorOf(Sample(must(prng.NewDigitTable("123456", 2)), normal, 1, ByConvolution)),
		"the distribution is nil":                  errorOf(Sample(g, nil, 1)),
	})
}

func BenchmarkFill(b *testing.B) {
	for spec, m := range map[string]Method{"normal": ByZiggurat, "exponential rate=1": ByZiggurat, "poisson mean=4": ByInverse} {
		b.Run(spec, func(b *testing.B) {
			s, g, dst := must(NewSampler(must(Parse(spec)), m)), prng.NewMT19937(1), make([]float64, 1_000_000)
			for b.Loop() {
				if err := s.Fill(g, dst); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
