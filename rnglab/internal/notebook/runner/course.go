package runner

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"simlab/rnglab/internal/base/atomicfile"
)

// RunCourse runs the notebooks at the top of files, several at a time, in a
// temporary copy. The other files are their data, which also go to b.Out, so
// that the executed notebooks can be run again there.
func (b *Batch) RunCourse(ctx context.Context, files fs.FS) error {
	dir, err := os.MkdirTemp("", "rnglab-course-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a temporary folder that stays behind does not undo the run
	if err := os.CopyFS(dir, files); err != nil {
		return err
	}
	paths, err := Find([]string{dir})
	if err != nil {
		return err
	}
	if b.Out != "" && !b.Check {
		_, kept, err := CopyNew(b.Out, files, func(name string) bool { return filepath.Ext(name) != Extension })
		if err != nil {
			return err
		}
		for _, path := range kept {
			b.Progress.Errorf("warning: %s differs from the course's file, and is left as it is", path)
		}
	}
	b.course = true
	return b.Run(ctx, paths)
}

// CopyNew copies the wanted files into dir, and overwrites none. It returns the
// paths that it wrote, and those that were there with another content.
func CopyNew(dir string, files fs.FS, wanted func(name string) bool) (written, kept []string, err error) {
	err = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !wanted(name) {
			return err
		}
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return err
		}
		path := filepath.Join(dir, filepath.FromSlash(name))
		switch err := atomicfile.Create(path, data); {
		case err == nil:
			written = append(written, path)
		case !errors.Is(err, fs.ErrExist):
			return err
		case !atomicfile.Holds(path, data):
			kept = append(kept, path)
		}
		return nil
	})
	return written, kept, err
}
