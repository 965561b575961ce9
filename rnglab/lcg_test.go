package rnglab

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/prng"
)

// checkSays fails unless the solution's text has each phrase, whatever its line breaks.
func checkSays(t *testing.T, s Solution, phrases ...string) {
	t.Helper()
	text := strings.Join(strings.Fields(s.String()), " ")
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("the solution does not say %q:\n%s", phrase, s)
		}
	}
	checkRenders(t, s)
}

// The small cases are the handouts' exercises, worked by hand. The large ones
// were computed with Python's integers, and their periods with SymPy.
func TestLCGTables(t *testing.T) {
	for name, c := range map[string]struct {
		p      prng.LCGParams
		n      int
		x      []uint64
		period string
		tail   int
		says   []string
	}{
		"L1": {prng.LCGParams{A: 17, C: 43, M: 100, Seed: 27}, 0, []uint64{2, 77, 52, 27}, "4", 0,
			[]string{"(17 × 27 + 43) mod 100 502 mod 100 2 0.02", "927 mod 100 27 0.27", "The period is 4", "shorter than the full period"}},
		"L4": {prng.LCGParams{A: 8, C: 47, M: 100, Seed: 27}, 3, []uint64{63, 51, 55}, "20", 0, []string{"455 mod 100 55 0.55"}},
		"L5": {prng.LCGParams{A: 7, C: 29, M: 100, Seed: 37}, 3, []uint64{88, 45, 44}, "4", 0, []string{"288 mod 100 88 0.88"}},
		"L6": {prng.LCGParams{A: 9, C: 35, M: 25, Seed: 13}, 3, []uint64{2, 3, 12}, "10", 0,
			[]string{"(9 × 13 + 35) mod 25", "2 0.08", "3 0.12", "12 0.48", "c = 35 is not below m = 25", "remainder, 10"}},
		"L8": {prng.LCGParams{A: 2, C: 2, M: 10, Seed: 1234}, 5, []uint64{0, 2, 6, 4, 0}, "4", 0,
			[]string{"(2 × 1234 + 2) mod 10", "1234 is not below m = 10", "remainder, 4"}},
		"L9": {prng.LCGParams{A: 5, C: 3, M: 8}, 9, []uint64{3, 2, 5, 4, 7, 6, 1, 0, 3}, "8", 0,
			[]string{"3 0.375", "7 0.875", "This is the full period"}},
		"L10 sticks": {prng.LCGParams{A: 4, C: 2, M: 8, Seed: 1}, 0, []uint64{6, 2, 2}, "1", 2, []string{"every later integer is the same", "the tail is 2"}},
		"L10 counts": {prng.LCGParams{A: 1, C: 1, M: 8}, 0, []uint64{1, 2, 3, 4, 5, 6, 7, 0}, "8", 0, []string{"This is the full period"}},
		"zero seed":  {prng.Minstd(0), 0, []uint64{0}, "1", 0, []string{"With the seed 0 every number is 0", "replace the seed 0 by 1", "2,147,483,646"}},
		"minstd": {prng.Minstd(1), 3, []uint64{16807, 282475249, 1622650073}, "2147483646", 0,
			[]string{"4747561509943 1622650073 0.7556053222", "the longest period"}},
		"2^64": {prng.LCGParams{A: 6364136223846793005, C: 1442695040888963407, Bits: 64, Seed: 1}, 2,
			[]uint64{7806831264735756412, 9396908728118811419}, "18446744073709551616", 0, []string{"18,446,744,073,709,551,616"}},
		"just below 1": {prng.LCGParams{A: 1, C: math.MaxUint64, Bits: 64}, 1, []uint64{math.MaxUint64}, "18446744073709551616", 0,
			[]string{"0.9999999999999999"}},
	} {
		t.Run(name, func(t *testing.T) {
			s := Must(LCG(c.p, c.n))
			if !slices.Equal(s.X, c.x) || s.Period.String() != c.period || s.Tail != c.tail {
				t.Errorf("got %v, period %v, tail %d; want %v, %s, %d", s.X, s.Period, s.Tail, c.x, c.period, c.tail)
			}
			clear(s.X) // the text must not depend on the fields
			checkSays(t, s, c.says...)
		})
	}
}

func TestLongLCGTableShowsTheFirstRepeat(t *testing.T) {
	s := Must(LCG(prng.LCGParams{A: 21, C: 7, M: 1000, Seed: 5}, 5000)) // full period, by Hull and Dobell
	if lines := strings.Count(s.String(), "\n"); lines > 40 {
		t.Errorf("the solution has %d lines", lines)
	}
	checkSays(t, s, "1000 (21 × 238 + 7) mod 1000 5005 mod 1000 5 0.005")
}

