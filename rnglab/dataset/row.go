package dataset

import (
	"slices"
	"strings"
)

// A row is the cells of a line of text, of a row of a sheet, or of a list. A long one comes in pieces.
type row struct {
	line  int
	text  string // as it stood in the file
	cells []string
	// label is what introduces the numbers, such as the "Run 2" of "Run 2: 0.44 0.81".
	label string
	// summaries marks the cells that a formula makes from a range of others. It may be short.
	summaries []bool

	more    bool // another piece follows
	spaced  bool // a blank row is above it
	hidden  bool
	comment bool // it holds no data, and a block goes on past it
	heading bool // it holds no data, and a block ends at it
	known   bool // the account has it already, or needs it not
}

// kept returns a copy that outlasts the next row, whose cells overwrite this one's.
func (r *row) kept() row {
	kept := *r
	kept.cells, kept.summaries = slices.Clone(r.cells), slices.Clone(r.summaries)
	return kept
}

// first returns the first cell that is not empty.
func (r *row) first() string {
	for _, cell := range r.cells {
		if cell != "" {
			return cell
		}
	}
	return ""
}

// width counts the cells up to the last that is not empty.
func (r *row) width() int {
	n := len(r.cells)
	for n > 0 && r.cells[n-1] == "" {
		n--
	}
	return n
}

func (r *row) cell(j int) string {
	if j >= 0 && j < len(r.cells) {
		return r.cells[j]
	}
	return ""
}

func (r *row) isSummary(j int) bool { return j < len(r.summaries) && r.summaries[j] }

// String returns the row as a message shows it.
func (r *row) String() string {
	if r.text == "" {
		return strings.Join(withoutBlanks(r.cells), " ")
	}
	return strings.TrimSpace(r.text)
}

// The kinds of cell.
const (
	empty  = ' '
	number = 'n'
	slip   = 's' // meant for a number, as 0.4x and NaN are
	word   = 'w'
)

func (n notation) kind(cell string) byte {
	switch {
	case cell == "":
		return empty
	case n.isNumber(cell), cell == unsavedFormula:
		return number
	case isDamaged(cell):
		return slip
	}
	return word
}

// A wholeRow is a row with all its pieces, and the kind of each cell up to the last that is filled.
type wholeRow struct {
	row
	pieces []row
	kinds  string
}

func (r *wholeRow) count(kind byte) int { return strings.Count(r.kinds, string(kind)) }

func (r *wholeRow) kind(j int) byte {
	if j >= 0 && j < len(r.kinds) {
		return r.kinds[j]
	}
	return empty
}

func joinPieces(pieces []row, n notation) []*wholeRow {
	var rows []*wholeRow
	for start := 0; start < len(pieces); {
		r, end := &wholeRow{row: pieces[start]}, start+1
		for r.cells = slices.Clip(r.cells); end < len(pieces) && pieces[end-1].more; end++ {
			r.cells = append(r.cells, pieces[end].cells...)
		}
		kinds := make([]byte, r.width())
		for j := range kinds {
			if kinds[j] = n.kind(r.cells[j]); kinds[j] != empty && (r.comment || r.heading) {
				kinds[j] = word
			}
		}
		r.pieces, r.kinds, start = pieces[start:end], string(kinds), end
		rows = append(rows, r)
	}
	return rows
}

// A column sums up the cells at one place in a set of rows.
type column struct {
	cells      []string // those that are filled
	values     []float64
	numbers    int  // the values, and the formulas that stand for one
	summaries  int  // cells that a formula makes from a range
	fractional bool // some value is not whole
	outside    int  // values outside [0, 1]
}

func columnsOf(rows []*wholeRow, n notation) []column {
	var columns []column
	for _, r := range rows {
		for j, cell := range r.cells[:len(r.kinds)] {
			if j == len(columns) {
				columns = append(columns, column{})
			}
			if cell == "" {
				continue
			}
			c := &columns[j]
			if c.add(cell, n); r.isSummary(j) {
				c.summaries++
			}
		}
	}
	return columns
}

func (c *column) add(cell string, n notation) {
	c.cells = append(c.cells, cell)
	x, ok := n.parse(cell)
	if ok || n.isNumber(cell) || cell == unsavedFormula {
		c.numbers++
	}
	if ok {
		c.values, c.fractional = append(c.values, x), c.fractional || !isWhole(x)
	}
	if ok && (x < 0 || x > 1) {
		c.outside++
	}
}

// steps reports whether the column holds integers that rise by step.
func (c *column) steps(step int) bool {
	return len(c.values) > 1 && c.rises(step) == len(c.values)-1
}

// counts reports whether the column numbers its rows, give or take a few.
func (c *column) counts() bool { return len(c.values) > 1 && 3*c.rises(1) >= 2*(len(c.values)-1) }

func (c *column) rises(step int) (n int) {
	for i := 1; i < len(c.values) && !c.fractional; i++ {
		if c.values[i] == c.values[i-1]+float64(step) {
			n++
		}
	}
	return n
}

// A sort is what a glance tells about some numbers.
type sort byte

const (
	wholes    sort = iota
	fractions      // nearly all in [0, 1]
	reals
)

func (c *column) sort() sort {
	switch {
	case !c.fractional && (len(c.values) > 0 || c.numbers == 0):
		return wholes
	case 5*c.outside <= len(c.values):
		return fractions
	}
	return reals
}

// admits reports whether cell could be one more of the column.
func (c *column) admits(cell string, n notation) bool {
	x, ok := n.parse(cell)
	switch c.sort() {
	case wholes:
		return ok && isWhole(x)
	case fractions:
		return ok && (c.outside > 0 && !isWhole(x) || x >= 0 && x <= 1)
	default:
		return ok
	}
}
