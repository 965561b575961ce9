package dialect

import (
	"go/token"
	"maps"
	"slices"
	"strings"

	"simlab/rnglab/internal/display/keep"
)

// A reach is what a cell's program can get at. Only that much is loaded, and a
// declaration that leads to a kept variable is compiled only if it is reached.
type reach struct {
	running  bool                // what is being visited may run, and need not only compile
	decls    map[*decl]bool      // true for those that may run
	pointers map[string]bool     // the kept names that the code uses
	used     map[string]bool     // the variables of earlier cells that it may touch
	required map[string]Position // those that its statements name
	loaded   []*variable         // those, and all that share their files

	needs    map[keep.Need]need
	closures []*closure // that must be made anew
	links    []string
	anchors  []string
}

// survey works out the program's reach.
func (k *Keeping) survey() {
	k.reach = reach{
		running: true, decls: map[*decl]bool{}, pointers: map[string]bool{}, used: map[string]bool{},
		required: map[string]Position{}, needs: map[keep.Need]need{},
	}
	k.unloadable, k.Refused = nil, nil
	c := k.cell
	if c.body != nil {
		k.visit(&c.body.unit)
	}
	if c.main != nil {
		k.visit(&c.main.unit)
	}
	if c.exec != nil {
		k.visitDecl(k.decls[c.exec.Text])
	}
	for _, d := range k.memory.decls {
		own := d.age == k.memory.age
		if d.isInit() || d.keys()[0] == "init" || own && d.hasValue || c.Test && d.isTest() && (own || len(c.Args) > 0) {
			k.visitDecl(d)
		}
	}
	k.reach.running = false
	for _, d := range c.decls {
		k.visitDecl(d)
	}
	files := map[string]bool{}
	for _, v := range k.reach.loaded {
		files[v.file] = v.file != ""
	}
	refused := k.Refused
	for _, v := range k.memory.variables() {
		if files[v.file] && !k.reach.used[v.name] {
			if k.load(v); slices.Contains(k.reach.loaded, v) {
				k.reach.links = append(k.reach.links, "new("+v.typ+")")
			}
		}
	}
	k.Refused = refused
	k.unloadable = slices.DeleteFunc(k.unloadable, func(loss keep.Loss) bool { return !files[k.kept[loss.Name].file] })
}

func (d *decl) isTest() bool {
	return d.kind == token.FUNC && slices.ContainsFunc([]string{"Test", "Benchmark", "Example", "Fuzz"},
		func(prefix string) bool { return strings.HasPrefix(d.names[0].text, prefix) })
}

func (k *Keeping) visit(u *unit) {
	for _, r := range u.refs {
		if v := k.bind(u, r); v != nil {
			k.visitVariable(v, u, u.src.position(r.offset))
		}
	}
	used, _ := k.declsOf(u)
	for _, d := range used {
		k.visitDecl(d)
	}
}

func (k *Keeping) visitDecl(d *decl) {
	if _, seen := k.reach.decls[d]; seen || d == nil {
		return
	}
	k.reach.decls[d] = k.reach.running
	k.visit(&d.unit)
	if d.kind == token.TYPE {
		for _, method := range k.methods[d.names[0].text] {
			k.visitDecl(method)
		}
	}
}

// visitText visits the declarations that a type or a link names.
func (k *Keeping) visitText(text string) {
	for _, name := range cellNames(text) {
		k.visitDecl(k.decls[name])
	}
}

func (k *Keeping) visitVariable(v *variable, u *unit, at Position) {
	r, old := &k.reach, k.kept[v.name]
	direct := r.running && (u.role == statements || k.cell.main != nil && u == &k.cell.main.unit) && v == old
	if loss := k.lossOf(v); v == old && k.Refused == nil && (direct && loss.Cause != 0 || !k.canName(v.typ)) {
		k.Refused = &Refusal{Lost{loss, v.at, v.lostIn}, at}
	}
	if _, seen := r.required[v.name]; direct && !seen {
		r.required[v.name] = at
	}
	r.pointers[v.name] = r.pointers[v.name] || u.role != statements || k.made[v.name] == nil
	k.visitText(v.typ)
	switch {
	case old == nil && k.decls[v.name] != nil: // until its line, a function has the var that it replaces
		k.visitDecl(k.decls[v.name])
	case old != nil && r.running && !r.used[v.name] && (v == old || v.typ == old.typ):
		r.used[v.name] = true
		k.load(old)
	}
}

// load adds a variable to those that are loaded, with all that it needs.
func (k *Keeping) load(v *variable) {
	if loss := k.lossOf(v); loss.Cause != 0 {
		k.unloadable = append(k.unloadable, loss)
		return
	}
	r := &k.reach
	r.loaded = append(r.loaded, v)
	k.visitText(v.typ)
	for _, n := range v.needs {
		if _, seen := r.needs[n.Need]; seen {
			continue
		}
		r.needs[n.Need] = n
		switch n.Kind {
		case keep.NeedAnchor:
			r.anchors = append(r.anchors, n.Name)
			k.visitText(n.Name)
		case keep.NeedClosure:
			r.closures = append(r.closures, n.closure)
			k.visit(&n.closure.unit)
			k.visitText(n.closure.types())
		default:
			for _, text := range k.linksFor(n) {
				r.links = append(r.links, text)
				k.visitText(text)
			}
		}
	}
}

// lossOf says why a variable cannot be loaded into this program, if it cannot.
func (k *Keeping) lossOf(v *variable) keep.Loss {
	switch {
	case v.loss.Cause != 0:
		return v.loss
	case !k.canName(v.typ):
		return keep.Loss{Name: v.name, Cause: keep.ChangedType, Detail: v.shown}
	}
	for _, n := range v.needs {
		if n.declared != k.declaredText(n.Need) {
			return keep.Loss{Name: v.name, Cause: keep.ChangedCode, Detail: declaredKey(n.Need)}
		}
		if n.Kind == keep.NeedClosure && (n.closure == nil || k.rejected[n.Name]) {
			return keep.Loss{Name: v.name, Cause: keep.ChangedCode}
		}
	}
	return keep.Loss{}
}

// canName reports whether every type of a cell that a type's text names is still declared.
func (s *scope) canName(typ string) bool {
	return typ != "" && !slices.ContainsFunc(cellNames(typ), func(name string) bool {
		return s.decls[name] == nil || s.decls[name].kind != token.TYPE
	})
}

// Order returns what the program is to load.
func (k *Keeping) Order() keep.Order {
	order := keep.Order{Required: slices.Sorted(maps.Keys(k.reach.required)), MayRetry: !k.options.LinkAll}
	for _, v := range k.reach.loaded {
		i := slices.IndexFunc(order.Files, func(f keep.File) bool { return f.Path == v.file })
		if i < 0 {
			i, order.Files = len(order.Files), append(order.Files, keep.File{Path: v.file})
		}
		order.Files[i].Names = append(order.Files[i].Names, v.name)
	}
	return order
}
