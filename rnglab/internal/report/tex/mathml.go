package tex

import (
	"fmt"
	"html"
	"strings"
)

// MathML returns a math element for the formula src, as a block when display
// is set. It uses only MathML Core, which browsers typeset with no script, and
// nothing of src reaches it unescaped.
func MathML(src string, display bool) (string, error) {
	n, err := parse(src)
	if err != nil {
		return "", err
	}
	w := &mathWriter{}
	if display {
		w.WriteString(`<math display="block">`)
	} else {
		w.WriteString(`<math>`)
	}
	w.node(n)
	w.WriteString("</math>")
	return w.String(), nil
}

type mathWriter struct{ strings.Builder }

func (w *mathWriter) token(tag, attributes, text string) {
	fmt.Fprintf(w, "<%s%s>%s</%s>", tag, attributes, html.EscapeString(text), tag)
}

// element leaves nil children out.
func (w *mathWriter) element(tag, attributes string, children ...*node) {
	fmt.Fprintf(w, "<%s%s>", tag, attributes)
	for _, child := range children {
		if child != nil {
			w.node(child)
		}
	}
	fmt.Fprintf(w, "</%s>", tag)
}

const (
	unspaced     = ` lspace="0" rspace="0"`
	displayStyle = ` displaystyle="true"`
)

func when(condition bool, attribute string) string {
	if condition {
		return attribute
	}
	return ""
}

func (w *mathWriter) node(n *node) {
	switch n.kind {
	case row:
		w.row(n.children)
	case letter:
		w.token("mi", "", n.text)
	case upright:
		w.token("mi", ` mathvariant="normal"`, n.text)
	case number:
		w.token("mn", "", n.text)
	case words:
		w.token("mtext", "", strings.ReplaceAll(n.text, " ", "\u00a0"))
	case function:
		w.token("mo", unspaced+when(n.limits && !n.wide, ` movablelimits="true"`), n.text)
	case binary, relation, punctuation, bigOperator:
		w.token("mo", when(n.kind == relation, ` stretchy="false"`), n.text)
	case bracket:
		w.token("mo", unspaced+` stretchy="false"`, n.text)
	case space:
		w.token("mspace", ` width="`+n.text+`"`, "")
	case fraction:
		w.element("mfrac", when(n.wide, displayStyle), n.children...)
	case binomial:
		w.fence("(", ")", func() { w.element("mfrac", ` linethickness="0"`, n.children...) })
	case root:
		w.root(n)
	case scripts:
		w.scripts(n.children[0], n.children[1], n.children[2])
	case over, under:
		w.accent(n)
	case fenced:
		w.fence(n.children[0].text, n.children[2].text, func() { w.node(n.children[1]) })
	case table:
		w.table(n)
	case styled:
		w.element("mrow", ` style="`+n.text+`"`, n.children...)
	}
}

// row adds the spacing that TeX has and MathML lacks: none after a sign, and a
// thin space between a function's name and its neighbours.
func (w *mathWriter) row(children []*node) {
	w.WriteString("<mrow>")
	for i, child := range children {
		if i > 0 && needsThinSpace(children[i-1], child) {
			w.token("mspace", ` width="0.167em"`, "")
		}
		if isSign(children, i) {
			w.token("mo", unspaced, child.text)
		} else {
			w.node(child)
		}
	}
	w.WriteString("</mrow>")
}

func (w *mathWriter) root(n *node) {
	if n.children[1] == nil {
		w.element("msqrt", "", n.children...)
	} else {
		w.element("mroot", "", n.children...)
	}
}

func (w *mathWriter) scripts(base, sub, sup *node) {
	tag, lower, upper := "m", "sub", "sup"
	if base.limits {
		lower, upper = "under", "over"
	}
	w.element(tag+when(sub != nil, lower)+when(sup != nil, upper), "", base, sub, sup)
}

func (w *mathWriter) accent(n *node) {
	if side, isRule := map[string]string{"¯": "top", "_": "bottom"}[n.text]; isRule && n.wide {
		// Few fonts can stretch a bar, and a border always fits.
		w.element("mrow", fmt.Sprintf(` style="border-%s:0.06em solid;padding-%[1]s:0.1em"`, side), n.children...)
		return
	}
	tag, attribute := "mover", "accent"
	if n.kind == under {
		tag, attribute = "munder", "accentunder"
	}
	fmt.Fprintf(w, `<%s %s="true">`, tag, attribute)
	w.node(n.children[0].only())
	mark := n.text
	if spacing, ok := map[string]string{"^": "ˆ", "~": "˜"}[mark]; ok {
		mark = spacing // the ASCII marks are too large and too low to be accents
	}
	w.token("mo", fmt.Sprintf(` stretchy="%t"`, n.wide), mark)
	fmt.Fprintf(w, "</%s>", tag)
}

func (w *mathWriter) fence(left, right string, body func()) {
	side := func(delimiter, form string) {
		if delimiter != "" {
			w.token("mo", unspaced+` stretchy="true" symmetric="true" form="`+form+`"`, delimiter)
		}
	}
	w.WriteString("<mrow>")
	side(left, "prefix")
	body()
	side(right, "postfix")
	w.WriteString("</mrow>")
}

// border returns the style that draws so many rules on one side of a cell.
func border(side string, rules int) string {
	if rules > 1 {
		return ";border-" + side + ":0.2em double"
	}
	return when(rules == 1, ";border-"+side+":0.06em solid")
}

func (w *mathWriter) table(n *node) {
	fmt.Fprintf(w, "<mtable%s>", when(n.wide, displayStyle))
	for _, line := range n.children {
		w.WriteString("<mtr>")
		for i, cell := range line.children {
			align := map[byte]string{'l': "left", 'c': "center", 'r': "right"}[n.text[i%len(n.text)]]
			// Chromium aligns a cell's content only by the prefixed value.
			css := fmt.Sprintf("text-align:%s;text-align:-webkit-%[1]s", align)
			css += border("top", line.rules[0]) + border("bottom", line.rules[1]) + border("right", n.rules[i+1])
			if i == 0 {
				css += border("left", n.rules[0])
			}
			if n.text == "rl" && n.wide {
				css += ";padding-" + align + ":0"
				// An empty operand keeps the spacing of an operator that starts the cell.
				cell = branch(row, append([]*node{leaf(upright, "")}[:i%2], cell.children...)...)
			}
			w.element("mtd", ` style="`+css+`"`, cell)
		}
		w.WriteString("</mtr>")
	}
	w.WriteString("</mtable>")
}
