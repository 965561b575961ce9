package inbox

import (
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"

	"simlab/rnglab/internal/notebook/ipynb"
)

// maxNotebook limits a notebook that is handed in, in bytes.
const maxNotebook = 64 << 20

// A Folder is a notebook among the files that belong to it.
type Folder struct {
	fs.FS
	Notebook string // its path in FS

	// Skip, if it is not nil, tells files and folders that do not belong to the notebook.
	Skip func(name string, entry fs.DirEntry) bool

	whole  bool // it is a zip, with nothing but this notebook's files
	closer io.Closer
}

// Open opens the largest folder around the notebook that holds no other item,
// or else its own. No link leads out of it. Close it when done.
func (it *Item) Open() (*Folder, error) {
	if it.Err != nil {
		return nil, it.Err
	}
	t := it.tree
	root, notebook := path.Dir(it.notebook), path.Base(it.notebook)
	for root != "." && t.holding[path.Dir(root)] == 1 {
		root, notebook = path.Dir(root), path.Join(path.Base(root), notebook)
	}
	f := &Folder{Notebook: notebook, whole: t.zipped && t.holding[root] == 1}
	f.Skip = func(name string, entry fs.DirEntry) bool {
		return entry.IsDir() && t.holding[root] > 1 && t.holding[path.Join(root, name)] > 0 && name != "."
	}
	if t.zipped {
		z, err := openZip(t.disk)
		if err != nil {
			return nil, err
		}
		f.FS, f.closer = z, z
	} else {
		dir, err := os.OpenRoot(t.disk)
		if err != nil {
			return nil, withoutPath(err)
		}
		f.FS, f.closer = dir.FS(), dir
	}
	f.FS, _ = fs.Sub(f.FS, root) // the path came from that file system
	return f, nil
}

// Close closes a folder that [Item.Open] opened.
func (f *Folder) Close() error { return f.closer.Close() }

// Read reads the notebook.
func (f *Folder) Read() (*ipynb.Notebook, error) {
	data, err := readLimited(f, f.Notebook)
	if err != nil {
		return nil, err
	}
	return ipynb.Parse(data)
}

// Page returns the web page that lies beside the notebook, or nil.
func (f *Folder) Page() []byte {
	page, _ := readLimited(f, stem(f.Notebook)+".html")
	return page
}

func readLimited(files fs.FS, name string) ([]byte, error) {
	info, err := fs.Stat(files, name)
	if err != nil {
		return nil, withoutPath(err)
	}
	if !info.Mode().IsRegular() || info.Size() > maxNotebook || info.Size() < 0 {
		return nil, fmt.Errorf("the notebook must be a file of at most %d MB", maxNotebook>>20)
	}
	data, err := fs.ReadFile(files, name)
	if err != nil {
		return nil, fmt.Errorf("the notebook cannot be read: %w", withoutPath(err))
	}
	return data, nil
}

// holds reports whether the item, which may be nil, is a copy of the given notebook.
func (it *Item) holds(files fs.FS, notebook string) bool {
	if it == nil {
		return false
	}
	f, err := it.Open()
	if err != nil {
		return false
	}
	defer f.Close() //nolint:errcheck // only read
	inside, errInside := readLimited(f, f.Notebook)
	beside, errBeside := readLimited(files, notebook)
	return errInside == nil && errBeside == nil && bytes.Equal(inside, beside)
}
