package dialect

import (
	"crypto/sha256"
	"fmt"
	"go/token"
	"maps"
	"slices"
	"strings"
)

const (
	// HookPath is the package that every program imports.
	HookPath = "simlab/rnglab/internal/display/cellhook"
	// The names under which a program imports what the engine adds to it.
	hookName = "_cellhook"
	flagName = "_cellflag"
	logName  = "_celllog"
	// stay starts every main. It keeps a program with sliders alive, once all else is done.
	stay = "defer " + hookName + ".Stay();"
)

// A Program is one Go file of package main.
type Program struct {
	Text    string
	Written string   // the same with the names that the cells wrote. It is for reading, and may not compile.
	Imports []string // sorted
	Embeds  bool     // it has a go:embed directive
	Idle    bool     // running it would do nothing
	Shows   bool     // it hands its last expression to the hook
	Reads   bool     // it mentions standard input
	Keeping *Keeping

	extras []extra
}

// Options hold what composing a program cannot see in the text of the cells.
type Options struct {
	Packages Packages
	// NoValue says that the last expression is a call without results.
	NoValue bool
	// Exact says that it is a constant too large for an int.
	Exact bool
	// Unused lists the paths of dot imports from which nothing is used.
	Unused []string
	// LinkAll says that a kept value needs more than the likeliest of its links.
	LinkAll bool
}

// A mode is what a program is composed for.
type mode uint8

const (
	forRunning mode = iota
	forTypes
	forReading
)

// A composer collects the parts of a program.
type composer struct {
	*Keeping
	writer
	mode     mode
	importer *importer
	extra    map[string]string // the names of the engine's own imports, by path
	aliases  map[string]string // the paths of the packages that it names for the cells, by alias
	extras   []extra
}

// Compose returns the program of a cell. The memory must already include the cell's declarations.
func Compose(memory Memory, c *Cell, options Options) Program {
	k := newKeeping(memory, c, options)
	program := k.compose(forRunning)
	if program.Written = program.Text; slices.Contains(program.Imports, KeepPath) {
		program.Written = k.compose(forReading).Text
	}
	return program
}

func newComposer(k *Keeping, mode mode, units []*unit) *composer {
	return &composer{
		Keeping: k, mode: mode, importer: chooseImports(k.scope, units),
		extra: map[string]string{HookPath: hookName}, aliases: map[string]string{},
	}
}

func (k *Keeping) compose(mode mode) Program {
	c, decls, units := k.cell, k.compiled(), k.units()
	for _, closure := range k.reach.closures {
		if mode != forReading {
			units = append(units, &closure.unit)
		}
	}
	p := newComposer(k, mode, units)
	p.writeLoading()
	for _, d := range decls {
		p.decl(d)
	}
	shows := c.body != nil && !k.options.NoValue && c.body.mayShow(decls)
	p.writeInits(decls)
	p.writeMain(shows)
	program := p.finish(decls, shows)
	program.Idle = !c.runs() && !slices.ContainsFunc(slices.Concat(decls, p.importer.written), (*decl).acts)
	program.Shows, program.Reads, program.Keeping = shows, p.mentions(reference.readsInput), k
	return program
}

func (p *composer) mentions(is func(reference) bool) bool {
	return slices.ContainsFunc(p.importer.units, func(u *unit) bool { return slices.ContainsFunc(u.refs, is) })
}

func (p *composer) decl(d *decl) {
	p.WriteString("\n" + d.doc)
	if d.kind != token.FUNC && d.kind != token.CONST {
		p.WriteString(d.kind.String() + " ")
	}
	p.unit(&d.unit, nil)
}

func (p *composer) unit(u *unit, edits []edit) {
	var starts map[int]bool
	if p.mode == forRunning && p.Saves {
		var more []edit
		more, starts = answering(p.closures[u], nil)
		edits = append(edits, more...)
	}
	p.fragment(u.fragment, append(edits, p.bindings(u)...), starts)
}

// spell returns a text with whole import paths as this program writes it.
func (p *composer) spell(text string) string {
	return respell(text, func(path, name string) string {
		if path == "main" {
			return name
		}
		return p.alias(path) + "." + name
	})
}

func (p *composer) alias(path string) string {
	alias := fmt.Sprintf("_cellpackage%.4x", sha256.Sum256([]byte(path)))
	p.aliases[alias] = path
	return alias
}

// acts reports whether a declaration may do something when a program starts.
func (d *decl) acts() bool {
	return d.hasValue || d.isInit() || d.keys()[0] == "init" || d.kind == token.IMPORT && d.names[0].text == "_"
}

