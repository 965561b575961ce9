package dialect

import (
	"fmt"
	"go/ast"
	"go/token"
	"maps"
	"slices"
)

// Draft returns a Go file that holds the memory and a cell that may be half
// written, and where in the file a byte offset of the cell has gone. The offset
// is -1 in a command. The file is for completion and may have any errors.
func Draft(memory Memory, text string, offset int, packages Packages) (file string, at int) {
	src := newSource(text)
	l := newLayout(src, memory.declares)
	offset = min(max(offset, 0), len(text))
	// A variable among statements stays there, where it sees those above it.
	atTop := func(c chunk) bool { return c.isDeclaration() && (!c.late || c.keyword != token.VAR) }
	imports := l.spans(func(c chunk) bool { return c.keyword == token.IMPORT })
	tops := l.spans(func(c chunk) bool { return atTop(c) && c.keyword != token.IMPORT })
	statements := without(l.code, l.spans(func(c chunk) bool { return atTop(c) || c.keyword == token.PACKAGE }))

	importText, topText := "\n"+only(l.code, imports)+"\n", "\n"+only(l.code, tops)+"\n"
	const opening = "\nfunc _() {"
	own := importText + topText + opening + statements + "\n}\n"
	head, tail := surroundings(memory, own, packages)
	holds := func(s span) bool { return s.holds(offset) }
	switch {
	case slices.ContainsFunc(l.commands, func(c Command) bool { return c.holds(offset) }):
		at = -1
	case slices.ContainsFunc(imports, holds):
		at = len(head) + 1 + offset
	case slices.ContainsFunc(tops, holds):
		at = len(head) + len(importText) + len(tail) + 1 + offset
	default:
		at = len(head) + len(importText) + len(tail) + len(topText) + len(opening) + offset
	}
	// The remembered code comes first, where an unclosed bracket cannot swallow it.
	return head + importText + tail + own[len(importText):], at
}

// surroundings returns the imports and the remembered declarations that go with a cell's own code.
func surroundings(memory Memory, own string, packages Packages) (head, declarations string) {
	t, _ := parseTree(newSource(own), span{0, len(own)}, "package p\n", own, "") // errors are expected
	declared := map[string]bool{}
	for _, node := range t.file.Decls {
		for _, key := range declaredKeys(t, node) {
			declared[key] = true
		}
	}
	typed := &unit{refs: t.references(t.file), role: statements, age: memory.age + 1}
	s := newScope(memory.without(declared).withoutValues(declared), nil, packages)
	variables := slices.DeleteFunc(s.memory.variables(), func(v *variable) bool {
		return !s.canName(v.typ) || slices.ContainsFunc(typed.refs, func(r reference) bool {
			return r.name == v.name && (s.bind(typed, r) == nil && r.use != asKey || r.selector != "" && v.members == nil && packages.Named(r.name) != nil)
		})
	})
	for _, v := range variables {
		declared[v.name] = true
	}
	// The draft has a kept variable as a plain one, and needs no import for a name that it declares.
	s = newScope(Memory{decls: memory.without(declared).decls}, nil, packages)
	typed.refs = slices.DeleteFunc(typed.refs, func(r reference) bool { return declared[r.name] })
	k := &Keeping{scope: s, cell: &Cell{}}
	for name := range s.imports {
		typed.refs = append(typed.refs, reference{name: name, selector: "_"}) // so that its name can be completed
	}
	p := newComposer(k, forReading, append(k.units(), typed))
	maps.DeleteFunc(p.importer.added, func(name, _ string) bool { return declared[name] })
	p.plain = true
	for _, v := range variables {
		fmt.Fprintf(p, "\n// %s is kept from an earlier cell.\nvar %[1]s %s\n", v.name, p.spell(v.typ))
	}
	for _, d := range k.compiled() {
		p.decl(d)
	}
	declarations = p.String()
	p.Reset()
	return p.finish(nil, false).Text, declarations
}

// declaredKeys is like decls, for a tree whose positions cannot be trusted.
func declaredKeys(t *tree, node ast.Decl) []string {
	var keys []string
	for _, d := range t.decls(node) {
		for _, n := range d.names {
			keys = append(keys, n.text)
		}
	}
	return keys
}
