package dataset

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// What a comma between two digits does, outside quotes.
type role int

const (
	commaSeparates role = iota
	commaIsMark
	commaGroups
)

var quotedText = pattern(`"[^"]*"`)

// commaRole decides whether 0,44 is one value or two, and refuses to guess.
func commaRole(sample, lines []line, s settings) (role, error) {
	if s.mark == '.' || mostly(lines, func(l line) bool { return strings.Count(l.text, `"`) > 1 && strings.Contains(l.text, `",`) }) {
		return commaSeparates, nil
	}
	var doubtful []cellAt
	for _, l := range lines {
		for _, word := range tightWords(l) {
			if strings.Contains(word, ",") && commaNotation.isNumber(word) {
				doubtful = append(doubtful, cellAt{l.number, word})
			}
		}
	}
	fitsMark := mostly(lines, func(l line) bool {
		return !slices.ContainsFunc(tightWords(l), func(word string) bool {
			return !commaNotation.isNumber(word) && !groupedComma().MatchString(word) && (strings.Contains(word, ",") || pointNotation.isNumber(word))
		})
	})
	switch {
	case fitsMark && mostly(lines, hasPointGroups):
		return commaIsMark, nil
	case !fitsMark || len(doubtful) == 0:
		return separatesOrGroups(lines, s)
	case s.mark == ',':
		return commaIsMark, nil
	case !mostly(lines, func(l line) bool { return strings.Contains(l.text, ",") }) && !anyProvesMark(doubtful):
		return commaSeparates, nil
	}
	return markOrSeparates(sample, doubtful, s)
}

// A cellAt is the text of a cell and its line.
type cellAt struct {
	line int
	text string
}

// tightWords returns the words of a line that hold a digit and are not in quotes,
// leaving whole those with a comma inside.
func tightWords(l line) []string {
	all := dialect{}.split(nil, quotedText().ReplaceAllString(l.text, `""`))
	return slices.DeleteFunc(all, func(word string) bool { return !hasDigit(word) })
}

func hasPointGroups(l line) bool {
	return slices.ContainsFunc(tightWords(l), func(word string) bool {
		return groupedComma().MatchString(word) && !pointNotation.isNumber(word)
	})
}

// markOrSeparates judges cells such as 13,29, which could each be two integers.
func markOrSeparates(sample []line, doubtful []cellAt, s settings) (role, error) {
	header := ""
	for _, l := range slices.Backward(sample) {
		if l.number < doubtful[0].line && !isDamaged(l.text) && slices.ContainsFunc(dialect{separator: ','}.split(nil, l.text), func(cell string) bool { return !anyNumber(cell) }) {
			header = quotedText().ReplaceAllString(strings.TrimSpace(l.text), "name")
			break
		}
	}
	first, allZero, counting := wholePart(doubtful[0].text), true, len(doubtful) > 2
	for i, cell := range doubtful {
		allZero = allZero && wholePart(cell.text) == 0
		counting = counting && wholePart(cell.text) == first+i
	}
	namesTwo := strings.Count(header, ",") == 1 && !strings.Contains(header, ", ")
	switch {
	case counting, namesTwo && (!allZero || s.column != ""):
		return commaSeparates, nil
	case s.modulus != nil && !allZero && allMatch(doubtful, groupedPoint().MatchString):
		return commaGroups, nil
	case allZero && !namesTwo, !namesTwo && anyProvesMark(doubtful):
		return commaIsMark, nil
	case len(strings.Fields(header)) == 1 && !namesTwo && !allMatch(doubtful, groupedPoint().MatchString):
		return commaIsMark, nil
	}
	return 0, errorAt(doubtful[0].line, "%s may be one number with a decimal comma, or two numbers; say which with %s or %s",
		quote(doubtful[0].text), useDecimalComma, useDecimalPoint)
}

func wholePart(cell string) int {
	whole, _, _ := strings.Cut(cell, ",")
	n, _ := strconv.Atoi(whole) // ",44" has the whole part 0
	return n
}

var notTwoIntegers = pattern(`,0\d|[eE%]`)

