package dialect

import (
	"cmp"
	"go/token"
	"maps"
	"slices"

	"simlab/rnglab/internal/display/keep"
)

// A Dropped is a change to a variable that ended with its cell.
type Dropped struct {
	Name      string
	In        *Source // the cell that made the change
	UnderMain bool    // it did so under %% or in func main
	InMain    bool    // it was the second of those
	Declared  *Source // the cell of the var declaration, or nil if the variable is kept
	Remedy    string  // the line to write in place of that declaration
}

// varFacts returns what is known of a remembered var, unless a kept variable has replaced it.
func (k *Keeping) varFacts(name string) (facts variableFacts, ok bool) {
	if d := k.decls[name]; d != nil && d.kind == token.VAR && k.kept[name] == nil && k.made[name] == nil {
		for _, n := range d.names {
			if n.text == name {
				return n.variable, true
			}
		}
	}
	return facts, false
}

// reachedVars lists the remembered vars that the program may touch.
func (k *Keeping) reachedVars() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(k.decls)), func(name string) bool {
		_, ok := k.varFacts(name)
		return !ok || !k.reach.decls[k.decls[name]]
	})
}

// tablesPassed lists the tables of data that a statement under %% hands to a function, which may fill them.
func (k *Keeping) tablesPassed() []reference {
	var passed []reference
	if b := k.cell.body; b != nil {
		for _, r := range b.refs {
			facts, _ := k.varFacts(r.name)
			v := k.bind(&b.unit, r)
			if r.use == asArgument && r.offset >= b.mainAt && (facts.blank || v != nil && v.table) &&
				!slices.ContainsFunc(passed, func(other reference) bool { return other.name == r.name }) {
				passed = append(passed, r)
			}
		}
	}
	return passed
}

// droppedAfter returns the dropped changes that are known once the cell has ended, and left the memory m.
func (k *Keeping) droppedAfter(report keep.Report, m Memory) map[string]Dropped {
	dropped := map[string]Dropped{}
	maps.Copy(dropped, k.memory.dropped)
	for _, name := range report.Made {
		delete(dropped, name)
	}
	drop := func(name string, underMain bool) {
		d := Dropped{Name: name, In: k.cell.Source, UnderMain: underMain, InMain: k.cell.main != nil}
		if facts, ok := k.varFacts(name); ok {
			d.Declared, d.Remedy = k.decls[name].src, facts.short
		}
		if d.Declared != nil || m.kept[name] != nil {
			dropped[name] = d
		}
	}
	for _, name := range report.Changed {
		if delete(dropped, name); m.kept[name] == nil { // a kept variable is watched until a change to it is kept
			drop(name, false)
		}
	}
	if b := k.cell.body; b != nil {
		for _, a := range b.assigned {
			switch {
			case a.offset < b.mainAt && m.kept[a.name] != nil:
				delete(dropped, a.name)
			case a.offset >= b.mainAt && (!a.local || b.locals[a.name] < b.mainAt):
				drop(a.name, true)
			}
		}
	}
	for _, name := range report.ChangedLater {
		drop(name, true)
	}
	if k.cell.main != nil {
		for _, a := range k.cell.main.assigned {
			drop(a.name, true)
		}
	}
	return dropped
}

// AfterFailure returns the memory that the program leaves when it has set up its declarations, and then not reached its end.
func (k *Keeping) AfterFailure() Memory {
	m := k.memory
	m.dropped = map[string]Dropped{}
	maps.Copy(m.dropped, k.memory.dropped)
	if b := k.cell.body; b != nil {
		for _, a := range b.assigned {
			if facts, ok := k.varFacts(a.name); ok {
				m.dropped[a.name] = Dropped{Name: a.name, In: k.cell.Source, UnderMain: a.offset >= b.mainAt, Declared: k.decls[a.name].src, Remedy: facts.short}
			}
		}
	}
	return m
}

// Dropped lists the changes that earlier cells made in vain to the variables that the program reads.
func (k *Keeping) Dropped() []Dropped {
	var list []Dropped
	for _, name := range append(k.reachedVars(), slices.Sorted(maps.Keys(k.reach.used))...) {
		if d, ok := k.memory.dropped[name]; ok && k.cell.acts() && !k.overwrites(name) {
			list = append(list, d)
		}
	}
	return list
}

// acts reports whether the cell does more than declare things.
func (c *Cell) acts() bool { return c.runs() || slices.ContainsFunc(c.decls, (*decl).acts) }

// overwrites reports whether the first that the cell's statements do with a variable is to give it a new value.
func (k *Keeping) overwrites(name string) bool {
	var u *unit
	if k.cell.main != nil {
		u = &k.cell.main.unit
	} else if k.cell.body != nil {
		u = &k.cell.body.unit
	}
	u = cmp.Or(u, &unit{})
	first := slices.IndexFunc(u.refs, func(r reference) bool { return r.name == name })
	return first < 0 && k.made[name] != nil ||
		first >= 0 && slices.ContainsFunc(u.assigned, func(a assignment) bool { return a.whole && a.offset == u.refs[first].offset })
}

// A Shadowed is a var or a constant that a function goes on using, though a kept variable has taken its name.
type Shadowed struct {
	Name, Function     string
	Kind               string  // "var" or "const"
	Declared, Declares *Source // the cells of the name and of the function
}

// Shadowed lists those that this cell's program may use.
func (k *Keeping) Shadowed() []Shadowed {
	var list []Shadowed
	for _, f := range k.memory.decls {
		if !k.reach.decls[f] || f.role != function || !k.cell.acts() {
			continue
		}
		for _, r := range f.refs {
			v, d := cmp.Or(k.made[r.name], k.kept[r.name]), k.decls[r.name]
			if v != nil && d != nil && d.age < v.since && (d.kind == token.VAR || d.kind == token.CONST) && r.use != asKey && r.use != asType &&
				k.bind(&f.unit, r) == nil && !slices.ContainsFunc(list, func(s Shadowed) bool { return s.Name == r.name }) {
				list = append(list, Shadowed{r.name, f.names[0].text, d.kind.String(), d.src, f.src})
			}
		}
	}
	return list
}
