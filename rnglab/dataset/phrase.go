package dataset

import (
	"slices"
	"strings"
)

// An assignment is one "R1 = 0.44", "Random number 1 is 0.44" or "Numbers: 0.44 0.81".
type assignment struct {
	label  string
	values []string
	before string // the "Step 1" of "Step 1: X = 2"
	worked bool   // it was a chain, such as "R1 = 44/100 = 0.44", of which the ends are kept
	after  string // what follows the line's last values
}

var (
	timestamp  = pattern(`\d\d?:\d\d:\d\d([.,]\d+)?`)
	clock      = pattern(`\d:\d\d([^\d.,]|$|,\d*\.)`)
	arithmetic = pattern(`[*/×%]|\+.|\bmod\b`)
)

// assignments reads a line that consists of them, and returns nil for any other.
func assignments(text string) (found []assignment) {
	if strings.Contains(text, ":") {
		if text = timestamp().ReplaceAllString(text, " "); clock().MatchString(text) {
			return nil
		}
	}
	parts := strings.FieldsFunc(strings.ReplaceAll(strings.ReplaceAll(text, " is ", " = "), " are ", " are = "), func(r rune) bool { return r == '=' || r == ':' })
	if len(parts) < 2 || strings.Count(parts[0], `"`)%2 == 1 || isComment(text) || isPrompt(text) {
		return nil
	}
	next := assignment{label: strings.TrimSpace(parts[0])}
	for i, part := range parts[1:] {
		values, rest := leadingValues(part)
		last := i == len(parts)-2
		if n := len(values) - 1; !last && rest == "" && n > 0 { // 1: 0.44 2: 0.81
			values, rest = values[:n], values[n]
		}
		switch {
		case strings.Contains(next.label, ".") && fraction().MatchString(next.label), last && hasDigit(rest) && (len(values) != 1 || fraction().MatchString(rest)):
			return nil
		case values != nil && (last || rest != "" && (strings.Contains(part, ", ") || !arithmetic().MatchString(part))):
			if next.values = values; last {
				next.after = rest
			}
			found, next = append(found, next), assignment{label: rest}
		case !hasLetter(part) || arithmetic().MatchString(part) && !strings.Contains(part, ", "):
			next.worked = true
		default:
			next.before, next.label = next.label, strings.TrimSpace(part[strings.LastIndexByte(part, ',')+1:])
		}
	}
	return found
}

// leadingValues cuts the numbers, and the slips for numbers, from the start of text.
func leadingValues(text string) (values []string, rest string) {
	for {
		if rest = strings.TrimLeft(text, " \t,;|"); rest == "" {
			return values, ""
		}
		var cell string
		cell, text = dialect{}.cutWord(rest)
		switch cell = withoutFullStop(strings.TrimRight(cell, ")")); {
		case anyNumber(cell), groupedPoint().MatchString(cell) && strings.TrimSpace(text) == "" && strings.Count(cell, ",") <= 3:
			values = append(values, cell)
		case strings.Contains(cell, ",") && !slices.ContainsFunc(strings.Split(cell, ","), func(part string) bool { return part != "" && !meantAsNumber(part) }):
			values = append(values, strings.Split(cell, ",")...)
		case strings.HasSuffix(cell, ".") && anyNumber(cell[:len(cell)-1]):
			values = append(values, cell[:len(cell)-1])
		case cell == "and" && len(values) > 1 && anyNumber(withoutFullStop(strings.TrimSpace(text))):
		case isDamaged(cell) && !isDash(cell) && !arithmetic().MatchString(cell):
			values = append(values, cell)
		default:
			return values, strings.TrimSpace(rest)
		}
	}
}

// labelsAreNames reports whether the text is only lines such as "Ada: 0.44", each with a label of its own.
func labelsAreNames(sample []line) bool {
	seen, repeats := map[string]bool{}, 0
	for _, l := range dataLines(sample) {
		found := assignments(l.text)
		if len(found) > 1 || len(found) == 1 && len(found[0].values) > 1 || found == nil && (!hasLetter(l.text) || strings.ContainsAny(l.text, "[({")) {
			return false
		}
		if found != nil && seen[labelName(found[0].label)] {
			repeats++
		} else if found != nil {
			seen[labelName(found[0].label)] = true
		}
	}
	return len(seen) > 2 && 8*repeats <= len(seen)
}

// labelName returns what the labels of one series share: R for R1 and R[2], and D+ apart from D-.
func labelName(label string) string {
	name := strings.Join(words(label), " ")
	if strings.HasSuffix(label, "+") || strings.HasSuffix(label, "-") {
		name += label[len(label)-1:]
	}
	return name
}
