package dialect

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A program uses a kept variable x through the pointer _kept_x, which package
// keep sets. The statements that make x keep it as their local variable, and
// point _kept_x at it. Those above them have the earlier x through _old_x.
const (
	// KeepPath is the package of a program that loads, saves or watches a variable.
	KeepPath       = "simlab/rnglab/internal/display/keep"
	keepName       = "_cellkeep"
	keptPrefix     = "_kept_"
	oldPrefix      = "_old_"
	capturedPrefix = "_captured_"
	makerPrefix    = "_cellmaker_"
	draftName      = "_cellstatements" // the function that holds the statements while their types are worked out
)

// bindings returns the edits that make a unit's names mean what they should.
func (p *composer) bindings(u *unit) []edit {
	var edits []edit
	for _, r := range u.refs {
		at := span{r.offset, r.offset + len(r.name)}
		switch v := p.bind(u, r); {
		case v == nil && r.selector != "" && p.importer.aliased[u][r.name] != "":
			edits = append(edits, edit{at, p.alias(p.importer.aliased[u][r.name])})
		case v == nil || p.mode == forReading:
		case u.role == statements && p.made[r.name] != nil:
			edits = append(edits, edit{at, "(*" + oldPrefix + r.name + ")"})
		case u.role == statements || p.mode == forTypes:
			edits = append(edits, edit{at, "(*" + keptPrefix + r.name + ")"})
		default:
			edits = append(edits, edit{at, fmt.Sprintf("(*%s.At(%s%s, %[3]q))", p.useKeep(), keptPrefix, r.name)})
		}
	}
	return edits
}

func (p *composer) useKeep() string {
	p.extra[KeepPath] = keepName
	return keepName
}

// writeLoading writes the pointers to kept variables, and the first init function, which sets them.
func (p *composer) writeLoading() {
	var pointers, after []string
	for _, name := range slices.Sorted(maps.Keys(p.reach.pointers)) {
		v, old, pointer := p.made[name], p.kept[name], keptPrefix+name
		if v == nil {
			v = old
		}
		if p.mode == forReading {
			if p.decls[name] == nil && p.canName(v.typ) {
				fmt.Fprintf(p, "var %s %s\n", name, p.spell(v.typ))
			}
			continue
		}
		declared := p.reach.pointers[name] && p.canName(v.typ)
		if declared {
			fmt.Fprintf(p, "var %s *%s\n", pointer, p.spell(v.typ))
		}
		switch {
		case v != old && p.reach.used[name] && p.canName(old.typ):
			fmt.Fprintf(p, "var %s%s *%s\n", oldPrefix, name, p.spell(old.typ))
			if pointers = append(pointers, fmt.Sprintf("%q: &%s%[1]s", name, oldPrefix)); declared && v.typ == old.typ {
				after = append(after, pointer+" = "+oldPrefix+name)
			}
		case declared && old == nil && p.decls[name] != nil && !v.replaces:
			after = append(after, fmt.Sprintf("%s, _ = interface{}(&%s).(*%s)", pointer, name, p.spell(v.typ)))
		case declared && p.reach.used[name]:
			pointers = append(pointers, fmt.Sprintf("%q: &%s", name, pointer))
		}
	}
	if p.mode == forReading || !p.Active {
		return
	}
	var anchors, makers []string
	for _, name := range sortedSet(p.reach.anchors, p.offeredAnchors()) {
		anchors = append(anchors, fmt.Sprintf("%q: %s", name, p.spell(name)))
	}
	for _, c := range p.reach.closures {
		p.asExtra(c.id, func() { p.writeMaker(c) })
		makers = append(makers, fmt.Sprintf("%q: %s%[1]s", c.id, makerPrefix))
	}
	p.unmark()
	p.WriteString("func _celllinks() {\n")
	for _, text := range sortedSet(p.reach.links) {
		p.asExtra(text, func() { fmt.Fprintf(p, "%s.Link(%s)\n", keepName, p.spell(text)) })
	}
	p.WriteString("}\nfunc init() {\n")
	if p.mayHold(func(v *variable) bool { return v.open }) {
		p.WriteString(keepName + ".AllowFunctions()\n")
	}
	fmt.Fprintf(p, "%s.Load(%[1]s.Program{Links: _celllinks,\n", p.useKeep())
	for i, entries := range [][]string{pointers, anchors, makers} {
		fmt.Fprintf(p, "%s: %s.Table{%s},\n", []string{"Pointers", "Anchors", "Closures"}[i], keepName, strings.Join(entries, ", "))
	}
	fmt.Fprintf(p, "})\n%s\n}\n", strings.Join(after, "\n"))
}

