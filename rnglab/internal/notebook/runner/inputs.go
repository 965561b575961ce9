package runner

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"simlab/rnglab/internal/notebook/ipynb"
)

// Extension ends the name of a notebook's file.
const Extension = ".ipynb"

// Name returns a notebook's file name without its folder and extension.
func Name(path string) string {
	base := filepath.Base(path)
	if ext := filepath.Ext(base); strings.EqualFold(ext, Extension) && ext != base {
		return strings.TrimSuffix(base, ext)
	}
	return base
}

// Find returns the notebooks that arguments name, in order and each once. A
// folder stands for the notebooks directly in it.
func Find(arguments []string) ([]string, error) {
	var paths []string
	for _, argument := range arguments {
		found, err := expand(argument)
		if err != nil {
			return nil, err
		}
		for _, path := range found {
			if !slices.ContainsFunc(paths, func(known string) bool { return SameFile(known, path) }) {
				paths = append(paths, path)
			}
		}
	}
	return paths, nil
}

func expand(argument string) ([]string, error) {
	info, err := os.Stat(argument)
	if err != nil {
		if _, err := os.Stat(argument + Extension); err == nil {
			return []string{argument + Extension}, nil
		}
		if matches, _ := filepath.Glob(argument); matches != nil { // the shells of Windows leave this to programs
			return matches, nil
		}
		if errors.Is(err, fs.ErrNotExist) {
			err = fmt.Errorf("%s: there is no such notebook or folder", argument)
		}
		return nil, err
	}
	if !info.IsDir() {
		return []string{argument}, nil
	}
	entries, err := os.ReadDir(argument)
	var paths []string
	for _, entry := range entries {
		if name := entry.Name(); !entry.IsDir() && Name(name) != name && !strings.HasPrefix(name, ".") {
			paths = append(paths, filepath.Join(argument, name))
		}
	}
	if err == nil && paths == nil {
		err = fmt.Errorf("%s: the folder holds no %s file", argument, Extension)
	}
	return paths, err
}

// SameFile reports whether two paths lead to one file that exists.
func SameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// outputNames gives each notebook a name of its own for its outputs, also on
// a disk that ignores case. A name that is taken gets a number.
func outputNames(paths []string) []string {
	names := make([]string, len(paths))
	taken := map[string]bool{"index": len(paths) > 1}
	claim := func(i int, name string) {
		if key := strings.ToLower(name); names[i] == "" && !taken[key] {
			names[i], taken[key] = name, true
		}
	}
	for i, path := range paths {
		claim(i, Name(path))
	}
	for i, path := range paths {
		for n := 2; names[i] == ""; n++ {
			claim(i, fmt.Sprintf("%s-%d", Name(path), n))
		}
	}
	return names
}

// Load reads a notebook, and refuses one in another language than Go.
func Load(path string) (*ipynb.Notebook, error) {
	nb, err := ipynb.Read(path)
	if err != nil {
		return nil, err
	}
	if err := CheckLanguage(nb); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return nb, nil
}

// CheckLanguage returns an error for a notebook in another language than Go.
func CheckLanguage(nb *ipynb.Notebook) error {
	for _, keys := range [][]string{{"kernelspec", "language"}, {"language_info", "name"}} {
		switch language := ipynb.LookupText(nb.Metadata, keys...); strings.ToLower(strings.TrimSpace(language)) {
		case "":
		case "go", "golang":
			return nil
		default:
			return fmt.Errorf("its language is %q, and rnglab runs Go; if the cells are Go, "+
				"choose the kernel \"Go (rnglab)\" in Jupyter and save it", language)
		}
	}
	return nil
}
