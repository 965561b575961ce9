package cell

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/suggest"
	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
)

// needsGoNB is said of GoNB's own packages.
const needsGoNB = "needs GoNB. On the built-in engine, rnglab.Interact makes sliders, rnglab.Show displays results, and rnglab.Update redraws one in place"

// A plan is a cell whose imports have been found, ready to be built.
type plan struct {
	cell      *dialect.Cell
	memory    dialect.Memory // with the cell's declarations
	toolchain *build.Toolchain
	program   dialect.Program // the latest that build tried
	ahead     bool            // the cell's turn has not come
}

// newPlan's error for a bad import is a [*build.ImportError].
func newPlan(ctx context.Context, builder *build.Builder, st state, c *dialect.Cell) (*plan, error) {
	t, err := builder.Toolchain(ctx, st.Settings)
	if err != nil {
		return nil, err
	}
	var paths []string
	for _, imported := range c.Imports() {
		switch {
		case build.IsInternal(imported.Path):
			return nil, &build.ImportError{Path: imported.Path, Reason: "use of internal package " + imported.Path + " not allowed"}
		case strings.HasPrefix(imported.Path, "github.com/janpfeifer/gonb/"):
			return nil, &build.ImportError{Path: imported.Path, Reason: imported.Path + " " + needsGoNB}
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
	return &plan{cell: c, memory: st.memory.With(c), toolchain: t}, nil
}

// plan fetches the modules that the cell's imports need.
func (r *run) plan(ctx context.Context, c *dialect.Cell) (*plan, error) {
	var fetched []string
	for {
		p, err := newPlan(ctx, r.session.builder, r.state, c)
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
	if near := nearestPackage(ctx, t, bad.Path); near != "" && near != bad.Path && (bad.Missing || unknown) {
		e.Traceback = append(e.Traceback, fmt.Sprintf("Did you mean %q?", near))
	}
	return e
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

var unusedImport = regexp.MustCompile(`"([^"]+)" imported and not used`)

// build composes and builds the program. Two things only the compiler knows:
// whether a closing call has a value, and whether a dot import is used. When it
// objects to either, the program is composed again.
func (p *plan) build(ctx context.Context) (executable string, err error) {
	options := dialect.Options{Resolve: func(name string, selectors []string) string {
		return p.toolchain.Resolve(ctx, name, selectors)
	}}
	for {
		p.program = dialect.Compose(p.memory, p.cell, options)
		program := build.Program{
			Text: p.program.Text, Imports: p.program.Imports, Embeds: p.program.Embeds, Test: p.cell.Test, CheckOnly: p.program.Idle,
		}
		if p.ahead && !p.toolchain.IsDirect(program) {
			return "", nil
		}
		executable, err = p.toolchain.Build(ctx, program)
		failure, ok := errors.AsType[*build.Failure](err)
		if !ok {
			return executable, err
		}
		again := p.program.Shows && strings.Contains(failure.Output, "(no value) used as value")
		options.NoValue = options.NoValue || again
		for _, match := range unusedImport.FindAllStringSubmatch(failure.Output, -1) {
			if !slices.Contains(options.Unused, match[1]) {
				options.Unused, again = append(options.Unused, match[1]), true
			}
		}
		if !again {
			return "", err
		}
	}
}
