//go:build linux

package installtest

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/base/testenv"
	"simlab/rnglab/internal/notebook/library"
)

func TestGoInstallFromAClone(t *testing.T) {
	c := newComputer(t)
	c.clone("v0.7.0")
	c.run("checkout", "go", "install", "-buildvcs=true", "./rnglab/cmd/rnglab")
	c.remove("checkout")
	c.use(c.path("bin/rnglab"), "v0.7.0")
}

func TestTheLinuxArchive(t *testing.T) {
	testenv.Need(t, "goreleaser")
	c := newComputer(t)
	c.clone("v0.8.0")
	c.run("checkout", "bash", ".ci/release", "linux_"+runtime.GOARCH)
	name := "rnglab_v0.8.0_linux_" + runtime.GOARCH
	wantParts(t, c.run("checkout/dist", "sha256sum", "--check", "checksums.txt"), name+".tar.gz")
	wantParts(t, c.run(".", "tar", "-xvzf", "checkout/dist/"+name+".tar.gz"), name+"/README.md", name+"/docs/setup.md")
	c.remove("checkout")
	c.use(c.path(name+"/rnglab"), "v0.8.0")
}

// use does what a student does with a new command: runs the course, or outside CI one notebook of it, and opens the lab.
func (c computer) use(rnglab, version string) {
	t := c.t
	wantParts(t, c.run(".", rnglab, "--version"), "rnglab "+version+" (library "+library.ID())

	// The stand-ins are a JupyterLab that only says where it is, and a Python that fails.
	for name, script := range map[string]string{"jupyter-lab": `echo "lab in $PWD"`, "python3": "exit 1"} {
		check(t, atomicfile.Create(c.path("stand-ins/"+name), []byte("#!/bin/sh\n"+script+"\n")))
		check(t, os.Chmod(c.path("stand-ins/"+name), 0o755))
	}
	for round := range 2 {
		lab := c.command(".", rnglab, "lab", "--engine", "builtin")
		lab.Env = append(lab.Env, "PATH="+c.path("stand-ins")+":"+os.Getenv("PATH"), "PIP_NO_INDEX=1")
		said := c.finish(lab)
		wantParts(t, said, "lab in "+c.path("rnglab-course"))
		if strings.Contains(said, "A test cell ran") != (round == 0) {
			t.Errorf("only the first start should set the kernel up, and start %d said:\n%s", round+1, said)
		}
	}

	if os.Getenv("CI") != "" {
		c.run(".", rnglab, "run")
	} else {
		c.run(".", rnglab, "run", "rnglab-course/02-kolmogorov-smirnov.ipynb")
	}
	page, err := os.ReadFile(c.path("out/02-kolmogorov-smirnov.html"))
	check(t, err)
	if !strings.Contains(string(page), "0.56328") { // the exact critical value for five numbers
		t.Error("the page lacks the critical value")
	}

	check(t, os.Remove(rnglab))
	c.proveKernel()
}

func TestAKernelOfTheReleaseStartsAndIsUpgraded(t *testing.T) {
	if os.Getenv("CI") == "" {
		t.Skip("it builds two versions of everything; set CI=true to run it")
	}
	root, err := filepath.Abs(projectRoot)
	check(t, err)
	commit, err := os.ReadFile(filepath.Join(root, ".ci", "released-commit"))
	check(t, err)
	c := newComputer(t)
	c.run(".", "git", "-C", root, "archive", "--prefix=checkout/", "--output="+c.path("released.tar"), strings.TrimSpace(string(commit)))
	c.run(".", "tar", "-xf", "released.tar")
	c.run("checkout", "go", "run", "./kernel-setup", "-engine", "builtin")
	c.remove("checkout")

	// The two versions share rnglab's cache.
	rnglab := c.path("rnglab")
	c.run(".", "go", "build", "-C", root, "-ldflags=-s -w", "-o", rnglab, "./rnglab/cmd/rnglab")
	c.run(".", rnglab, "new", "lab1")
	c.run(".", rnglab, "run", "lab1.ipynb")
	c.proveKernel()

	wantParts(t, c.run(".", rnglab, "setup", "--engine", "builtin"), "A test cell ran")
	wantParts(t, c.run(".", c.path("jupyter/rnglab/kernel/rnglab"), "--version"), library.ID())
	c.run(".", rnglab, "setup", "--uninstall")
	if _, err := os.Stat(c.path("jupyter")); err == nil {
		t.Error("uninstalling has left the folder that the release made")
	}
}
