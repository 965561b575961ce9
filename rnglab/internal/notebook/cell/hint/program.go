package hint

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"

	"simlab/rnglab/internal/notebook/cell/dialect"
)

// A Program is what the compiler refused. Its types are worked out only if a hint needs them.
type Program struct {
	Text string // with line directives, as package dialect composes it
	// Importer returns what reads the types of the program's imports.
	Importer func(*token.FileSet) types.Importer

	tree *tree
	info *types.Info
}

// A tree is a parsed program.
type tree struct {
	files *token.FileSet
	*ast.File
}

// parse returns as much of the program as can be parsed.
func parse(text string) *tree {
	t := &tree{files: token.NewFileSet()}
	t.File, _ = parser.ParseFile(t.files, "", text, parser.ParseComments) // the compiler reports the errors
	return t
}

// place returns where a position is in a cell, and false if it is not in that cell.
func (t *tree) place(pos token.Pos, src *dialect.Source) (dialect.Position, bool) {
	p := t.files.Position(pos)
	return dialect.Position{Source: src, Line: p.Line, Column: p.Column}, p.Filename == src.Label
}

func (p *Program) check() {
	p.tree = parse(p.Text)
	p.info = &types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Uses: map[*ast.Ident]types.Object{}}
	config := types.Config{Error: func(error) {}, Importer: p.Importer(p.tree.files)}
	_, _ = config.Check("main", p.tree.files, []*ast.File{p.tree.File}, p.info) // it has errors, and is checked as far as they allow
}

// around returns the nodes that reach over a line of a cell, outermost first. A nil program has none.
func (p *Program) around(at dialect.Position) []ast.Node {
	if p == nil {
		return nil
	}
	if p.tree == nil {
		p.check()
	}
	var nodes []ast.Node
	for node := range ast.Preorder(p.tree.File) {
		start, inCell := p.tree.place(node.Pos(), at.Source)
		if end, _ := p.tree.place(node.End(), at.Source); inCell && start.Line <= at.Line && at.Line <= end.Line {
			nodes = append(nodes, node)
		}
	}
	return nodes
}

// function returns the signature of the function that a call at the place names so, or nil.
func (p *Program) function(at dialect.Position, name string) *types.Signature {
	for _, node := range p.around(at) {
		if call, ok := node.(*ast.CallExpr); ok && types.ExprString(call.Fun) == name {
			if callee := typeutil.Callee(p.info, call); callee != nil {
				signature, _ := callee.Type().Underlying().(*types.Signature)
				return signature
			}
		}
	}
	return nil
}

// members lists what could stand in the place of a name that follows a dot.
func (p *Program) members(at dialect.Position, name string) []string {
	for _, node := range p.around(at) {
		selector, ok := node.(*ast.SelectorExpr)
		if !ok || selector.Sel.Name != name {
			continue
		}
		id, _ := selector.X.(*ast.Ident)
		if imported, ok := p.info.Uses[id].(*types.PkgName); ok {
			return slices.DeleteFunc(imported.Imported().Scope().Names(), func(name string) bool { return !token.IsExported(name) })
		}
		if t := p.info.TypeOf(selector.X); t != nil {
			names := fields(t, map[types.Type]bool{})
			for _, method := range typeutil.IntuitiveMethodSet(t, nil) {
				if isVisible(method.Obj()) {
					names = append(names, method.Obj().Name())
				}
			}
			return names
		}
	}
	return nil
}

// fields includes those of embedded structs.
func fields(t types.Type, seen map[types.Type]bool) []string {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	s, ok := t.Underlying().(*types.Struct)
	if !ok || seen[t] {
		return nil
	}
	seen[t] = true
	var names []string
	for field := range s.Fields() {
		if isVisible(field) {
			names = append(names, field.Name())
		}
		if field.Embedded() {
			names = append(names, fields(field.Type(), seen)...)
		}
	}
	return names
}

func isVisible(object types.Object) bool { return object.Exported() || qualifier(object.Pkg()) == "" }

// qualifier writes types as a cell does.
func qualifier(pkg *types.Package) string {
	if pkg.Path() == "main" {
		return ""
	}
	return pkg.Name()
}
