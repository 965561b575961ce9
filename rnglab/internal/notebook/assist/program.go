// Package assist completes names in a cell and shows their documentation.
//
// It type-checks the unfinished cell together with the session's remembered
// declarations and kept variables, against the export data that compiling cells leaves in Go's
// build cache, and reads doc comments from the one file that declares a name.
// Cursors are byte offsets.
package assist

import (
	"context"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"path"
	"slices"
	"strconv"

	"simlab/rnglab/internal/notebook/cell/build"
)

// A Session is what cells run in: a *cell.Session.
type Session interface {
	Draft(source string, cursor int) (file string, offset int)
	Packages(ctx context.Context) ([]build.Package, error)
	Exports(ctx context.Context, paths ...string) (map[string]string, error)
	Commands() map[string]string
}

// A program is a cell and the remembered declarations, checked as far as their errors allow.
type program struct {
	fset     *token.FileSet
	file     *ast.File
	pkg      *types.Package
	info     *types.Info
	cursor   token.Pos
	packages []build.Package // that can be imported
}

// check returns nil when the cursor is not in Go code.
func check(ctx context.Context, session Session, source string, cursor int) *program {
	draft, offset := session.Draft(closeBrackets(source, cursor), cursor)
	if offset < 0 {
		return nil
	}
	p := &program{fset: token.NewFileSet(), info: &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Defs: map[*ast.Ident]types.Object{},
		Uses: map[*ast.Ident]types.Object{}, Implicits: map[ast.Node]types.Object{},
	}}
	// Errors are the normal state of a cell being typed; each step does what it can.
	p.file, _ = parser.ParseFile(p.fset, "cell.go", draft, parser.AllErrors|parser.ParseComments|parser.SkipObjectResolution)
	p.cursor = p.file.FileStart + token.Pos(offset)
	p.packages, _ = session.Packages(ctx)
	p.addImports()
	config := types.Config{Error: func(error) {}, Importer: build.NewImporter(p.fset, p.exports(ctx, session))}
	p.pkg, _ = config.Check("main", p.fset, []*ast.File{p.file}, p.info)
	return p
}

// addImports imports the packages that the cell names and nothing else explains.
func (p *program) addImports() {
	alone, _ := (&types.Config{Error: func(error) {}}).Check("main", p.fset, []*ast.File{p.file}, nil)
	taken := map[string]bool{}
	for _, spec := range p.file.Imports {
		taken[p.importedName(spec)] = true
	}
	var specs []ast.Spec
	for _, name := range p.possiblePackages() {
		if taken[name.Name] {
			continue
		}
		if _, declared := scopeAt(alone, name.Pos()).LookupParent(name.Name, name.Pos()); declared != nil {
			continue
		}
		if i := slices.IndexFunc(p.packages, func(pkg build.Package) bool { return pkg.Name == name.Name }); i >= 0 {
			spec := &ast.ImportSpec{Path: &ast.BasicLit{Kind: token.STRING, Value: strconv.Quote(p.packages[i].Path)}}
			specs, p.file.Imports, taken[name.Name] = append(specs, spec), append(p.file.Imports, spec), true
		}
	}
	if specs != nil {
		p.file.Decls = append(p.file.Decls, &ast.GenDecl{Tok: token.IMPORT, Specs: specs})
	}
}

// possiblePackages lists the names before a dot, and the one at the cursor.
func (p *program) possiblePackages() []*ast.Ident {
	var names []*ast.Ident
	for node := range ast.Preorder(p.file) {
		if selector, ok := node.(*ast.SelectorExpr); ok {
			node = selector.X
		} else if !p.touches(node) {
			continue
		}
		if name, ok := node.(*ast.Ident); ok {
			names = append(names, name)
		}
	}
	return names
}

func (p *program) importedName(spec *ast.ImportSpec) string {
	if spec.Name != nil {
		return spec.Name.Name
	}
	if pkg, ok := p.packageAt(importPath(spec)); ok {
		return pkg.Name
	}
	return path.Base(importPath(spec))
}

func importPath(spec *ast.ImportSpec) string {
	path, _ := strconv.Unquote(spec.Path.Value) // "" is no package
	return path
}

func (p *program) packageAt(path string) (build.Package, bool) {
	if i := slices.IndexFunc(p.packages, func(pkg build.Package) bool { return pkg.Path == path }); i >= 0 {
		return p.packages[i], true
	}
	return build.Package{}, false
}

// exports returns export data files by import path. One bad import does not hide the rest.
func (p *program) exports(ctx context.Context, session Session) map[string]string {
	var paths []string
	for _, spec := range p.file.Imports {
		if spec.Name == nil || spec.Name.Name != "_" {
			paths = append(paths, importPath(spec))
		}
	}
	if len(paths) == 0 {
		return nil
	}
	files, err := session.Exports(ctx, paths...)
	if err == nil {
		return files
	}
	files = map[string]string{}
	for _, path := range paths {
		some, _ := session.Exports(ctx, path)
		maps.Copy(files, some)
	}
	return files
}

func scopeAt(pkg *types.Package, pos token.Pos) *types.Scope {
	if scope := pkg.Scope().Innermost(pos); scope != nil {
		return scope
	}
	return pkg.Scope()
}

// enclosing lists the nodes that hold the cursor or end at it, innermost first.
func (p *program) enclosing() []ast.Node {
	var innermost []ast.Node
	ast.PreorderStack(p.file, nil, func(node ast.Node, stack []ast.Node) bool {
		if _, onName := first(innermost).(*ast.Ident); !onName && p.touches(node) {
			innermost = append(slices.Clone(stack), node)
			slices.Reverse(innermost)
		}
		return true
	})
	return innermost
}

func (p *program) touches(node ast.Node) bool {
	return node.Pos().IsValid() && node.Pos() <= p.cursor && p.cursor <= node.End()
}

func first(nodes []ast.Node) ast.Node {
	if len(nodes) == 0 {
		return nil
	}
	return nodes[0]
}

// typeOf also knows expressions that the checker passed over after an error. It may return nil.
func (p *program) typeOf(expr ast.Expr) types.Type {
	if p.info.TypeOf(expr) == nil {
		_ = types.CheckExpr(p.fset, p.pkg, expr.Pos(), expr, p.info)
	}
	return p.info.TypeOf(expr)
}

// qualifier writes types as a cell does.
func (p *program) qualifier(pkg *types.Package) string {
	if pkg == p.pkg {
		return ""
	}
	return pkg.Name()
}
