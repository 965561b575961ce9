package export

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"
)

// blocks lists the elements that have a direction of writing of their own.
var blocks = []string{"p", "li", "ul", "ol", "dl", "dt", "dd", "blockquote", "details", "summary", "div", "center",
	"h1", "h2", "h3", "h4", "h5", "h6", "table", "caption", "figcaption", "th", "td"}

func isRightToLeft(r rune) bool {
	return r >= 0x590 && unicode.IsLetter(r) && unicode.In(r, unicode.Arabic, unicode.Hebrew, unicode.Syriac, unicode.Thaana, unicode.Nko)
}

// A tally counts the letters of an element that run in each direction.
type tally struct {
	leftward, rightward int
	started             bool // a letter, a formula or a block has been seen
	startsLeftward      bool
}

// direct sets the direction of each block below n, and returns the tally of n.
// A browser's "auto" goes by the first letter alone, and sees none inside an
// inner block. So a Persian sentence that starts with a formula or a Latin
// word, and a Persian list, are told their direction.
func (r *renderer) direct(n *html.Node) tally {
	var t tally
	if n.Type == html.TextNode {
		for _, letter := range r.expand(n.Data, func(s string) string { return s }, func(formula) string { return "x" }) {
			if isRightToLeft(letter) {
				t.add(tally{leftward: 1, started: true, startsLeftward: true})
			} else if unicode.IsLetter(letter) {
				t.add(tally{rightward: 1, started: true})
			}
		}
		return t
	}
	if n.Data == "code" || n.Data == "pre" {
		setAttribute(n, "dir", "ltr")
		return t
	}
	for child := range n.ChildNodes() {
		t.add(r.direct(child))
	}
	if !slices.Contains(blocks, n.Data) {
		return t
	}
	switch {
	case attribute(n, "dir") != "" || inheritsDirection(n):
	case t.leftward > t.rightward && !t.startsLeftward:
		setAttribute(n, "dir", "rtl")
	default:
		setAttribute(n, "dir", "auto")
	}
	t.started, t.startsLeftward = true, false
	return t
}

func (t *tally) add(next tally) {
	t.leftward, t.rightward = t.leftward+next.leftward, t.rightward+next.rightward
	if !t.started {
		t.started, t.startsLeftward = next.started, next.startsLeftward
	}
}

// inheritsDirection reports whether the writer chose a direction around n, as
// with <div dir="rtl">. [renderer.direct] comes to those elements only after n.
func inheritsDirection(n *html.Node) bool {
	for parent := range n.Ancestors() {
		if dir := strings.ToLower(attribute(parent, "dir")); dir == "rtl" || dir == "ltr" {
			return true
		}
	}
	return false
}
