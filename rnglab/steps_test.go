package rnglab

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"simlab/rnglab/prng"
)

func generatorOf(spec string) prng.Generator { return Must(prng.Parse(spec)) }

// The small cases were worked by hand from the definitions. The combined
// generators were computed with Python's integers and SymPy's n_order.
func TestSteps(t *testing.T) {
	for name, c := range map[string]struct {
		spec   string
		n      int
		x      []uint64 // the first few
		period string
		says   []string
	}{
		"G1": {"midsquare seed=6632", 0, []uint64{9834, 7075, 556, 3091}, "1",
			[]string{"1 6632 43 9834 24 9834 0.9834", "4 0556 00 3091 36 3091", "27 0000 00 0000 00", "= 0.0000 on, every number is the same"}},
		"G1 0003": {"midsquare seed=3", 0, []uint64{0, 0}, "1", []string{"0003 falls to 0 at once"}},
		"G2":      {"fibonacci m=10", 0, []uint64{2, 3, 5, 8, 3, 1}, "60", []string{"6 (8 + 5) mod 10 3 0.3", "The period is 60"}},
		"G3":      {"digits table=(40719 25836 07) width=4", 0, []uint64{4071, 9258, 3607}, "<nil>", []string{"run out after 3 numbers"}},
		"G3 part": {"digits table=4071925836 width=2", 2, []uint64{40, 71}, "<nil>", []string{"runs out after 3 more"}},
		"G4": {"lecuyer88", 3, []uint64{2026359911, 1950599823, 315009702}, "2305842648436451838",
			[]string{"493972830 615096481 -121123651 2026359911 0.9435974021", "reaches that bound", "2,305,842,648,436,451,838"}},
		"G4 three": {"combined a1=40014 m1=2147483563 s1=12345 a2=40692 m2=2147483399 s2=67890 a3=41547 m3=2147483123 s3=13579", 3,
			[]uint64{443043062, 1606736850, 1063526923}, "2475879084752530005835439118", []string{"reaches that bound"}},
		"G4 zero": {"combined a1=2 m1=11 a2=3 m2=7", 0, []uint64{9, 2, 2, 1, 5, 8, 4, 1, 0}, "30", []string{"9 6 6 0 0 0.9091"}},
		"E6": {"combined a1=40014 m1=2147483563 s1=12345 a2=20692 m2=2147483399 s2=67890", 3,
			[]uint64{1236676512, 1020117835, 616267107}, "2305842648436451838", []string{"1,073,741,699"}},
		"short combination": {"combined a1=3 m1=7 a2=2 m2=13", 2, []uint64{1, 4}, "12", []string{"falls short", "not the largest"}},
		"G6 add":            {"lagged-fibonacci p=1 q=3 m=8 s1=1 s2=6 s3=3", 4, []uint64{4, 2, 5, 1}, "28", []string{"3 (3 + 1) mod 8 4"}},
		"G6 subtract":       {"lagged-fibonacci p=1 q=3 m=8 s1=1 s2=6 s3=3 op=-", 4, []uint64{2, 4, 1, 7}, "28", []string{"(2 − 6) mod 8 4"}},
		"G6 xor":            {"lagged-fibonacci p=1 q=3 m=8 s1=1 s2=6 s3=3 op=xor", 4, []uint64{2, 4, 7, 5}, "7", []string{"(2 XOR 6) mod 8 4"}},
		"G6 long lags":      {"lagged-fibonacci", 3, nil, "77371252455336265033711616", []string{"55 ("}}, // (2^55-1)·2^31
		"G6 MRG": {"mrg m=7 a1=1 a2=4 s1=0 s2=1", 5, []uint64{1, 5, 2, 1, 2}, "48",
			[]string{"(1 × 5 + 4 × 1) mod 7 2", "reaches the maximal period"}},
		"G6 order 1": {"mrg m=16 a1=11 seed=7", 4, []uint64{13, 15, 5, 7}, "4", []string{"a multiplicative LCG", "shorter than the maximal"}},
		"wide MRG": {"mrg m=2^31-1 a1=107374182 a5=104480", 3, []uint64{107478662}, "45671926060252476630107084286792841360213803006",
			[]string{"The first step: (107374182 × 1 + 104480 × 1) mod 2147483647 gives 107478662."}},
		"G6 quadratic": {"quadratic a=2 b=3 c=1 m=16", 0, []uint64{6, 11, 4, 13}, "16", []string{"(2 × 6² + 3 × 6 + 1) mod 16 11"}},
		"G6 inversive": {"inversive a=3 c=1 m=11", 0, []uint64{3, 8, 10, 6, 9, 7, 0}, "11", []string{"2 7 1 8", "7 0 0 0"}},
		// The source gives 3, 2, 5, 4, 7, 6, 1, 0 and the chooser 6, 3, 0, 5, all in eighths.
		"G7 shuffle": {"shuffle source=(lcg a=5 c=3 m=8 seed=0) by=(lcg a=1 c=5 m=8) size=4", 4, []uint64{4, 2, 3, 5}, "8",
			[]string{"2 0.3750 2 0.3750, 0.2500, 0.6250, 0.8750 2 0.2500", "MacLaren"}},
		"G7 Bays-Durham": {"knuth-b", 2, []uint64{152607844, 823378840}, "<nil>", []string{"not known", "Bays"}}, // libstdc++
		"G7 mix": {"mix first=(lcg a=5 c=3 m=8 seed=0) second=(lcg a=1 c=5 m=8) op=xor", 2, []uint64{5 << 29, 1 << 29}, "2",
			[]string{"60000000 c0000000 a0000000 0.6250000000"}},
		"LCG":                               {"lcg a=17 c=43 m=100 seed=27", 0, []uint64{2, 77, 52, 27}, "4", []string{"502 mod 100"}},
		"MRG32k3a":                          {"mrg32k3a", 2, nil, "3138500310241109354368945108483880589370355473753018713806", []string{"0.1270111220"}}, // R
		"mid-product":                       {"midproduct s1=5015 s2=5734", 2, []uint64{7560, 3490}, "1", []string{"5015 5734 28 7560 10 7560 0.7560"}},
		"constant multiplier":               {"constant-multiplier a=69 seed=98 digits=2", 2, []uint64{76, 24}, "13", []string{"69 98 6 76 2 76 0.76"}},
		"Tausworthe":                        {"tausworthe r=3 q=5 bits=4", 3, []uint64{15, 8, 13}, "31", []string{"b₆ = b₃ ⊕ b₁ = 1 ⊕ 1 = 0", "1111 1000 1101 1101 0100"}},
		"Tausworthe, three bits of fifteen": {"tausworthe r=1 q=4 bits=3", 0, []uint64{7, 5, 3, 1, 0, 7}, "5", nil},
		"Java":                              {"java seed=42", 1, nil, "140737488355328", []string{"0.7275636800328681", "nextDouble"}},
		"msvc":                              {"msvc", 2, []uint64{41, 18467}, "2147483648", nil},
		"glibc":                             {"glibc", 2, []uint64{1804289383, 846930886}, "4611686016279904256", nil},
	} {
		t.Run(name, func(t *testing.T) {
			g := generatorOf(c.spec)
			s := Must(Steps(g, c.n))
			if !slices.Equal(s.X[:len(c.x)], c.x) || s.Period.String() != c.period {
				t.Errorf("got %v with period %v, want %v with period %s", s.X, s.Period, c.x, c.period)
			}
			if !slices.Equal(s.R, prng.Sample(g, len(s.R))) {
				t.Error("the generator has moved, or R is not its numbers")
			}
			clear(s.R)
			checkSays(t, s, c.says...)
		})
	}
}

