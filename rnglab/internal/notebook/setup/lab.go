package setup

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
)

const (
	labRequirement = "jupyterlab>=4.2,<5"
	withoutJupyter = `The kernel is installed, and "rnglab run" (in a checkout, "go tool rnglab run") runs the notebooks without Jupyter`
)

// A lab is a JupyterLab that starts.
type lab struct {
	start   []string // its command line
	jupyter []string // that of the jupyter command beside it
	python  string   // the Python that it may belong to
}

func labOf(python string) lab {
	return lab{[]string{python, "-m", "jupyterlab"}, []string{python, "-m", "jupyter"}, python}
}

// openLab runs JupyterLab on a folder until the user stops it.
func openLab(ctx context.Context, at site, dir string, args []string, out io.Writer) error {
	dir, err := filepath.Abs(cmp.Or(dir, findCourse()))
	if err != nil {
		return err
	}
	found, err := findLab(ctx, at, out)
	if err != nil {
		return fmt.Errorf("%w\n%s", err, withoutJupyter)
	}
	if err := provideWidgets(ctx, at, found, out); err != nil && ctx.Err() == nil {
		fmt.Fprintf(out, "Warning: sliders will not move, and will show only their first picture: %v\n", err)
	}
	copied, err := provideCourse(dir, out)
	if err != nil {
		return err
	}
	line := append(slices.Clone(found.start), "--MappingKernelManager.default_kernel_name="+kernelName)
	if os.Geteuid() == 0 { // as in a container; JupyterLab would only refuse
		line = append(line, "--allow-root")
	}
	if copied { // later, JupyterLab opens what was open the last time
		line = append(line, firstNotebook)
	}
	cmd := command(ctx, line[0], append(line[1:], args...)...)
	cmd.Dir = dir
	cmd.Stdout, cmd.Stderr = out, os.Stderr // with no standard input, Ctrl-C asks for no confirmation
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	cmd.Env = append(cmd.Environ(), "JUPYTER_PATH="+jupyterPath(at))
	fmt.Fprintf(out, "Opening JupyterLab on %s. Ctrl-C here stops it.\n", dir)
	if err := cmd.Run(); err != nil && ctx.Err() == nil {
		return fmt.Errorf("JupyterLab: %w", err)
	}
	return nil
}

// jupyterPath puts this site first, in case another has a kernel of the same name.
func jupyterPath(at site) string {
	path := []string{at.dir}
	if hasWidgets(at.widgetData()) {
		path = append(path, at.widgetData())
	}
	if rest := os.Getenv("JUPYTER_PATH"); rest != "" {
		path = append(path, rest)
	}
	return strings.Join(path, string(os.PathListSeparator))
}

// findLab installs a JupyterLab if there is none.
func findLab(ctx context.Context, at site, out io.Writer) (lab, error) {
	if own, err := exec.LookPath("jupyter-lab"); err == nil && succeeds(ctx, own, "--version") {
		bin := filepath.Dir(own)
		return lab{[]string{own}, []string{executable(bin, "jupyter")}, executable(bin, "python")}, nil
	}
	private, system := pythonOf(at.python()), findPython(ctx)
	for _, python := range []string{private, system} {
		if succeeds(ctx, python, "-m", "jupyterlab", "--version") {
			return labOf(python), nil
		}
	}
	if system == "" {
		return lab{}, errors.New("JupyterLab needs Python 3.9 or later, and Python is missing here: " +
			"install it from https://www.python.org/downloads and run this again")
	}
	fmt.Fprintf(out, "Installing JupyterLab into a private Python environment, %s (a minute or two, once)...\n", at.python())
	err := makeEnvironment(ctx, system, at.python())
	if err == nil {
		err = pipInstall(ctx, private, "JupyterLab", labRequirement, widgetsRequirement)
	}
	if err != nil {
		return lab{}, errors.Join(err, os.RemoveAll(at.python()))
	}
	return labOf(private), nil
}
