package dialect

import (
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
	Imports []string // sorted
	Embeds  bool     // it has a go:embed directive
	Idle    bool     // running it would do nothing
	Shows   bool     // it hands its last expression to the hook
	Reads   bool     // it mentions standard input
}

// Options hold what composing a program cannot see in the text of the cells.
type Options struct {
	Resolve Resolver
	// NoValue says that the last expression is a call without results.
	NoValue bool
	// Unused lists the paths of dot imports from which nothing is used.
	Unused []string
}

// A composer collects the parts of a program.
type composer struct {
	Options
	writer
	decls []*decl
	refs  []reference
	extra map[string]string // the names of the engine's own imports, by path
}

// Compose returns the program of a cell. The memory must already include the cell.
func Compose(memory Memory, c *Cell, options Options) Program {
	p := &composer{Options: options, extra: map[string]string{HookPath: hookName}}
	for _, d := range memory.decls {
		if c.body == nil || !c.body.inOrder[d] {
			p.add(d)
		}
	}
	p.writeInits(c)
	shows := c.body != nil && !options.NoValue && c.body.mayShow(p.decls)
	p.writeMain(c, shows)
	program := p.finish(shows)
	program.Idle = !c.runs() && !slices.ContainsFunc(p.decls, (*decl).acts)
	program.Shows = shows
	program.Reads = slices.ContainsFunc(p.refs, reference.readsInput)
	return program
}

func (p *composer) add(d *decl) {
	p.decls, p.refs = append(p.decls, d), append(p.refs, d.refs...)
	if d.kind != token.IMPORT {
		p.decl(d)
	}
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
func (p *composer) writeInits(c *Cell) {
	p.WriteString("\n")
	p.mark(c.Source.position(0))
	p.WriteString("func init() {\n")
	inits := slices.DeleteFunc(slices.Clone(p.decls), func(d *decl) bool { return !d.isInit() })
	slices.SortStableFunc(inits, func(a, b *decl) int { return strings.Compare(a.names[0].text, b.names[0].text) })
	for _, d := range inits {
		p.mark(d.src.position(d.names[0].start))
		p.WriteString(d.names[0].text + "()\n")
	}
	p.WriteString(hookName + ".Initialized()\n}\n")
}

func (p *composer) writeMain(c *Cell, shows bool) {
	if c.main != nil {
		p.add(c.main)
	}
	if c.main != nil || c.Test {
		return
	}
	if c.body != nil {
		p.refs = append(p.refs, c.body.refs...)
	}
	p.WriteString("\n")
	p.mark(c.Source.position(0))
	p.WriteString("func main() {" + stay)
	if len(c.Args) > 0 || slices.ContainsFunc(p.refs, func(r reference) bool { return r.name == "flag" }) {
		p.extra["flag"] = flagName
		p.WriteString(flagName + ".Parse();")
	}
	switch {
	case c.exec != nil:
		p.mark(c.exec.Position)
		p.WriteString(c.exec.Text + "()\n")
	case shows:
		p.fragment(c.body.showing())
	case c.body != nil:
		p.fragment(c.body.fragment)
	}
	p.WriteString("}\n")
}

// finish puts the imports above what has been written.
func (p *composer) finish(shows bool) Program {
	written, added := chooseImports(p.decls, p.refs, p.Resolve)
	program := Program{Embeds: slices.ContainsFunc(p.decls, func(d *decl) bool { return strings.Contains(d.doc, "//go:embed ") })}
	if program.Embeds {
		p.extra["embed"] = "_"
	}
	written = slices.DeleteFunc(written, func(d *decl) bool { return d.names[0].text == "." && slices.Contains(p.Unused, d.path) })
	paths := slices.Collect(maps.Values(added))
	for _, d := range written {
		paths = append(paths, d.path)
	}
	if shows && slices.ContainsFunc(paths, makesPictures) {
		p.extra["simlab/rnglab"] = "_" // it teaches the hook to show them
	}
	logs := !p.plain && slices.ContainsFunc(p.refs, reference.logs)
	if logs {
		p.extra["log"] = logName
	}
	head := writer{plain: p.plain}
	head.WriteString("package main\n\n")
	for _, path := range slices.Sorted(maps.Keys(p.extra)) {
		fmt.Fprintf(&head, "import %s %q\n", p.extra[path], path)
		paths = append(paths, path)
	}
	for _, name := range slices.Sorted(maps.Keys(added)) {
		fmt.Fprintf(&head, "import %s %q\n", name, added[name])
	}
	for _, d := range written {
		head.decl(d)
	}
	if logs {
		head.WriteString("\nvar _ = func() bool { " + logName + ".SetOutput(" + hookName + ".Stderr()); return true }()\n")
	}
	slices.Sort(paths)
	program.Text, program.Imports = head.String()+p.String(), slices.Compact(paths)
	return program
}

func makesPictures(path string) bool {
	return path == "simlab/rnglab/chart" || path == "gonum.org/v1/plot" || strings.HasPrefix(path, "gonum.org/v1/plot/")
}

var engineWords = strings.NewReplacer(
	" in argument to "+hookName+".Value", "",
	"in call to "+hookName+".Value", "in the value to show",
	hookName+".Value", "the value to show",
	hookName+".Ordered(os.Stderr)", "os.Stderr",
)

// Reword takes what the engine added to a program out of a compiler's message.
func Reword(message string) string { return engineWords.Replace(message) }
