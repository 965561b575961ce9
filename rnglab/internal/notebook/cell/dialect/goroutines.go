package dialect

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"
)

// findShared notes the variables that a goroutine of the program could change:
// those that a go statement or a function mentions, unless they are numbers or
// strings that these only read.
func (k *Keeping) findShared(c *checked) {
	shared, spawns := map[string]bool{}, false
	ast.PreorderStack(c.file, nil, func(node ast.Node, stack []ast.Node) bool {
		switch node := node.(type) {
		case *ast.GoStmt:
			spawns = true
		case *ast.SelectorExpr:
			spawns = spawns || node.Sel.Name == "Go"
		case *ast.Ident:
			v, ok := c.info.Uses[node].(*types.Var)
			if !ok || v.Parent() != c.body && v.Parent() != c.pkg.Scope() {
				break
			}
			name, t := strings.TrimPrefix(strings.TrimPrefix(v.Name(), keptPrefix), oldPrefix), v.Type()
			if pointer, ok := t.(*types.Pointer); ok && name != v.Name() {
				t = pointer.Elem()
			}
			_, basic := t.Underlying().(*types.Basic)
			written, addressed := access(node, stack)
			shared[name] = shared[name] || addressed || (written || !basic) && slices.ContainsFunc(stack, mayRunAside)
		}
		return true
	})
	maps.DeleteFunc(shared, func(_ string, is bool) bool { return !is || !spawns })
	k.found.shared = slices.Sorted(maps.Keys(shared))
}

func mayRunAside(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.GoStmt, *ast.FuncLit:
		return true
	case *ast.FuncDecl:
		return node.Name.Name != draftName && node.Name.Name != "init"
	}
	return false
}

// access reports whether a variable is assigned to or has its address taken, by way of a kept one's pointer too.
func access(e ast.Node, stack []ast.Node) (written, addressed bool) {
	for _, parent := range slices.Backward(stack) {
		switch parent := parent.(type) {
		case *ast.ParenExpr, *ast.StarExpr:
			e = parent
			continue
		case *ast.AssignStmt:
			written = slices.ContainsFunc(parent.Lhs, func(target ast.Expr) bool { return target == e })
		case *ast.IncDecStmt:
			written = true
		case *ast.UnaryExpr:
			addressed = parent.Op == token.AND
		}
		break
	}
	return written, addressed
}
