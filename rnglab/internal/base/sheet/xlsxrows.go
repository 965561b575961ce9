package sheet

import (
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"
)

// xlsxRows turns the tags of one sheet into rows.
type xlsxRows struct {
	*xlsx
	visit func(Row) error
	row   Row

	content
	column, style int
	kind, shared  string
	summaries     map[string]bool // by the number that the cells of a filled formula share
	// calculated holds the columns in which some formula has a result other than 0.
	// XlsxWriter stores 0 for each formula, so in any other column a 0 is no result.
	calculated map[int]bool
}

func (x *xlsx) readRows(wanted func(int) bool, visit func(Row) error) error {
	for i := range x.Sheets {
		if !wanted(i) {
			continue
		}
		if err := (&xlsxRows{xlsx: x, visit: visit, row: Row{Sheet: i}}).read(); err != nil {
			return err
		}
	}
	return nil
}

func (s *xlsxRows) read() error {
	s.summaries = map[string]bool{}
	return s.walk(s.sheetParts[s.row.Sheet], maxUnpackedBytes, walker{s.startTag, s.endTag, s.text})
}

func (s *xlsxRows) startTag(e xml.StartElement) error {
	switch e.Name.Local {
	case "row":
		n := whole(e, "r", s.row.Number+1) // addresses are optional
		if n <= s.row.Number || n > MaxRows {
			return damaged(fmt.Errorf("row %d follows row %d", n, s.row.Number))
		}
		s.row.Number, s.row.Hidden, s.row.Cells, s.column = n, isSet(e, "hidden"), s.row.Cells[:0], 0
	case "c":
		if j, ok := Column(strings.TrimRight(attribute(e, "r"), "0123456789")); ok {
			s.column = j
		}
		s.kind, s.style, s.shared = attribute(e, "t"), whole(e, "s", 0), ""
		s.reset()
	case "f":
		s.shared = attribute(e, "si")
	}
	s.start(e.Name.Local)
	return nil
}

func (s *xlsxRows) endTag(name string) error {
	switch s.end(name); name {
	case "row":
		return s.visit(s.row)
	case "c":
		cell, err := s.cell()
		if s.column++; err != nil || cell.empty() {
			return err
		}
		return s.row.put(s.column-1, cell)
	}
	return nil
}

func (s *xlsxRows) cell() (Cell, error) {
	c := Cell{Text: string(s.value)}
	if s.hasFormula {
		if c.Summary = isSummary(string(s.formula)) || s.summaries[s.shared]; c.Summary && s.shared != "" {
			s.summaries[s.shared] = true
		}
		if unsaved, err := s.isUnsaved(c.Text); unsaved || err != nil {
			return Cell{Kind: Unsaved, Summary: c.Summary}, err
		}
	}
	switch {
	case c.Text == "":
	case s.kind == "s":
		i, err := strconv.Atoi(c.Text)
		if err != nil || i < 0 || i >= len(s.strings) {
			return c, damaged(fmt.Errorf("row %d refers to a string that is not there", s.row.Number))
		}
		c.Text = s.strings[i]
	case s.kind == "b":
		c.Text = strings.ToUpper(strconv.FormatBool(c.Text != "0"))
	case s.kind == "d":
		c.Kind = Date
	case s.kind == "" || s.kind == "n":
		if c.Kind = Number; s.style < len(s.styles) {
			if c.digits = s.styles[s.style].digits; s.styles[s.style].date {
				c.Kind = Date
			}
		}
	}
	return c, nil
}

// isUnsaved reports whether what a formula's cell stores is not its result.
func (s *xlsxRows) isUnsaved(stored string) (bool, error) {
	switch {
	case stored == "":
		return s.kind != "str" || !s.hasValue, nil
	case !s.uncalculated:
		return false, nil
	case stored != "0":
		if s.calculated != nil {
			s.calculated[s.column] = true
		}
		return false, nil
	case s.calculated == nil:
		s.calculated = map[int]bool{}
		survey := xlsxRows{xlsx: s.xlsx, visit: func(Row) error { return nil }, row: Row{Sheet: s.row.Sheet}, calculated: s.calculated}
		if err := survey.read(); err != nil {
			return false, err
		}
	}
	return !s.calculated[s.column], nil
}
