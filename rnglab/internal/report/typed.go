package report

import (
	"regexp"
	"slices"
	"strings"
)

var (
	operandEnd   = regexp.MustCompile(`[A-Za-z0-9_)\]]$`)
	operandStart = regexp.MustCompile(`^([-+]?\.?[0-9]|-?[A-Za-z(])`)
	partOfAWord  = regexp.MustCompile(`^[A-Za-z0-9]{2,}$`)
)

// Typed returns the markup of text that a user has typed. It differs from the
// text only in that the ** of a power, as in 2**31, is quoted.
func Typed(text string) string {
	marks := findStars(text)
	var markup strings.Builder
	bold, inWord, copied := false, false, 0
	for i, m := range marks {
		if m.infix && !inWord && isPower(text, marks[i:], bold) {
			markup.WriteString(text[copied:m.at] + Quote("**"))
			copied = m.at + len("**")
		} else {
			bold = !bold && !m.spaceAfter
			inWord = bold && m.infix // then the next mark ends it
		}
	}
	return markup.String() + text[copied:]
}

// stars are a ** outside code and formulas.
type stars struct {
	at         int
	infix      bool // there is an operand on each side
	closes     bool // it can only end bold text
	spaceAfter bool
}

func findStars(text string) (marks []stars) {
	const reach = 3 // of the patterns for operands
	for at := 0; at < len(text); {
		rest := text[at:]
		if _, after, ok := delimited(rest, "`"); ok {
			at = len(text) - len(after)
		} else if _, after, ok := delimited(rest, "$"); ok {
			at = len(text) - len(after)
		} else if after, ok := strings.CutPrefix(rest, "**"); ok {
			before, after := text[max(at-1, 0):at], after[:min(reach, len(after))]
			operandAfter := operandStart.MatchString(after)
			marks = append(marks, stars{
				at: at, infix: operandAfter && operandEnd.MatchString(before),
				closes: !operandAfter && strings.TrimSpace(before) != "", spaceAfter: strings.HasPrefix(after, " "),
			})
			at += len("**")
		} else {
			at += unitLength(rest)
		}
	}
	return marks
}

// isPower judges the first of marks, which is infix. Bold can start or end there too, as in 72**3456**01.
func isPower(text string, marks []stars, bold bool) bool {
	if bold {
		next := slices.IndexFunc(marks, func(m stars) bool { return !m.infix })
		return next > 0 && marks[next].closes
	}
	return len(marks) == 1 || !marks[1].closes && !partOfAWord.MatchString(text[marks[0].at+len("**"):marks[1].at])
}
