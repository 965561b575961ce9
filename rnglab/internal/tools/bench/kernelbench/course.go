package kernelbench

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"simlab/notebooks"
	"simlab/rnglab/internal/notebook/ipynb"
)

// maxCourseRounds is low because a round takes minutes.
const maxCourseRounds = 3

// Course times "rnglab run" on the whole course, beside one call of nbconvert
// with GoNB. Ours writes notebooks and HTML; nbconvert is asked only for notebooks.
// Ours is timed twice, since notebooks named by path wait for each other.
func (b *Bench) Course(ctx context.Context, rounds int, report func(Result)) error {
	dir, ours := filepath.Join(b.dir, "course"), filepath.Join(b.dir, "rnglab.exe") // a name that suits every system
	if _, err := output(b.command(ctx, "builtin", "go", "build", "-o", ours, "simlab/rnglab/cmd/rnglab")); err != nil {
		return err
	}
	var times [3][]time.Duration
	for round := range 1 + min(rounds, maxCourseRounds) { // the first fills Go's build cache
		files, err := writeEditedCourse(dir)
		if err != nil {
			return err
		}
		commands := []*exec.Cmd{
			b.command(ctx, "builtin", ours, "run", "--out", "built-in"),
			b.command(ctx, "builtin", ours, append([]string{"run", "--out", "by-path"}, files...)...),
			b.command(ctx, "gonb", "jupyter", append([]string{"nbconvert", "--execute", "--to", "notebook", "--output-dir", "executed"}, files...)...),
		}
		for side, cmd := range commands[:1+len(b.engines)] {
			cmd.Dir = dir
			start := time.Now()
			if _, err := output(cmd); err != nil {
				return err
			}
			if round > 0 {
				times[side] = append(times[side], time.Since(start))
			}
		}
	}
	report(Result{"The whole course", "nbconvert with GoNB", times[0], times[2], b.absent})
	report(Result{"Its notebooks, one after another", "nbconvert with GoNB", times[1], times[2], b.absent})
	return nil
}

// writeEditedCourse copies the course with a new declaration at the start of
// each notebook. It is part of every cell's program, so none is found in a cache.
func writeEditedCourse(dir string) (files []string, err error) {
	if err := errors.Join(os.RemoveAll(dir), os.CopyFS(dir, notebooks.Files)); err != nil {
		return nil, err
	}
	edit := fmt.Sprintf("\nfunc init_edit() { _ = int64(%d) }\n", time.Now().UnixNano())
	files, err = filepath.Glob(filepath.Join(dir, "*.ipynb"))
	for _, file := range files {
		nb, err := ipynb.Read(file)
		if err != nil {
			return nil, err
		}
		if i := slices.IndexFunc(nb.Cells, func(c ipynb.Cell) bool { return c.Type == ipynb.Code }); i >= 0 {
			declarations, _, _ := strings.Cut(nb.Cells[i].Source, "%%")
			nb.Cells[i].Source = declarations + edit + nb.Cells[i].Source[len(declarations):]
		}
		if err := nb.Write(file); err != nil {
			return nil, err
		}
	}
	return files, err
}
