package dataset

import (
	"slices"
	"strings"
)

// A dialect says how the lines of a text fall into cells.
type dialect struct {
	notation
	// separator ends a cell, which may be empty or hold spaces. If it is 0, cells
	// are words: spaces, commas and semicolons in any mixture lie between them.
	separator byte
	// tightCommas says that a comma separates words even with no space after it.
	tightCommas bool
}

// sniff works out the dialect from the first lines of a text.
func sniff(sample []line, s settings) (dialect, error) {
	lines := dataLines(sample)
	d := dialect{separator: findSeparator(lines, "\t;|")}
	if d.separator == 0 {
		role, err := commaRole(sample, lines, s)
		if err != nil {
			return d, err
		}
		if role != commaSeparates {
			d.notation = notation{mark: '.', grouped: role == commaGroups}
			if role == commaIsMark {
				d.notation = notation{mark: ',', grouped: slices.ContainsFunc(lines, hasPointGroups)}
			}
			return d, nil
		}
		d.separator = findSeparator(lines, ",")
		d.tightCommas = mostly(lines, func(l line) bool { return strings.Contains(l.text, ",") })
	}
	var err error
	d.notation, err = d.findNotation(lines, s)
	return d, err
}

func (d dialect) describe() string {
	if d.tightCommas {
		return "commas"
	}
	return map[byte]string{'\t': "tabs", ';': "semicolons", '|': "bars", ',': "commas"}[d.separator]
}

// dataLines leaves out the lines that cannot hold data.
func dataLines(sample []line) []line {
	return slices.DeleteFunc(slices.Clone(sample), func(l line) bool {
		return l.outside || !hasDigit(l.text) || isComment(l.text) || isPrompt(l.text)
	})
}

// mostly reports whether the lines that pass a test hold most of the numbers.
// It weighs a line by its digits less its letters, so that titles have little say.
func mostly(lines []line, test func(line) bool) bool {
	balance := 0
	for _, l := range lines {
		weight := 0
		for _, r := range strings.ToLower(l.text) {
			if r >= '0' && r <= '9' {
				weight += 4
			} else if r >= 'a' && r <= 'z' {
				weight -= 2
			}
		}
		if weight = max(weight, 1); !test(l) {
			weight = -weight
		}
		balance += weight
	}
	return balance > 0
}

// findSeparator returns the first candidate that most of the data has, and that
// does the whole job: it leaves no cell with several numbers in it.
func findSeparator(lines []line, candidates string) byte {
	for _, separator := range []byte(candidates) {
		d := dialect{separator: separator}
		if mostly(lines, func(l line) bool { return len(d.split(nil, l.text)) > 1 }) &&
			!slices.ContainsFunc(lines, d.leavesLumps) && !d.onlyAligns(lines) {
			return separator
		}
	}
	return 0
}

func (d dialect) leavesLumps(l line) bool {
	return slices.ContainsFunc(d.split(nil, l.text), func(cell string) bool {
		if groupedPoint().MatchString(cell) || groupedComma().MatchString(cell) || strings.Count(cell, ",") == 2 && strings.Contains(cell, ",,") {
			return false
		}
		parts := dialect{}.split(nil, cell)
		if len(parts) == 1 && strings.Count(cell, ".") > 1 {
			parts = strings.Split(cell, ",")
		}
		return len(parts) > 0 && parts[0] != cell && !slices.ContainsFunc(parts, func(p string) bool { return !anyNumber(p) })
	})
}

// onlyAligns reports whether runs of tabs line up the columns, rather than mark empty cells.
func (d dialect) onlyAligns(lines []line) bool {
	widths, filled := map[int]bool{}, map[int]bool{}
	for _, l := range lines {
		if cells := d.split(nil, strings.TrimRight(l.text, " \t")); slices.ContainsFunc(cells, anyNumber) {
			widths[len(cells)] = true
			filled[len(withoutBlanks(cells))] = true
		}
	}
	return d.separator == '\t' && len(widths) > 1 && len(filled) == 1
}

// split appends the cells of text to cells.
func (d dialect) split(cells []string, text string) []string {
	if d.separator == 0 {
		return d.splitWords(cells, text)
	}
	for more := true; more; {
		var cell string
		if text != "" && text[0]-'0' <= 9 {
			cell, text, more = cutByte(text, d.separator)
		} else if quoted, rest, ok := cutQuoted(strings.TrimLeft(text, " ")); ok {
			var extra string
			extra, text, more = cutByte(rest, d.separator)
			cell = quoted + extra
		} else {
			cell, text, more = cutByte(text, d.separator)
		}
		cells = append(cells, strings.TrimSpace(cell))
	}
	return cells
}

func cutByte(text string, separator byte) (before, after string, found bool) {
	if i := strings.IndexByte(text, separator); i >= 0 {
		return text[:i], text[i+1:], true
	}
	return text, "", false
}

// splitWords yields an empty cell only where two commas or semicolons meet.
func (d dialect) splitWords(cells []string, text string) []string {
	for punctuated := false; text != ""; {
		switch c := text[0]; {
		case c == ' ' || c == '\t' || c == '|':
			text = text[1:]
		case c == ';' || c == ',' && d.commaEndsWord(text):
			if punctuated {
				cells = append(cells, "")
			}
			text, punctuated = text[1:], true
		case len(cells) > 0 && (strings.HasPrefix(text, "# ") || strings.HasPrefix(text, "//")):
			return cells
		default:
			var word string
			word, text = d.cutWord(text)
			if last := len(cells) - 1; word == "%" && last >= 0 {
				cells[last] += word
			} else {
				cells = append(cells, word)
			}
			punctuated = false
		}
	}
	return cells
}

func (d dialect) cutWord(text string) (word, rest string) {
	if quoted, rest, ok := cutQuoted(text); ok {
		return strings.TrimSpace(quoted), rest
	}
	end := 1
	for ; end < len(text); end++ {
		if c := text[end]; c == ' ' || c == '\t' || c == ';' || c == '|' || c == ',' && d.commaEndsWord(text[end:]) {
			break
		}
	}
	return text[:end], text[end:]
}

// commaEndsWord judges the comma that text starts with.
func (d dialect) commaEndsWord(text string) bool {
	return d.tightCommas || len(text) == 1 || text[1]-'0' > 9
}

// cutQuoted takes a quoted cell from the start of text: "a ""b""", Excel's ="a" or Python's 'a'.
func cutQuoted(text string) (cell, rest string, ok bool) {
	if strings.HasPrefix(text, `="`) {
		text = text[1:]
	}
	if text == "" || text[0] != '"' && text[0] != '\'' {
		return "", "", false
	}
	mark := text[:1]
	for end := 1; ; end++ {
		i := strings.Index(text[end:], mark)
		if i < 0 {
			return "", "", false
		}
		end += i + 1
		if !strings.HasPrefix(text[end:], mark) {
			cell = strings.ReplaceAll(text[1:end-1], mark+mark, mark)
			// An apostrophe also starts a cell that a spreadsheet must keep as text.
			return cell, text[end:], mark == `"` || anyNumber(cell) || isDamaged(cell)
		}
	}
}

func withoutBlanks(cells []string) []string {
	return slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return cell == "" })
}
