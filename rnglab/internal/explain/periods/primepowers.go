package periods

import (
	"fmt"
	"math/big"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/theory"
)

// explainParts derives an LCG's exact period, one prime power of m at a time.
func explainParts(d *report.Doc, r *theory.Analysis) {
	if r.Theorem == theory.MultiplicativePrime && r.Parts[0].Motion == theory.Multiplies {
		d.Text(`Each step multiplies by $a$, so after $n$ steps $X_n = a^n X_0 \bmod m$. The seed therefore comes back when $a^n \bmod m = 1$. `+
			`The least such $n$ is called the **order** of $a$, and it always divides $m - 1$. Trying the divisors of $m - 1$ gives the order $(m - 1)/%v = %s$.`,
			new(big.Int).Quo(r.Longest.Int, r.Period.Int), integerTeX(r.Period))
		return
	}
	difference := new(big.Int).Mul(r.A.Int, r.Seed.Int)
	difference.Add(difference, r.C.Int).Sub(difference, r.Seed.Int).Mod(difference, r.M.Int)
	d.Text(`Look at the differences between neighbours in the sequence. Call the first difference $d$, so that $d = (X_1 - X_0) \bmod m = %v$. `+
		`Modulo $m$, each difference is $a$ times the one before: the second is $ad$, and the third is $a^2d$. `+
		`Adding the first two differences gives $X_2 - X_0 \equiv d(1 + a)$, where $\equiv$ means "has the same remainder as". Adding the first $n$ gives`, difference)
	d.Formula(`X_n - X_0 \equiv d \, S_n \pmod m, \qquad S_n = 1 + a + \cdots + a^{n-1}`)
	d.Text("So the seed comes back at step $n$ exactly when $m$ divides the product $d \\, S_n$.")
	if len(r.Parts) == 1 {
		d.Text("%s The period is therefore $%s$.", partText(r.Parts[0]), integerTeX(r.Period))
		return
	}
	var items, periods, powers []string
	for _, part := range r.Parts {
		power := "$" + primePowerTeX(part.Prime, part.Exponent) + "$"
		items = append(items, fmt.Sprintf("**The factor %s.** %s The period for this factor is $%s$.", power, partText(part), integerTeX(part.Period)))
		periods, powers = append(periods, part.Period.String()), append(powers, power)
	}
	last := len(powers) - 1
	d.Text("The modulus is the product of %s and %s, which are powers of different primes. A number is divisible by $m$ exactly when it is divisible by each of these factors. "+
		"So we can find a period for each factor separately.", strings.Join(powers[:last], ", "), powers[last])
	d.List(items...)
	d.Text("The sequence repeats when it does so for all the factors at once. Its period $P$ is the least common multiple (lcm) of their periods:")
	d.Formula(`P = \operatorname{lcm}(%s) = %s`, strings.Join(periods, ", "), integerTeX(r.Period))
}

// partText says when one prime power of m divides d·S(n).
func partText(part theory.Part) string {
	p, power := part.Prime, primePowerTeX(part.Prime, part.Exponent)
	switch part.Motion {
	case theory.Rests:
		return fmt.Sprintf("Here $%s$ divides $d$, so it divides the product for every $n$.", power)
	case theory.Settles:
		return fmt.Sprintf("The prime %v divides $a$, so each difference is divisible by a higher power of %[1]v than the one before. "+
			"From $X_{%d}$ on, every difference is divisible by $%s$. The remainder of $X$ modulo $%[3]s$ then stays the same for ever, and the seed never comes back.", p, part.Tail, power)
	}
	q := primePowerTeX(p, part.Exponent-part.Shared)
	text := fmt.Sprintf("The prime %v does not divide $d$, so $S_n$ itself must be divisible by $%s$. ", p, q)
	if part.Shared > 0 {
		text = fmt.Sprintf("The difference $d$ is divisible by $%s$, so $S_n$ need only be divisible by $%s$. ", primePowerTeX(p, part.Shared), q)
	}
	least := fmt.Sprintf("The least $n$ that works is $%s$.", integerTeX(part.Period))
	switch part.Motion {
	case theory.Counts:
		divisor := p.String()
		if divisor == "2" {
			divisor = "4"
		}
		return text + fmt.Sprintf("Here %s divides $a - 1$. For such a multiplier, number theory shows that a power of %v divides $S_n$ exactly when it divides $n$. %s", divisor, p, least)
	case theory.Alternates:
		return text + "Here 4 divides $a + 1$. For such a multiplier, $S_n$ is odd whenever $n$ is odd, so $n$ must be even. " +
			"Number theory then shows that a power of 2 divides $S_n$ exactly when it divides $(a + 1)n/2$. " + least
	}
	return text + fmt.Sprintf(`The sum equals $(a^n - 1)/(a - 1)$, and %v does not divide $a - 1$. So $%s$ divides $S_n$ exactly when $a^n \bmod %[2]s = 1$. %s`, p, q, least)
}
