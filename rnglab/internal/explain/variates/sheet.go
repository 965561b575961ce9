package variates

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/report"
)

// A sheet is a table of working. It gives each column as many digits as the
// columns after it need: a student who redoes a cell from the printed figures
// gets the printed result, to one unit of its last digit.
type sheet struct {
	rows    []int // which items are shown, with report.Gap between runs
	columns []*column
}

// A rule computes a cell of item i from the cells before it, by their columns' names.
type rule func(i int, cells formula.Values) float64

type column struct {
	name, head string
	words      func(i int) string // for a column that is not of numbers
	values     map[int]float64    // NaN where an item has none
	rules      []rule
	decimals   int // that write every value exactly, or inexact
	extra      int // digits beyond the usual six
	printed    map[int]figure
	tex        map[int]string
}

const inexact = 7

func newSheet(n int) *sheet { return &sheet{rows: report.Pick(n, mostVariateRows)} }

func (s *sheet) items() []int {
	return slices.DeleteFunc(slices.Clone(s.rows), func(i int) bool { return i == report.Gap })
}

// text adds a column of words.
func (s *sheet) text(head string, words func(i int) string) {
	s.columns = append(s.columns, &column{head: head, words: words})
}

// counter adds the column that numbers the items from 1.
func (s *sheet) counter(head string) { s.text(head, func(i int) string { return report.Int(i + 1) }) }

// add adds a column of numbers, each of which the rules must reproduce. With
// no head it is only checked, and not shown. With no values, the first rule gives them.
func (s *sheet) add(name, head string, value func(i int) float64, rules ...rule) {
	c := &column{name: name, head: head, values: map[int]float64{}, rules: rules}
	for _, i := range s.items() {
		if value != nil {
			c.values[i] = value(i)
		} else {
			c.values[i] = rules[0](i, s.cells(i, func(*column) bool { return true }))
		}
		if x := c.values[i]; isFinite(x) {
			c.decimals = max(c.decimals, exactDecimals(x))
		}
	}
	c.print()
	s.columns = append(s.columns, c)
}

// by is the rule that computes a formula.
func by(f *formula.Formula) rule {
	return func(_ int, cells formula.Values) float64 { return f.With(cells).Value() }
}

// exactDecimals returns the decimals that write x exactly, but for rounding in the computer.
func exactDecimals(x float64) int {
	size, decimals := math.Abs(x), report.DecimalsFor(0, inexact, x)
	if x == math.Floor(x) && size < 1e13 || size >= 1e-6 && size*math.Pow10(decimals) < 1e10 {
		return decimals
	}
	return inexact
}

// A figure is a number as it is printed.
type figure struct {
	text        string
	value, unit float64 // the unit is that of the last digit
}

// figureOf writes x with six decimals, but with fewer if it is large and more if it is small.
func figureOf(x float64, extra int) figure {
	size := int(math.Floor(math.Log10(min(max(math.Abs(x), 1e-300), 1e300))))
	var f figure
	switch {
	case !isFinite(x):
		return figure{"–", x, 0}
	case size > 7+extra:
		f.text, f.unit = strings.NewReplacer("e+0", "e", "e+", "e").Replace(strconv.FormatFloat(x, 'e', 5+extra, 64)), math.Pow10(size-5-extra)
	case x != 0 && size < -4:
		f.text, f.unit = report.Num(x, 6+extra), math.Pow10(size-5-extra)
	default:
		decimals := 6 + extra
		if x != 0 {
			decimals = max(decimals+max(-size-3, 0)-max(size-1, 0), 1)
		}
		f.text, f.unit = report.Fixed(x, decimals), math.Pow10(-decimals)
	}
	f.value, _ = strconv.ParseFloat(f.text, 64)
	return f
}

// short writes x as a column of its own would.
func short(x float64) string {
	if decimals := exactDecimals(x); decimals < inexact {
		return report.Fixed(x, decimals)
	}
	return figureOf(x, 0).text
}

