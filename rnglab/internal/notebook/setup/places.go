package setup

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// A site is one of Jupyter's data folders. All that is installed goes in it:
//
//	kernels/rnglab/kernel.json   the kernelspec
//	rnglab/installed.json        the record that uninstalling follows
//	rnglab/kernel/               the command, the library and its dependencies
//	rnglab/python/               JupyterLab, if it had to be installed
//	rnglab/widgets/              JupyterLab's part of the sliders, if the user's own JupyterLab lacks it
type site struct {
	dir    string
	shared bool // with other users
}

func (s site) specFile() string   { return filepath.Join(s.dir, "kernels", kernelName, "kernel.json") }
func (s site) home() string       { return filepath.Join(s.dir, "rnglab") }
func (s site) recordFile() string { return filepath.Join(s.home(), "installed.json") }
func (s site) kernel() string     { return filepath.Join(s.home(), "kernel") }
func (s site) python() string     { return filepath.Join(s.home(), "python") }
func (s site) widgets() string    { return filepath.Join(s.home(), "widgets") }
func (s site) widgetData() string { return filepath.Join(s.widgets(), "share", "jupyter") }

// staging holds the next install while it is made, and the last one until the next is proved.
func (s site) staging() string { return filepath.Join(s.home(), "staging") }

// folders lists those that are this program's alone, and go as a whole.
func (s site) folders() []string { return []string{s.kernel(), s.python(), s.widgets(), s.staging()} }

func locate(prefix string) (site, error) {
	dir := filepath.Join(prefix, "share", "jupyter")
	if prefix == "" {
		home, err := os.UserHomeDir()
		if dir = userDataDir(runtime.GOOS, home, os.Getenv); err != nil && !filepath.IsAbs(dir) {
			return site{}, fmt.Errorf("cannot tell where Jupyter keeps kernels (%w): set JUPYTER_DATA_DIR", err)
		}
	}
	dir, err := filepath.Abs(dir)
	return site{dir: dir, shared: prefix != ""}, err
}

// userDataDir agrees with "jupyter --data-dir".
func userDataDir(system, home string, getenv func(string) string) string {
	if dir := getenv("JUPYTER_DATA_DIR"); dir != "" {
		return dir
	}
	off := []string{"", "no", "n", "false", "off", "0", "0.0"}
	platformDirs := !slices.Contains(off, strings.ToLower(getenv("JUPYTER_PLATFORM_DIRS")))
	switch {
	case system == "darwin" && platformDirs:
		return filepath.Join(home, "Library", "Application Support", "Jupyter")
	case system == "darwin":
		return filepath.Join(home, "Library", "Jupyter")
	case system == "windows" && platformDirs:
		return filepath.Join(getenv("LOCALAPPDATA"), "Jupyter")
	case system == "windows" && getenv("APPDATA") != "":
		return filepath.Join(getenv("APPDATA"), "jupyter")
	case system == "windows":
		return filepath.Join(cmp.Or(getenv("JUPYTER_CONFIG_DIR"), filepath.Join(home, ".jupyter")), "data")
	}
	return filepath.Join(cmp.Or(getenv("XDG_DATA_HOME"), filepath.Join(home, ".local", "share")), "jupyter")
}

func executable(dir, name string) string {
	if runtime.GOOS == "windows" {
		name += ".exe"
	}
	return filepath.Join(dir, name)
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
