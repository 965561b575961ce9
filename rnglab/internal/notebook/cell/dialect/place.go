package dialect

import (
	"go/token"
	"slices"
)

// A place says where a declaration that is written among statements goes.
type place int

const (
	global  place = iota // at package level, and remembered
	local                // among the statements, since it uses their variables or kept ones; a variable is kept
	inOrder              // among the statements this time, so that it sees what they did; remembered
)

// keepLocal marks the groups that depend on a variable of the statements above them.
func keepLocal(groups []*group, locals map[string]int) {
	inScope := map[string]bool{}
	for _, g := range groups {
		if !g.late || g.keyword == token.FUNC || g.keyword == token.IMPORT {
			continue
		}
		for name, offset := range locals {
			if offset < g.start {
				inScope[name] = true
			}
		}
		if slices.ContainsFunc(g.decls, func(d *decl) bool { return d.refersTo(inScope) || d.declares(inScope) }) {
			g.place = local
			for name := range keysOf(g.decls) {
				inScope[name] = true
			}
		}
	}
}

// evaluateOnce marks the variables whose values come from kept ones, even by way of a function.
func evaluateOnce(groups []*group, made []made, memory Memory) {
	for changed := len(made)+len(memory.kept) > 0; changed; {
		changed = false
		cell := &Cell{}
		all := slices.Clone(made)
		for _, g := range groups {
			for _, d := range g.decls {
				if g.place == global {
					cell.decls = append(cell.decls, d)
				} else if d.kind == token.VAR {
					all = append(all, d.asMade()...)
				}
			}
		}
		s := newScope(memory.With(cell), all, nil)
		dependent := s.dependents()
		for _, g := range groups {
			if g.place == global && slices.ContainsFunc(g.decls, func(d *decl) bool { return d.hasValue && d.kind == token.VAR && dependent[d] }) {
				g.place, changed = local, true
			}
		}
	}
}

func (d *decl) asMade() []made {
	var list []made
	for _, n := range d.names {
		list = append(list, made{name: n.text, offset: n.start, byVar: true})
	}
	return list
}

// keepInOrder marks the variables whose values can be worked out where they
// stand, after the statements above them: those that nothing else needs earlier.
func keepInOrder(groups []*group, statements []reference, memory Memory) {
	uses := slices.Clone(statements)
	for _, g := range groups {
		hasValue := slices.ContainsFunc(g.decls, func(d *decl) bool { return d.hasValue })
		if g.late && hasValue && g.place == global {
			g.place = inOrder
		}
		for _, d := range g.decls {
			uses = append(uses, d.refs...)
		}
	}
	for changed := true; changed; {
		changed = false
		for _, g := range groups {
			if g.place == inOrder && neededEarlier(g, groups, uses, memory) {
				g.place, changed = global, true
			}
		}
	}
}

func neededEarlier(g *group, groups []*group, uses []reference, memory Memory) bool {
	names := keysOf(g.decls)
	refers := func(d *decl) bool { return d.refersTo(names) }
	return slices.ContainsFunc(uses, func(r reference) bool { return names[r.name] && r.use != asKey && r.offset < g.end }) ||
		slices.ContainsFunc(memory.decls, refers) || slices.ContainsFunc(g.decls, memory.drawsBeforeAnother) ||
		slices.ContainsFunc(groups, func(other *group) bool {
			return other.place == global && slices.ContainsFunc(other.decls, refers)
		})
}
