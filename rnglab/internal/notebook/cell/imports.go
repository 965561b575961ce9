package cell

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/suggest"
	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
	"simlab/rnglab/internal/notebook/cell/hint"
)

// needsGoNB is said of GoNB's own packages.
const needsGoNB = "needs GoNB. On the built-in engine, rnglab.Interact makes sliders, rnglab.Show displays results, and rnglab.Update redraws one in place"

// ownPackage is the way to import a package of one's own.
const ownPackage = "To import a package of your own, run `go mod init mywork` in the notebook's folder, " +
	"put the package in a folder such as lcg below it, and write `import \"mywork/lcg\"`."

// refuseImport says why no cell can import a package, or returns "".
func refuseImport(path string) string {
	switch {
	case build.IsInternal(path):
		return "use of internal package " + path + " not allowed"
	case path == "github.com/janpfeifer/gonb/cache":
		return "cannot import " + path + "\n" + hint.InPlaceOfCache
	case strings.HasPrefix(path, "github.com/janpfeifer/gonb/"):
		return path + " " + needsGoNB
	case strings.HasPrefix(path, "./") || strings.HasPrefix(path, "../"):
		return "Go cannot import a package by a relative path\n" + ownPackage
	}
	return ""
}

// plan adds the modules that the cell's imports need: the one that the
// notebook lies in, and those that must be fetched.
func (r *run) plan(ctx context.Context, c *dialect.Cell) (*plan, error) {
	if err := r.adoptOwnModule(ctx, c); err != nil {
		return nil, err
	}
	var fetched []string
	for {
		p, err := r.session.newPlan(ctx, r.state, c)
		bad, ok := errors.AsType[*build.ImportError](err)
		if !ok {
			return p, err
		}
		t, err := r.session.builder.Toolchain(ctx, r.Settings)
		if err != nil {
			return nil, err
		}
		if !bad.Missing || r.noAutoGet || isLibrary(bad.Path) || slices.Contains(fetched, bad.Path) {
			return nil, r.importError(ctx, t, c, bad)
		}
		if err := t.Fetch(ctx, bad.Path); err != nil {
			return nil, r.importError(ctx, t, c, &build.ImportError{Path: bad.Path, Reason: "cannot fetch " + bad.Path + "\n" + err.Error(), Missing: true})
		}
		fetched = append(fetched, bad.Path)
	}
}

func (r *run) adoptOwnModule(ctx context.Context, c *dialect.Cell) error {
	for _, imported := range c.Imports() {
		if own, ok := build.ModuleAround(r.dir, imported.Path); ok {
			t, err := r.session.builder.Toolchain(ctx, r.Settings)
			if err != nil {
				return err
			}
			return t.Adopt(ctx, own)
		}
	}
	return nil
}

func (r *run) importError(ctx context.Context, t *build.Toolchain, c *dialect.Cell, bad *build.ImportError) error {
	message := bad.Reason
	unknown := strings.Contains(message, " is not in std") || bad.Missing && isLibrary(bad.Path)
	switch {
	case unknown:
		message = "there is no package " + bad.Path
	case bad.Missing && r.noAutoGet:
		message = "no module here has package " + bad.Path + "; %autoget lets cells fetch it"
	}
	at := dialect.Position{Source: c.Source, Line: 1}
	for _, imported := range c.Imports() {
		if imported.Path == bad.Path {
			at = imported.Position
		}
	}
	e := r.errorAt("ImportError", at, message)
	if !bad.Missing && !unknown {
		return e
	}
	if r.hasFolderFor(bad.Path) {
		e.Traceback = append(e.Traceback, ownPackage)
	} else if near := nearestPackage(ctx, t, bad.Path); near != "" && near != bad.Path {
		e.Traceback = append(e.Traceback, fmt.Sprintf("Did you mean %q?", near))
	}
	return e
}

// hasFolderFor reports whether the user seems to have written the package: in a folder
// of its name beside the notebook, or in a checkout, from which cells get only the library.
func (r *run) hasFolderFor(importPath string) bool {
	dir := filepath.Join(r.dir, path.Base(importPath))
	if own, ok := build.ModuleAround(r.dir, importPath); ok {
		dir = filepath.Join(own.Dir, strings.TrimPrefix(importPath, own.Path))
	}
	entries, _ := os.ReadDir(dir) // with no such folder, there is no package
	return slices.ContainsFunc(entries, func(e os.DirEntry) bool { return strings.HasSuffix(e.Name(), ".go") })
}

func nearestPackage(ctx context.Context, t *build.Toolchain, path string) string {
	packages, _ := t.Packages(ctx) // with none, there is nothing to suggest
	var paths []string
	for _, p := range packages {
		if strings.HasSuffix(p.Path, "/"+path) {
			return p.Path
		}
		paths = append(paths, p.Path)
	}
	if near, ok := suggest.Nearest(path, paths); ok {
		return near
	}
	return ""
}
