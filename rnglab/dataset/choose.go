package dataset

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/suggest"
)

// minGridWidth is the narrowest table without a header that is taken for one
// sequence. Two or three columns are more often two or three things.
const minGridWidth = 4

// choose marks the columns to read: those that name picks, or those that leave no doubt.
func (sv *survey) choose(name string, story *account) (layout, error) {
	data := sv.used(useOther)
	all := name == allColumns && findName(sv.names, name) == nil
	switch {
	case name != "" && !all:
		j, err := sv.find(name)
		if err != nil {
			return layout{}, err
		}
		sv.readColumn(j, story)
		return layout{}, nil
	case sv.sequence != "" || len(data) > 1 && len(sv.body) == 1 && (all || !sv.namesDiffer(data)):
		return sv.readSequence(data[0], story), nil
	case len(data) == 1 || sv.isColumnWithSlip(data):
		sv.readColumn(data[0], story)
		return layout{}, nil
	case all && sv.secondIndex(data) > 0:
		return layout{}, fmt.Errorf("%s numbers rows too, so this is several tables side by side; put one below the other, or choose a column with %s",
			sv.title(sv.secondIndex(data)), useColumn("NUMBER"))
	case all || sv.isGrid(data):
		return sv.readGrid(data, story), nil
	}
	return layout{}, fmt.Errorf("there are %d columns of numbers, %s; choose one with %s, or read them all, row by row, with --column all",
		len(data), sv.listColumns(data), useColumn(sv.placeholder()))
}

func (sv *survey) placeholder() string {
	if sv.names == nil {
		return "NUMBER"
	}
	return "NAME"
}

func (sv *survey) listColumns(columns []int) string {
	items := make([]string, len(columns))
	for i, j := range columns {
		if items[i] = quote(sv.name(j)); sv.name(j) == "" {
			items[i] = fmt.Sprintf("%d (starting %s)", j+1, quote(sv.columns[j].cells[0]))
		}
	}
	return list(items)
}

// find returns the column that the user named.
func (sv *survey) find(name string) (int, error) {
	found := findName(sv.names, name)
	if n, err := strconv.Atoi(name); found == nil && err == nil && n >= 1 && n <= len(sv.columns) {
		found = []int{n - 1}
	} else if j, ok := columnOf(strings.ToUpper(name)); found == nil && sv.sheet && ok && j < len(sv.columns) {
		found = []int{j}
	}
	numeric := slices.Concat(sv.used(useIndex), sv.used(useOther))
	switch {
	case len(found) > 1:
		return 0, fmt.Errorf("columns %d and %d are both named %s; choose one by its number", found[0]+1, found[1]+1, quote(name))
	case found == nil:
		hint := ""
		if near, ok := suggest.Nearest(name, sv.names); ok && near != "" {
			hint = fmt.Sprintf("; did you mean %s?", quote(near))
		}
		return 0, fmt.Errorf("there is no column %s; the numbers are in column %s%s", quote(name), sv.listColumns(numeric), hint)
	case !slices.Contains(numeric, found[0]):
		return 0, fmt.Errorf("%s holds no numbers; they are in column %s", sv.title(found[0]), sv.listColumns(numeric))
	}
	return found[0], nil
}

// namesDiffer reports whether a header says that the columns are different things.
// Above a single row, words that spaces separate are a title, and 1, 2, 3 only count.
func (sv *survey) namesDiffer(data []int) bool {
	return sv.positional && slices.ContainsFunc(data, func(j int) bool { return stem(sv.name(j)) != stem(sv.name(data[0])) })
}

// isColumnWithSlip reports whether only a stray row or two of text reach past the first
// column of data. Reading that column then stops at the slip and names it.
func (sv *survey) isColumnWithSlip(data []int) bool {
	first := len(sv.columns[data[0]].cells)
	return !sv.sheet && !slices.ContainsFunc(data[1:], func(j int) bool {
		return sv.name(j) != "" || 3*len(sv.columns[j].cells) > first
	}) && slices.ContainsFunc(sv.body, func(r headRow) bool { return len(r.cells) <= data[1] })
}

// secondIndex returns a column of row numbers that stands between columns of fractions, or 0.
func (sv *survey) secondIndex(data []int) int {
	for _, j := range data[1:] {
		if sv.columns[j].steps(1) && sv.columns[data[0]].fractional {
			return j
		}
	}
	return 0
}

