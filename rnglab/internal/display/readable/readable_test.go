package readable

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/mat"

	"simlab/rnglab/prng"
	"simlab/rnglab/stattest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func series[T any](n int, f func(i int) T) []T {
	list := make([]T, n)
	for i := range list {
		list[i] = f(i)
	}
	return list
}

func TestWholeTexts(t *testing.T) {
	type point = struct{ x, y int }
	for want, value := range map[string]any{
		"3":                      big.NewInt(3),
		"-4":                     *big.NewInt(-4),
		"[1/3 <nil>]":            []*big.Rat{big.NewRat(2, 6), nil},
		"0.1":                    0.1,
		"a b":                    "a b",
		`[a "b c" ""]`:           []string{"a", "b c", ""},
		"[0.3333333333333333 2]": []float64{1.0 / 3, 2},
		"[]":                     []int(nil),
		"map[2:b 10:a]":          map[int]string{10: "a", 2: "b"},
		"map[[2 1]:1 [10 0]:2]":  map[[2]int]int{{10, 0}: 2, {2, 1}: 1},
		"&{x:1 y:2}":             &point{1, 2},
		"[&{x:1 y:2}]":           []*point{{1, 2}},
		"[EOF <nil> 1.5s]":       []any{errors.New("EOF"), nil, 1500 * time.Millisecond},
		"{m:7 in:map[a:[1s]]}": struct {
			m  *big.Int
			in any
		}{big.NewInt(7), map[string][]time.Duration{"a": {time.Second}}},
		"(a func(float64) float64)": math.Sqrt,
		"(a generator, rand.Rand; its method Float64 gives the next number)":                    rand.New(rand.NewPCG(1, 2)),
		"2 × 2 matrix:\n  [0]   1.0  -2.5\n  [1]  30.0   0.0":                                   mat.NewDense(2, 2, []float64{1, -2.5, 30, 0}),
		"2 rows of numbers:\n  [0]   1\n  [1]  20   3":                                          [][]int{{1}, {20, 3}},
		"2 rows of numbers, rounded to 6 significant digits:\n  [0]  0.333333\n  [1]     1e-09": [][]float64{{1.0 / 3}, {1e-9}},
	} {
		if got := Text(value); got != want {
			t.Errorf("a %T shows as\n%s\nwant\n%s", value, got, want)
		}
	}
}

func TestLargerValues(t *testing.T) {
	// The textbook's five numbers have D = 0.26, and its table has 0.563 to 0.565.
	ks := must(stattest.KS([]float64{0.44, 0.81, 0.14, 0.05, 0.93}, 0.05))
	few := must(stattest.ChiSquareCounts([]int{9, 0, 0}, 0.05))
	keys := map[int]bool{}
	for i := range 1000 {
		keys[i] = i%2 == 0
	}
	for _, c := range []struct {
		value any
		lines int
		parts []string
	}{
		{series(100, func(i int) float64 { return float64(i) / 101 }), 21, []string{"100 numbers, rounded to 6 decimals:", "[5] 0.049505 0.059406", "0.980198"}},
		{series(100, func(i int) float32 { return float32(i) / 100 }), 11, []string{"100 numbers: [0] 0.00 0.01", "[90] 0.90"}},
		{series(1e6, func(i int) int { return i }), 16, []string{"1000000 numbers:", "⋮ [999980] 999980", "999999"}},
		{series(20, func(i int) uint64 { return math.MaxUint64 - uint64(i) }), 6, []string{"[0] 18446744073709551615 18446744073709551614"}},
		{series(20, func(i int) float64 { return []float64{math.NaN(), math.Inf(1), 1234567, 0}[i%4] }), 3, []string{"NaN +Inf 1234567 0"}},
		{make([]bool, 40), 5, []string{"40 elements: [0] false false", "[30] false"}},
		{series(1000, func(i int) *big.Int { return big.NewInt(int64(i)) }), 16, []string{"[0] 0 1 2", "998 999"}},
		{[]error{errors.New("no luck"), nil}, 3, []string{"2 elements: [0] no luck [1] <nil>"}},
		{mat.NewDense(100, 50, nil), 16, []string{"100 × 50 matrix:", "0 … 0 0 ⋮ [98]"}},
		{keys, 16, []string{"1000 keys, with values: 0 true 1 false", "⋮ 998 true 999 false"}},
		{must(prng.NewLCG(prng.LCGParams{A: 17, C: 43, M: 100, Seed: 27})), 4, []string{"prng.LCG", "17", "state 27", "next numbers 0.02 0.77 0.52 0.27 0.02"}},
		{ks, 7 + len(ks.Cautions), []string{"sample size 5 statistic 0.26 critical value 0.563", "α = 0.05", "is not rejected."}},
		{[]*stattest.ChiSquareResult{few}, 1, []string{"statistic 18, p-value 0.00012341: rejected, with "}},
	} {
		got := Text(c.value)
		for _, part := range c.parts {
			if !strings.Contains(strings.Join(strings.Fields(got), " "), part) || strings.Count(got, "\n")+1 != c.lines {
				t.Errorf("want %d lines with %q, got\n%s", c.lines, part, got)
			}
		}
	}
	if got := Text(few); !strings.Contains(got, few.Cautions[0]) {
		t.Errorf("the caution is missing from\n%s", got)
	}
}

func TestShowingAGeneratorDoesNotMoveIt(t *testing.T) {
	for _, spec := range []string{"mt19937", "minstd", "mrg32k3a", "lecuyer88", "lagged-fibonacci"} {
		shown, fresh := must(prng.Parse(spec)), must(prng.Parse(spec))
		if text := Text(shown); !strings.Contains(text, "next numbers") || len(text) > 600 {
			t.Errorf("%s shows as\n%s", spec, text)
		}
		if !slices.Equal(prng.Sample(shown, 3), prng.Sample(fresh, 3)) {
			t.Errorf("showing %s has moved it", spec)
		}
	}
	Text(prng.Func(func() float64 { t.Error("showing a function has called it"); return 0 }))
}

func TestValuesThatHoldThemselvesEnd(t *testing.T) {
	list, dictionary := make([]any, 20), map[int]any{}
	for i := range list {
		list[i], dictionary[i] = list, dictionary
	}
	var pointer any
	pointer = &pointer
	for _, value := range []any{list, dictionary, pointer} {
		if got := Text(value); !strings.Contains(got, "…") {
			t.Errorf("a %T shows as %.200s", value, got)
		}
	}
}
