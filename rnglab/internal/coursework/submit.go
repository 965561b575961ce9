package coursework

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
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
	KeepGoing bool          // hand in cells that fail too
	Paper     export.Paper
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
	if h.reproduced {
		s.Progress.Printf("A marker can verify the numbers with: rnglab run --check %q", out.name+".zip")
	}
	return nil
}

// A handIn is a finished set of files, not yet written.
type handIn struct {
	files      map[string][]byte // by extension
	noPDF      error
	reproduced bool // the marker's check passed
}

func (s *Submission) assemble(ctx context.Context, nb *ipynb.Notebook, path string, out folder) (*handIn, error) {
	author := export.Sign(nb, s.Author)
	dir, err := filepath.Abs(filepath.Dir(path))
	if err != nil {
		return nil, err
	}
	s.Progress.Printf("Running %s (%s)", path, runner.Count(runner.CountCells(nb), "cell"))
	result, err := runner.Execute(ctx, nb, dir, s.options(), s.Progress)
	if err != nil {
		return nil, err
	}
	if result.Failures != nil && !s.KeepGoing {
		return nil, fmt.Errorf("%s: %w\nCorrect the cell. If you cannot, --keep-going hands the notebook in with its errors", path, result.Err())
	}
	for _, f := range result.Failures {
		s.Progress.Errorf("warning: the hand-in holds an error, since %v", f)
	}
	stamp := runner.Stamped(nb.Stamp())
	stamp.Name, stamp.ID, stamp.Course = author.Name, author.ID, author.Course
	result.Notebook.SetStamp(stamp)
	page, err := export.HTML(result.Notebook, export.Options{
		Name: out.name, Dir: dir, Footer: versions(ctx), Paper: s.Paper, Alert: failedCells(result.Failures),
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
	for _, warning := range slices.Concat(review(nb, result.Notebook, author), page.Warnings, b.warnings) {
		s.Progress.Errorf("warning: %s", warning)
	}
	if err := out.make(); err != nil {
		return nil, err
	}
	s.print(ctx, h, page, out.dir)
	for extension, data := range h.files {
		b.files[b.beside(out.name+extension)] = data
	}
	h.reproduced = !s.SkipCheck && s.reproduces(ctx, b, b.beside(out.name+runner.Extension)) && b.warnings == nil && result.Failures == nil
	if ctx.Err() != nil {
		return nil, runner.ErrInterrupted
	}
	h.files[".zip"], err = export.Zip(b.files, s.Date)
	return h, err
}

// failedCells words the line above a hand-in that has errors in it.
func failedCells(failures []*runner.Failure) string {
	numbers := make([]string, len(failures))
	for i, f := range failures {
		numbers[i] = fmt.Sprint(f.Number)
	}
	switch len(numbers) {
	case 0:
		return ""
	case 1:
		return "Cell " + numbers[0] + " failed."
	}
	return "Cells " + strings.Join(numbers, ", ") + " failed."
}

func (s *Submission) options() runner.Options {
	return runner.Options{Timeout: s.Timeout, KeepGoing: s.KeepGoing}
}

// print adds the PDF, or why there is none.
func (s *Submission) print(ctx context.Context, h *handIn, page *export.Page, dir string) {
	pdf, err := export.PDF(ctx, page, dir)
	if h.noPDF = err; err != nil {
		return
	}
	h.files[".pdf"] = pdf
	for _, script := range page.MissingScripts(ctx) {
		s.Progress.Errorf("warning: this machine has no font for %s, so the PDF shows boxes in place of those letters. "+
			"Install one, such as a Noto font, and submit again. The notebook and the web page keep the letters.", script)
	}
}

// reproduces rehearses the marker's check, and warns if that would fail.
func (s *Submission) reproduces(ctx context.Context, b *bundle, notebook string) bool {
	s.Progress.Printf("Running it again, as a marker would")
	err := b.check(ctx, notebook, s.options(), s.Progress)
	if err != nil && ctx.Err() == nil {
		s.Progress.Errorf("warning: a marker's \"rnglab run --check\" will fail on this hand-in:\n%v\n"+
			"Seed every generator, print no clock times, and read files through package dataset.", err)
	}
	return err == nil
}