// isGrid reports whether the columns are surely one sequence, laid out in rows.
func (sv *survey) isGrid(data []int) bool {
	last := sv.body[len(sv.body)-1]
	wrapped := sv.complete && len(sv.body) <= 10 && len(last.pattern) <= data[len(data)-1] && len(last.cells) < len(sv.body[0].cells)
	if sv.names != nil || len(data) < minGridWidth && !wrapped {
		return false
	}
	for _, j := range sv.used(useLabel) {
		labels := sv.columns[j].cells
		if j > data[0] && len(labels) == len(sv.body) || slices.ContainsFunc(labels, func(l string) bool { return stem(l) != stem(labels[0]) }) {
			return false
		}
	}
	// Integers beside fractions, or large numbers beside small, are different things.
	var integers, fractions, large, small bool
	for _, j := range data {
		c := sv.columns[j]
		integers = integers || !c.fractional && c.outside > 0 && len(c.values) > 1
		fractions = fractions || c.fractional
		large = large || len(c.values) >= 8 && c.outside == len(c.values)
		small = small || len(c.values) >= 8 && c.outside == 0
	}
	return (!integers || !fractions) && (!large || !small)
}

func (sv *survey) readSequence(from int, story *account) layout {
	for j := from; j < len(sv.uses); j++ {
		sv.uses[j] = useValue
	}
	sv.names = nil
	switch {
	case sv.sequence != "":
		story.layout = sv.sequence
	case sv.bracketed:
		story.layout = "a list in brackets"
	default:
		story.layout = "one " + story.rowName + sv.separators()
	}
	if sv.sequence == "" {
		sv.noteSkipped(story)
	}
	return layout{ragged: true, grid: sv.sequence == ""}
}

func (sv *survey) readColumn(j int, story *account) {
	if data := sv.used(useOther); len(data) > 1 && j == data[0] && sv.isColumnWithSlip(data) {
		sv.uses = sv.uses[:data[1]]
	}
	// Among words, text that few rows have is no column either.
	for last := len(sv.uses) - 1; !sv.positional && sv.uses[last] == useLabel && 2*len(sv.columns[last].cells) <= len(sv.body); last-- {
		sv.uses = sv.uses[:last]
	}
	sv.uses[j] = useValue
	if story.layout = sv.title(j); len(sv.columns) == 1 && sv.name(j) == "" {
		story.layout = "one column"
	}
	sv.noteSkipped(story)
}

func (sv *survey) readGrid(data []int, story *account) layout {
	for _, j := range data {
		sv.uses[j] = useValue
	}
	for _, j := range sv.used(useLabel) {
		if j > data[0] && len(sv.columns[j].cells) < len(sv.body) {
			sv.uses[j] = useValue // a slip, which reading will name
		}
	}
	// Wrapped text has rows of unequal length. In a spreadsheet's rows, or in
	// numbered ones, a short row has lost a value.
	first := sv.body[0]
	odd := slices.IndexFunc(sv.body[:len(sv.body)-1], func(r headRow) bool { return len(r.cells) != len(first.cells) })
	ragged := odd >= 0 && !sv.sheet && !sv.bracketed && sv.names == nil && sv.used(useIndex) == nil
	if story.layout = fmt.Sprintf("rows of %d", len(data)); ragged {
		story.layout = fmt.Sprintf("rows of unequal length (%d on line %d, %d on line %d)", first.width(), first.line, sv.body[odd].width(), sv.body[odd].line)
	}
	story.layout += sv.separators() + ", read row by row"
	sv.noteSkipped(story)
	return layout{ragged: ragged, grid: true}
}

func (sv *survey) separators() string {
	if sv.separated == "" {
		return ""
	}
	return ", separated by " + sv.separated
}

func (sv *survey) noteSkipped(story *account) {
	for _, j := range sv.used(useIndex) {
		story.skip("the row numbers in " + sv.title(j))
		if c := sv.columns[j]; !slices.IsSorted(c.values) {
			story.note("kept in the file's order, which is not that of its row numbers")
		} else if len(c.values) > 1 && !c.steps(int(c.values[1]-c.values[0])) {
			story.note("the row numbers have gaps, so rows may be missing")
		}
	}
	if labels := sv.used(useLabel); len(labels) == 1 {
		story.skip("the text in " + sv.title(labels[0]))
	} else if len(labels) > 1 {
		story.skip(count(len(labels), "column") + " of text")
	}
}
