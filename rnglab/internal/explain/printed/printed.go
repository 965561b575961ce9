// Package printed holds the figures of the chi-square and normal tables in
// chapter six of B. Safaei's Computer Simulation, misprints included, so that
// they can be set beside computed ones. No test takes a critical value from here.
package printed

import (
	_ "embed" // for the figures
	"strings"
)

var (
	//go:embed chisquare.txt
	chiSquare string
	//go:embed normal.txt
	normal string
)

// A Table keeps its figures as text, since their decimals say how they were rounded.
type Table struct {
	Columns []string
	Rows    [][]string // the row's label, then a figure for each column
}

// ChiSquare returns critical values, with a row for each number of degrees of
// freedom and a column for each α.
func ChiSquare() Table { return parse("0.005 0.01 0.025 0.05 0.10", chiSquare) }

// Normal returns Φ(z), where z is the sum of a row's label and a column's.
func Normal() Table { return parse("0.00 0.01 0.02 0.03 0.04 0.05 0.06 0.07 0.08 0.09", normal) }

func parse(columns, figures string) Table {
	t := Table{Columns: strings.Fields(columns)}
	for line := range strings.Lines(figures) {
		t.Rows = append(t.Rows, strings.Fields(line))
	}
	return t
}
