package inbox

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/internal/base/atomicfile"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func notebook(code string) string {
	return fmt.Sprintf(`{"nbformat": 4, "cells": [{"cell_type": "code", "source": %q}]}`, code)
}

// zipOf packs names and contents that alternate.
func zipOf(t *testing.T, entries ...string) string {
	t.Helper()
	var buf bytes.Buffer
	z := zip.NewWriter(&buf)
	for entry := range slices.Chunk(entries, 2) {
		w, err := z.Create(entry[0])
		check(t, err)
		_, err = w.Write([]byte(entry[1]))
		check(t, err)
	}
	check(t, z.Close())
	return buf.String()
}

// find writes files into a new working folder, and finds what is in it.
func find(t *testing.T, files map[string]string) *Inbox {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range files {
		check(t, atomicfile.Write(filepath.FromSlash(name), []byte(content)))
	}
	in, err := Find(t.Context(), []string{".", "."}, "out")
	check(t, err)
	t.Cleanup(func() { check(t, in.Close()) })
	return in
}

// outcomes gives each item's code, or its error.
func outcomes(in *Inbox) map[string]string {
	got := map[string]string{}
	for _, item := range in.Items {
		got[item.Name] += func() string {
			f, err := item.Open()
			if err != nil {
				return err.Error()
			}
			defer f.Close() //nolint:errcheck // only read
			nb, err := f.Read()
			if err != nil {
				return err.Error()
			}
			return nb.Cells[0].Source
		}()
	}
	return got
}

func checkOutcomes(t *testing.T, in *Inbox, want map[string]string) {
	t.Helper()
	if got := outcomes(in); !maps.EqualFunc(got, want, strings.Contains) || len(in.Items) != len(want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestAPlatformsDownload(t *testing.T) {
	handIn := func(code string) string {
		return zipOf(t, "lab.ipynb", notebook(code), "lab.html", "page", "lab.pdf", "pdf")
	}
	in := find(t, map[string]string{
		"all.zip": zipOf(t, "A_file/lab.zip", handIn("1"), `B_file\lab.zip`, handIn("2"), "C\x82/lab.ipynb", notebook("3"),
			"__MACOSX/._lab.ipynb", "litter", "D/lab.pdf", "pdf", "E/lab.rar", "rar", "F/lab.zip", handIn("6")[:100]),
		"g/lab.zip": handIn("7"), "g/lab.ipynb": notebook("7"), "g/lab.html": "page",
		"g/.ipynb_checkpoints/lab-checkpoint.ipynb": notebook("old"),
		"h/lab.zip": handIn("8"), "h/lab.ipynb": notebook("later"),
		"i.IPYNB.txt": notebook("9"), "j.zip": zipOf(t, "lab.pdf", "pdf"), "k.zip": zipOf(t, "a.ipynb", notebook("10"), "a.ipynb", notebook("11")),
		"out/lab.ipynb": notebook("skipped"),
	})
	checkOutcomes(t, in, map[string]string{
		"all.zip/A_file/lab.zip": "1", "all.zip/B_file/lab.zip": "2", "all.zip/Cé/lab.ipynb": "3", "all.zip/E/lab.rar": "only zip",
		"all.zip/F/lab.zip": "cut short", "g/lab.zip": "7", "h/lab.zip": "8", "h/lab.ipynb": "later", "i.IPYNB.txt": "9",
		"j.zip": "no notebook", "k.zip/a.ipynb": "10", "k.zip/a (copy 2).ipynb": "11",
	})
	if want := []string{"all.zip/D/lab.pdf"}; !slices.Equal(in.PassedOver, want) {
		t.Errorf("passed over %q, want %q", in.PassedOver, want)
	}
}

func TestWhatIsTooLargeCostsOneItem(t *testing.T) {
	deep := zipOf(t, "lab.ipynb", notebook("1"))
	for range maxDepth {
		deep = zipOf(t, "z.zip", deep)
	}
	var many []string
	for i := range maxInnerItems + 1 {
		many = append(many, fmt.Sprint(i, ".ipynb"), "")
	}
	in := find(t, map[string]string{
		"deep.zip": deep,
		"all.zip":  zipOf(t, "many.zip", zipOf(t, many...), "big.zip", zipOf(t, "lab.ipynb", strings.Repeat(" ", maxNotebook+1)), "ok.ipynb", notebook("1")),
	})
	checkOutcomes(t, in, map[string]string{
		"deep.zip/z.zip/z.zip/z.zip/z.zip": "no deeper", "all.zip/many.zip": "may hold", "all.zip/big.zip": "at most 64 MB", "all.zip/ok.ipynb": "1",
	})
}

// copied returns the files below a new folder after the first item's data were copied deep into it.
func copied(t *testing.T, in *Inbox) []string {
	t.Helper()
	f, err := in.Items[0].Open()
	check(t, err)
	defer f.Close() //nolint:errcheck // only read
	nb, err := f.Read()
	check(t, err)
	dir := t.TempDir()
	_, err = f.CopyData(filepath.Join(dir, "in", "here"), nb)
	check(t, err)
	var names []string
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, strings.TrimPrefix(name, "in/"))
		}
		return err
	}))
	return names
}

func TestDataStayInTheirFolder(t *testing.T) {
	in := find(t, map[string]string{"a.zip": zipOf(t, "work/lab.ipynb", notebook("1"), "data/x.csv", "", "../up.csv", "", "/top.csv", "", `..\..\back.csv`, "")})
	if got, want := copied(t, in), []string{"here/back.csv", "here/data/x.csv", "here/top.csv", "here/up.csv"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALargeFolderGivesOnlyWhatIsNamed(t *testing.T) {
	in := find(t, map[string]string{"lab.ipynb": notebook(`dataset.Load("data/my numbers.csv")`), "data/my numbers.csv": "", "other.csv": "", "film.mp4": ""})
	check(t, os.Truncate("film.mp4", smallFolder+1))
	if got, want := copied(t, in), []string{"here/data/my numbers.csv"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
