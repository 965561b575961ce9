package library

import (
	"errors"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/mod/modfile"
)

// WriteModule makes dir the root of a module with the given path, whose
// packages can import simlab/rnglab/..., gonum and gonum/plot. Its go.mod
// repeats all of the library's requirements, so that the go tool has no need
// to load the module graph, which it could not do offline.
func (l *Library) WriteModule(dir, modulePath string) error {
	text, err := os.ReadFile(filepath.Join(l.Dir, "go.mod"))
	if err != nil {
		return err
	}
	mod, err := modfile.Parse("go.mod", text, nil)
	if err != nil {
		return err
	}
	err = errors.Join(mod.AddModuleStmt(modulePath), mod.AddRequire("simlab", "v0.0.0"))
	for _, r := range slices.Clone(mod.Replace) {
		required := slices.IndexFunc(mod.Require, func(q *modfile.Require) bool { return q.Mod.Path == r.Old.Path })
		if required >= 0 && modfile.IsDirectoryPath(r.New.Path) {
			// Only the installed version is replaced, so a notebook can still fetch a newer one.
			installed, folder := mod.Require[required].Mod, filepath.Join(l.Dir, r.New.Path)
			err = errors.Join(err, mod.DropReplace(r.Old.Path, r.Old.Version), mod.AddReplace(installed.Path, installed.Version, folder, ""))
		}
	}
	if err := errors.Join(err, mod.AddReplace("simlab", "", l.Dir, "")); err != nil {
		return err
	}
	return tree{"go.mod": format(mod), "go.sum": goSum}.write(dir)
}

// withoutTools drops a go.mod's tool lines: the command is not unpacked.
func withoutTools(text []byte) ([]byte, error) {
	mod, err := modfile.Parse("go.mod", text, nil)
	if err != nil {
		return nil, err
	}
	for _, tool := range mod.Tool {
		if err := mod.DropTool(tool.Path); err != nil {
			return nil, err
		}
	}
	return format(mod), nil
}

func format(mod *modfile.File) []byte {
	mod.Cleanup()
	return modfile.Format(mod.Syntax)
}
