package dataset

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/sheet"
	"simlab/rnglab/internal/base/suggest"
)

// find returns the columns that answer to the chosen name. If the name picks
// the whole block, as a label does, or there is none, they are nil.
func (sv *survey) find() (found []int, m match) {
	name := sv.column
	found, m = findName(sv.names, name)
	holds := func(j int) bool {
		return j >= 0 && j < len(sv.columns) && (sv.columns[j].numbers > 0 || sv.uses[j] == useOther)
	}
	lower, _ := sheet.Column(strings.ToUpper(name))
	switch j := sv.position(name); {
	case m == exactly && sv.only == "":
	case name == "" || name == allColumns && m == unmatched, sv.only != "", matchLabel(sv.lane.name, name) == exactly:
		return nil, exactly
	case holds(j):
		return []int{j}, byPosition
	case m > unmatched:
	case sv.sheet != "" && holds(lower):
		return []int{lower}, partly
	default:
		if m = matchLabel(sv.lane.name, name); sv.names == nil || len(sv.columns) == 1 {
			m = max(m, min(partly, matchLabel(sv.heading(), name)))
		}
		return nil, m
	}
	return found, m
}

// heading returns the row just above the data.
func (sv *survey) heading() string {
	if sv.start == 0 {
		return ""
	}
	return sv.rows[sv.start-1].String()
}

// likelyColumn returns the one column that will be read, or -1.
func (sv *survey) likelyColumn() int {
	found, _ := sv.find()
	if found == nil {
		found = sv.used(useOther)
	}
	if len(found) != 1 {
		return -1
	}
	return found[0]
}

// plan marks the columns to read: those that the chosen name picks, or those that leave no doubt.
func (b *block) plan() error {
	sv := b.survey
	data := sv.used(useOther)
	found, m := sv.find()
	all := sv.column == allColumns && found == nil
	switch b.match = m; {
	case len(data) == 0:
		return errNoNumbers
	case m == unmatched:
		hint := ""
		if near, ok := suggest.Nearest(sv.column, sv.names); ok && near != "" {
			hint = fmt.Sprintf("; did you mean %s?", quote(near))
		}
		return fmt.Errorf("there is no column %s; the numbers are in column %s%s", quote(sv.column), sv.listColumns(slices.Concat(sv.used(useIndex), data)), hint)
	case len(found) > 1:
		return fmt.Errorf("columns %d and %d are both named %s; choose one by its number", found[0]+1, found[1]+1, quote(sv.column))
	case found != nil && (found[0] >= len(sv.columns) || sv.columns[found[0]].numbers == 0 && sv.uses[found[0]] != useOther):
		b.match = partly
		return fmt.Errorf("%s holds no numbers; they are in column %s", sv.title(found[0]), sv.listColumns(data))
	case found != nil:
		b.planColumn(found[0], data)
	case len(data) > 1 && len(sv.body) == 1 && (all || !sv.namesDiffer(data)):
		b.planSequence(data[0])
	case len(data) == 1 || sv.hasSlip(data):
		b.planColumn(data[0], data)
	case all && sv.secondIndex(data) > 0:
		return fmt.Errorf("%s numbers rows too, so this is several tables side by side; put one below the other, or choose a column with %s",
			sv.title(sv.secondIndex(data)), useColumn("NUMBER"))
	case all || sv.isGrid(data):
		b.planGrid(data, all)
	case sv.labels >= 0 && sv.names == nil && len(sv.body) < len(data) && len(data) >= minGridWidth:
		return fmt.Errorf("the rows are labelled %s; choose one with %s, or read them all with --column all", list(quoteAll(sv.columns[sv.labels].cells)), useColumn("NAME"))
	default:
		name := map[bool]string{true: "NUMBER", false: "NAME"}[sv.names == nil]
		return fmt.Errorf("there are %d columns of numbers, %s; choose one with %s, or some cells with --range, or read them all, row by row, with --column all",
			len(data), sv.listColumns(data), useColumn(name))
	}
	return nil
}

