package cell

import (
	"context"
	"go/token"
	"go/types"
	"maps"
	"sync"

	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
)

// A typeCache holds the types of the packages that a session's cells have imported.
type typeCache struct {
	sync.Mutex // held for as long as the types are used, since a further import adds to them
	importer   *build.Importer
}

// A shelf is the [dialect.Packages] of one composing.
type shelf struct {
	ctx       context.Context
	toolchain *build.Toolchain // or nil, with no packages
	cache     *typeCache
	locked    bool
}

// compose composes a plan's program.
func (p *plan) compose(ctx context.Context) {
	s := &shelf{ctx: ctx, toolchain: p.toolchain, cache: p.types}
	defer func() {
		if s.locked {
			s.cache.Unlock()
		}
	}()
	options := p.options
	options.Packages = s
	p.program = dialect.Compose(p.memory, p.cell, options)
}

func (s *shelf) all() []Package {
	if s.toolchain == nil {
		return nil
	}
	packages, _ := s.toolchain.Packages(s.ctx) // with none, the compiler reports the name
	return packages
}

func (s *shelf) Named(name string) []string {
	var paths []string
	for _, p := range s.all() {
		if p.Name == name {
			paths = append(paths, p.Path)
		}
	}
	return paths
}

// Has supposes that a package has the name if it does not know the package.
func (s *shelf) Has(path, name string) bool {
	for _, p := range s.all() {
		if p.Path == path {
			return s.toolchain.Declares(p, name)
		}
	}
	return true
}

func (s *shelf) Importer(paths []string) types.Importer {
	packages, _ := s.toolchain.Load(s.ctx, paths...) // building the program reports the error
	exports := exportFiles(packages)
	if !s.locked {
		s.cache.Lock()
		s.locked = true
	}
	for path, file := range exports { // Go's cache names a file by its content
		if im := s.cache.importer; im != nil && im.Exports[path] != "" && im.Exports[path] != file {
			s.cache.importer = nil
		}
	}
	if s.cache.importer == nil {
		s.cache.importer = build.NewImporter(token.NewFileSet(), map[string]string{})
	}
	maps.Copy(s.cache.importer.Exports, exports)
	return s.cache.importer
}

func exportFiles(packages map[string]build.Compiled) map[string]string {
	files := map[string]string{}
	for path, p := range packages {
		if p.Export != "" {
			files[path] = p.Export
		}
	}
	return files
}
