package dataset

import (
	"cmp"
	"slices"
	"strings"
)

// A block is numbers that a person would see as belonging together: a table, a
// column, a list. It takes rows for as long as they fit its shape. Each block is
// read by itself, and its fault counts only if the block is the one chosen.
type block struct {
	*survey
	match   match
	heading string
	sample  column // the first values
	layout  string
	stride  int  // values in a row
	several bool // there are other columns of data
	ragged  bool // rows may be of any length, and cells past uses are values

	values converter
	err    error
	size   int // values, read or not
	rows   int
	// The block has the lines from top to last, and its data starts on first.
	top, first, last int
	whole            leftover // what the account says if the block is not chosen

	at      int // the column at which the next piece of the row starts
	inRow   bool
	pending []row // rows with remarks, which are data if more data follows
	// gap and slid are faults only if a value, or a full row, follows.
	gap, slid error

	edges
	beside           box
	gaps, comments   span
	hidden, spacings int
	divider          divider
}

// A divider is the first comment among the values that does not repeat their heading.
type divider struct {
	line, above int // above counts the values before it
	text        string
}

func (sv *survey) block() *block {
	b := &block{survey: sv, heading: sv.heading(), first: sv.body[0].line, sample: sv.columns[sv.anchor]}
	b.top = sv.rows[max(0, sv.start-1)].line
	b.whole.sheet, b.whole.span = sv.sheet, span{b.first, b.first}
	for _, r := range sv.rows[sv.top:sv.start] {
		if r != sv.rows[sv.top] {
			sv.leave(&r.row)
		} else if !r.known {
			b.whole.add(&r.row)
		}
		for j := range len(r.kinds) {
			if r.kinds[j] == number && sv.positional && (j >= len(sv.uses) || sv.uses[j] == useBeside) {
				b.beside.add(j, r.line, r.cells[j])
			}
		}
	}
	b.fail(sv.fault)
	b.fail(sv.checkWhole())
	if err := b.plan(); err != nil { // the block is only measured
		b.fail(err)
		if data := b.used(useOther); len(b.body) == 1 && len(data) > 1 && b.names == nil {
			b.planSequence(data[0])
		} else {
			b.uses[b.anchor], b.stride = useValue, 1
		}
	}
	b.several = slices.Contains(b.uses, useOther)
	b.values = converter{reading: sv.reading, notation: sv.notation, whole: !b.sample.fractional}
	sv.blocks = append(sv.blocks, b)
	return b
}

// checkWhole refuses a printout that leaves values out, wherever its dots are.
func (sv *survey) checkWhole() error {
	for _, r := range sv.body {
		for j := range len(r.kinds) {
			if r.kinds[j] == slip && elision().MatchString(r.cells[j]) {
				return notANumber(r.line, r.cells[j])
			}
		}
	}
	return nil
}

func (b *block) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

// takeWhole is take for a row that was held. The survey has judged the first.
func (b *block) takeWhole(r *wholeRow, first bool) bool {
	if len(r.pieces) > 1 && !first && b.judgeWhole(r) == isOther {
		return false
	}
	for i := range r.pieces {
		if first {
			b.add(&r.pieces[i])
		} else if !b.take(&r.pieces[i]) {
			return false
		}
	}
	return true
}

// take adds a row or a piece of one, or reports that the block has ended above it.
func (b *block) take(r *row) bool {
	const mostPending = 200
	switch {
	case b.cells != nil:
		b.addRange(r)
		return true
	case b.inRow:
		b.add(r)
		return true
	case r.comment && len(b.pending) == 0:
		if !r.known {
			b.comments.add(r.line)
		}
		if text := r.String(); !r.known && b.divider.line == 0 && b.heading != "" && stem(text) != stem(b.heading) {
			b.divider = divider{r.line, b.size, text}
		}
		return true
	}
	v := isRemarked
	if !r.comment {
		v = b.judge(r)
	}
	if n := len(b.pending); v == isRemarked && n > 0 && b.labels >= 0 && r.cell(b.labels) == b.pending[n-1].cell(b.labels) && !r.comment {
		v, b.label = isData, labelStem(r.cell(b.labels)) // a label that repeats is no remark, but a new group
	}
	switch {
	case v == isOther, v == isGap && r.spaced && b.stride == 1, v != isData && v != isRemarked && len(b.pending) > 0, len(b.pending) == mostPending:
		return false
	case v == isRemarked:
		b.pending = append(b.pending, r.kept())
		return true
	case v == isBeside:
		b.addBeside(r, 0)
		return true
	}
	for i := range b.pending {
		if p := &b.pending[i]; p.comment {
			b.comments.add(p.line)
		} else {
			b.add(p)
		}
	}
	b.pending = nil
	b.add(r)
	return true
}

// close ends the block, and returns the rows at its foot that turned out not to be data.
func (b *block) close() []row {
	if b.cells != nil {
		return nil
	}
	const leastSequence = 5
	if d := b.divider; d.above >= leastSequence && b.size > d.above && b.size%d.above == 0 {
		b.doubt = cmp.Or(b.doubt, errorAt(d.line, "the comment %s may head a second sequence; read the first with %s, or all as one with --lines %s",
			quote(d.text), useLines(linesOf(b.first, d.line-1)), linesOf(b.first, b.last)))
	}
	if len(b.pending) > 0 {
		r := &b.pending[0]
		remarked := !b.positional && r.cell(0) == r.cell(b.anchor) || b.labels >= 0 && r.cell(b.labels) != ""
		if remarked && b.sample.fractional && b.sample.admits(r.cell(b.anchor), b.notation) && !isSetting(r.String()) && !slices.ContainsFunc(r.cells, isSummaryWord) {
			b.doubt = cmp.Or(b.doubt, b.doubtFoot(r.line, quote(r.String())))
		}
	}
	if r := b.body[0]; b.rows == 1 && r.count(word) >= r.count(number) && strings.Contains(strings.Trim(r.kinds, string(word)), string(word)) {
		b.size = 1 // a sentence with numbers in it
	}
	// A long log may have a numbered title for each value, and these are not worth a block each.
	title := b.size == 1 && b.body[0].count(word) > 0 && len(b.blocks) > maxBlocks/10
	if title {
		b.leave(&b.body[0].row)
	}
	if title || b.gather(b) {
		b.blocks = slices.DeleteFunc(b.blocks, func(other *block) bool { return other == b })
	}
	return b.pending
}
