package report

import (
	"math"
	"math/big"
	"strings"
)

// Apart writes two numbers as TeX, adding digits if they would look equal.
func Apart(a, b float64, aDigits, bDigits int) (string, string) {
	for aDigits < 12 && Num(a, aDigits) == Num(b, bDigits) {
		aDigits, bDigits = aDigits+1, bDigits+1
	}
	return TeX(Num(a, aDigits)), TeX(Num(b, bDigits))
}

// TeXInt writes n as [Int] does, for a formula.
func TeXInt(n int) string { return TeX(Int(n)) }

// DecimalsFor returns the fewest decimals, from least to most, that write all
// the values exactly, so that a column lines up without idle zeros.
func DecimalsFor(least, most int, values ...float64) int {
	decimals := least
	for _, x := range values {
		for decimals < most {
			scaled := x * math.Pow10(decimals)
			if math.Abs(scaled-math.Round(scaled)) <= 1e-13*math.Pow10(decimals)*max(1, math.Abs(x)) {
				break
			}
			decimals++
		}
	}
	return decimals
}

// Six writes x to six significant digits.
func Six(x float64) string { return Num(x, 6) }

// TeXSix is [Six] for a formula.
func TeXSix(x float64) string { return TeX(Six(x)) }

// Interval writes an interval, with a square bracket at each end that it holds.
func Interval(low, high string, holdsLow, holdsHigh bool) string {
	opening, closing := "(", ")"
	if holdsLow {
		opening = "["
	}
	if holdsHigh {
		closing = "]"
	}
	return opening + low + ", " + high + closing
}

// Big writes n as [Group] does.
func Big(n *big.Int) string { return Group(n.String()) }

// Compact writes n in full if it has at most so many digits, and otherwise
// to three of them, with "about" if that rounds it.
func Compact(n *big.Int, mostDigits int) string {
	digits := n.String()
	if len(digits) <= mostDigits {
		return Big(n)
	}
	text := "$" + TeX(strings.Replace(new(big.Float).SetInt(n).Text('e', 2), ".00e", "e", 1)) + "$"
	if len(strings.TrimRight(digits, "0")) > 3 {
		return "about " + text
	}
	return text
}

// MostExactDigits is the longest integer that a sentence or formula holds in full.
const MostExactDigits = 28
