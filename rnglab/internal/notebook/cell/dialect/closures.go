package dialect

import (
	"crypto/sha256"
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

// A closure is a function literal of a cell that can be kept. In a program that
// saves, its body starts by telling package keep which variables it has captured.
// A later program has a maker for it: a function that takes the addresses of
// these variables and returns the literal, rewritten to use them.
//
// A variable of the cell's statements is not captured so. The literal uses it by name, as a declared function does.
type closure struct {
	unit
	id       string
	typ      string
	opening  int // just after the brace of its body
	captures []capture
	consts   []string // the declarations of the local constants that it uses
	nested   []*closure
}

// A capture is a variable of an enclosing function.
type capture struct {
	name, typ string
	object    token.Pos // tells it from another of its name
	address   string    // an expression, where the literal was written
	uses      []int
}

// types returns all the types that a maker names.
func (c *closure) types() string {
	texts := append([]string{c.typ}, c.consts...)
	for _, v := range c.captures {
		texts = append(texts, v.typ)
	}
	return strings.Join(texts, "; ")
}

// findClosures notes the literals of the code that may run before the variables are saved.
func (k *Keeping) findClosures(c *checked) {
	k.closures = map[*unit][]*closure{}
	units := k.units()
	ast.PreorderStack(c.file, nil, func(node ast.Node, stack []ast.Node) bool {
		literal, ok := node.(*ast.FuncLit)
		if !ok || c.extraAt(node.Pos()) != "" {
			return true
		}
		if call, ok := stack[len(stack)-1].(*ast.CallExpr); ok && call.Fun == node {
			return true
		}
		inBody := c.body != nil && c.body.Contains(node.Pos())
		for _, u := range units {
			start := c.offset(node.Pos(), u.src)
			if (u.role == statements) != inBody || !u.holds(start) || !strings.HasPrefix(u.code[start:], "func") || inBody && start >= k.cell.body.mainAt {
				continue
			}
			if found := k.newClosure(c, u, literal); found != nil {
				for _, outer := range k.closures[u] {
					if outer.holds(start) {
						outer.nested = append(outer.nested, found)
					}
				}
				k.closures[u] = append(k.closures[u], found)
			}
			break
		}
		return true
	})
}

// newClosure returns nil for a literal that uses what no later program could name.
func (k *Keeping) newClosure(c *checked, u *unit, literal *ast.FuncLit) *closure {
	s := span{c.offset(literal.Pos(), u.src), c.offset(literal.Body.Rbrace, u.src) + 1}
	f := &closure{opening: c.offset(literal.Body.Lbrace, u.src) + 1}
	if t := c.info.TypeOf(literal); t != nil {
		f.typ = c.name(t)
	}
	if f.typ == "" || s.start >= f.opening || f.opening >= s.end || s.end > u.end {
		return nil
	}
	inside := func(offset int) bool { return s.start < offset && offset < s.end }
	f.unit = unit{age: u.age, role: function, fragment: fragment{src: u.src, code: u.code, span: s}}
	f.edits = slices.DeleteFunc(slices.Clone(u.edits), func(e edit) bool { return !inside(e.start) })
	for _, r := range u.refs {
		switch v := k.bind(u, r); {
		case !inside(r.offset):
		case v != nil && u.role == statements && k.made[r.name] != nil:
			f.capture(capture{name: r.name, typ: v.typ, address: oldPrefix + r.name}, r.offset)
		case r.use != asKey || k.mapKeys[u.src.position(r.offset)]:
			if r.variable = v != nil; r.use == asKey {
				r.use = asValue
			}
			f.refs = append(f.refs, r)
		}
	}
	for node := range ast.Preorder(literal) {
		id, _ := node.(*ast.Ident)
		o := c.info.Uses[id]
		if o == nil || o.Pkg() != c.pkg || o.Parent() == nil || o.Parent() == c.pkg.Scope() || literal.Pos() <= o.Pos() && o.Pos() < literal.End() {
			continue
		}
		offset := c.offset(id.Pos(), u.src)
		switch o := o.(type) {
		case *types.PkgName:
		case *types.Var:
			if o.Parent() == c.body {
				f.refs = append(f.refs, reference{name: id.Name, offset: offset, variable: true})
			} else {
				f.capture(capture{name: id.Name, typ: c.name(o.Type()), object: o.Pos(), address: "&" + id.Name}, offset)
			}
		case *types.Const:
			if text := c.declareConst(o); text == "" {
				return nil
			} else if !slices.Contains(f.consts, text) {
				f.consts = append(f.consts, text)
			}
		default:
			return nil
		}
	}
	if slices.ContainsFunc(f.captures, func(v capture) bool { return v.typ == "" }) {
		return nil
	}
	f.id = fmt.Sprintf("%.8x", sha256.Sum256(fmt.Appendf(nil, "%s %d %s", u.src.Label, s.start, f.types())))
	return f
}

func (c *closure) capture(v capture, use int) {
	i := slices.IndexFunc(c.captures, func(known capture) bool { return known.name == v.name })
	if i < 0 {
		i, c.captures = len(c.captures), append(c.captures, v)
	}
	c.captures[i].uses = append(c.captures[i].uses, use)
}

// declareConst returns a declaration of a constant with its exact value, or "".
func (c *checked) declareConst(o *types.Const) string {
	value := o.Val().ExactString()
	switch o.Val().Kind() {
	case constant.Float:
		value = "(" + constant.Num(o.Val()).ExactString() + " + 0e0) / " + constant.Denom(o.Val()).ExactString()
	case constant.Complex, constant.Unknown:
		return ""
	}
	if basic, ok := o.Type().(*types.Basic); ok && basic.Info()&types.IsUntyped != 0 {
		zero := map[types.BasicKind]string{types.UntypedRune: `'\x00' + `, types.UntypedFloat: "0e0 + "}
		return "const " + o.Name() + " = " + zero[basic.Kind()] + value
	}
	if typ := c.name(o.Type()); typ != "" {
		return "const " + o.Name() + " " + typ + " = " + value
	}
	return ""
}

// answering returns the edits that let literals answer package keep. They stand in the maker of outer, if that is not nil.
func answering(literals []*closure, outer *closure) (edits []edit, starts map[int]bool) {
	starts = map[int]bool{}
	for _, c := range literals {
		arguments := []string{`"` + c.id + `"`}
		for _, v := range c.captures {
			if outer != nil && slices.ContainsFunc(outer.captures, func(o capture) bool { return o.name == v.name && o.object == v.object }) {
				v.address = capturedPrefix + v.name
			}
			arguments = append(arguments, v.address)
		}
		prologue := fmt.Sprintf("if %s.Asking.Load() { %[1]s.Answer(%s) };", keepName, strings.Join(arguments, ", "))
		edits, starts[c.start] = append(edits, insertion(c.start, ""), insertion(c.opening, prologue)), true
	}
	return edits, starts
}

// writeMaker writes the function that makes a closure anew.
func (p *composer) writeMaker(c *closure) {
	var parameters []string
	edits, starts := answering(append([]*closure{c}, c.nested...), c)
	for _, v := range c.captures {
		parameters = append(parameters, capturedPrefix+v.name+" *"+p.spell(v.typ))
		for _, use := range v.uses {
			edits = append(edits, edit{span{use, use + len(v.name)}, "(*" + capturedPrefix + v.name + ")"})
		}
	}
	if p.mode != forRunning {
		edits, starts = slices.DeleteFunc(edits, func(e edit) bool { return e.start == e.end }), nil
	}
	p.unmark()
	fmt.Fprintf(p, "func %s%s(%s) %s {", makerPrefix, c.id, strings.Join(parameters, ", "), p.spell(c.typ))
	for _, text := range c.consts {
		p.WriteString(p.spell(text) + ";")
	}
	p.WriteString("return ")
	p.fragment(c.fragment, append(edits, p.bindings(&c.unit)...), starts)
	p.WriteString("}\n")
}

// closureByID finds a literal of this program, or returns nil.
func (k *Keeping) closureByID(id string) *closure {
	var all []*closure
	for _, list := range k.closures {
		all = append(all, list...)
	}
	for _, c := range k.reach.closures {
		all = append(append(all, c), c.nested...)
	}
	if i := slices.IndexFunc(all, func(c *closure) bool { return c.id == id }); i >= 0 {
		return all[i]
	}
	return nil
}
