package tex

import (
	"fmt"
	"strings"
	"unicode"
)

var specials = map[rune]string{
	'\\': `\textbackslash{}`, '~': `\textasciitilde{}`, '^': `\textasciicircum{}`,
	'{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`, '"': `''`, '`': `\textasciigrave{}`,
	'[': `{[}`, ']': `{]}`, '*': `{*}`, // these would be read as options of a \\ or \item before them
	'−': `$-$`, '–': `--`, '—': `---`, '‘': "`", '’': `'`, '“': "``", '”': `''`, '…': `\dots{}`,
	'½': `\textonehalf{}`, '\u00a0': `~`, '\u202f': `\,`, '\u2009': `\,`, '\t': " ", '\n': " ",
}

// notInOT1 lists the Latin letters that LaTeX's default font encoding lacks.
const notInOT1 = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ"

// Escape returns LaTeX that prints text as it stands, with pdfLaTeX and no
// packages but amssymb. A character that it cannot print appears as its code point.
func Escape(text string) string {
	var b strings.Builder
	for i, r := range text {
		c := string(r)
		raised, isRaised := mapPairs(c, superscriptPairs, -1)
		lowered, isLowered := mapPairs(c, subscriptPairs, -1)
		command, isSymbol := symbols().commandOf[c]
		switch {
		case specials[r] != "":
			b.WriteString(specials[r])
		case r == '-' && strings.HasPrefix(text[i+1:], "-"):
			b.WriteString("-{}") // or --column would print with a dash
		case r >= ' ' && r <= '~', r >= 'À' && r <= 'ž' && unicode.IsLetter(r) && !strings.ContainsRune(notInOT1, r):
			b.WriteRune(r)
		case isRaised:
			b.WriteString("${}^{" + raised + "}$")
		case isLowered:
			b.WriteString("${}_{" + lowered + "}$")
		case isSymbol:
			b.WriteString(`$\` + command + "$")
		default:
			fmt.Fprintf(&b, "{[U+%04X]}", r)
		}
	}
	return b.String()
}
