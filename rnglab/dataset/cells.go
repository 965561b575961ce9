package dataset

import (
	"cmp"
	"slices"
	"strings"
)

// add reads the cells of a row of data, or of a piece of one.
func (b *block) add(r *row) {
	if !b.inRow {
		b.startRow(r)
	}
	if b.last = r.line; b.size <= mostShown && len(r.cells) < 100 {
		b.whole.add(r)
	}
	for i, cell := range r.cells {
		j, u := b.at+i, useBeside
		if j < len(b.uses) {
			u = b.uses[j]
		} else if b.ragged {
			u = useValue
		}
		if u == useValue {
			b.addValue(r, j, cell)
		} else if u == useBeside && cell != "" && !b.addStray(r, i) {
			break
		}
	}
	if b.at += len(r.cells); !r.more {
		b.endRow(r)
		b.at = 0
	}
	b.inRow = r.more
}

func (b *block) addValue(r *row, j int, cell string) {
	switch {
	case cell == "":
		b.addGap(r, j)
		return
	case b.rows == 1 && b.several && b.isSeedValue(cell):
		b.gaps.add(r.line)
		return
	case b.gap != nil:
		b.fail(b.gap)
	case b.err == nil:
		b.err = b.values.add(r.line, cell)
	}
	b.size++
}

// isSeedValue reports whether a cell in the first row of a table of X and R says that the seed has no R.
func (b *block) isSeedValue(cell string) bool {
	if isDash(cell) || b.labels >= 0 || hasDigit(cell) || cell == dateCell || cell == unsavedFormula {
		return isDash(cell)
	}
	return !isDamaged(cell) || strings.HasSuffix(strings.ToLower(cell), "n/a")
}

// addGap notes a missing value. Only the end of the data may have them, and the first row of a table.
func (b *block) addGap(r *row, j int) {
	if b.gaps.add(r.line); b.gap != nil || b.size == 0 && b.several {
		return
	}
	b.gap = errorAt(r.line, "%s has no value in column %d; fill it in, or leave it out with %s", quote(r.String()), j+1, useLines("A-B,C-D"))
	if b.stride == 1 && b.column == "" && slices.Contains(b.uses, useIndex) && b.sheet == "" {
		b.fail(b.gap) // a program numbered this row, and so had a value for it
	}
}

// addStray judges a cell outside the table's columns, and reports whether the rest of the row is to be read.
func (b *block) addStray(r *row, i int) bool {
	j, isNumber := b.at+i, b.notation.kind(r.cells[i]) != word && hasDigit(r.cells[i])
	switch adjoins := j == len(b.uses) || j == b.hi+1 && (j >= len(b.columns) || b.columns[j].numbers == 0); {
	case !b.positional && !isNumber && j > b.anchor:
		b.addBeside(r, i)
		return false
	case isNumber && adjoins && b.sheet == "" && (!b.positional || len(r.cells) > len(b.body[len(b.body)-1].cells) || len(r.cells) > len(b.body[0].cells)):
		b.fail(errorAt(r.line, "%s has more cells than the other rows; look for a stray separator, or name the cells with %s", quote(r.String()), useRange))
	}
	b.beside.add(j, r.line, r.cells[i])
	return true
}

func (b *block) addBeside(r *row, from int) {
	for j, cell := range r.cells[from:] {
		if cell != "" {
			b.beside.add(b.at+from+j, r.line, cell)
		}
	}
}

func (b *block) endRow(r *row) {
	if b.ragged {
		if at, ok := b.gap.(*rowError); ok && at.row == r.line { //nolint:errorlint // gap is never wrapped
			b.gap, b.gaps = nil, span{} // a separator at the end of a row
		}
		return
	}
	if b.at > b.hi || b.at >= len(b.uses) {
		b.fail(b.slid)
		if b.at >= len(b.uses) {
			return
		}
	}
	rest := b.uses[b.at:]
	if j := slices.Index(rest, useValue); j >= 0 {
		b.addGap(r, b.at+j)
	} else if b.sheet == "" && b.at <= b.hi && slices.Contains(rest, useOther) && b.rows > 1 {
		// The chosen cell is there, but it may have slid into the place of a missing one.
		if b.slid = cmp.Or(b.slid, errorAt(r.line, "%s has fewer cells than the other rows; fill in the missing one", quote(r.String()))); !b.positional {
			b.fail(b.slid)
		}
	}
}
