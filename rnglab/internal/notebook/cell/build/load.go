package build

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/module"
)

// A Compiled is a package in Go's build cache.
type Compiled struct {
	Name    string
	Export  string // the file, or "" for package unsafe
	Imports []string
}

// An ImportError says why a package cannot be imported.
type ImportError struct {
	Path, Reason string
	Missing      bool // fetching a module might mend it
}

func (e *ImportError) Error() string { return e.Reason }

// listed is a package as go list describes it.
type listed struct {
	Compiled
	ImportPath, Dir string
	Error           *struct{ Err string }
	DepsErrors      []struct{ Err string }
}

// list runs go list in the module at dir.
func (t *Toolchain) list(ctx context.Context, dir string, args ...string) ([]listed, error) {
	out, err := t.run(ctx, dir, t.goEnv(dir), t.lib.Go, slices.Concat([]string{"list", "-e"}, t.flags(), args)...)
	var packages []listed
	for decoder := json.NewDecoder(bytes.NewReader(out)); err == nil && decoder.More(); {
		var p listed
		err = decoder.Decode(&p)
		packages = append(packages, p)
	}
	return packages, err
}

// Load compiles packages, and returns them by import path with all that they import.
func (t *Toolchain) Load(ctx context.Context, paths ...string) (map[string]Compiled, error) {
	paths = slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return path == "C" })
	for _, path := range paths {
		if err := checkPath(path); err != nil {
			return nil, err
		}
	}
	if all, ok := t.loaded(paths); ok {
		return all, nil
	}
	if err := t.catalog.asking.acquire(ctx); err != nil {
		return nil, err
	}
	defer t.catalog.asking.release()
	t.catalog.read()
	if all, ok := t.loaded(paths); ok {
		return all, nil
	}
	packages, err := t.compileAll(ctx, paths)
	if errors.Is(err, errCheckoutChanged) {
		return t.loadWithoutCheckout(ctx, paths)
	} else if err != nil {
		return nil, err
	}
	all := map[string]Compiled{}
	for _, p := range packages {
		if err := p.check(); err != nil && slices.Contains(paths, p.ImportPath) {
			return nil, err
		}
		all[p.ImportPath] = p.Compiled
	}
	for _, p := range packages {
		if p.Error != nil {
			return nil, &Failure{p.Error.Err}
		}
	}
	if t.direct {
		t.catalog.share(answers{Compiled: all})
	}
	return all, nil
}

var errCheckoutChanged = errors.New("the checkout has changed")

// compileAll has the go tool compile packages, in the checkout if it can: there it finds most of them compiled.
func (t *Toolchain) compileAll(ctx context.Context, paths []string) ([]listed, error) {
	dir := t.Dir
	if t.checkout != "" && !slices.ContainsFunc(paths, t.isOnlyInCheckout) {
		dir = t.checkout
	}
	packages, err := t.list(ctx, dir, append([]string{"-deps", "-export", "-json=ImportPath,Name,Export,Imports,Error,DepsErrors"}, paths...)...)
	if dir == t.checkout && t.lib.Checkout() != dir {
		return nil, errCheckoutChanged
	}
	if failure, ok := errors.AsType[*Failure](err); ok && strings.Contains(failure.Output, "updates to go.mod needed") {
		return nil, t.unlisted(ctx, paths, failure)
	}
	return packages, err
}

// isOnlyInCheckout reports whether a path could name a package of the checkout that the library does not carry.
func (t *Toolchain) isOnlyInCheckout(path string) bool {
	folder, ok := strings.CutPrefix(path+"/", "simlab/")
	if !ok {
		return false
	}
	entries, _ := os.ReadDir(filepath.Join(t.lib.Dir, folder)) // with no folder, it is not carried
	return !slices.ContainsFunc(entries, func(e os.DirEntry) bool { return strings.HasSuffix(e.Name(), ".go") })
}

func (t *Toolchain) loadWithoutCheckout(ctx context.Context, paths []string) (map[string]Compiled, error) {
	t.checkoutChanged.Store(true)
	next, err := t.Toolchain(ctx, t.settings)
	if err != nil {
		return nil, err
	}
	return next.Load(ctx, paths...)
}

// unlisted finds the package for which go.mod needs another line. Such is one
// that only a dependency's tests import: the go tool knows its module, and does not say which it is.
func (t *Toolchain) unlisted(ctx context.Context, paths []string, failure *Failure) error {
	for _, path := range paths {
		if _, err := t.list(ctx, t.Dir, "-deps", "-json=ImportPath", path); err != nil {
			return &ImportError{Path: path, Reason: "go.mod lacks a module that " + path + " needs", Missing: true}
		}
	}
	return failure
}

// checkPath also keeps the go tool from taking a path for a flag, a file or a pattern.
func checkPath(path string) error {
	if err := module.CheckImportPath(path); err != nil {
		return &ImportError{Path: path, Reason: err.Error()}
	}
	if slices.Contains([]string{"all", "cmd", "main", "std", "tool", "work"}, path) || strings.Contains(path, "...") {
		return &ImportError{Path: path, Reason: "there is no package " + path}
	}
	return nil
}

func (p listed) check() error {
	var reason string
	switch {
	case p.Error != nil:
		reason = p.Error.Err
	case len(p.DepsErrors) > 0:
		reason = p.DepsErrors[0].Err
	case p.Name == "main":
		reason = p.ImportPath + " is a program, not a package to import"
	default:
		return nil
	}
	missing := slices.ContainsFunc([]string{"no required module provides", "missing go.sum entry", "is replaced but not required", "cannot find module providing"},
		func(sign string) bool { return strings.Contains(reason, sign) })
	return &ImportError{p.ImportPath, strings.TrimSpace(reason), missing}
}

// loaded answers from the catalog, if it has every package and Go's cache still has their files.
func (t *Toolchain) loaded(paths []string) (map[string]Compiled, bool) {
	known, all := t.catalog.get().Compiled, map[string]Compiled{}
	for queue := slices.Clone(paths); len(queue) > 0; queue = queue[1:] {
		path := queue[0]
		if _, seen := all[path]; seen || path == "C" {
			continue
		}
		p, ok := known[path]
		if !ok || path != "unsafe" && !exists(p.Export) {
			return nil, false
		}
		all[path], queue = p, append(queue, p.Imports...)
		if slices.Contains(p.Imports, "C") {
			queue = append(queue, "runtime/cgo", "syscall")
		}
	}
	return all, true
}
