package periods

import (
	"fmt"
	"math/big"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/theory"
)

// roughTeX writes n for a formula, after a relation: in full, or rounded if it is long.
func roughTeX(n *big.Int) (relation, number string) {
	if len(n.String()) <= report.MostExactDigits {
		return "=", report.TeX(report.Big(n))
	}
	return `\approx`, report.TeX(new(big.Float).SetInt(n).Text('e', 3))
}

// equalsTeX writes "= n" for a formula, or "≈ n" if n is long.
func equalsTeX(n *big.Int) string {
	relation, number := roughTeX(n)
	return relation + " " + number
}

// roughText writes n for a sentence: in full, or rounded if it is long.
func roughText(n *big.Int) string {
	if relation, number := roughTeX(n); relation != "=" {
		return "about $" + number + "$"
	}
	return report.Big(n)
}

func integerTeX(n theory.Integer) string { return report.TeX(report.Big(n.Int)) }

// explainPeriodSize writes out a period that was rounded, and tells how long a long one lasts.
func explainPeriodSize(d *report.Doc, period *big.Int) {
	if len(period.String()) > report.MostExactDigits {
		d.Text("In full: %s.", strings.ReplaceAll(report.Big(period), ",", " "))
	}
	amount, _ := period.Float64()
	if amount < 1e6 {
		return
	}
	amount /= 1e6
	unit := "millisecond"
	for _, next := range []struct {
		size float64
		unit string
	}{{1000, "second"}, {60, "minute"}, {60, "hour"}, {24, "day"}, {365.25, "year"}} {
		if amount < next.size {
			break
		}
		amount, unit = amount/next.size, next.unit
	}
	text := report.Group(report.Fixed(amount, 0))
	if amount < 10 {
		text = report.Num(amount, 2)
	} else if amount >= 1e6 {
		text = "$" + report.TeX(fmt.Sprintf("%.1e", amount)) + "$"
	}
	if text != "1" {
		unit += "s"
	}
	d.Text("At a billion numbers a second, one cycle lasts about %s %s.", text, unit)
}

func primePowerTeX(prime theory.Integer, exponent int) string {
	if exponent == 1 {
		return prime.String()
	}
	return fmt.Sprintf("%v^{%d}", prime, exponent)
}

// factorsTeX writes a product of prime powers.
func factorsTeX(factors []theory.Factor) string {
	if len(factors) == 0 {
		return "1"
	}
	terms := make([]string, len(factors))
	for i, f := range factors {
		terms[i] = primePowerTeX(f.Prime, f.Exponent)
	}
	return strings.Join(terms, ` \times `)
}

// holdsText is the last cell of a row of conditions. The bold ones decide.
func holdsText(holds bool) string {
	if holds {
		return "holds"
	}
	return report.Bold("fails")
}

func bigOf(x uint64) *big.Int { return new(big.Int).SetUint64(x) }