func (d *decl) isInit() bool {
	return d.kind == token.FUNC && d.receiver == "" && strings.HasPrefix(d.names[0].text, "init_")
}

// writeInits writes the last init function of the file, which calls those
// named init_x in the order of their names, as GoNB does.
func (p *composer) writeInits(decls []*decl) {
	c := p.cell
	p.WriteString("\n")
	p.mark(c.Source.position(0))
	p.WriteString("func init() {\n")
	inits := slices.DeleteFunc(slices.Clone(decls), func(d *decl) bool { return !d.isInit() })
	slices.SortStableFunc(inits, func(a, b *decl) int { return strings.Compare(a.names[0].text, b.names[0].text) })
	for _, d := range inits {
		p.mark(d.src.position(d.names[0].start))
		p.WriteString(d.names[0].text + "()\n")
	}
	if c.body != nil && c.hasOwnMain() && p.mode != forTypes {
		p.writeStatements(false)
	}
	p.WriteString(hookName + ".Initialized()\n}\n")
}

// hasOwnMain reports whether the cell says what to run other than by statements.
func (c *Cell) hasOwnMain() bool { return c.main != nil || c.Test || c.exec != nil }

func (p *composer) writeMain(shows bool) {
	c := p.cell
	if c.main != nil {
		p.decl(c.main)
	}
	if p.mode == forTypes && c.body != nil {
		p.WriteString("\nfunc " + draftName + "() {")
		p.writeStatements(shows)
		p.WriteString("}\n")
		return
	}
	if c.main != nil || c.Test {
		return
	}
	p.WriteString("\n")
	p.mark(c.Source.position(0))
	p.WriteString("func main() {" + stay)
	if len(c.Args) > 0 || p.mentions(func(r reference) bool { return r.name == "flag" && r.selector != "" }) {
		p.extra["flag"] = flagName
		p.WriteString(flagName + ".Parse();")
	}
	switch {
	case c.exec != nil:
		p.mark(c.exec.Position)
		p.WriteString(c.exec.Text + "()\n")
	case c.body != nil:
		p.writeStatements(shows)
	}
	p.WriteString("}\n")
}

// finish puts the imports above what has been written.
func (p *composer) finish(decls []*decl, shows bool) Program {
	program := Program{Embeds: slices.ContainsFunc(decls, func(d *decl) bool { return strings.Contains(d.doc, "//go:embed ") })}
	if program.Embeds {
		p.extra["embed"] = "_"
	}
	written := slices.DeleteFunc(slices.Clone(p.importer.written), func(d *decl) bool {
		return d.names[0].text == "." && slices.Contains(p.options.Unused, d.path)
	})
	added := maps.Clone(p.importer.added)
	maps.Copy(added, p.aliases)
	paths := slices.Collect(maps.Values(added))
	for _, d := range written {
		paths = append(paths, d.path)
	}
	if shows && slices.ContainsFunc(paths, makesPictures) {
		p.extra["simlab/rnglab"] = "_" // it teaches the hook to show them
	}
	logs := !p.plain && p.mentions(reference.logs)
	if logs {
		p.extra["log"] = logName
	}
	code := p.String()
	p.Reset()
	for _, d := range p.memory.decls {
		if d.kind == token.COMMENT {
			p.WriteString(d.text() + "\n")
		}
	}
	p.WriteString("package main\n\n")
	for _, path := range slices.Sorted(maps.Keys(p.extra)) {
		fmt.Fprintf(p, "import %s %q\n", p.extra[path], path)
		paths = append(paths, path)
	}
	for _, name := range slices.Sorted(maps.Keys(added)) {
		fmt.Fprintf(p, "import %s %q\n", name, added[name])
	}
	for _, d := range written {
		p.decl(d)
	}
	if logs {
		p.WriteString("\nvar _ = func() bool { " + logName + ".SetOutput(" + hookName + ".Stderr()); return true }()\n")
	}
	for _, e := range p.extras {
		program.extras = append(program.extras, extra{e.key, span{e.start + p.Len(), e.end + p.Len()}})
	}
	slices.Sort(paths)
	program.Text, program.Imports = p.String()+code, slices.Compact(paths)
	return program
}

func makesPictures(path string) bool {
	return path == "simlab/rnglab/chart" || path == "gonum.org/v1/plot" || strings.HasPrefix(path, "gonum.org/v1/plot/")
}
