package dataset

import (
	"cmp"
	"slices"
	"strings"
)

// A shape is what the typical row of a block looks like.
type shape struct {
	*lane
	typical []column
	kinds   string // of each column: number, word or empty
	// anchor is the column that must hold a number. With it, the columns from lo to hi make the table.
	anchor, lo, hi int
	index          int // the column that numbers the rows, or -1
	// The rows' labels stand in column labels, or it is -1. If most share one stem, that is label.
	labels int
	label  string
	// opening is what the first number of a row is like. In a grid, every column shows that.
	opening column
	only    string // if set, only the rows with this label are wanted
}

// A verdict says how a row stands to a block.
type verdict byte

const (
	isData     verdict = iota
	isRemarked         // a number with words beside it: data if more data follows
	isGap              // the anchor's cell is empty
	isBeside           // the row has nothing in the table's columns
	isOther            // the block ends above it
)

// findShape takes the shape of the rows around the given column, or with -1 around the fullest.
func (l *lane) findShape(rows []*wholeRow, anchor int, only string) *shape {
	sh := &shape{lane: l, index: -1, labels: -1, only: only}
	rows = slices.DeleteFunc(slices.Clone(rows), func(r *wholeRow) bool {
		return r.count(number) == 0 || !sh.wants(&r.row) || only == "" && isSummaryWord(r.first()) && r.kind(anchor) != number
	})
	if !l.positional {
		rows = commonest(rows)
	}
	if sh.typical = columnsOf(rows, l.notation); len(rows) == 0 {
		return nil
	}
	if anchor < 0 || anchor >= len(sh.typical) || sh.typical[anchor].numbers == 0 {
		anchor = fullest(sh.typical)
	}
	kinds, half := make([]byte, len(sh.typical)), sh.typical[anchor].numbers/2
	for j, c := range sh.typical {
		if kinds[j] = empty; c.numbers > half {
			kinds[j] = number
		} else if len(c.cells) > half {
			kinds[j] = word
		}
	}
	sh.kinds, sh.anchor = string(kinds), anchor
	sh.lo = strings.LastIndexByte(sh.kinds[:anchor], empty) + 1
	sh.hi = anchor + strings.IndexByte(sh.kinds[anchor:]+string(empty), empty) - 1
	for j := anchor - 1; j >= sh.lo; j-- {
		if c := &sh.typical[j]; kinds[j] == number && c.counts() {
			sh.index = j
		} else if kinds[j] == word && (sh.labels < 0 || hasLetter(c.cells[0])) {
			sh.labels, sh.label = j, commonStem(c.cells)
		}
	}
	sh.opening = sh.typical[sh.lo+max(0, strings.IndexByte(sh.kinds[sh.lo:], number))]
	if strings.Count(sh.kinds, string(number)) > 2 && (sh.opening.fractional || sh.opening.numbers < 5) && sh.index < 0 {
		sh.opening = column{}
		for _, c := range sh.typical[sh.lo:min(sh.hi+1, sh.lo+100)] {
			for _, cell := range c.cells[:min(len(c.cells), 20)] {
				sh.opening.add(cell, sh.notation)
			}
		}
	}
	return sh
}

// commonest keeps the rows of the pattern that holds most numbers, where those among words count for little.
func commonest(rows []*wholeRow) []*wholeRow {
	weights, best := map[string]int{}, ""
	for _, r := range rows {
		if n, w := r.count(number), r.count(word); w == 0 {
			weights[r.kinds] += 3 * n
		} else {
			weights[r.kinds] += max(1, n-w)
		}
		if weights[r.kinds] >= weights[best] {
			best = r.kinds
		}
	}
	return slices.DeleteFunc(rows, func(r *wholeRow) bool { return r.kinds != best })
}

// fullest returns the column with most numbers, and one that only counts as the last resort.
func fullest(columns []column) (best int) {
	most := 0
	for j, c := range columns {
		n := 2 * c.numbers
		if c.counts() {
			n = 1
		}
		if n > most {
			best, most = j, n
		}
	}
	return best
}

// noWords is the stem of a label such as "1)" or a date.
const noWords = "#"

func labelStem(cell string) string { return cmp.Or(stem(cell), noWords) }

// commonStem returns the stem that most cells share, if no other comes between them.
func commonStem(cells []string) string {
	label := labelStem(cells[len(cells)/2])
	same := func(cell string) bool { return labelStem(cell) == label }
	rest := cells[slices.IndexFunc(cells, same):]
	n := slices.IndexFunc(rest, func(cell string) bool { return !same(cell) })
	if n < 0 {
		n = len(rest)
	}
	if 2*n > len(cells) && !slices.ContainsFunc(rest[n:], same) {
		return label
	}
	return ""
}

