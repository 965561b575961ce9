package dataset

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/suggest"
)

// An assignment is one "R1 = 0.44" or "Random number 1: 0.44".
type assignment struct{ label, value string }

var (
	clock      = pattern(`\d:\d\d([^\d.,]|$|,\d*\.)`)
	arithmetic = pattern(`[*/×+]|\bmod\b`)
	valueEnd   = pattern(`[\s;]|,\D|,$`)
)

// assignments reads a line that consists of them, and returns nil for any other.
// Of a chain such as "R1 = 2/100 = 0.02" it keeps the ends.
func assignments(text string) []assignment {
	parts := strings.FieldsFunc(text, func(r rune) bool { return r == '=' || r == ':' })
	if len(parts) < 2 || isComment(text) || isPrompt(text) || strings.Contains(text, ":") && clock().MatchString(text) {
		return nil
	}
	var found []assignment
	label := strings.TrimSpace(parts[0])
	for i, part := range parts[1:] {
		value, rest := strings.TrimSpace(part), ""
		if at := valueEnd().FindStringIndex(value); at != nil {
			value, rest = value[:at[0]], strings.TrimLeft(value[at[0]:], ",; \t")
		}
		switch last := i == len(parts)-2; {
		case last && rest != "", strings.Contains(label, ".") && fraction().MatchString(label):
			return nil
		case last, rest != "" && (strings.Contains(part, ", ") || !arithmetic().MatchString(part)) && hasDigit(value):
			found = append(found, assignment{label, value})
			label = rest
		case !arithmetic().MatchString(part) && len(words(part)) > 0: // the X of "Step 1: X = 2"
			label = strings.TrimSpace(part)
		}
	}
	return found
}

// labelledTable recognises a text made of assignments, and returns nil for any other.
// The labels that recur, less their digits, play the part of columns.
func labelledTable(lines *lineReader, sample []line, s *settings, story *account) (*table, error) {
	if !mostly(dataLines(sample), func(l line) bool {
		return slices.ContainsFunc(assignments(l.text), func(a assignment) bool { return anyNumber(a.value) })
	}) {
		return nil, nil
	}
	all := seriesIn(sample)
	if len(all) == 0 {
		return nil, nil
	}
	chosen, err := chooseSeries(all, s.column)
	if err != nil {
		return nil, err
	}
	s.column = ""
	n, err := dialect{separator: '\n'}.findNotation(chosen.values, *s)
	rows := &labelledRows{lines: lines, chosen: chosen.stem, others: map[string]bool{}}
	for _, other := range all {
		if other.stem != chosen.stem {
			rows.others[other.stem] = true
			story.skip("the values labelled " + quote(other.name))
		}
	}
	return &table{rows: rows, notation: n, sequence: "the values labelled like " + quote(chosen.first)}, err
}

// A series is the values that share a label, digits aside.
type series struct {
	stem, name, first string
	values            []line
}

func seriesIn(sample []line) []*series {
	var all []*series
	byStem := map[string]*series{}
	for _, l := range sample {
		for _, a := range assignments(l.text) {
			key := stem(a.label)
			if byStem[key] == nil {
				byStem[key] = &series{stem: key, name: strings.Join(words(a.label), " "), first: a.label}
				all = append(all, byStem[key])
			}
			byStem[key].values = append(byStem[key].values, line{number: l.number, text: a.value})
		}
	}
	return slices.DeleteFunc(all, func(s *series) bool {
		return len(s.values) < 2 || !slices.ContainsFunc(s.values, func(v line) bool { return anyNumber(v.text) })
	})
}

func (s *series) counts() bool {
	first, _ := strconv.Atoi(s.values[0].text)
	for i, v := range s.values {
		if v.text != strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}

func chooseSeries(all []*series, name string) (*series, error) {
	var names []string
	var data []*series
	for _, s := range all {
		if name != "" && s.stem == strings.ToLower(name) {
			return s, nil
		}
		if !s.counts() || len(all) == 1 {
			data = append(data, s)
		}
		names = append(names, s.name)
	}
	switch {
	case len(data) == 1 && (name == "" || name == allColumns):
		return data[0], nil
	case name != "":
		return nil, fmt.Errorf("no values are labelled %s; %s", quote(name), suggest.Hint(name, names))
	}
	return nil, fmt.Errorf("the values have several labels, %s; choose one with %s", list(quoteAll(names)), useColumn("NAME"))
}

// labelledRows makes a row of the chosen values on each line. Any line that it
// does not know becomes one cell of text, for the table to skip or refuse.
type labelledRows struct {
	lines  *lineReader
	chosen string
	others map[string]bool
}

func (t *labelledRows) next() (row, error) {
	l, err := t.lines.next()
	if err != nil {
		return row{}, err
	}
	r, known := row{line: l.number, text: l.text}, false
	for _, a := range assignments(l.text) {
		switch key := stem(a.label); {
		case key == t.chosen && !anyNumber(a.value) && !groupedPoint().MatchString(a.value):
			return r, notANumber(l.number, a.value)
		case key == t.chosen:
			r.cells, known = append(r.cells, a.value), true
		case t.others[key]:
			known = true
		case known:
			return r, errorAt(l.number, "the label %s is not like the others", quote(a.label))
		}
	}
	if known {
		return r, nil
	}
	if r = (dialect{}).rowOf(l, nil, false); len(r.cells) > 0 {
		r.cells = []string{strings.TrimSpace(l.text)}
		if first, _, _ := strings.Cut(r.cells[0], "="); stem(first) == t.chosen && hasDigit(first) && first != r.cells[0] {
			return r, notANumber(l.number, r.cells[0])
		}
	}
	return r, nil
}
