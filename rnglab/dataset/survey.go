package dataset

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/sheet"
)

// A survey is what the first rows of a block show of it.
type survey struct {
	*shape
	rows []*wholeRow
	// The block's header, if it has one, is rows[top], and its data begins at rows[start].
	top, start int
	body       []*wholeRow
	columns    []column
	names      []string // nil without a header
	uses       []use
	doubt      error
	notes      []string
}

// survey finds the main block among rows, or the one that the chosen column leads to.
func (l *lane) survey(rows []*wholeRow) *survey {
	from, anchor, only := l.seek(rows)
	sv := l.surveyAround(rows, from, anchor, only)
	if sv == nil {
		return nil
	}
	// Where a block starts and ends depends on the column that is read.
	if j := sv.likelyColumn(); j >= 0 && j != sv.anchor {
		return cmp.Or(l.surveyAround(rows, from, j, only), sv)
	}
	return sv
}

// seek looks for the chosen name as the header of a column, or as the label of some rows.
func (l *lane) seek(rows []*wholeRow) (from, anchor int, only string) {
	name, best := l.column, unmatched
	if name == "" || matchLabel(l.name, name) >= loosely {
		return 0, -1, ""
	}
	holds := func(rows []*wholeRow, j int) bool {
		return slices.ContainsFunc(rows, func(r *wholeRow) bool { return r.kind(j) == number })
	}
	if anchor = l.position(name); anchor >= 0 && holds(rows, anchor) {
		best = byPosition
	}
	for i, r := range rows {
		for j := range len(r.kinds) {
			if r.kinds[j] != word || !l.positional {
				continue
			}
			if m := matchName(r.cells[j], name); m > best && holds(rows[i+1:min(i+4, len(rows))], j) {
				from, anchor, best = i+1, j, m
			}
		}
	}
	labels := func(r *wholeRow) bool {
		return r.count(number) > 0 && (!l.isPlain() && matchName(r.label, name) > unmatched ||
			strings.HasPrefix(r.kinds, "wn") && r.count(word) == 1 && matchName(r.cells[0], name) > unmatched)
	}
	if (best == unmatched || from == 0 && slices.ContainsFunc(rows, func(r *wholeRow) bool { return r.cell(0) == name })) && !anyNumber(name) && slices.ContainsFunc(rows, labels) {
		return 0, -1, name
	}
	return from, anchor, ""
}

// position returns the column that a number or, in a workbook, a letter names, or -1.
func (l *lane) position(name string) int {
	if n, err := strconv.Atoi(name); err == nil && n >= 1 {
		return n - 1
	}
	if j, ok := sheet.Column(name); ok && l.sheet != "" {
		return j
	}
	return -1
}

func (l *lane) surveyAround(rows []*wholeRow, from, anchor int, only string) *survey {
	sh := l.findShape(rows[from:], anchor, only)
	if sh == nil {
		return nil
	}
	sv := &survey{shape: sh, rows: rows}
	if !sv.findStart(from) {
		return nil
	}
	sv.setBody()
	sv.findHeader(from)
	sv.classify()
	return sv
}

// findStart finds the first row of data. A row above it with a remark, a gap or a slip is data too.
func (sv *survey) findStart(from int) bool {
	first := slices.IndexFunc(sv.rows[from:], func(r *wholeRow) bool {
		return !r.comment && r.count(number) > 0 && sv.judgeWhole(r) == isData
	})
	if first < 0 {
		return false
	}
	sv.start = from + first
	for i := sv.start - 1; i >= from; i-- {
		r := sv.rows[i]
		if r.comment {
			continue
		}
		switch v := sv.judgeWhole(r); {
		case v == isData && (r.count(word) == 0 || r.kind(sv.anchor) == slip) && !sv.rows[i+1].spaced && r.first() != dateCell:
		case v == isData && r.kind(sv.anchor) == slip && i > 0 && r.count(word) == 0:
		case v == isRemarked && sv.takesRemark(i):
		case (sv.positional || v == isGap) && sv.lo < sv.anchor && r.kind(sv.anchor) != number && r.kind(sv.anchor-1) == number && r.kind(sv.anchor) != word: // the seed's row
		default:
			return true
		}
		sv.start = i
	}
	return true
}

// judgeWhole is judge for a row whose pieces are all at hand.
func (sv *survey) judgeWhole(r *wholeRow) verdict {
	whole := r.row
	whole.more = false
	return sv.judge(&whole)
}

// takesRemark reports whether rows[i], above the data, is data too in spite of the words beside its number.
func (sv *survey) takesRemark(i int) bool {
	r, c := sv.rows[i], &sv.typical[sv.anchor]
	headed := sv.positional && i > 0 && slices.ContainsFunc(sv.rows[max(0, i-5):i], func(r *wholeRow) bool { return r.kind(sv.anchor) == word })
	switch {
	case r.kind(sv.anchor) != slip && !c.admits(r.cell(sv.anchor), sv.notation):
		return false
	case r.kind(sv.lo) == word || r.kind(sv.lo-1) == word:
		return sv.positional && (headed || sv.labels < 0) && !isSetting(r.String()) && !isSummaryWord(r.first())
	}
	return headed || sv.positional && sv.rows[i+1].kind(sv.hi+1) == number || c.fractional && !isSetting(r.String())
}

// setBody takes the rows of data from the start to where the block ends.
func (sv *survey) setBody() {
	sv.body = []*wholeRow{sv.rows[sv.start]}
	for _, r := range sv.rows[sv.start+1:] {
		if r.comment {
			continue
		}
		v := sv.judgeWhole(r)
		if v == isOther || v == isGap && r.spaced {
			break
		}
		if v == isData || v == isGap || v == isBeside && sv.only == "" {
			sv.body = append(sv.body, r)
		}
	}
	sv.columns = columnsOf(sv.body, sv.notation)
	for len(sv.columns) <= sv.anchor {
		sv.columns = append(sv.columns, column{})
	}
}

// skipRow takes the first row of the body out of the data.
func (sv *survey) skipRow() {
	sv.start = slices.Index(sv.rows, sv.body[1])
	sv.setBody()
}

var (
	request = pattern(`(?i)^\W*(please |now )?(enter|input|type|give|choose|insert|ingres|introdu|digit|entre[zr]|how many|what)|\?\s*$`)
	// howMany tells "Enter the numbers" from "Enter the number of values".
	howMany = pattern(`(?i)how many|(number|no\.?|count|amount) of`)
)

// isRequest reports whether text asks for one number, as "Enter the seed" does.
func isRequest(text string) bool {
	return request().MatchString(text) && strings.Contains(text, " ") && !isPlural(text)
}

// skipAnswer passes over what was typed at a prompt just above the data, or doubts it if it is like the data.
func (sv *survey) skipAnswer() {
	if sv.start == 0 || len(sv.body) < 2 || len(sv.body[0].kinds) > 1 {
		return
	}
	prompt, answer := sv.rows[sv.start-1].String(), sv.body[0]
	if !isRequest(prompt) || hasDigit(prompt[len(prompt)-1:]) || sv.rows[sv.start-1].heading {
		return
	}
	rest := columnsOf(sv.body[1:], sv.notation)
	if len(rest) > 0 && len(sv.body[1].kinds) == 1 && !sv.body[1].spaced && rest[0].admits(answer.first(), sv.notation) {
		sv.doubt = errorAt(answer.line, "%s may be the answer to %s, or the first value; leave it out with %s, or keep it with --lines %d-",
			quote(answer.first()), quote(prompt), useLines(strconv.Itoa(sv.body[1].line)+"-"), answer.line)
	} else {
		sv.skipRow()
	}
}
