package build

import (
	"context"
	"errors"
	"go/scanner"
	"go/token"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// A Group builds programs ahead of their turn, and links as many of them as it
// can into one executable: a link takes ten times as long as a cell's compilation.
// Each program still runs as a process of its own. The zero Group is ready for use.
type Group struct {
	mu      sync.Mutex
	members []member
}

// A member is a program that is compiled, and that [Toolchain.Build] waits for until it is linked.
type member struct {
	object
	toolchain *Toolchain
	result    *result
}

// Add compiles a program, unless it is already being built or building ahead would not help.
func (g *Group) Add(ctx context.Context, t *Toolchain, p Program) error {
	if !t.IsDirect(p) {
		return nil
	}
	key := t.resultKey(p)
	res, fresh := t.results.claim(key)
	if !fresh {
		return nil
	}
	o, err := t.compileProgram(ctx, p, memberPrefix+key)
	if err != nil || p.CheckOnly {
		o.remove()
		res.finish(Executable{}, err)
		return err
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	g.members = append(g.members, member{o, t, res})
	return nil
}

// Links returns the work that is left when all programs are added. Each
// function must be called, and they may run at the same time.
func (g *Group) Links(ctx context.Context) []func() {
	var shared, alone []func()
	byToolchain := map[string][]member{}
	for _, m := range g.members {
		if m.path == "main" {
			alone = append(alone, func() { m.result.finish(m.toolchain.linkAlone(ctx, m.object)) })
		} else {
			byToolchain[m.toolchain.key] = append(byToolchain[m.toolchain.key], m)
		}
	}
	for _, members := range byToolchain {
		shared = append(shared, func() {
			path, err := members[0].toolchain.linkTogether(ctx, members)
			for _, m := range members {
				m.remove()
				if err != nil {
					m.result.finish(Executable{}, errNotLinked)
				} else {
					m.result.finish(Executable{path, []string{chosenVariable + "=" + m.path}, m.path}, nil)
				}
			}
		})
	}
	return append(shared, alone...)
}

// errNotLinked is no [Failure], so [Toolchain.Build] builds the program again, alone.
var errNotLinked = errors.New("the group could not be linked")

// memberPrefix starts the import path that a program has in place of "main" when it shares an executable.
const memberPrefix = "rnglab_cell_"

// hookPath is the only internal package that is known not to look at a program's names.
const hookPath = "simlab/rnglab/internal/display/cellhook"

// canShare reports whether nothing that a program does could tell that it shares an executable.
func canShare(p Program, packages map[string]Compiled) bool {
	if _, ok := packages["runtime/cgo"]; ok {
		return false // linking it hides the deadlocks of every program in the executable
	}
	// The import path is part of the name of each function and type. These packages
	// give such names away, and fmt does so for a declared type that is a type argument.
	seesNames := func(path string) bool {
		first, _, _ := strings.Cut(path, "/")
		return slices.Contains([]string{"reflect", "runtime", "testing", "unsafe"}, first) || path == "log/slog" || IsInternal(path) && path != hookPath
	}
	listsEnvironment := strings.Contains(p.Text, "Environ") || slices.Contains(p.Imports, "os/exec") // and so chosenVariable
	return !slices.ContainsFunc(p.Imports, seesNames) && !declaresType(p.Text) && !listsEnvironment
}

func declaresType(program string) bool {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(program)), []byte(program), nil, 0)
	for {
		if _, tok, _ := s.Scan(); tok == token.TYPE || tok == token.EOF {
			return tok == token.TYPE
		}
	}
}

// linkTogether returns an executable that runs whichever member its environment names.
func (t *Toolchain) linkTogether(ctx context.Context, members []member) (string, error) {
	dir, err := os.MkdirTemp(t.scratch, "")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // the session's folder goes in the end
	all, needs := map[string]Compiled{}, map[string][]string{}
	for _, m := range members {
		maps.Copy(all, m.packages)
		all[m.path] = Compiled{Export: m.file}
		needs[m.path] = append(slices.Collect(maps.Keys(m.packages)), m.path)
	}
	var main object
	for _, p := range dispatcher(needs) {
		if main, err = t.compile(ctx, filepath.Join(dir, p.path), p.path, p.text, all); err != nil {
			return "", err
		}
		all[p.path] = Compiled{Export: main.file}
	}
	executable := t.executableFor(dir)
	if err := t.link(ctx, main, executable, "-checklinkname=0"); err != nil {
		return "", err
	}
	// With no member chosen, this runs only the canary's test of the toolchain.
	trial := &exec.Cmd{Path: executable, Dir: dir, Env: append(slices.Clone(t.settings.Env), chosenVariable+"=")}
	return executable, t.keeper.Run(ctx, trial, new(strings.Builder), new(strings.Builder))
}
