package dialect

import (
	"cmp"
	"go/token"
	"go/types"
	"slices"
)

// A scope decides which uses of a name mean a kept variable.
//
// Such a variable hides nothing that it could not stand for: after max := 3
// and sort := 1, later cells can still write max(a, b) and sort.Ints(u). Code
// that is older than the variable keeps what it meant, except that a function
// follows a var to the variable that replaces it.
type scope struct {
	memory   Memory // with the cell's declarations
	kept     map[string]*variable
	made     map[string]*variable // by the cell
	decls    map[string]*decl     // other than imports, by key
	imports  map[string]*decl     // by name
	methods  map[string][]*decl   // by type
	packages Packages             // nil while a cell is being parsed
	mapKeys  map[Position]bool    // the keys that have turned out to be those of a map
}

func newScope(memory Memory, made []made, packages Packages) *scope {
	s := &scope{
		memory: memory, kept: memory.kept, made: map[string]*variable{}, packages: packages,
		decls: map[string]*decl{}, imports: map[string]*decl{}, methods: map[string][]*decl{},
	}
	for _, d := range memory.decls {
		if d.kind == token.IMPORT {
			s.imports[d.names[0].text] = d
			continue
		}
		for _, key := range d.keys() {
			s.decls[key] = d
		}
		if d.receiver != "" {
			s.methods[d.receiver] = append(s.methods[d.receiver], d)
		}
	}
	for _, m := range made {
		v := &variable{name: m.name, age: memory.age, since: memory.age, replaces: m.byVar}
		if old := s.kept[m.name]; old != nil {
			v.since, v.replaces = old.since, v.replaces || old.replaces
		}
		s.made[m.name] = v
	}
	return s
}

// bind returns the kept variable that a reference means, or nil.
func (s *scope) bind(u *unit, r reference) *variable {
	v := s.kept[r.name]
	if u.role != statements { // they have the cell's own variables as locals
		v = cmp.Or(s.made[r.name], v)
	}
	if v == nil || r.variable {
		return v
	}
	older := u.age <= v.since
	if r.use == asKey && !s.mapKeys[u.src.position(r.offset)] || r.selector != "" && s.isPackage(r, v, older) {
		return nil
	}
	d := s.decls[r.name]
	switch {
	case d == nil && types.Universe.Lookup(r.name) == nil, d != nil && d.kind == token.VAR && v.replaces:
		return v
	case r.use == asType, r.use == asCallee && (d == nil || d.kind != token.VAR) && (older || v.typed && !v.callable):
		return nil
	case d == nil || !older:
		return v
	case d.kind == token.VAR && u.role == function && (v.since < s.memory.age || u.age == v.since && d.age < u.age):
		return v
	}
	return nil
}

// isPackage reports whether name.Selector means a package's member, though a variable has that name.
func (s *scope) isPackage(r reference, v *variable, older bool) bool {
	has := slices.Contains(v.members, r.selector)
	switch {
	case !token.IsExported(r.selector), has && !older, s.decls[r.name] != nil:
		return false
	case s.packages == nil:
		return v.typed && !has // then it is a package's, or a mistake
	}
	paths := s.packages.Named(r.name)
	if d := s.imports[r.name]; d != nil {
		paths = append(paths, d.path)
	}
	return slices.ContainsFunc(paths, func(path string) bool { return s.packages.Has(path, r.selector) })
}

// declsOf lists the declarations that a unit uses, and reports whether it uses a kept variable.
func (s *scope) declsOf(u *unit) (used []*decl, usesKept bool) {
	for _, r := range u.refs {
		if s.bind(u, r) != nil {
			usesKept = true
		} else if d := s.decls[r.name]; d != nil && (r.use != asKey || d.kind == token.CONST || s.mapKeys[u.src.position(r.offset)]) {
			used = append(used, d)
		}
	}
	return used, usesKept
}

// dependents returns the declarations that lead to a kept variable. A type leads to its methods.
func (s *scope) dependents() map[*decl]bool {
	dependent := map[*decl]bool{}
	if len(s.kept)+len(s.made) == 0 {
		return dependent
	}
	var queue []*decl
	users := map[*decl][]*decl{}
	for _, d := range s.memory.decls {
		used, usesKept := s.declsOf(&d.unit)
		if d.kind == token.TYPE {
			used = append(used, s.methods[d.names[0].text]...)
		}
		for _, other := range used {
			users[other] = append(users[other], d)
		}
		if usesKept {
			queue = append(queue, d)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		if d := queue[0]; !dependent[d] {
			dependent[d], queue = true, append(queue, users[d]...)
		}
	}
	return dependent
}
