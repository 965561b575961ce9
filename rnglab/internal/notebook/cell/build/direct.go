package build

import (
	"context"
	"errors"
	"fmt"
	"go/version"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
)

// The compiler and the linker get the arguments that "go build -n" shows, less build IDs and debugging information.

// An object is a compiled package, alone in its folder.
type object struct {
	file     string
	path     string              // its import path
	packages map[string]Compiled // all that it imports
}

func (o object) remove() {
	if o.file != "" {
		_ = os.RemoveAll(filepath.Dir(o.file)) // the session's folder goes in the end
	}
}

// compileProgram gives the program the import path that is asked for if it can share an executable, and otherwise "main".
func (t *Toolchain) compileProgram(ctx context.Context, p Program, path string) (object, error) {
	packages, err := t.Load(ctx, append([]string{"runtime"}, p.Imports...)...)
	if err != nil {
		return object{}, err
	}
	if !isArchive(packages["runtime"].Export) {
		return object{}, errOnlyTypes
	}
	if path != "main" && !canShare(p, packages) {
		path = "main"
	}
	dir, err := os.MkdirTemp(t.scratch, "")
	if err != nil {
		return object{}, err
	}
	return t.compile(ctx, dir, path, p.Text, packages)
}

// errOnlyTypes leaves a program to go build. From Go 1.28 on, the files that go list names hold no code to link.
var errOnlyTypes = errors.New("the go tool gives only the types of packages")

func isArchive(path string) bool {
	const start = "!<arch>\n"
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close() //nolint:errcheck // it was only read
	found := make([]byte, len(start))
	_, err = file.ReadAt(found, 0)
	return err == nil && string(found) == start
}

// compile returns an object to remove even with an error.
func (t *Toolchain) compile(ctx context.Context, dir, path, text string, packages map[string]Compiled) (object, error) {
	o := object{filepath.Join(dir, "cell.a"), path, packages}
	var importMap strings.Builder
	for _, path := range slices.Sorted(maps.Keys(packages)) {
		if file := packages[path].Export; file != "" {
			fmt.Fprintf(&importMap, "packagefile %s=%s\n", path, file)
		}
	}
	err := errors.Join(
		os.MkdirAll(dir, 0o700),
		os.WriteFile(filepath.Join(dir, "importcfg"), []byte(importMap.String()), 0o600),
		os.WriteFile(filepath.Join(dir, programFile), []byte(text), 0o600))
	if err != nil {
		return o, err
	}
	args := []string{"-o", "cell.a", "-p", path, "-lang", t.language(), "-complete", "-dwarf=false", "-nolocalimports", "-importcfg", "importcfg", "-pack"}
	if t.vars["GOOS"] == "darwin" {
		args = append(args, "-shared")
	}
	_, err = t.run(ctx, dir, t.directEnv(), t.tool("compile"), append(args, programFile)...)
	return o, err
}

// linkAlone links a program of package main, and removes its object.
func (t *Toolchain) linkAlone(ctx context.Context, o object) (Executable, error) {
	defer o.remove()
	path := t.executableFor(filepath.Dir(o.file))
	return Executable{Path: path}, t.link(ctx, o, path)
}

func (t *Toolchain) executableFor(dir string) string { return dir + "-cell" + t.vars["GOEXE"] }

func (t *Toolchain) link(ctx context.Context, main object, executable string, flags ...string) error {
	args := append([]string{"-o", executable, "-s", "-w", "-importcfg", "importcfg"}, flags...)
	if goos := t.vars["GOOS"]; goos == "darwin" || goos == "windows" {
		args = append(args, "-buildmode=pie")
	}
	_, err := t.run(ctx, filepath.Dir(main.file), t.directEnv(), t.tool("link"), append(args, "cell.a")...)
	return err
}

// language returns the version of Go that go.mod asks for, such as "go1.26".
func (t *Toolchain) language() string {
	text, _ := os.ReadFile(filepath.Join(t.lib.Dir, "go.mod")) // New has read it already
	if mod, err := modfile.ParseLax("go.mod", text, nil); err == nil && mod.Go != nil {
		return version.Lang("go" + mod.Go.Version)
	}
	return version.Lang(t.vars["GOVERSION"])
}

// directEnv is what the go tool would tell the compiler and the linker. They
// live for a fraction of a second, so they collect garbage only when memory grows large.
func (t *Toolchain) directEnv() []string {
	env := []string{"GOGC=off", "GOMEMLIMIT=512MiB"}
	for _, name := range slices.Sorted(maps.Keys(t.vars)) {
		env = append(env, name+"="+t.vars[name])
	}
	return env
}
