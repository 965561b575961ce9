package cell

import (
	"fmt"
	"go/token"
	"go/types"

	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
	"simlab/rnglab/internal/notebook/cell/hint"
)

// These give package hint what it needs, and pass on what it says.

// syntaxError words a mistake that kept a cell from being parsed.
func (r *run) syntaxError(mistake *dialect.Error) *Error {
	e := r.errorAt("SyntaxError", mistake.Position, mistake.Message)
	if remedy := hint.For(mistake.Position, mistake.Message, nil); remedy != "" {
		e.Traceback = append(e.Traceback, remedy)
	}
	return e
}

// refused returns the program that the compiler has refused.
func (r *run) refused(p *plan) *hint.Program {
	return &hint.Program{Text: p.program.Written, Importer: func(files *token.FileSet) types.Importer {
		packages, _ := p.toolchain.Load(r.session.life, p.program.Imports...) // without them, a message goes without its hint
		exports := map[string]string{}
		for path, compiled := range packages {
			exports[path] = compiled.Export
		}
		return build.NewImporter(files, exports)
	}}
}

// checkTraps points at code in the cell that does not do what it seems to.
func (r *run) checkTraps(p *plan) error {
	if at, found := hint.CallOfMain(r.source, p.program.Written); found {
		return r.syntaxError(&dialect.Error{Position: at, Message: "there is no main to call"})
	}
	for _, n := range hint.Notices(r.source, p.program.Written) {
		r.notice(fmt.Sprintf("Line %d: %s", n.At.Line, n.Text))
	}
	return nil
}
