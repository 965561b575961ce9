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
	n.run("%noautoget\n!*go get example.test/dice@v1.0.0\n!*go mod tidy")
	n.run(`import "example.test/dice"`)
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

// The go tool knows the module that testify is in, from a dependency's go.mod, and yet refuses to
// list its packages. A local module that requires the dice puts them in the same position.
func TestAModuleThatOnlyADependencyRequiresIsFetched(t *testing.T) {
	n := open(t, "GOPROXY="+moduleProxy(t), "GONOSUMDB=example.test", "GOFLAGS=-modcacherw")
	write(t, filepath.Join(n.dir, "go.mod"), "module example.test/mine\n\ngo 1.26.0\n\nrequire example.test/dice v1.0.0\n")
	write(t, filepath.Join(n.dir, "mine.go"), "package mine\n")
	n.run("!*go get example.test/dice@v1.0.0")
	n.run(`import "example.test/mine"`)
	n.run("!*go mod edit -droprequire example.test/dice")
	contains(t, n.run("!*go list example.test/dice"), "updates to go.mod needed")
	const source = "import \"example.test/dice\"\ndice.Sides"
	n.fails("%noautoget\n"+source, "ImportError", "example.test/dice", "%autoget")
	n.want("%autoget\n"+source, "[result 6]")
}

func TestTheUsersSettingsForGoDoNotReachCells(t *testing.T) {
	otherSystem := map[bool]string{true: "linux", false: "windows"}[runtime.GOOS == "windows"]
	for _, stored := range []string{"GOOS=" + otherSystem + "\nGOARCH=386\nGOFLAGS=-modcacherw", "GOFLAGS=-modcacherw -mod=vendor", "GOFLAGS=-modcacherw -mod=mod"} {
		t.Run(stored, func(t *testing.T) {
			settings := filepath.Join(t.TempDir(), "env")
			write(t, settings, stored+"\n")
			n := open(t, "GOENV="+settings, "GOFLAGS=", "GOPROXY="+moduleProxy(t), "GONOSUMDB=example.test")
			n.want("prng.Minstd(1).A", "[result 16807]")
			n.want("import \"example.test/dice\"\ndice.Sides", "[result 6]")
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
