package dataset

import (
	"slices"
	"strings"
)

var (
	units = pattern(`^\s*((<\w+>|\(.*\)|\[\pL.*\])[\s,;]*)+$`)
	// titleWords tell a title from a header that happens to have as many words.
	titleWords = pattern(`(?i): |\b(the|of|for|from|with|by|and|to|using|table|numbers)\b`)
	gap        = pattern(`\s{2,}|\t`)
)

// findHeader finds the names of the columns among the rows above the data.
// If from is not 0, the row before it holds the name that the user chose.
func (sv *survey) findHeader(from int) {
	if sv.spans == nil {
		sv.skipAnswer()
	}
	sv.top = sv.start
	for at := sv.start - 1; at >= 0; at-- {
		r := sv.rows[at]
		if r.heading {
			break
		}
		// A row of units, or the seed's, may stand between a header and its data.
		between := at > 0 && units().MatchString(r.String()) ||
			sv.positional && sv.lo < sv.hi && sv.notation.isNumber(r.cell(sv.anchor)) && (r.comment || at > 0 && sv.rows[at-1].kind(sv.anchor) == word && len(sv.rows[at-1].kinds) > sv.hi)
		switch {
		case between:
			continue
		case sv.positional:
			sv.names = sv.namesByPosition(r)
		case r.comment && r.known && slices.ContainsFunc(r.cells, fraction().MatchString):
		case r.line >= sv.body[0].line-2 || sv.column != "":
			sv.names = namesByWords(r, sv.columns[:min(len(sv.columns), max(len(sv.kinds), len(sv.body[0].kinds)))])
		}
		if sv.names != nil {
			sv.top = at
		}
		if sv.names != nil || !r.comment {
			break
		}
	}
	if _, m := findName(sv.names, sv.column); from > 0 && m == unmatched {
		sv.top, sv.names = from-1, sv.rows[from-1].cells
	}
	if sv.names == nil && !sv.positional && strings.Count(sv.kinds, "wn") > 1 && len(sv.body) > 1 { // X 44 R 0.44
		sv.names = make([]string, len(sv.kinds))
		for j := 1; j < len(sv.kinds); j++ {
			if sv.kinds[j-1:j+1] == "wn" {
				sv.names[j] = labelName(sv.typical[j-1].cells[0])
			}
		}
	}
	if sv.names == nil && sv.isPlain() && len(sv.body) > 1 {
		if sv.names = sv.headerOfNumbers(); sv.names != nil {
			sv.skipRow()
		}
	}
}

// mayLackName reports whether the first column could be row names, which R and pandas leave unnamed.
func mayLackName(columns []column) bool {
	return len(columns) > 1 && len(columns[0].cells) > 0 && !columns[0].fractional
}

func (sv *survey) namesByPosition(r *wholeRow) []string {
	names, columns := r.cells, sv.columns
	if len(names) == sv.hi && sv.sheet == "" && names[0] != "" && mayLackName(columns) && (len(names) > 1 || strings.HasPrefix(r.text, `"`)) {
		names = slices.Concat([]string{""}, names)
	} else if sv.separated == "tabs" {
		names = realigned(names, columns)
	}
	if len(names) > 1 && strings.Contains(names[0], "=") && strings.Contains(names[1], "=") && stem(names[0]) != stem(names[1]) {
		return nil // a = 17, c = 43
	}
	numeric, named := 0, 0
	for j := sv.lo; j <= sv.hi && j < len(columns); j++ {
		if columns[j].numbers > 0 {
			if numeric++; j < len(names) && names[j] != "" {
				named++
			}
		}
	}
	// A title fills the first cell only, or a few if it has commas in it.
	if 2*named > numeric || len(names) > sv.hi && len(r.kinds) > sv.lo+1 && (named > 1 || named == 1 && numeric == 2) {
		return names
	}
	return nil
}

// realigned gives the names to the filled columns in order if there is one for each,
// since a short name needs more tabs than a number to reach the next column.
func realigned(names []string, columns []column) []string {
	filled, aligned := withoutBlanks(names), make([]string, len(columns))
	for j, c := range columns {
		if len(c.cells) > 0 && len(filled) == 0 {
			return names
		} else if len(c.cells) > 0 {
			aligned[j], filled = filled[0], filled[1:]
		}
	}
	if len(filled) > 0 {
		return names
	}
	return aligned
}

