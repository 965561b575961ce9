package cell

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"

	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
)

// A plan is a cell whose imports have been found, ready to be built.
type plan struct {
	cell      *dialect.Cell
	memory    dialect.Memory // with the cell's declarations
	toolchain *build.Toolchain
	types     *typeCache
	options   dialect.Options // what building and running it have shown
	program   dialect.Program // the latest that build tried
	group     *build.Group    // that builds it before its turn, or nil
}

// newPlan's error for a bad import is a [*build.ImportError].
func (s *Session) newPlan(ctx context.Context, st state, c *dialect.Cell) (*plan, error) {
	t, err := s.builder.Toolchain(ctx, st.Settings)
	if err != nil {
		return nil, err
	}
	var paths []string
	for _, imported := range c.Imports() {
		if reason := refuseImport(imported.Path); reason != "" {
			return nil, &build.ImportError{Path: imported.Path, Reason: reason}
		}
		paths = append(paths, imported.Path)
	}
	packages, err := t.Load(ctx, paths...)
	if err != nil {
		return nil, err
	}
	for _, path := range paths {
		if name := packages[path].Name; name != "" {
			c.NamePackage(path, name)
		}
	}
	return &plan{cell: c, memory: st.memory.With(c), toolchain: t, types: &s.types}, nil
}

var unusedImport = regexp.MustCompile(`"([^"]+)" imported and not used`)

// build builds the composed program. Some things only the compiler knows: whether
// a closing call has a value, whether a closing constant fits an int, and whether a
// dot import is used. When it objects to one of them, the program is composed again.
func (p *plan) build(ctx context.Context) (executable build.Executable, err error) {
	for options := &p.options; ; p.compose(ctx) {
		program := build.Program{
			Text: p.program.Text, Imports: p.program.Imports, Embeds: p.program.Embeds, Test: p.cell.Test, CheckOnly: p.program.Idle,
		}
		if p.group != nil {
			err = p.group.Add(ctx, p.toolchain, program)
		} else {
			executable, err = p.toolchain.Build(ctx, program)
		}
		failure, ok := errors.AsType[*build.Failure](err)
		if !ok {
			return executable, err
		}
		again := p.program.Shows && strings.Contains(failure.Output, "(no value) used as value")
		options.NoValue = options.NoValue || again
		if p.program.Shows && !options.Exact && strings.Contains(failure.Output, ".Value (overflows)") {
			options.Exact, again = true, true
		}
		for _, match := range unusedImport.FindAllStringSubmatch(failure.Output, -1) {
			if !slices.Contains(options.Unused, match[1]) {
				options.Unused, again = append(options.Unused, match[1]), true
			}
		}
		if !again {
			return executable, err
		}
	}
}
