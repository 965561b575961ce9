package coursework

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/notebook/runner"
)

// maxBundle limits the data files and pictures of one hand-in, in bytes.
const maxBundle = 500 << 20

// elsewhere is the folder in a zip for files that have no place beside the notebook.
const elsewhere = "elsewhere"

// A bundle is the content of a hand-in's zip. Files keep their places relative
// to the notebook, so a notebook that reads ../data/x.csv sits one folder down.
type bundle struct {
	files    map[string][]byte // by slash-separated path
	home     string            // the notebook's folder among them
	size     int64
	warnings []string
}

// newBundle gathers the files that the notebook in dir read, and its pictures.
func newBundle(dir string, read []display.File, pictures []string) (*bundle, error) {
	files := slices.Clone(read)
	for _, picture := range pictures {
		files = append(files, display.File{Path: filepath.Join(dir, filepath.FromSlash(picture)), Relative: true})
	}
	root := dir
	for _, file := range files {
		for file.Relative && below(root, file.Path) == "" && root != filepath.Dir(root) {
			root = filepath.Dir(root)
		}
	}
	b := &bundle{files: map[string][]byte{}, home: below(root, dir)}
	for _, file := range files {
		name := below(root, file.Path)
		if name == "" {
			name = b.freeName(filepath.Base(file.Path))
		}
		if added, err := b.add(name, file.Path); err != nil {
			return nil, err
		} else if added && !file.Relative {
			b.warnings = append(b.warnings, fmt.Sprintf("%s is read by its full path, which a marker's machine does not have. "+
				"The zip holds it as %s; better, keep it beside the notebook and read it by its name", file.Path, name))
		}
	}
	return b, nil
}

// below returns the way from root down to file, with slashes, or "" if there is none.
func below(root, file string) string {
	if way, err := filepath.Rel(root, file); err == nil && filepath.IsLocal(way) {
		return filepath.ToSlash(way)
	}
	return ""
}

func (b *bundle) freeName(base string) string {
	name := path.Join(elsewhere, base)
	for n := 2; b.files[name] != nil; n++ {
		name = path.Join(elsewhere, fmt.Sprint(n, "-", base))
	}
	return name
}

// beside returns the path in the bundle of a file in the notebook's folder.
func (b *bundle) beside(name string) string { return path.Join(b.home, name) }

// add passes over a file that the notebook has since removed, and over a device.
func (b *bundle) add(name, file string) (bool, error) {
	info, err := os.Stat(file)
	if errors.Is(err, fs.ErrNotExist) || err == nil && !info.Mode().IsRegular() {
		return false, nil
	} else if err != nil {
		return false, err
	}
	if b.size += info.Size(); b.size > maxBundle {
		return false, fmt.Errorf("with %s the data files pass %d MB, the limit for a hand-in", file, maxBundle>>20)
	}
	b.files[name], err = os.ReadFile(file)
	return err == nil, err
}

// check unpacks the bundle into a temporary folder, runs its notebook there,
// and returns an error unless the outputs are the saved ones.
func (b *bundle) check(ctx context.Context, notebook string, options runner.Options, p *runner.Progress) error {
	dir, err := os.MkdirTemp("", "rnglab-marker-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a temporary folder that stays behind does not undo the check
	for name, data := range b.files {
		if err := atomicfile.Create(filepath.Join(dir, filepath.FromSlash(name)), data); err != nil {
			return err
		}
	}
	notebook = filepath.Join(dir, filepath.FromSlash(notebook))
	saved, err := runner.Load(notebook)
	if err != nil {
		return err
	}
	result, err := runner.Execute(ctx, saved, filepath.Dir(notebook), options, p)
	if err != nil {
		return err
	}
	if !options.KeepGoing && result.Failures != nil {
		return result.Err()
	}
	if differences := runner.Compare(saved, result.Notebook); differences != nil {
		return differences
	}
	return nil
}
