package dataset

import (
	"strconv"
	"strings"
)

// What the consoles of R, MATLAB and Python put around the numbers that they print.
var (
	position = pattern(`^(?:#[#>])?\s*\[(\d+)\]\s+(["\d.+-]|N[Aa]|O\.|[Ii]nf)`)
	rowLabel = pattern(`^\[(\d+),\]\s`)
	page     = pattern(`^Columns? \d+( (through|to|and) \d+)?:?$`)
	factor   = pattern(`^1\.0e[-+]\d+ \*$`)
	cutShort = pattern(`reached getOption|reached 'max'|\d more rows|^(\.{2,}|…+|⋮)(\s|$)`)
)

// console is what must be remembered from one line of a printout to the next.
type console struct {
	prompted int  // the line of the last command
	due      int  // the position with which R must start the next line of a vector
	matrix   bool // R has begun a matrix
	paged    int  // the line of MATLAB's last "Columns 1 through 7"
}

// readConsole reads a line that a console has marked, and reports whether this was one.
func (t *textReader) readConsole(l line, text string) (bool, error) {
	switch c := text[0]; {
	case isPrompt(text), t.prompted == l.number-1 && t.prompted > 0 && (strings.HasPrefix(text, "...") || strings.HasPrefix(text, "+ ")):
		t.prompted, t.matrix = l.number, false
		t.meet("", l)
		return true, t.plain.push(&row{line: l.number, text: text, cells: []string{text}, heading: true})
	case (c == '.' || c > '~' || strings.Contains(text, "reached") || strings.Contains(text, "more")) && cutShort().MatchString(text) && t.plain.last > 0:
		return true, elided(l.number, text)
	case c == '1' && text[len(text)-1] == '*' && factor().MatchString(text):
		return true, errorAt(l.number, "MATLAB shows the numbers below divided by this factor; write them with writematrix, or print them after format long g")
	case c == 'C' && page().MatchString(text):
		if held := t.plain.held; t.paged > 0 && len(held) > 1 && held[len(held)-2].line > t.paged && !strings.HasPrefix(text, "Columns 1 ") && text != "Column 1" {
			return true, errorAt(l.number, "MATLAB has wrapped a wide matrix here; write it with writematrix")
		}
		t.paged = l.number
		return true, t.plain.push(&row{line: l.number, cells: []string{text}, comment: true})
	case strings.HasPrefix(text, "[,"):
		return true, t.plain.push(&row{line: l.number, text: text, cells: strings.Fields(text)})
	case c != '[' && c != '#':
		return false, nil
	}
	// The heads [,1], [,2] of a matrix stay as names: R fills it by columns, so the order is the user's to say.
	if at := rowLabel().FindStringSubmatch(text); at != nil {
		if at[1] == "1" && t.matrix {
			return true, errorAt(l.number, "the rows start again, as they do when R wraps a wide matrix; write it with write.csv")
		}
		t.matrix = true
		return true, t.pushRow(&row{line: l.number, text: text}, text[len(at[0]):])
	}
	if at, rest := vectorLine(text); at >= 0 {
		return true, t.pushVector(l, at, rest)
	}
	return false, nil
}

func isPrintedByR(text string) bool {
	return strings.HasPrefix(text, "[,") || rowLabel().MatchString(text) || position().MatchString(text)
}

// vectorLine returns the position that starts a line such as "[8] 0.44 0.81", or -1, and the rest.
func vectorLine(text string) (at int, rest string) {
	found := position().FindStringSubmatchIndex(text)
	if found == nil {
		return -1, ""
	}
	at, _ = strconv.Atoi(text[found[2]:found[3]]) // an overflow is out of turn, like any wrong position
	return at, text[found[4]:]
}

// pushVector reads a line of a vector. Its positions count the values, and so show when a line has been lost.
func (t *textReader) pushVector(l line, at int, text string) error {
	cells := dialect{}.split(nil, text)
	if len(cells) == 1 && hasLetter(cells[0]) && !meantAsNumber(cells[0]) { // what print makes of a string
		return t.routeText(line{number: l.number, text: cells[0]}, cells[0])
	}
	s, err := t.seriesOf("[1]", l.number, func() lane { return lane{what: "a vector as R prints it", notation: pointNotation, listed: true} })
	if err == nil && !s.inRow {
		if at > 1 && s.rows > 0 && at != s.rows+1 && at != s.rows {
			return errorAt(l.number, "this line starts with [%d] where [%d] is due; a line is missing", at, t.due)
		}
		t.due = at
		if err = t.interrupt(l); err == nil {
			err = t.begin(s, l, assignment{})
		}
	}
	if err != nil {
		return err
	}
	t.due += len(cells)
	next, _ := t.lines.peek()
	nextAt, _ := vectorLine(strings.TrimSpace(next.text))
	r := row{line: l.number, text: l.text, label: "[", cells: cells, more: l.more}
	if nextAt == t.due && !next.outside && !l.more {
		r.more = true
		return s.push(&r)
	}
	return t.pushValues(s.lane, r)
}
