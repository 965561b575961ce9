package generators

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// A Table is the steps of a generator, with their explanation.
type Table struct {
	X      []uint64
	R      []float64
	Cycle  theory.Cycle
	Worked report.Worked

	// One of these lets the table be worked again, unless R is not X/m.
	lcg    *lcgTable
	origin prng.Engine
}

// Steps works n steps of g, or with n = 0 as many as show its cycle.
func Steps(g prng.Generator, n int) (*Table, error) {
	g, copied, err := ownCopy(g)
	if err != nil {
		return nil, err
	}
	lcg, ok := g.(*prng.LCG)
	if !ok {
		return walkSteps(g, copied, n, byM)
	}
	p := lcg.Params()
	if first, _ := p.Reduced(); first.Seed != lcg.State() {
		p.Seed = lcg.State()
	}
	return LCG(p, n)
}

// DivideByMMinusOne works the table again with R = X/(m - 1).
func (t *Table) DivideByMMinusOne() (*Table, error) {
	switch {
	case t != nil && t.lcg != nil:
		again := *t.lcg
		again.by = byMMinusOne
		return again.table(), nil
	case t != nil && t.origin != nil:
		g, _ := prng.Clone(t.origin)
		return walkSteps(g, true, len(t.X), byMMinusOne)
	}
	return nil, errors.New("only a congruential generator, whose numbers are R = X/m, can divide by m - 1 instead")
}

func walkSteps(g prng.Generator, copied bool, n int, by divisor) (*Table, error) {
	w := &walk{rule: ruleOf(g, by), remarks: prng.Remarks(g), history: history{cycle: knownCycle(g), by: by}}
	w.m = w.rule.m
	w.left, w.finite = prng.Remaining(g)
	if copied {
		w.origin, _ = prng.Clone(g)
		w.findRepeat()
	}
	if n == 0 {
		n = w.usualLength()
	}
	if w.finite && n > w.left {
		return nil, fmt.Errorf("%w after %d numbers, so it cannot give %d", prng.ErrExhausted, w.left, n)
	}
	if err := checkSteps(n); err != nil {
		return nil, err
	}
	x, r, err := w.take(g, n)
	if err != nil {
		return nil, err
	}
	w.r = slices.Clone(r)
	t := &Table{X: x, R: r, Cycle: w.cycle, Worked: report.Lazy(w.written())}
	if w.m != nil {
		t.origin = w.origin
	}
	return t, nil
}

// A history is what a generator has given, and where it repeats. Steps are counted from 1.
type history struct {
	origin        prng.Engine // nil if the generator cannot be copied
	left          int         // how many numbers a finite generator had
	finite        bool
	cycle         theory.Cycle
	start, repeat int // the first step whose number is on the cycle, and that step a period later; or 0
	r             []float64
	m             *big.Int
	by            divisor
}

// A walk writes a generator's steps as it takes them.
type walk struct {
	history
	rule      stepRule
	remarks   []string
	table     report.Table
	firstStep string // set if the working is too wide for the table
}

// A writtenWalk is a walk that has ended. It needs its rule no more.
type writtenWalk struct {
	history
	text   report.Doc
	title  string
	offset int
}

// fromOrigin returns the first n numbers.
func (w *history) fromOrigin(n int) []float64 {
	g, _ := prng.Clone(w.origin)
	x, r := make([]uint64, n), make([]float64, n)
	for i := range r {
		x[i], r[i] = prng.Draw(g)
	}
	w.by.apply(x, r, w.m)
	return r
}

func (w *history) findRepeat() {
	period := ShortPeriod(w.cycle)
	if period == 0 {
		return
	}
	// The numbers can join their cycle before the whole state does.
	r := w.fromOrigin(w.cycle.Tail + period)
	for w.start = w.cycle.Tail + 1; w.start > 1 && r[w.start-2] == r[w.start-2+period]; {
		w.start--
	}
	w.repeat = w.start + period
}

func (w *history) usualLength() int {
	switch {
	case w.finite && w.left <= mostStepRows:
		return max(w.left, 1)
	case w.repeat > 0 && w.repeat <= mostStepRows:
		return w.repeat
	}
	return 10
}

