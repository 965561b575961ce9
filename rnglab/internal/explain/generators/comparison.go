package generators

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

const mostLCGCases = 12

// LCGs sets the cycles of several LCGs side by side.
type LCGs []lcgRun

// NewLCGs checks the cases.
func NewLCGs(cases []prng.LCGParams) (LCGs, error) {
	if len(cases) < 1 || len(cases) > mostLCGCases {
		return nil, fmt.Errorf("there are %d cases to compare, but there must be from 1 to %d", len(cases), mostLCGCases)
	}
	runs := make(LCGs, len(cases))
	for i, p := range cases {
		var err error
		if runs[i], err = newLCGRun(p); err != nil {
			return nil, fmt.Errorf("case %d: %w", i+1, err)
		}
	}
	return runs, nil
}

// Case returns the cycle of case i, and its integers from X1 on.
func (runs LCGs) Case(i int) (theory.Cycle, []uint64) { return runs[i].cycle, runs[i].column()[1:] }

func (run lcgRun) column() []uint64 {
	x, _ := run.first(run.stepsToRepeat(mostStepRows, 10))
	return x
}

// labels names each run by the parameters in which the runs differ, in plain
// text, and lists those that they share.
func (runs LCGs) labels() (labels []string, shared string) {
	own := make([][]string, len(runs))
	var common []string
	for k, name := range []string{"a", "c", "m", "seed"} {
		values := make([]string, len(runs))
		for i, run := range runs {
			values[i] = name + " = " + []*big.Int{bigOf(run.given.A), bigOf(run.given.C), run.m, bigOf(run.given.Seed)}[k].String()
		}
		differ := slices.ContainsFunc(values, func(v string) bool { return v != values[0] })
		if !differ && (name != "seed" || own[0] != nil) {
			common = append(common, values[0])
			continue
		}
		for i, value := range values {
			own[i] = append(own[i], value)
		}
	}
	for _, values := range own {
		labels = append(labels, strings.Join(values, ", "))
	}
	return labels, strings.Join(common, ", ")
}

// introduce states the rule and what the runs share, and returns their labels.
func (runs LCGs) introduce(d *report.Doc) []string {
	labels, shared := runs.labels()
	if shared != "" {
		shared = " with " + shared
	}
	d.Text(`Each case follows $X_i = (aX_{i-1} + c) \bmod m$%s.`, shared)
	var remarks []string
	for _, run := range runs {
		for _, remark := range run.remarks {
			if !slices.Contains(remarks, remark) {
				remarks = append(remarks, remark)
			}
		}
	}
	d.Remarks(remarks)
	return labels
}

// Explain writes the solution.
func (runs LCGs) Explain(d *report.Doc) {
	d.Title("Cycles side by side")
	labels := runs.introduce(d)
	d.Table(runs.table(labels))
	d.Verdict("%s", runs.verdict(labels))
	d.Figure("Each case's numbers in order, with its cycle shaded", func() (*chart.Chart, error) {
		n := 0
		for _, run := range runs {
			n = max(n, StepsToDraw(0, run.cycle.Tail, ShortPeriod(run.cycle)))
		}
		panels := make([]*chart.Chart, len(runs))
		for i, run := range runs {
			var err error
			if panels[i], err = run.picture(strings.ReplaceAll(labels[i], " = ", "="), min(n, 60)); err != nil {
				return nil, err
			}
		}
		return chart.Grid("", min(len(panels), 2), panels...)
	})
}

func (runs LCGs) table(labels []string) report.Table {
	t := report.Table{
		Caption: "The integers $X_i$. The first value to come back is in bold.",
		Header:  append([]string{"$i$"}, labels...),
		Footer:  []string{"Period"},
	}
	for j, run := range runs {
		repeat := run.stepsToRepeat(mostStepRows, -1)
		for i, x := range run.column() {
			if i == len(t.Rows) {
				t.Rows = append(t.Rows, append([]string{fmt.Sprint(i)}, make([]string, len(runs))...))
			}
			t.Rows[i][j+1] = report.BoldIf(i == repeat, fmt.Sprint(x))
		}
		t.Footer = append(t.Footer, report.Big(run.cycle.Period.Int))
	}
	return t
}

func (runs LCGs) verdict(labels []string) string {
	var periods, reached, tails []string
	for i, run := range runs {
		periods = append(periods, report.Bold(report.Big(run.cycle.Period.Int)))
		if longest, _ := run.maximum(); longest != nil && longest.Cmp(run.cycle.Period.Int) == 0 {
			reached = append(reached, "("+labels[i]+")")
		}
		if run.cycle.Tail > 0 {
			tails = append(tails, fmt.Sprintf(" Case (%s) has a tail of %d before its cycle.", labels[i], run.cycle.Tail))
		}
	}
	text := "Periods, in order: " + strings.Join(periods, "; ") + "." + strings.Join(tails, "")
	longest, formula := runs[0].maximum()
	alike := longest != nil && !slices.ContainsFunc(runs, func(run lcgRun) bool {
		_, other := run.maximum()
		return other != formula || run.m.Cmp(runs[0].m) != 0
	})
	switch {
	case alike && reached == nil:
		return text + fmt.Sprintf(" None reaches the maximum, $%s = %s$.", formula, report.TeX(report.Big(longest)))
	case alike:
		return text + fmt.Sprintf(" The maximum, $%s = %s$, is reached by %s.", formula, report.TeX(report.Big(longest)), strings.Join(reached, " and "))
	case reached != nil:
		return text + " The maximum for its modulus is reached by " + strings.Join(reached, " and ") + "."
	}
	return text
}
