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
		d.Text(`As $X_n = a^n X_0 \bmod m$, the period is the order of $a$: the least $n$ with $a^n \bmod m = 1$. That is $(m - 1)/%v = %s$.`,
			new(big.Int).Quo(r.Longest.Int, r.Period.Int), integerTeX(r.Period))
		return
	}
	step := new(big.Int).Mul(r.A.Int, r.Seed.Int)
	step.Add(step, r.C.Int).Sub(step, r.Seed.Int).Mod(step, r.M.Int)
	d.Text(`To find it exactly, note that each step is $a$ times the one before, and the first is $X_1 - X_0 \equiv %v$. So, modulo $m$,`, step)
	d.Formula(`X_n - X_0 \equiv %v \, S_n, \qquad S_n = 1 + a + \cdots + a^{n-1}`, step)
	if len(r.Parts) == 1 {
		d.Text("%s", partText(r.Parts[0]))
		return
	}
	d.Text("By the Chinese remainder theorem, the generator runs on its own modulo each prime power in $m$.")
	var items, periods []string
	for _, part := range r.Parts {
		items, periods = append(items, partText(part)), append(periods, part.Period.String())
	}
	d.List(items...)
	d.Text("The whole repeats when all its parts do:")
	d.Formula(`P = \operatorname{lcm}(%s) = %s`, strings.Join(periods, ", "), integerTeX(r.Period))
}

func partText(part theory.Part) string {
	p, period := part.Prime, integerTeX(part.Period)
	text := fmt.Sprintf("Modulo $%s$, ", primePowerTeX(p, part.Exponent))
	switch part.Motion {
	case theory.Rests:
		return text + "the first step is 0, so $X$ never moves: the period is 1."
	case theory.Settles:
		return text + fmt.Sprintf("the steps shrink to 0, because %v divides $a$. From $X_{%d}$ on nothing moves: the period is 1.", p, part.Tail)
	}
	q := primePowerTeX(p, part.Exponent-part.Shared)
	if part.Shared > 0 {
		text += fmt.Sprintf("the first step supplies the factor $%s$, so ", primePowerTeX(p, part.Shared))
	}
	text += fmt.Sprintf("the seed is back when $%s$ divides $S_n$. ", q)
	switch part.Motion {
	case theory.Counts:
		divisor := p.String()
		if divisor == "2" {
			divisor = "4"
		}
		return text + fmt.Sprintf("As %s divides $a - 1$, $S_n$ has as many factors %v as $n$ has: the period is $%s$.", divisor, p, period)
	case theory.Alternates:
		return text + fmt.Sprintf("As 4 divides $a + 1$, $n$ must be even, and then $S_n$ has as many factors 2 as $(a + 1)n/2$ has: the period is $%s$.", period)
	}
	return text + fmt.Sprintf(`As %v does not divide $a - 1$, that is when $a^n \bmod %s = 1$: the period is the order of $a$, which is $%s$.`, p, q, period)
}
