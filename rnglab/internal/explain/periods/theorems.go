package periods

import (
	"fmt"
	"math/big"
	"strings"

	"simlab/rnglab/internal/explain/generators"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// explainLCG leads with what a marker expects: the conditions, and the period.
func (w periodWork) explainLCG(d *report.Doc) {
	r := w.LCGs[0]
	d.Title("Period of a linear congruential generator")
	d.Remarks(prng.Remarks(w.start))
	settled := explainConditions(d, r)
	w.listSequence(d)
	w.conclude(d)
	w.draw(d)
	if !settled {
		d.Heading("How to find this period without listing the sequence")
		explainParts(d, r)
	}
	explainNearby(d, r)
}

// listSequence writes out a short sequence, up to its first repeat.
func (w periodWork) listSequence(d *report.Doc) {
	const mostListed = 20
	period := generators.ShortPeriod(w.Cycle)
	if period == 0 || w.Tail+period > mostListed {
		return
	}
	g, _ := prng.Clone(w.start)
	values := []string{w.LCGs[0].Seed.String()}
	for i := 1; i <= w.Tail+period; i++ {
		values = append(values, report.BoldIf(i == w.Tail+period, fmt.Sprint(g.Next())))
	}
	d.Text("From the seed, the sequence is %s. The last of these is the first value to come back: $X_{%d} = X_{%d}$.", strings.Join(values, ", "), w.Tail+period, w.Tail)
}

// explainLCGPeriod gives the period of an LCG that is a part of another generator.
func explainLCGPeriod(d *report.Doc, r *theory.Analysis) {
	if !explainConditions(d, r) {
		explainParts(d, r)
	}
}

// explainConditions applies the theorem, and reports whether that settles the period.
func explainConditions(d *report.Doc, r *theory.Analysis) (settled bool) {
	d.Formula(`%s, \qquad X_0 = %v`, lcgRuleTeX(r.A.Int, r.C.Int, r.M.Int), r.Seed)
	factors := make([]theory.Factor, len(r.Parts))
	for i, part := range r.Parts {
		factors[i] = part.Factor
	}
	modulus := fmt.Sprintf("In prime factors, the modulus is $m = %s$.", factorsTeX(factors))
	if hasPrimeModulus(r) {
		modulus = "The modulus $m$ is a prime number."
	}
	d.Text("The multiplier is $a = %v$, and the increment is $c = %v$. %s", r.A, r.C, modulus)
	d.Text("%s", theoremText(r))
	table, allHold := report.Table{Header: []string{"Condition", "Check", "Result"}}, true
	for _, c := range r.Conditions {
		demand, witness := conditionText(r, c)
		table.Rows, allHold = append(table.Rows, []string{demand, witness, holdsText(c.Holds)}), allHold && c.Holds
	}
	d.Table(table)
	switch {
	case allHold:
		d.Text("Every condition holds, so the period is $%s$.", longestTeX(r))
	case reaches(r.Period, r.Longest):
		d.Text("Not every condition holds, so the theorem does not settle the period.")
	default:
		d.Text("Not every condition holds, and the period is shorter than $%s$.", longestTeX(r))
	}
	return allHold
}

func lcgRuleTeX(a, c, m *big.Int) string {
	if c.Sign() == 0 {
		return fmt.Sprintf(`X_i = %v X_{i-1} \bmod %v`, a, m)
	}
	return fmt.Sprintf(`X_i = (%v X_{i-1} + %v) \bmod %v`, a, c, m)
}

func hasPrimeModulus(r *theory.Analysis) bool { return len(r.Parts) == 1 && r.Parts[0].Exponent == 1 }

func theoremText(r *theory.Analysis) string {
	const relativelyPrime = " Two numbers are relatively prime if their greatest common divisor (gcd) is 1."
	switch r.Theorem {
	case theory.HullDobell:
		return `Because $c \ne 0$, the **Hull-Dobell theorem** applies. It says that the generator has the full period $m$ exactly when three conditions hold. ` +
			"First, $c$ and $m$ are relatively prime. Second, every prime that divides $m$ also divides $a - 1$. Third, if 4 divides $m$, then 4 also divides $a - 1$." + relativelyPrime
	case theory.MixedPowerOfTwo:
		return `The modulus is a power of two and $c \ne 0$. For such a generator, the **Hull-Dobell theorem** says that it has the full period $m$ exactly when two conditions hold. ` +
			"First, $c$ and $m$ are relatively prime, which here means that $c$ is odd. Second, $a = 1 + 4k$ for an integer $k$." + relativelyPrime
	case theory.MultiplicativePowerOfTwo:
		return "The modulus is a power of two and $c = 0$. The period of such a generator is **at most a quarter of the modulus**. It reaches $m/4$ exactly when two conditions hold. " +
			"First, the seed and $m$ are relatively prime, which here means that the seed is odd. Second, $a = 3 + 8k$ or $a = 5 + 8k$ for an integer $k$." + relativelyPrime
	case theory.MultiplicativePrime:
		return "With a prime modulus and $c = 0$, the period is at most $m - 1$. It reaches $m - 1$ exactly when the seed is not 0 and $a$ is a **primitive root** of $m$. " +
			`A primitive root is a number $a$ for which the least $k$ with $a^k \bmod m = 1$ is $k = m - 1$. ` +
			`We need not try every $k$. It is enough to check that $a^{(m-1)/q} \bmod m$ is not 1 for each prime $q$ that divides $m - 1$.`
	}
	return `Because $c = 0$, **Carmichael's theorem** applies. It gives the longest period that any multiplier can have with this modulus, which is written $` + longestTeX(r) + `$. ` +
		`The generator reaches that period if two conditions hold. First, the seed and $a$ are each relatively prime to $m$. ` +
		`Second, $a^{\lambda/q} \bmod m$ is not 1 for each prime $q$ that divides $\lambda$.` + relativelyPrime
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
			return "$" + name + "$ is relatively prime to $m$", fmt.Sprintf(`$\gcd(%v, %v) = %v$`, x, r.M, c.Witness)
		}
		return "$" + name + "$ is relatively prime to $m$", fmt.Sprintf(`$\gcd(%s, m) = %v$`, name, c.Witness)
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
		return "4 divides $a - 1$", fmt.Sprintf(`$%v \bmod 4 = %v$`, below, c.Witness)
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
	table := report.Table{Caption: "In each row, the values in bold differ from yours.", Header: []string{"$a$", "$c$", "$m$", "$X_0$", "Period"}}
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
	text := "A long period does not by itself make a generator good. Check the multiplier with the spectral test before you use it."
	if counts {
		text = "With $a = 1$ a generator only adds $c$ at each step, so its numbers are far from random. " + text
	}
	d.Text("%s", text)
}
