package dataset

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/sheet"
)

// toTheEnd is the last line of a span that has none.
const toTheEnd = math.MaxInt32

// A rectangle is the cells that [Range] names. Its rows are the order's one span.
type rectangle struct {
	name        string
	left, right int
}

var rangeForm = pattern(`^([A-Z]{1,3})(\d{0,9})(?::([A-Z]{1,3})(\d{0,9}))?$`)

func (s *order) parseRange(text string) error {
	if at := strings.LastIndexByte(text, '!'); at >= 0 {
		s.sheet, text = strings.Trim(text[:at], "'"), text[at+1:]
	}
	name := strings.ToUpper(strings.NewReplacer("$", "", " ", "").Replace(text))
	parts := rangeForm().FindStringSubmatch(name)
	if parts == nil {
		return fmt.Errorf("the range %s is not of the form C2:C101, A1:J10 or C:C", quote(text))
	}
	if parts[3] == "" {
		parts[3], parts[4] = parts[1], parts[2]
	}
	left, _ := sheet.Column(parts[1])
	right, _ := sheet.Column(parts[3])
	first, _ := strconv.Atoi(parts[2]) // a row that is left out gives 0
	last, _ := strconv.Atoi(parts[4])
	switch {
	case s.spans != nil || s.column != "":
		return fmt.Errorf("the range %s names its own rows and columns; leave out the lines and the column", name)
	case left > right || parts[4] != "" && last < max(first, 1) || parts[2] != "" && first == 0:
		return fmt.Errorf("the range %s must run from its top left cell to its bottom right, with rows counted from 1", name)
	case last == 0:
		last = toTheEnd
	}
	s.cells, s.spans = &rectangle{name, left, right}, []span{{max(first, 1), last}}
	return nil
}

// selects reports whether the user wants the line read.
func (s *order) selects(line int) bool {
	return s.spans == nil || slices.ContainsFunc(s.spans, func(sp span) bool { return line >= sp.first && line <= sp.last })
}

// mayHead reports whether a line that is not selected could be the header of those that are.
func (s *order) mayHead(line int) bool {
	return s.cells == nil && (line <= headRows || s.selects(line+1))
}

func (rd *reading) selection() string {
	if rd.cells != nil {
		return "the cells " + rd.cells.name
	}
	places := make([]string, len(rd.spans))
	for i, sp := range rd.spans {
		places[i] = rd.story.place(sp)
	}
	return list(places)
}

// rangeBlock returns the block of the cells that the user named. Nothing about it is guessed.
func (l *lane) rangeBlock() *block {
	sv := &survey{shape: &shape{lane: l, kinds: string(number), index: -1, labels: -1}}
	b := &block{survey: sv, match: exactly, layout: "only " + l.selection(), values: converter{reading: l.reading, notation: l.notation, whole: true}}
	if l.cells.right > l.cells.left {
		b.layout += ", read row by row"
	}
	b.fail(l.fault)
	l.blocks = append(l.blocks, b)
	return b
}

func (b *block) addRange(r *row) {
	from, to := max(0, b.cells.left-b.at), min(len(r.cells), b.cells.right+1-b.at)
	cells := r.cells[min(from, len(r.cells)):max(to, min(from, len(r.cells)))]
	if b.at += len(r.cells); !r.more {
		b.at = 0
	}
	if b.rows++; r.hidden {
		b.hidden++
	}
	if r.comment || b.rows == 1 && !slices.ContainsFunc(cells, meantAsNumber) { // a header
		b.leave(&row{line: r.line, cells: cells, known: len(withoutBlanks(cells)) == 0})
		return
	}
	if b.size == 0 {
		b.first = r.line
	}
	if b.last = r.line; len(cells) == 0 && !r.more || slices.Contains(cells, "") {
		b.gaps.add(r.line)
	}
	for _, cell := range cells {
		if cell != "" && b.err == nil {
			b.err = b.values.add(r.line, cell)
		}
		if cell != "" {
			b.size++
		}
	}
}
