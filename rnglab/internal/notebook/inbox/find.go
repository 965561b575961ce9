// Package inbox finds the notebooks among folders and zips, nested as a course
// platform's download has them, and copies one with its data to where it can
// run. It changes nothing that it reads, and reads nothing outside it.
package inbox

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// An Inbox lists what was handed in. Close it when done.
type Inbox struct {
	Items      []*Item
	PassedOver []string // documents, such as a PDF, that came with no notebook

	scratch string      // holds the zips that were inside zips
	skip    fs.FileInfo // a folder to leave out, or nil
}

// An Item is one notebook, or a file that should have held one.
type Item struct {
	Name string // its path, which may lead through zips; it ends with a zip that holds no other notebook
	Err  error  // why there is no notebook

	tree     *tree
	notebook string // in the tree
}

// A tree is a folder or a zip on disk.
type tree struct {
	disk    string
	zipped  bool
	holding map[string]int // for each folder in it, the number of items below
}

// Find lists the notebooks in files and folders, leaving out the folder skip.
// A file that cannot be read is an item with an error.
func Find(ctx context.Context, paths []string, skip string) (*Inbox, error) {
	scratch, err := os.MkdirTemp("", "rnglab-inbox-")
	if err != nil {
		return nil, err
	}
	in := &Inbox{scratch: scratch}
	in.skip, _ = os.Stat(skip)
	for _, p := range paths {
		if err := cmp.Or(in.add(ctx, p), ctx.Err()); err != nil {
			return nil, errors.Join(err, in.Close())
		}
	}
	seen := map[string]bool{}
	in.Items = slices.DeleteFunc(in.Items, func(it *Item) bool {
		name, _ := filepath.Abs(it.Name) // with no working folder, nothing was found
		defer func() { seen[name] = true }()
		return seen[name]
	})
	slices.Sort(in.PassedOver)
	in.PassedOver = slices.Compact(in.PassedOver)
	return in, nil
}

// Close removes the temporary files.
func (in *Inbox) Close() error { return os.RemoveAll(in.scratch) }

func (in *Inbox) add(ctx context.Context, file string) error {
	info, err := os.Stat(file)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s: there is no such file or folder", file)
	} else if err != nil {
		return err
	}
	name := filepath.ToSlash(filepath.Clean(file))
	if file, err = filepath.EvalSymlinks(file); err != nil {
		return err
	}
	switch {
	case info.IsDir():
		in.Items = append(in.Items, in.scan(ctx, os.DirFS(file), &tree{disk: file}, name, nil)...)
	case kindOf(name) == zipFile:
		in.Items = append(in.Items, in.scanZip(ctx, file, name, nil)...)
	case kindOf(name) == otherArchive:
		in.Items = append(in.Items, &Item{Name: name, Err: errOtherArchive})
	default:
		in.Items = append(in.Items, &Item{Name: name, tree: &tree{disk: filepath.Dir(file)}, notebook: filepath.Base(file)})
	}
	return nil
}

// A kind is what a file's name says that it is.
type kind int

const (
	otherFile kind = iota
	notebookFile
	zipFile
	otherArchive
	document
)

var errOtherArchive = errors.New("only zip archives are read; unpack this one, and collect again")

func kindOf(name string) kind {
	name = strings.ToLower(name)
	switch ext := path.Ext(name); ext {
	case ".ipynb":
		return notebookFile
	case ".txt", ".json": // a browser adds these to a download
		if strings.HasSuffix(name, ".ipynb"+ext) {
			return notebookFile
		}
	case ".zip":
		return zipFile
	case ".rar", ".7z", ".tar", ".tgz":
		return otherArchive
	case ".gz", ".xz", ".bz2":
		if strings.HasSuffix(name, ".tar"+ext) {
			return otherArchive
		}
	case ".pdf", ".html", ".htm", ".doc", ".docx", ".odt":
		return document
	}
	return otherFile
}

// isLitter tells what systems and editors leave beside a person's files, such as .ipynb_checkpoints.
func isLitter(name string) bool {
	return name != "." && strings.HasPrefix(name, ".") || name == "__MACOSX"
}

func stem(file string) string { return strings.TrimSuffix(file, path.Ext(file)) }

// scan lists the items of a tree, whose own name is prefix. A folder has no budget.
func (in *Inbox) scan(ctx context.Context, files fs.FS, t *tree, prefix string, b *budget) []*Item {
	found, items := in.list(files, prefix)
	t.holding = map[string]int{}
	stems := map[string]bool{}
	note := func(file string, more ...*Item) {
		items, stems[stem(file)] = append(items, more...), true
		for dir := file; dir != "."; {
			dir = path.Dir(dir)
			t.holding[dir] += len(more)
		}
	}
	zipped := map[string]*Item{}
	for _, file := range found[zipFile] {
		name := path.Join(prefix, file)
		inner := in.scanInner(ctx, files, t, file, name, b)
		if len(inner) == 1 && errors.Is(inner[0].Err, errNoNotebook) && t.zipped && len(found[notebookFile]) == 1 {
			in.PassedOver = append(in.PassedOver, name) // most likely that notebook's data
			continue
		}
		if note(file, inner...); len(inner) == 1 {
			zipped[stem(file)] = inner[0]
		}
	}
	for _, file := range found[notebookFile] {
		if !zipped[stem(file)].holds(files, file) { // submit writes the notebook beside its zip too
			note(file, &Item{Name: path.Join(prefix, file), tree: t, notebook: file})
		}
	}
	for _, file := range found[otherArchive] {
		note(file, &Item{Name: path.Join(prefix, file), Err: errOtherArchive})
	}
	for _, file := range found[document] {
		if !stems[stem(file)] && t.holding[path.Dir(file)] != 1 && t.holding["."] != 1 {
			in.PassedOver = append(in.PassedOver, path.Join(prefix, file))
		}
	}
	return items
}

// list sorts a tree's files by their kinds. What cannot be entered becomes an item.
func (in *Inbox) list(files fs.FS, prefix string) (found map[kind][]string, failed []*Item) {
	found = map[kind][]string{}
	_ = fs.WalkDir(files, ".", func(file string, entry fs.DirEntry, err error) error { // which returns no other error
		switch {
		case err != nil:
			failed = append(failed, &Item{Name: path.Join(prefix, file), Err: withoutPath(err)})
		case entry.IsDir() && (isLitter(path.Base(file)) || isFolder(entry, in.skip)):
			return fs.SkipDir
		case entry.IsDir() || isLitter(entry.Name()):
		case entry.Type().IsRegular():
			found[kindOf(file)] = append(found[kindOf(file)], file)
		case kindOf(file) == notebookFile || kindOf(file) == zipFile:
			failed = append(failed, &Item{Name: path.Join(prefix, file), Err: errors.New("it is a link or a device, and only files are read")})
		}
		return nil
	})
	return found, failed
}

func isFolder(entry fs.DirEntry, folder fs.FileInfo) bool {
	info, err := entry.Info()
	return err == nil && folder != nil && os.SameFile(info, folder)
}

// withoutPath drops a path that means nothing to the user.
func withoutPath(err error) error {
	if errors.Is(err, fs.ErrInvalid) {
		return errors.New("its name is not in UTF-8; rename it, or collect the zip that it came in")
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
