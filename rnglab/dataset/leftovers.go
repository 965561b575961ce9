package dataset

import (
	"fmt"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/sheet"
)

// A span is the first and last of some rows.
type span struct{ first, last int }

func (s *span) add(line int) {
	if s.last = max(s.last, line); s.first == 0 || line < s.first {
		s.first = line
	}
}

// A leftover is some rows that were not read, and the numbers in them.
type leftover struct {
	span
	sheet   string
	opening string // the text of the first
	numbers int
	shown   []string // the first few numbers
}

const mostShown = 4

var numberInText = pattern(`(?:^|[^\pL\d.])(-?(?:\d*\.\d+|0,\d+|\d+)(?:[eE][-+]?\d+)?)`)

func (l *leftover) add(r *row) {
	for _, cell := range r.cells {
		l.addCell(r.line, cell)
	}
}

func (l *leftover) addCell(line int, cell string) {
	if l.span.add(line); anyNumber(cell) || cell == unsavedFormula {
		l.addNumbers(1, cell)
	} else if hasDigit(cell) {
		for _, found := range numberInText().FindAllStringSubmatch(cell, -1) {
			l.addNumbers(1, found[1])
		}
	}
}

func (l *leftover) addNumbers(n int, shown ...string) {
	l.numbers += n
	l.shown = append(l.shown, shown[:min(len(shown), mostShown-len(l.shown))]...)
}

func (l *leftover) merge(other *leftover) {
	l.span.add(other.first)
	l.span.add(other.last)
	l.addNumbers(other.numbers, other.shown...)
}

// with says which numbers a leftover holds, if any.
func (l *leftover) with() string {
	switch {
	case l.numbers == 0:
		return ""
	case l.numbers > mostShown || slices.ContainsFunc(l.shown, func(n string) bool { return len(n) > 24 || n == unsavedFormula }):
		return " with " + count(l.numbers, "number")
	case l.numbers == 1:
		return " with the number " + l.shown[0]
	}
	return " with the numbers " + strings.Join(l.shown, ", ")
}

// leave enters a row that is in no block.
func (l *lane) leave(r *row) {
	if r.known {
		return
	}
	if i := slices.IndexFunc(r.cells, isDamaged); i >= 0 && l.slipped == nil && !isDash(r.cells[i]) && !anyNumber(r.cells[i]) {
		l.slipped = notANumber(r.line, r.cells[i])
	}
	n := len(l.left)
	if n == 0 || l.left[n-1].sheet != l.sheet || n < maxBlocks && l.left[n-1].last != r.line-1 {
		l.left, n = append(l.left, leftover{sheet: l.sheet, opening: r.String()}), n+1
	}
	l.left[n-1].add(r)
}

func (l *lane) leaveAll(rows []*wholeRow) {
	for _, r := range rows {
		l.leave(&r.row)
	}
}

// A box is the cells that stand beside a block.
type box struct {
	leftover
	columns span // from 1
}

func (b *box) add(column, line int, cell string) {
	b.columns.add(column + 1)
	b.addCell(line, cell)
}

// describe names a block in a sentence.
func (b *block) describe() string {
	what := count(b.size, "value")
	if b.layout == "" && len(b.columns) > 1 {
		what = "a table of " + count(b.rows, "row")
	}
	if b.lane.name != "" {
		what += " labelled " + quote(b.lane.name)
	} else if stem(b.heading) != "" && b.first <= b.top+2 {
		what += " under " + quote(b.heading)
	}
	return fmt.Sprintf("%s (%s)", what, b.story.place(span{b.first, b.last}))
}

// tell accounts for every number in the file: how the block was read, and where all else stands.
func (b *block) tell() {
	story := b.story
	if story.layout = b.layout; b.ragged && b.stride == 1 && b.rows > 1 {
		story.layout = fmt.Sprintf("%d long %ss, read row by row", b.rows, story.rowName)
	}
	if b.only != "" {
		story.layout += " in the rows labelled " + quote(b.only)
	}
	if b.spans != nil && b.cells == nil {
		story.note("only %s", b.selection())
	}
	if b.notation.mark == ',' {
		story.note("decimal commas")
	}
	if b.hidden > 0 {
		story.note("%s hidden or filtered out in the sheet, and read all the same", map[bool]string{true: "1 row is", false: fmt.Sprint(b.hidden, " rows are")}[b.hidden == 1])
	}
	if b.spacings == 1 && b.spans == nil && !slices.ContainsFunc(story.skipped, func(s string) bool { return strings.HasPrefix(s, "the totals") }) {
		story.note("read on past a blank %s", story.rowName)
	}
	story.details = append(story.details, b.notes...)
	b.values.tell()
	b.tellColumns()
	if b.gaps.first > 0 && (b.stride == 1 || b.cells != nil) {
		story.skip(fmt.Sprintf("empty cells (%s)", story.place(b.gaps)))
	}
	if b.comments.first > 0 {
		story.skip(fmt.Sprintf("comments (%s)", story.place(b.comments)))
	}
	if side := &b.beside; side.first > 0 {
		place := story.place(side.span)
		if b.positional {
			place = strings.Join(slices.Compact([]string{sheet.Address(side.columns.first-1, side.first), sheet.Address(side.columns.last-1, side.last)}), ":")
		}
		story.skip(fmt.Sprintf("what stands beside the values (%s)%s", place, side.with()))
	}
	b.tellRest()
}

func (b *block) tellColumns() {
	for _, j := range b.used(useIndex) {
		b.story.skip("the row numbers in " + b.title(j))
		if c := b.columns[j]; !slices.IsSorted(c.values) {
			b.story.note("kept in the file's order, which is not that of its row numbers")
		} else if len(c.values) > 1 && !c.steps(int(c.values[1]-c.values[0])) {
			b.story.note("the row numbers have gaps, so rows may be missing")
		}
	}
	for _, j := range b.used(useOther) {
		b.story.skip("the numbers in " + b.title(j))
	}
	if labels := b.used(useLabel); len(labels) == 1 {
		b.story.skip("the text in " + b.title(labels[0]))
	} else if len(labels) > 1 {
		b.story.skip(count(len(labels), "column") + " of text")
	}
}

// tellRest names the other blocks, the rows that are in none, and the other sheets.
func (b *block) tellRest() {
	var others, sheets []string
	left := b.left
	for _, other := range b.blocks {
		if other != b && other.sheet == b.sheet && (other.size > mostShown || other.size > 1 && other.lane.name != "") {
			others = append(others, other.describe())
		} else if other != b {
			left = append(left, other.whole)
		}
	}
	var around [3]leftover
	for _, l := range left {
		switch {
		case l.sheet != b.sheet && l.numbers > 0 && !slices.Contains(sheets, l.sheet):
			sheets = append(sheets, l.sheet)
		case l.sheet != b.sheet:
		case l.last < b.first:
			around[0].merge(&l)
		case l.first > b.last:
			around[2].merge(&l)
		default:
			around[1].merge(&l)
		}
	}
	for i, what := range []string{"the text above", "the text among the values", "the totals or text below"} {
		if l := &around[i]; l.first > 0 {
			b.story.skip(fmt.Sprintf("%s (%s)%s", what, b.story.place(l.span), l.with()))
		}
	}
	b.story.skipped = append(b.story.skipped, others...)
	for _, name := range sheets {
		b.story.skip("the numbers on sheet " + quote(name))
	}
}
