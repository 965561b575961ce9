package dialect

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"simlab/rnglab/internal/display/keep"
)

// A fragment is a piece of a cell, with the changes that it needs in a program.
type fragment struct {
	src  *Source
	code string // src.Text with what is not the fragment's blanked
	span
	edits []edit
}

// A unit is a declaration, a cell's statements or a function literal: code whose names are bound together.
type unit struct {
	fragment
	refs     []reference
	assigned []assignment
	draws    []string // the methods that it calls on parameters declared as *rand.Rand
	age      int      // how many cells the memory had taken, with its own
	role     role
}

type role uint8

const (
	declaring role = iota // an import, constant, type or variable
	function              // a function, method or literal, which runs when it is called
	statements
)

// An edit replaces a span of a cell.
type edit struct {
	span
	text string
}

func insertion(at int, text string) edit { return edit{span{at, at}, text} }

// A writer puts a Go file together.
type writer struct {
	strings.Builder
	plain bool // leave out line directives
}

// directive writes a line directive. Without the space, one that follows a
// division sign would begin a comment, and the rest of the line would be lost.
func (w *writer) directive(file string, line, column int) {
	if !w.plain {
		fmt.Fprintf(w, " /*line %s:%d:%d*/", file, line, max(column, 1))
	}
}

// mark says that the next character comes from the given place.
func (w *writer) mark(at Position) { w.directive(at.Source.Label, at.Line, at.Column) }

// unmark says that what follows comes from no cell.
func (w *writer) unmark() { w.directive("rnglab_cell.go", 1, 1) }

// fragment writes a fragment with more edits than its own. Closures holds
// the offsets at which a function literal starts that package keep may call.
func (w *writer) fragment(f fragment, more []edit, closures map[int]bool) {
	edits := slices.Concat(f.edits, more)
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Or(a.start-b.start, a.end-b.end) })
	at := f.start
	for _, e := range append(edits, insertion(f.end, "\n")) {
		if from := f.src.position(at); closures[at] {
			w.directive(keep.ClosureMark+f.src.Label, from.Line, from.Column)
		} else {
			w.mark(from)
		}
		w.WriteString(f.code[at:e.start])
		if e.start < e.end {
			w.mark(f.src.position(e.start))
		}
		w.WriteString(e.text)
		at = e.end
	}
}
