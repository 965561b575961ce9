package coursework

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

// The folders that assign writes.
const (
	studentsFolder = "students"
	keysFolder     = "keys"
)

// An Assignment says how to give each student a sheet of their own.
type Assignment struct {
	Roster   Roster
	Out      string        // the folder to write into
	Timeout  time.Duration // for each cell; 0 is none
	Progress *runner.Progress

	master  *master
	scratch string // holds data/, a workbench for each key that is running, and out/
	footer  string
}

// An assigned is what is kept of one student's key.
type assigned struct {
	student
	answers  answers
	data     []string
	warnings []string
}

// Assign writes a sheet and a key for each student from the master at path.
// It writes nothing unless every key can be made.
func (a *Assignment) Assign(ctx context.Context, path string) error {
	students, err := a.Roster.read(a.Progress)
	if err != nil {
		return err
	}
	if a.master, err = loadMaster(path); err != nil {
		return err
	}
	if err := a.guard(students); err != nil {
		return err
	}
	if a.scratch, err = os.MkdirTemp("", "rnglab-assign-"); err != nil {
		return err
	}
	defer os.RemoveAll(a.scratch) //nolint:errcheck // a temporary folder that stays behind does not undo the work
	private := []string{path, a.Roster.Path, a.Out, filepath.Join(a.Out, studentsFolder), filepath.Join(a.Out, keysFolder)}
	if err := a.master.gatherData(path, filepath.Join(a.scratch, "data"), private...); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	a.Progress.Printf("Running %s for each student", path)
	a.footer = versions(ctx)
	keys, count := make([]assigned, len(students)), counter{total: len(students), progress: a.Progress}
	err = each(ctx, len(students), func(ctx context.Context, i int) error {
		keys[i].student = students[i]
		if err := a.prepare(ctx, &keys[i]); err != nil {
			return fmt.Errorf("%s, run for the student %s with the seed %d: %w\nnothing was written", path, students[i].id, seedOf(a.master.name, students[i].id), err)
		}
		count.tick(students[i].id + " " + students[i].name)
		return nil
	})
	if err != nil {
		return err
	}
	return a.publish(keys)
}

// guard refuses to mix two assignments, whose keys have the same names, or to
// replace a sheet in which somebody has worked.
func (a *Assignment) guard(students []student) error {
	sheets, _ := fs.Glob(os.DirFS(a.Out), studentsFolder+"/*/*"+runner.Extension) // the pattern is well formed
	for _, name := range sheets {
		file := filepath.Join(a.Out, filepath.FromSlash(name))
		replaced := runner.Name(file) == a.master.name && slices.ContainsFunc(students, func(s student) bool { return strings.EqualFold(s.id, filepath.Base(filepath.Dir(file))) })
		nb, err := ipynb.Read(file)
		switch {
		case replaced && (err != nil || nb.Stamp().Sum != sumOf(nb)):
			return fmt.Errorf("%s has been changed since it was assigned, and would be lost; move it away, or give another folder with --out", file)
		case err == nil && nb.Stamp().Sheet != "" && nb.Stamp().Sheet != a.master.name:
			return fmt.Errorf("%s holds the sheets and keys of %s; give another folder with --out", a.Out, nb.Stamp().Sheet)
		}
	}
	return nil
}

// prepare runs one key, and writes that student's files below the scratch folder.
func (a *Assignment) prepare(ctx context.Context, k *assigned) error {
	bench, err := newWorkbench(filepath.Join(a.scratch, "bench", k.id, "sheet"), filepath.Join(a.scratch, "data"))
	if err != nil {
		return err
	}
	defer os.RemoveAll(string(bench)) //nolint:errcheck // it goes with the scratch folder otherwise
	result, err := runner.Execute(ctx, a.master.key(k.student), string(bench), runner.Options{Timeout: a.Timeout}, nil)
	if err != nil {
		return err
	}
	if result.Failures != nil {
		return result.Err()
	}
	var doubts, outside []string
	if k.answers, doubts = answersOf(result.Notebook.Cells); doubts != nil {
		return errors.New(doubts[0] + "; each answer needs a label of its own")
	}
	k.data, outside = bench.needed(result)
	k.warnings = slices.Concat(a.master.doubts(result.Notebook), notices(result.Notebook))
	for _, file := range outside {
		k.warnings = append(k.warnings, file+" is read from outside the master's folder, and the students do not get it; keep it beside the master and read it by its name")
	}
	folder := filepath.Join(a.scratch, "out", studentsFolder, k.id)
	for _, name := range k.data {
		if err := copyNew(filepath.Join(folder, filepath.FromSlash(name)), filepath.Join(string(bench), filepath.FromSlash(name))); err != nil {
			return err
		}
	}
	if err := a.master.sheet(k.student, result.Notebook).Write(filepath.Join(folder, a.master.name+runner.Extension)); err != nil {
		return err
	}
	author := export.Sign(result.Notebook, export.Author{Name: k.name, ID: k.id})
	page, err := export.HTML(result.Notebook, export.Options{
		Name: a.master.name, Dir: string(bench), Footer: a.footer, Cover: &export.Cover{Author: author},
		Alert: "This is the marker's key, with the solutions. It is not for the student.",
	})
	if err != nil {
		return err
	}
	k.warnings = append(k.warnings, page.Warnings...)
	return atomicfile.Write(filepath.Join(a.scratch, "out", keysFolder, k.id+".html"), page.HTML)
}

// publish moves the finished files to a.Out, and says what they are.
func (a *Assignment) publish(keys []assigned) error {
	if err := writeKeys(filepath.Join(a.Out, keysFolder), keys, a.Progress); err != nil {
		return err
	}
	finished := os.DirFS(filepath.Join(a.scratch, "out"))
	err := fs.WalkDir(finished, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(finished, name)
		if err != nil {
			return err
		}
		return atomicfile.Write(filepath.Join(a.Out, filepath.FromSlash(name)), data)
	})
	if err != nil {
		return err
	}
	var data, warnings []string
	for _, k := range keys {
		data, warnings = append(data, k.data...), append(warnings, k.warnings...)
	}
	for _, warning := range distinct(append(warnings, a.leftOver(keys)...)) {
		a.Progress.Errorf("warning: %s", warning)
	}
	a.Progress.Printf("Give each student their own folder from %s.", filepath.Join(a.Out, studentsFolder))
	if data != nil {
		a.Progress.Printf("These files go with the sheets: %s.", strings.Join(distinct(data), ", "))
	}
	a.Progress.Printf("Keep %s to yourself: it has a key for each student, and %s.", filepath.Join(a.Out, keysFolder), answersFile)
	return nil
}

// leftOver finds the files in the students' folders that this run did not write,
// such as one that an earlier master handed out by mistake.
func (a *Assignment) leftOver(keys []assigned) []string {
	var warnings []string
	for _, k := range keys {
		_ = fs.WalkDir(os.DirFS(filepath.Join(a.Out, studentsFolder, k.id)), ".", func(name string, entry fs.DirEntry, err error) error { // which returns no error
			if err == nil && !entry.IsDir() && name != a.master.name+runner.Extension && !slices.Contains(k.data, name) {
				warnings = append(warnings, name+" lies in a student's folder, and is not from this run; remove it before you hand the folders out")
			}
			return nil
		})
	}
	return warnings
}

// distinct drops the texts that came earlier in the list.
func distinct(texts []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(texts, func(text string) bool {
		defer func() { seen[text] = true }()
		return seen[text]
	})
}
