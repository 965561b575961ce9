package library

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"simlab/rnglab/internal/notebook/library/carried"
)

func TestOnlyAnUnchangedCheckoutStandsForTheLibrary(t *testing.T) {
	write := func(name string) func(string) error {
		return func(root string) error { return tree{name: []byte("package prng")}.write(root) }
	}
	for name, c := range map[string]struct {
		change func(root string) error
		holds  bool
	}{
		"a new test":     {write("rnglab/prng/mine_test.go"), true},
		"a new package":  {write("rnglab/mine/mine.go"), true},
		"a new file":     {write("rnglab/prng/mine.go"), false},
		"an edited file": {write("rnglab/prng/lcg.go"), false},
		"another go.mod": {write("go.mod"), false},
		"a lost file":    {func(root string) error { return os.Remove(filepath.Join(root, "rnglab", "prng", "lcg.go")) }, false},
	} {
		root := t.TempDir()
		check(t, os.CopyFS(filepath.Join(root, "rnglab"), carried.Source.LibraryFiles()))
		check(t, tree{"go.mod": goMod, "go.sum": goSum}.write(root))
		check(t, c.change(root))
		if got := holdsCarriedSource(root); got != c.holds {
			t.Errorf("with %s, got %t", name, got)
		}
	}
}

// A new user waits for the command's first build, and these packages would add about a seventh to it.
func TestTheCommandHoldsNoWebClient(t *testing.T) {
	packages := must(exec.Command(must(FindGo()), "list", "-deps", "simlab/rnglab/cmd/rnglab").Output())
	for _, path := range strings.Fields(string(packages)) {
		if path == "net/http" || path == "crypto/tls" {
			t.Errorf("the command imports %s", path)
		}
	}
}