func (sv *survey) listColumns(columns []int) string {
	items := make([]string, len(columns))
	for i, j := range columns {
		if items[i] = quote(sv.name(j)); sv.name(j) == "" && len(sv.columns[j].cells) > 0 {
			items[i] = fmt.Sprintf("%d (starting %s)", j+1, quote(sv.columns[j].cells[0]))
		}
	}
	return list(items)
}

// namesDiffer reports whether a header says that the columns are different things.
// Above a single row, words that spaces separate are a title, and 1, 2, 3 only count.
func (sv *survey) namesDiffer(data []int) bool {
	return sv.positional && slices.ContainsFunc(data, func(j int) bool { return stem(sv.name(j)) != stem(sv.name(data[0])) })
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

func (b *block) planSequence(from int) {
	r := b.body[0]
	// Words may close the line, as long as no more values follow them.
	if fraction().MatchString(r.cell(from - 1)) {
		from-- // a value that has run into a word, which reading will name
	}
	end := from + 1 + strings.IndexByte(r.kinds[from+1:]+string(word), word)
	if b.listed || r.pieces[len(r.pieces)-1].more || slices.ContainsFunc(r.cells[end:], meantOrHasDigit) && !isSummaryWord(r.cell(end)) {
		end = len(b.uses)
	}
	b.sample = column{}
	for j := from; j < len(b.uses); j++ {
		if b.uses[j] = useBeside; j < end {
			b.uses[j] = useValue
			b.sample.add(r.cell(j), b.notation)
		}
	}
	if b.names != nil && b.top < b.start {
		b.leaveAll(b.survey.rows[b.survey.top:b.start]) // what looked like a header names nothing
	}
	b.names, b.ragged, b.stride = nil, true, 1
	b.layout = cmp.Or(b.what, "one "+b.story.rowName+b.separators())
}

func meantOrHasDigit(cell string) bool { return hasDigit(cell) || meantAsNumber(cell) }

func (b *block) planColumn(j int, data []int) {
	if b.hasSlip(data) && j == data[0] {
		b.uses = b.uses[:data[1]]
	}
	b.uses[j], b.sample, b.stride = useValue, b.columns[j], 1
	switch {
	case len(b.columns) > 1 || b.name(j) != "":
		b.layout = b.title(j)
	case b.isPlain():
		b.layout = "one column"
	default:
		b.layout = b.what
	}
}

func (b *block) planGrid(data []int, all bool) {
	for _, j := range data {
		b.uses[j] = useValue
	}
	// Wrapped text has rows of unequal length. In a spreadsheet's rows, or in
	// numbered ones, a short row has lost a value.
	first := b.body[0]
	odd := slices.IndexFunc(b.body[:len(b.body)-1], func(r *wholeRow) bool { return len(r.cells) != len(first.cells) })
	opening := first.label != "" && b.isPlain() // the rest of a title's line may hold any number of values
	b.ragged = (odd >= 0 || opening) && b.sheet == "" && !b.listed && b.names == nil && b.used(useIndex) == nil && !slices.Contains(b.uses[data[0]:], useBeside)
	b.stride, b.layout = len(data), fmt.Sprintf("rows of %d", len(data))
	if b.ragged && odd >= 0 {
		b.layout = fmt.Sprintf("rows of unequal length (%d on line %d, %d on line %d)", first.width(), first.line, b.body[odd].width(), b.body[odd].line)
	}
	b.layout += b.separators() + ", read row by row"
	// Lists or labelled lines that follow each other are as often several sequences as the rows of one.
	label := stem(first.label)
	apart := first.label != "" && (runWord().MatchString(label) || len(b.body) <= 3 && (b.listed || !rowWord().MatchString(label)))
	if !b.isPlain() && !all && (apart || len(b.body) == 2 && len(data) > 10) {
		advice := useLines(linesOf(first.line, first.pieces[len(first.pieces)-1].line))
		if b.body[1].line == first.line {
			advice = useRange
		}
		b.doubt = errorAt(b.body[1].line, "these numbers may continue those before them, or be another sequence; choose one with %s, or join them with %s", advice, useColumn(allColumns))
	}
}

func (sv *survey) separators() string {
	if sv.separated == "" {
		return ""
	}
	return ", separated by " + sv.separated
}
