//go:build unix

package build

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"simlab/rnglab/internal/notebook/cell/process"
	"simlab/rnglab/internal/notebook/library"
)

// The go tool here is a script that calls the real one, and an upgrade is a new script in its place.
func TestAToolchainThatIsReplacedIsNoticed(t *testing.T) {
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("RNGLAB_CACHE", t.TempDir())
	lib, err := library.Open()
	check(err)
	tool := lib.Go
	lib.Go = filepath.Join(t.TempDir(), "go")
	install := func(version string) {
		check(os.WriteFile(lib.Go, fmt.Appendf(nil, "#!/bin/sh\n# %s\nexec '%s' \"$@\"\n", version, tool), 0o755))
	}
	install("first")
	keeper, err := process.NewKeeper()
	check(err)
	defer func() { check(keeper.Close()) }()
	b, err := New(lib, keeper)
	check(err)
	current := func() *Toolchain {
		toolchain, err := b.Toolchain(t.Context(), Settings{Env: lib.Env()})
		check(err)
		return toolchain
	}

	before := current()
	if current() != before {
		t.Error("an unchanged toolchain is examined again")
	}
	install("the second")
	if current().key == before.key {
		t.Error("what the old toolchain compiled would still be used")
	}
}
