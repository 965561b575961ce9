package prng

import (
	"math"
	"strings"

	"simlab/rnglab/internal/base/modular"
)

// A Description introduces one of the names that [Parse] knows.
type Description struct {
	Name    string
	Keys    string // as in "a m [c=0] [seed=1]": a key in brackets is optional
	Summary string
	Example string // a whole spec, with the name
}

// Catalog lists the generators that [Parse] knows.
func Catalog() []Description {
	var list []Description
	for _, k := range kinds() {
		list = append(list, k.Description)
	}
	return list
}

type kind struct {
	Description
	build func(*settings) (Generator, error)
}

func kinds() []kind {
	return []kind{
		{Description{"lcg", "a m [c=0] [seed=1]", "linear congruential: (aX + c) mod m", "lcg a=17 c=43 m=100 seed=27"}, buildLCG},
		preset("lehmer", "the first LCG: a=23, m=10^8+1", Lehmer),
		preset("randu", "IBM's RANDU: a=65539, m=2^31", RANDU),
		preset("minstd", "the minimal standard: a=16807, m=2^31-1", Minstd),
		preset("minstd48271", "C++'s minstd_rand: a=48271, m=2^31-1", Minstd48271),
		preset("fishman-moore", "a=950,706,376, m=2^31-1", FishmanMoore),
		preset("excel", "early Excel's rule: a=9821, c=211327, m=10^6", Excel),
		{Description{"glibc", "[seed=1]", "rand() of the GNU C library", "glibc"}, func(s *settings) (Generator, error) {
			return NewGlibc(s.seed32("1")), nil
		}},
		{Description{"msvc", "[seed=1]", "rand() of Microsoft's C library", "msvc"}, func(s *settings) (Generator, error) {
			return NewMSVC(s.seed32("1")), nil
		}},
		{Description{"knuth-b", "[seed=1]", "C++'s knuth_b: minstd, shuffled", "knuth-b"}, func(s *settings) (Generator, error) {
			return NewKnuthB(s.uint64("seed", "1")), nil
		}},
		{Description{"mt19937", "[seed=5489]", "the Mersenne Twister", "mt19937"}, func(s *settings) (Generator, error) {
			return NewMT19937(s.seed32("5489")), nil
		}},
		{Description{"mrg32k3a", "[seed=12345] [s1 ... s6]", "L'Ecuyer's combined MRG, as in R", "mrg32k3a"}, func(s *settings) (Generator, error) {
			return NewMRG32k3a(s.seeds(6, "12345")...)
		}},
		{Description{"lecuyer88", "[s1=12345] [s2=67890]", "L'Ecuyer's combination of two LCGs", "lecuyer88"}, func(s *settings) (Generator, error) {
			return NewCombined(LEcuyer88(s.uint64("s1", "12345"), s.uint64("s2", "67890"))...)
		}},
		{Description{"combined", "a1 m1 a2 m2 ... [c1=0 ...] [seed=1] [s1 ...]", "any number of LCGs: (X1 - X2 + ...) mod (m1-1)", "combined a1=157 m1=32363 a2=146 m2=31727"}, buildCombined},
		{Description{"mrg", "m a1 a2 ... [seed=1] [s1 ...]", "multiple recursive: (a1 X(k-1) + a2 X(k-2) + ...) mod m", "mrg m=7 a1=1 a2=4 s1=0 s2=1"}, buildMRG},
		{Description{"fibonacci", "m [op=add] [seed=1] [s1 s2]", "(X(k-1) op X(k-2)) mod m; op is add, subtract or xor", "fibonacci m=100 s1=1 s2=1"}, buildFibonacci},
		{Description{"lagged-fibonacci", "[p=24] [q=55] [op=add] [m=2^32] [seed=1 | s1 ...]", "(X(k-p) op X(k-q)) mod m", "lagged-fibonacci p=5 q=17 op=xor"}, buildLaggedFibonacci},
		{Description{"quadratic", "a b m [c=0] [seed=1]", "(aX^2 + bX + c) mod m", "quadratic a=2 b=3 c=1 m=16"}, buildQuadratic},
		{Description{"inversive", "a m [c=0] [seed=0]", "explicit inversive: (ak + c)^(m-2) mod m, m prime", "inversive a=3 c=1 m=11"}, func(s *settings) (Generator, error) {
			return NewInversive(InversiveParams{s.uint64("a", required), s.uint64("c", "0"), s.uint64("m", required), s.uint64("seed", "0")})
		}},
		{Description{"midsquare", "seed [digits=4]", "the middle digits of the square", "midsquare seed=6632"}, func(s *settings) (Generator, error) {
			return NewMidSquare(s.uint64("seed", required), s.int("digits", "4"))
		}},
		{Description{"midproduct", "s1 s2 [digits=4]", "the middle digits of the product of the latest two", "midproduct s1=5015 s2=5734"}, func(s *settings) (Generator, error) {
			return NewMidProduct(s.uint64("s1", required), s.uint64("s2", required), s.int("digits", "4"))
		}},
		{Description{"constant-multiplier", "a seed [digits=4]", "the middle digits of aX", "constant-multiplier a=6965 seed=9803"}, func(s *settings) (Generator, error) {
			return NewConstantMultiplier(s.uint64("a", required), s.uint64("seed", required), s.int("digits", "4"))
		}},
		{Description{"tausworthe", "r q bits [seed]", "b(i) = b(i-r) xor b(i-q), cut into words; seed is q bits", "tausworthe r=3 q=5 bits=4 seed=11111"}, buildTausworthe},
		language("python", "random.random() after random.seed(seed)", func(s *settings) *Language { return NewPython(s.signedSeed(math.MaxInt64)) }),
		language("numpy", "np.random.default_rng(seed).random()", func(s *settings) *Language { return NewNumPy(s.uint64("seed", required)) }),
		language("numpy-legacy", "np.random.rand() after np.random.seed(seed)", func(s *settings) *Language { return NewNumPyLegacy(s.seed32(required)) }),
		language("r", "runif() after set.seed(seed)", func(s *settings) *Language { return NewR(int32(s.signedSeed(math.MaxInt32))) }),
		language("java", "new Random(seed).nextDouble()", func(s *settings) *Language { return NewJava(s.signedSeed(math.MaxInt64)) }),
		{Description{"digits", "table [width=5]", "a table of random digits, until it runs out", "digits table=4071925836 width=1"}, func(s *settings) (Generator, error) {
			return NewDigitTable(s.group("table"), s.int("width", "5"))
		}},
		{Description{"shuffle", "source [size=256] [by]", "source reordered: Bays-Durham, or by a second generator", "shuffle source=randu by=minstd size=32"}, buildShuffle},
		{Description{"mix", "first second [op=add]", "the leading 32 bits of two generators, combined by op", "mix first=randu second=minstd op=xor"}, func(s *settings) (Generator, error) {
			return NewMix(s.generator("first"), s.generator("second"), s.op())
		}},
	}
}

