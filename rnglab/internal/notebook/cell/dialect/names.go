package dialect

import (
	"go/ast"
	"go/token"
)

// A Declared is where a cell declares a name at its top level.
type Declared struct {
	Position
	UnderMain bool // under %% or in func main, where it ends with the cell
}

// Names returns the names of a cell, as far as any mistakes in it allow.
func Names(src *Source) map[string]Declared {
	names := map[string]Declared{}
	l := newLayout(src, Memory{}.declares)
	for _, c := range l.chunks {
		head, tail := "package p\n", "\n"
		if c.isStatement() {
			head, tail = "package p\nfunc _() {", "\n}"
		}
		t, _ := parseTree(src, c.span, head, l.code, tail)
		note := func(ids []*ast.Ident, underMain bool) {
			for _, id := range ids {
				names[id.Name] = Declared{src.position(t.offset(id.Pos())), underMain}
			}
		}
		for _, node := range t.file.Decls[:min(len(t.file.Decls), 1)] {
			switch node := node.(type) {
			case *ast.GenDecl:
				if node.Tok != token.IMPORT {
					note(declaredNames(node.Specs...), false)
				}
			case *ast.FuncDecl:
				if isMain := node.Name.Name == "main"; (c.isStatement() || isMain) && node.Body != nil {
					for _, statement := range node.Body.List {
						note(outermostNames(statement), isMain || l.mainAt >= 0 && c.end > l.mainAt)
					}
				} else if node.Recv == nil {
					note([]*ast.Ident{node.Name}, false)
				}
			}
		}
	}
	return names
}
