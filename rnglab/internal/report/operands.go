package report

import (
	"math"
	"strconv"
)

// Operands writes the numbers that go into a formula, as TeX, with the fewest
// significant digits from six on that let a reader redo it: f of the written
// numbers agrees with f of the values to the given number of significant digits.
// It also returns how many digits it used.
func Operands(digits int, f func(x []float64) float64, values ...float64) (texts []string, used int) {
	const most = 15
	exact, written := f(values), make([]float64, len(values))
	tolerance := max(0.4*math.Pow(10, math.Floor(math.Log10(math.Abs(exact)))-float64(digits-1)), 1e-300)
	for used = 6; ; used++ {
		texts = texts[:0]
		for i, x := range values {
			text := Num(x, used)
			written[i], _ = strconv.ParseFloat(text, 64)
			texts = append(texts, TeX(text))
		}
		if used == most || math.Abs(f(written)-exact) <= tolerance {
			return texts, used
		}
	}
}
