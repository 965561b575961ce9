package coursework

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/notebook/inbox"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

// gatherData copies what the master at file may read into dir, but none of the
// private files and folders. A student's folder has nothing above it, so a file
// such as ../data/x.csv becomes data/x.csv, in the master's cells too.
func (m *master) gatherData(file, dir string, private ...string) error {
	home := filepath.Dir(file)
	isPrivate := func(name string) bool {
		return slices.ContainsFunc(private, func(p string) bool { return runner.SameFile(p, filepath.Join(home, filepath.FromSlash(name))) })
	}
	folder := inbox.Folder{FS: os.DirFS(home), Notebook: filepath.Base(file), Skip: func(name string, _ fs.DirEntry) bool { return name != "." && isPrivate(name) }}
	copied, err := folder.CopyData(dir, m.Notebook)
	if err != nil {
		return err
	}
	for _, name := range copied {
		if isPrivate(name) { // the master names it
			if err := os.Remove(filepath.Join(dir, filepath.FromSlash(name))); err != nil {
				return err
			}
		}
	}
	for i := range m.Cells {
		words := inbox.Words(m.Cells[i].Source)
		slices.SortFunc(words, func(a, b string) int { return len(b) - len(a) }) // ../../x ends with ../x
		for _, word := range words {
			source := filepath.Join(home, filepath.FromSlash(word))
			if info, err := os.Stat(source); !strings.HasPrefix(word, "../") || err != nil || !info.Mode().IsRegular() || isPrivate(word) {
				continue
			}
			below := path.Clean("/" + word)[1:]
			if err := copyNew(filepath.Join(dir, filepath.FromSlash(below)), source); err != nil {
				return fmt.Errorf("a student gets %s as %s: %w", word, below, err)
			}
			m.Cells[i].Source = strings.ReplaceAll(m.Cells[i].Source, word, below)
		}
	}
	return nil
}

// copyNew copies a file, and overwrites no other.
func copyNew(target, source string) error {
	if info, err := os.Stat(source); err == nil && info.Size() > maxBundle {
		return fmt.Errorf("it has more than %d MB, the limit for data", maxBundle>>20)
	}
	data, err := os.ReadFile(source)
	if err != nil || atomicfile.Holds(target, data) {
		return err
	}
	return atomicfile.Create(target, data)
}

// longAgo is the time of a workbench's files until a cell writes them.
var longAgo = time.Date(2001, 1, 1, 0, 0, 0, 0, time.UTC)

// A workbench is a folder in which one key runs, with its own copy of the data.
type workbench string

func newWorkbench(dir, data string) (workbench, error) {
	if err := os.CopyFS(dir, os.DirFS(data)); err != nil {
		return "", err
	}
	return workbench(dir), filepath.WalkDir(dir, func(file string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		return os.Chtimes(file, longAgo, longAgo)
	})
}

// needed lists the data that go with a student's sheet: the files that the key
// read, and those that its code or the sheet's text names. A file that the key
// wrote is a part of the solution, and another notebook may be a master. Those
// read by a full path cannot go along.
func (w workbench) needed(key *runner.Result) (names, outside []string) {
	home, _ := filepath.EvalSymlinks(string(w))
	for _, file := range key.FilesRead {
		if name := cmp.Or(below(string(w), file.Path), below(home, file.Path)); name != "" {
			names = append(names, name)
		} else {
			outside = append(outside, file.Path)
		}
	}
	for _, c := range key.Notebook.Cells {
		if !tagged(&c, tagSolution) {
			names = append(names, inbox.Words(c.Source)...)
		} else if c.Type == ipynb.Code {
			names = append(names, inbox.Words(lineComment.ReplaceAllString(c.Source, ""))...)
		}
	}
	for i := range names {
		names[i] = path.Clean(names[i])
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool {
		info, err := fs.Stat(os.DirFS(string(w)), name)
		return err != nil || !info.Mode().IsRegular() || !info.ModTime().Equal(longAgo) || strings.EqualFold(path.Ext(name), runner.Extension)
	}), outside
}

var lineComment = regexp.MustCompile(`(?m)(^|\s)//.*`)
