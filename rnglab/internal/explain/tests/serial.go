package tests

import (
	"fmt"
	"slices"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

type serial struct {
	stattest.SerialResult
}

// Serial explains a serial test.
func Serial(r *stattest.SerialResult) report.Worked {
	return report.Lazy(&serial{SerialResult: *r})
}

func (s *serial) tuples() string {
	switch s.Dimension {
	case 2:
		return "pairs"
	case 3:
		return "triples"
	}
	return fmt.Sprintf("%d-tuples", s.Dimension)
}

func (s *serial) Explain(d *report.Doc) {
	const mostAcross, mostDrawn = 10, 100
	d.Title("Serial test on %s", s.tuples())
	independentUniform.state(d, s.Result)

	d.Heading("Statistic")
	cells, unused := report.TeXInt(len(s.Observed)), ""
	if left := s.N - s.Tuples*s.Dimension; left > 0 {
		unused = fmt.Sprintf(", leaving %d over", left)
	}
	d.Text("Take the values in %s that do not overlap: there are $T = %s$%s. Cut each axis into $k = %s$ equal classes $[a, b)$, numbered from 1, "+
		"which makes $k^%d = %s$ cells. Under $H_0$ every cell expects $E_i = %s/%s = %s$.",
		s.tuples(), report.TeXInt(s.Tuples), unused, report.TeXInt(s.Classes), s.Dimension, cells, report.TeXInt(s.Tuples), cells, report.TeXSix(s.Expected[0]))
	if s.Dimension == 2 && s.Classes <= mostAcross {
		d.Table(s.grid())
	}
	explainCounts(d, s.Counts, s.Statistic, []string{"Cell"}, func(i int) []string { return []string{s.cell(i)} })
	if s.Dimension == 2 && s.Classes <= mostDrawn {
		d.Figure("The cells of the unit square, shaded by how far each count is from the one expected.", func() (*chart.Chart, error) {
			return chart.Cells("Pairs in each cell", "first of the pair", "second of the pair", s.Observed, s.Classes, s.Expected[0])
		})
	} else {
		DrawCounts(d, s.Counts, "cell, in the order of the table", nil)
	}
	independentUniform.decideChiSquare(d, s.Result, s.DF)
}

// cell names cell i by its class on each axis.
func (s *serial) cell(i int) string {
	classes := make([]string, s.Dimension)
	for axis := range slices.Backward(classes) {
		classes[axis], i = report.Int(i%s.Classes+1), i/s.Classes
	}
	return "(" + strings.Join(classes, ", ") + ")"
}

func (s *serial) grid() report.Table {
	t := report.Table{Caption: "The counts, by the class of the first value (down) and of the second (across):", Header: []string{"Class"}}
	for i := range s.Classes {
		t.Header = append(t.Header, report.Int(i+1))
		row := []string{report.Bold(report.Int(i + 1))}
		for _, count := range s.Observed[i*s.Classes : (i+1)*s.Classes] {
			row = append(row, report.Int(count))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}
