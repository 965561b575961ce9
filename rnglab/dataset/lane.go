package dataset

import (
	"slices"
	"strings"
)

// A block's layout is decided from its first rows, and then enforced on the rest as they stream by.
const (
	headRows  = 1000
	headCells = 50_000
	maxBlocks = 1000
	fewRows   = 12 // enough to show a heading and a value or two
)

// A reading is the search of one file for its blocks of numbers.
type reading struct {
	order
	story  *account
	lanes  []*lane
	blocks []*block
	left   []leftover // the rows that are in no block
	stored int        // values, in all blocks
	// slipped is the fault to report if there turn out to be no numbers.
	slipped error
}

// A lane is the rows that could belong to one table: a sheet, the plain lines of
// a text, or all that has one label or key. It cuts them into blocks.
type lane struct {
	*reading
	name     string // the label or key
	what     string // how the account describes the values, unless they are plain
	sheet    string
	notation notation // with no mark, the first rows decide it
	// positional says that a cell keeps its column when one before it is empty.
	positional bool
	listed     bool   // the rows stand in brackets, and so have no remarks beside them
	separated  string // what lies between cells, for the account
	fault      error  // what is wrong with any block of the lane

	held    []row // rows that are not yet in a block
	size    int   // cells in held
	numeric bool  // a row of numbers has been held since the last row of text
	open    *block
	last    int // the last line that was pushed
	inRow   bool
	// lone holds the blocks that gather single values by their heading, as in "r =", "0.44", "r =", "0.81".
	lone map[string]*block
}

func (rd *reading) newLane(l lane) *lane {
	l.reading, l.lone = rd, map[string]*block{}
	rd.lanes = append(rd.lanes, &l)
	return &l
}

func (l *lane) isPlain() bool { return l.what == "" }

// push takes the lane's next row, which the caller may then overwrite.
func (l *lane) push(r *row) error {
	if !l.inRow && !r.more && !r.heading && r.first() == "" {
		return nil
	}
	r.spaced = r.line > l.last+1 && l.isPlain()
	continued := l.inRow
	l.last, l.inRow = max(l.last, r.line), r.more
	if l.cells != nil && l.open == nil {
		l.open = l.rangeBlock()
	}
	if b := l.open; b != nil {
		if taken := b.take(r); taken && (r.more || b.rows%headRows == 0) {
			return b.checkLimits()
		} else if taken {
			return nil
		}
		l.open, l.held, l.numeric = nil, b.close(), true
	}
	numeric := continued || !r.comment && !r.heading && (r.more || slices.ContainsFunc(r.cells, meantAsNumber))
	if l.numeric && !numeric && !r.comment {
		l.settle(true)
	}
	l.held, l.numeric = append(l.held, r.kept()), l.numeric || numeric
	if l.size += len(r.cells) + 1; l.size > headCells || len(l.held) >= headRows && !r.more {
		l.settle(false)
	}
	if len(l.blocks) > maxBlocks {
		return errorAt(r.line, "there are more separate blocks of numbers than the limit of %d; name the lines to read with %s", maxBlocks, useLines("A-B"))
	}
	return nil
}

// settle finds the blocks in the rows that are held. Unless their numbers have
// ended, the last block stays open. The last rows of text stay too, to head the next.
func (l *lane) settle(ended bool) {
	if l.notation.mark == 0 && l.numeric {
		l.notation, l.fault = notationOf(l.held, l.settings)
	}
	rest := l.cut(joinPieces(l.held, l.notation), ended)
	spare := max(0, len(rest)-fewRows)
	if l.size > headCells {
		spare = len(rest)
	}
	l.leaveAll(rest[:spare])
	l.held, l.size, l.numeric = nil, 0, !ended && l.numeric && l.open == nil
	for _, r := range rest[spare:] {
		l.held, l.size = append(l.held, r.pieces...), l.size+len(r.cells)
	}
}

// cut makes blocks of the rows, and returns those after the last block.
func (l *lane) cut(rows []*wholeRow, ended bool) []*wholeRow {
	for window := len(rows); len(l.blocks) <= maxBlocks; {
		if at := parting(rows[:min(window, len(rows))]); at > 0 {
			l.leaveAll(l.cut(rows[:at], true))
			rows = rows[at:]
			continue
		}
		sv := l.survey(rows[:min(window, len(rows))])
		if sv == nil && window < len(rows) {
			sv = l.survey(rows)
		}
		if sv == nil {
			break
		}
		l.leaveAll(l.cut(rows[:sv.top], true))
		b := sv.block()
		end := sv.start
		for end < len(rows) && b.takeWhole(rows[end], end == sv.start) {
			end++
		}
		if end == len(rows) && !ended {
			l.open = b
			return nil
		}
		rows = rows[end-len(b.close()):]
		if window = len(rows); b.rows == 1 { // more such may follow, and each must be found quickly
			window = fewRows
		}
		if !ended && len(rows) < fewRows && len(rows) > 0 && !rows[len(rows)-1].more {
			break // too few to judge, until more have come
		}
	}
	return rows
}

// parting returns the first row after a blank one at which another table starts, or 0:
// the rows from there on are narrower, or fractions follow integers, or only a named result stands above them.
func parting(rows []*wholeRow) int {
	for i := 2; i+1 < len(rows); i++ {
		above, r, below := rows[i-1], rows[i], rows[i+1]
		if !r.spaced || below.spaced || r.count(number) == 0 || r.kinds != below.kinds || above.count(number) == 0 || above.count(word) > 0 {
			continue
		}
		integers := func(r *wholeRow) bool {
			return !slices.ContainsFunc(r.cells, func(cell string) bool { return strings.ContainsAny(cell, ".,e") })
		}
		if i > 4 && !slices.ContainsFunc(rows[i-4:i], func(r *wholeRow) bool { return !integers(r) }) && !integers(r) && !integers(below) {
			return i
		}
		if title := rows[i-2]; above.count(number) > r.count(number) || title.count(number) == 0 && (isSetting(title.String()) || isSummaryWord(title.first())) {
			return i
		}
	}
	return 0
}

func (l *lane) finish() {
	if l.open != nil {
		l.held = l.open.close()
	}
	l.settle(true)
	l.leaveAll(joinPieces(l.held, l.notation))
}

// gather makes one block of single values that stand under like headings, and reports whether b joined one.
func (l *lane) gather(b *block) bool {
	key := stem(b.heading)
	if b.size != 1 || key == "" || b.first > b.top+2 || b.anchor > 0 && !l.positional {
		return false
	}
	into := l.lone[key]
	if into == nil {
		l.lone[key] = b
		return false
	}
	into.size, into.last, into.layout = into.size+1, b.last, "the values under headings like "+quote(into.heading)
	if into.fail(b.err); into.err == nil && b.values.n == 1 {
		into.values.keep(b.values.chunk[0])
	}
	return true
}

func (b *block) checkLimits() error {
	const decisive = 1_000_000 // no other block will be preferred, so there is no need to read on
	switch {
	case b.stored > maxValues || b.size > maxValues:
		return errTooManyValues
	case b.err != nil && b.size > decisive && b.match > unmatched:
		return b.err
	}
	return nil
}