// offeredAnchors lists the sentinels that a value of this program may turn out to hold.
func (k *Keeping) offeredAnchors() []string {
	if k.Saves && k.mayHold(func(v *variable) bool { return !v.flat }) {
		return k.found.anchors
	}
	return nil
}

// mayHold reports whether a variable that is loaded, made or watched may be of a kind.
func (k *Keeping) mayHold(is func(*variable) bool) bool {
	return slices.ContainsFunc(slices.AppendSeq(slices.Clone(k.reach.loaded), maps.Values(k.made)), is) || k.Saves && len(k.reachedVars()) > 0
}

func sortedSet(lists ...[]string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(lists...))))
}

// asExtra notes where a link or a maker lies, so that an error in it can be told from the cell's own.
func (p *composer) asExtra(key string, write func()) {
	start := p.Len()
	write()
	p.extras = append(p.extras, extra{key, span{start, p.Len() - 1}})
}

// writeStatements writes the cell's statements, with all that keeps and watches their variables.
func (p *composer) writeStatements(shows bool) {
	b := p.cell.body
	var edits []edit
	watch := func(name, address string) string { return fmt.Sprintf("%s.Watch(%q, %s);", keepName, name, address) }
	var quoted []string
	for _, name := range p.found.shared {
		quoted = append(quoted, strconv.Quote(name))
	}
	save := keepName + ".Save();"
	if quoted != nil {
		save = keepName + ".Shared(" + strings.Join(quoted, ", ") + ");" + save
	}
	if p.mode == forRunning && p.Saves {
		for _, name := range p.reachedVars() {
			if end := b.inOrder[p.decls[name]]; end > 0 {
				edits = append(edits, insertion(end, ";"+watch(name, "&"+name)))
			} else {
				p.WriteString(watch(name, "&"+name))
			}
		}
		for _, v := range p.reach.loaded {
			if _, ok := p.memory.dropped[v.name]; ok && p.reach.pointers[v.name] && p.made[v.name] == nil {
				p.WriteString(watch(v.name, keptPrefix+v.name))
			}
		}
		for _, m := range b.made {
			set := fmt.Sprintf("%s.Set(%q, &%[2]s)", keepName, m.name)
			if p.reach.pointers[m.name] {
				set += ";" + keptPrefix + m.name + " = &" + m.name
			}
			if p.made[m.name].typ != "" {
				edits = append(edits, insertion(m.end, ";"+set))
			}
		}
		if b.mainAt < b.end {
			edits = append(edits, insertion(b.mainAt, save))
		}
	}
	if passed := p.tablesPassed(); p.mode == forRunning && passed != nil {
		text := "defer " + keepName + ".Finish();"
		for _, r := range passed {
			if p.bind(&b.unit, r) != nil {
				text += watch(r.name, keptPrefix+r.name)
			} else {
				text += watch(r.name, "&"+r.name)
			}
		}
		edits = append(edits, insertion(b.mainAt, text))
	}
	if shows {
		edits = append(edits, b.showing(p.digits)...)
	}
	if p.mode != forRunning || !p.Saves {
		p.unit(&b.unit, edits)
		return
	}
	p.WriteString("func() {") // a return, and the cell's own deferred calls, come before the saving
	p.unit(&b.unit, edits)
	p.WriteString("}")
	p.unmark()
	p.WriteString("();" + save)
}
