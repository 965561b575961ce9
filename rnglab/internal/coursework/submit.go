package coursework

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

// A Submission says how to hand a notebook in.
type Submission struct {
	Author    export.Author // what is empty here comes from the notebook
	Date      time.Time
	Out       string        // the folder to write into
	Timeout   time.Duration // for each cell; 0 is none
	SkipCheck bool          // do not rehearse the marker's check
	Progress  *runner.Progress
}

// Submit runs the notebook at path from a clean state and writes its hand-in.
// If that fails, an earlier hand-in of the same name is set aside, so that it
// cannot be taken for this one.
func (s *Submission) Submit(ctx context.Context, path string) error {
	nb, err := runner.Load(path)
	if err != nil {
		return err
	}
	out := folder{dir: s.Out, name: runner.Name(path), progress: s.Progress}
	if err := runner.GuardCopy(out.path(runner.Extension), nb, path); err != nil {
		return err
	}
	h, err := s.assemble(ctx, nb, path, out)
	if err == nil {
		err = out.write(h.files)
	}
	if errors.Is(err, runner.ErrInterrupted) {
		return err
	} else if err != nil {
		return errors.Join(err, out.setAside(extensions...), errors.New("nothing was handed in"))
	}
	for _, extension := range extensions {
		if h.files[extension] != nil {
			s.Progress.Printf("Wrote %s", out.path(extension))
		}
	}
	if h.noPDF != nil {
		s.Progress.Errorf("warning: there is no PDF: %v.\nTo make one, open %s in any browser, choose Print, and save as PDF.", h.noPDF, out.path(".html"))
	}
	if h.reproduced != "" {
		s.Progress.Printf("A marker can unzip it and verify the numbers with: rnglab run --check %q", h.reproduced)
	}
	return nil
}

// A handIn is a finished set of files, not yet written.
type handIn struct {
	files      map[string][]byte // by extension
	noPDF      error
	reproduced string // the notebook's path in the zip, if the check passed there
}

func (s *Submission) assemble(ctx context.Context, nb *ipynb.Notebook, path string, out folder) (*handIn, error) {
	author := export.Sign(nb, s.Author)
	s.warnIfUnsigned(author)
	dir, err := filepath.Abs(filepath.Dir(path))
	if err != nil {
		return nil, err
	}
	s.Progress.Printf("Running %s (%s)", path, runner.Count(runner.CountCells(nb), "cell"))
	result, err := runner.Execute(ctx, nb, dir, s.Timeout, s.Progress)
	if err != nil {
		return nil, err
	}
	if result.Failure != nil {
		return nil, fmt.Errorf("%s: %w", path, result.Failure)
	}
	page, err := export.HTML(result.Notebook, export.Options{
		Name: out.name, Dir: dir, Footer: versions(ctx),
		Cover: &export.Cover{Author: author, Date: s.Date.Format("2 January 2006")},
	})
	if err != nil {
		return nil, err
	}
	h := &handIn{files: map[string][]byte{".html": page.HTML}}
	if h.files[runner.Extension], err = result.Notebook.Marshal(); err != nil {
		return nil, err
	}
	b, err := newBundle(dir, result.FilesRead, page.Pictures)
	if err != nil {
		return nil, err
	}
	for _, warning := range append(page.Warnings, b.warnings...) {
		s.Progress.Errorf("warning: %s", warning)
	}
	if err := out.make(); err != nil {
		return nil, err
	}
	if pdf, err := export.PDF(ctx, page, out.dir); err != nil {
		h.noPDF = err
	} else {
		h.files[".pdf"] = pdf
	}
	for extension, data := range h.files {
		b.files[b.beside(out.name+extension)] = data
	}
	if notebook := b.beside(out.name + runner.Extension); !s.SkipCheck && s.reproduces(ctx, b, notebook) && b.warnings == nil {
		h.reproduced = notebook
	}
	if ctx.Err() != nil {
		return nil, runner.ErrInterrupted
	}
	h.files[".zip"], err = export.Zip(b.files, s.Date)
	return h, err
}

func (s *Submission) warnIfUnsigned(author export.Author) {
	var flags []string
	if author.Name == "" {
		flags = append(flags, "--name")
	}
	if author.ID == "" {
		flags = append(flags, "--id")
	}
	if flags != nil {
		s.Progress.Errorf("warning: the title block is incomplete: give %s, or write lines such as \"Name: ...\" and \"ID: ...\" in the first Markdown cell",
			strings.Join(flags, " and "))
	}
}

// reproduces rehearses the marker's check, and warns if that would fail.
func (s *Submission) reproduces(ctx context.Context, b *bundle, notebook string) bool {
	s.Progress.Printf("Running it again, as a marker would")
	err := b.check(ctx, notebook, s.Timeout, s.Progress)
	if err != nil && ctx.Err() == nil {
		s.Progress.Errorf("warning: a marker's \"rnglab run --check\" will fail on this hand-in:\n%v\n"+
			"Seed every generator, print no clock times, and read files through package dataset.", err)
	}
	return err == nil
}
