package rnglab

import (
	"errors"
	"slices"
	"testing"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// The witnesses of the small cases are worked by hand. The periods are the
// handouts', or SymPy's and PARI's.
func TestPeriodSolutions(t *testing.T) {
	for name, c := range map[string]struct {
		spec, period string
		tail         int
		says         []string
	}{
		"T1 prime": {"lcg a=17 c=43 m=100 seed=27", "4", 0, []string{"Hull-Dobell", "gcd(43, 100) = 1 holds", "16 mod 2 = 0 holds",
			"16 mod 5 = 1 fails", "16 mod 4 = 0 holds", "lcm(4, 1) = 4", "21 43 100 27 100"}},
		"T1 gcd":  {"lcg a=2 c=2 m=10 seed=1234", "4", 0, []string{"gcd(2, 10) = 2 fails", "reduced to its remainder, 4", "only adds c"}},
		"T1 four": {"lcg a=11 c=43 m=100 seed=27", "50", 0, []string{"10 mod 5 = 0 holds", "10 mod 4 = 2 fails", "Here 4 divides a + 1"}},
		"T1 full": {"excel", "1000000", 0, []string{"Every condition holds", "about 1 millisecond."}},
		"T2":      {"lcg a=5 c=3 m=8 seed=0", "8", 0, []string{"c is odd. Second, a = 1 + 4k", "the period is m = 8"}},
		"T2 wide": {"lcg a=6364136223846793005 c=1442695040888963407 m=2^64", "18446744073709551616", 0, []string{"585 years"}},
		"T3":      {"lcg a=13 m=64 seed=1", "16", 0, []string{"13 mod 8 = 5 holds", "the period is m/4 = 16"}},
		"T3 even": {"lcg a=13 m=64 seed=2", "8", 0, []string{"gcd(2, 64) = 2 fails", "d is divisible by 2³"}},
		"T4":      {"lcg a=5 m=13", "4", 0, []string{"primitive root", "a⁶ mod m = 12 holds", "a⁴ mod m = 1 fails", "(m - 1)/3 = 4"}},
		"T6":      {"randu", "536870912", 0, []string{"65539 mod 8 = 3 holds"}},
		"T8 1951": {"lehmer", "5882352", 0, []string{"17 × 5882353", "Carmichael", "The period is 5,882,352."}},
		"T8 1969": {"minstd", "2147483646", 0, []string{"The period is 2,147,483,646.", "2.1 seconds"}},
		"E10":     {"lcg a=65539 m=2^31-1", "1073741823", 0, []string{"(m - 1)/2"}},
		"tail":    {"lcg a=6 c=7 m=10^18 seed=3", "3814697265625", 17, []string{"From X₁₇ on, every difference", "the tail is 17"}},
		"stuck":   {"lcg a=4 c=2 m=8", "1", 2, []string{"the same number again and again"}},
		"2p":      {"lcg a=3 m=14 seed=2", "6", 0, []string{"does not settle"}},

		"combined":  {"lecuyer88", "2305842648436451838", 0, []string{"lcm(2147483562, 2147483398)", "This generator reaches it"}},
		"short":     {"combined a1=2 m1=13 a2=3 m2=7", "12", 0, []string{"= 36", "by a factor of 3"}},
		"cancelled": {"combined a1=2 m1=13 a2=2 m2=13", "1", 0, []string{"repeat sooner than the integers inside"}},
		"mrg32k3a": {"mrg32k3a", "3138500310241109354368945108483880589370355473753018713806", 0,
			[]string{"1403580Xᵢ₋₂ - 810728Xᵢ₋₃", "about 3.139 × 10⁵⁷", "In full: 3 138 500 310"}},
		"maximal":   {"mrg m=7 a1=1 a2=4", "48", 0, []string{"the period is maximal"}},
		"zeros":     {"mrg m=7 a1=1 a2=4 seed=0", "1", 0, []string{"any other seeds"}},
		"early":     {"fibonacci m=7", "16", 0, []string{"q = 2 holds", "q = 3 fails", "not maximal"}},
		"long rule": {"mrg m=2 a1=1 a2=1 a3=1 a4=1", "5", 0, []string{"q = 3 fails"}},
		"xor":       {"lagged-fibonacci op=xor", "36028797018963967", 0, []string{"each binary digit"}},
		"glibc":     {"glibc", "4611686016279904256", 0, []string{"leading bits", "m is prime fails"}},
		"msvc":      {"msvc", "2147483648", 0, []string{"leading bits", "Hull-Dobell"}},
		"inversive": {"inversive a=3 m=101", "101", 0, []string{"different inverses"}},
		"quadratic": {"quadratic a=2 b=3 c=1 m=16", "16", 0, []string{"Knuth"}},
		"midsquare": {"midsquare seed=6632", "1", 26, []string{"Brent"}},
	} {
		t.Run(name, func(t *testing.T) {
			s := Must(PeriodOf(Must(prng.Parse(c.spec))))
			if s.Period.String() != c.period || s.Tail != c.tail {
				t.Errorf("period %v and tail %d, want %s and %d", s.Period, s.Tail, c.period, c.tail)
			}
			checkSays(t, s, c.says...)
		})
	}
	checkSays(t, Must(PeriodOf(prng.NewMT19937(1))), "2¹⁹⁹³⁷ - 1", "6002 digits", "quoted")
}

// T2 and T3, as the handouts state them, for every multiplier of one modulus.
func TestPowerOfTwoRules(t *testing.T) {
	for a := range uint64(64) {
		for x := range uint64(4) {
			mixed, multiplicative := Must(Period(prng.LCGParams{A: a, C: x + 1, M: 64})), Must(Period(prng.LCGParams{A: a, M: 64, Seed: x}))
			if (mixed.Period.Int64() == 64) != (a%4 == 1 && x%2 == 0) {
				t.Errorf("a = %d, c = %d: period %v", a, x+1, mixed.Period)
			}
			if period := multiplicative.Period.Int64(); period > 16 || (period == 16) != ((a%8 == 3 || a%8 == 5) && x%2 == 1) {
				t.Errorf("a = %d, seed %d: period %d", a, x, period)
			}
		}
	}
}

// T4 and T5. The count is Dey's, and the least roots are PARI's.
func TestPrimitiveRootsSolution(t *testing.T) {
	s := Must(PrimitiveRoots(1<<31 - 1))
	if s.Count != 534_600_000 || !slices.Equal(s.Least[:5], []uint64{7, 11, 14, 22, 28}) {
		t.Errorf("%d roots, from %v", s.Count, s.Least)
	}
	checkSays(t, s, "2 × 3² × 7 × 11 × 31 × 151 × 331", "534,600,000 of 2,147,483,646, or 24.9%")
	s = Must(PrimitiveRoots(13))
	checkSays(t, s, "In full: 2, 6, 7, 11.")
	for a := range uint64(13) {
		if period := Must(Period(prng.LCGParams{A: a, M: 13, Seed: 1})).Period.Int64(); (period == 12) != slices.Contains(s.Least, a) {
			t.Errorf("a = %d has period %d", a, period)
		}
	}
	checkSays(t, Must(PrimitiveRoots(2)), "1 of 1")
	checkRefuses(t, errorOf(PrimitiveRoots(100)), "m = 100", "prime")
}

func TestPeriodLeavesItsGeneratorAlone(t *testing.T) {
	g := Must(prng.NewMidSquare(2100, 4))
	s := Must(PeriodOf(g))
	before := Must(s.HTML())
	if g.Next() != 4100 || Must(s.HTML()) != before {
		t.Error("the solution moved the generator, or follows it")
	}
}

func TestPeriodRefusals(t *testing.T) {
	checkRefuses(t, errorOf(Period(prng.LCGParams{A: 3, M: 1})), "modulus m is 1")
	checkRefuses(t, errorOf(PeriodOf(prng.Func(func() float64 { return 0.5 }))), "FindCycleFunc")
	if _, err := FindCycle(prng.NewKnuthB(1), 1000); !errors.Is(err, theory.ErrStepLimit) {
		t.Errorf("got %v, want the step limit", err)
	}
}

func TestEverySmallLCGIsExplained(t *testing.T) {
	for _, m := range []uint64{2, 3, 4, 8, 12, 16} {
		for i := range 4 * m {
			p := prng.LCGParams{A: i / 4, C: i % 2, M: m, Seed: i % 4 / 2}
			solutions := []Solution{Must(Period(p))}
			if s, err := Spectral(p); err == nil {
				solutions = append(solutions, s)
			}
			for _, s := range solutions {
				if _, err := s.Charts(); err != nil || report.Of(s).Check() != nil || slips.MatchString(s.String()) {
					t.Fatalf("%v: error %v in\n%s", p, err, s)
				}
			}
		}
	}
}
