package build

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"
)

// modulePath lets a program import the library's internal hook.
const modulePath = "simlab/rnglab/notebook"

// moduleFiles are the texts of go.mod and go.sum.
type moduleFiles struct{ mod, sum []byte }

func (b *Builder) readModule() (files moduleFiles) {
	// The go tool will say what is wrong with a damaged module.
	files.mod, _ = os.ReadFile(filepath.Join(b.Dir, "go.mod"))
	files.sum, _ = os.ReadFile(filepath.Join(b.Dir, "go.sum"))
	return files
}

// ResetModule writes go.mod and go.sum afresh.
func (b *Builder) ResetModule() error { return b.lib.WriteModule(b.Dir, modulePath) }

// moduleState sums up go.mod, go.sum and the names of the files that cells have put beside them.
func (b *Builder) moduleState() string {
	var parts []string
	entries, _ := os.ReadDir(b.Dir) // the go tool will say what is wrong with a damaged module
	for _, entry := range entries {
		switch name := entry.Name(); name {
		case programFile, testFile:
		case "go.mod", "go.sum", "go.work":
			text, _ := os.ReadFile(filepath.Join(b.Dir, name))
			parts = append(parts, name, string(text))
		default:
			parts = append(parts, name)
		}
	}
	return digest(parts...)
}

// GuardModule runs a user's command, and then puts back what "go mod tidy" has dropped.
// No program is in the module between cells, so to that command every requirement looks unused.
func (b *Builder) GuardModule(command func() error) error {
	before := b.readModule()
	failed := command()
	after := b.readModule()
	if bytes.Equal(after.mod, before.mod) {
		return failed
	}
	mod, err := modfile.Parse("go.mod", after.mod, nil)
	if err != nil || requires(mod, "simlab") {
		return failed // the go tool will say what is wrong with a damaged go.mod
	}
	text, err := withRequirements(mod, before.mod)
	if err != nil {
		return errors.Join(failed, err)
	}
	return errors.Join(failed,
		os.WriteFile(filepath.Join(b.Dir, "go.mod"), text, 0o600),
		os.WriteFile(filepath.Join(b.Dir, "go.sum"), withLines(before.sum, after.sum), 0o600))
}

func requires(mod *modfile.File, path string) bool {
	return slices.ContainsFunc(mod.Require, func(r *modfile.Require) bool { return r.Mod.Path == path })
}

// withRequirements adds the requirements of an earlier go.mod. If nothing else
// has changed it returns that very text, since only the pristine one is built directly.
func withRequirements(mod *modfile.File, earlierText []byte) ([]byte, error) {
	earlier, err := modfile.Parse("go.mod", earlierText, nil)
	if err != nil {
		return nil, err
	}
	for _, r := range earlier.Require {
		if !requires(mod, r.Mod.Path) {
			mod.AddNewRequire(r.Mod.Path, r.Mod.Version, r.Indirect)
		}
	}
	text := modfile.Format(mod.Syntax)
	if slices.Equal(directives(mod), directives(earlier)) {
		text = earlierText
	}
	return text, nil
}

// directives lists what a go.mod says, whatever its layout.
func directives(mod *modfile.File) []string {
	var lines []string
	for _, statement := range mod.Syntax.Stmt {
		switch s := statement.(type) {
		case *modfile.Line:
			lines = append(lines, strings.Join(s.Token, " "))
		case *modfile.LineBlock:
			for _, line := range s.Line {
				lines = append(lines, strings.Join(slices.Concat(s.Token, line.Token), " "))
			}
		}
	}
	slices.Sort(lines)
	return lines
}

// withLines adds to text the lines of more that it lacks.
func withLines(text, more []byte) []byte {
	for line := range bytes.Lines(more) {
		if !bytes.Contains(text, line) {
			text = append(text, line...)
		}
	}
	return text
}

// Fetch adds the module of a package to go.mod. The toolchain is then out of date.
func (t *Toolchain) Fetch(ctx context.Context, path string) error {
	if err := t.writing.acquire(ctx); err != nil {
		return err
	}
	defer t.writing.release()
	_, err := t.goTool(ctx, "get", path)
	return err
}

// A LocalModule is a module in the user's own folders.
type LocalModule struct{ Path, Dir string }

// ModuleAround returns the module that dir lies in, if a package's path belongs to it.
func ModuleAround(dir, path string) (LocalModule, bool) {
	for ; ; dir = filepath.Dir(dir) {
		if text, err := os.ReadFile(filepath.Join(dir, "go.mod")); err == nil {
			m := LocalModule{modfile.ModulePath(text), dir}
			return m, m.Path != "" && strings.HasPrefix(path+"/", m.Path+"/")
		}
		if dir == filepath.Dir(dir) {
			return LocalModule{}, false
		}
	}
}

// Adopt lets cells import the packages of a local module, as they are at each
// build. It fetches nothing, and leaves alone a module that go.mod already
// requires, such as the library. The toolchain is then out of date.
func (t *Toolchain) Adopt(ctx context.Context, m LocalModule) error {
	if err := t.writing.acquire(ctx); err != nil {
		return err
	}
	defer t.writing.release()
	mod, err := modfile.Parse("go.mod", t.readModule().mod, nil)
	if err != nil || requires(mod, m.Path) {
		return err
	}
	_, major, _ := module.SplitPathVersion(m.Path)
	version := module.ZeroPseudoVersion(module.PathMajorPrefix(major))
	if err := errors.Join(mod.AddRequire(m.Path, version), mod.AddReplace(m.Path, "", m.Dir, "")); err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(t.Dir, "go.mod"), modfile.Format(mod.Syntax), 0o600); err != nil {
		return err
	}
	// This raises go.mod's version of Go to the module's. If more is needed, importing will say so.
	_, _ = t.run(ctx, t.Dir, append(t.goEnv(t.Dir), "GOPROXY=off"), t.lib.Go, "list", "-mod=mod", "-e", "-deps", m.Path+"/...")
	return ctx.Err()
}
