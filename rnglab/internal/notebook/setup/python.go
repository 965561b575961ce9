package setup

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

const suitablePython = "import sys; sys.exit(sys.version_info < (3, 9))"

// findPython runs each candidate, since Windows and macOS have stand-ins named python. It may return "".
func findPython(ctx context.Context) string {
	for _, name := range []string{"python3", "python", "py"} {
		if python, err := exec.LookPath(name); err == nil && succeeds(ctx, python, "-c", suitablePython) {
			return python
		}
	}
	return ""
}

// pythonOf returns the interpreter of the environment in dir.
func pythonOf(dir string) string {
	if runtime.GOOS == "windows" {
		return executable(filepath.Join(dir, "Scripts"), "python")
	}
	return executable(filepath.Join(dir, "bin"), "python")
}

func makeEnvironment(ctx context.Context, python, dir string) error {
	if said, err := command(ctx, python, "-m", "venv", "--clear", dir).CombinedOutput(); err != nil {
		return fmt.Errorf("could not make a Python environment (Debian and Ubuntu need the package python3-venv): %w\n%s", err, said)
	}
	return nil
}

// unreachable matches what pip says when it gets no answer from its index.
var unreachable = regexp.MustCompile(`Retrying|ConnectionError|ConnectTimeout|ProxyError|from versions: none`)

// pipInstall keeps the user's settings for reaching an index, and overrides those that
// would send the packages elsewhere, as "user = true" in pip's own file would too.
func pipInstall(ctx context.Context, python, what string, args ...string) error {
	pip := command(ctx, python, append([]string{"-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-input"}, args...)...)
	pip.Env = slices.DeleteFunc(os.Environ(), func(setting string) bool {
		name, _, _ := strings.Cut(strings.ToUpper(setting), "=")
		return slices.Contains([]string{"PIP_TARGET", "PIP_PREFIX", "PIP_ROOT"}, name)
	})
	pip.Env = append(pip.Env, "PIP_USER=0", "PIP_REQUIRE_VIRTUALENV=0")
	_, err := output(pip)
	switch {
	case err == nil:
		return nil
	case unreachable.MatchString(err.Error()):
		return fmt.Errorf("could not download %s, which needs a network: %w", what, err)
	}
	return fmt.Errorf("pip could not install %s: %w", what, err)
}
