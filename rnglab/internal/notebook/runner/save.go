package runner

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/ipynb"
)

func (b *Batch) outPath(j *job, extension string) string {
	return filepath.Join(b.Out, j.name+extension)
}

// saveInPlace replaces a notebook, unless an editor has saved it meanwhile.
func saveInPlace(j *job, executed *ipynb.Notebook) error {
	current, err := ipynb.Read(j.path)
	if err != nil {
		return err
	}
	before, errBefore := j.saved.Marshal()
	now, errNow := current.Marshal()
	if errBefore != nil || errNow != nil || !bytes.Equal(before, now) {
		return errors.New("the file was changed while it ran, and is left as it is; run it again")
	}
	if stamp := executed.Stamp(); stamp.Library != "" {
		executed.SetStamp(Stamped(stamp))
	}
	return executed.Write(j.path)
}

// writeOut writes the executed copy and its page, of a failed notebook too.
func (b *Batch) writeOut(j *job, result *Result) error {
	options := export.Options{
		Name: j.name,
		Dir:  filepath.Dir(j.path),
		Nav:  b.nav(j),
		Link: func(path string) string { return b.link(j, path) },
	}
	if result.Failures != nil {
		options.Alert = fmt.Sprintf("Cell %d failed, and the cells after it were not run.", result.Failures[0].Number)
	}
	page, err := export.HTML(result.Notebook, options)
	if err != nil {
		return err
	}
	for _, warning := range page.Warnings {
		b.Progress.Errorf("warning: %s: %s", j.label, warning)
	}
	if copyPath := b.outPath(j, Extension); !SameFile(copyPath, j.path) {
		if err := result.Notebook.Write(copyPath); err != nil {
			return err
		}
	}
	if err := atomicfile.Write(b.outPath(j, ".html"), page.HTML); err != nil {
		return err
	}
	j.entry = export.Describe(j.saved, j.name)
	j.entry.Failed = result.Failures != nil
	return nil
}

// readable lists the jobs that get a page.
func (b *Batch) readable() []*job {
	return slices.DeleteFunc(slices.Clone(b.jobs), func(j *job) bool { return j.saved == nil })
}

func (b *Batch) nav(j *job) *export.Nav {
	if len(b.jobs) == 1 {
		return nil
	}
	jobs := b.readable()
	entry := func(i int) *export.Entry {
		if i < 0 || i >= len(jobs) {
			return nil
		}
		return new(export.Describe(jobs[i].saved, jobs[i].name))
	}
	i := slices.Index(jobs, j)
	return &export.Nav{Previous: entry(i - 1), Next: entry(i + 1)}
}

// link leads to the page of another notebook of the batch, or else to the file
// itself, if there is one.
func (b *Batch) link(from *job, path string) string {
	target := filepath.Join(filepath.Dir(from.path), filepath.FromSlash(path))
	for _, j := range b.readable() {
		if SameFile(j.path, target) {
			return j.name + ".html"
		}
	}
	if b.course {
		target = filepath.Join(b.Out, filepath.FromSlash(path))
	}
	if _, err := os.Stat(target); err != nil {
		return ""
	}
	out, errOut := filepath.Abs(b.Out)
	target, errTarget := filepath.Abs(target)
	relative, err := filepath.Rel(out, target)
	if errors.Join(errOut, errTarget, err) != nil {
		return ""
	}
	return filepath.ToSlash(relative)
}

// writeIndex writes an index if there are several notebooks, and returns the
// page to open first, or "" if there is none.
func (b *Batch) writeIndex() (string, error) {
	var entries []export.Entry
	for _, j := range b.jobs {
		if j.entry.File != "" {
			entries = append(entries, j.entry)
		}
	}
	if entries == nil {
		return "", nil
	}
	if len(b.jobs) == 1 {
		return filepath.Join(b.Out, entries[0].File), nil
	}
	title := "Notebooks"
	if b.course {
		title = "A laboratory for pseudo-random numbers"
	}
	page, err := export.Index(title, entries)
	if err != nil {
		return "", err
	}
	path := filepath.Join(b.Out, "index.html")
	return path, atomicfile.Write(path, page)
}