// anyProvesMark looks for what two integers are never written as: 0,05 or 1,5E-03.
func anyProvesMark(cells []cellAt) bool {
	return slices.ContainsFunc(cells, func(c cellAt) bool {
		return notTwoIntegers().MatchString(c.text) && !groupedPoint().MatchString(c.text)
	})
}

func allMatch(cells []cellAt, test func(string) bool) bool {
	return !slices.ContainsFunc(cells, func(c cellAt) bool { return !test(c.text) })
}

var (
	splitFractions = pattern(`^(\d+,)?(0,\d+,){2,}0,\d+,?$`)
	paddedGroup    = pattern(`,0\d\d`)
)

// separatesOrGroups judges lines with several commas in a word, such as 950,706,376.
func separatesOrGroups(lines []line, s settings) (role, error) {
	var cells []cellAt
	for _, l := range lines {
		if text := strings.TrimSpace(l.text); len(words(text)) == 0 {
			cells = append(cells, cellAt{l.number, text})
		}
	}
	if len(cells) == 0 {
		return commaSeparates, nil
	}
	if allMatch(cells, splitFractions().MatchString) && s.modulus == nil {
		return 0, bothCommas(cells[0])
	}
	// One line of this form is a list; many are a column of large numbers, if the groups prove it.
	grouped := notation{mark: '.', grouped: true}
	if len(cells) > 1 && allMatch(cells, grouped.isNumber) && !allMatch(cells, pointNotation.isNumber) {
		commas := strings.Count(cells[0].text, ",")
		if !allMatch(cells, func(text string) bool { return strings.Count(text, ",") == commas && !paddedGroup().MatchString(text) }) {
			return commaGroups, nil
		}
	}
	return commaSeparates, nil
}

func bothCommas(c cellAt) error {
	return errorAt(c.line, "in %s commas seem to be both decimal marks and separators; put semicolons between the values or, if they are integers, use %s",
		quote(c.text), useDecimalPoint)
}

// notationOf finds how the values after a label are written.
func notationOf(rows []row, s settings) (notation, error) {
	var cells []line
	for _, r := range rows {
		for _, cell := range r.cells {
			cells = append(cells, line{number: r.line, text: cell})
		}
	}
	n, err := dialect{separator: '\n'}.findNotation(cells, s)
	return cmp.Or(n, commaNotation), err
}

// findNotation looks at whole cells, where a comma is a decimal mark or marks thousands.
func (d dialect) findNotation(lines []line, s settings) (notation, error) {
	if s.mark != 0 {
		return notation{mark: s.mark, grouped: true}, nil
	}
	var votes tally
	for _, l := range lines {
		for _, cell := range d.split(nil, l.text) {
			votes.add(cellAt{l.number, cell})
		}
	}
	switch {
	case votes.comma > votes.point:
		return notation{mark: ',', grouped: votes.commaGroups}, nil
	case votes.point > 0 || votes.either.line == 0 || s.modulus != nil:
		return notation{mark: '.', grouped: votes.pointGroups || s.modulus != nil}, nil
	case d.separator == ';':
		return commaNotation, nil
	}
	return notation{}, errorAt(votes.either.line, "the comma in %s may be a decimal mark or may mark thousands; say which with %s or %s",
		quote(votes.either.text), useDecimalComma, useDecimalPoint)
}

// A tally counts the cells that only one decimal mark explains.
type tally struct {
	point, comma             int
	pointGroups, commaGroups bool   // some cell proves that thousands are marked
	either                   cellAt // the first cell like 1,234
}

func (t *tally) add(cell cellAt) {
	point, comma := pointNotation.isNumber(cell.text), commaNotation.isNumber(cell.text)
	if point && comma {
		return
	}
	pointGroups, commaGroups := groupedPoint().MatchString(cell.text), groupedComma().MatchString(cell.text)
	switch {
	case pointGroups && commaGroups: // 1 234
		t.pointGroups, t.commaGroups = true, true
	case comma && pointGroups:
		if t.either.line == 0 {
			t.either = cell
		}
	case point || pointGroups:
		t.point++
		t.pointGroups = t.pointGroups || pointGroups
	case comma || commaGroups:
		t.comma++
		t.commaGroups = t.commaGroups || commaGroups
	}
}
