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

// explainCells says how the tuples are made and where they are counted.
func (s *serial) explainCells(d *report.Doc) {
	tuple := func(first int) string {
		if s.Dimension == 2 {
			return fmt.Sprintf("$(R_%d, R_%d)$", first, first+1)
		}
		return fmt.Sprintf(`$(R_{%d}, \ldots, R_{%d})$`, first, first+s.Dimension-1)
	}
	overlap, second, unused := "do not overlap", s.Dimension+1, ""
	if s.Overlap {
		overlap, second = "overlap", 2
	} else if left := s.N - s.Tuples*s.Dimension; left > 0 {
		unused = fmt.Sprintf(", and the last %d of the values cannot be used", left)
	}
	total, cells := report.TeXInt(s.Tuples), report.TeXInt(len(s.Observed))
	d.Text("Take the values in %s that %s: %s, %s and so on. There are $T = %s$ of them%s.", s.tuples(), overlap, tuple(1), tuple(second), total, unused)
	classes := fmt.Sprintf("Cut $[0, 1]$ into $k = %s$ equal classes $[a, b)$, numbered from 1.", report.TeXInt(s.Classes))
	if s.Values != nil {
		classes = fmt.Sprintf("Equal classes would not get equal shares of the possible values. The values are therefore put into these $k = %d$ classes, numbered from 1: %s.",
			s.Classes, strings.Join(valueLabels(s.Values, false), "; "))
	}
	expected := "Under $H_0$ a cell expects $T$ times the product of the probabilities of its classes."
	if equallyLikely(s.Counts) {
		expected = fmt.Sprintf("Under $H_0$ every cell expects $E_i = %s/%s = %s$.", total, cells, report.TeXSix(s.Expected[0]))
	}
	d.Text("%s Each of the %s then falls into one of $k^%d = %s$ cells, according to the classes of its values. The count in cell $i$ is $O_i$. %s", classes, s.tuples(), s.Dimension, cells, expected)
}

func (s *serial) Explain(d *report.Doc) {
	const mostAcross, mostDrawn = 10, 100
	d.Title("Serial test on %s", s.tuples())
	independentUniform.state(d, s.Result)

	d.Heading("Statistic")
	s.explainCells(d)
	if s.Dimension == 2 && s.Classes <= mostAcross {
		d.Table(s.grid())
	}
	explainCounts(d, s.Counts, s.Statistic, []string{"Cell"}, func(i int) []string { return []string{s.cell(i)} })
	if s.Dimension == 2 && s.Classes <= mostDrawn && equallyLikely(s.Counts) {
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
