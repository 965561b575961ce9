package endtoend

import (
	"encoding/json"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"simlab/rnglab/internal/base/testenv"
)

const projectRoot = "../../../.."

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantParts(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%s", part, text)
		}
	}
}

// A machine is a folder that holds a user's Jupyter and, while it is needed, a checkout.
type machine struct{ dir string }

// newMachine takes the same folder on every run if it can, since Go's build cache goes by path.
func newMachine(t *testing.T) machine {
	t.Helper()
	dir := filepath.Join(os.TempDir(), "rnglab test de Zoë")
	if info, err := os.Lstat(dir); err == nil && time.Since(info.ModTime()) > time.Hour {
		_ = os.RemoveAll(dir) // left by a test that was killed, and perhaps another user's
	}
	err := os.Mkdir(dir, 0o700)
	if err != nil {
		dir, err = os.MkdirTemp("", filepath.Base(dir))
	}
	check(t, err)
	t.Cleanup(func() { check(t, os.RemoveAll(dir)) })
	return machine{dir}
}

func (m machine) path(names ...string) string {
	return filepath.Join(m.dir, filepath.Join(names...))
}

func (m machine) specFile() string { return m.path("data", "kernels", "rnglab", "kernel.json") }

// command prepares a program that sees only this machine's Jupyter folders.
func (m machine) command(t *testing.T, program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = m.dir
	cmd.Env = append(os.Environ(), "PYTHONDONTWRITEBYTECODE=1", "JUPYTER_PATH=", "JUPYTER_PREFER_ENV_PATH=0",
		"JUPYTER_DATA_DIR="+m.path("data"), "JUPYTER_CONFIG_DIR="+m.path("config"), "IPYTHONDIR="+m.path("config"))
	return cmd
}

// offline leaves a program with no module proxy and an empty module cache.
func offline(t *testing.T, cmd *exec.Cmd) *exec.Cmd {
	cmd.Env = append(cmd.Env, "GOPROXY=off", "GOMODCACHE="+t.TempDir())
	return cmd
}

func run(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", cmd, err, out)
	}
	return string(out)
}

// checkOut copies the project into the folder "checkout".
func (m machine) checkOut(t *testing.T) {
	t.Helper()
	check(t, os.RemoveAll(m.path("checkout")))
	for _, name := range []string{"kernel-setup", "notebooks", "rnglab"} {
		check(t, os.CopyFS(m.path("checkout", name), os.DirFS(filepath.Join(projectRoot, name))))
	}
	for _, name := range []string{"go.mod", "go.sum"} {
		text, err := fs.ReadFile(os.DirFS(projectRoot), name)
		check(t, err)
		check(t, os.WriteFile(m.path("checkout", name), text, 0o644))
	}
}

// setupCommand makes a checkout, and prepares kernel-setup to run in it.
func (m machine) setupCommand(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	m.checkOut(t)
	program := m.path("kernel-setup.exe") // a name that suits every system
	build, setup := m.command(t, "go", "build", "-o", program, "./kernel-setup"), m.command(t, program, args...)
	build.Dir, setup.Dir = m.path("checkout"), m.path("checkout")
	run(t, build)
	return setup
}

// setup runs kernel-setup, deletes the checkout, and returns what was said.
func (m machine) setup(t *testing.T, args ...string) string {
	t.Helper()
	said := run(t, m.setupCommand(t, args...))
	check(t, os.RemoveAll(m.path("checkout")))
	return said
}

// installedCommand returns the program that a kernel.json starts.
func installedCommand(t *testing.T, specFile string) string {
	t.Helper()
	text, err := os.ReadFile(specFile)
	check(t, err)
	var spec struct{ Argv []string }
	check(t, json.Unmarshal(text, &spec))
	return spec.Argv[0]
}

// python returns a Python that has the modules.
func python(t *testing.T, modules ...string) string {
	t.Helper()
	program := testenv.Need(t, "python3", "python")
	for _, module := range modules {
		if exec.Command(program, "-c", "import importlib.util as u, sys; sys.exit(not u.find_spec(sys.argv[1]))", module).Run() != nil {
			testenv.Missing(t, "the Python package "+module)
		}
	}
	return program
}

func script(t *testing.T, name string) string {
	t.Helper()
	path, err := filepath.Abs(filepath.Join("testdata", name))
	check(t, err)
	_, err = os.Stat(path) // tells go test's cache that the result depends on it
	check(t, err)
	return path
}
