package library

import (
	"errors"
	"go/build"
	"go/version"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// FindGo returns the absolute path of the go tool. Editors and JupyterHub
// start kernels with a bare PATH, so it tries $RNGLAB_GO, PATH, $GOROOT, the
// Go that built this program, and the places where installers put Go. A Go
// too old for the library is the last resort: it may fetch a newer one.
func FindGo() (string, error) {
	return chooseGo(goCandidates(), version.Lang(runtime.Version()))
}

func chooseGo(candidates []string, oldest string) (string, error) {
	lastResort := ""
	for _, candidate := range candidates {
		tool, err := exec.LookPath(candidate)
		if err != nil || !filepath.IsAbs(tool) {
			continue
		}
		if v := goVersion(tool); !version.IsValid(v) || version.Compare(v, oldest) >= 0 {
			return tool, nil
		}
		if lastResort == "" {
			lastResort = tool
		}
	}
	if lastResort == "" {
		return "", errors.New("cells are compiled with Go, and no go tool was found: " +
			"install it from https://go.dev/dl, or set RNGLAB_GO to its path")
	}
	return lastResort, nil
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
