package library

import (
	"fmt"
	"go/build"
	"go/version"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
)

// FindGo returns the absolute path of the go tool. Editors and JupyterHub
// start kernels with a bare PATH, so it tries $RNGLAB_GO, PATH, $GOROOT, the
// Go that built this program, and the places where installers put Go. It prefers
// one as new as that which built this program. One too old for the library is
// asked to fetch a newer one.
func FindGo() (string, error) {
	mod, err := modfile.ParseLax("go.mod", goMod, nil)
	if err != nil {
		return "", err
	}
	return chooseGo(goCandidates(), version.Lang(runtime.Version()), "go"+mod.Go.Version)
}

func chooseGo(candidates []string, preferred, oldest string) (string, error) {
	best, bestVersion := "", ""
	for _, candidate := range candidates {
		tool, err := exec.LookPath(candidate)
		if err != nil || !filepath.IsAbs(tool) {
			continue
		}
		v := goVersion(tool)
		if !version.IsValid(v) || version.Compare(v, preferred) >= 0 {
			return tool, nil
		}
		if version.Compare(v, bestVersion) > 0 {
			best, bestVersion = tool, v
		}
	}
	needed := "cells are compiled with Go " + strings.TrimPrefix(version.Lang(oldest), "go") + " or later"
	const remedy = "install it from https://go.dev/dl, or set RNGLAB_GO to the path of its go tool"
	switch {
	case best == "":
		return "", fmt.Errorf("%s, and no Go was found: %s", needed, remedy)
	case version.Compare(bestVersion, oldest) >= 0:
		return best, nil
	}
	if fetched := fetchGo(best, oldest); fetched != "" {
		return fetched, nil
	}
	return "", fmt.Errorf("%s, and %s is %s: %s", needed, best, bestVersion, remedy)
}

// fetchGo returns the toolchain to which an old tool switches in a module that
// needs a newer one. It returns "" if the tool cannot, or is set not to.
func fetchGo(tool, oldest string) string {
	dir, err := os.MkdirTemp("", "rnglab-go-")
	if err != nil {
		return ""
	}
	defer os.RemoveAll(dir) //nolint:errcheck // it holds two lines
	mod := "module fetch\ngo " + strings.TrimPrefix(oldest, "go") + "\n"
	if os.WriteFile(filepath.Join(dir, "go.mod"), []byte(mod), 0o644) != nil {
		return ""
	}
	cmd := exec.Command(tool, "env", "GOROOT")
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), "GOWORK=off", "GO111MODULE=on", "GOROOT=")
	root, err := cmd.Output()
	if err != nil {
		return ""
	}
	fetched, err := exec.LookPath(filepath.Join(strings.TrimSpace(string(root)), "bin", "go"))
	if err != nil || version.Compare(goVersion(fetched), oldest) < 0 {
		return ""
	}
	return fetched
}

func goCandidates() []string {
	candidates := []string{os.Getenv("RNGLAB_GO"), "go"}
	home, _ := os.UserHomeDir() // without a home, its places are relative and are passed over
	roots := []string{
		os.Getenv("GOROOT"), build.Default.GOROOT,
		"/usr/local/go", "/opt/homebrew", "/usr/local", "/usr", "/usr/lib/go", "/snap", "/opt/go",
		filepath.Join(os.Getenv("ProgramFiles"), "Go"), filepath.Join(home, ".local", "go"), filepath.Join(home, "go"),
	}
	sdks, _ := filepath.Glob(filepath.Join(home, "sdk", "go1*")) // a home that is no pattern matches nothing
	slices.Reverse(sdks)
	for _, root := range append(roots, sdks...) {
		candidates = append(candidates, filepath.Join(root, "bin", "go"))
	}
	return candidates
}

// goVersion reads a tool's version from its tree, which is quicker than
// asking it. It returns "" for a wrapper script.
func goVersion(tool string) string {
	tool, err := filepath.EvalSymlinks(tool)
	if err != nil {
		return ""
	}
	text, err := os.ReadFile(filepath.Join(filepath.Dir(tool), "..", "VERSION"))
	if err != nil {
		return ""
	}
	line, _, _ := strings.Cut(string(text), "\n")
	return strings.TrimSpace(line)
}
