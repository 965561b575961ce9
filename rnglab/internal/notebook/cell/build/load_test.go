package build

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"simlab/rnglab/internal/notebook/cell/process"
	"simlab/rnglab/internal/notebook/library"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// newToolchain has a catalog of its own, so that it must ask the go tool.
func newToolchain(t *testing.T) *Toolchain {
	lib, keeper := must(library.Open()), must(process.NewKeeper())
	t.Cleanup(func() { _ = keeper.Close() })
	t.Setenv("RNGLAB_CACHE", t.TempDir())
	return must(must(New(lib, keeper)).Toolchain(t.Context(), Settings{Env: lib.Env()}))
}

const small = "simlab/rnglab/internal/base/modular"

// compiledIn returns the file that the go tool compiles a package to in the module at dir.
func compiledIn(t *testing.T, lib *library.Library, dir string) string {
	return strings.TrimSpace(string(must(lib.Command(t.Context(), dir, "list", "-mod=readonly", "-export", "-f", "{{.Export}}", small).Output())))
}

func TestWhatTheCommandsBuildCompiledIsUsed(t *testing.T) {
	if _, file, _, _ := runtime.Caller(0); !filepath.IsAbs(file) {
		t.Skip("with -trimpath, a package is the same in every folder")
	}
	toolchain := newToolchain(t)
	if got, want := must(toolchain.Load(t.Context(), small))[small].Export, compiledIn(t, toolchain.lib, must(filepath.Abs("."))); got != want {
		t.Errorf("cells get %s, and the checkout has compiled %s", got, want)
	}
}

func TestACheckoutThatChangesIsGivenUp(t *testing.T) {
	toolchain := newToolchain(t)
	toolchain.checkout = t.TempDir() // as if it had been emptied since the session began
	if got, want := must(toolchain.Load(t.Context(), small))[small].Export, compiledIn(t, toolchain.lib, toolchain.Dir); got != want {
		t.Errorf("cells get %s, and the carried library compiles to %s", got, want)
	}
}

func TestAFailingGoToolGivesOnlyItsComplaint(t *testing.T) {
	_, err := newToolchain(t).goTool(t.Context(), "list", "-f", "an answer{{if eq .Name `os`}}{{.Missing}}{{end}}", "fmt", "os")
	if failure, ok := errors.AsType[*Failure](err); !ok || !strings.Contains(failure.Output, "Missing") || strings.Contains(failure.Output, "an answer") {
		t.Errorf("got %v", err)
	}
}

func TestADebugDirectiveIsLeftToTheGoTool(t *testing.T) {
	toolchain := &Toolchain{direct: true}
	for text, direct := range map[string]bool{
		"//go:debug panicnil=1\npackage main":                 false,
		"// A note.\n\n//go:debug panicnil=1\n\npackage main": false,
		"package main\n\nconst s = `\n//go:debug panicnil=1`": true,
	} {
		if toolchain.IsDirect(Program{Text: text}) != direct {
			t.Errorf("%q: want %t", text, direct)
		}
	}
}

func TestWithoutCodeToLinkTheGoToolBuilds(t *testing.T) {
	toolchain, onlyTypes := newToolchain(t), filepath.Join(t.TempDir(), "runtime")
	if err := os.WriteFile(onlyTypes, []byte("indexed export data"), 0o600); err != nil {
		t.Fatal(err)
	}
	toolchain.catalog.add(answers{Compiled: map[string]Compiled{"runtime": {Name: "runtime", Export: onlyTypes}}})
	program := Program{Text: "package main\n\nfunc main() { print(42) }\n"}
	var group Group
	_ = group.Add(t.Context(), toolchain, program) // it cannot be built ahead
	if out := must(exec.Command(must(toolchain.Build(t.Context(), program)).Path).CombinedOutput()); string(out) != "42" {
		t.Errorf("the program printed %q", out)
	}
}
