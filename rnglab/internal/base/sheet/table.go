package sheet

import (
	"bufio"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// maxTableBytes bounds a table that is held whole. A cell counts as its text and 16 bytes more.
const maxTableBytes = 32 << 20

var errLargeTable = fmt.Errorf("the table is larger than the limit of %d MiB", maxTableBytes>>20)

// ReadTable reads a small table, such as a list of people, as its cells are shown:
// 007 stays 007. It takes CSV with commas, semicolons, tabs or bars, or the first
// visible sheet of a workbook that has anything in it. Cells are trimmed. Element i
// is line or row i+1 of the file, and is nil if that is blank.
func ReadTable(r io.Reader) ([][]string, error) {
	in := bufio.NewReader(r)
	if start, _ := in.Peek(4); IsBook(start) { // the next read reports any error
		return bookTable(in)
	}
	decoded, _, err := Unicode(in)
	if err != nil {
		return nil, err
	}
	raw, err := io.ReadAll(io.LimitReader(decoded, maxTableBytes+1))
	text, _ := UTF8(raw)
	switch {
	case err != nil:
		return nil, err
	case len(raw) > maxTableBytes:
		return nil, errLargeTable
	case strings.Contains(text, "\x00"):
		return nil, ErrBinary
	}
	text = strings.TrimPrefix(text, "\uFEFF")
	if first, rest, _ := strings.Cut(text, "\n"); len(first) == 5 && strings.HasPrefix(first, "sep=") {
		return splitTable("\n"+rest, rune(first[4]))
	}
	return splitTable(text, findSeparator(text))
}

// findSeparator returns the separator that cuts the most of the first rows into one
// number of cells. In a tie commas lose, since names hold them too.
func findSeparator(text string) rune {
	best, most := ',', 0
	for _, separator := range "\t;|," {
		rows, _ := splitTable(text[:min(len(text), 1<<16)], separator) // a wrong separator may well fail
		widths := map[int]int{}
		for _, row := range rows {
			if widths[len(row)]++; len(row) > 1 && widths[len(row)] > most {
				best, most = separator, widths[len(row)]
			}
		}
	}
	return best
}

func splitTable(text string, separator rune) (rows [][]string, err error) {
	in := csv.NewReader(strings.NewReader(text))
	in.Comma, in.LazyQuotes, in.FieldsPerRecord, in.TrimLeadingSpace = separator, true, -1, separator != '\t'
	for {
		cells, err := in.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return rows, err
		}
		for j, cell := range cells {
			if strings.HasPrefix(cell, `="`) && strings.HasSuffix(cell[2:], `"`) { // how Excel is told to keep zeros
				cells[j] = cell[2 : len(cell)-1]
			}
		}
		line, _ := in.FieldPos(0)
		rows = addRow(rows, line, cells)
	}
}

func addRow(rows [][]string, number int, cells []string) [][]string {
	blank := true
	for j := range cells {
		cells[j] = strings.TrimSpace(cells[j])
		blank = blank && cells[j] == ""
	}
	if blank {
		return rows
	}
	return append(append(rows, make([][]string, max(0, number-1-len(rows)))...), cells)
}

func bookTable(in io.Reader) (rows [][]string, err error) {
	book, err := Open(in)
	if err != nil {
		return nil, err
	}
	chosen, size := 0, 0
	wanted := func(i int) bool { return !book.Sheets[i].Hidden && (rows == nil || i == chosen) }
	err = book.Read(wanted, func(r Row) error {
		cells := make([]string, len(r.Cells))
		for j, c := range r.Cells {
			if c.Kind == Unsaved {
				return fmt.Errorf("the formula in %s has no saved result; open the workbook in a spreadsheet, recalculate it and save it", Address(j, r.Number))
			}
			cells[j] = c.shown()
			if size += 16 + len(cells[j]); size > maxTableBytes {
				return errLargeTable
			}
		}
		chosen, rows = r.Sheet, addRow(rows, r.Number, cells)
		return nil
	})
	return rows, err
}

// shown writes a number in full, and with the zeros that its format puts in front.
func (c Cell) shown() string {
	text := c.Text
	if c.Kind != Number {
		return text
	}
	if x, err := strconv.ParseFloat(text, 64); err == nil && strings.ContainsAny(text, ".eE") {
		text = strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strings.Repeat("0", max(0, c.digits-len(text))) + text
}
