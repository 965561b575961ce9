package periods

import (
	"fmt"
	"math/big"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

func (w periodWork) explainLCG(d *report.Doc) {
	r := w.LCGs[0]
	d.Title("Period of a linear congruential generator")
	d.Remarks(prng.Remarks(w.start))
	explainLCGPeriod(d, r)
	w.conclude(d)
	explainNearby(d, r)
}

// explainLCGPeriod applies the theorem, and derives the period if that does not settle it.
func explainLCGPeriod(d *report.Doc, r *theory.Analysis) {
	d.Formula(`%s, \qquad X_0 = %v`, lcgRuleTeX(r.A.Int, r.C.Int, r.M.Int), r.Seed)
	factors := make([]theory.Factor, len(r.Parts))
	for i, part := range r.Parts {
		factors[i] = part.Factor
	}
	modulus := fmt.Sprintf("The modulus is $m = %s$.", factorsTeX(factors))
	if hasPrimeModulus(r) {
		modulus = "The modulus is prime."
	}
	d.Text("%s %s", modulus, theoremText(r))
	table, allHold := report.Table{Header: []string{"Condition", "Witness", "Result"}}, true
	for _, c := range r.Conditions {
		demand, witness := conditionText(r, c)
		table.Rows, allHold = append(table.Rows, []string{demand, witness, holdsText(c.Holds)}), allHold && c.Holds
	}
	d.Table(table)
	switch {
	case allHold:
		d.Text("Every condition holds, so the period is $%s$.", longestTeX(r))
		return
	case reaches(r.Period, r.Longest):
		d.Text("Not every condition holds, so the theorem does not settle the period.")
	default:
		d.Text("Not every condition holds, and the period falls short of $%s$.", longestTeX(r))
	}
	explainParts(d, r)
}

func lcgRuleTeX(a, c, m *big.Int) string {
	if c.Sign() == 0 {
		return fmt.Sprintf(`X_i = %v X_{i-1} \bmod %v`, a, m)
	}
	return fmt.Sprintf(`X_i = (%v X_{i-1} + %v) \bmod %v`, a, c, m)
}

func hasPrimeModulus(r *theory.Analysis) bool { return len(r.Parts) == 1 && r.Parts[0].Exponent == 1 }

func theoremText(r *theory.Analysis) string {
	switch r.Theorem {
	case theory.HullDobell:
		return `As $c \ne 0$, the **Hull-Dobell theorem** applies. The period is $m$, from every seed, exactly when $c$ is prime to $m$, ` +
			"every prime in $m$ divides $a - 1$, and 4 divides $a - 1$ if it divides $m$."
	case theory.MixedPowerOfTwo:
		return `For a power of two and $c \ne 0$, the **Hull-Dobell theorem** says that the period is $m$, from every seed, ` +
			"exactly when $c$ is odd and $a = 1 + 4k$."
	case theory.MultiplicativePowerOfTwo:
		return "For a power of two and $c = 0$, the period is **at most a quarter of the modulus**. " +
			"It is $m/4$ exactly when the seed is odd and $a = 3 + 8k$ or $a = 5 + 8k$."
	case theory.MultiplicativePrime:
		return "As $c = 0$, the period is $m - 1$ exactly when the seed is not 0 and $a$ is a **primitive root**: " +
			`no power of $a$ before $a^{m-1}$ leaves the remainder 1. It is enough to try $a^{(m-1)/q}$ for each prime $q$ in $m - 1$.`
	}
	return `As $c = 0$, **Carmichael's theorem** applies: no period is longer than $` + longestTeX(r) + `$. It is reached if the seed and $a$ are ` +
		`prime to $m$, and $a^{\lambda/q}$ leaves a remainder other than 1 for each prime $q$ in $\lambda$.`
}

// longestTeX writes the longest period of r's kind, as a formula and a number.
func longestTeX(r *theory.Analysis) string {
	formula := "m"
	switch r.Theorem {
	case theory.MultiplicativePowerOfTwo:
		formula = "m/4"
	case theory.MultiplicativePrime:
		formula = "m - 1"
	case theory.Carmichael:
		formula = `\lambda(m)`
	}
	return formula + " = " + integerTeX(r.Longest)
}

func conditionText(r *theory.Analysis, c theory.Condition) (demand, witness string) {
	coprime := func(name string, x theory.Integer) (string, string) {
		if len(x.String())+len(r.M.String()) <= 24 {
			return "$" + name + "$ is prime to $m$", fmt.Sprintf(`$\gcd(%v, %v) = %v$`, x, r.M, c.Witness)
		}
		return "$" + name + "$ is prime to $m$", fmt.Sprintf(`$\gcd(%s, m) = %v$`, name, c.Witness)
	}
	below := new(big.Int).Sub(r.A.Int, big.NewInt(1))
	switch c.Rule {
	case theory.IncrementCoprime:
		return coprime("c", r.C)
	case theory.SeedCoprime:
		return coprime("X_0", r.Seed)
	case theory.MultiplierCoprime:
		return coprime("a", r.A)
	case theory.PrimeDivides:
		return fmt.Sprintf("the prime %v divides $a - 1$", c.Prime), fmt.Sprintf(`$%v \bmod %v = %v$`, below, c.Prime, c.Witness)
	case theory.FourDivides:
		return "4 divides $a - 1$, as it does $m$", fmt.Sprintf(`$%v \bmod 4 = %v$`, below, c.Witness)
	case theory.ThreeOrFive:
		return "$a$ is $3 + 8k$ or $5 + 8k$", fmt.Sprintf(`$%v \bmod 8 = %v$`, r.A, c.Witness)
	}
	return fmt.Sprintf("for $q = %v$, the remainder is not 1", c.Prime),
		fmt.Sprintf(`$a^{%v} \bmod m = %v$`, new(big.Int).Quo(r.Longest.Int, c.Prime.Int), c.Witness)
}

func explainNearby(d *report.Doc, r *theory.Analysis) {
	if len(r.Nearby) == 0 {
		return
	}
	d.Heading("Nearby parameters with a longer period")
	changed := func(now, before theory.Integer) string { return report.BoldIf(now.Cmp(before.Int) != 0, now.String()) }
	table := report.Table{Header: []string{"$a$", "$c$", "$m$", "$X_0$", "Period"}}
	counts := false
	for _, n := range r.Nearby {
		period := report.Big(n.Period.Int)
		if len(n.M.String()) > 12 && reaches(n.Period, n.M) {
			period = "$m$"
		}
		table.Rows = append(table.Rows, []string{changed(n.A, r.A), changed(n.C, r.C), changed(n.M, r.M), changed(n.Seed, r.Seed), period})
		counts = counts || n.Params().A == 1
	}
	d.Table(table)
	text := "A long period is only a start: check the multiplier with the spectral test before you use it."
	if counts {
		text = "With $a = 1$ a generator only counts, in steps of $c$. " + text
	}
	d.Text("%s", text)
}
