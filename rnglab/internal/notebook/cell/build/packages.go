package build

import (
	"cmp"
	"context"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
)

// A Package can be imported without fetching.
type Package struct{ Path, Name, Dir string }

// favourites win over other packages of their names.
var favourites = []string{"math/rand/v2", "math/rand", "text/template", "text/scanner", "runtime/pprof", "encoding/json"}

// Packages lists the standard library, the rnglab library, gonum and the
// modules that cells have added, with the preferred package of each name first.
func (t *Toolchain) Packages(ctx context.Context) ([]Package, error) {
	if known := t.catalog.get().Importable; known != nil {
		return known, nil
	}
	if err := t.catalog.listing.acquire(ctx); err != nil {
		return nil, err
	}
	defer t.catalog.listing.release()
	t.catalog.read()
	if known := t.catalog.get().Importable; known != nil {
		return known, nil
	}
	patterns := append([]string{"std", "simlab/rnglab/...", "gonum.org/v1/gonum/...", "gonum.org/v1/plot/..."}, t.addedModules()...)
	found, err := t.list(ctx, t.Dir, append([]string{"-find", "-json=ImportPath,Name,Dir,Error"}, patterns...)...)
	if err != nil {
		return nil, err
	}
	packages, whole := []Package{}, true
	for _, p := range found {
		whole = whole && p.Name != ""
		if p.Error == nil && p.Name != "main" && !IsInternal(p.ImportPath) {
			packages = append(packages, Package{p.ImportPath, p.Name, p.Dir})
		}
	}
	slices.SortFunc(packages, func(a, b Package) int {
		return cmp.Or(rank(a.Path)-rank(b.Path), len(a.Path)-len(b.Path), strings.Compare(a.Path, b.Path))
	})
	if whole {
		t.catalog.share(answers{Importable: packages})
	} else {
		t.catalog.add(answers{Importable: packages}) // a module could not be had; the next session tries again
	}
	return packages, nil
}

// IsInternal reports whether a package is closed to cells.
func IsInternal(path string) bool {
	return strings.Contains("/"+path+"/", "/internal/") || strings.HasPrefix(path, "vendor/")
}

func rank(path string) int {
	first, _, _ := strings.Cut(path, "/")
	switch {
	case slices.Contains(favourites, path):
		return slices.Index(favourites, path) - len(favourites)
	case first == "simlab":
		return 0
	case !strings.Contains(first, "."):
		return 1
	}
	return 2
}

// addedModules returns a pattern for each module that the session requires and the library does not.
func (t *Toolchain) addedModules() []string {
	var patterns []string
	own := requirements(t.lib.Dir)
	for _, path := range requirements(t.Dir) {
		if path != "simlab" && !slices.Contains(own, path) {
			patterns = append(patterns, path+"/...")
		}
	}
	return patterns
}

func requirements(dir string) []string {
	text, _ := os.ReadFile(filepath.Join(dir, "go.mod")) // the go tool will say what is wrong with it
	mod, err := modfile.ParseLax("go.mod", text, nil)
	if err != nil {
		return nil
	}
	var paths []string
	for _, r := range mod.Require {
		paths = append(paths, r.Mod.Path)
	}
	return paths
}

// Declares reports whether a package exports a name.
func (t *Toolchain) Declares(p Package, name string) bool { return t.catalog.symbolsIn(p.Dir)[name] }

// symbolsIn returns the names that the package in a folder exports on any system.
func (c *catalog) symbolsIn(dir string) map[string]bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.symbols[dir] != nil {
		return c.symbols[dir]
	}
	symbols := map[string]bool{}
	entries, _ := os.ReadDir(dir) // an unreadable package exports nothing
	for _, entry := range entries {
		if !strings.HasSuffix(entry.Name(), ".go") || strings.HasSuffix(entry.Name(), "_test.go") {
			continue
		}
		if file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(dir, entry.Name()), nil, 0); err == nil {
			for name := range file.Scope.Objects {
				symbols[name] = ast.IsExported(name)
			}
		}
	}
	c.symbols[dir] = symbols
	return symbols
}
