package library

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func TestGoIsFoundOffPath(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	t.Setenv("RNGLAB_GO", filepath.Join(t.TempDir(), "removed"))
	out := must(exec.Command(must(FindGo()), "version").Output())
	if !strings.HasPrefix(string(out), "go version") {
		t.Errorf("the tool says %q", out)
	}
}

// fakeGo makes a Go of some version, whose tool is a script.
func fakeGo(t *testing.T, version, script string) (root, tool string) {
	if runtime.GOOS == "windows" {
		t.Skip("the stand-ins for Go are shell scripts")
	}
	root = t.TempDir()
	tool = filepath.Join(root, "bin", "go")
	check(t, tree{"VERSION": []byte(version + "\ntime 2025\n"), "bin/go": []byte("#!/bin/sh\n" + script + "\n")}.write(root))
	check(t, os.Chmod(tool, 0o755))
	return root, tool
}

func TestTheChoiceOfGo(t *testing.T) {
	_, newest := fakeGo(t, "go1.27.0", "")
	root, enough := fakeGo(t, "go1.26.1", "")
	_, fetching := fakeGo(t, "go1.22.5", `grep -q '^go 1.26.0$' go.mod && echo '`+root+`'`)
	_, offline := fakeGo(t, "go1.22.4", "exit 1")
	_, ancient := fakeGo(t, "go1.19.8", `echo "${0%/bin/go}"`) // it knows of no other toolchain

	for _, c := range []struct {
		candidates []string
		want       string
	}{
		{[]string{"", ancient, enough, newest}, newest},
		{[]string{offline, enough, ancient}, enough},
		{[]string{ancient, fetching}, enough},
	} {
		if got, err := chooseGo(c.candidates, "go1.27", "go1.26.0"); err != nil || got != c.want {
			t.Errorf("among %q: chose %q with error %v, want %s", c.candidates, got, err, c.want)
		}
	}
	for tool, found := range map[string]string{"": "no Go was found", offline: offline + " is go1.22.4", ancient: "is go1.19.8"} {
		_, err := chooseGo([]string{tool}, "go1.27", "go1.26.0")
		for _, part := range []string{"Go 1.26 or later", found, "https://go.dev/dl", "RNGLAB_GO"} {
			if err == nil || !strings.Contains(err.Error(), part) {
				t.Errorf("with %q, the error is %v, and lacks %q", tool, err, part)
			}
		}
	}
}