// G1.
func TestMidSquareReachesZeroAtStep26(t *testing.T) {
	if s := Must(Steps(generatorOf("midsquare seed=6632"), 0)); slices.Index(s.X, 0) != 25 || s.Tail != 26 {
		t.Errorf("got %v, with a tail of %d", s.X, s.Tail)
	}
}

func TestStepsGoOnFromWhereTheGeneratorStands(t *testing.T) {
	for _, spec := range []string{"minstd", "lecuyer88", "midsquare seed=6632", "inversive a=3 c=1 m=11", "fibonacci m=100", "mt19937"} {
		g := generatorOf(spec)
		prng.Sample(g, 7)
		s := Must(Steps(g, 1000))
		if !slices.Equal(s.R, prng.Sample(g, 1000)) {
			t.Errorf("%s: Steps and Sample differ", spec)
		}
		checkRenders(t, s)
	}
}

func TestStepsOfAUsersGenerator(t *testing.T) {
	s := Must(Steps(prng.FromSource(rand.NewPCG(1, 2)), 300))
	if want := prng.Sample(prng.FromSource(rand.NewPCG(1, 2)), 300); !slices.Equal(s.R, want) || s.Period.Int != nil {
		t.Errorf("got %v with period %v", s.R[:3], s.Period)
	}
	checkSays(t, s, "Your generator", "not known")
	half := prng.Func(func() float64 { return 0.5 })
	checkSays(t, Must(Steps(Must(prng.NewShuffle(half, 2)), 2)), "0.5000 2 0.5000, 0.5000")
}

// G8. The periods of the LCGs are SymPy's; the others are the published ones.
func TestSoftware(t *testing.T) {
	s := Must(Software())
	want := map[string]string{
		"Excel, early": "1000000", "MATLAB 4": "2147483646", "SAS 6": "2147483646",
		"MATLAB 5 to 7.3": "47890485652059025494470348736160036628942272254181376", // (2^55-1)·2^31·(2^89-1)
	}
	for _, p := range s.Programs {
		if period, pinned := want[p.Name]; pinned && p.Period.String() != period {
			t.Errorf("%s: the period is %v, want %s", p.Name, p.Period, period)
		}
		delete(want, p.Name)
		generatorOf(p.Spec)
	}
	if last := s.Programs[len(s.Programs)-1]; len(want) > 0 || last.Period.BitLen() != 19937 {
		t.Errorf("missing: %v; the last period has %d bits", want, last.Period.BitLen())
	}
	checkSays(t, s, "1,000,000 not confirmed", "construction")
}

func TestBadStepsInput(t *testing.T) {
	_, err := Steps(generatorOf("digits table=1234567890"), 3)
	if !errors.Is(err, prng.ErrExhausted) {
		t.Errorf("got %v", err)
	}
	checkRefuses(t, err, "after 2 numbers", "cannot give 3")
	checkRefuses(t, errorOf(Steps(nil, 3)), "nil")
	checkRefuses(t, errorOf(Steps((*prng.MidSquare)(nil), 3)), "nil")
	checkRefuses(t, errorOf(Steps(generatorOf("mt19937"), -1)), "steps is -1")
	checkRefuses(t, errorOf(Steps(prng.Func(math.NaN), 3)), "number 1", "NaN", "[0, 1)")
	checkRefuses(t, errorOf(Ordering([]float64{1, 2, 3})), "3 numbers", "at least 4")
	checkRefuses(t, errorOf(Ordering([]float64{1, 2, 3, math.NaN()})), "value 4 is NaN")
}

func ExampleSteps() {
	s := Must(Steps(Must(prng.NewMidSquare(6632, 4)), 4))
	fmt.Println(s.X, s.Tail, s.Period)
	// Output: [9834 7075 556 3091] 26 1
}
