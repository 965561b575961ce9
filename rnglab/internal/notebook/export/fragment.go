package export

import (
	"cmp"
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// longTable is the number of rows from which a table may be split between pages.
const longTable = 16

var activeTag = regexp.MustCompile(`(?i)<(script|iframe|object|embed|video|audio)[\s>]`)

// clean makes a notebook's HTML fit for the page: sanitised, with its tags
// balanced, its pictures embedded and its formulas typeset.
func (r *renderer) clean(fragment string) string {
	fragment = escapeStrayTags(fragment)
	if tag := activeTag.FindStringSubmatch(fragment); tag != nil {
		r.warn("a <%s> element is left out", strings.ToLower(tag[1]))
	}
	if strings.Contains(fragment, "<svg") {
		fragment = r.svgToPictures(fragment)
	}
	root := parseHTML(policy().Sanitize(fragment))
	if strings.ContainsFunc(fragment, isRightToLeft) {
		for n := range root.ChildNodes() {
			r.direct(n)
		}
	}
	for _, n := range slices.Collect(root.Descendants()) {
		if n.Type == html.ElementNode {
			r.adapt(n)
		}
	}
	for n := range root.Descendants() {
		if n.Type == html.TextNode && strings.Contains(n.Data, r.nonce) {
			n.Type, n.Data = html.RawNode, r.expand(n.Data, html.EscapeString, r.typeset)
		}
	}
	return renderChildren(root)
}

// adapt does to one sanitised element whatever its kind needs.
func (r *renderer) adapt(n *html.Node) {
	for i := range n.Attr {
		n.Attr[i].Val = r.restore(n.Attr[i].Val)
	}
	r.anchor(n)
	switch n.Data {
	case "a":
		r.link(n)
	case "img":
		r.picture(n)
	case "code", "pre":
		r.code(n)
	case "table":
		frameTable(n)
	case "input":
		box := "☐"
		if slices.ContainsFunc(n.Attr, func(a html.Attribute) bool { return a.Key == "checked" }) {
			box = "☑"
		}
		replace(n, box)
	}
}

// anchor gives a heading, or an element that names itself, an id of its own.
func (r *renderer) anchor(n *html.Node) {
	name := cmp.Or(attribute(n, "id"), attribute(n, "name"))
	if name == "" && isHeading(n) {
		name = r.restore(textOf(n))
	}
	id := slug(name)
	for i := 1; id != "" && r.ids[id]; i++ {
		id = fmt.Sprintf("%s-%d", slug(name), i)
	}
	r.ids[id] = true
	setAttribute(n, "name", "")
	setAttribute(n, "id", id)
}

// slug spells an anchor as GitHub does. Jupyter's spelling of the same heading
// has the same slug, so links written for either work.
func slug(name string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ' || r == '-':
			return '-'
		case r == '_' || unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r):
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// link keeps an address on the web, in this page or known to Options.Link.
func (r *renderer) link(n *html.Node) {
	href := strings.TrimSpace(attribute(n, "href"))
	u, err := url.Parse(href)
	switch {
	case err != nil || href == "":
		href = ""
	case u.Scheme == "http" || u.Scheme == "https" || u.Scheme == "mailto":
		setAttribute(n, "rel", "noreferrer")
	case strings.HasPrefix(href, "#"):
		href = (&url.URL{Fragment: slug(u.Fragment)}).String()
	case isRelative(u) && r.Link != nil && r.Link(u.Path) != "":
		href = (&url.URL{Path: r.Link(u.Path), Fragment: slug(u.Fragment)}).String()
	default:
		href = ""
	}
	setAttribute(n, "href", href)
}

func isRelative(u *url.URL) bool {
	return u.Scheme == "" && u.Host == "" && u.Path != "" && !strings.ContainsAny(u.Path[:1], `/\`)
}

// code keeps formulas out of code, and highlights a fenced block.
func (r *renderer) code(n *html.Node) {
	for d := range n.Descendants() {
		if d.Type == html.TextNode {
			d.Data = r.restore(d.Data)
		}
	}
	language, fenced := strings.CutPrefix(attribute(n, "class"), "language-")
	text := n.FirstChild
	if fenced && text != nil && text.Type == html.TextNode {
		text.Type, text.Data = html.RawNode, highlight(text.Data, language)
	}
}

// frameTable puts a table in a box that scrolls on a screen and shrinks on
// paper, and makes a first row of headings a header, which print repeats.
func frameTable(table *html.Node) {
	var rows []*html.Node
	for n := range table.Descendants() {
		if n.DataAtom == atom.Tr {
			rows = append(rows, n)
		}
	}
	if len(rows) > 1 && rows[0].Parent.DataAtom == atom.Tbody && rows[0].Parent.Parent == table &&
		!slices.ContainsFunc(slices.Collect(rows[0].ChildNodes()), func(n *html.Node) bool { return n.DataAtom == atom.Td }) {
		head := element(atom.Thead)
		table.InsertBefore(head, rows[0].Parent)
		move(rows[0], head)
	}
	box := element(atom.Div)
	setAttribute(box, "class", "table fit")
	if len(rows) >= longTable {
		setAttribute(box, "class", "table fit long")
	}
	table.Parent.InsertBefore(box, table)
	move(table, box)
}
