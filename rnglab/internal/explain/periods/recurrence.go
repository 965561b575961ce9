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
	d.Text(`The next integer depends on the latest $r = %d$ integers. Together these are called the **state**. There are $m^{%[1]d}$ different states. `+
		`The state of all zeros gives zeros for ever, so no period is longer than $N = m^{%[1]d} - 1 %s$.`, order, equalsTeX(r.Longest.Int))
	d.Text(`The generator reaches the period $N$ exactly when three conditions hold. First, $m$ is prime. ` +
		`Second, the state whose latest integer is 1, and whose other integers are 0, comes back after $N$ steps. ` +
		`Third, that state does not come back after $N/q$ steps, for any prime $q$ that divides $N$. ` +
		`These checks use jump-ahead, which finds a later state without taking the steps in between.`)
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
		d.Text("A condition fails, so the period is not maximal. The algebra of the recurrence gives a number of steps after which the state must come back. "+
			"The period $P$ is the least divisor of that number after which it does. Checking the divisors by jump-ahead gives $P %s$.", equalsTeX(r.Period.Int))
	case reaches(r.Period, r.Longest):
		d.Text("Every condition holds, so the period is maximal. One cycle of $N$ steps passes through every state except all zeros.")
	default:
		d.Text("Every condition holds, so any other seeds would give the maximal period $N$. But these seeds are all zeros, so every later integer is 0 too.")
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
