package dataset

import (
	"slices"
	"strings"
)

const maxLabels = 1000

// labels holds the lanes of a text's labels and keys, and what is needed to see where one of them breaks off.
type labels struct {
	series map[string]*series
	met    map[string]int // the last line of each kind
	recent []meeting
}

// A series is a lane of labelled values, and how its current block began.
type series struct {
	*lane
	start, rows         int
	first, last, prefix string // labels
}

// A meeting is a line, and the last earlier line of its kind.
type meeting struct {
	line
	earlier int
}

// meet notes a line of the given kind: its label, or its words.
func (t *textReader) meet(kind string, l line) {
	if t.met == nil || len(t.met) > maxLabels {
		t.met = map[string]int{}
	}
	if len(t.recent) == 8 {
		t.recent = slices.Delete(t.recent, 0, 1)
	}
	t.recent, t.met[kind] = append(t.recent, meeting{l, t.met[kind]}), l.number
}

// seriesOf returns the series with the given key, and makes it from l if it is new.
func (t *textReader) seriesOf(key string, line int, l func() lane) (*series, error) {
	if s := t.series[key]; s != nil {
		return s, nil
	}
	if t.series == nil {
		t.series = map[string]*series{}
	}
	if len(t.series) == maxLabels {
		return nil, errorAt(line, "there are more labels or keys than the limit of %d; save the numbers as CSV", maxLabels)
	}
	t.series[key] = &series{lane: t.newLane(l())}
	return t.series[key], nil
}

// begin prepares a series for a row on line l. The series breaks off if its labels
// start again, or if a line has come between that is not part of its routine.
func (t *textReader) begin(s *series, l line, a assignment) error {
	prefix := stem(a.before)
	heading := row{line: l.number, heading: true, known: true}
	breaks := s.rows > 2 && a.label == s.first && a.label != s.last || prefix != "" && s.prefix != "" && prefix != s.prefix && s.rows > 1
	for _, m := range t.recent {
		if m.number > s.lane.last && m.number < l.number && (s.rows == 0 || s.listed && a.label == "" || s.rows > 1 && m.earlier < s.start) {
			breaks, heading.line, heading.text = true, m.number, m.text
		}
	}
	if breaks || s.rows == 0 {
		s.start, s.rows, s.first = l.number, 0, a.label
	}
	if s.rows, s.last, s.prefix = s.rows+1, a.label, prefix; !breaks {
		return nil
	}
	return s.push(&heading)
}

// interrupt ends the block of plain rows, if there is one, at a line that belongs to another lane.
func (t *textReader) interrupt(l line) error {
	heading := row{line: l.number, text: l.text, heading: true, known: true}
	if held := t.plain.held; len(held) > 0 && held[len(held)-1].known && held[len(held)-1].heading {
		held[len(held)-1], t.plain.last = heading, l.number
		return nil
	}
	return t.plain.push(&heading)
}

func (t *textReader) pushAssignments(l line, text string, found []assignment) error {
	if last := len(found) - 1; l.more && last > 0 { // the last may have been cut in two
		carried := text[max(0, strings.LastIndex(text, found[last].label)):] + " "
		found, l.more = found[:last], false
		t.rest = func(l line) error { return t.routeText(l, carried+l.text) }
	}
	if err := t.interrupt(l); err != nil {
		return err
	}
	for _, a := range found {
		name := labelName(a.label)
		if len(found) == 1 && !l.more && t.opensRows(a) {
			return t.pushOpening(l, a)
		}
		s, err := t.seriesOf(name, l.number, func() lane { return lane{name: name, what: "the values labelled like " + quote(a.label)} })
		if err != nil {
			return err
		}
		if err := t.begin(s, l, a); err != nil {
			return err
		}
		if t.meet(name, l); a.worked && !strings.HasSuffix(s.what, "working") {
			s.what += ", without their working"
		}
		if hasDigit(a.after) {
			s.leave(&row{line: l.number, cells: []string{a.after}})
		}
		if err := t.pushValues(s.lane, row{line: l.number, text: l.text, label: a.label, cells: a.values, more: l.more}); err != nil {
			return err
		}
	}
	return nil
}

// pushValues sends a row to a lane, and has the rest of a long line follow it.
func (t *textReader) pushValues(to *lane, r row) error {
	if r.more {
		t.rest = func(l line) error {
			values, rest := leadingValues(l.text)
			return t.pushValues(to, row{line: l.number, cells: append(values, strings.Fields(rest)...), more: l.more})
		}
	}
	return to.push(&r)
}

// opensRows reports whether the values after a label are surely the first of the plain rows below,
// as in "The numbers are: 0.44". If they only may be, the choice among the blocks will ask.
func (t *textReader) opensRows(a assignment) bool {
	next, ok := t.lines.peek()
	if !ok || next.outside || a.after != "" || strings.ContainsAny(next.text, ":=") || strings.ContainsFunc(next.text, func(r rune) bool { return r > '@' && r|' ' != 'e' && r != '|' }) {
		return false
	}
	var own, below column
	for _, cell := range a.values {
		own.add(cell, t.notation)
	}
	for _, cell := range withoutBlanks(t.split(nil, next.text)) {
		below.add(cell, t.notation)
	}
	alike := below.numbers > 0 && (own.fractional == below.fractional || below.fractional && own.outside == 0 || below.outside == 0 && own.outside == 0)
	return alike && (isPlural(a.label) || len(a.values) > 1 && !isSetting(a.label))
}

func (t *textReader) pushOpening(l line, a assignment) error {
	if err := t.plain.push(&row{line: l.number, text: a.label + ":", heading: true, known: true}); err != nil {
		return err
	}
	return t.plain.push(&row{line: l.number, text: l.text, label: a.label, cells: a.values})
}

// opensTable reports whether a line among rows with separators has a label only before its first value.
func (t *textReader) opensTable(l line, found []assignment) bool {
	cells := t.split(nil, l.text)
	return len(found) == 1 && assignments(cells[0]) != nil && len(found[0].values) == len(withoutBlanks(cells)) && !isSetting(found[0].label) &&
		!slices.Contains(cells[:len(found[0].values)], "") && t.plain.open == nil && !t.plain.numeric
}
