package tests

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/explain/printed"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// A printedTable is a table of the handouts, computed afresh.
type printedTable struct {
	Entries []Entry // row by row
	source  printed.Table
}

// An Entry is rnglab.PrintedEntry, with the figure as it is printed.
type Entry struct {
	Row, Column, Computed, Printed float64
	Off                            int
	text                           string
}

type (
	ksTable        struct{ *printedTable }
	chiSquareTable struct{ *printedTable }
	normalTable    struct{ *printedTable }
)

// KSTable computes the entries of the Kolmogorov-Smirnov table, and explains them.
func KSTable() ([]Entry, report.Worked) {
	source := printed.Table{Columns: []string{"0.10", "0.05", "0.01"}}
	for n := 1; n <= lastClassicRow; n++ {
		row := []string{strconv.Itoa(n)}
		for _, alpha := range source.Columns {
			if critical, ok := stattest.KSClassic(printedNumber(alpha), n); ok {
				row = append(row, classicKSText(critical, n))
			}
		}
		if len(row) > 1 {
			source.Rows = append(source.Rows, row)
		}
	}
	critical := func(n, alpha float64) float64 { return stattest.KSCritical(alpha, int(n)) }
	t := newPrintedTable(source, critical)
	return t.Entries, report.Lazy(ksTable{t})
}

// ChiSquareTable computes the entries of the chi-square table, and explains them.
func ChiSquareTable() ([]Entry, report.Worked) {
	critical := func(df, alpha float64) float64 { return stattest.ChiSquareCritical(alpha, int(df)) }
	t := newPrintedTable(printed.ChiSquare(), critical)
	return t.Entries, report.Lazy(chiSquareTable{t})
}

// NormalTable computes the entries of the normal table, and explains them.
func NormalTable() ([]Entry, report.Worked) {
	phi := func(tenths, hundredths float64) float64 { return stattest.NormalTail(-tenths - hundredths) }
	t := newPrintedTable(printed.Normal(), phi)
	return t.Entries, report.Lazy(normalTable{t})
}

func newPrintedTable(source printed.Table, compute func(row, column float64) float64) *printedTable {
	t := &printedTable{source: source}
	for _, row := range source.Rows {
		for j, text := range row[1:] {
			e := Entry{Row: printedNumber(row[0]), Column: printedNumber(source.Columns[j]), Printed: printedNumber(text), text: text}
			e.Computed = compute(e.Row, e.Column)
			_, decimals, _ := strings.Cut(text, ".")
			scale := math.Pow10(len(decimals))
			e.Off = int(math.Round(e.Printed*scale) - math.Round(e.Computed*scale))
			t.Entries = append(t.Entries, e)
		}
	}
	return t
}

// printedNumber reads one of our own figures, so a failure is a fault in the program.
func printedNumber(text string) float64 {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		panic(err)
	}
	return x
}

func (t ksTable) Explain(d *report.Doc) {
	const veryLarge = 1_000_000_000 // D√N has settled to four decimals
	d.Title("Critical values of the Kolmogorov-Smirnov test")
	d.Text(`$D$ exceeds $D_\alpha$ with probability $\alpha$ when $H_0$ holds. %s`, t.differences())
	table := t.sideBySide("$N$", func(alpha string) string { return "$D_{" + alpha + "}$" }, 5)
	limits := []string{"large"}
	for _, column := range t.source.Columns {
		alpha, root := printedNumber(column), math.Sqrt(veryLarge)
		classic, _ := stattest.KSClassic(alpha, veryLarge)
		limits = append(limits,
			"$"+report.Fixed(stattest.KSCritical(alpha, veryLarge)*root, 4)+`/\sqrt{N}$`, "$"+report.Fixed(classic*root, 2)+`/\sqrt{N}$`)
	}
	table.Footer = limits
	d.Table(table)
	d.Remark("The last row is the limit for large $N$, which the printed table uses above %d. It is rough at first: "+
		`for $N = %d$ and $\alpha = 0.05$ it gives %s, where the exact value is %s.`,
		lastClassicRow, lastClassicRow+1, statisticText(1.36/math.Sqrt(lastClassicRow+1)), statisticText(stattest.KSCritical(0.05, lastClassicRow+1)))
}

func (t chiSquareTable) Explain(d *report.Doc) {
	d.Title("Critical values of the chi-square distribution")
	d.Text(`With $\nu$ degrees of freedom, $\chi^2$ exceeds $\chi^2_\alpha$ with probability $\alpha$. %s`, t.differences())
	d.Table(t.sideBySide(`$\nu$`, func(alpha string) string { return `$\chi^2_{` + alpha + "}$" }, 4))
}

func (t normalTable) Explain(d *report.Doc) {
	d.Title("The standard normal distribution function")
	d.Text(`$\Phi(z) = P(Z \le z)$, computed, where $z$ is the row plus the column. For negative values, $\Phi(-z) = 1 - \Phi(z)$.`)
	d.Table(t.grid(append([]string{"$z$"}, t.source.Columns...), func(e Entry) []string {
		return []string{report.BoldIf(e.Off != 0, report.Fixed(e.Computed, 5))}
	}))
	misprints := report.Table{Header: []string{"$z$", `$\Phi(z)$`, "Printed"}}
	for _, e := range t.Entries {
		if e.Off < -1 || e.Off > 1 {
			misprints.Rows = append(misprints.Rows, []string{report.Fixed(e.Row+e.Column, 2), report.Fixed(e.Computed, 5), e.text})
		}
	}
	d.Text("The print differs at %d of the %d entries, in bold above. In %d the last digit is off by one, which does no harm. The others are:",
		t.differing(), len(t.Entries), t.differing()-len(misprints.Rows))
	d.Table(misprints)
}

func (t *printedTable) differing() int {
	count := 0
	for _, e := range t.Entries {
		if e.Off != 0 {
			count++
		}
	}
	return count
}

func (t *printedTable) differences() string {
	return "Each computed value has the printed one on its right. A star marks the " + report.Int(t.differing()) +
		" of " + report.Int(len(t.Entries)) + " printed entries that differ from the computed value, rounded."
}

// sideBySide gives each column as computed, to so many decimals, and as printed.
func (t *printedTable) sideBySide(corner string, symbol func(column string) string, decimals int) report.Table {
	header := []string{corner}
	for _, column := range t.source.Columns {
		header = append(header, symbol(column), "printed")
	}
	return t.grid(header, func(e Entry) []string {
		if e.Off != 0 {
			e.text = report.Quote("* ") + report.Bold(e.text)
		}
		return []string{report.Fixed(e.Computed, decimals), e.text}
	})
}

func (t *printedTable) grid(header []string, cells func(Entry) []string) report.Table {
	table := report.Table{Header: header}
	for entries := range slices.Chunk(t.Entries, len(t.source.Columns)) {
		row := []string{t.source.Rows[len(table.Rows)][0]}
		for _, e := range entries {
			row = append(row, cells(e)...)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}
