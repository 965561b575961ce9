package endtoend

import (
	"os"
	"path/filepath"
	"testing"

	"simlab/notebooks"
	"simlab/rnglab/internal/base/testenv"
	"simlab/rnglab/internal/notebook/ipynb"
	"simlab/rnglab/internal/notebook/runner"
)

func TestBuiltInEngine(t *testing.T) {
	m := newMachine(t)
	wantParts(t, m.setup(t, "-engine", "builtin"), "Engine: built-in", "A test cell ran", filepath.Dir(m.specFile()))

	t.Run("offline with a bare PATH", func(t *testing.T) {
		prove := offline(t, m.command(t, installedCommand(t, m.specFile()), "setup-step", "prove", m.specFile()))
		prove.Env = append(prove.Env, "PATH="+t.TempDir())
		run(t, prove)
	})
	t.Run("conformance", func(t *testing.T) {
		run(t, offline(t, m.command(t, python(t, "jupyter_kernel_test"), script(t, "conformance.py"))))
	})
	t.Run("nbconvert", m.testCourse)
	t.Run("JupyterLab", m.testLab) // which installs a second time
	t.Run("uninstall", func(t *testing.T) {
		m.setup(t, "-uninstall")
		for _, name := range []string{"kernels", "rnglab"} {
			if _, err := os.Stat(m.path("data", name)); err == nil {
				t.Errorf("the folder %s is left", name)
			}
		}
	})
}

func TestTheInstalledCommandNeedsNoCheckout(t *testing.T) {
	m := newMachine(t)
	m.checkOut(t)
	install := m.command(t, "go", "install", "./rnglab/cmd/rnglab")
	install.Dir, install.Env = m.path("checkout"), append(install.Env, "GOBIN="+m.path("bin"))
	run(t, install)
	check(t, os.RemoveAll(m.path("checkout")))
	run(t, m.command(t, m.path("bin", "rnglab"), "init", "mes données"))
	said := run(t, m.command(t, m.path("bin", "rnglab"), "run", filepath.Join("mes données", "02-kolmogorov-smirnov.ipynb")))
	wantParts(t, said, "Open ")
	wantParts(t, read(t, m.path("out", "02-kolmogorov-smirnov.html")), "0.56328")
}

func TestGoNB(t *testing.T) {
	for _, program := range []string{"gonb", "goimports", "gopls"} {
		testenv.Optional(t, program)
	}
	m := newMachine(t)
	wantParts(t, m.setup(t), "Engine: GoNB", "A test cell ran")
	t.Run("nbconvert", m.testCourse)
}

// testCourse runs course notebooks through nbconvert, offline, and compares them with their saved outputs.
func (m machine) testCourse(t *testing.T) {
	interpreter, dir := python(t, "nbconvert"), t.TempDir()
	check(t, os.CopyFS(dir, notebooks.Files))
	pattern := "02-*.ipynb"
	if os.Getenv("CI") != "" {
		pattern = "*.ipynb"
	}
	files, _ := filepath.Glob(filepath.Join(dir, pattern))
	if len(files) == 0 {
		t.Fatalf("the course has no %s", pattern)
	}
	for _, file := range files {
		t.Run(runner.Name(file), func(t *testing.T) {
			t.Parallel()
			saved, err := ipynb.Read(file)
			check(t, err)
			run(t, offline(t, m.command(t, interpreter, "-m", "jupyter", "nbconvert", "--execute", "--inplace", file)))
			fresh, err := ipynb.Read(file)
			check(t, err)
			for _, difference := range runner.Compare(saved, fresh) {
				t.Error(difference)
			}
		})
	}
}
