package dialect

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"slices"
	"strings"
)

// A tree is part of a cell parsed as a Go file. The parser resolves each name
// to its declaration in that file, which is enough to tell a local name from a
// remembered one or a package without loading any types.
type tree struct {
	src   *Source
	code  string
	file  *ast.File
	shift int // from a token.Pos to an offset in the cell
}

// parseTree parses a part of code, which has the cell's offsets, between a head and a tail.
// It returns as much of the tree as there is even with an error.
func parseTree(src *Source, part span, head, code, tail string) (*tree, error) {
	files := token.NewFileSet()
	t := &tree{src: src, code: code, shift: files.Base() + len(head) - part.start}
	var err error
	t.file, err = parser.ParseFile(files, "", head+code[part.start:part.end]+tail, parser.ParseComments)
	if list, ok := errors.AsType[scanner.ErrorList](err); ok {
		first := slices.MinFunc(list, func(a, b *scanner.Error) int { return a.Pos.Offset - b.Pos.Offset })
		offset, end := first.Pos.Offset-len(head)+part.start, len(strings.TrimRight(code[:part.end], " \t\n"))
		if offset > part.end {
			return t, src.errorf(end, "the cell ends in the middle of a statement")
		}
		return t, src.errorf(min(offset, end), "%s", first.Msg)
	}
	return t, err
}

func (t *tree) offset(pos token.Pos) int { return int(pos) - t.shift }
func (t *tree) span(n ast.Node) span     { return span{t.offset(n.Pos()), t.offset(n.End())} }

// unit returns the code under root, with the changes that it needs in any program.
func (t *tree) unit(root ast.Node, s span) unit {
	f := fragment{src: t.src, code: t.code, span: s, edits: append(t.useVariables(root), t.orderStderr(root)...)}
	return unit{fragment: f, refs: t.references(root), assigned: t.assignments(root), draws: draws(root)}
}

// A reference is a use of a name that is not local.
type reference struct {
	name     string
	selector string // Y in name.Y
	offset   int
	use      use
	variable bool // it is known to mean a variable of a cell's statements
}

// A use is what a reference's place says of the thing that it names.
type use uint8

const (
	asValue    use = iota
	asCallee       // a function, or a type to convert to
	asType         // or a constant in a type
	asKey          // in a composite literal: a field, unless the literal is a map
	asArgument     // the whole of an argument, or a slice of it
)

// references lists the uses of package-level and undeclared names under root.
func (t *tree) references(root ast.Node) []reference {
	var refs []reference
	ast.PreorderStack(root, nil, func(n ast.Node, stack []ast.Node) bool {
		id, ok := n.(*ast.Ident)
		if !ok || len(stack) == 0 || id.Name == "_" || t.isLocal(id) {
			return true
		}
		ref := reference{name: id.Name, offset: t.offset(id.Pos()), use: useOf(id, stack)}
		if isLabelOrField(id, stack) {
			if _, isKey := stack[len(stack)-1].(*ast.KeyValueExpr); !isKey {
				return true
			}
			ref.use = asKey
		}
		if s, ok := stack[len(stack)-1].(*ast.SelectorExpr); ok {
			ref.selector = s.Sel.Name
		}
		refs = append(refs, ref)
		return true
	})
	return refs
}

func useOf(e ast.Expr, stack []ast.Node) use {
	var asTypeHere []ast.Expr
	switch parent := stack[len(stack)-1].(type) {
	case *ast.CallExpr:
		if parent.Fun == e {
			return asCallee
		}
		if f, ok := parent.Fun.(*ast.Ident); ok && (f.Name == "len" || f.Name == "cap") {
			return asValue
		}
		return asArgument
	case *ast.SliceExpr:
		if parent.X == e && len(stack) > 1 && useOf(parent, stack[:len(stack)-1]) == asArgument {
			return asArgument
		}
	case *ast.StarExpr:
		if len(stack) > 1 && useOf(parent, stack[:len(stack)-1]) == asType {
			return asType
		}
	case *ast.ArrayType, *ast.MapType, *ast.ChanType, *ast.Ellipsis, *ast.Field, *ast.TypeSpec:
		return asType
	case *ast.ValueSpec:
		asTypeHere = append(asTypeHere, parent.Type)
	case *ast.CompositeLit:
		asTypeHere = append(asTypeHere, parent.Type)
	case *ast.TypeAssertExpr:
		asTypeHere = append(asTypeHere, parent.Type)
	}
	if slices.Contains(asTypeHere, e) {
		return asType
	}
	return asValue
}

func (t *tree) isLocal(id *ast.Ident) bool {
	return id.Obj != nil && id.Obj != t.file.Scope.Lookup(id.Name)
}

// isLabelOrField reports whether id names something other than a variable,
// constant, type or function in use: a field, a method, or what is being declared.
func isLabelOrField(id *ast.Ident, stack []ast.Node) bool {
	switch parent := stack[len(stack)-1].(type) {
	case *ast.SelectorExpr:
		return parent.Sel == id
	case *ast.FuncDecl, *ast.ImportSpec, *ast.BranchStmt, *ast.File:
		return true
	case *ast.TypeSpec:
		return parent.Name == id
	case *ast.LabeledStmt:
		return parent.Label == id
	case *ast.Field:
		return slices.Contains(parent.Names, id)
	case *ast.ValueSpec:
		return slices.Contains(parent.Names, id)
	case *ast.KeyValueExpr:
		literal, ok := stack[len(stack)-2].(*ast.CompositeLit)
		if ok {
			_, ok = literal.Type.(*ast.MapType)
		}
		return parent.Key == id && !ok
	}
	return false
}
