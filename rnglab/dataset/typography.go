package dataset

import (
	"strings"
	"unicode/utf8"
)

var arrows = strings.NewReplacer("-->", " ", "->", " ", "=>", " ")

// plainText returns text without the typography that slides, word processors and
// drawn tables add. An arrow between two numbers only separates them.
func plainText(text string) string {
	if !isPlainASCII(text) {
		text = strings.Map(plainRune, text)
	}
	if strings.Contains(text, ">") {
		text = arrows.Replace(text)
	}
	return text
}

func isPlainASCII(text string) bool {
	for i := range len(text) {
		if b := text[i]; b >= utf8.RuneSelf || b < ' ' && b != '\n' && b != '\t' {
			return false
		}
	}
	return true
}

// plainRune returns the keyboard's form of r, or -1 for a rune that shows nothing.
func plainRune(r rune) rune {
	switch {
	case r == '\v', r == '\f', r == '\u0085', r == '\u2028', r == '\u2029':
		return '\n'
	case r == '\u00A0', r >= '\u2000' && r <= '\u200A', r == '\u202F', r == '\u3000':
		return ' '
	case r == '\uFEFF', r >= '\u200B' && r <= '\u200F', r >= '\u202A' && r <= '\u202E', r == '\u2060', r == '\x1A':
		return -1
	case r == '−', r == '–':
		return '-'
	case r == '“', r == '”':
		return '"'
	case r == '’':
		return '\''
	case r == '→', r == '⇒', r == '⟶':
		return ' '
	case r == '│', r == '┃', r == '║', r == '┆':
		return '|'
	case r >= '─' && r <= '╿': // the rest of what boxes are drawn with
		return '-'
	case r >= '！' && r <= '～': // the full-width forms of East Asian keyboards
		return r - '！' + '!'
	}
	return r
}
