package periods

import (
	"fmt"
	"math/big"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// explainOther gives the reasoning for a generator that is not simply an LCG or an MRG.
func (w periodWork) explainOther(d *report.Doc) {
	open := func(title string) {
		d.Title("%s", title)
		d.Remarks(prng.Remarks(w.start))
	}
	switch w.Method {
	case theory.Combined:
		open("Period of a combined generator")
		w.explainCombined(d)
	case theory.Truncated:
		open("Period of a generator that drops its low bits")
		d.Text("The numbers are the leading bits of this recurrence:")
		for _, r := range w.LCGs {
			explainLCGPeriod(d, r)
		}
		for _, r := range w.MRGs {
			explainMRGPeriod(d, r)
		}
		w.explainVisible(d)
	case theory.Bitwise:
		open("Period of a Fibonacci generator with XOR")
		d.Text("XOR adds without carrying, so each bit follows a recurrence of its own:")
		explainMRGPeriod(d, w.MRGs[0])
		d.Text("The numbers repeat when all their bits do.")
	case theory.Inversive:
		open("Period of an explicit inversive generator")
		d.Formula(`X_k = (ak + c)^{m-2} \bmod m`)
		d.Text("As $m$ is prime, different values of $ak + c$ have different inverses. So $X$ repeats when $ak + c$ does: " +
			"after $m$ steps, or at once if $m$ divides $a$.")
	case theory.Quadratic:
		open("Period of a quadratic generator")
		d.Formula(`X_i = (aX_{i-1}^2 + bX_{i-1} + c) \bmod m`)
		d.Text("By a theorem of Knuth's, the period is $m$ exactly when all of these hold, and here they do:")
		d.List("$c$ is prime to $m$.", "Every odd prime in $m$ divides both $a$ and $b - 1$.",
			`If 2 divides $m$, it divides $a - b + 1$. If 4 divides $m$, it divides $a - b + 1$, and $a$ is even.`,
			"If 9 divides $m$, it does not divide $a - 3c$.")
	case theory.Published:
		open("Period of the Mersenne Twister")
		d.Text("Its state has 19,937 bits. Matsumoto and Nishimura proved in 1998 that all states but the zeros lie on one cycle. " +
			"Their result is quoted here, and not computed.")
	default:
		open("Period found by stepping")
		d.Text("Brent's method marks a state and steps on until it comes back, moving the mark up after 1, 2, 4 and so on steps. " +
			"Then two copies, a cycle apart, step from the seed until they meet, which measures the tail.")
	}
}

func (w periodWork) explainCombined(d *report.Doc) {
	var periods []string
	for j, r := range w.LCGs {
		d.Heading("Component %d", j+1)
		explainLCGPeriod(d, r)
		periods = append(periods, r.Period.String())
	}
	for j, r := range w.MRGs {
		d.Heading("Component %d", j+1)
		explainMRGPeriod(d, r)
		periods = append(periods, fmt.Sprintf("P_{%d}", j+1))
	}
	d.Heading("Together")
	d.Text("The state is back when every component's is, at the least common multiple of their periods:")
	d.Formula(`\begin{aligned} P &= \operatorname{lcm}(%s) \\ &%s \end{aligned}`, strings.Join(periods, ", "), equalsTeX(w.statePeriod()))
	w.explainCombinedBound(d)
	w.explainVisible(d)
}

// explainCombinedBound compares with the textbook's formula, where that applies.
func (w periodWork) explainCombinedBound(d *report.Doc) {
	if len(w.LCGs) == 0 {
		return
	}
	bound := big.NewInt(1)
	for _, r := range w.LCGs {
		if r.Theorem != theory.MultiplicativePrime {
			return
		}
		bound.Mul(bound, r.Longest.Int)
	}
	k := len(w.LCGs)
	bound.Rsh(bound, uint(k-1))
	outcome := "This generator reaches it."
	if times := new(big.Int).Quo(bound, w.statePeriod()); bound.Cmp(w.statePeriod()) != 0 {
		outcome = fmt.Sprintf("This generator falls short of it by a factor of %s.", roughText(times))
	}
	d.Text(`Every $m_j - 1$ is even, so the most that %d such components can give is $(m_1 - 1) \cdots (m_k - 1)/2^{k-1} %s$. %s`,
		k, equalsTeX(bound), outcome)
}

// statePeriod returns the period of the linear generators inside, taken together.
func (w periodWork) statePeriod() *big.Int {
	all := big.NewInt(1)
	join := func(period theory.Integer) {
		all.Quo(all, new(big.Int).GCD(nil, nil, all, period.Int)).Mul(all, period.Int)
	}
	for _, r := range w.LCGs {
		join(r.Period)
	}
	for _, r := range w.MRGs {
		join(r.Period)
	}
	return all
}

// explainVisible goes from the period of the state to that of the numbers.
func (w periodWork) explainVisible(d *report.Doc) {
	if w.statePeriod().Cmp(w.Period.Int) == 0 {
		d.Text("The numbers repeat no sooner than the state, as jumping by the divisors of its period confirms.")
	} else {
		d.Text("The numbers repeat sooner than the state, as comparing a whole cycle of them shows.")
	}
}
