package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func checkHolds(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); string(got) != want {
		t.Errorf("%s holds %q (%v), want %q", path, got, err, want)
	}
}

func TestWriteMakesFoldersAndLeavesOnlyTheFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new folder", "é.txt")
	must(t, Write(path, []byte("first, and longer")))
	must(t, Write(path, []byte("second")))
	checkHolds(t, path, "second")
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestWriteDoesNotTouchAnEqualFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a")
	must(t, Write(path, []byte("same")))
	long := time.Date(2020, 1, 2, 0, 0, 0, 0, time.UTC)
	must(t, os.Chtimes(path, long, long))
	must(t, Write(path, []byte("same")))
	if info, err := os.Stat(path); err != nil || !info.ModTime().Equal(long) {
		t.Errorf("the file was written again: %v, %v", info, err)
	}
}

func TestWriteKeepsLinksAndPermissions(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has other permissions, and links need a privilege")
	}
	dir := t.TempDir()
	target, link := filepath.Join(dir, "target"), filepath.Join(dir, "link")
	must(t, os.WriteFile(target, []byte("old"), 0o600))
	must(t, os.Symlink(target, link))
	reader, err := os.Open(target)
	must(t, err)
	defer reader.Close() //nolint:errcheck // only read
	must(t, Write(link, []byte("new")))
	checkHolds(t, target, "new")
	if info, _ := os.Stat(target); info.Mode().Perm() != 0o600 {
		t.Errorf("the mode became %v", info.Mode())
	}
	seen := make([]byte, 3)
	if _, err := reader.Read(seen); err != nil || string(seen) != "old" {
		t.Errorf("a reader of the old file sees %q (%v), so it was written in place", seen, err)
	}
}

func TestRefusalsNameTheFileAndLoseNothing(t *testing.T) {
	dir := t.TempDir()
	locked := filepath.Join(dir, "locked")
	must(t, os.WriteFile(locked, []byte("mine"), 0o444))
	for path, want := range map[string]string{locked: "read-only", dir: "not a regular file", filepath.Join(locked, "below"): "cannot write"} {
		if err := Write(path, []byte("other")); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), path) {
			t.Errorf("Write(%s) = %v, want %q", path, err, want)
		}
	}
	if err := Create(locked, []byte("other")); !errors.Is(err, fs.ErrExist) {
		t.Errorf("Create on a file that exists = %v", err)
	}
	checkHolds(t, locked, "mine")
}
