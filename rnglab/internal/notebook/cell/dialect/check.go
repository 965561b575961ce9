package dialect

import (
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"slices"

	"simlab/rnglab/internal/display/keep"
)

// A checked is a draft of the program with its types, as far as its errors allow.
type checked struct {
	fset   *token.FileSet
	file   *ast.File
	pkg    *types.Package
	info   *types.Info
	body   *types.Scope // of the statements, or nil
	extras []extra
	errors []token.Pos
}

// An extra is a link or a closure that a draft has for the sake of an earlier cell's value.
type extra struct {
	key  string
	span // in the draft
}

func (k *Keeping) check() *checked {
	p := k.compose(forTypes)
	c := &checked{fset: token.NewFileSet(), extras: p.extras, info: &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Uses: map[*ast.Ident]types.Object{}, Scopes: map[ast.Node]*types.Scope{},
		Selections: map[*ast.SelectorExpr]*types.Selection{}, Instances: map[*ast.Ident]types.Instance{},
	}}
	c.file, _ = parser.ParseFile(c.fset, "", p.Text, parser.SkipObjectResolution) // the compiler reports every error
	config := types.Config{Importer: k.options.Packages.Importer(p.Imports), FakeImportC: true, Error: func(err error) {
		if problem, ok := err.(types.Error); ok && !problem.Soft { //nolint:errorlint // go/types does not wrap
			c.errors = append(c.errors, problem.Pos)
		}
	}}
	c.pkg, _ = config.Check("main", c.fset, []*ast.File{c.file}, c.info)
	for _, node := range c.file.Decls {
		if f, ok := node.(*ast.FuncDecl); ok && f.Name.Name == draftName {
			c.body = c.info.Scopes[f.Type]
		}
	}
	return c
}

// extraAt returns the key of the extra that holds a position, or "".
func (c *checked) extraAt(pos token.Pos) string {
	for _, e := range c.extras {
		if e.holds(int(pos - c.file.FileStart)) {
			return e.key
		}
	}
	return ""
}

// offset returns where in a cell a position comes from, or -1 if it comes from elsewhere.
func (c *checked) offset(pos token.Pos, src *Source) int {
	at := c.fset.Position(pos)
	if at.Filename != src.Label || at.Line < 1 || at.Line > len(src.lineStarts) {
		return -1
	}
	return src.lineStarts[at.Line-1] + at.Column - 1
}

// findTypes gives the cell's variables their types.
func (k *Keeping) findTypes(c *checked) {
	for name, v := range k.made {
		v.typeFacts, v.loss = typeFacts{typed: true}, keep.Loss{Name: name, Cause: Untyped}
		if c.body == nil || c.body.Lookup(name) == nil || !isValid(c.body.Lookup(name).Type()) {
			continue
		}
		t := c.body.Lookup(name).Type()
		v.typ, v.members, v.loss = c.name(t), exportedMembers(t), keep.Loss{}
		v.shown = types.TypeString(t, func(p *types.Package) string {
			if p == c.pkg {
				return ""
			}
			return p.Name()
		})
		if v.typ == "" {
			v.loss = keep.Loss{Name: name, Cause: Unnamed, Detail: v.shown}
		}
		v.flat = true
		eachType(t, true, func(t types.Type) {
			switch t.(type) {
			case *types.Interface, *types.Signature:
				v.open, v.flat = true, false
			case *types.Pointer:
				v.flat = false
			}
		})
		switch t.Underlying().(type) {
		case *types.Signature:
			v.callable = true
		case *types.Slice, *types.Array, *types.Map:
			v.table = v.flat
		}
	}
}

// findMapKeys notes the keys of composite literals that are values, and reports whether one is new and may be kept.
func (k *Keeping) findMapKeys(c *checked) (more bool) {
	for node := range ast.Preorder(c.file) {
		literal, ok := node.(*ast.CompositeLit)
		if !ok || c.info.TypeOf(literal) == nil {
			continue
		}
		if _, isMap := c.info.TypeOf(literal).Underlying().(*types.Map); !isMap {
			continue
		}
		for _, element := range literal.Elts {
			for _, u := range k.units() {
				offset := c.offset(element.Pos(), u.src)
				if at := u.src.position(offset); !k.mapKeys[at] && slices.ContainsFunc(u.refs, func(r reference) bool { return r.offset == offset && r.use == asKey }) {
					k.mapKeys[at], more = true, true
				}
			}
		}
	}
	return more
}

// findDigits notes the value of a last expression that is a whole number too large for an int.
func (k *Keeping) findDigits(c *checked) {
	b := k.cell.body
	for e, t := range c.info.Types {
		if t.Value != nil && t.Value.Kind() == constant.Int && c.offset(e.Pos(), b.src) == b.lastAt.start && c.offset(e.End()-1, b.src) == b.lastAt.end-1 {
			k.digits = t.Value.ExactString()
		}
	}
}