func namesByWords(r *wholeRow, columns []column) []string {
	text := strings.TrimLeft(r.String(), "#%/ ")
	switch {
	case len(columns) == 1 && len(r.cells) > 1 && len(r.cells) <= 3 && !strings.ContainsAny(text, "=:") && !fraction().MatchString(text):
		return []string{text}
	case len(columns) > 1 && len(gap().Split(text, -1)) == len(columns) && strings.Count(text, "=") < len(columns) && !strings.HasSuffix(text, ":"):
		return gap().Split(text, -1)
	case len(columns) > 1 && (strings.ContainsAny(text, "=") || strings.HasSuffix(text, ":")):
		return nil
	case len(columns) >= minGridWidth && !gap().MatchString(text) && titleWords().MatchString(text):
		return nil
	}
	for _, names := range [][]string{gap().Split(text, -1), r.cells, inPairs(r.cells)} {
		if len(names) == len(columns) && (len(names) > 1 || len(r.cells) == 1) {
			if len(r.cells) == 1 {
				return r.cells
			}
			return names
		}
	}
	if len(r.cells) == len(columns)-1 && mayLackName(columns) {
		return slices.Concat([]string{""}, r.cells)
	}
	return nil
}

// inPairs makes two names of "Run A Run B", which a repeated word tells from a title.
func inPairs(cells []string) []string {
	if len(cells)%2 != 0 || len(cells) < 4 || cells[0] != cells[2] && cells[1] != cells[3] {
		return nil
	}
	var names []string
	for pair := range slices.Chunk(cells, 2) {
		names = append(names, strings.Join(pair, " "))
	}
	return names
}

// numberedHeader returns the names in a first row such as "0,1,2" or ",0", which
// pandas writes for columns that have no names, and nil for a row of data.
func (sv *survey) numberedHeader(first, second *wholeRow) []string {
	names := first.cells
	rowNames := len(second.kinds) == len(first.kinds)+1 && (second.cell(0) == "0" || second.cell(0) == "1")
	if rowNames {
		names = slices.Concat([]string{""}, names)
	}
	rowNames = rowNames && (first.count(number) > 1 || first.first() == "0") || first.cell(0) == "" && second.cell(0) != ""
	var numbers column
	aboveFractions := true
	for j, name := range names {
		if x, ok := sv.notation.parse(name); ok {
			if strings.ContainsAny(name, ".,eE%") {
				return nil
			}
			numbers.values = append(numbers.values, x)
			aboveFractions = aboveFractions && strings.ContainsAny(second.cell(j), ".,")
		}
	}
	n := len(numbers.values)
	if n > 0 && numbers.values[0] <= 1 && (numbers.steps(1) && (aboveFractions || rowNames) || n == 1 && rowNames) {
		return names
	}
	return nil
}

// headerOfNumbers returns the first row of the body if it names the columns.
func (sv *survey) headerOfNumbers() []string {
	first := sv.body[0]
	if names := sv.numberedHeader(first, sv.body[1]); names != nil {
		return names
	}
	// pandas heads a lone column "0". Nothing but the user can tell that from a value.
	if len(sv.columns) > 1 || first.first() != "0" {
		return nil
	}
	switch rest := sv.columns[0].cells[1:]; {
	case sv.column == "0":
		return first.cells
	case sv.column != "" || len(rest) < 2 || slices.ContainsFunc(rest, func(cell string) bool { return !strings.ContainsAny(cell, ".e") }):
	case slices.ContainsFunc(rest, func(cell string) bool { return len(cell) > 12 }):
		sv.doubt = errorAt(first.line, "this 0 may be a value, or the header that pandas gives a column; read it as a header with %s, or as a value with %s",
			useColumn("0"), useColumn("1"))
	default:
		sv.notes = append(sv.notes, "the opening 0 taken as a value (if it is a header, choose the column \"0\")")
	}
	return nil
}
