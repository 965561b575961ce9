package dataset

import (
	"slices"
	"strconv"
)

// A use is what becomes of the cells of a column.
type use byte

const (
	useBeside use = iota // notes and small tables beside the block, or nothing
	useLabel             // text, not read
	useIndex             // row numbers, not read
	useOther             // data that was not chosen
	useValue
)

// minGridWidth is the narrowest table without a header that is taken for one
// sequence. Two or three columns are more often two or three things.
const minGridWidth = 4

// classify gives each column its use, short of choosing among those with data.
func (sv *survey) classify() {
	sv.uses = make([]use, len(sv.columns))
	for j, c := range sv.columns {
		switch {
		case len(c.cells) == 0:
		case c.numbers > 0, isDamaged(c.cells[0]) && (len(sv.body) == 1 || j > 0 && c.cells[0] != dateCell && !isDash(c.cells[0])), j == sv.anchor:
			sv.uses[j] = useOther
		case j >= sv.lo && j <= sv.hi || !sv.positional && j < len(sv.kinds):
			sv.uses[j] = useLabel
		}
	}
	sv.setAside()
	numeric := sv.used(useOther)
	for i := 0; i < len(numeric)-1 && sv.isIndex(numeric[i], numeric[i+1:]); i++ {
		sv.uses[numeric[i]] = useIndex
	}
	// Row numbers after the data need a header that says so.
	if rest := sv.used(useOther); len(rest) == 2 && sv.columns[rest[0]].fractional {
		if j := rest[1]; sv.columns[j].steps(1) && sv.name(j) != "" && indexName().MatchString(sv.name(j)) {
			sv.uses[j] = useIndex
		}
	}
}

// setAside finds the columns of numbers that only stand beside the table: those that
// are far shorter than it, those whose cells are labelled, and a grid's totals.
func (sv *survey) setAside() {
	main := &sv.columns[fullest(sv.columns)]
	for _, j := range sv.used(useOther) {
		c := &sv.columns[j]
		if j == sv.anchor || c.numbers >= main.numbers || len(sv.body) < 3 {
			continue
		}
		left := &sv.columns[max(0, j-1)]
		labelled := j > 0 && len(left.cells) > 0 && len(left.cells) < main.numbers && (left.numbers == 0 || sv.uses[j-1] == useBeside)
		apart := sv.sheet != "" || sv.name(j) != "" || j > sv.hi+1 && sv.uses[j-1] == useBeside || j < sv.lo
		if labelled || sv.positional && apart && 2*len(c.cells) <= main.numbers && (c.numbers < 5 || c.sort() != main.sort()) {
			if sv.uses[j] = useBeside; labelled {
				sv.uses[j-1] = useBeside
			}
		}
	}
	data := sv.used(useOther)
	if len(data) > 1 && sv.columns[data[0]].counts() {
		data = data[1:]
	}
	for n := len(data) - 1; n >= minGridWidth && n >= len(data)-mostSummaries && len(sv.body) > 1; n-- {
		if !slices.ContainsFunc(data[n:], func(j int) bool { return !sv.sumsUpRows(j, data[:n]) }) {
			for _, j := range data[n:] {
				sv.uses[j] = useBeside
			}
		}
	}
}

// isIndex reports whether column j numbers the rows of the columns that follow it.
func (sv *survey) isIndex(j int, following []int) bool {
	c := sv.columns[j]
	besideFractions := slices.ContainsFunc(following, func(k int) bool { return sv.columns[k].fractional })
	switch {
	case c.fractional || len(c.values) == 0:
		return false
	case c.steps(1):
		// In a grid of digits or of rolls, a few rows may start 1, 2, 3 by chance.
		chance := len(c.values) < 6 && len(following) >= minGridWidth-1 && !slices.ContainsFunc(following, func(k int) bool {
			return slices.ContainsFunc(sv.columns[k].values, func(x float64) bool { return x > 9 })
		})
		return len(c.values) > 2 && !chance || besideFractions || sv.names != nil
	case sv.names != nil:
		return indexName().MatchString(sv.name(j))
	}
	return besideFractions && c.steps(len(following)) // 1, 11, 21 beside rows of ten
}

// hasSlip reports whether only a stray row or two of text reach past the first
// column of data. Reading that column then stops at the slip and names it.
func (sv *survey) hasSlip(data []int) bool {
	first := len(sv.columns[data[0]].cells)
	return len(data) > 1 && sv.sheet == "" && !slices.ContainsFunc(data[1:], func(j int) bool {
		return sv.name(j) != "" || 3*len(sv.columns[j].cells) > first
	}) && slices.ContainsFunc(sv.body, func(r *wholeRow) bool { return len(r.cells) <= data[1] })
}

// isGrid reports whether the columns are surely one sequence, laid out in rows.
func (sv *survey) isGrid(data []int) bool {
	last := sv.body[len(sv.body)-1]
	wrapped := len(sv.body) <= 10 && len(last.kinds) <= data[len(data)-1] && len(last.cells) < len(sv.body[0].cells)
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
	widths := []int{0} // of the parts between empty columns
	for i, j := range data {
		c := sv.columns[j]
		integers = integers || !c.fractional && c.outside > 0 && len(c.values) > 1
		fractions = fractions || c.fractional
		large = large || len(c.values) >= 8 && c.outside == len(c.values)
		small = small || len(c.values) >= 8 && c.outside == 0
		if i > 0 && j > data[i-1]+1 && len(sv.columns[j-1].cells) == 0 {
			widths = append(widths, 0)
		}
		widths[len(widths)-1]++
	}
	return (!integers || !fractions) && (!large || !small) && slices.Min(widths) == slices.Max(widths)
}

// used returns the columns that have the given use.
func (sv *survey) used(u use) (found []int) {
	for j := range sv.uses {
		if sv.uses[j] == u {
			found = append(found, j)
		}
	}
	return found
}

func (sv *survey) name(j int) string {
	if j < len(sv.names) {
		return sv.names[j]
	}
	return ""
}

// title names column j in a sentence.
func (sv *survey) title(j int) string {
	if sv.name(j) == "" {
		return "column " + strconv.Itoa(j+1)
	}
	return "column " + quote(sv.name(j))
}
