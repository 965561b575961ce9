package dataset

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// An Option settles something that a file leaves open. The error that a doubt
// causes names the option that settles it.
type Option func(*settings)

type settings struct {
	column, sheet string
	modulus       *big.Int
	unit          bool
	mark          byte // the decimal mark, or 0 to work it out
	rangeText     string
	lines         *lineOption
}

// A lineOption is one use of [Lines]. A chain of them keeps settings comparable, as the type [Option] promises.
type lineOption struct {
	span
	earlier *lineOption
}

// An order is the settings, checked and ready for use.
type order struct {
	settings
	spans []span // the lines to read, or nil for all
	cells *rectangle
}

// allColumns is the name that picks every column of data.
const allColumns = "all"

// Column picks a column by its header or, failing that, by its number counted from 1
// or its letter in a workbook. It also picks a label, such as the "R" of "X1 = 2,
// R1 = 0.02", or a key of JSON. The name "all" reads every column of data, row by
// row, and "" picks nothing.
func Column(name string) Option {
	return func(s *settings) { s.column = strings.TrimSpace(name) }
}

// Lines reads only the lines of a text, or the rows of a sheet, from first to last,
// counted from 1. A last of 0 means the end. Give it again to add more lines. [Column]
// still finds a header that stands above them.
func Lines(first, last int) Option {
	return func(s *settings) { s.lines = &lineOption{span{first, cmp.Or(last, toTheEnd)}, s.lines} }
}

// Range reads exactly the cells named as in a spreadsheet, row by row: "C2:C101",
// "A1:J10", "C:C" or "Sheet2!B2:B50". In a text, column A is the first cell or word
// of each line. Empty cells, and a header at the top, are passed over. The name ""
// picks nothing.
func Range(cells string) Option {
	return func(s *settings) { s.rangeText = strings.TrimSpace(cells) }
}

// Sheet picks a sheet of a workbook by its name or, failing that, by its number
// counted from 1. The name "" picks nothing.
func Sheet(name string) Option {
	return func(s *settings) { s.sheet = strings.TrimSpace(name) }
}

// Modulus says that the file holds a generator's integers X, from 0 to m-1. Each
// is read as the float nearest X/m, kept below 1, as the generator would give it.
func Modulus(m uint64) Option { return BigModulus(new(big.Int).SetUint64(m)) }

// BigModulus is [Modulus] for any m up to and including 2^64. A nil m sets no modulus.
func BigModulus(m *big.Int) Option { return func(s *settings) { s.modulus = m } }

// UnitInterval demands that every value lie in [0, 1]. A file of integers then
// asks for its modulus, and a stray value is reported with its line.
func UnitInterval() Option { return func(s *settings) { s.unit = true } }

// DecimalComma says that 1,234 is a little over one.
func DecimalComma() Option { return func(s *settings) { s.mark = ',' } }

// DecimalPoint says that a comma is never a decimal mark: it separates values or,
// within one cell, thousands.
func DecimalPoint() Option { return func(s *settings) { s.mark = '.' } }

func newOrder(options []Option) (order, error) {
	var s order
	for _, set := range options {
		set(&s.settings)
	}
	if m := s.modulus; m != nil && (m.Cmp(big.NewInt(2)) < 0 || m.Cmp(new(big.Int).Lsh(big.NewInt(1), 64)) > 0) {
		return s, fmt.Errorf("the modulus is %v; it must be from 2 to 2^64", m)
	}
	for sp := s.lines; sp != nil; sp = sp.earlier {
		if s.spans = slices.Insert(s.spans, 0, sp.span); sp.first < 1 || sp.last < sp.first {
			return s, fmt.Errorf("the lines to read are %d to %d; they are counted from 1, and the first comes before the last", sp.first, sp.last)
		}
	}
	if s.rangeText != "" {
		err := s.parseRange(s.rangeText)
		return s, err
	}
	return s, nil
}

// An error reaches users of the command and of notebooks alike, so its advice is spelled for both.
const (
	useModulus      = "--modulus M (in a cell, dataset.Modulus(M))"
	useDecimalComma = "--decimal comma (in a cell, dataset.DecimalComma())"
	useDecimalPoint = "--decimal point (in a cell, dataset.DecimalPoint())"
	useRange        = `--range (in a cell, dataset.Range("B2:B101"))`
)

func useColumn(name string) string { return useNamed("column", "Column", name) }
func useSheet(name string) string  { return useNamed("sheet", "Sheet", name) }

// useLines takes the flag's value, such as "2-101" or "2-".
func useLines(lines string) string {
	first, last, isSpan := strings.Cut(strings.Split(lines, ",")[0], "-")
	if !isSpan {
		last = first
	}
	return fmt.Sprintf("--lines %s (in a cell, dataset.Lines(%s, %s))", lines, first, cmp.Or(last, "0"))
}

func linesOf(first, last int) string {
	if first >= last {
		return strconv.Itoa(first)
	}
	return fmt.Sprintf("%d-%d", first, last)
}

func useNamed(flag, option, name string) string {
	typed := name
	if !plainName().MatchString(name) && !anyNumber(name) {
		typed = quote(name)
	}
	return fmt.Sprintf("--%s %s (in a cell, dataset.%s(%s))", flag, typed, option, quote(name))
}
