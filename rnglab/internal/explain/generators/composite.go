package generators

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/modular"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// The rules of the generators that are made of others.

func (rule *stepRule) combined(g *prng.Combined) {
	var parts components
	for j, p := range g.Components() {
		p.Seed = g.State()[j]
		run, _ := newLCGRun(p) // NewCombined has checked it
		parts = append(parts, run)
		rule.header = append(rule.header, fmt.Sprintf("$X_{i,%d}$", j+1))
	}
	rule.title, rule.introduce, rule.conclude = "Combined linear congruential generator", parts.introduce, parts.conclude
	rule.ratio = func(r float64) string { return ratioText(r, parts[0].m) }
	rule.header = append(rule.header, "Signed sum")
	rule.working = func(uint64) (cells []string) {
		for _, x := range g.State() {
			cells = append(cells, fmt.Sprint(x))
		}
		return append(cells, signedSum(g.State()).String())
	}
}

// signedSum returns x1 - x2 + x3 and so on.
func signedSum(xs []uint64) *big.Int {
	sum := new(big.Int)
	for _, x := range slices.Backward(xs) {
		sum.Sub(bigOf(x), sum)
	}
	return sum
}

// components are the LCGs inside a combined generator.
type components []lcgRun

func (parts components) introduce(d *report.Doc) {
	t := report.Table{Header: []string{"$j$", "$a_j$", "$c_j$", "$m_j$", "Seed $X_{0,j}$", "Period"}}
	var lines []string
	var firsts []uint64
	for j, run := range parts {
		p := run.given
		t.Rows = append(t.Rows, []string{fmt.Sprint(j + 1), fmt.Sprint(p.A), fmt.Sprint(p.C), run.m.String(), fmt.Sprint(p.Seed), report.Big(run.cycle.Period.Int)})
		x, _ := run.first(1)
		firsts = append(firsts, x[1])
		lines = append(lines, fmt.Sprintf(`X_{1,%d} &= (%s) \bmod %v = %d`, j+1, run.substituted(p.Seed, `\times`), run.m, x[1]))
	}
	d.Text(`The generator is made of $k = %d$ LCGs, which are called its components. Component $j$ takes its own steps, $X_{i,j} = (a_jX_{i-1,j} + c_j) \bmod m_j$.`, len(parts))
	d.Table(t)
	d.Text("Their integers are then added with alternating signs:")
	d.Formula(`X_i = \left(\sum_{j=1}^{k} (-1)^{j-1} X_{i,j}\right) \bmod (m_1 - 1), \qquad ` +
		`R_i = \begin{cases} X_i/m_1 & X_i > 0 \\ (m_1 - 1)/m_1 & X_i = 0 \end{cases}`)
	sum, size := signedSum(firsts), parts[0].reduced.M-1
	d.Text("The first step:")
	d.Formula(`\begin{aligned} %s \\ X_1 &= %v \bmod %d = %d \end{aligned}`, strings.Join(lines, ` \\ `), sum, size, modular.ReduceBig(sum, size))
	if slices.ContainsFunc(parts, func(run lcgRun) bool { return run.m.Cmp(parts[0].m) > 0 }) {
		d.Caution("The first modulus is not the largest. The usual order puts the largest first.")
	}
}

// conclude sets the period beside the textbook's bound, where that applies.
func (parts components) conclude(d *report.Doc, c theory.Cycle) {
	d.Text("The combined generator is back at its start when all its components are back at once. That takes the least common multiple of their periods.")
	bound := bigOf(1)
	for _, run := range parts {
		if m := run.reduced.M; run.reduced.C != 0 || m == 2 || !modular.IsPrime(m) {
			return
		}
		bound.Mul(bound, bigOf(run.reduced.M-1))
	}
	bound.Rsh(bound, uint(len(parts)-1))
	d.Text("Each modulus $m_j$ is an odd prime, so component $j$ has a period of at most $m_j - 1$. These numbers all share the factor 2, so the combined period is at most")
	d.Formula(`\frac{(m_1 - 1) \cdots (m_k - 1)}{2^{k-1}} = %s`, report.TeX(report.Big(bound)))
	switch {
	case c.Period.Int == nil:
	case c.Period.Cmp(bound) == 0:
		d.Text("This generator reaches that bound.")
	default:
		d.Text("This generator falls short of that bound. Either a component has a period below $m_j - 1$, or the periods share a factor other than 2.")
	}
}

