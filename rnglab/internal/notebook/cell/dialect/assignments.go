package dialect

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

// An assignment is a statement that changes a variable of the cell's top level, or of no cell's statements.
type assignment struct {
	reference
	whole bool // it gives the variable a new value, which the old has no part in
	local bool
}

// assignments lists the variables that are assigned to under root, or a part of which is.
func (t *tree) assignments(root ast.Node) []assignment {
	var list []assignment
	outermost := map[token.Pos]bool{}
	if block, ok := root.(*ast.BlockStmt); ok {
		for _, statement := range block.List {
			for _, id := range outermostNames(statement) {
				outermost[id.Pos()] = true
			}
		}
	}
	for node := range ast.Preorder(root) {
		var targets, values []ast.Expr
		switch s := node.(type) {
		case *ast.AssignStmt:
			if targets = s.Lhs; s.Tok == token.ASSIGN {
				values = s.Rhs
			}
		case *ast.IncDecStmt:
			targets = []ast.Expr{s.X}
		case *ast.RangeStmt:
			targets = []ast.Expr{s.Key, s.Value}
		}
		for _, target := range targets {
			id := rootOf(target)
			if id == nil || t.isLocal(id) && (!outermost[id.Obj.Pos()] || id.Obj.Pos() == id.Pos()) {
				continue
			}
			whole := target == ast.Expr(id) && values != nil && !slices.ContainsFunc(values, func(e ast.Expr) bool { return mentions(e, id.Name) })
			list = append(list, assignment{reference{name: id.Name, offset: t.offset(id.Pos())}, whole, t.isLocal(id)})
		}
	}
	return list
}

// rootOf returns x for x, x[i], x.f, *x and the like, or nil.
func rootOf(e ast.Expr) *ast.Ident {
	switch e := e.(type) {
	case *ast.Ident:
		return e
	case *ast.ParenExpr:
		return rootOf(e.X)
	case *ast.StarExpr:
		return rootOf(e.X)
	case *ast.IndexExpr:
		return rootOf(e.X)
	case *ast.SliceExpr:
		return rootOf(e.X)
	case *ast.SelectorExpr:
		return rootOf(e.X)
	}
	return nil
}

func mentions(root ast.Node, name string) bool {
	for node := range ast.Preorder(root) {
		if id, ok := node.(*ast.Ident); ok && id.Name == name {
			return true
		}
	}
	return false
}

// variableFacts are what the declaration of a var says of it.
type variableFacts struct {
	short string // the declaration written with :=
	blank bool   // it is a slice, array or map that waits to be filled
}

// maxRemedy is the length of the longest value that a notice repeats.
const maxRemedy = 60

func (t *tree) describeVariable(spec *ast.ValueSpec, i int) (facts variableFacts) {
	names, value := spec.Names[i].Name, ""
	text := func(n ast.Node) string {
		s := t.span(n)
		return t.code[max(s.start, 0):min(max(s.end, s.start, 0), len(t.code))]
	}
	switch {
	case len(spec.Values) == len(spec.Names):
		value = text(spec.Values[i])
		if facts.blank = strings.HasPrefix(value, "make("); spec.Type != nil {
			typ := types.ExprString(spec.Type)
			if !token.IsIdentifier(strings.ReplaceAll(typ, ".", "")) {
				typ = "(" + typ + ")"
			}
			if !strings.Contains(value, types.ExprString(spec.Type)) {
				value = typ + "(" + value + ")"
			}
		}
	case len(spec.Values) > 0:
		names, value = t.code[t.span(spec.Names[0]).start:t.span(spec.Names[len(spec.Names)-1]).end], text(spec.Values[0])
	default:
		value, facts.blank = zeroOf(spec.Type)
	}
	if len(value) > maxRemedy || strings.Contains(value, "\n") {
		value = "..."
	}
	facts.short = names + " := " + value
	return facts
}

// zeroOf returns an expression for the zero of a type, and whether the type holds elements.
func zeroOf(typ ast.Expr) (value string, container bool) {
	text := types.ExprString(typ)
	switch typ.(type) {
	case *ast.ArrayType, *ast.MapType:
		return text + "{}", true
	case *ast.StructType:
		return text + "{}", false
	case *ast.FuncType, *ast.StarExpr:
		return "(" + text + ")(nil)", false
	}
	if zero, ok := map[string]string{"int": "0", "float64": "0.0", "string": `""`, "bool": "false"}[text]; ok {
		return zero, false
	}
	if o := types.Universe.Lookup(text); o != nil && !types.IsInterface(o.Type()) {
		return text + "(0)", false
	}
	return "*new(" + text + ")", false
}
