package export

import (
	"regexp"
	"strings"
	"sync"

	"github.com/microcosm-cc/bluemonday"
)

// policy lists what a notebook's HTML may hold: text, tables, pictures, links
// and MathML. It has no styles for position, and no classes but those of code and
// of Jupyter's coloured boxes, so that nothing in a notebook can cover the page or pass for a part of its frame.
var policy = sync.OnceValue(func() *bluemonday.Policy {
	p := bluemonday.NewPolicy()
	p.AllowStandardAttributes()
	p.AllowLists()
	p.AllowTables()
	p.AllowNoAttrs().OnElements("a", "abbr", "b", "blockquote", "br", "center", "cite", "code", "del", "details",
		"div", "em", "figcaption", "figure", "font", "h1", "h2", "h3", "h4", "h5", "h6", "hr", "i", "ins", "kbd",
		"mark", "p", "pre", "q", "s", "samp", "small", "span", "strike", "strong", "sub", "summary", "sup", "tt", "u", "var")
	p.AllowAttrs("align").Matching(bluemonday.CellAlign).Globally()
	p.AllowAttrs("start").Matching(bluemonday.Integer).OnElements("ol")
	p.AllowAttrs("color").Matching(regexp.MustCompile(`^#?\w+$`)).OnElements("font")
	p.AllowAttrs("class").Matching(regexp.MustCompile(`^language-[\w+#-]+$`)).OnElements("code")
	p.AllowAttrs("type").Matching(regexp.MustCompile(`^checkbox$`)).OnElements("input")
	p.AllowAttrs("class").Matching(regexp.MustCompile(`^alert( alert-block)? alert-(warning|danger|success|info)$`)).OnElements("blockquote", "div")
	p.AllowAttrs("open").OnElements("details")
	p.AllowAttrs("checked").OnElements("input")
	p.AllowStyles("color", "background", "background-color", "font-style", "font-weight", "text-align", "text-decoration").Globally()

	// Every address is vetted afterwards, by renderer.link and renderer.picture.
	p.AllowAttrs("href", "name").OnElements("a")
	p.AllowAttrs("src", "alt").OnElements("img")
	p.AllowAttrs("width", "height").Matching(regexp.MustCompile(`^[\d.]+(%|px)?$`)).OnElements("img")
	p.AllowStyles("width").OnElements("img")

	mathML := []string{"math", "menclose", "mfrac", "mi", "mn", "mo", "mover", "mpadded", "mphantom", "mroot", "mrow",
		"mspace", "msqrt", "mstyle", "msub", "msubsup", "msup", "mtable", "mtd", "mtext", "mtr", "munder", "munderover"}
	p.AllowNoAttrs().OnElements(mathML...)
	p.AllowAttrs("accent", "accentunder", "display", "displaystyle", "form", "linethickness", "lspace", "mathvariant",
		"movablelimits", "rspace", "stretchy", "symmetric", "width").Matching(regexp.MustCompile(`^[\w.-]+$`)).OnElements(mathML...)
	p.AllowStyles("border-top", "border-bottom", "padding-top", "padding-bottom").Matching(regexp.MustCompile(`^0\.\d+em( solid)?$`)).OnElements("mrow")
	p.SkipElementsContent("annotation", "annotation-xml")
	return p
})

// tagStart matches the start of a comment, or of a tag that does not close
// itself. Its groups are a closing tag's slash, and the name.
var tagStart = regexp.MustCompile(`<!--|<(/?)([a-zA-Z][a-zA-Z0-9-]*)(?:>|\s(?:[^<>]*[^/<>])?>)`)

// escapeStrayTags turns into text what only looks like HTML, as in "set the
// <title> of the plot" or "a List<T>". The sanitiser would drop it, and after
// some names all that follows. A stray tag is one that the policy does not know
// and that nothing closes, or a title outside a document or a picture.
func escapeStrayTags(fragment string) string {
	lower := strings.ToLower(fragment)
	titled := strings.Contains(lower, "<svg") || strings.Contains(lower, "<head")
	matches := tagStart.FindAllStringSubmatchIndex(fragment, -1)
	closedAt := map[string]int{"": strings.LastIndex(fragment, "-->")}
	name := func(at []int) string { return strings.ToLower(fragment[max(at[4], 0):max(at[5], 0)]) }
	for _, at := range matches {
		if at[3] > at[2] {
			closedAt[name(at)] = at[0]
		}
	}
	var b strings.Builder
	done := 0
	for _, at := range matches {
		if n := name(at); n == "title" && !titled || closedAt[n] < at[0] || closedAt[n] == 0 {
			if !isMarkup(n) {
				b.WriteString(fragment[done:at[0]] + "&lt;")
				done = at[0] + 1
			}
		}
	}
	return b.String() + fragment[done:]
}

// isMarkup reports whether a tag of this name means HTML even if it is not closed.
func isMarkup(name string) bool {
	switch name {
	case "":
		return false
	case "img", "input", "wbr", "meta", "link", "base", "embed", "source", "html", "body", "svg":
		return true
	}
	return strings.HasPrefix(policy().Sanitize("<"+name+` title="t">`), "<"+name)
}
