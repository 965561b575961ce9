//go:build linux

package installtest

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"simlab/rnglab/internal/base/atomicfile"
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

// A computer is a folder with a user's files and Jupyter's. It shares the caches of Go and rnglab with the real one.
type computer struct {
	t   *testing.T
	dir string
}

// newComputer takes the same folder every time if it can, since Go's build cache goes by path.
func newComputer(t *testing.T) computer {
	t.Helper()
	dir := filepath.Join(os.TempDir(), "rnglab install test")
	if info, err := os.Lstat(dir); err == nil && time.Since(info.ModTime()) > time.Hour {
		_ = os.RemoveAll(dir) // left by a test that was killed, and perhaps another user's
	}
	err := os.Mkdir(dir, 0o700)
	if err != nil {
		dir, err = os.MkdirTemp("", filepath.Base(dir))
	}
	check(t, err)
	t.Cleanup(func() { check(t, os.RemoveAll(dir)) })
	return computer{t, dir}
}

func (c computer) path(name string) string { return filepath.Join(c.dir, name) }

// command prepares a program to run in one of the computer's folders.
func (c computer) command(folder, program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(c.t.Context(), program, args...)
	cmd.Dir = c.path(folder)
	cmd.Env = append(cmd.Environ(), "JUPYTER_DATA_DIR="+c.path("jupyter"), "JUPYTER_PATH=", "GOBIN="+c.path("bin"),
		"GIT_CONFIG_GLOBAL="+os.DevNull, "RNGLAB_VERSION=")
	return cmd
}

func (c computer) run(folder, program string, args ...string) string {
	c.t.Helper()
	return c.finish(c.command(folder, program, args...))
}

func (c computer) finish(cmd *exec.Cmd) string {
	c.t.Helper()
	out, err := cmd.CombinedOutput()
	if err != nil {
		c.t.Fatalf("%s: %v\n%s", cmd, err, out)
	}
	return string(out)
}

func (c computer) remove(folder string) {
	c.t.Helper()
	check(c.t, os.RemoveAll(c.path(folder)))
}

// clone commits the project as it stands, with a tag, and clones that by its URL into "checkout".
func (c computer) clone(tag string) {
	c.t.Helper()
	git := testenv.Need(c.t, "git")
	names, err := exec.Command(git, "-C", projectRoot, "ls-files", "-z", "--cached", "--others", "--exclude-standard").Output()
	if err != nil {
		testenv.Missing(c.t, "the project's git repository")
	}
	for name := range strings.SplitSeq(strings.TrimSuffix(string(names), "\x00"), "\x00") {
		text, err := os.ReadFile(filepath.Join(projectRoot, name))
		if !errors.Is(err, fs.ErrNotExist) {
			check(c.t, errors.Join(err, atomicfile.Create(filepath.Join(c.path("origin"), name), text)))
		}
	}
	c.run("origin", git, "init", "--quiet")
	c.run("origin", git, "add", "--all", "--force")
	c.run("origin", git, "-c", "user.name=Student A", "-c", "user.email=a@example.org", "commit", "--quiet", "--message=Test")
	c.run("origin", git, "tag", tag)
	c.run(".", git, "clone", "--quiet", "file://"+c.path("origin"), "checkout")
	c.remove("origin")
}

// proveKernel has the installed command start its own kernelspec, and run a cell there with no network.
func (c computer) proveKernel() {
	c.t.Helper()
	prove := c.command(".", c.path("jupyter/rnglab/kernel/rnglab"), "setup-step", "prove", c.path("jupyter/kernels/rnglab/kernel.json"))
	prove.Env = append(prove.Env, "GOMODCACHE="+c.t.TempDir())
	c.finish(prove)
}
