// Package tex reads the TeX mathematics that coursework uses and writes it as
// MathML, as one line of text, or as one line of HTML. A formula with anything
// else in it is an error, so that the caller can show its source.
package tex

// A kind says what a node of a formula is, and so which of its fields count.
type kind int

const (
	row         kind = iota // children side by side
	letter                  // text is a variable
	upright                 // text is a symbol that is not slanted
	number                  // text is digits
	words                   // text is prose
	function                // text is a name such as log
	binary                  // text is an operator such as +
	relation                // text is an operator such as =
	punctuation             // text is a comma or semicolon
	bracket                 // text is a delimiter that does not grow
	bigOperator             // text is a sum or an integral sign
	space                   // text is a width
	fraction                // children are the numerator and the denominator
	binomial                // as fraction
	root                    // children are the radicand and the index, which may be nil
	scripts                 // children are the base, the subscript and the superscript; the scripts may be nil
	over                    // text is an accent above the one child
	under                   // text is an accent below the one child
	fenced                  // children are the left delimiter, the body and the right delimiter
	table                   // children are rows of cells; text has a letter of l, c or r for each column, repeating
	styled                  // text is the CSS for the one child
)

type node struct {
	kind     kind
	text     string
	children []*node
	limits   bool // scripts go above and below
	wide     bool // an accent stretches; a fraction or table is in display style

	// rules counts a table's vertical rules by the column after them, and a row's above (0) and below (1).
	rules map[int]int
}

func leaf(k kind, text string) *node { return &node{kind: k, text: text} }

func branch(k kind, children ...*node) *node { return &node{kind: k, children: children} }

// walk visits n and all below it.
func (n *node) walk(visit func(*node)) {
	if n == nil {
		return
	}
	visit(n)
	for _, child := range n.children {
		child.walk(visit)
	}
}

// only unwraps rows of a single child.
func (n *node) only() *node {
	for n.kind == row && len(n.children) == 1 {
		n = n.children[0]
	}
	return n
}
