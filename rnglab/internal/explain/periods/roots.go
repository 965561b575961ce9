package periods

import (
	"fmt"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/theory"
)

type roots struct {
	*theory.Roots
	least []string
}

// Roots explains the count of primitive roots, and lists the least of them.
func Roots(r *theory.Roots, least []uint64) report.Worked {
	s := roots{Roots: r}
	for _, a := range least {
		s.least = append(s.least, fmt.Sprint(a))
	}
	return report.Lazy(s)
}

func (r roots) Explain(d *report.Doc) {
	d.Title("Primitive roots modulo %s", report.Int(r.M))
	d.Text(`The modulus $m$ is prime. A multiplier $a$ that gives $X_i = aX_{i-1} \bmod m$ the period $m - 1$ is called a **primitive root** of $m$. ` +
		`There are as many primitive roots as there are integers from 1 to $m - 1$ that share no factor with $m - 1$. That count is Euler's function, $\varphi(m - 1)$. ` +
		`To compute it, multiply $m - 1$ by $(q - 1)/q$ for each prime $q$ that divides it.`)
	d.Formula(`m - 1 = %s`, factorsTeX(r.Factors))
	product := fmt.Sprint(r.M - 1)
	for _, f := range r.Factors {
		product += fmt.Sprintf(` \times \frac{%d}{%v}`, f.Prime.Uint64()-1, f.Prime)
	}
	d.Formula(`\begin{aligned} \varphi(m - 1) &= %s \\ &= %s \end{aligned}`, product, report.TeX(report.Int(r.Count)))
	d.Verdict("Multipliers that give the full period $m - 1$: **%s** of %s, or %s%%.",
		report.Int(r.Count), report.Int(r.M-1), report.Num(100*float64(r.Count)/float64(r.M-1), 3))
	if uint64(len(r.least)) == r.Count {
		d.Text("In full: %s.", strings.Join(r.least, ", "))
	} else {
		d.Text("The least are %s.", strings.Join(r.least, ", "))
	}
}
