package cell

import (
	"context"
	"slices"
	"strings"

	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
)

// A Package can be imported by a cell.
type Package = build.Package

func isLibrary(path string) bool { return strings.HasPrefix(path, "simlab/") }

// Draft returns a Go file of the remembered declarations and an unfinished
// cell, and the place in it of the cell's byte offset, or -1 outside Go code.
func (s *Session) Draft(source string, cursor int) (file string, offset int) {
	st := s.snapshot()
	t, _ := s.builder.Toolchain(s.life, st.Settings) // without one, no name is a package's
	return dialect.Draft(st.memory, source, cursor, &shelf{ctx: s.life, toolchain: t})
}

// Packages lists what a cell can import without fetching, the preferred package of each name first.
func (s *Session) Packages(ctx context.Context) ([]Package, error) {
	t, err := s.builder.Toolchain(ctx, s.snapshot().Settings)
	if err != nil {
		return nil, err
	}
	packages, err := t.Packages(ctx)
	return slices.Clone(packages), err
}

// Exports returns the compiler's export data files, by import path, for the
// given packages and all that they import.
func (s *Session) Exports(ctx context.Context, paths ...string) (map[string]string, error) {
	t, err := s.builder.Toolchain(ctx, s.snapshot().Settings)
	if err != nil {
		return nil, err
	}
	packages, err := t.Load(ctx, paths...)
	return exportFiles(packages), err
}