func (sh *shape) wants(r *row) bool {
	return sh.only == "" || matchName(r.label, sh.only) > unmatched || matchName(r.first(), sh.only) > unmatched
}

// judge says how a row stands to the block. It is the one place that tells data from what surrounds it.
func (sh *shape) judge(r *row) verdict {
	switch {
	case r.heading:
		return isOther
	case !sh.wants(r):
		return isBeside
	case r.more || sh.listed:
		return isData
	case r.text == "None": // what Python prints last for print(main())
		return isRemarked
	case r.isSummary(sh.anchor) && 2*sh.typical[sh.anchor].summaries <= sh.typical[sh.anchor].numbers:
		return isOther
	}
	if sh.isUsual(r) {
		return isData
	}
	from, to := 0, len(r.cells)
	if sh.positional {
		from, to = max(0, sh.lo-1), min(to, sh.hi+2)
	}
	// A stray is a word that the typical row does not have.
	numbers, strays, first := 0, 0, -1
	for j := from; j < to; j++ {
		switch cell, inside := r.cells[j], j >= sh.lo && j <= sh.hi; {
		case cell == "":
		case inside && sh.kinds[j] == word && !sh.isOddLabel(j, cell):
		case sh.notation.isNumber(cell) || isDamaged(cell):
			if inside || !sh.positional {
				numbers++
			}
		case j > sh.hi && sh.positional && sh.notation.kind(r.cell(j+1)) == number: // the label of that number
		default:
			if strays++; first < 0 {
				first = j
			}
		}
	}
	switch {
	case strays > 0:
		return sh.judgeStray(r, first, numbers >= 2*strays)
	case numbers == 0 && sh.positional && r.cell(sh.lo) == "":
		return isBeside
	case numbers == 0, r.spaced && r.cell(sh.anchor) == dateCell:
		return isOther
	case !sh.positional && len(r.cells) != len(sh.kinds) && (r.spaced && len(r.cells) > len(sh.kinds) || !sh.opensLikeData(r)):
		return isOther
	case r.cell(sh.anchor) == "":
		return isGap
	}
	return isData
}

// isUsual is the quick way to the verdict on nearly every row of a long file: it has
// only numbers, or what starts and ends like a fraction, where the typical row has numbers.
func (sh *shape) isUsual(r *row) bool {
	if len(r.cells) != len(sh.kinds) || r.spaced {
		return false
	}
	for j, cell := range r.cells {
		fraction := len(cell) > 2 && cell[0] == '0' && cell[1] == sh.notation.mark && cell[len(cell)-1]-'0' <= 9
		if sh.kinds[j] != number || !fraction && !isDecimal(cell, sh.notation.mark) {
			return false
		}
	}
	return true
}

func (sh *shape) isOddLabel(j int, cell string) bool {
	return j == sh.labels && sh.only == "" && (sh.label != "" && labelStem(cell) != sh.label || sh.label == "" && isSummaryWord(cell))
}

// opensLikeData reports whether the first number of a row of words is like those above and below it.
func (sh *shape) opensLikeData(r *row) bool {
	cell := r.cell(sh.lo + strings.IndexByte(sh.kinds[sh.lo:], number))
	return sh.notation.kind(cell) == slip || sh.opening.admits(cell, sh.notation)
}

// judgeStray judges a row whose first stray word is in column j.
func (sh *shape) judgeStray(r *row, j int, mostlyNumbers bool) verdict {
	lead := sh.lo + strings.IndexByte(sh.kinds[sh.lo:], number)
	inside, sumsUp := j >= sh.lo && j <= sh.hi, isSummaryWord(r.cells[j])
	numbered := sh.index >= 0 && sh.notation.isNumber(r.cell(sh.index)) && (sh.positional || len(r.cells) >= len(sh.kinds) && j >= sh.anchor)
	switch {
	case sumsUp && (inside || j < lead && !numbered), j == lead:
		return isOther
	case r.cell(sh.anchor) == "" && sh.positional:
		return isGap
	case numbered:
		return isData
	case j < lead && (r.spaced || !sh.positional && !inside || sh.notation.kind(r.cell(sh.anchor)) == word):
		return isOther
	case j < lead:
		return isRemarked
	case !sh.opensLikeData(r), r.spaced && (sumsUp || !mostlyNumbers):
		return isOther
	case inside && (sh.positional || mostlyNumbers || len(r.cells) == len(sh.kinds)): // a slip, which reading will name
		return isData
	case inside:
		return isOther
	case sh.positional && !sumsUp:
		return isData
	}
	return isRemarked
}
