package cell

import (
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"simlab/rnglab/internal/notebook/cell/build"
)

// These are about what lies around a session: modules, workspaces and the settings of the go tool.

func TestTidyingTheModuleBreaksNothing(t *testing.T) {
	n := open(t, "GOPROXY="+moduleProxy(t), "GONOSUMDB=example.test", "GOFLAGS=-modcacherw")
	n.run("!*go mod tidy")
	n.want("1 + 1", "[result 2]")
	if toolchain, err := n.builder.Toolchain(t.Context(), n.snapshot().Settings); err != nil || !toolchain.IsDirect(build.Program{}) {
		t.Errorf("cells are now left to go build, with the error %v", err)
	}
	n.run(`import "example.test/dice"`)
	n.run("%noautoget\n!*go mod tidy")
	n.want("dice.Sides + prng.Minstd(1).A", "[result 16813]")
}

func TestAPackageOfTheNotebooksOwnModule(t *testing.T) {
	for _, module := range []string{"homework", "example.test/homework/v2"} {
		n := openIn(t, filepath.Join(t.TempDir(), "my work", "notebooks"))
		root, version := filepath.Dir(n.dir), strings.TrimPrefix(runtime.Version(), "go")
		write(t, filepath.Join(n.dir, "data.csv"), "")
		write(t, filepath.Join(root, "go.mod"), "module "+module+"\n\ngo "+version+"\n") // as go mod init writes it
		write(t, filepath.Join(root, "lcg", "lcg.go"), "package lcg\n\nimport \"simlab/rnglab/prng\"\n\nvar A = prng.Minstd(1).A\n")
		n.want(`import "`+module+`/lcg"`+"\nlcg.A", "[result 16807]")
		write(t, filepath.Join(root, "lcg", "lcg.go"), "package lcg\n\nvar A = 5\n")
		n.want("lcg.A", "[result 5]")
	}
}

func TestAPackageOutsideAnyModuleIsToldTheWay(t *testing.T) {
	n := open(t)
	write(t, filepath.Join(n.dir, "lcg", "lcg.go"), "package lcg\n")
	n.fails(`import "./lcg"`, "ImportError", "relative path", "go mod init")
	n.fails(`import "lcg"`, "ImportError", "there is no package lcg", "go mod init")
	n.fails(`import "simlab/notebooks"`, "ImportError", "there is no package simlab/notebooks")
}

func TestGoNBsCacheIsToldTheWay(t *testing.T) {
	n := open(t)
	n.fails(`import "github.com/janpfeifer/gonb/cache"`, "ImportError", "x := compute()")
	n.fails(`var x = cache.Cache("x", func() int { return 1 })`, "CompileError", "undefined: cache", "x := compute()")
}

func TestAFailingGoToolShowsOnlyItsComplaint(t *testing.T) {
	n := open(t)
	n.run("!*go mod edit -droprequire gonum.org/v1/gonum")
	err := n.runWith(t.Context(), "%noautoget\nimport \"gonum.org/v1/gonum/stat\"", &transcript{})
	if err == nil || len(err.Traceback) > 6 || strings.Contains(err.Error(), "ImportPath") {
		t.Errorf("got %v", err)
	}
}

func TestTheUsersSettingsForGoDoNotReachCells(t *testing.T) {
	otherSystem := map[bool]string{true: "linux", false: "windows"}[runtime.GOOS == "windows"]
	for _, stored := range []string{"GOOS=" + otherSystem + "\nGOARCH=386", "GOFLAGS=-mod=vendor", "GOFLAGS=-mod=mod"} {
		t.Run(stored, func(t *testing.T) {
			settings := filepath.Join(t.TempDir(), "env")
			write(t, settings, stored+"\n")
			n := open(t, "GOENV="+settings, "GOFLAGS=")
			n.want("prng.Minstd(1).A", "[result 16807]")
			n.run("!*go work init .") // which -mod=mod does not go with, and which leaves cells to go build
			n.want("1 + 1", "[result 2]")
		})
	}
}

func TestAWorkspaceAboveTheSessionIsIgnored(t *testing.T) {
	above := t.TempDir()
	write(t, filepath.Join(above, "go.work"), "go 1.26\n\nuse ./missing\n")
	for _, name := range []string{"TMPDIR", "TMP"} {
		t.Setenv(name, above)
	}
	openIn(t, above).want("prng.Minstd(1).A", "[result 16807]")
}
