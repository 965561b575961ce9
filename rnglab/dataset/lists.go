package dataset

import "strings"

// This file finds where a list starts; brackets.go reads it.

var (
	listOpening = pattern(`^(?:[^\[("]*?(?:\[\d*\][^\[("]*?)?(?:=|:|<-)\s*|[\pL ]+ )?(?:\[\d*\]\w+|[\w.]*(?:array|Array|tensor|list|matrix)|c)?` +
		`((?:[\[({]\s*)+(?:array\(\[?)?(?:['"]?[-+]?(?:\.?\d|\pL\.\d|(?i:nan?|inf|infinity|none|null)\b)|$)|[\[(]+\s*[\[(]['"])`)
	objectOpening = pattern(`^(?:[\pL\d_ ]*[=:]\s*)?((?:\[\s*)?\{\s*(?:"[^"]*"|'[^']*'|\d+)\s*:)`)
	// A remark in brackets is an interval, a lone number, numbers with words, or arithmetic.
	remark  = pattern(`^[\[(](0, ?1|\d+)[\])]|^[^'"]*\d [\pL]{2,} |^\([^,]*(\*|×|\d ?\+)`)
	wrapped = pattern(`\b(?:np|numpy)\.\w+\d\(([^()]*)\)|\b(?:Decimal|mpf)\('([^()]*)'\)`)
)

// unwrap turns np.float64(0.44) into 0.44.
func unwrap(text string) string {
	if !strings.Contains(text, "np.") && !strings.Contains(text, "('") {
		return text
	}
	return wrapped().ReplaceAllString(text, "$1$2")
}

// listStart returns where the brackets of a list or an object begin in a line, or -1.
func listStart(text string) int {
	if !strings.ContainsAny(text, "[({") {
		return -1
	}
	start := text[:min(len(text), 300)]
	if at := objectOpening().FindStringSubmatchIndex(start); at != nil {
		return at[2]
	}
	at := listOpening().FindStringSubmatchIndex(start)
	if at == nil {
		return -1
	}
	label, depth := text[:at[2]], 0
	end := at[2] + strings.IndexFunc(text[at[2]:], func(r rune) bool { depth += bracketBalance(string(r)); return depth == 0 })
	if end < at[2] {
		end = len(text) - 1
	}
	after := text[end+1:]
	another := strings.ContainsAny(after, "=:") && hasLetter(after[:strings.IndexAny(after, "=:")]) || listOpening().MatchString(strings.TrimLeft(after, " ,;"))
	isRemark := remark().MatchString(text[at[2]:end+1]) && (hasLetter(label) && !strings.ContainsAny(label, "=<") || after != "")
	if isRemark || hasDigit(after) && !another && !strings.ContainsAny(after, "#") && !strings.Contains(after, "//") || fraction().MatchString(label) && assignments(label+"0") == nil {
		return -1
	}
	return at[2]
}

func bracketBalance(text string) (n int) {
	for _, c := range []byte(text) {
		switch c {
		case '[', '(', '{':
			n++
		case ']', ')', '}':
			n--
		}
	}
	return n
}

var (
	labelEnd      = pattern(`\s*(=|:|<-)?\s*(\[\d*\]\w+|[\w.]*(array|Array|tensor|matrix)|\bc|[=:]\s*list)?$`)
	decimalCommas = pattern(`^[\[({\s]*(-?\d+(,\d+)?, +)*-?\d+,\d+(, +-?\d+(,\d+)?)*, +-?\d|^[\[({\s]*(0,\d+[;\s]+){2}|^[\[({\s]*(\d+, +)+0,\d+[\])}]`)
)

// openList starts on the brackets in text. What is before them is their label, after any other assignments.
func (t *textReader) openList(l line, before, text string) error {
	label := strings.TrimRight(labelEnd().ReplaceAllString(before, ""), " :=")
	if found := assignments(label + " = 0"); len(found) > 1 {
		whole := line{number: l.number, text: l.text}
		if err := t.pushAssignments(whole, label, found[:len(found)-1]); err != nil {
			return err
		}
		label = found[len(found)-1].label
	}
	t.opened, t.numbers = l.number, dialect{notation: pointNotation, tightCommas: true}
	start := text[:min(len(text), 300)]
	if t.order.mark == ',' || t.order.mark == 0 && !strings.Contains(start, ".") && decimalCommas().MatchString(start) {
		t.numbers = dialect{notation: commaNotation}
	}
	if bare := strings.Trim(text, "[](){} "); t.order.mark != '.' && t.modulus == nil && !strings.Contains(start, ".") && splitFractions().MatchString(bare) {
		return bothCommas(cellAt{l.number, bare})
	}
	t.open = append(t.open, scope{path: labelName(label), label: label, wrapper: true})
	if err := t.interrupt(l); err != nil {
		return err
	}
	return t.scan(l, text)
}