func (rule *stepRule) mrg32k3a(g *prng.MRG32k3a) {
	parts := g.Components()
	x, y := parts[0], parts[1]
	rule.title = "MRG32k3a"
	rule.introduce = func(d *report.Doc) {
		d.Text("Two recurrences run side by side, and each uses its latest three integers. Their moduli are $m_1 = %d$ and $m_2 = %d$. Their seeds are %v and %v, oldest first.", x.M, y.M, x.Seeds, y.Seeds)
		d.Formula(`\begin{aligned} x_i &= (%dx_{i-2} - %dx_{i-3}) \bmod m_1 \\ y_i &= (%dy_{i-1} - %dy_{i-3}) \bmod m_2 \end{aligned}`,
			x.A[1], x.M-x.A[2], y.A[0], y.M-y.A[2])
		d.Text(`Then $X_i = (x_i - y_i) \bmod m_1$, with $m_1$ in place of 0, and $R_i = X_i/(m_1 + 1)$.`)
	}
	rule.ratio = func(r float64) string { return belowOneText(r, 10) }
	rule.header = []string{"$x_i$", "$y_i$"}
	rule.working = func(uint64) []string { return []string{fmt.Sprint(g.State()[2]), fmt.Sprint(g.State()[5])} }
}

func (rule *stepRule) shuffle(g *prng.Shuffle) {
	size, picker := len(g.Table()), "the number given out before (Bays and Durham); the first time, one more from the source"
	if g.HasChooser() {
		picker = "the next number of a second generator (MacLaren and Marsaglia)"
	}
	rule.inWords("Shuffling", fmt.Sprintf("A table of %d slots is filled from the source. Each step picks a slot, gives out its number and refills it. "+
		"The slot is picked by %s. Each slot has an equal share of that number's range.", size, picker))
	rule.ratio = func(r float64) string { return belowOneText(r, 4) }
	const mostShown = 6
	var waiting []float64
	rule.header = []string{"Picked by", "Slot"}
	if size <= mostShown {
		rule.header = append(rule.header, "Table before the step")
		rule.putIn = func() string { waiting = g.Table(); return "" }
	}
	rule.working = func(uint64) []string {
		slot, by := g.Pick()
		cells, slots := []string{rule.ratio(by), fmt.Sprint(slot + 1)}, make([]string, len(waiting))
		if len(waiting) == 0 {
			return cells
		}
		for j, r := range waiting {
			slots[j] = report.BoldIf(j == slot, rule.ratio(r))
		}
		return append(cells, strings.Join(slots, ", "))
	}
}

func (rule *stepRule) mix(g *prng.Mix) {
	text := `$A_i$ and $B_i$ are the leading 32 bits of the two generators' numbers, $\lfloor 2^{32}R \rfloor$, and $m = 2^{32}$.`
	if g.Op() == prng.XOR {
		text += " XOR sets each bit in which they differ. The integers are in hexadecimal, four bits to a digit."
		rule.integer = "`%08x`"
	}
	rule.modulo("Bit mixing", bigOf(1<<32), text, "(A_i "+opSigns[g.Op()].tex+" B_i)")
	rule.header = []string{"$A_i$", "$B_i$"}
	rule.working = func(uint64) []string {
		a, b := g.Operands()
		return []string{fmt.Sprintf(rule.integer, a), fmt.Sprintf(rule.integer, b)}
	}
}
