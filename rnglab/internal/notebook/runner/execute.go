// Package runner executes notebooks on the built-in engine, with no Jupyter:
// one at a time with [Execute], or as "rnglab run" does with a [Batch].
package runner

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/notebook/cell"
	"simlab/rnglab/internal/notebook/ipynb"
)

// Tags that Jupyter's own tools honour in a cell's metadata.
const (
	tagSkip    = "skip-execution"
	tagMayFail = "raises-exception"
)

// ErrInterrupted is the error of a run whose context was cancelled.
var ErrInterrupted = errors.New("interrupted")

// A Failure is a cell that failed.
type Failure struct {
	Index  int // among all cells
	Number int // among the code cells, as in the margin of a page
	Source string
	Err    *cell.Error
}

// Error names the cell by its number and its first line of code.
func (f *Failure) Error() string {
	return fmt.Sprintf("%s failed:\n%s", describeCell(f.Number, f.Source), indent(f.Err.Error()))
}

// A Result is a notebook that has run.
type Result struct {
	Notebook  *ipynb.Notebook // a copy with the new outputs, and none in the cells that were not run
	Failures  []*Failure
	FilesRead []display.File // through package dataset
}

// Err returns the failures as one error, or nil.
func (r *Result) Err() error {
	var all error
	for _, f := range r.Failures {
		all = errors.Join(all, f)
	}
	return all
}

// Options say how far a run goes. With the zero value, it stops at the first cell that fails.
type Options struct {
	Timeout   time.Duration // a cell that takes longer fails; 0 is no limit
	Total     time.Duration // the same for all cells together, and no cell runs after that
	KeepGoing bool          // run the cells after one that fails
}

// Execute runs a notebook from a clean state in the folder dir.
func Execute(ctx context.Context, nb *ipynb.Notebook, dir string, options Options, p *Progress) (*Result, error) {
	e, err := prepare(nb, dir)
	if err != nil {
		return nil, err
	}
	p.Start(len(e.steps))
	defer p.Stop()
	return e.run(ctx, options, p)
}

// An execution is a notebook whose cells are being built ahead of their turn.
type execution struct {
	notebook ipynb.Notebook
	session  *cell.Session
	steps    []step
}

// A step is a cell to run, and its index in the notebook.
type step struct {
	cell.Cell
	index int
}

// steps lists the cells that Jupyter's "Run All" would give a number.
func steps(nb *ipynb.Notebook) []step {
	var list []step
	for i, c := range nb.Cells {
		if c.Type == ipynb.Code && strings.TrimSpace(c.Source) != "" && !c.HasTag(tagSkip) {
			list = append(list, step{cell.Cell{Number: len(list) + 1, Source: c.Source}, i})
		}
	}
	return list
}

// CountCells returns the number of cells that a run of the notebook executes.
func CountCells(nb *ipynb.Notebook) int { return len(steps(nb)) }

// prepare starts the building. The caller must call run, which ends it.
func prepare(nb *ipynb.Notebook, dir string) (*execution, error) {
	session, err := cell.NewSession(cell.Config{Dir: dir})
	if err != nil {
		return nil, err
	}
	e := &execution{notebook: *nb, session: session, steps: steps(nb)}
	e.notebook.Cells = slices.Clone(nb.Cells)
	for i := range e.notebook.Cells {
		e.notebook.Cells[i].Count, e.notebook.Cells[i].Outputs = 0, nil
	}
	cells := make([]cell.Cell, len(e.steps))
	for i, s := range e.steps {
		cells[i] = s.Cell
	}
	session.Prepare(cells)
	return e, nil
}

func (e *execution) run(ctx context.Context, options Options, p *Progress) (*Result, error) {
	defer e.session.Close() //nolint:errcheck // a temporary folder that stays behind does not undo the run
	result := &Result{Notebook: &e.notebook}
	rec := &recorder{cells: e.notebook.Cells, shown: map[string][]place{}}
	whole, cancel := withLimit(ctx, options.Total, "the notebook timed out after %v")
	defer cancel()
	for i, s := range e.steps {
		if ctx.Err() != nil {
			return nil, ErrInterrupted
		}
		failed, err := e.runCell(whole, s, options.Timeout, rec)
		if err != nil {
			return nil, err
		}
		if failed != nil && (!e.notebook.Cells[s.index].HasTag(tagMayFail) || whole.Err() != nil) {
			result.Failures = append(result.Failures, &Failure{Index: s.index, Number: s.Number, Source: s.Source, Err: failed})
		}
		if result.Failures != nil && (!options.KeepGoing || whole.Err() != nil) {
			p.advance(len(e.steps) - i)
			break
		}
		p.advance(1)
	}
	for i := range e.notebook.Cells {
		e.notebook.Cells[i].Outputs = slices.DeleteFunc(e.notebook.Cells[i].Outputs, isPassing)
	}
	result.FilesRead = e.session.FilesRead()
	return result, nil
}

// runCell returns the cell's own failure apart from an error that ends the run.
func (e *execution) runCell(ctx context.Context, s step, timeout time.Duration, rec *recorder) (*cell.Error, error) {
	limited, cancel := withLimit(ctx, timeout, "timed out after %v; --timeout sets the limit for a cell")
	defer cancel()
	rec.start(s.index, s.Number)
	err := e.session.Run(limited, s.Cell, rec, nil)
	var failed *cell.Error
	switch late, isLate := errors.AsType[timeoutError](context.Cause(limited)); {
	case ctx.Err() != nil && !isLate:
		return nil, ErrInterrupted
	case err == nil:
	case isLate:
		failed = &cell.Error{Name: "Timeout", Message: late.Error(), Traceback: []string{late.Error()}}
	case !errors.As(err, &failed):
		return nil, err
	}
	rec.finish(failed)
	return failed, nil
}

// A timeoutError is the cause of a context that ended at a limit of [Options].
type timeoutError string

func (e timeoutError) Error() string { return string(e) }

func withLimit(ctx context.Context, limit time.Duration, format string) (context.Context, context.CancelFunc) {
	if limit == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeoutCause(ctx, limit, timeoutError(fmt.Sprintf(format, limit)))
}
