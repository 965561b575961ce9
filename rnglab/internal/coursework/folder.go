package coursework

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/runner"
)

// extensions lists the files of a hand-in, in the order in which they are written.
var extensions = []string{runner.Extension, ".html", ".pdf", ".zip"}

// A folder is where the files of one hand-in go.
type folder struct {
	dir, name string
	progress  *runner.Progress
}

func (f folder) path(extension string) string { return filepath.Join(f.dir, f.name+extension) }

func (f folder) make() error { return os.MkdirAll(f.dir, 0o777) }

// write replaces an earlier hand-in. Files of the same names that belong to no
// hand-in, or that this one lacks, are set aside.
func (f folder) write(files map[string][]byte) error {
	page, _ := os.ReadFile(f.path(".html"))
	earlier := export.IsOurs(page)
	for _, extension := range extensions {
		data := files[extension]
		if data == nil || !earlier {
			if err := f.setAside(extension); err != nil {
				return err
			}
		}
		if data != nil {
			if err := atomicfile.Write(f.path(extension), data); err != nil {
				return err
			}
		}
	}
	return nil
}

// setAside renames files to end in ".old", which no program takes for a
// hand-in. It overwrites nothing.
func (f folder) setAside(extensions ...string) error {
	var failures error
	for _, extension := range extensions {
		path := f.path(extension)
		if !exists(path) {
			continue
		}
		aside := path + ".old"
		for n := 2; exists(aside); n++ {
			aside = fmt.Sprintf("%s.%d.old", path, n)
		}
		if err := os.Rename(path, aside); err != nil {
			failures = errors.Join(failures, fmt.Errorf("%s is not from this run, and could not be set aside: %w", path, err))
		} else {
			f.progress.Errorf("note: the earlier %s is now %s", path, filepath.Base(aside))
		}
	}
	return failures
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
