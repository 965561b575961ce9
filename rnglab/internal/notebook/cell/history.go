package cell

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"simlab/rnglab/internal/notebook/cell/dialect"
)

// A history knows the cells that have run, so that errors can point into them.
type history struct {
	sources map[string]*dialect.Source // by label
	numbers map[string]int             // by label: the latest
	names   map[string]origin          // the latest cell that declared each name
}

// An origin is a cell that declared a name, or tried to.
type origin struct {
	dialect.Declared
	failure string // the name of the cell's error, or ""
}

func newHistory() history {
	return history{map[string]*dialect.Source{}, map[string]int{}, map[string]origin{}}
}

func (h history) add(src *dialect.Source, number int) {
	h.sources[src.Label], h.numbers[src.Label] = src, number
}

// noteEnd notes the names of a cell that has ended, so that their absence can be explained.
func (h history) noteEnd(src *dialect.Source, failure string) {
	for name, declared := range dialect.Names(src) {
		h.names[name] = origin{declared, failure}
	}
}

const placePattern = `(` + dialect.LabelPattern + `):(\d+)(?::(\d+))?`

var (
	place = regexp.MustCompile(placePattern)
	// A place within a message may have the folder of the build before it.
	placeWithFolder = regexp.MustCompile(`(?:[^\s(]*[/\\])?` + placePattern + `(?:\[[^\]]*\])?`)
)

// find returns the first place in a cell that a tool's text names.
func (h history) find(text string) (dialect.Position, bool) {
	match := place.FindStringSubmatch(text)
	if match == nil || h.sources[match[1]] == nil {
		return dialect.Position{}, false
	}
	at := dialect.Position{Source: h.sources[match[1]]}
	at.Line, _ = strconv.Atoi(match[2])
	at.Column, _ = strconv.Atoi(match[3]) // 0 if there is none
	return at.InText(), true
}

// reword puts the places in a tool's text in the user's terms.
func (h history) reword(text string) string {
	return placeWithFolder.ReplaceAllStringFunc(text, func(found string) string {
		if at, ok := h.find(found); ok {
			return h.describe(at)
		}
		return found
	})
}

func (h history) cellName(src *dialect.Source) string {
	return fmt.Sprintf("cell %d", h.numbers[src.Label])
}

func (h history) describe(at dialect.Position) string {
	return fmt.Sprintf("%s, line %d", h.cellName(at.Source), at.Line)
}

// errorAt returns an error that quotes a place.
func (r *run) errorAt(name string, at dialect.Position, message string) *Error {
	e := newError(name, r.session.history.describe(at)+": "+message)
	e.Traceback = append(append([]string{e.Message}, quote(at)...), e.Traceback[1:]...)
	return e
}

// quoteReach is how many characters of a long line are quoted on each side of the caret.
const quoteReach = 100

// quote returns a line of a cell, and a caret under the column or else under the line's start.
func quote(at dialect.Position) []string {
	line := at.Source.Line(at.Line)
	column := min(max(at.Column-1, 0), len(line))
	shown := strings.NewReplacer("\t", " ")
	before := []rune(shown.Replace(strings.TrimLeft(line[:column], " \t")))
	after := []rune(shown.Replace(line[column:]))
	if len(before) == 0 {
		after = []rune(strings.TrimLeft(string(after), " "))
	}
	if len(before) > quoteReach {
		before = append([]rune("…"), before[len(before)-quoteReach:]...)
	}
	if len(after) > quoteReach {
		after = append(after[:quoteReach], '…')
	}
	return []string{"    " + string(before) + string(after), "    " + strings.Repeat(" ", columns(before)) + "^"}
}

// columns returns the width of text in a fixed-width font.
func columns(text []rune) int {
	n := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}
