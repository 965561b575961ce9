package dialect

import (
	"go/token"
	"slices"
	"strings"
)

// A Cell is a parsed cell.
type Cell struct {
	Source   *Source
	Commands []Command // to run before the Go code; not those that only shape the program
	Args     []string  // the program's arguments
	Test     bool      // the program runs tests in place of main

	decls []*decl // to remember
	main  *decl   // an explicit func main
	body  *body   // the statements
	exec  *Command
}

// Parse reads a cell that is about to run after the given memory. Its error is an [*Error].
func Parse(src *Source, memory Memory) (*Cell, error) {
	l := newLayout(src, memory.declares)
	c := &Cell{Source: src}
	for _, command := range l.commands {
		if err := c.addCommand(command, l); err != nil {
			return nil, err
		}
	}
	if l.err != nil {
		return nil, l.err
	}
	if n := len(l.open); n > 0 {
		return nil, src.errorf(l.open[n-1].offset, "this %s is never closed", l.open[n-1].Token)
	}
	c.decls = takeDebugDirectives(src, l)
	groups, err := parseGroups(src, l, memory.age+1)
	if err != nil {
		return nil, err
	}
	if c.body, err = parseBody(src, l, groups, memory); err != nil {
		return nil, err
	}
	for _, g := range groups {
		c.addDecls(g)
	}
	return c, c.checkOneMain()
}

// After returns the cell as it reads with the memory that its commands have left.
func (c *Cell) After(memory Memory) (*Cell, error) {
	if len(c.Commands) == 0 {
		return c, nil
	}
	return Parse(c.Source, memory)
}

func (c *Cell) addCommand(command Command, l *layout) error {
	switch command.Name {
	case "%%", "%main", "%args", "%test", "%exec":
	default:
		if command.TakesCell() && strings.TrimSpace(l.code) != "" {
			return &Error{command.Position, command.Name + " takes the whole cell, so no Go code can come before it"}
		}
		c.Commands = append(c.Commands, command)
		return nil
	}
	words, err := command.Words()
	if err != nil {
		return &Error{command.Position, err.Error()}
	}
	if command.Name == "%exec" {
		if len(words) == 0 || !token.IsIdentifier(words[0]) {
			return &Error{command.Position, "%exec needs the name of a function to call"}
		}
		command.Text, words = words[0], words[1:]
		c.exec = &command
	}
	c.Test = c.Test || command.Name == "%test"
	if len(words) > 0 {
		c.Args = words
	}
	return nil
}

func (c *Cell) addDecls(g *group) {
	for _, d := range g.decls {
		switch {
		case g.place == local:
		case d.kind == token.FUNC && d.names[0].text == "main" && c.main == nil:
			c.main = d
		case d.kind == token.IMPORT:
			c.decls = append(slices.DeleteFunc(c.decls, func(old *decl) bool { return old.text() == d.text() }), d)
		default:
			c.decls = append(c.decls, d)
		}
	}
}

// checkOneMain refuses a cell that says in two ways what to run.
func (c *Cell) checkOneMain() error {
	var ways []string
	at := Position{Source: c.Source, Line: 1}
	if c.Test {
		ways = append(ways, "%test")
	}
	if c.exec != nil {
		ways, at = append(ways, "%exec"), c.exec.Position
	}
	if c.main != nil {
		ways, at = append(ways, "func main"), c.Source.position(c.main.start)
	}
	if c.body != nil && !c.body.varsOnly {
		ways, at = append(ways, "statements outside a function"), c.Source.position(c.body.first)
	}
	if len(ways) > 1 {
		return &Error{at, "a cell runs one thing, and this one has both " + ways[0] + " and " + ways[len(ways)-1]}
	}
	return nil
}

// HasGo reports whether the cell makes a program.
func (c *Cell) HasGo() bool { return len(c.decls) > 0 || c.runs() }

func (c *Cell) runs() bool { return c.body != nil || c.main != nil || c.exec != nil || c.Test }

// Keeps lists the variables that the cell is to keep.
func (c *Cell) Keeps() []string {
	var names []string
	for _, m := range c.made() {
		names = append(names, m.name)
	}
	return names
}

func (c *Cell) made() []made {
	if c.body == nil {
		return nil
	}
	return c.body.made
}

// Locals returns the outermost names that the cell's statements declare.
func (c *Cell) Locals() map[string]Position {
	locals := map[string]Position{}
	if c.body != nil {
		for name, offset := range c.body.locals {
			locals[name] = c.Source.position(offset)
		}
	}
	return locals
}

// Functions lists the cell's functions whose names have one of the prefixes.
func (c *Cell) Functions(prefixes ...string) []string {
	var names []string
	for _, d := range c.decls {
		hasPrefix := func(prefix string) bool { return strings.HasPrefix(d.names[0].text, prefix) }
		if d.kind == token.FUNC && d.receiver == "" && slices.ContainsFunc(prefixes, hasPrefix) {
			names = append(names, d.names[0].text)
		}
	}
	return names
}

// InDeclaration reports whether a position lies in one of the declarations that the cell leaves behind.
func (c *Cell) InDeclaration(at Position) bool { return Memory{decls: c.decls}.NameAt(at) != "" }
