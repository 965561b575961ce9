package periods

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/theory"
)

// explainMRGPeriod checks a recurrence for the maximal period m^r - 1.
func explainMRGPeriod(d *report.Doc, r *theory.MRGAnalysis) {
	order := len(r.A)
	d.Formula("%s", recurrenceTeX(r.A, r.M))
	d.Text(`The state is the latest $r = %d$ values, and all zeros stick, so no period is longer than $N = m^{%[1]d} - 1 %s$. `+
		`That is reached exactly when $m$ is prime and the state with a single 1, in the latest place, is back after $N$ steps `+
		`but not after $N/q$ steps for any prime $q$ in $N$. Jump-ahead checks each at once.`, order, equalsTeX(r.Longest.Int))
	table := report.Table{Header: []string{"Condition", "Result"}, Rows: [][]string{{"$m$ is prime", holdsText(r.Prime)}}}
	if r.Prime {
		table.Rows = append(table.Rows, []string{"back after $N$ steps", holdsText(r.Returns)})
	}
	for _, f := range r.Factors {
		early := slices.ContainsFunc(r.Early, func(q theory.Integer) bool { return q.Cmp(f.Prime.Int) == 0 })
		table.Rows = append(table.Rows, []string{fmt.Sprintf("not back after $N/q$ steps, for $q %s$", equalsTeX(f.Prime.Int)), holdsText(!early)})
	}
	d.Table(table)
	switch {
	case !r.Maximal:
		d.Text("The period is not maximal. A multiple of it follows from the factors of $m$ and of the characteristic polynomial. "+
			"Dividing primes out of that multiple, for as long as a jump still brings the state back, leaves $P %s$.", equalsTeX(r.Period.Int))
	case reaches(r.Period, r.Longest):
		d.Text("Every condition holds, so the period is maximal: every state but the zeros lies on one cycle of length $N$.")
	default:
		d.Text("Every condition holds, so any other seeds would give the maximal period $N$. These are all zeros, and stick.")
	}
}

// recurrenceTeX writes an MRG's rule with its numbers put in, three terms to a
// line. A coefficient just below m is written as the negative number that it stands for.
func recurrenceTeX(a []theory.Integer, m theory.Integer) string {
	var sum strings.Builder
	terms := 0
	for i, x := range a {
		if x.Sign() == 0 {
			continue
		}
		sign, size := " + ", x.Int
		if rest := new(big.Int).Sub(m.Int, x.Int); len(rest.String())+1 < len(size.String()) {
			sign, size = " - ", rest
		}
		if terms == 0 {
			sign = strings.Trim(sign, " +")
		} else if terms%3 == 0 {
			sign = ` \\ &\quad` + sign
		}
		coefficient := size.String()
		if coefficient == "1" {
			coefficient = ""
		}
		fmt.Fprintf(&sum, "%s%s X_{i-%d}", sign, coefficient, i+1)
		terms++
	}
	switch {
	case terms == 0:
		return "X_i = 0"
	case terms > 3:
		return fmt.Sprintf(`\begin{aligned} X_i &= (%s) \bmod %v \end{aligned}`, sum.String(), m)
	}
	return fmt.Sprintf(`X_i = (%s) \bmod %v`, strings.TrimSpace(sum.String()), m)
}
