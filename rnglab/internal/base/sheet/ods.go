package sheet

import (
	"encoding/xml"
	"errors"
	"fmt"
	"strings"
)

const odsContent = "content.xml"

func openODS(b *Book) error {
	err := b.walk("meta-inf/manifest.xml", maxHeldBytes, walker{start: func(e xml.StartElement) error {
		switch {
		case e.Name.Local == "encryption-data":
			return errors.New("the workbook is protected by a password; save it with none")
		case attribute(e, "full-path") == "/" && !strings.Contains(attribute(e, "media-type"), "spreadsheet"):
			return errors.New("this is a document but not a spreadsheet; copy the table into a text file")
		}
		return nil
	}})
	if err != nil {
		return err
	}
	b.rows = func(wanted func(int) bool, visit func(Row) error) error {
		s := &odsRows{wanted: wanted, visit: visit, row: Row{Sheet: -1}}
		return b.walk(odsContent, maxUnpackedBytes, walker{s.startTag, s.endTag, s.text})
	}
	style, hidden := "", map[string]bool{}
	return b.walk(odsContent, maxUnpackedBytes, walker{start: func(e xml.StartElement) error {
		switch e.Name.Local {
		case "style":
			style = attribute(e, "name")
		case "table-properties":
			hidden[style] = attribute(e, "display") == "false"
		case "table":
			return b.addSheet(Sheet{attribute(e, "name"), hidden[attribute(e, "style-name")]})
		}
		return nil
	}})
}

// odsRows turns the tags of an OpenDocument spreadsheet into rows. The format
// writes equal neighbours once, with the number of times that they are repeated.
type odsRows struct {
	wanted func(int) bool
	visit  func(Row) error

	row                  Row
	cell                 Cell
	column               int
	rowTimes, cellTimes  int
	shown                []byte
	inParagraph, inNotes int
}

func (s *odsRows) startTag(e xml.StartElement) error {
	switch e.Name.Local {
	case "table":
		s.row.Sheet, s.row.Number = s.row.Sheet+1, 0
	case "table-row":
		visibility := attribute(e, "visibility")
		s.row.Hidden, s.row.Cells, s.column = visibility == "collapse" || visibility == "filter", s.row.Cells[:0], 0
		s.rowTimes = whole(e, "number-rows-repeated", 1)
	case "table-cell", "covered-table-cell":
		s.cell, s.shown, s.cellTimes = odsCell(e), s.shown[:0], whole(e, "number-columns-repeated", 1)
	case "annotation", "frame", "custom-shape":
		s.inNotes++
	case "p":
		if s.inParagraph++; len(s.shown) > 0 {
			return s.text([]byte("\n"))
		}
	case "s", "tab", "line-break":
		return s.text([]byte(" "))
	}
	return nil
}

func odsCell(e xml.StartElement) Cell {
	formula := attribute(e, "formula")
	c := Cell{Summary: isSummary(strings.TrimPrefix(formula, "of:"))}
	switch kind := attribute(e, "value-type"); {
	case kind == "float", kind == "percentage", kind == "currency":
		c.Kind, c.Text = Number, attribute(e, "value")
	case kind == "date", kind == "time":
		c.Kind = Date
	case kind == "" && formula != "":
		c.Kind = Unsaved
	}
	return c
}

func (s *odsRows) text(text []byte) error {
	if s.inParagraph == 0 || s.inNotes > 0 {
		return nil
	}
	return gather(&s.shown, text)
}

func (s *odsRows) endTag(name string) (err error) {
	switch name {
	case "annotation", "frame", "custom-shape":
		s.inNotes--
	case "p":
		s.inParagraph--
	case "table-cell", "covered-table-cell":
		return s.endCell()
	case "table-row":
		last := s.row.Number + s.rowTimes
		for len(s.row.Cells) > 0 && s.row.Number < last && err == nil {
			if s.row.Number++; s.row.Number > MaxRows {
				return fmt.Errorf("the sheet has more rows than the limit of %d", MaxRows)
			}
			err = s.visit(s.row)
		}
		s.row.Number = last
	}
	return err
}

func (s *odsRows) endCell() (err error) {
	switch shown := string(s.shown); {
	case s.row.Sheet < 0 || !s.wanted(s.row.Sheet):
		return nil
	case s.cell.Kind == Unsaved && shown != "": // an error, such as #DIV/0!
		s.cell.Kind, s.cell.Text = Text, shown
	case s.cell.Kind != Number:
		s.cell.Text = shown
	case strings.TrimLeft(shown, "0") == s.cell.Text:
		s.cell.digits = len(shown)
	}
	for i := 0; i < s.cellTimes && !s.cell.empty() && err == nil; i++ {
		err = s.row.put(s.column+i, s.cell)
	}
	s.column += s.cellTimes
	return err
}
