package dataset

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
)

// A notation is a way of writing numbers. A file keeps to one.
type notation struct {
	mark    byte // '.' or ','
	grouped bool // thousands may be marked, as in 1,234.5 or 1 234,5
}

var pointNotation, commaNotation = notation{mark: '.'}, notation{mark: ','}

// pattern compiles a regular expression when it is first used, so that a cell
// does not pay at start-up for those that it never needs.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	groupedPoint = pattern(`^[+-]?[1-9]\d{0,2}([,' ]\d{3})+(\.\d+)?$`)
	groupedComma = pattern(`^[+-]?[1-9]\d{0,2}([.' ]\d{3})+(,\d+)?$`)
	ungroupPoint = strings.NewReplacer(",", "", "'", "", " ", "")
	ungroupComma = strings.NewReplacer(".", "", "'", "", " ", "", ",", ".")
)

// canonical rewrites a cell as strconv reads it, and reports whether it is a number.
func (n notation) canonical(cell string) (string, bool) {
	if isDecimal(cell, n.mark) {
		if n.mark == ',' {
			cell = strings.Replace(cell, ",", ".", 1)
		}
		return cell, true
	}
	if digits, ok := strings.CutSuffix(cell, "%"); ok {
		// Moving the exponent, unlike dividing by 100, makes 7% the same float as 0.07.
		digits = strings.TrimRight(digits, " ")
		return strings.Replace(digits, ",", ".", 1) + "e-2", isDecimal(digits+"e-2", n.mark)
	}
	switch {
	case n.grouped && n.mark == '.' && groupedPoint().MatchString(cell):
		return ungroupPoint.Replace(cell), true
	case n.grouped && n.mark == ',' && groupedComma().MatchString(cell):
		return ungroupComma.Replace(cell), true
	}
	return "", false
}

// parse returns the finite number in a cell, if that is what it holds.
func (n notation) parse(cell string) (float64, bool) {
	text, ok := n.canonical(cell)
	if !ok {
		return 0, false
	}
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil
}

func (n notation) isNumber(cell string) bool {
	_, ok := n.canonical(cell)
	return ok
}

// isDecimal is stricter than strconv, which also takes NaN, Inf, 0x1p-2 and 1_000.
func isDecimal(s string, mark byte) bool {
	s, whole := skipDigits(skipSign(s))
	fraction := 0
	if s != "" && s[0] == mark {
		s, fraction = skipDigits(s[1:])
	}
	if s != "" && (s[0] == 'e' || s[0] == 'E') {
		rest, exponent := skipDigits(skipSign(s[1:]))
		return whole+fraction > 0 && exponent > 0 && rest == ""
	}
	return whole+fraction > 0 && s == ""
}

func skipSign(s string) string {
	if s != "" && (s[0] == '+' || s[0] == '-') {
		return s[1:]
	}
	return s
}

func skipDigits(s string) (rest string, n int) {
	for n < len(s) && s[n]-'0' <= 9 {
		n++
	}
	return s[n:], n
}

// anyNumber reports whether cell is a number with either decimal mark.
func anyNumber(cell string) bool {
	return pointNotation.isNumber(cell) || commaNotation.isNumber(cell)
}

var (
	missing  = pattern(`(?i)^([+-]?(nan(\(ind\))?|inf|infinity|∞)|na|n/a|<na>|null|nil|none|missing|-|--|—|\?|""|#[a-z0/]+[!?]|#n/a)$`)
	mistyped = pattern(`^[^\pL\d]{0,2}([\d.,Ool]*\d|\d+[\pL])[^\pL]*\pL?[^\pL]*\pL?[^\pL]*$|^\pL[-+]?0?[.,]\d+$`)
	// harmless is a date, a time, an ordinal, an interval or a remark.
	harmless = pattern(`(?i)^((\d{4}[-/.]\d\d?[-/.]\d\d?|0?[1-9]\d?[-/.]\d\d?[-/.](\d\d){1,2})(\b|T).*|\d\d?/\d\d?/\d+|\d\d?:\d\d.*|\d+(st|nd|rd|th|d|[.]?[):]+)|[(\[#].*|[\d.,]+ (-|to) [\d.,]+)$`)
	elision  = pattern(`^(\.{2,}|…+|[⋮⋯])$`)
	fraction = pattern(`\d*\.\d|\b0,\d`)
)

// isDamaged reports whether a cell that is no number was surely meant for one,
// as 0.4x, O.44 and NaN were, and R1, 1st and 2024-03-01 were not.
func isDamaged(cell string) bool {
	return cell == unsavedFormula || cell == dateCell || missing().MatchString(cell) || elision().MatchString(cell) ||
		hasDigit(cell) && mistyped().MatchString(cell) && !harmless().MatchString(cell)
}

func meantAsNumber(cell string) bool { return cell != "" && (anyNumber(cell) || isDamaged(cell)) }

func isDash(cell string) bool { return cell == "-" || cell == "--" || cell == "—" }

// withoutFullStop takes the end of a sentence from its last word, if that is a number such as 0.44.
func withoutFullStop(cell string) string {
	if number, ok := strings.CutSuffix(cell, "."); ok && strings.ContainsAny(number, ".,") && anyNumber(number) {
		return number
	}
	return cell
}

func isWhole(x float64) bool     { return x == math.Trunc(x) }
func hasDigit(text string) bool  { return strings.ContainsAny(text, "0123456789") }
func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }
