package cell

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/suggest"
	"simlab/rnglab/internal/notebook/cell/dialect"
)

// A command is a line of a cell that starts with % or !, or asks for help with ?.
type command struct {
	usage, help string
	do          func(*run, context.Context, dialect.Command) error // nil for one that package dialect carries out
	pure        bool                                               // it changes only the run's state, so Prepare can rehearse it
}

var commands map[string]command

func init() { // a plain initialiser would be a cycle, through %help
	commands = map[string]command{
		"%%":    {usage: "[ARGS]", help: "the rest of the cell is the body of main, with these arguments"},
		"%main": {usage: "[ARGS]", help: "the same as %%"},
		"%args": {usage: "ARGS", help: "give this cell's program these arguments"},
		"%exec": {usage: "FUNC [ARGS]", help: "call a function as the cell's program"},
		"%test": {usage: "[FLAGS]", help: "run the cell's tests and benchmarks"},

		"%list":   {"", "list the remembered declarations and kept variables", withWords((*run).list), false},
		"%ls":     {"", "the same as %list", withWords((*run).list), false},
		"%remove": {"NAME...", "forget declarations or kept variables", withWords((*run).remove), true},
		"%rm":     {"NAME...", "the same as %remove", withWords((*run).remove), true},
		"%reset":  {"[go.mod]", "forget all declarations, kept variables and fetched modules, or only the modules", withWords((*run).reset), false},
		"%help":   {"", "list these commands", withWords((*run).help), false},
		"?":       {"NAME", "show the documentation of a name; NAME? does the same", (*run).explain, false},

		"%env":       {"NAME VALUE", "set an environment variable for later code and commands", withWords((*run).setEnv), true},
		"%cd":        {"[FOLDER]", "change the folder that cells run in, or show it", withWords((*run).changeDir), false},
		"%goflags":   {"[FLAGS]", `set the flags for go build, or show them; "" clears them`, withWords((*run).setFlags), true},
		"%autoget":   {"", "fetch the modules that imports need (the default)", autoGet(true), true},
		"%noautoget": {"", "never fetch a module", autoGet(false), true},

		"!":           {"COMMAND", "run a shell command, before the cell's Go code", (*run).shell, false},
		"!*":          {"COMMAND", "the same, in the folder of the notebook's go.mod", (*run).shell, false},
		"%%writefile": {"[-a] FILE", "write the rest of the cell to a file, or with -a add it", (*run).writeFile, false},
		"%%bash":      {"", "run the rest of the cell with bash", (*run).script, false},
		"%%sh":        {"", "run the rest of the cell with sh", (*run).script, false},
		"%%script":    {"COMMAND", "run a command with the rest of the cell as its input", (*run).script, false},
	}
}

// lacking holds the commands that only GoNB has, each with what to do here.
var lacking = map[string]string{
	"%wasm":          "cells run only as native programs",
	"%widgets":       "rnglab.Interact makes sliders, and rnglab.Update redraws an output in place",
	"%widgets_hb":    "rnglab.Interact makes sliders, and rnglab.Update redraws an output in place",
	"%track":         "a module that go.mod replaces with a folder is read afresh for every cell",
	"%untrack":       "a module that go.mod replaces with a folder is read afresh for every cell",
	"%goworkfix":     "use !*go mod edit -replace MODULE=FOLDER",
	"%with_inputs":   "shell commands get no input; Go code that reads standard input is prompted for it",
	"%with_password": "shell commands get no input; Go code that reads standard input is prompted for it",
	"%capture":       "write the file from Go code, or with %%writefile",
	"%version":       "!go version shows the version of Go",
}

// commands carries out a cell's commands, or none if one is unknown.
func (r *run) commands(ctx context.Context, list []dialect.Command) error {
	for _, c := range list {
		if commands[c.Name].do == nil {
			return r.errorAt("CommandError", c.Position, r.unknownCommand(c.Name))
		}
	}
	for _, c := range list {
		if err := r.session.builder.GuardModule(func() error { return commands[c.Name].do(r, ctx, c) }); err != nil {
			return r.errorAt("CommandError", c.Position, err.Error())
		}
	}
	return nil
}

func (r *run) unknownCommand(name string) string {
	if instead, ok := lacking[name]; ok {
		return name + " needs GoNB. In the built-in engine, " + instead
	}
	var names []string
	for _, known := range slices.Sorted(maps.Keys(r.session.Commands())) {
		names = append(names, known[1:])
	}
	if near, ok := suggest.Nearest(name[1:], names); ok {
		return fmt.Sprintf("there is no command %s; did you mean %%%s? %%help lists them all", name, near)
	}
	return fmt.Sprintf("there is no command %s; %%help lists them all", name)
}

// errUsage is the error of a command with the wrong arguments.
var errUsage = errors.New("wrong arguments")

func withWords(do func(*run, []string) error) func(*run, context.Context, dialect.Command) error {
	return func(r *run, _ context.Context, c dialect.Command) error {
		words, err := c.Words()
		if err == nil {
			err = do(r, words)
		}
		if errors.Is(err, errUsage) {
			return usageError(c)
		}
		return err
	}
}

func usageError(c dialect.Command) error {
	return fmt.Errorf("write it as: %s", strings.TrimSpace(c.Name+" "+commands[c.Name].usage))
}