// take draws n numbers, and writes the rows that will be shown as it goes.
func (w *walk) take(g prng.Generator, n int) (x []uint64, r []float64, err error) {
	x, r = make([]uint64, n), make([]float64, n)
	done := 0
	drawUpTo := func(end int) {
		for ; done < end && err == nil; done++ {
			x[done], r[done], err = checkedDraw(g, done+1)
			w.by.apply(x[done:done+1], r[done:done+1], w.m)
		}
	}
	rule, widest := w.rule, 0
	w.table.Header = slices.Concat([]string{"$i$", "Numbers put in"}, rule.header, []string{"$X_i$", "$R_i$"})
	w.table.Rows = report.Rows(n, mostStepRows, func(k int) []string {
		drawUpTo(k)
		row := []string{fmt.Sprint(k + 1 + rule.offset), rule.putIn()}
		widest = max(widest, len([]rune(row[1])))
		drawUpTo(k + 1)
		row = append(row, rule.working(x[k])...)
		return append(row, report.BoldIf(k+1 == w.repeat, fmt.Sprintf(rule.integer, x[k])), rule.ratio(r[k]))
	}, max(w.repeat-1, 0))
	const mostWidth = 46
	if first := w.table.Rows[0]; widest > mostWidth {
		w.firstStep = fmt.Sprintf("The first step: %s gives %d.", first[1], x[0])
	}
	if rule.title == ownGenerator { // it has no integers of its own
		w.dropColumn(len(w.table.Header) - 2)
	}
	if widest == 0 || widest > mostWidth {
		w.dropColumn(1)
	}
	return x, r, err
}

// checkedDraw is [prng.Draw] with an error in place of the panic at a number outside [0, 1).
func checkedDraw(g prng.Generator, step int) (x uint64, r float64, err error) {
	if _, ours := g.(prng.Engine); !ours {
		if r = g.Float64(); !(r >= 0 && r < 1) {
			return 0, 0, fmt.Errorf("number %d of the generator is %v, but its numbers must be in [0, 1)", step, r)
		}
		g = prng.Func(func() float64 { return r })
	}
	x, r = prng.Draw(g)
	return x, r, nil
}

func (w *walk) dropColumn(j int) {
	w.table.Header = slices.Delete(w.table.Header, j, j+1)
	for i, row := range w.table.Rows {
		if row != nil {
			w.table.Rows[i] = slices.Delete(row, j, j+1)
		}
	}
}

func (w *walk) written() *writtenWalk {
	d := &report.Doc{}
	d.Title("%s", w.rule.title)
	w.rule.introduce(d)
	d.Remarks(w.remarks)
	if w.firstStep != "" {
		d.Text("%s", w.firstStep)
	}
	d.Table(w.table)
	w.rule.conclude(d, w.cycle)
	d.Verdict("%s", w.verdict())
	return &writtenWalk{w.history, *d, w.rule.title, w.rule.offset}
}

func (w *writtenWalk) Explain(d *report.Doc) {
	d.Append(&w.text)
	d.Figure(CycleDescription, w.picture)
}

func (w *walk) verdict() string {
	period, at := w.cycle.Period.Int, func(step int) int { return step + w.rule.offset }
	switch {
	case w.finite && w.left == len(w.r):
		return fmt.Sprintf("The table has **run out** after %s numbers. It has no period, and does not start again.", report.Int(w.left))
	case w.finite:
		return fmt.Sprintf("The table has no period. It runs out after **%s** more.", report.Int(w.left-len(w.r)))
	case w.origin == nil:
		return "The period is **not known**, because the state of a generator from outside rnglab is hidden."
	case period == nil:
		return "The period is **not known**: no theorem here gives it, and a short search met no repeat. `rnglab period` searches further."
	case ShortPeriod(w.cycle) == 1:
		return fmt.Sprintf("The period is **1**: from $R_{%d} = %s$ on, every number is the same.", at(w.start), w.rule.ratio(w.fromOrigin(w.start)[w.start-1]))
	case w.repeat > 0:
		return fmt.Sprintf("The period is **%s**: from $R_{%d} = R_{%d}$ on, the numbers repeat in the same order.", report.Big(period), at(w.repeat), at(w.start))
	case len(period.String()) > report.MostExactDigits:
		return "The period is " + report.Compact(period, 0) + "."
	}
	return fmt.Sprintf("The period is **%s**, or %s.", report.Big(period), report.Compact(period, 0))
}

func (w *writtenWalk) picture() (*chart.Chart, error) {
	r, title, period := w.r, w.title, ShortPeriod(w.cycle)
	if w.origin != nil && !w.finite {
		r = w.fromOrigin(StepsToDraw(len(r), w.start, period))
	}
	if period > 0 {
		title += ": period " + report.Int(period)
	}
	return chart.Cycle(title, r, 1+w.offset, w.start+w.offset, period)
}
