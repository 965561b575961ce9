package report

import (
	"strings"
	"unicode"
)

const markupCharacters = "\\$*`"

// Quote returns markup that shows s as it stands, on one line. It also works between backticks.
func Quote(s string) string {
	var b strings.Builder
	for _, r := range s {
		if strings.ContainsRune(markupCharacters, r) {
			b.WriteByte('\\')
		}
		if unicode.IsControl(r) {
			r = ' '
		}
		b.WriteRune(r)
	}
	return b.String()
}

// Bold returns markup in bold, as for the cell that decides a test.
func Bold(markup string) string { return "**" + markup + "**" }

// BoldIf returns markup, in bold if the condition holds.
func BoldIf(bold bool, markup string) string {
	if bold {
		return Bold(markup)
	}
	return markup
}

// YesNo writes a truth value for a table.
func YesNo(value bool) string {
	if value {
		return "yes"
	}
	return "no"
}

// A style says how one rendering writes each part of the inline markup.
type style struct {
	text, code, math func(string) string
	bold             func(rendered string) string
}

func (st style) render(markup string) string {
	var out, text strings.Builder
	emit := func(rendered string) {
		out.WriteString(st.text(text.String()) + rendered)
		text.Reset()
	}
	for rest := markup; rest != ""; {
		if inside, after, ok := delimited(rest, "**"); ok {
			emit(st.bold(st.render(inside)))
			rest = after
		} else if inside, after, ok := delimited(rest, "`"); ok {
			emit(st.code(unquote(inside)))
			rest = after
		} else if inside, after, ok := delimited(rest, "$"); ok {
			emit(st.math(inside))
			rest = after
		} else {
			n := unitLength(rest)
			text.WriteByte(rest[n-1])
			rest = rest[n:]
		}
	}
	emit("")
	return out.String()
}

// unitLength is 2 if s starts with a quoted character, and otherwise 1.
func unitLength(s string) int {
	if len(s) > 1 && s[0] == '\\' && strings.IndexByte(markupCharacters, s[1]) >= 0 {
		return 2
	}
	return 1
}

func unquote(s string) string {
	var b strings.Builder
	for s != "" {
		n := unitLength(s)
		b.WriteByte(s[n-1])
		s = s[n:]
	}
	return b.String()
}

// delimited cuts a span between two marks from the start of s. A span does not
// start or end with a space, and no digit follows a formula, so that prices
// and products stay text.
func delimited(s, mark string) (inside, after string, ok bool) {
	rest, ok := strings.CutPrefix(s, mark)
	if !ok {
		return "", "", false
	}
	for i := 0; i < len(rest); i += unitLength(rest[i:]) {
		if after, closed := strings.CutPrefix(rest[i:], mark); closed {
			inside = rest[:i]
			isPrice := mark == "$" && after != "" && unicode.IsDigit(rune(after[0]))
			return inside, after, inside != "" && inside == strings.TrimSpace(inside) && !isPrice
		}
	}
	return "", "", false
}

func same(s string) string { return s }

func between(before, after string) func(string) string {
	return func(s string) string { return before + s + after }
}

func mapped(cells []string, f func(string) string) []string {
	out := make([]string, len(cells))
	for i, cell := range cells {
		out[i] = f(cell)
	}
	return out
}
