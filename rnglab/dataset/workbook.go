package dataset

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/sheet"
	"simlab/rnglab/internal/base/suggest"
)

// What stands for the cells of a workbook that hold no value, though they may look as if they did.
const (
	unsavedFormula = "(a formula)"
	dateCell       = "a date or time"
)

// readWorkbook makes a lane of the sheet that was asked for, or of each that is visible.
func (rd *reading) readWorkbook(in io.Reader) error {
	book, err := sheet.Open(in)
	if err != nil {
		return err
	}
	lanes, names := make([]*lane, len(book.Sheets)), make([]string, len(book.Sheets))
	for i, s := range book.Sheets {
		names[i] = s.Name
	}
	chosen, _ := findName(names, rd.sheet)
	if n, err := strconv.Atoi(rd.sheet); chosen == nil && err == nil && n >= 1 && n <= len(names) {
		chosen = []int{n - 1}
	} else if chosen == nil && rd.sheet != "" {
		return fmt.Errorf("there is no sheet %s; %s", quote(rd.sheet), suggest.Hint(rd.sheet, names))
	}
	for i, s := range book.Sheets {
		if chosen == nil && s.Hidden {
			rd.story.skip("the hidden sheet " + quote(s.Name))
		} else if chosen == nil || chosen[0] == i {
			lanes[i] = rd.newLane(lane{sheet: s.Name + strings.Repeat(" ", 1-min(1, len(s.Name))), notation: pointNotation, positional: true})
		}
	}
	if len(rd.lanes) == 1 {
		rd.story.sheet = rd.lanes[0].sheet
	}
	var r row
	return book.Read(func(i int) bool { return i < len(lanes) && lanes[i] != nil }, func(in sheet.Row) error {
		outside := !rd.selects(in.Number)
		r = row{line: in.Number, hidden: in.Hidden, cells: r.cells[:0], summaries: r.summaries[:0], comment: outside, known: outside}
		for _, c := range in.Cells {
			r.cells, r.summaries = append(r.cells, cellText(c, rd.mark)), append(r.summaries, c.Summary)
		}
		if outside && (!rd.mayHead(r.line) || !slices.ContainsFunc(r.cells, hasLetter)) {
			return nil
		}
		return lanes[in.Sheet].push(&r)
	})
}

// cellText returns a cell as a CSV file would have it. One of text may be a number
// that the spreadsheet did not recognise, with the given decimal mark or with either.
func cellText(c sheet.Cell, mark byte) string {
	const longest = 256
	text := c.Text
	switch {
	case c.Kind == sheet.Date:
		return dateCell
	case c.Kind == sheet.Unsaved:
		return unsavedFormula
	case c.Kind == sheet.Number || text == "":
		return text
	case len(text) > longest: // one long string can be shared by every cell, and only its start says anything
		text = strings.ToValidUTF8(text[:longest], "") + " (and more)"
	}
	text = strings.TrimSpace(strings.Map(plainRune, strings.ReplaceAll(text, "\n", " ")))
	n := notation{mark: mark, grouped: true}
	if mark == 0 {
		if n.mark = '.'; commaNotation.isNumber(text) {
			n = commaNotation
			if groupedPoint().MatchString(text) { // 1,234 is in doubt
				return text
			}
		}
	}
	if number, ok := n.canonical(text); ok {
		return number
	}
	return text
}
