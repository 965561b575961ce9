package build

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// The names that a program has in the module.
const (
	programFile = "rnglab_cell.go"
	testFile    = "rnglab_cell_test.go"
)

// FilePattern matches the name of a program's file in a tool's message.
const FilePattern = `rnglab_cell(?:_test)?\.go`

// A Program is one file of package main.
type Program struct {
	Text      string
	Imports   []string
	Embeds    bool // it has a go:embed directive
	Test      bool // build its tests
	CheckOnly bool // no executable is needed
}

// An Executable runs a program.
type Executable struct {
	Path string
	Env  []string // to add to the environment

	importPath string // that the program has in place of "main", or ""
}

// NameFunctions gives the functions in the report of a crash the names that they have in package main.
func (e Executable) NameFunctions(report string) string {
	if e.importPath == "" {
		return report
	}
	return strings.ReplaceAll(report, e.importPath, "main")
}

// debugDirective matches a program that starts with a go:debug line, which the go tool turns into the linker's flags.
var debugDirective = regexp.MustCompile(`\A(?:\s*//.*\n)*?\s*//go:debug\s`)

// IsDirect reports whether the program can be built without the go tool.
// Only then is the result kept, so only then does building ahead help.
func (t *Toolchain) IsDirect(p Program) bool {
	return t.direct && !p.Embeds && !p.Test && !slices.Contains(p.Imports, "C") && !debugDirective.MatchString(p.Text)
}

func (t *Toolchain) resultKey(p Program) string {
	return digest(t.key, p.Text, fmt.Sprint(p.CheckOnly))
}

// Build returns the program's executable. The error for a program that does
// not compile is a [*Failure] or an [*ImportError].
func (t *Toolchain) Build(ctx context.Context, p Program) (Executable, error) {
	if t.IsDirect(p) {
		if executable, err := t.buildDirectly(ctx, p); !errors.Is(err, errOnlyTypes) {
			return executable, err
		}
	}
	path, err := t.goBuild(ctx, p)
	return Executable{Path: path}, err
}

func (t *Toolchain) buildDirectly(ctx context.Context, p Program) (Executable, error) {
	return t.results.get(ctx, t.resultKey(p), func() (Executable, error) {
		o, err := t.compileProgram(ctx, p, "main")
		if err != nil || p.CheckOnly {
			o.remove()
			return Executable{}, err
		}
		return t.linkAlone(ctx, o)
	})
}

func (t *Toolchain) goBuild(ctx context.Context, p Program) (string, error) {
	if err := t.writing.acquire(ctx); err != nil {
		return "", err
	}
	defer t.writing.release()
	file, command := filepath.Join(t.Dir, programFile), []string{"build"}
	if p.Test {
		file, command = filepath.Join(t.Dir, testFile), []string{"test", "-c", "-vet=off"}
	}
	if err := os.WriteFile(file, []byte(p.Text), 0o600); err != nil {
		return "", err
	}
	defer os.Remove(file) //nolint:errcheck // the next program overwrites it
	executable := filepath.Join(t.scratch, "cell"+t.vars["GOEXE"])
	command = append(command, "-o", executable, "-buildvcs=false", "-ldflags=-s -w")
	_, err := t.goTool(ctx, slices.Concat(command, t.flags(), []string{"."})...)
	return executable, err
}
