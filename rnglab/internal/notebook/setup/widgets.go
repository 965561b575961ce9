package setup

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Sliders need JupyterLab's part of ipywidgets 8. Python's part is of no use to a Go kernel.
const (
	widgetsRequirement = "jupyterlab_widgets>=3,<4"
	widgetsExtension   = "labextensions/@jupyter-widgets/jupyterlab-manager/package.json"
	oldestExtension    = 5 // the major version of the extension in jupyterlab_widgets 3
)

// provideWidgets installs the extension into the site if the lab lacks it. The user's own Python is left as it is.
func provideWidgets(ctx context.Context, at site, l lab, out io.Writer) error {
	if hasWidgets(at.widgetData()) || slices.ContainsFunc(l.dataFolders(ctx), hasWidgets) {
		return nil
	}
	python := l.python
	if !succeeds(ctx, python, "-m", "pip", "--version") {
		if python = findPython(ctx); python == "" {
			return errors.New("installing jupyterlab_widgets needs Python with pip, and none was found")
		}
	}
	fmt.Fprintf(out, "Installing JupyterLab's part of the sliders into %s...\n", at.widgets())
	if err := os.RemoveAll(at.widgets()); err != nil {
		return err
	}
	// Few retries, since a user with no network waits for them at every start.
	err := pipInstall(ctx, python, "jupyterlab_widgets", "--retries=1", "--timeout=10", "--no-deps", "--target", at.widgets(), widgetsRequirement)
	if err != nil {
		return errors.Join(err, os.RemoveAll(at.widgets()))
	}
	if at.shared {
		return share(at.widgets())
	}
	return nil
}

// dataFolders lists where the lab looks for extensions, or nothing if it does not tell.
func (l lab) dataFolders(ctx context.Context) []string {
	text, err := output(command(ctx, l.jupyter[0], slices.Concat(l.jupyter[1:], []string{"--paths", "--json"})...))
	var paths struct{ Data []string }
	if err != nil || json.Unmarshal([]byte(text), &paths) != nil {
		return nil
	}
	return paths.Data
}

func hasWidgets(dataFolder string) bool {
	text, err := os.ReadFile(filepath.Join(dataFolder, widgetsExtension))
	var extension struct{ Version string }
	if err != nil || json.Unmarshal(text, &extension) != nil {
		return false
	}
	major, _, _ := strings.Cut(extension.Version, ".")
	n, err := strconv.Atoi(major)
	return err == nil && n >= oldestExtension
}