func preset(name, summary string, params func(seed uint64) LCGParams) kind {
	return kind{Description{name, "[seed=1]", summary, name}, func(s *settings) (Generator, error) {
		return NewLCG(params(s.uint64("seed", "1")))
	}}
}

func language(name, summary string, build func(*settings) *Language) kind {
	return kind{Description{name, "seed", summary, name + " seed=42"}, func(s *settings) (Generator, error) { return build(s), nil }}
}

// buildTausworthe reads a seed of exactly q zeros and ones as those bits, and
// any other as the integer that they spell.
func buildTausworthe(s *settings) (Generator, error) {
	p := TauswortheParams{R: s.int("r", required), Q: s.int("q", required), Bits: s.int("bits", required)}
	if s.has("seed") {
		text := s.given["seed"]
		switch binary := strings.Trim(text, "01") == ""; {
		case binary && len(text) == p.Q:
			s.given["seed"] = "0b" + text
		case binary && len(text) > 1:
			s.fail("the seed %.70s has %d bits, but it must have q = %d; for a decimal number, put + in front", text, len(text), p.Q)
		}
		if p.Seed = s.uint64("seed", required); p.Seed == 0 {
			s.fail("the seed's bits are all zeros, so every later bit would be 0 too; make at least one of them 1")
		}
	}
	return NewTausworthe(p)
}

