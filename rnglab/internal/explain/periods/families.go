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
		if g, ok := w.start.(*prng.Tausworthe); ok {
			open("Period of a Tausworthe generator")
			d.Text("XOR is addition modulo 2, so the bits follow this recurrence, in which each $X_i$ is one bit:")
			explainMRGPeriod(d, w.MRGs[0])
			d.Text("That is the period of the bits. Each number takes %d bits, so the numbers repeat when a whole number of cycles has been used up by whole groups of bits.", g.Params().Bits)
			return
		}
		open("Period of a Fibonacci generator with XOR")
		d.Text("XOR adds the binary digits of two numbers modulo 2, with no carry from one digit to the next. So each binary digit follows a recurrence of its own:")
		explainMRGPeriod(d, w.MRGs[0])
		d.Text("The numbers repeat when all their binary digits do.")
	case theory.Inversive:
		open("Period of an explicit inversive generator")
		d.Formula(`X_k = (ak + c)^{m-2} \bmod m`)
		d.Text("The integer $X_k$ is the inverse of $ak + c$: their product leaves the remainder 1. Because $m$ is prime, different remainders of $ak + c$ have different inverses. " +
			"So $X_k$ repeats exactly when that remainder does. This takes $m$ steps, or a single step if $m$ divides $a$.")
	case theory.Quadratic:
		open("Period of a quadratic generator")
		d.Formula(`X_i = (aX_{i-1}^2 + bX_{i-1} + c) \bmod m`)
		d.Text("By a theorem of Knuth's, the period is $m$ exactly when all of these hold, and here they do:")
		d.List("$c$ and $m$ are relatively prime.", "Every odd prime that divides $m$ also divides both $a$ and $b - 1$.",
			`If 2 divides $m$, it divides $a - b + 1$. If 4 divides $m$, it divides $a - b + 1$, and $a$ is even.`,
			"If 9 divides $m$, it does not divide $a - 3c$.")
	case theory.Published:
		w.explainPublished(d)
	default:
		open("Period found by stepping")
		d.Text("No theorem gives the period of this generator, so it was run until it repeated. The **state** of a generator is the integers that it remembers.")
		d.Text("Brent's method saves one state, and compares each later state with it. It saves a new state after 1 step, then after 2 more, then after 4 more, and so on. " +
			"When the saved state comes back, the number of steps since it was saved is the period.")
		d.Text("To find where the cycle begins, two copies of the generator are run from the seed, with one of them a whole period ahead. The cycle begins where they first agree.")
	}
}

func (w periodWork) explainPublished(d *report.Doc) {
	name := ""
	if g, ok := w.start.(*prng.Language); ok {
		name = g.Name()
	}
	switch name {
	case "java":
		d.Title("Period of Java's generator")
		d.Text("Java uses an LCG with $m = 2^{48}$, which has the full period by the Hull-Dobell theorem. Each number takes two of its steps, so the numbers have the period $2^{47}$.")
	case "numpy":
		d.Title("Period of NumPy's generator")
		d.Text("NumPy's generator, PCG64, scrambles the integers of an LCG with $m = 2^{128}$. That LCG has the full period by the Hull-Dobell theorem.")
	default:
		d.Title("Period of the Mersenne Twister")
		d.Text("The Mersenne Twister remembers 19,937 bits, which are called its state. Matsumoto and Nishimura proved in 1998 that one cycle passes through every state except all zeros. " +
			"Their result is quoted here, and not computed.")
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
	d.Text("The combined generator is back at its start when all its components are back at once. That takes the least common multiple (lcm) of their periods:")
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
	d.Text(`Component $j$ has a prime modulus $m_j$, so its period is at most $m_j - 1$. These numbers are all even, so they share the factor 2. The most that $k = %d$ such components can give is therefore $(m_1 - 1) \cdots (m_k - 1)/2^{k-1} %s$. %s`,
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
		d.Text("The numbers could repeat sooner than the integers inside the generator do. Each divisor of the period was checked by jump-ahead, and they do not.")
	} else {
		d.Text("Here the numbers repeat sooner than the integers inside the generator do. A whole cycle of them was compared to make sure.")
	}
}
