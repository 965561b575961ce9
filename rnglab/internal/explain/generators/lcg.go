package generators

import (
	"fmt"
	"math/big"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/modular"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// An lcgTable is the worked table of an LCG.
type lcgTable struct {
	lcgRun
	n int
}

// LCG works n steps of an LCG, or with n = 0 as many as show its cycle.
func LCG(p prng.LCGParams, n int) (*Table, error) {
	run, err := newLCGRun(p)
	if err != nil {
		return nil, err
	}
	if n == 0 {
		n = run.stepsToRepeat(mostStepRows, 10)
	}
	if err := checkSteps(n); err != nil {
		return nil, err
	}
	return lcgTable{run, n}.table(), nil
}

func (t lcgTable) table() *Table {
	x, r := t.first(t.n)
	return &Table{X: x[1:], R: r[1:], Cycle: t.cycle, Worked: report.Lazy(t), lcg: &t}
}

// An lcgRun is an LCG with what theory knows of it. Solutions run it again
// when they are shown, so that a caller may change their slices.
type lcgRun struct {
	given, reduced prng.LCGParams
	m              *big.Int
	cycle          theory.Cycle
	remarks        []string
	atSeed         prng.LCG
	by             divisor
}

func newLCGRun(p prng.LCGParams) (lcgRun, error) {
	g, err := prng.NewLCG(p)
	if err != nil {
		return lcgRun{}, err
	}
	run := lcgRun{given: p, m: p.Modulus(), remarks: prng.Remarks(g), atSeed: *g}
	if run.reduced, err = p.Reduced(); err != nil {
		return lcgRun{}, err
	}
	run.cycle, err = theory.Period(p)
	return run, err
}

// first returns X0 to Xn and R0 to Rn.
func (run lcgRun) first(n int) (x []uint64, r []float64) {
	g := run.atSeed
	x, r = make([]uint64, n+1), make([]float64, n+1)
	x[0], r[0] = run.reduced.Seed, modular.Ratio(run.reduced.Seed, run.reduced.M)
	for i := 1; i <= n; i++ {
		x[i], r[i] = prng.Draw(&g)
	}
	run.by.apply(x, r, run.m)
	return x, r
}

// stepsToRepeat returns the first i at which X(i) has been seen before, or
// otherwise if that is past the limit.
func (run lcgRun) stepsToRepeat(limit, otherwise int) int {
	if period := ShortPeriod(run.cycle); period > 0 && run.cycle.Tail+period <= limit {
		return run.cycle.Tail + period
	}
	return otherwise
}

func (t lcgTable) Explain(d *report.Doc) {
	run, n := t.lcgRun, t.n
	x, r := run.first(n)
	d.Title("Linear congruential generator")
	run.explainRule(d)
	if !run.narrow() {
		d.Text("The first step:")
		d.Formula(`\begin{aligned} X_1 &= (%s) \bmod m \\ &= %v \bmod m \\ &= %d \end{aligned}`,
			run.substituted(run.given.Seed, `\times`), run.unreduced(run.given.Seed), x[1])
	}
	d.Table(run.rows(x, r))
	d.Verdict("%s", run.verdict())
	run.explainMaximum(d)
	d.Figure(CycleDescription, func() (*chart.Chart, error) { return run.picture("Period "+report.Big(run.cycle.Period.Int), n) })
}

func (run lcgRun) explainRule(d *report.Doc) {
	p := run.given
	kind, rule := "a mixed", `(aX_{i-1} + c) \bmod m`
	if p.C == 0 {
		kind, rule = "a multiplicative", `aX_{i-1} \bmod m`
	}
	d.Text("This is %s generator with multiplier $a = %d$, increment $c = %d$, modulus $m = %v$ and seed $X_0 = %d$.", kind, p.A, p.C, run.m, p.Seed)
	run.by.explain(d, rule)
	d.Remarks(run.remarks)
}

// narrow reports whether a whole step, with its numbers put in, fits in a row.
func (run lcgRun) narrow() bool {
	return len(run.substituted(max(run.given.Seed, run.reduced.M-1), "x"))+2*len(run.m.String()) <= 34
}

// substituted writes ax + c with the numbers as they were given.
func (run lcgRun) substituted(x uint64, times string) string {
	text := fmt.Sprintf("%d %s %d", run.given.A, times, x)
	if run.given.C != 0 {
		text += fmt.Sprint(" + ", run.given.C)
	}
	return text
}

func (run lcgRun) unreduced(x uint64) *big.Int {
	n := new(big.Int).Mul(bigOf(run.given.A), bigOf(x))
	return n.Add(n, bigOf(run.given.C))
}

func (run lcgRun) rows(x []uint64, r []float64) report.Table {
	before := "$aX_{i-1} + c$"
	if run.given.C == 0 {
		before = "$aX_{i-1}$"
	}
	repeat := run.stepsToRepeat(len(x)-1, -1)
	row := func(k int) []string {
		i, previous := k+1, x[k]
		if k == 0 {
			previous = run.given.Seed
		}
		cells := []string{fmt.Sprint(i), run.unreduced(previous).String(), report.BoldIf(i == repeat, fmt.Sprint(x[i])), ratioText(r[i], run.by.of(run.m))}
		if run.narrow() {
			cells[1] += fmt.Sprint(" mod ", run.m)
			cells = slices.Insert(cells, 1, fmt.Sprintf("(%s) mod %v", run.substituted(previous, "×"), run.m))
		}
		return cells
	}
	header := []string{"$i$", before, "$X_i$", "$R_i$"}
	if run.narrow() {
		header = []string{"$i$", "Numbers put in", "Worked out", "$X_i$", "$R_i$"}
	}
	return report.Table{Header: header, Rows: report.Rows(len(x)-1, mostStepRows, row, max(repeat-1, 0))}
}

func (run lcgRun) verdict() string {
	tail, period := run.cycle.Tail, run.cycle.Period.Int
	x, _ := run.first(tail)
	again := ""
	if i := run.stepsToRepeat(mostSteps, 0); i > 0 {
		again = fmt.Sprintf("X_{%d} = ", i)
	}
	text := fmt.Sprintf("The period is **%s**: $%sX_{%d} = %d$", report.Big(period), again, tail, x[tail])
	if ShortPeriod(run.cycle) == 1 {
		text += ", and every later integer is the same."
	} else {
		text += " is the first value to come back, and from there the sequence repeats."
	}
	if tail > 0 {
		text += fmt.Sprintf(" The values before $X_{%d}$ never come back. They are called the tail, and here the tail is **%[1]d**.", tail)
	}
	return text
}

// maximum returns the longest period that the modulus allows, where a course's
// theorems give it, and its formula.
func (run lcgRun) maximum() (period *big.Int, formula string) {
	switch m := run.reduced.M; {
	case run.reduced.C != 0:
		return run.m, "m"
	case modular.IsPrime(m):
		return bigOf(m - 1), "m - 1"
	case modular.IsPowerOfTwo(m) && m != 4:
		return new(big.Int).Rsh(run.m, 2), "m/4"
	}
	return nil, ""
}

func (run lcgRun) explainMaximum(d *report.Doc) {
	longest, formula := run.maximum()
	switch {
	case longest == nil:
	case run.cycle.Period.Cmp(run.m) == 0:
		d.Text("This is the full period, $m$: every integer from 0 to $m - 1$ appears once in a cycle.")
	case run.cycle.Period.Cmp(longest) == 0:
		d.Text("This is $%s$, the longest period that a multiplicative generator can have with this modulus.", formula)
	case run.reduced.C != 0:
		d.Text("This is shorter than the full period, $m = %s$.", report.TeX(report.Big(longest)))
	default:
		d.Text("A multiplicative generator can reach $%s = %s$ with this modulus.", formula, report.TeX(report.Big(longest)))
	}
}

func (run lcgRun) picture(title string, n int) (*chart.Chart, error) {
	period := ShortPeriod(run.cycle)
	_, r := run.first(StepsToDraw(n, run.cycle.Tail, period))
	return chart.Cycle(title, r, 0, run.cycle.Tail, period)
}
