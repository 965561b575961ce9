// Package sheet decodes the files in which people keep tables: xlsx and ods
// workbooks, and text in any common encoding. It gives cells as text, and leaves
// their meaning to its callers. It also writes a workbook of one column.
package sheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// Limits on a workbook. The sizes come from the zip directory, so a refusal
// unpacks nothing, and archive/zip stops a part that outgrows its stated size.
const (
	maxBookBytes     = 64 << 20
	maxUnpackedBytes = 256 << 20
	// A part that is held in memory, such as the table of strings, has a lower limit.
	maxHeldBytes = 32 << 20
	// Real sheets pack 5 to 60 times.
	maxRatio  = 200
	maxSheets = 256
	// maxCells counts the empty cells before each filled one too, which cost nothing in the file.
	maxCells = 100_000_000

	// MaxRows and maxColumns are the most that Excel and LibreOffice allow.
	MaxRows    = 1 << 20
	maxColumns = 16384
)

// A Book is an xlsx (ECMA-376) or ods (OpenDocument) workbook.
type Book struct {
	Sheets []Sheet
	parts  map[string]*zip.File
	rows   func(wanted func(int) bool, visit func(Row) error) error
	cells  int
}

// A Sheet is one tab of a workbook.
type Sheet struct {
	Name   string
	Hidden bool
}

// A Row is a row that has something in it. Its cells last only until the next row is read.
type Row struct {
	Sheet  int // the index in [Book.Sheets]
	Number int // from 1
	Hidden bool
	Cells  []Cell
}

// A Kind says what a cell holds.
type Kind byte

// The kinds of cell. An empty one is Text.
const (
	Text    Kind = iota
	Number       // with every digit that was stored
	Date         // a number that is shown as a date or a time
	Unsaved      // a formula that a library wrote and no spreadsheet has worked out
)

// A Cell is what one cell holds.
type Cell struct {
	Text string
	Kind Kind
	// Summary says that a formula such as AVERAGE(A1:A10) makes the value from a range of cells.
	Summary bool
	digits  int // a whole number is shown with zeros in front, up to this many digits
}

func (c Cell) empty() bool { return c.Text == "" && c.Kind == Text }

var summaryFormula = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)\b(AVE|SUM|VAR|STDEV|DEVSQ|MIN|MAX|MEDIAN|MODE|COUNT|SUBTOTAL|QUARTILE|PERCENTILE|SKEW|KURT|CORREL)[A-Z.]*\([^)]*:`)
})

func isSummary(formula string) bool {
	return strings.Contains(formula, ":") && summaryFormula().MatchString(formula)
}

// IsBook reports whether a file that opens with these bytes is packed as workbooks are.
func IsBook(start []byte) bool { return bytes.HasPrefix(start, []byte("PK\x03\x04")) }

// Open reads a workbook's list of sheets.
func Open(in io.Reader) (*Book, error) {
	packed, err := io.ReadAll(io.LimitReader(in, maxBookBytes+1))
	if err != nil {
		return nil, err
	}
	if len(packed) > maxBookBytes {
		return nil, tooLarge("is larger than", maxBookBytes)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		return nil, damaged(err)
	}
	b := &Book{parts: map[string]*zip.File{}}
	var total uint64
	for _, f := range archive.File {
		if total += min(f.UncompressedSize64, maxUnpackedBytes+1); total > maxUnpackedBytes {
			return nil, tooLarge("unpacks to more than", maxUnpackedBytes)
		}
		if f.UncompressedSize64 > 8<<20 && f.UncompressedSize64/maxRatio > f.CompressedSize64 {
			return nil, fmt.Errorf("part of the workbook unpacks to more than the limit of %d times its size; save it as CSV", maxRatio)
		}
		b.parts[strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))] = f
	}
	switch {
	case b.parts["xl/workbook.xml"] != nil:
		return b, openXLSX(b)
	case b.parts[odsContent] != nil:
		return b, openODS(b)
	}
	return nil, errors.New("this is a zip archive but not an xlsx workbook; unpack it, or save the table as xlsx, ods or CSV")
}

// Read calls visit for each row of the sheets whose indexes are wanted, in order.
func (b *Book) Read(wanted func(sheet int) bool, visit func(Row) error) error {
	return b.rows(wanted, func(r Row) error {
		if b.cells += len(r.Cells); b.cells > maxCells {
			return fmt.Errorf("the workbook spans more cells than the limit of %d", maxCells)
		}
		if len(r.Cells) == 0 {
			return nil
		}
		return visit(r)
	})
}

func (b *Book) addSheet(s Sheet) error {
	if b.Sheets = append(b.Sheets, s); len(b.Sheets) > maxSheets {
		return fmt.Errorf("the workbook has more sheets than the limit of %d", maxSheets)
	}
	return nil
}

// put places a cell that is not empty in the given column.
func (r *Row) put(column int, c Cell) error {
	if column < len(r.Cells) || column >= maxColumns {
		return damaged(fmt.Errorf("a cell of row %d is out of place", r.Number))
	}
	r.Cells = append(append(r.Cells, make([]Cell, column-len(r.Cells))...), c)
	return nil
}

func tooLarge(how string, limit int) error {
	return fmt.Errorf("the workbook %s the limit of %d MiB; save it as CSV", how, limit>>20)
}

func damaged(err error) error { return fmt.Errorf("the workbook is damaged: %w", err) }

// Column turns the letters A, B, ..., AA into 0, 1, ..., 26.
func Column(letters string) (int, bool) {
	n := 0
	for _, c := range []byte(letters) {
		if c < 'A' || c > 'Z' || n > maxColumns {
			return 0, false
		}
		n = 26*n + int(c-'A') + 1
	}
	return n - 1, n > 0
}

// Address names a cell as a spreadsheet does: column 2 of row 7 is C7.
func Address(column, row int) string {
	name := strconv.Itoa(row)
	for n := column + 1; n > 0; n = (n - 1) / 26 {
		name = string(rune('A'+(n-1)%26)) + name
	}
	return name
}
