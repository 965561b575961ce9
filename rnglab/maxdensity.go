package rnglab

import (
	"math/big"
	"slices"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/modular"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
)

// MaxDensitySolution tells how closely each of several LCGs covers [0,1].
type MaxDensitySolution struct {
	Cases []Coverage `json:"cases"`
	worked
}

// Coverage is the widest part of [0,1] that a set of numbers leaves empty.
type Coverage struct {
	Distinct int     `json:"distinct"` // how many different numbers there are
	Gap      float64 `json:"gap"`
	From     float64 `json:"from"` // the ends of the first gap that is so wide
	To       float64 `json:"to"`
}

// MaxDensity finds the largest gap on [0,1] that the first n numbers of each of
// 1 to 12 LCGs leave. With n = 0 it takes one whole cycle, or the first
// 1,000,000 numbers of a longer one.
func MaxDensity(n int, cases ...prng.LCGParams) (*MaxDensitySolution, error) {
	if err := checkSteps(n); n != 0 && err != nil {
		return nil, err
	}
	runs, err := newLCGRuns(cases)
	if err != nil {
		return nil, err
	}
	covers, rugs := make([]Coverage, len(runs)), make([]chart.Rug, len(runs))
	for i, run := range runs {
		covers[i], rugs[i] = run.coverage(n)
	}
	s := &MaxDensitySolution{Cases: slices.Clone(covers)}
	s.worked = report.Lazy(func(d *report.Doc) { runs.explainDensity(d, n, covers, rugs) })
	return s, nil
}

func (run lcgRun) coverage(n int) (Coverage, chart.Rug) {
	from := 1
	if n == 0 {
		from, n = run.cycle.Tail+1, run.stepsToRepeat(run.cycle.Tail+mostSteps, run.cycle.Tail+mostSteps)
	}
	x, r := run.first(n)
	x = x[from:]
	slices.Sort(x)
	x = slices.Compact(x)
	// Compare the gaps as integers, so that equal ones tie exactly.
	m := run.reduced.M
	start, width := uint64(0), x[0]
	for i, low := range x {
		high := m
		if i+1 < len(x) {
			high = x[i+1]
		}
		if high-low > width {
			start, width = low, high-low
		}
	}
	c := Coverage{Distinct: len(x), Gap: 1, From: modular.Ratio(start, m), To: 1}
	if width != m {
		c.Gap = modular.Ratio(width, m)
	}
	if start+width != m {
		c.To = modular.Ratio(start+width, m)
	}
	return c, chart.Rug{Values: r[from:], GapFrom: c.From, GapTo: c.To}
}

func (runs lcgRuns) explainDensity(d *report.Doc, n int, covers []Coverage, rugs []chart.Rug) {
	d.Title("Maximum density")
	labels := runs.introduce(d)
	taken := "one whole cycle"
	if n > 0 {
		taken = "the first " + report.Int(n)
	}
	d.Text("Take %s of the numbers $R_i = X_i/m$, sort them, and measure the gaps between neighbours and out to 0 and 1. "+
		"With $k$ different numbers the largest gap cannot be less than $1/(k+1)$.", taken)
	t := report.Table{Header: []string{"Case", "Period", "Different numbers", "Largest gap", "From", "To"}}
	best := 0
	for i, c := range covers {
		t.Rows = append(t.Rows, []string{
			labels[i], bigText(runs[i].cycle.Period.Int), report.Int(c.Distinct), report.Num(c.Gap, 6), report.Num(c.From, 6), report.Num(c.To, 6),
		})
		if c.Gap < covers[best].Gap {
			best = i
		}
	}
	d.Table(t)
	if n == 0 && slices.ContainsFunc(runs, func(run lcgRun) bool { return run.cycle.Period.Cmp(big.NewInt(mostSteps)) > 0 }) {
		d.Caution("Only the first %s numbers of a longer cycle were taken. The whole cycle may leave smaller gaps.", report.Int(mostSteps))
	}
	d.Verdict("The closest cover is by (%s), which leaves no gap wider than **%s**.", labels[best], report.Num(covers[best].Gap, 6))
	d.Figure("Each case's numbers as strokes on the unit interval, with the largest gap marked", func() (*chart.Chart, error) {
		named := slices.Clone(rugs)
		for i := range named {
			named[i].Name = strings.ReplaceAll(labels[i], " = ", "=")
		}
		return chart.Rugs("Where the numbers fall", named...)
	})
}
