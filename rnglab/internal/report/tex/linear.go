package tex

import (
	"html"
	"strings"
	"unicode/utf8"
)

// Plain writes the formula src as text for a terminal: \frac{X_1}{m} becomes
// X₁/m. The rows of an aligned formula are lines.
func Plain(src string) (string, error) { return linear(src, false) }

// HTML is like [Plain] with italics and real scripts, for pages that drop MathML.
func HTML(src string) (string, error) { return linear(src, true) }

func linear(src string, markup bool) (string, error) {
	n, err := parse(src)
	if err != nil {
		return "", err
	}
	return linearText(n, markup), nil
}

func linearText(n *node, markup bool) string {
	return strings.TrimSpace(line{markup: markup}.node(n))
}

// A line is the manner in which a part of a formula is written.
type line struct {
	markup bool
	tight  bool // no spaces around operators, as in a script
}

func (l line) tag(name, content string) string {
	if !l.markup {
		return content
	}
	return "<" + name + ">" + content + "</" + name + ">"
}

func (l line) node(n *node) string {
	switch n.kind {
	case row:
		return l.row(n.children)
	case letter:
		return l.tag("i", l.characters(n.text))
	case space:
		return map[string]string{"0em": "", "1em": "  ", "2em": "   "}[n.text] + when(n.text != "0em", " ")
	case fraction:
		return l.operand(n.children[0], true) + "/" + l.operand(n.children[1], false)
	case binomial:
		return "C(" + l.node(n.children[0]) + ", " + l.node(n.children[1]) + ")"
	case root:
		return l.script(n.children[1], "sup") + "√" + l.operand(n.children[0], false)
	case scripts:
		return l.base(n.children[0]) + l.script(n.children[1], "sub") + l.script(n.children[2], "sup")
	case over, under:
		return l.accent(n)
	case fenced:
		return l.fenced(n)
	case table:
		return l.table(n, when(l.markup, "<br>")+when(!l.markup, "\n"))
	case styled:
		if n.text == bold {
			return l.tag("b", l.node(n.children[0]))
		}
		return l.node(n.children[0])
	}
	return l.characters(n.text)
}

func (l line) characters(s string) string {
	if l.markup {
		return html.EscapeString(s)
	}
	return strings.ReplaceAll(s, "−", "-") // so that numbers can be pasted into programs
}

func (l line) row(children []*node) string {
	var b strings.Builder
	spaced := false
	for i, child := range children {
		text := l.node(child)
		if child.only().kind == fraction && touchesOperand(children, i) {
			text = "(" + text + ")"
		}
		before, after := l.spacesAround(children, i)
		if child.kind == space && spaced {
			text = strings.TrimPrefix(text, " ")
		}
		text = when(before && i > 0 && !spaced && !strings.HasPrefix(text, " "), " ") + text + when(after, " ")
		b.WriteString(text)
		spaced = strings.HasSuffix(text, " ") || spaced && text == ""
	}
	return strings.TrimSuffix(b.String(), " ")
}

func (l line) spacesAround(row []*node, i int) (before, after bool) {
	switch class(row[i]) {
	case binary:
		wide := !isSign(row, i) && (!l.tight || row[i].text == "mod")
		return wide, wide
	case relation:
		return !l.tight && row[i].text != ":", !l.tight
	case punctuation:
		return false, !l.tight
	case bigOperator:
		return i > 0 && !isOpening(row[i-1]), true
	}
	return i > 0 && needsThinSpace(row[i-1], row[i]), row[i].kind == scripts && class(row[i]) == function
}

// touchesOperand reports whether row[i] is multiplied by a neighbour with no sign between.
func touchesOperand(row []*node, i int) bool {
	for _, step := range []int{-1, 1} {
		j := i + step
		for j >= 0 && j < len(row) && row[j].kind == space && row[j].text != "1em" && row[j].text != "2em" {
			j += step
		}
		if j < 0 || j == len(row) {
			continue
		}
		switch n := row[j]; class(n) {
		case binary:
			if n.text == "÷" {
				return true
			}
		case relation, punctuation, words, space:
		case bigOperator:
			if step > 0 {
				return true
			}
		case bracket:
			if n.text != "|" && isOpening(n) == (step > 0) {
				return true
			}
		default:
			if n.text != "." {
				return true
			}
		}
	}
	return false
}

// operand brackets n unless it reads as one thing beside a slash or a root
// sign. A numerator may also be a product.
func (l line) operand(n *node, numerator bool) string {
	if isUnit(n.only(), numerator) {
		return l.node(n)
	}
	return "(" + l.node(n) + ")"
}

func isUnit(n *node, product bool) bool {
	switch n.kind {
	case fraction, table:
		return false
	case words:
		return !strings.Contains(n.text, " ")
	case styled:
		return isUnit(n.children[0].only(), product)
	case row:
		depth, factors := 0, 0
		for i, child := range n.children {
			switch k := class(child); {
			case isOpening(child):
				factors += max(1-depth, 0)
				depth++
			case k == bracket && depth > 0 && child.text != "|":
				depth--
			case depth > 0, i == 0 && product && k == binary:
			case k == binary, k == relation, k == bigOperator, k == function, child.text == "/", !isUnit(child.only(), product):
				return false
			default:
				factors++
			}
		}
		return product || factors == 1
	}
	return true
}

func (l line) base(n *node) string {
	if k := n.only().kind; k == fraction || k == root {
		return "(" + l.node(n) + ")"
	}
	return l.node(n)
}

// script writes n raised (place "sup") or lowered ("sub").
func (l line) script(n *node, place string) string {
	if n == nil {
		return ""
	}
	text := line{markup: l.markup, tight: true}.node(n)
	if l.markup {
		return l.tag(place, text)
	}
	pairs, mark := subscriptPairs, "_"
	if place == "sup" {
		pairs, mark = superscriptPairs, "^"
	}
	if small, ok := mapPairs(text, pairs, +1); ok {
		return small
	}
	if utf8.RuneCountInString(text) > 1 && !isUnit(n.only(), false) {
		text = "(" + text + ")"
	}
	return mark + text
}

func (l line) accent(n *node) string {
	mark, base := combining[n.text], n.children[0].only()
	switch {
	case mark == "":
		return l.node(base)
	case base.kind == letter:
		return l.tag("i", l.characters(base.text)+mark)
	}
	return l.operand(base, false) + mark
}

func (l line) fenced(n *node) string {
	left, body, right := n.children[0].text, n.children[1].only(), n.children[2].text
	if body.kind != table {
		return l.characters(left) + l.node(body) + l.characters(right)
	}
	if left == "{" && right == "" {
		right = "}"
	}
	return l.characters(left) + l.table(body, "; ") + l.characters(right)
}

func (l line) table(n *node, between string) string {
	var lines []string
	for _, cells := range n.children {
		var parts []string
		for _, cell := range cells.children {
			if text := strings.TrimSpace(l.node(cell)); text != "" {
				parts = append(parts, text)
			}
		}
		lines = append(lines, strings.Join(parts, " "))
	}
	return strings.Join(lines, between)
}
