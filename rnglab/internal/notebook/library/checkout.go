package library

import (
	"bytes"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"

	"simlab/rnglab/internal/notebook/library/carried"
)

// Checkout returns the folder in which the running command was built, if that
// still holds the very source that the command carries, and otherwise "".
//
// Go's build cache knows a package by its folder as well as by its content. So
// the library is already compiled there, and not yet at [Library.Dir].
func (l *Library) Checkout() string {
	_, file, _, _ := runtime.Caller(0)
	root := filepath.Join(filepath.FromSlash(file), "..", "..", "..", "..", "..")
	if l.Installed || !filepath.IsAbs(root) || !holdsCarriedSource(root) { // -trimpath leaves a relative path
		return ""
	}
	return root
}

func holdsCarriedSource(root string) bool {
	if !(tree{"go.mod": goMod, "go.sum": goSum}).isIn(root) {
		return false
	}
	files, checkout := carried.Source.LibraryFiles(), os.DirFS(filepath.Join(root, "rnglab"))
	carriedIn := map[string]int{} // how many files, by folder
	err := fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !isSource(name) {
			return err
		}
		carriedIn[path.Dir(name)]++
		want, _ := fs.ReadFile(files, name) // an embedded file can always be read
		if got, err := fs.ReadFile(checkout, name); err != nil || !bytes.Equal(got, want) {
			return fs.ErrInvalid
		}
		return nil
	})
	for dir, count := range carriedIn {
		entries, _ := fs.ReadDir(checkout, dir) // with none, the count is wrong
		for _, entry := range entries {
			if !entry.IsDir() && isSource(entry.Name()) {
				count--
			}
		}
		if count != 0 {
			return false
		}
	}
	return err == nil
}
