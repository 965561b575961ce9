package runner

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"sync"
	"time"

	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/ipynb"
)

// A Batch says what to do with notebooks as they are run.
type Batch struct {
	Out      string        // the folder for executed copies and their pages, or "" for none
	InPlace  bool          // save the new outputs in the notebooks themselves
	Check    bool          // compare the new outputs with the saved ones, and write nothing
	Timeout  time.Duration // for each cell; 0 is none
	Progress *Progress

	course bool // the notebooks are a temporary copy of the course, and each stands alone
	jobs   []*job
	zips   map[string]string // the names of notebooks that came in zips, by the paths of their temporary copies
}

// A job is one notebook of a batch.
type job struct {
	path  string
	label string // what messages call it
	name  string // of its files in Batch.Out
	saved *ipynb.Notebook
	entry export.Entry // for the index; empty if no page was written
	err   error

	handIn bool // its saved outputs are a student's evidence
}

// Run runs the notebooks at paths, each in its own folder. One that fails does
// not stop the others. They run in order, since one may read what another
// writes, while the cells of the next ones are being built.
func (b *Batch) Run(ctx context.Context, paths []string) error {
	if b.Check {
		b.Out, b.InPlace = "", false
	}
	paths, cleanUp, err := b.unzip(ctx, paths)
	if err != nil {
		return err
	}
	defer cleanUp()
	cells, err := b.load(paths)
	if err != nil {
		return err
	}
	b.Progress.Printf("%s %s (%s)", b.verb(), b.subject(), Count(cells, "cell"))
	b.Progress.Start(cells)
	b.runAll(ctx)
	b.Progress.Stop()
	if ctx.Err() != nil {
		return ErrInterrupted
	}
	return b.conclude()
}

func (b *Batch) verb() string {
	if b.Check {
		return "Checking"
	}
	return "Running"
}

func (b *Batch) subject() string {
	if b.course {
		return "the built-in course, " + Count(len(b.jobs), "notebook")
	}
	return Count(len(b.jobs), "notebook")
}

// load makes the jobs and counts their cells.
func (b *Batch) load(paths []string) (cells int, err error) {
	b.jobs = nil
	for i, name := range outputNames(paths) {
		j := &job{path: paths[i], label: cmp.Or(b.zips[paths[i]], paths[i]), name: name}
		if b.course {
			j.label = filepath.Base(j.path)
		}
		if j.saved, j.err = Load(j.path); j.err == nil {
			cells += CountCells(j.saved)
			j.handIn = b.zips[j.path] != "" || isHandIn(j.saved, j.path)
		} else if len(paths) == 1 {
			return 0, j.err
		}
		if err := b.guard(j, paths); err != nil {
			return 0, err
		}
		b.jobs = append(b.jobs, j)
	}
	return cells, nil
}

func (b *Batch) guard(j *job, paths []string) error {
	target := b.outPath(j, Extension)
	if b.Out == "" || j.saved == nil || b.InPlace && SameFile(target, j.path) {
		return nil
	}
	return GuardCopy(target, j.saved, paths...)
}

// runAll keeps a few notebooks going at once. Each is built as soon as it has
// a slot, and runs when the one before it has ended, or at once in the course.
func (b *Batch) runAll(ctx context.Context) {
	var group sync.WaitGroup
	slots := make(chan struct{}, min(runtime.GOMAXPROCS(0)+1, 8))
	previous := make(chan struct{})
	close(previous)
	for _, j := range b.jobs {
		if slots <- struct{}{}; ctx.Err() != nil {
			break
		}
		turn, done := previous, make(chan struct{})
		if !b.course {
			previous = done
		}
		group.Go(func() {
			if j.err == nil {
				j.err = b.runJob(ctx, j, turn)
			}
			<-turn
			b.report(j)
			close(done)
			<-slots
		})
	}
	group.Wait()
}

func (b *Batch) runJob(ctx context.Context, j *job, turn <-chan struct{}) error {
	e, err := prepare(j.saved, filepath.Dir(j.path))
	if err != nil {
		return err
	}
	<-turn
	result, err := e.run(ctx, Options{Timeout: b.Timeout, KeepGoing: b.Check && j.handIn}, b.Progress)
	if err != nil {
		return err
	}
	if b.InPlace && result.Failures == nil {
		err = saveInPlace(j, result.Notebook)
	}
	if b.Out != "" {
		err = errors.Join(err, b.writeOut(j, result))
	}
	if b.Check {
		return check(j.saved, result)
	}
	return errors.Join(result.Err(), err)
}

func (b *Batch) report(j *job) {
	switch {
	case j.err == nil && b.Out != "" && j.name != Name(j.path):
		b.Progress.Printf("ok     %s, as %s", j.label, b.outPath(j, Extension))
	case j.err == nil:
		b.Progress.Printf("ok     %s", j.label)
	case errors.Is(j.err, ErrInterrupted):
	case j.saved == nil:
		b.Progress.Errorf("FAILED %v", j.err)
	case j.isStale():
		b.reportStale(j)
	default:
		b.Progress.Errorf("FAILED %s\n%s", j.label, indent(j.err.Error()))
	}
}

// conclude says what to open, or what went wrong.
func (b *Batch) conclude() error {
	var failed int
	var stale []*job
	for _, j := range b.jobs {
		if j.isStale() {
			stale = append(stale, j)
		} else if j.err != nil {
			failed++
		}
	}
	page, err := b.writeIndex()
	if err != nil {
		return err
	}
	if page != "" {
		b.Progress.Printf("Open %s in a browser.", page)
	}
	all := Count(len(b.jobs), "notebook")
	switch {
	case failed > 0 && b.InPlace:
		return fmt.Errorf("%d of %s failed; a notebook that fails is left as it was", failed, all)
	case failed > 0:
		return fmt.Errorf("%d of %s failed", failed+len(stale), all)
	case stale != nil:
		return staleError(stale, all)
	case b.Check:
		b.Progress.Printf("The saved outputs match a fresh run.")
	}
	return nil
}
