package dataset

import (
	"bufio"
	"errors"
	"io"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/sheet"
)

// A textReader sends each line of a text to its lane: a plain row to the one
// table, and what has a label, a key or brackets to the lane of that label.
type textReader struct {
	*reading
	lines *lineReader
	dialect
	plain *lane
	row   row
	// labelled says that most numbers follow a label, and bare that no label is taken for one.
	labelled, bare bool

	labels
	brackets
	console
	rest func(line) error // reads the next piece of a long line
}

// readText reads anything that is not a workbook.
func (rd *reading) readText(in *bufio.Reader) error {
	if rd.sheet != "" {
		return errors.New("only an xlsx workbook has sheets, or an ods one, and this is text")
	}
	text, encoding, err := sheet.Unicode(in)
	if err != nil {
		return err
	}
	t := &textReader{reading: rd, lines: &lineReader{in: text, order: &rd.order}}
	for err = t.sniff(); err == nil; {
		var l line
		if l, err = t.lines.next(); err == nil {
			err = t.route(l)
		}
	}
	if t.lines.legacy {
		encoding = "Windows-1252"
	}
	if encoding != "" {
		rd.story.note("%s text", encoding)
	}
	if !errors.Is(err, io.EOF) {
		return err
	}
	if len(t.open) > 0 {
		return errorAt(t.opened, "the bracket that opens here is never closed; the list may have been cut short")
	}
	return nil
}

// sniff works out from the first lines how plain rows fall into cells.
func (t *textReader) sniff() error {
	sample, err := t.lines.sample()
	if err != nil {
		return err
	}
	t.bare = t.cells != nil || labelsAreNames(sample)
	depth, marked := 0, map[int]bool{}
	plain := slices.DeleteFunc(slices.Clone(sample), func(l line) bool {
		text := strings.TrimSpace(l.text)
		listed := depth > 0 || t.cells == nil && !isComment(text) && !isPrompt(text) && listStart(text) >= 0
		if listed {
			depth = max(0, depth+bracketBalance(text))
		}
		marked[l.number] = !l.outside && (listed || isPrintedByR(text) || !t.bare && assignments(text) != nil)
		return marked[l.number]
	})
	t.labelled = mostly(dataLines(sample), func(l line) bool { return marked[l.number] })
	if t.dialect, err = sniff(plain, t.settings); err != nil {
		t.dialect = dialect{notation: commaNotation, tightCommas: true}
	}
	t.plain = t.newLane(lane{notation: t.notation, positional: t.separator != 0, separated: t.describe(), fault: err})
	return nil
}

var (
	comment  = pattern(`^\s*(#|//|%\s)`)
	notAside = pattern(`^\s*(#[A-Z0/]+[!?]|#N/A|#{4,}\s*$|#[,;\t]|#\d+[:.)]?\s)`)
	prompt   = pattern(`^\s*(>+(\s|$)|\$ [\pL./]|In \[\d*\]:)`)
	rule     = pattern(`^[-=_*+|:~ \t]*[-=_*~]{3}[-=_*+|:~ \t]*$`)
	knitted  = pattern(`^#[#>]\s*\[\d+\]\s`)
)

// isComment tells a comment from a spreadsheet's error, a header "#" and R Markdown's output.
func isComment(text string) bool {
	return startsWithAny(text, "#/%") && comment().MatchString(text) && !notAside().MatchString(text) && !knitted().MatchString(text)
}

// isPrompt reports whether text is a command copied from a console along with its output.
func isPrompt(text string) bool {
	return startsWithAny(text, ">$I") && prompt().MatchString(text)
}

func startsWithAny(text, bytes string) bool {
	text = strings.TrimSpace(text)
	return text != "" && strings.IndexByte(bytes, text[0]) >= 0
}

func startsWithNumber(text string) bool {
	return text[0]-'0' <= 9 || len(text) > 1 && (text[0] == '-' || text[0] == '.') && text[1]-'0' <= 9
}

func (t *textReader) route(l line) error {
	text := strings.TrimSpace(l.text)
	switch rest := t.rest; {
	case l.outside:
		return t.pushRow(&row{line: l.number, text: l.text, comment: true, known: true}, strings.TrimLeft(l.text, "#%/"))
	case rest != nil:
		t.rest = nil
		return rest(l)
	case len(t.open) > 0:
		return t.scan(l, l.text)
	case text == "" && !l.more:
		return nil
	case text == "" || !t.labelled && startsWithNumber(text) && text[len(text)-1] != '*':
		return t.pushPlain(l) // lines of digits need none of the checks below
	case isComment(text):
		return t.pushRow(&row{line: l.number, text: l.text, comment: true}, strings.TrimLeft(text, "#%/ "))
	case startsWithAny(text, "-=_*+|:~`") && (rule().MatchString(text) || strings.HasPrefix(text, "```")):
		return nil
	case text == `""`: // pandas writes a lone missing value so, to tell it from a blank line
		return t.plain.push(&row{line: l.number, cells: []string{text}})
	case t.cells != nil:
		return t.pushPlain(l)
	}
	if done, err := t.readConsole(l, text); done || err != nil {
		return err
	}
	return t.routeText(l, unwrap(text))
}

// routeText reads a line that may have labels or lists in it.
func (t *textReader) routeText(l line, text string) error {
	if at := listStart(text); at >= 0 {
		return t.openList(l, text[:at], text[at:])
	}
	if found := assignments(text); found != nil && !t.bare && (t.labelled || t.separator == 0 || t.opensTable(l, found)) {
		return t.pushAssignments(l, text, found)
	}
	if strings.Contains(l.text, "(") {
		l.text = unwrap(l.text)
	}
	t.meet(" "+stem(text), l)
	return t.pushPlain(l)
}

func (t *textReader) pushPlain(l line) error {
	if l.more {
		t.rest = t.pushPlain
	} else if t.separator != 0 && !t.plain.inRow {
		l.text = t.closeQuote(l.text)
	}
	t.row = row{line: l.number, text: l.text, more: l.more, cells: t.row.cells}
	return t.pushRow(&t.row, l.text)
}

// pushRow gives r the cells of text, and sends it to the plain lane.
func (t *textReader) pushRow(r *row, text string) error {
	r.cells = t.split(r.cells[:0], text)
	if last := len(r.cells) - 1; r.more && last >= 0 && r.cells[last] == "" {
		r.cells = r.cells[:last]
	} else if strings.HasSuffix(text, ".") && last >= 0 {
		r.cells[last] = withoutFullStop(r.cells[last])
	}
	return t.plain.push(r)
}

// closeQuote joins the lines of a quoted cell, such as a header that Excel wrapped.
func (t *textReader) closeQuote(text string) string {
	const mostLines = 8
	if strings.Count(text, `"`)%2 == 0 || text[0] != '"' && !strings.Contains(text, string(t.separator)+`"`) {
		return text
	}
	var taken []line
	for joined := text; len(taken) < mostLines; {
		l, err := t.lines.next()
		if err != nil {
			break // the next read meets it again
		}
		if taken = append(taken, l); l.more {
			break
		}
		if joined += " " + l.text; strings.Count(l.text, `"`)%2 == 1 {
			if len(words(joined)) > 0 && !fraction().MatchString(joined[len(text):strings.LastIndexByte(joined, '"')]) {
				t.plain.last = l.number // so that the next row does not seem to follow a blank line
				return joined
			}
			break
		}
	}
	t.lines.ahead = append(taken, t.lines.ahead...)
	return text
}
