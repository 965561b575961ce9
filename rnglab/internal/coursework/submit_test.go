package coursework

import (
	"archive/zip"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/base/testenv"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// A desk is a student's folder: work/lab.ipynb, a data file beside it and one a level up.
type desk struct {
	t   *testing.T
	dir string
}

func newDesk(t *testing.T) desk {
	t.Helper()
	d := desk{t, t.TempDir()}
	check(t, atomicfile.Write(d.path("work/near.csv"), []byte("0.44\n0.81\n")))
	check(t, atomicfile.Write(d.path("data/far.csv"), []byte("0.14\n0.05\n")))
	return d
}

func (d desk) path(name string) string { return filepath.Join(d.dir, filepath.FromSlash(name)) }

// submit hands in a notebook of one cell, and returns what was said and the names in the zip.
func (d desk) submit(code string) (said string, names []string) {
	d.t.Helper()
	nb := ipynb.Notebook{Cells: []ipynb.Cell{{Type: ipynb.Code, Source: code}}}
	check(d.t, nb.Write(d.path("work/lab.ipynb")))
	var log strings.Builder
	s := Submission{
		Author: export.Author{Name: "A. Student", ID: "007"}, Date: time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC),
		Out: d.path("handin"), Progress: runner.NewProgress(&log, &log),
	}
	check(d.t, s.Submit(d.t.Context(), d.path("work/lab.ipynb")))
	archive, err := zip.OpenReader(d.path("handin/lab.zip"))
	check(d.t, err)
	for _, f := range archive.File {
		names = append(names, f.Name)
	}
	check(d.t, os.CopyFS(filepath.Join(d.dir, "marker"), archive))
	check(d.t, archive.Close())
	return log.String(), names
}

func TestAMarkerCanReproduceTheZip(t *testing.T) {
	testenv.Need(t, "chromium", "chromium-browser", "google-chrome")
	d := newDesk(t)
	said, names := d.submit(`rnglab.Show(rnglab.Must(dataset.Load("near.csv")), rnglab.Must(dataset.Load("../data/far.csv")))`)
	want := []string{"data/far.csv", "work/lab.html", "work/lab.ipynb", "work/lab.pdf", "work/near.csv"}
	if !slices.Equal(names, want) || strings.Contains(said, "warning") {
		t.Errorf("the zip holds %v, want %v, after:\n%s", names, want, said)
	}
	check(t, os.RemoveAll(d.path("work")))
	check(t, os.RemoveAll(d.path("data")))
	check(t, (&runner.Batch{Check: true}).Run(t.Context(), []string{d.path("marker/work/lab.ipynb")}))
}

func TestWhatAMarkerCannotReproduceIsPointedOut(t *testing.T) {
	t.Setenv("RNGLAB_BROWSER", "no-such-browser")
	for code, warning := range map[string]string{
		"rand.Uint64()":           "output 1 differs",
		`os.ReadFile("near.csv")`: "read files through package dataset",
	} {
		if said, _ := newDesk(t).submit(code); !strings.Contains(said, warning) || strings.Contains(said, "can verify") {
			t.Errorf("for %s, submit said:\n%s", code, said)
		}
	}
	d := newDesk(t)
	said, names := d.submit(fmt.Sprintf("dataset.Load(%q)", d.path("data/far.csv")))
	if !strings.Contains(said, "by its full path") || !slices.Contains(names, "elsewhere/far.csv") {
		t.Errorf("the zip holds %v, after:\n%s", names, said)
	}
}

func TestAnotherFileOfTheSameNameIsKept(t *testing.T) {
	t.Setenv("RNGLAB_BROWSER", "no-such-browser")
	d := newDesk(t)
	check(t, atomicfile.Write(d.path("handin/lab.zip"), []byte("the assignment")))
	d.submit("1")
	if !atomicfile.Holds(d.path("handin/lab.zip.old"), []byte("the assignment")) {
		t.Error("the file was lost")
	}
}
