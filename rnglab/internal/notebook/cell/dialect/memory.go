package dialect

import (
	"go/token"
	"maps"
	"slices"
	"strings"
)

// A Memory holds what earlier cells have left: their declarations, oldest first, and
// their kept variables. It is a value: its methods return a new one. The zero Memory is empty.
type Memory struct {
	decls   []*decl
	kept    map[string]*variable
	dropped map[string]Dropped // by variable, the latest change that ended with its cell
	age     int                // how many cells it has taken
}

// With adds a cell's declarations, which replace those of the same names, and kept variables too.
func (m Memory) With(c *Cell) Memory {
	for _, d := range c.decls {
		if d.kind != token.TYPE {
			m = m.withoutMethods(d.keys())
		}
	}
	replaced, added := keysOf(c.decls), slices.Clone(c.decls)
	var decls []*decl
	for _, old := range m.decls {
		// Variables are set up in order, so one that moved would draw other numbers from a generator.
		for i, d := range added {
			if d != nil && d.kind == token.VAR && old.kind == token.VAR && d.declares(keysOf([]*decl{old})) {
				decls, added[i] = append(decls, d), nil
			}
		}
		decls = append(decls, old.without(replaced))
	}
	m = m.withoutValues(keysOf(slices.DeleteFunc(slices.Clone(c.decls), func(d *decl) bool { return d.kind == token.IMPORT })))
	m.decls = slices.DeleteFunc(append(decls, added...), func(d *decl) bool { return d == nil })
	m.age++
	return m
}

// drawsBeforeAnother reports whether a variable is remembered just as d has it,
// and a later one is set up from a variable that it too uses, such as a generator.
func (m Memory) drawsBeforeAnother(d *decl) bool {
	i := slices.IndexFunc(m.decls, func(old *decl) bool { return old.kind == token.VAR && old.text() == d.text() })
	shared := map[string]bool{}
	for _, v := range m.decls {
		if names := keysOf([]*decl{v}); v.kind == token.VAR && d.refersTo(names) {
			maps.Copy(shared, names)
		}
	}
	return i >= 0 && slices.ContainsFunc(m.decls[i+1:], func(later *decl) bool { return later.kind == token.VAR && later.refersTo(shared) })
}

// Remove forgets a name, and reports whether it was known. A type takes its
// methods with it. An import also answers to its path, and "_" stands for
// every declaration without a name.
func (m Memory) Remove(name string) (Memory, bool) {
	name = strings.ReplaceAll(name, "~", ".") // GoNB writes a method as Type~Method
	gone := map[string]bool{name: true}
	for _, d := range m.decls {
		if d.path == strings.Trim(name, `"`) && d.kind == token.IMPORT || name == "_" && d.keys()[0] == d.text() {
			gone[d.keys()[0]] = true
		}
	}
	known := m.kept[name] != nil || slices.ContainsFunc(m.decls, func(d *decl) bool { return d.declares(gone) })
	return m.withoutMethods([]string{name}).without(gone).withoutValues(gone), known
}

func (m Memory) without(gone map[string]bool) Memory {
	var rest []*decl
	for _, d := range m.decls {
		if d = d.without(gone); d != nil {
			rest = append(rest, d)
		}
	}
	m.decls = rest
	return m
}

func (m Memory) withoutValues(gone map[string]bool) Memory {
	m.kept, m.dropped = maps.Clone(m.kept), maps.Clone(m.dropped)
	for name := range gone {
		delete(m.kept, name)
		delete(m.dropped, name)
	}
	return m
}

func (m Memory) withoutMethods(types []string) Memory {
	isMethod := func(d *decl) bool { return slices.Contains(types, d.receiver) }
	if slices.ContainsFunc(m.decls, isMethod) {
		m.decls = slices.DeleteFunc(slices.Clone(m.decls), isMethod)
	}
	return m
}

// declares reports whether a name is that of a kept variable, or of a declaration other than an import.
func (m Memory) declares(name string) bool {
	return m.kept[name] != nil ||
		slices.ContainsFunc(m.decls, func(d *decl) bool { return d.kind != token.IMPORT && slices.Contains(d.keys(), name) })
}

// An Entry describes one remembered name.
type Entry struct {
	Kind   string // "import", "const", "type", "var", "func", "go:debug" or "kept"
	Name   string // for an import, as it was written
	Source *Source
	Detail string // of a kept variable: its type, and whether it is lost
}

// List returns the remembered names, oldest first, and then the kept ones.
func (m Memory) List() []Entry {
	var entries []Entry
	for _, d := range m.decls {
		names := d.keys()
		if d.kind == token.IMPORT {
			names = []string{d.text()}
		} else if names[0] == d.text() {
			names = []string{"_"}
		}
		kind := strings.Replace(d.kind.String(), token.COMMENT.String(), "go:debug", 1)
		for _, name := range names {
			if d.kind != token.VAR || m.kept[name] == nil {
				entries = append(entries, Entry{Kind: kind, Name: name, Source: d.src})
			}
		}
	}
	for _, v := range m.variables() {
		detail := v.shown
		if v.loss.Cause != 0 {
			detail += " (lost)"
		}
		entries = append(entries, Entry{"kept", v.name, v.at.Source, strings.TrimSpace(detail)})
	}
	return entries
}

// NameAt returns the name under which [Memory.Remove] forgets the declaration at a position, or "".
func (m Memory) NameAt(at Position) string {
	for _, d := range m.decls {
		if d.src.Label != at.Source.Label || at.Line < d.src.position(d.start).Line || at.Line > d.src.position(d.end).Line {
			continue
		}
		if d.kind == token.IMPORT {
			return d.path
		}
		if key := d.keys()[0]; key != d.text() {
			return key
		}
		return "_"
	}
	return ""
}
