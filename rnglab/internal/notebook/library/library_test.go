package library

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// wantResolves checks that a cell's module finds every package and embedded file with no network.
func wantResolves(t *testing.T, lib *Library, env ...string) {
	t.Helper()
	dir := t.TempDir()
	check(t, lib.WriteModule(dir, "cell"))
	list := lib.Command(t.Context(), dir, "list", "-deps", "simlab/...", "gonum.org/v1/plot/plotutil", "gonum.org/v1/gonum/optimize")
	list.Env = append(append(list.Env, "GOPROXY=off"), env...)
	out, err := list.CombinedOutput()
	if err != nil || !strings.Contains(string(out), "simlab/rnglab/prng\n") {
		t.Fatalf("%v\n%s", err, out)
	}
}

func TestOpenFromManyAtOnce(t *testing.T) {
	cache := filepath.Join(t.TempDir(), "caché de Zoë")
	t.Setenv("RNGLAB_CACHE", cache)
	var all sync.WaitGroup
	for range 8 {
		all.Go(func() {
			if _, err := Open(); err != nil {
				t.Error(err)
			}
		})
	}
	all.Wait()
	lib := must(Open())
	if entries := must(os.ReadDir(filepath.Join(cache, libraryFolder))); len(entries) != 1 || entries[0].Name() != lib.ID {
		t.Errorf("the cache holds %v, want only %s", entries, lib.ID)
	}
	wantResolves(t, lib)
}

func TestNoTestsAreUnpacked(t *testing.T) {
	for name := range must(carriedSource()) {
		if strings.HasSuffix(name, "_test.go") || strings.Contains(name, "testdata") || name == "rnglab/source.go" {
			t.Errorf("%s is unpacked", name)
		}
	}
}

func TestUnpackMendsAndPrunes(t *testing.T) {
	src := tree{"a/b.go": []byte("package a")}
	if src.id() == (tree{"a/b.go": []byte("package b")}).id() {
		t.Error("the ID ignores content")
	}
	cache := t.TempDir()
	dir, recent, old := filepath.Join(cache, src.id()), filepath.Join(cache, "recent"), filepath.Join(cache, "old")
	check(t, src.write(recent))
	check(t, src.write(old))
	check(t, os.Chtimes(old, time.Time{}, time.Now().Add(-2*keepUnused)))
	check(t, tree{"a/b.go": []byte("edited")}.write(dir))

	check(t, src.unpack(dir))
	if got := string(must(os.ReadFile(filepath.Join(dir, "a", "b.go")))); got != "package a" {
		t.Errorf("the file holds %q", got)
	}
	if !src.isIn(recent) || src.isIn(old) {
		t.Errorf("kept the recent version: %t; kept the old one: %t", src.isIn(recent), src.isIn(old))
	}
}

func TestAnInstallNeedsNoModuleCacheAndCanMove(t *testing.T) {
	first, second := filepath.Join(t.TempDir(), "first"), filepath.Join(t.TempDir(), "dépôt partagé")
	module := must(Install(t.Context(), first))[0]
	check(t, os.Rename(first, second))
	wantResolves(t, &Library{Dir: filepath.Join(second, module), Go: must(FindGo())}, "GOMODCACHE="+t.TempDir())
}

func TestSeedingKeepsTheUsersEntries(t *testing.T) {
	shared, own := t.TempDir(), t.TempDir()
	t.Setenv("GOCACHE", own)
	check(t, tree{"README": nil, "0a/0a1-d": []byte("shared"), "0b/0b1-a": []byte("shared")}.write(shared))
	check(t, tree{"0b/0b1-a": []byte("own")}.write(own))
	check(t, (&Library{Dir: shared, ID: "id", Go: must(FindGo())}).seedBuildCache(shared))
	if want := (tree{"0a/0a1-d": []byte("shared"), "0b/0b1-a": []byte("own")}); !want.isIn(own) {
		t.Error("the user's cache lacks the shared entry, or has lost its own")
	}
}

// Only the linker's output can show that the source stays out of a program that imports package rnglab.
func TestProgramsDoNotCarryTheSource(t *testing.T) {
	program := filepath.Join(t.TempDir(), "program")
	if out, err := exec.Command(must(FindGo()), "build", "-ldflags=-s -w", "-o", program, "./testdata/program").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	if strings.Contains(string(must(os.ReadFile(program))), "\npackage prng\n") {
		t.Error("the program holds the library's source")
	}
}
