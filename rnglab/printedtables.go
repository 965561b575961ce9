package rnglab

import (
	"simlab/rnglab/internal/explain/tests"
)

// A PrintedTable is a statistical table of the course's handouts, computed
// afresh and set beside the print.
type PrintedTable struct {
	Entries []PrintedEntry `json:"entries"` // row by row
	worked
}

// A PrintedEntry is one figure of a [PrintedTable].
type PrintedEntry struct {
	Row      float64 `json:"row"`    // N, the degrees of freedom, or z to one decimal
	Column   float64 `json:"column"` // α, or the second decimal of z
	Computed float64 `json:"computed"`
	Printed  float64 `json:"printed"`
	// Off is the printed figure less the computed one, rounded alike, in units
	// of the last printed digit. It is 0 where the print is right.
	Off int `json:"off"`
}

// KSTable returns the exact critical values of the Kolmogorov-Smirnov test,
// beside the classic table that simulation textbooks print.
func KSTable() *PrintedTable { return newPrintedTable(tests.KSTable()) }

// ChiSquareTable returns critical values of the chi-square distribution, beside
// those printed in chapter six of B. Safaei's Computer Simulation.
func ChiSquareTable() *PrintedTable { return newPrintedTable(tests.ChiSquareTable()) }

// NormalTable returns the standard normal distribution function Φ(z), beside
// the figures printed in chapter six of B. Safaei's Computer Simulation.
func NormalTable() *PrintedTable { return newPrintedTable(tests.NormalTable()) }

func newPrintedTable(entries []tests.Entry, w worked) *PrintedTable {
	t := &PrintedTable{worked: w}
	for _, e := range entries {
		t.Entries = append(t.Entries, PrintedEntry{e.Row, e.Column, e.Computed, e.Printed, e.Off})
	}
	return t
}
