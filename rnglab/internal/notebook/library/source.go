package library

import (
	"bytes"
	"crypto/sha256"
	_ "embed" // for go.mod and go.sum
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	_ "simlab/rnglab" // sets carried.Source
	"simlab/rnglab/internal/notebook/library/carried"
)

// No package sits beside the real go.mod and go.sum to embed them, so these
// are copies. A test fails when they are stale.
//
//go:generate go test -run TestModuleFilesAreCurrent -update
var (
	//go:embed module/go.mod.txt
	goMod []byte
	//go:embed module/go.sum.txt
	goSum []byte
)

// commandOnly lists what is embedded but of no use to a cell.
var commandOnly = []string{"source.go", "internal/base/bar", "internal/base/testenv", "internal/notebook"}

// keepUnused is how long another version's unpacked source stays in the cache.
const keepUnused = 30 * 24 * time.Hour

// A tree holds files by their slash-separated paths.
type tree map[string][]byte

// carriedSource returns module simlab, as far as cells can import it.
func carriedSource() (tree, error) {
	mod, err := withoutTools(goMod)
	if err != nil {
		return nil, err
	}
	src := tree{"go.mod": mod, "go.sum": goSum}
	files := carried.Source.LibraryFiles()
	err = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !forCells(name) {
			return err
		}
		src[path.Join("rnglab", name)], err = fs.ReadFile(files, name)
		return err
	})
	return src, err
}

// isSource reports whether a file can be part of a package as it is imported.
func isSource(name string) bool {
	return !strings.HasSuffix(name, "_test.go") && !strings.Contains("/"+name, "/testdata/") && !strings.HasPrefix(path.Base(name), ".")
}

func forCells(name string) bool {
	return isSource(name) && !slices.ContainsFunc(commandOnly, func(skip string) bool { return strings.HasPrefix(name+"/", skip+"/") })
}

func (t tree) id() string {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(t)) {
		fmt.Fprintf(hash, "%q %d\n%s", name, len(t[name]), t[name])
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:10])
}

// unpack makes dir hold the tree. The folder appears whole or not at all, and
// one that a cache cleaner or an editor has damaged is replaced.
func (t tree) unpack(dir string) error {
	if t.isIn(dir) {
		now := time.Now()
		_ = os.Chtimes(dir, now, now) // marks it as in use; a read-only cache is not pruned either
		return nil
	}
	parent := filepath.Dir(dir)
	if err := os.MkdirAll(parent, 0o755); err != nil {
		return err
	}
	prune(parent)
	staging, err := os.MkdirTemp(parent, "unpacking-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(staging) //nolint:errcheck // prune takes what is left
	fresh := filepath.Join(staging, "fresh")
	if err := t.write(fresh); err != nil {
		return err
	}
	if os.Rename(fresh, dir) == nil || t.isIn(dir) {
		return nil
	}
	_ = os.Rename(dir, filepath.Join(staging, "damaged")) // another process may have moved it already
	if err := os.Rename(fresh, dir); err != nil && !t.isIn(dir) {
		return err
	}
	return nil
}

func (t tree) isIn(dir string) bool {
	for name, want := range t {
		if got, err := os.ReadFile(filepath.Join(dir, name)); err != nil || !bytes.Equal(got, want) {
			return false
		}
	}
	return true
}

func (t tree) write(dir string) error {
	for name, content := range t {
		file := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(file, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// prune removes what has long gone unused in dir, as far as it can.
func prune(dir string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > keepUnused {
			_ = os.RemoveAll(filepath.Join(dir, entry.Name()))
		}
	}
}
