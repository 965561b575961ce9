package setup

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// standIn returns an installer that has a script in place of the
// command. The script is marked with a version, and fails at the given step.
func standIn(t *testing.T, at site, version, failing string) installer {
	t.Helper()
	bin := onlyOnPath(t, map[string]string{
		"go": `echo "{\"GOVERSION\": \"$GO_RELEASE\"}"`,
		"command": "# " + version + `
[ "$2" != "` + failing + `" ] || { echo "no $2 today" >&2; exit 1; }
[ "$2" != copy ] || echo library`,
	})
	with := toolchain{Go: filepath.Join(bin, "go"), Version: "go1.26.1"}
	t.Setenv("RNGLAB_GO", with.Go)
	return installer{at: at, command: filepath.Join(bin, "command"), toolchain: with, engine: builtinEngine, out: io.Discard}
}

func wantVersion(t *testing.T, at site, version string) {
	t.Helper()
	text, err := os.ReadFile(executable(at.kernel(), "rnglab"))
	if err != nil || !strings.Contains(string(text), version) || !writtenHere(at.specFile()) || exists(at.staging()) {
		t.Errorf("want a registered and tidy %s; the command is %q, error %v", version, text, err)
	}
}

func TestOnlyAWorkingKernelReplacesAnInstall(t *testing.T) {
	root := t.TempDir()
	at := site{dir: filepath.Join(root, "données de Zoë", "jupyter")}
	wantError(t, standIn(t, at, "first", "prove").install(t.Context()), "no prove today")
	wantTree(t, root)

	check(t, standIn(t, at, "second", "").install(t.Context()))
	for _, step := range []string{"copy", "warm", "prove"} {
		wantError(t, standIn(t, at, "third", step).install(t.Context()), "The earlier install is unchanged")
		wantVersion(t, at, "second")
	}
	check(t, standIn(t, at, "fourth", "").install(t.Context()))
	wantVersion(t, at, "fourth")

	for range 2 {
		check(t, uninstall(at, io.Discard))
		wantTree(t, root)
	}
}

func TestUninstallLeavesWhatIsNotItsOwn(t *testing.T) {
	at := site{dir: t.TempDir()}
	check(t, standIn(t, at, "first", "").install(t.Context()))
	for _, name := range []string{"kernels/python3/kernel.json", "kernels/rnglab/notes.txt", "rnglab/homework.ipynb"} {
		put(t, filepath.Join(at.dir, name), "{}")
	}
	check(t, uninstall(at, io.Discard))
	wantTree(t, at.dir, "kernels", "kernels/python3", "kernels/python3/kernel.json",
		"kernels/rnglab", "kernels/rnglab/notes.txt", "rnglab", "rnglab/homework.ipynb")
	check(t, standIn(t, at, "second", "").install(t.Context()))
}

func TestSomeoneElsesFilesAreNeverReplaced(t *testing.T) {
	for name, complaint := range map[string]string{
		"kernels/rnglab/kernel.json": "another kernel named rnglab", "rnglab/kernel/main.go": "did not write",
	} {
		at := site{dir: t.TempDir()}
		put(t, filepath.Join(at.dir, name), "{}")
		wantError(t, standIn(t, at, "first", "").install(t.Context()), complaint)
		check(t, uninstall(at, io.Discard))
		dir := filepath.ToSlash(filepath.Dir(name))
		wantTree(t, at.dir, filepath.Dir(dir), dir, name)
	}
}

func TestSharingWarnsOfAClosedFolder(t *testing.T) {
	closed := t.TempDir()
	check(t, os.Chmod(closed, 0o700))
	at, err := locate(filepath.Join(closed, "class"))
	check(t, err)
	var said strings.Builder
	in := standIn(t, at, "first", "")
	in.out = &said
	check(t, in.install(t.Context()))
	wantParts(t, said.String(), "JUPYTER_PATH="+at.dir, filepath.Base(closed)+" is closed to them")
}

func TestAnInstallIsCurrentUntilSomethingChanges(t *testing.T) {
	at := site{dir: t.TempDir()}
	in := standIn(t, at, "first", "")
	if in.isCurrent() {
		t.Error("it is current before it is installed")
	}
	check(t, in.install(t.Context()))
	if !in.isCurrent() {
		t.Error("it is not current straight after it is installed")
	}
	for what, change := range map[string]func(*installer){
		"command":      func(in *installer) { in.command = standIn(t, at, "second", "").command },
		"Go's version": func(in *installer) { in.toolchain.Version = "go1.26.2" },
		"Go's place":   func(in *installer) { in.toolchain.Go = "/sdk/bin/go" },
		"engine":       func(in *installer) { in.engine.name = GoNB },
	} {
		other := in
		if change(&other); other.isCurrent() {
			t.Errorf("a change of %s goes unnoticed", what)
		}
	}
}

func TestANewReleaseOfGoAsksForSetUp(t *testing.T) {
	at := site{dir: t.TempDir()}
	check(t, standIn(t, at, "first", "").install(t.Context()))
	t.Setenv("GO_RELEASE", "go1.26.9")
	if notice := outdated(t.Context(), at.kernel()); notice != "" {
		t.Errorf("after a patch: %s", notice)
	}
	t.Setenv("GO_RELEASE", "go1.27.0")
	wantParts(t, outdated(t.Context(), at.kernel()), "go1.26.1", "go1.27.0", "rnglab setup")
	if notice := outdated(t.Context(), t.TempDir()); notice != "" {
		t.Errorf("a command that is no install says: %s", notice)
	}
}
