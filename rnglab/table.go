package rnglab

import (
	"fmt"

	"simlab/rnglab/internal/report"
)

// A Table collects results of your own, to pass to [Show]. One of over 200
// rows shows its head and its tail.
type Table struct {
	worked
	content *tableContent
}

type tableContent struct {
	header []string
	rows   [][]string
}

// NewTable returns an empty table. Its headers, like strings in its cells, may
// hold $TeX$, **bold** and `code`.
func NewTable(headers ...string) *Table {
	content := &tableContent{}
	for _, header := range headers {
		content.header = append(content.header, report.Typed(header))
	}
	return &Table{report.Lazy(content), content}
}

// Add appends a row. A float shows six significant digits, a bool reads yes or
// no, and other values appear as fmt prints them; for any other form, pass a
// string from [fmt.Sprintf].
func (t *Table) Add(cells ...any) {
	row := make([]string, len(cells))
	for i, cell := range cells {
		row[i] = tableCell(cell)
	}
	if t.content == nil {
		*t = *NewTable()
	}
	t.content.rows = append(t.content.rows, row)
}

func tableCell(value any) string {
	switch value := value.(type) {
	case string:
		return report.Typed(value)
	case float64:
		return report.Num(value, 6)
	case bool:
		return report.YesNo(value)
	}
	return report.Quote(fmt.Sprint(value))
}

func (t *tableContent) Explain(d *report.Doc) {
	const mostRows = 200
	shown := report.Table{Header: t.header, Rows: report.Rows(len(t.rows), mostRows, func(i int) []string { return t.rows[i] })}
	if len(t.rows) > mostRows {
		shown.Caption = "The first and last of " + report.Int(len(t.rows)) + " rows:"
	}
	d.Table(shown)
}
