package dialect

import (
	"go/token"
	"slices"

	"simlab/rnglab/internal/display/keep"
)

// A Keeping is what a program does with kept variables.
type Keeping struct {
	Active  bool     // it needs an order, and gives a report
	Saves   bool     // it writes the variables that it makes or loads
	Unsure  bool     // its text depends on values, so it cannot be guessed before its turn
	Refused *Refusal // it must not be run

	*scope
	cell       *Cell
	options    Options
	reach      reach
	unloadable []keep.Loss     // variables of the loaded files that are left behind
	rejected   map[string]bool // links, and the IDs of closures, that do not compile any more
	closures   map[*unit][]*closure
	digits     string // of a last expression that no int can hold
	found      struct {
		links           []link
		anchors, shared []string
	}
}

// A Refusal is a use of a lost variable.
type Refusal struct {
	Lost
	At Position
}

func newKeeping(memory Memory, c *Cell, options Options) *Keeping {
	k := &Keeping{scope: newScope(memory, c.made(), options.Packages), cell: c, options: options, rejected: map[string]bool{}}
	k.mapKeys = map[Position]bool{}
	for _, m := range c.made() {
		k.made[m.name].at = c.Source.position(m.offset)
	}
	k.settle()
	if k.Refused != nil || !k.needsTypes() {
		return k
	}
	checked := k.check()
	k.findTypes(checked)
	// Functions can use the cell's variables only now that these have types.
	for again := slices.ContainsFunc(c.Keeps(), func(name string) bool { return k.reach.pointers[name] }); k.findMapKeys(checked) || again; again = false {
		k.settle()
		checked = k.check()
		k.findTypes(checked)
	}
	for _, pos := range checked.errors {
		if key := checked.extraAt(pos); key != "" {
			k.rejected[key] = true
		}
	}
	k.settle()
	if k.Active {
		k.findClosures(checked)
		k.findLinks(checked)
		k.findShared(checked)
	}
	if options.Exact {
		k.findDigits(checked)
	}
	return k
}

// settle works out what the program has to do, from what is known so far.
func (k *Keeping) settle() {
	k.survey()
	top := k.cell.body != nil && k.cell.body.top
	k.Saves = top && len(k.made)+len(k.reach.used)+len(k.reachedVars()) > 0
	k.Active = k.Saves || len(k.reach.used)+len(k.tablesPassed()) > 0
	k.Unsure = slices.ContainsFunc(k.reach.loaded, func(v *variable) bool { return v.open })
}

func (k *Keeping) needsTypes() bool {
	mayBeKey := func(u *unit) bool {
		return slices.ContainsFunc(u.refs, func(r reference) bool { return r.use == asKey && k.kept[r.name] != nil })
	}
	return k.Saves || k.options.Exact || len(k.reach.links)+len(k.reach.closures) > 0 || slices.ContainsFunc(k.units(), mayBeKey)
}

// compiled lists the declarations that go into the program.
func (k *Keeping) compiled() []*decl {
	dependent := k.dependents()
	return slices.DeleteFunc(slices.Clone(k.memory.decls), func(d *decl) bool {
		_, reached := k.reach.decls[d]
		among := k.cell.body != nil && k.cell.body.inOrder[d] > 0
		return among || dependent[d] && !reached || d.kind == token.IMPORT || d.kind == token.COMMENT
	})
}

// units lists the cells' code that goes into the program.
func (k *Keeping) units() []*unit {
	var units []*unit
	for _, d := range k.compiled() {
		units = append(units, &d.unit)
	}
	if k.cell.main != nil {
		units = append(units, &k.cell.main.unit)
	}
	if k.cell.body != nil {
		units = append(units, &k.cell.body.unit)
	}
	return units
}
