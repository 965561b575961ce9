package inbox

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"simlab/rnglab/internal/notebook/ipynb"
)

// Limits on the data of one notebook. A folder may be somebody's whole home, so
// it is copied entirely only if it is small.
const (
	maxData, maxFiles       = 600 << 20, 10_000
	smallFolder, smallFiles = 64 << 20, 2000
)

// CopyData copies the notebook's data into dir, and returns the paths of the
// files. From a large folder it takes only the files that the notebook names.
func (f *Folder) CopyData(dir string, nb *ipynb.Notebook) ([]string, error) {
	sizes, err := f.data()
	if err != nil {
		return nil, err
	}
	for _, c := range nb.Cells {
		for _, word := range Words(c.Source) {
			name := path.Join(path.Dir(f.Notebook), word)
			if info, err := fs.Stat(f, name); err == nil && info.Mode().IsRegular() && !path.IsAbs(word) {
				sizes[name] = info.Size()
			}
		}
	}
	left := int64(maxData)
	for _, size := range sizes {
		if left -= size; left < 0 || size < 0 {
			return nil, errTooMuchData
		}
	}
	if _, err := filepath.Localize(f.Notebook); err != nil {
		return nil, fmt.Errorf("this system cannot give a file the name %q", f.Notebook)
	}
	names := slices.Sorted(maps.Keys(sizes))
	for _, name := range names {
		if err := f.copy(dir, name); err != nil {
			return nil, fmt.Errorf("copying %s: %w", name, err)
		}
	}
	return names, os.MkdirAll(filepath.Join(dir, filepath.FromSlash(path.Dir(f.Notebook))), 0o777)
}

var errTooMuchData = fmt.Errorf("a notebook's data may be at most %d files of %d MB in all", maxFiles, maxData>>20)

// data returns the sizes of the files that may be data, or of none in a large folder.
func (f *Folder) data() (map[string]int64, error) {
	sizes := map[string]int64{}
	bytes, files := int64(smallFolder), smallFiles
	if f.whole {
		bytes, files = maxData, maxFiles
	}
	err := fs.WalkDir(f, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return nil // a notebook that needs what cannot be read will say so
		}
		if isLitter(path.Base(name)) || f.Skip != nil && f.Skip(name, entry) {
			if entry.IsDir() {
				return fs.SkipDir
			}
			return nil
		}
		if info, err := fs.Stat(f, name); err == nil && info.Mode().IsRegular() && kindOf(name) == otherFile {
			sizes[name], bytes = info.Size(), bytes-info.Size()
		}
		if files--; files < 0 || bytes < 0 {
			return errTooMuchData
		}
		return nil
	})
	if err != nil && !f.whole {
		return map[string]int64{}, nil
	}
	return sizes, err
}

func (f *Folder) copy(dir, name string) error {
	local, err := filepath.Localize(name)
	if err != nil {
		return errors.New("this system cannot give a file that name")
	}
	target := filepath.Join(dir, local)
	if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
		return withoutPath(err)
	}
	w, err := os.Create(target)
	if err != nil {
		return withoutPath(err)
	}
	return errors.Join(copyFrom(w, f, name), w.Close())
}

// enclosed matches a string in code, and the target of a link in Markdown.
var enclosed = regexp.MustCompile("\"([^\"\n]+)\"|`([^`\n]+)`|'([^'\n]+)'|\\]\\(<?([^)>\n]+)")

// Words returns whatever in a cell could be the path of a file.
func Words(source string) []string {
	words := strings.FieldsFunc(source, func(r rune) bool { return strings.ContainsRune(" \t\r\n\"'`()<>,;=*", r) })
	for _, groups := range enclosed.FindAllStringSubmatch(source, -1) {
		word := strings.Join(groups[1:], "")
		plain, _ := url.PathUnescape(word) // or "", which names no file
		words = append(words, word, plain)
	}
	for i, word := range words {
		words[i] = strings.TrimRight(word, ".:")
	}
	slices.Sort(words)
	return slices.DeleteFunc(slices.Compact(words), func(word string) bool { return !strings.ContainsAny(word, "./") })
}
