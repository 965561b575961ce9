package tex

import "strings"

// class returns the kind by which n is spaced: that of its base, if it has scripts.
func class(n *node) kind {
	if n.kind == scripts {
		return n.children[0].kind
	}
	return n.kind
}

func isOpening(n *node) bool { return n.kind == bracket && strings.ContainsAny(n.text, "([{⟨⌊⌈") }

// isSign reports whether row[i] is a binary operator with nothing to its left, as in -1.
func isSign(row []*node, i int) bool {
	if row[i].kind != binary {
		return false
	}
	for i--; i >= 0 && row[i].kind == space; {
		i--
	}
	if i < 0 {
		return true
	}
	switch class(row[i]) {
	case binary, relation, punctuation, bigOperator, function:
		return true
	}
	return isOpening(row[i])
}

// needsThinSpace reports whether a function's name would run into its neighbour.
func needsThinSpace(left, right *node) bool {
	isOperand := func(n *node) bool {
		switch class(n) {
		case binary, relation, punctuation, bracket, fenced, space:
			return false
		}
		return true
	}
	return class(left) == function && isOperand(right) || class(right) == function && isOperand(left)
}
