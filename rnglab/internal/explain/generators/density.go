package generators

import (
	"math/big"
	"slices"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/modular"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
)

// Coverage has the fields of rnglab.Coverage.
type Coverage struct {
	Distinct      int
	Gap, From, To float64
}

// Density tells how closely the first n numbers of several LCGs cover [0, 1].
type Density struct {
	Covers []Coverage
	runs   LCGs
	n      int
	rugs   []chart.Rug
}

// NewDensity measures the gaps, over one cycle if n is 0.
func NewDensity(n int, cases []prng.LCGParams) (*Density, error) {
	if err := checkSteps(n); n != 0 && err != nil {
		return nil, err
	}
	runs, err := NewLCGs(cases)
	if err != nil {
		return nil, err
	}
	covers, rugs := make([]Coverage, len(runs)), make([]chart.Rug, len(runs))
	for i, run := range runs {
		covers[i], rugs[i] = run.coverage(n)
	}
	return &Density{covers, runs, n, rugs}, nil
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

// Explain writes the solution.
func (s *Density) Explain(d *report.Doc) {
	runs, n, covers, rugs := s.runs, s.n, s.Covers, s.rugs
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
			labels[i], report.Big(runs[i].cycle.Period.Int), report.Int(c.Distinct), report.Num(c.Gap, 6), report.Num(c.From, 6), report.Num(c.To, 6),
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
