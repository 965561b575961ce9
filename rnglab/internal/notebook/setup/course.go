package setup

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"simlab/notebooks"
	"simlab/rnglab/internal/notebook/runner"
)

const (
	firstNotebook = "00-start-here.ipynb"
	courseFolder  = "rnglab-course"
)

// findCourse returns the current folder or its "notebooks", if the course is there, and otherwise a folder of its own.
func findCourse() string {
	for _, dir := range []string{".", "notebooks"} {
		if exists(filepath.Join(dir, firstNotebook)) {
			return dir
		}
	}
	return courseFolder
}

// provideCourse copies the course into dir if that is new or empty, and reports whether it did.
func provideCourse(dir string, out io.Writer) (copied bool, err error) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, os.ErrNotExist) {
		return false, err
	}
	if slices.ContainsFunc(entries, func(e os.DirEntry) bool { return !strings.HasPrefix(e.Name(), ".") }) {
		if !exists(filepath.Join(dir, firstNotebook)) {
			fmt.Fprintf(out, "The folder %s has other files, so the course is not copied into it. The command \"rnglab init\" does that.\n", dir)
		}
		return false, nil
	}
	if _, _, err := runner.CopyNew(dir, notebooks.Files, func(string) bool { return true }); err != nil {
		return false, err
	}
	fmt.Fprintf(out, "Copied the course into %s. Your changes to the notebooks are saved there.\n", dir)
	return true, nil
}
