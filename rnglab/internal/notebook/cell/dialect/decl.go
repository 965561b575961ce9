package dialect

import (
	"go/ast"
	"go/token"
	"slices"
	"strconv"
)

// A decl is the least that can be remembered or forgotten: an import, a
// function, a method, one line of a var or type group, or a whole const group,
// whose lines depend on their order. It never changes once its cell is parsed.
type decl struct {
	unit
	kind  token.Token // IMPORT, CONST, TYPE, VAR or FUNC; COMMENT for a go:debug directive
	doc   string      // the comment above it, which may hold compiler directives
	names []name

	path     string // of an import
	aliased  bool   // the import gives the package a name
	receiver string // of a method
	void     bool   // a function without results
	hasValue bool   // a variable with an initial value
}

// A name is something that a decl declares. A method's is "Type.Method".
type name struct {
	text string
	span
	variable variableFacts
}

// decls takes a top-level declaration apart.
func (t *tree) decls(node ast.Decl) []*decl {
	if f, ok := node.(*ast.FuncDecl); ok {
		return []*decl{t.funcDecl(f)}
	}
	group, ok := node.(*ast.GenDecl)
	if !ok {
		return nil
	}
	if group.Tok == token.CONST {
		return []*decl{t.newDecl(group.Tok, group, group.Doc, declaredNames(group.Specs...)...)}
	}
	var decls []*decl
	for _, spec := range group.Specs {
		d := t.newDecl(group.Tok, spec, docOf(spec, group), declaredNames(spec)...)
		switch spec := spec.(type) {
		case *ast.ValueSpec:
			d.hasValue = len(spec.Values) > 0
			for i := range d.names {
				d.names[i].variable = t.describeVariable(spec, i)
			}
		case *ast.ImportSpec:
			d.path, _ = strconv.Unquote(spec.Path.Value) // the parser reports a bad path
			if d.aliased = spec.Name != nil; !d.aliased {
				d.names = []name{{text: guessPackageName(d.path)}}
			}
		}
		decls = append(decls, d)
	}
	return decls
}

func (t *tree) newDecl(kind token.Token, node ast.Node, doc *ast.CommentGroup, ids ...*ast.Ident) *decl {
	d := &decl{kind: kind, unit: t.unit(node, t.span(node))}
	if doc != nil {
		for _, comment := range doc.List {
			d.doc += comment.Text + "\n"
		}
	}
	for _, id := range ids {
		d.names = append(d.names, name{text: id.Name, span: t.span(id)})
	}
	return d
}

func (t *tree) funcDecl(f *ast.FuncDecl) *decl {
	d := t.newDecl(token.FUNC, f, f.Doc, f.Name)
	d.role, d.void = function, f.Type.Results.NumFields() == 0
	if f.Name.Name == "main" && f.Recv == nil && f.Body != nil {
		d.edits = slices.Insert(d.edits, 0, insertion(t.span(f.Body).start+len("{"), stay))
	}
	if f.Recv.NumFields() > 0 {
		for n := range ast.Preorder(f.Recv.List[0].Type) {
			if id, ok := n.(*ast.Ident); ok {
				d.receiver, d.names[0].text = id.Name, id.Name+"."+f.Name.Name
				break
			}
		}
	}
	return d
}

func declaredNames(specs ...ast.Spec) []*ast.Ident {
	var ids []*ast.Ident
	for _, spec := range specs {
		switch spec := spec.(type) {
		case *ast.ValueSpec:
			ids = append(ids, spec.Names...)
		case *ast.TypeSpec:
			ids = append(ids, spec.Name)
		case *ast.ImportSpec:
			if spec.Name != nil {
				ids = append(ids, spec.Name)
			}
		}
	}
	return ids
}

func docOf(spec ast.Spec, group *ast.GenDecl) *ast.CommentGroup {
	if group.Lparen.IsValid() {
		switch spec := spec.(type) {
		case *ast.ValueSpec:
			return spec.Doc
		case *ast.TypeSpec:
			return spec.Doc
		case *ast.ImportSpec:
			return spec.Doc
		}
	}
	return group.Doc
}

func (d *decl) text() string { return d.src.Text[d.start:d.end] }

// keys lists what a later declaration must repeat to replace this one: its
// names or, when it has only blank ones, its whole text.
func (d *decl) keys() []string {
	var keys []string
	for _, n := range d.names {
		if n.text != "_" && n.text != "." {
			keys = append(keys, n.text)
		}
	}
	if keys == nil {
		return []string{d.text()}
	}
	return keys
}

// without returns d less the given keys, or nil if nothing is left. A name
// that shares its declaration turns into _, so that the others keep their values.
func (d *decl) without(gone map[string]bool) *decl {
	keys := d.keys()
	switch len(slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return gone[key] })) {
	case len(keys):
		return d
	case 0:
		return nil
	}
	rest := *d
	rest.names, rest.edits = nil, slices.Clone(d.edits)
	for _, n := range d.names {
		if gone[n.text] {
			rest.edits = append(rest.edits, edit{n.span, "_"})
		} else {
			rest.names = append(rest.names, n)
		}
	}
	return &rest
}

func (d *decl) refersTo(names map[string]bool) bool {
	return slices.ContainsFunc(d.refs, func(r reference) bool { return names[r.name] && r.use != asKey })
}

func (d *decl) declares(names map[string]bool) bool {
	return slices.ContainsFunc(d.keys(), func(key string) bool { return names[key] })
}

func keysOf(decls []*decl) map[string]bool {
	keys := map[string]bool{}
	for _, d := range decls {
		for _, key := range d.keys() {
			keys[key] = true
		}
	}
	return keys
}
