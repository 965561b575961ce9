package library

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
)

// An install is a folder that holds the command and these.
const (
	libraryFolder = "library" // module simlab, in a folder named by its ID, as in the cache
	modulesFolder = "modules" // its dependencies, as path@version

	buildCacheFolder = "build-cache" // optional: a Go build cache, which kernel-setup fills
)

// A dependency is a module, as "go list" describes it.
type dependency struct {
	Path, Version, Dir, GoVersion string
}

// Install writes the library into dir together with every module that its
// packages import, and returns the modules' folders within dir, simlab's first.
// Building against it needs no network and no module cache, and writes nothing
// there. It may be moved as a whole. A copy of this program in dir uses it.
func Install(ctx context.Context, dir string) ([]string, error) {
	tool, err := FindGo()
	if err != nil {
		return nil, err
	}
	src, err := carriedSource()
	if err != nil {
		return nil, err
	}
	lib := &Library{ID: src.id(), Go: tool}
	lib.Dir = filepath.Join(dir, libraryFolder, lib.ID)
	if err := src.write(lib.Dir); err != nil {
		return nil, err
	}
	dependencies, err := lib.dependencies(ctx)
	if err != nil {
		return nil, err
	}
	mod, err := modfile.Parse("go.mod", src["go.mod"], nil)
	if err != nil {
		return nil, err
	}
	mod.SetRequire(nil)
	folders := []string{path.Join(libraryFolder, lib.ID)}
	for _, d := range dependencies {
		folder := path.Join(modulesFolder, d.Path+"@"+d.Version)
		mod.AddNewRequire(d.Path, d.Version, false)
		folders = append(folders, folder)
		// A replacement of one version only would conflict with those in GoNB's workspace.
		if err := errors.Join(d.copyTo(filepath.Join(dir, folder)), mod.AddReplace(d.Path, "", "../../"+folder, "")); err != nil {
			return nil, err
		}
	}
	return folders, tree{"go.mod": format(mod)}.write(lib.Dir)
}

func (l *Library) dependencies(ctx context.Context) ([]dependency, error) {
	var complaints strings.Builder
	// The gonum packages named here are the ones whose imports reach beyond the library's.
	list := l.Command(ctx, l.Dir, "list", "-mod=readonly", "-deps", "-json=Module",
		"./...", "gonum.org/v1/plot/plotutil", "gonum.org/v1/gonum/optimize")
	list.Stderr = &complaints
	out, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("listing the library's dependencies: %w\n%s", err, &complaints)
	}
	byPath := map[string]dependency{}
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var pkg struct{ Module dependency }
		if err := decoder.Decode(&pkg); err != nil {
			return nil, err
		}
		if pkg.Module.Version != "" {
			byPath[pkg.Module.Path] = pkg.Module
		}
	}
	return slices.SortedFunc(maps.Values(byPath), func(a, b dependency) int { return strings.Compare(a.Path, b.Path) }), nil
}

// copyTo copies the module without its tests, and with a go.mod that requires
// nothing, so that the go tool never looks for a module that is not installed.
func (d dependency) copyTo(dir string) error {
	mod := "module " + modfile.AutoQuote(d.Path) + "\n"
	if d.GoVersion != "" {
		mod += "\ngo " + d.GoVersion + "\n"
	}
	files := tree{"go.mod": []byte(mod)}
	module := os.DirFS(d.Dir)
	err := fs.WalkDir(module, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
		case entry.IsDir() && entry.Name() == "testdata":
			return fs.SkipDir
		case !entry.IsDir() && name != "go.mod" && !strings.HasSuffix(name, "_test.go"):
			files[name], err = fs.ReadFile(module, name)
		}
		return err
	})
	if err != nil {
		return err
	}
	return files.write(dir)
}

// installHolding returns the folder of the running program, if that is an install of the library with this ID.
func installHolding(id string) (dir string, ok bool) {
	self, err := os.Executable()
	if err == nil {
		self, err = filepath.EvalSymlinks(self)
	}
	if err != nil {
		return "", false
	}
	dir = filepath.Dir(self)
	_, err = os.Stat(filepath.Join(dir, libraryFolder, id, "go.mod"))
	return dir, err == nil
}