func (c *column) print() {
	c.printed, c.tex = map[int]figure{}, map[int]string{}
	for i, x := range c.values {
		if c.printed[i] = figureOf(x, c.extra); c.decimals < inexact && isFinite(x) {
			c.printed[i] = figure{report.Fixed(x, c.decimals), x, 1e-6 * max(1, math.Abs(x)/100)}
		}
		c.tex[i] = report.TeX(c.printed[i].text)
	}
}

// cells returns the numbers of item i as they are printed, but in full for the columns that whole picks.
func (s *sheet) cells(i int, whole func(*column) bool) formula.Values {
	cells := formula.Values{}
	for _, c := range s.columns {
		if f := c.printed[i]; c.words == nil {
			if whole != nil && whole(c) {
				f.value = c.values[i]
			}
			cells[c.name] = formula.Number(f.value, c.tex[i])
		}
	}
	return cells
}

// settle adds digits until every rule holds for the printed figures. Later
// columns go first, since more digits there need more digits before them.
func (s *sheet) settle() {
	for at, c := range slices.Backward(s.columns) {
		for again := true; again; {
			again = false
			for _, i := range s.items() {
				for _, r := range c.rules {
					again = s.improve(at, i, r) || again
				}
			}
		}
	}
}

// improve gives a digit to the column that spoils a rule most, and reports whether it did.
func (s *sheet) improve(at, i int, r rule) bool {
	const mostExtra = 9
	want := s.columns[at].printed[i]
	miss := func(whole *column) float64 {
		if m := math.Abs(r(i, s.cells(i, func(c *column) bool { return c == whole })) - want.value); !math.IsNaN(m) {
			return m
		}
		return math.Inf(1)
	}
	least := miss(nil)
	if !isFinite(want.value) || least <= want.unit*(1+1e-6) {
		return false
	}
	var open, culprits []*column
	for _, c := range s.columns[:at] {
		if c.decimals == inexact && c.extra < mostExtra {
			if open = append(open, c); miss(c) < least {
				least, culprits = miss(c), []*column{c}
			}
		}
	}
	if culprits == nil { // no one column is at fault
		culprits = open
	}
	for _, c := range culprits {
		c.extra++
		c.print()
	}
	return len(culprits) > 0
}

// tex returns a printed cell for use in a formula.
func (s *sheet) tex(i int, name string) string { return s.cells(i, nil)[name].TeX() }

// line writes how the formula f gives a cell of item i. The column must have f among its rules.
func (s *sheet) line(d *report.Doc, left string, f *formula.Formula, i int, name string) {
	if working, result := f.With(s.cells(i, nil)).TeX(), s.tex(i, name); working == result {
		d.Formula("%s = %s", left, result)
	} else {
		d.Formula("%s = %s = %s", left, working, result)
	}
}

// table returns the sheet, which has shown some or all of n things.
func (s *sheet) table(n int, things string) report.Table {
	var t report.Table
	shown := slices.DeleteFunc(slices.Clone(s.columns), func(c *column) bool { return c.head == "" })
	for _, c := range shown {
		t.Header = append(t.Header, c.head)
	}
	for _, i := range s.rows {
		var row []string
		for _, c := range shown {
			switch {
			case i == report.Gap:
			case c.words != nil:
				row = append(row, c.words(i))
			default:
				row = append(row, c.printed[i].text)
			}
		}
		t.Rows = append(t.Rows, row)
	}
	if slices.Contains(s.rows, report.Gap) {
		t.Caption = fmt.Sprintf("The table shows the first and last of %s %s.", report.Int(n), things)
	} else if len(s.rows) < n {
		t.Caption = fmt.Sprintf("The table shows the first %d of %s %s.", len(s.rows), report.Int(n), things)
	}
	return t
}

// worked writes "f = result" with the named numbers put in, each with the digits that it needs.
func worked(f *formula.Formula, result float64, numbers map[string]float64) string {
	s := newSheet(1)
	for _, name := range slices.Sorted(maps.Keys(numbers)) {
		s.add(name, "", func(int) float64 { return numbers[name] })
	}
	s.add("result", "", func(int) float64 { return result }, by(f))
	s.settle()
	return f.With(s.cells(0, nil)).TeX() + " = " + s.tex(0, "result")
}

func isFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }
