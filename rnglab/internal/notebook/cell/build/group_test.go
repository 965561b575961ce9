package build

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func printing(text string) Program {
	return Program{Text: "package main\n\nfunc init() { print(\"init \") }\nfunc main() { print(\"" + text + "\") }\n"}
}

func printed(t *testing.T, toolchain *Toolchain, p Program) (out, path string) {
	executable := must(toolchain.Build(t.Context(), p))
	cmd := exec.Command(executable.Path)
	cmd.Env = append(os.Environ(), executable.Env...)
	return string(must(cmd.CombinedOutput())), executable.Path
}

func TestProgramsAreLinkedAloneIfTheirGroupCannotBe(t *testing.T) {
	for _, damaged := range []bool{false, true} {
		toolchain := newToolchain(t)
		var group Group
		err := errors.Join(group.Add(t.Context(), toolchain, printing("a")), group.Add(t.Context(), toolchain, printing("b")))
		if err == nil && damaged {
			err = os.Remove(group.members[0].file)
		}
		if err != nil {
			t.Fatal(err)
		}
		for _, link := range group.Links(t.Context()) {
			link()
		}
		a, pathA := printed(t, toolchain, printing("a"))
		b, pathB := printed(t, toolchain, printing("b"))
		if a != "init a" || b != "init b" || (pathA == pathB) == damaged {
			t.Errorf("damaged: %t; %s printed %q, and %s printed %q", damaged, pathA, a, pathB, b)
		}
	}
}

// This is what a Go would do whose tasks mean something else by their first word.
func TestTheCanaryStopsAnExecutableWhoseGateFails(t *testing.T) {
	toolchain, dir := newToolchain(t), t.TempDir()
	all := must(toolchain.Load(t.Context(), "runtime"))
	var main object
	for _, p := range append([]generated{{memberPrefix, printing("a").Text}}, dispatcher(map[string][]string{memberPrefix: {memberPrefix}})...) {
		main = must(toolchain.compile(t.Context(), filepath.Join(dir, p.path), p.path, strings.Replace(p.text, "*state = 2", "*state = 0", 1), all))
		all[p.path] = Compiled{Export: main.file}
	}
	executable := toolchain.executableFor(filepath.Join(dir, "all"))
	if err := toolchain.link(t.Context(), main, executable, "-checklinkname=0"); err != nil {
		t.Fatal(err)
	}
	if out, err := exec.Command(executable).CombinedOutput(); err == nil || !strings.HasPrefix(string(out), "panic: the gate does not hold") {
		t.Errorf("got %v and %q", err, out)
	}
}