// L2 and L3, as in the slides; E3 is the 59.
func TestCyclesSideBySide(t *testing.T) {
	mod16 := func(seed, a uint64) prng.LCGParams { return prng.LCGParams{A: a, M: 16, Seed: seed} }
	for name, c := range map[string]struct {
		s    *LCGComparison
		want string
		says []string
	}{
		"L2": {
			Must(CompareSeeds(prng.LCGParams{A: 13, M: 64}, 1, 2, 3, 4)),
			"16[13 41 21 17 29 57 37 33 45 9 53 49 61 25 5 1] 8[26 18 42 34 58 50 10 2] " +
				"16[39 59 63 51 23 43 47 35 7 27 31 19 55 11 15 3] 4[52 36 20 4] ",
			[]string{"a = 13, c = 0, m = 64", "2 41 18 59 36", "Period 16 8 16 4", "= 16, is reached by (seed = 1) and (seed = 3)"},
		},
		"L3": {
			Must(CompareLCGs(mod16(7, 11), mod16(8, 11), mod16(7, 7), mod16(8, 7))),
			"4[13 15 5 7] 1[8] 2[1 7] 1[8] ",
			[]string{"from the seed 8 back to 8", "= 4, is reached by (a = 11, seed = 7)."},
		},
		"tail": {Must(CompareSeeds(prng.LCGParams{A: 4, C: 2, M: 8}, 1)), "1[6 2 2] ", []string{"a tail of 2", "None reaches"}},
	} {
		t.Run(name, func(t *testing.T) {
			got := ""
			for _, column := range c.s.Cases {
				got += fmt.Sprintf("%v%v ", column.Period, column.X)
			}
			if got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
			checkSays(t, c.s, c.says...)
		})
	}
}

// L7. The first numbers of minstd are 0.0000078, 0.13153 and 0.755605.
func TestLCGDigits(t *testing.T) {
	s := Must(LCGDigits(prng.Minstd(1), 3, 4))
	if want := []uint64{0, 1315, 7556}; !slices.Equal(s.Numbers, want) {
		t.Errorf("got %v, want %v", s.Numbers, want)
	}
	checkSays(t, s, "16807 0.0000078264 0000")
	// 0.29 times 100 is below 29 in floating point.
	s = Must(LCGDigits(prng.LCGParams{A: 29, M: 100, Seed: 1}, 1, 2))
	if s.Numbers[0] != 29 || !strings.Contains(s.String(), "cannot give all") {
		t.Errorf("got %v:\n%s", s.Numbers, s)
	}
}

// L11. By hand: 13X mod 64 visits 4, 20, 36, 52 from 4, and 1, 5, ... 61 from 1.
func TestMaxDensity(t *testing.T) {
	s := Must(MaxDensity(0, prng.LCGParams{A: 13, M: 64, Seed: 4}, prng.LCGParams{A: 13, M: 64, Seed: 1},
		prng.LCGParams{A: 13, C: 1, M: 64, Seed: 1}, prng.LCGParams{A: 4, C: 2, M: 8, Seed: 1}, prng.LCGParams{A: 3, Bits: 64}))
	want := []Coverage{
		{4, 0.25, 4.0 / 64, 20.0 / 64}, {16, 4.0 / 64, 1.0 / 64, 5.0 / 64}, {64, 1.0 / 64, 0, 1.0 / 64}, {1, 0.75, 0.25, 1}, {1, 1, 0, 1},
	}
	if !slices.Equal(s.Cases, want) {
		t.Errorf("got %v, want %v", s.Cases, want)
	}
	checkSays(t, s, "no gap wider than 0.015625")
	if got := Must(MaxDensity(2, prng.LCGParams{A: 17, C: 43, M: 100, Seed: 27})).Cases[0]; got != (Coverage{2, 0.75, 0.02, 0.77}) {
		t.Errorf("0.02 and 0.77 give %v", got)
	}
}

func errorOf[T any](_ T, err error) error { return err }

func TestBadLCGInputNamesTheValueAndTheRule(t *testing.T) {
	for want, err := range map[string]error{
		"m is 1, but it must be at least 2": errorOf(LCG(prng.LCGParams{A: 3, M: 1}, 3)),
		"m is 0":                            errorOf(LCGDigits(prng.LCGParams{A: 3}, 3, 4)),
		"steps is -1":                       errorOf(LCG(prng.Minstd(1), -1)),
		"steps is 2000000":                  errorOf(MaxDensity(2e6, prng.Minstd(1))),
		"19 digits":                         errorOf(LCGDigits(prng.Minstd(1), 3, 19)),
		"0 cases":                           errorOf(CompareSeeds(prng.Minstd(1))),
		"case 2: the modulus":               errorOf(CompareLCGs(prng.Minstd(1), prng.LCGParams{})),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func ExampleLCG() {
	s, err := LCG(prng.LCGParams{A: 17, C: 43, M: 100, Seed: 27}, 3)
	if err != nil {
		panic(err)
	}
	fmt.Println(s.X, s.R, s.Period)
	// Output: [2 77 52] [0.02 0.77 0.52] 4
}
