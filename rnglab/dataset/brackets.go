package dataset

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

const maxDepth = 16

// brackets reads lists and objects, as JSON, Python, NumPy, R, Go, C and MATLAB write them.
// Each innermost list is a row of the lane of its key, and so is each value that has a key of its own.
type brackets struct {
	open    []scope
	opened  int // the line of the outermost open bracket
	piece   row
	into    *series
	comma   bool // the last thing read was a comma
	numbers dialect
	lists   map[string]int // how many lists each key has had
}

// A scope is the inside of a bracket.
type scope struct {
	path    string // the keys that lead here
	list    string // the path of the nearest list around it
	key     string // the key of what comes next, in an object
	label   string
	wrapper bool // array( and its like, which make no row
	inList  bool
}

// scan reads a line, or what is left of one, inside brackets.
func (t *textReader) scan(l line, text string) (err error) {
	for text = unwrap(text); text != "" && err == nil; {
		c, size := text[0], 1
		switch c {
		case ' ', '\t':
			text = text[1:]
			continue
		case ',':
			if t.comma && t.open[len(t.open)-1].inList {
				err = t.addItem(l, "")
			}
		case '[', '(', '{':
			err = t.push(l, c)
		case ';':
			err = t.flush(l, false)
		case ']', ')', '}':
			if last := len(t.open) - 1; !t.open[last].wrapper {
				err = t.flush(l, false)
			}
			if t.open = t.open[:len(t.open)-1]; len(t.open) <= 1 && err == nil {
				return t.closeList(l, text[1:])
			}
		default:
			if size, err = t.scanWord(l, text); size == 0 && err == nil { // the next piece completes the string
				t.rest = func(l line) error { return t.scan(l, text+l.text) }
				return t.flush(l, true)
			}
		}
		text, t.comma = text[size:], c == ','
	}
	return cmp.Or(err, t.flush(l, true))
}

func (t *textReader) closeList(l line, after string) error {
	t.meet("["+t.open[0].path, l)
	t.open, t.comma = t.open[:0], false
	if after = strings.TrimLeft(after, " \t,;"); !hasDigit(after) || strings.HasPrefix(after, "dtype") {
		if l.more {
			t.rest = func(l line) error { return t.routeText(l, strings.TrimLeft(l.text, " \t,;")) }
		}
		return nil
	}
	if listStart(after) < 0 && assignments(after) == nil {
		t.plain.leave(&row{line: l.number, cells: []string{after}})
		return nil
	}
	return t.routeText(l, after)
}

func (t *textReader) push(l line, bracket byte) error {
	if len(t.open) > maxDepth {
		return errorAt(l.number, "brackets are nested past the limit of %d", maxDepth)
	}
	top := t.open[len(t.open)-1]
	inner := scope{path: top.path, list: top.list, inList: true}
	if top.key != "" {
		inner.path = joinKeys(top.path, top.key)
	}
	if top.key != "" && bracket != '{' { // each list under a key is a sequence of its own
		if t.lists == nil {
			t.lists = map[string]int{}
		}
		if t.lists[inner.path]++; t.lists[inner.path] > 1 {
			inner.path = fmt.Sprint(inner.path, " ", t.lists[inner.path])
		}
	}
	if bracket != '{' {
		inner.list = inner.path
	}
	t.open = append(t.open, inner)
	return t.flush(l, false)
}

func joinKeys(outer, inner string) string { return strings.TrimPrefix(outer+"."+inner, ".") }

// scanWord reads the word or string that text starts with, and returns its length.
func (t *textReader) scanWord(l line, text string) (size int, err error) {
	top := &t.open[len(t.open)-1]
	var item string
	if c := text[0]; c == '"' || c == '\'' {
		if size = stringLength(text); size == 0 && (!l.more || len(text) >= pieceSize) {
			return 0, errorAt(l.number, "the quote in %s is never closed", quote(text))
		} else if size == 0 {
			return 0, nil
		}
		item = text[1 : size-1]
	} else {
		for size = 1; size < len(text) && (!endsItem[text[size]] || text[size] == ',' && !t.numbers.commaEndsWord(text[size:])); {
			size++
		}
		item = text[:size]
	}
	switch rest := strings.TrimLeft(text[size:], " "); {
	case strings.HasPrefix(rest, ":"):
		top.key, top.inList = item, false
		return len(text) - len(rest) + 1, nil
	case text[0]-'0' <= 9:
	case text[0] == '#' || strings.HasPrefix(text, "//"):
		return len(text), nil
	case strings.HasPrefix(item, "dtype="):
		return size, nil
	case item == "shape=":
		return max(size, strings.IndexByte(text, ')')+1), nil
	case strings.HasPrefix(text[size:], "(") && len(t.open) <= maxDepth:
		wrapper := *top
		wrapper.wrapper = true
		t.open = append(t.open, wrapper)
		return size + 1, nil
	}
	return size, t.addItem(l, item)
}

var endsItem = [256]bool{' ': true, '\t': true, ',': true, ';': true, ':': true, '[': true, ']': true, '(': true, ')': true, '{': true, '}': true}

// stringLength measures the quoted string that text starts with, and is 0 if it does not end.
func stringLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0]:
			return i + 1
		}
	}
	return 0
}

// addItem adds a value to the row that is being read, and starts one if need be.
func (t *textReader) addItem(l line, item string) (err error) {
	top := &t.open[len(t.open)-1]
	if t.into == nil {
		path, label := top.path, ""
		if top.key != "" && !anyNumber(top.key) { // {0: 0.44} only numbers a row
			path = joinKeys(top.list, top.key)
		}
		t.into, err = t.seriesOf("["+path, l.number, func() lane {
			what := map[bool]string{true: "a list in brackets", false: "the values under the key " + quote(path)}[path == t.open[0].path]
			return lane{name: path, what: what, notation: t.numbers.notation, listed: true}
		})
		if err != nil {
			return err
		}
		if !slices.ContainsFunc(t.open[:len(t.open)-1], func(s scope) bool { return !s.wrapper }) && top.inList {
			label = cmp.Or(t.open[0].label, "[")
		}
		if t.piece.label = label; t.into.lane.last < t.opened || label != "" {
			err = t.begin(t.into, line{number: t.opened}, assignment{label: t.open[0].label})
		}
	}
	if t.piece.cells = append(t.piece.cells, item); top.key != "" && err == nil {
		return t.flush(l, false)
	}
	return err
}

// flush sends what has been read of a row to its lane.
func (t *textReader) flush(l line, more bool) error {
	into := t.into
	if into == nil {
		return nil
	}
	t.piece.line, t.piece.text, t.piece.more = l.number, l.text, more
	err := into.push(&t.piece)
	if t.piece.cells = t.piece.cells[:0]; !more {
		t.into = nil
	}
	return err
}
