package rnglab

import (
	"slices"
	"testing"
)

// SciPy's kstwo, chi2 and norm gave the values, and the counts of entries that differ.
func TestPrintedTables(t *testing.T) {
	for name, c := range map[string]struct {
		table              *PrintedTable
		entries, differing int
		some               []PrintedEntry
		says               []string
	}{
		"K3": {KSTable(), 69, 32, []PrintedEntry{
			{Row: 3, Column: 0.10, Computed: 0.63604, Printed: 0.642, Off: 6},
			{Row: 4, Column: 0.10, Computed: 0.56522, Printed: 0.564, Off: -1},
			{Row: 5, Column: 0.05, Computed: 0.56328, Printed: 0.565, Off: 2},
			{Row: 20, Column: 0.01, Computed: 0.35241, Printed: 0.356, Off: 4},
			{Row: 35, Column: 0.10, Computed: 0.20185, Printed: 0.21, Off: 1},
		}, []string{"32 of 69", "5 0.50945 * 0.510 0.56328 * 0.565", "1.2238/√N 1.22/√N 1.3581/√N 1.36/√N 1.6276/√N 1.63/√N"}},
		"C4 chi-square": {ChiSquareTable(), 185, 3, []PrintedEntry{
			{Row: 4, Column: 0.005, Computed: 14.86026, Printed: 14.96, Off: 10},
			{Row: 9, Column: 0.05, Computed: 16.91898, Printed: 16.9},
			{Row: 20, Column: 0.01, Computed: 37.56623, Printed: 27.6, Off: -100},
			{Row: 25, Column: 0.005, Computed: 46.92789, Printed: 49.6, Off: 27},
		}, []string{"3 of 185", "37.5662 * 27.6", "16.9190 16.9"}},
		"C4 normal": {NormalTable(), 400, 28, []PrintedEntry{
			{Row: 0.9, Column: 0.05, Computed: 0.82894, Printed: 0.82494, Off: -400},
			{Row: 2, Column: 0, Computed: 0.97725, Printed: 0.97125, Off: -600},
			{Row: 2, Column: 0.03, Computed: 0.97882, Printed: 0.97320, Off: -562},
		}, []string{"28 of the 400", "In 23 the last digit", "0.95 0.82894 0.82494"}},
	} {
		t.Run(name, func(t *testing.T) {
			differing := len(slices.DeleteFunc(slices.Clone(c.table.Entries), func(e PrintedEntry) bool { return e.Off == 0 }))
			if len(c.table.Entries) != c.entries || differing != c.differing {
				t.Errorf("%d of %d entries differ, want %d of %d", differing, len(c.table.Entries), c.differing, c.entries)
			}
			for _, want := range c.some {
				got := c.table.Entries[slices.IndexFunc(c.table.Entries, func(e PrintedEntry) bool { return e.Row == want.Row && e.Column == want.Column })]
				checkNear(t, "the computed value", got.Computed, want.Computed, 5e-6)
				if got.Printed != want.Printed || got.Off != want.Off {
					t.Errorf("got %+v, want %+v", got, want)
				}
			}
			checkSays(t, c.table, c.says...)
		})
	}
}