func buildLCG(s *settings) (Generator, error) {
	var p LCGParams
	var remarks []string
	p.M, p.Bits = s.modulus("m", required)
	// A value too large for its field is reduced here, and any other by NewLCG.
	residue := func(name, key, fallback string) uint64 {
		n := s.integer(key, fallback)
		if n.Sign() < 0 || n.IsUint64() {
			return s.uint64(key, fallback)
		}
		remarks = append(remarks, reducedRemark(name, n, p.M))
		return modular.ReduceBig(n, p.M)
	}
	p.Seed, p.A, p.C = residue("seed", "seed", "1"), residue("multiplier a =", "a", required), residue("increment c =", "c", "0")
	g, err := NewLCG(p)
	if err != nil {
		return nil, err
	}
	g.parsed = remarks
	return g, nil
}

func buildCombined(s *settings) (Generator, error) {
	components := make([]LCGParams, max(s.highest("a"), s.highest("m"), 2))
	for j, seed := range s.seeds(len(components), "1") {
		p := LCGParams{A: s.uint64(numbered("a", j), required), C: s.uint64(numbered("c", j), "0"), Seed: seed}
		p.M, p.Bits = s.modulus(numbered("m", j), required)
		components[j] = p
	}
	return NewCombined(components...)
}

func buildMRG(s *settings) (Generator, error) {
	p := MRGParams{A: make([]uint64, max(s.highest("a"), 1))}
	p.M, p.Bits = s.modulus("m", required)
	for i := range p.A {
		key, fallback := numbered("a", i), "0"
		if i == len(p.A)-1 {
			fallback = required
		}
		if a := s.integer(key, fallback); a.Sign() < 0 {
			p.A[i] = modular.ReduceBig(a, p.M)
		} else {
			p.A[i] = s.uint64(key, fallback)
		}
	}
	p.Seeds = s.seeds(len(p.A), "1")
	return NewMRG(p)
}

func buildFibonacci(s *settings) (Generator, error) {
	p := FibonacciParams{P: 1, Q: 2, Op: s.op(), Seeds: s.seeds(2, "1")}
	p.M, p.Bits = s.modulus("m", required)
	return NewFibonacci(p)
}

func buildLaggedFibonacci(s *settings) (Generator, error) {
	p := FibonacciParams{P: s.int("p", "24"), Q: s.int("q", "55"), Op: s.op(), Seed: s.seed32("1")}
	p.M, p.Bits = s.modulus("m", "2^32")
	for i := range s.highest("s") {
		p.Seeds = append(p.Seeds, s.uint64(numbered("s", i), required))
	}
	if p.Seeds != nil && s.has("seed") {
		s.fail("give either seed, from which all the first values are made, or s1, s2 and so on, not both")
	}
	return NewFibonacci(p)
}

func buildQuadratic(s *settings) (Generator, error) {
	p := QuadraticParams{A: s.uint64("a", required), B: s.uint64("b", required), C: s.uint64("c", "0"), Seed: s.uint64("seed", "1")}
	p.M, p.Bits = s.modulus("m", required)
	return NewQuadratic(p)
}

func buildShuffle(s *settings) (Generator, error) {
	source, size := s.generator("source"), s.int("size", "256")
	if s.has("by") {
		return NewShuffleBy(source, s.generator("by"), size)
	}
	return NewShuffle(source, size)
}
