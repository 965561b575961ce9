package setup

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// The tests here build nothing. Real installs are tested in rnglab/internal/notebook/endtoend.

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("error %v, want one with %q", err, part)
	}
}

func put(t *testing.T, file, text string) {
	t.Helper()
	check(t, os.MkdirAll(filepath.Dir(file), 0o755))
	check(t, os.WriteFile(file, []byte(text), 0o755))
}

func wantTree(t *testing.T, dir string, want ...string) {
	t.Helper()
	var got []string
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, err error) error {
		got = append(got, name)
		return err
	}))
	if !slices.Equal(got[1:], want) {
		t.Errorf("the folder holds %q, want %q", got[1:], want)
	}
}

// onlyOnPath makes a PATH of shell scripts, given by name, and returns its folder.
func onlyOnPath(t *testing.T, scripts map[string]string) string {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("the stand-in programs are shell scripts")
	}
	dir := t.TempDir()
	for name, script := range scripts {
		put(t, filepath.Join(dir, name), "#!/bin/sh\nPATH=/usr/bin:/bin\n"+script+"\n")
	}
	t.Setenv("PATH", dir)
	return dir
}

// The expected folders are those of jupyter_data_dir in jupyter_core 5.9.
func TestUserDataDir(t *testing.T) {
	for _, c := range []struct{ system, setting, want string }{
		{"linux", "", "/h/.local/share/jupyter"},
		{"linux", "XDG_DATA_HOME=/x", "/x/jupyter"},
		{"linux", "JUPYTER_DATA_DIR=/d", "/d"},
		{"darwin", "XDG_DATA_HOME=/x", "/h/Library/Jupyter"},
		{"darwin", "JUPYTER_PLATFORM_DIRS=1", "/h/Library/Application Support/Jupyter"},
		{"darwin", "JUPYTER_PLATFORM_DIRS=Off", "/h/Library/Jupyter"},
		{"windows", "APPDATA=/a", "/a/jupyter"},
		{"windows", "", "/h/.jupyter/data"},
	} {
		name, value, _ := strings.Cut(c.setting, "=")
		getenv := func(key string) string { return map[string]string{name: value}[key] }
		if got := filepath.ToSlash(userDataDir(c.system, "/h", getenv)); got != c.want {
			t.Errorf("%s with %q: %s, want %s", c.system, c.setting, got, c.want)
		}
	}
}

func TestEngineChoice(t *testing.T) {
	dir := onlyOnPath(t, map[string]string{"gonb": "", "goimports": ""})
	e, err := chooseEngine(Auto, site{})
	if err != nil || e.name != Builtin || !strings.Contains(e.account, "not on PATH: gopls.") || !strings.Contains(e.account, "go install") {
		t.Errorf("without gopls: %+v, error %v", e, err)
	}
	_, err = chooseEngine(GoNB, site{})
	wantError(t, err, "gopls")

	put(t, filepath.Join(dir, "gopls"), "")
	_, err = chooseEngine(GoNB, site{})
	wantError(t, err, "older than v0.11.3")

	put(t, filepath.Join(dir, "gonb"), "#!/bin/sh\necho '  -go_work string'\n")
	if e, _ := chooseEngine(Builtin, site{}); e.name != Builtin {
		t.Errorf("asked for the built-in engine, and got %s", e.name)
	}
	_, err = chooseEngine(GoNB, site{dir: "/Student, A."})
	wantError(t, err, "comma")
	e, err = chooseEngine(Auto, site{})
	check(t, err)
	spec := e.spec("/i/rnglab", toolchain{Go: "/sdk/bin/go", flags: "-mod=mod -modcacherw --mod=vendor"}, []string{"/i/the library", "/i/plot"})
	if want := []string{filepath.Join(dir, "gonb"), "--kernel", "{connection_file}", "-go_work=/i/the library,/i/plot"}; !slices.Equal(spec.Argv, want) {
		t.Errorf("argv %q, want %q", spec.Argv, want)
	}
	if want := "/sdk/bin:" + dir + ":${PATH}"; spec.Env["PATH"] != want {
		t.Errorf("PATH %q, want %q", spec.Env["PATH"], want)
	}
	if want := "-modcacherw -mod="; spec.Env["GOFLAGS"] != want {
		t.Errorf("GOFLAGS %q, want %q", spec.Env["GOFLAGS"], want)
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
