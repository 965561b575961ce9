package library

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "refresh the copies of go.mod and go.sum")

func TestModuleFilesAreCurrent(t *testing.T) {
	for name, carried := range map[string][]byte{"go.mod": goMod, "go.sum": goSum} {
		current, err := os.ReadFile(filepath.Join("..", "..", "..", "..", name))
		if err != nil {
			t.Fatal(err)
		}
		if *update {
			if err := os.WriteFile(filepath.Join("module", name+".txt"), current, 0o644); err != nil {
				t.Fatal(err)
			}
		} else if !bytes.Equal(carried, current) {
			t.Errorf("the copy of %s is stale: run go generate ./rnglab/internal/notebook/library", name)
		}
	}
}

type listedPackage struct {
	ImportPath, Name string
	Imports          []string

	GoFiles, SFiles, HFiles, EmbedFiles []string
}

// modulePackages describes the checkout's packages as they are built for a system, by import path.
func modulePackages(t *testing.T, goos, goarch string) map[string]listedPackage {
	t.Helper()
	list := exec.Command(must(FindGo()), "list", "-e", "-json=ImportPath,Name,Imports,GoFiles,SFiles,HFiles,EmbedFiles", "simlab/rnglab/...")
	list.Env = append(os.Environ(), "GOOS="+goos, "GOARCH="+goarch)
	packages := map[string]listedPackage{}
	for decoder := json.NewDecoder(bytes.NewReader(must(list.Output()))); decoder.More(); {
		var p listedPackage
		check(t, decoder.Decode(&p))
		packages[p.ImportPath] = p
	}
	return packages
}

// A cell imports the public packages, and the engine adds those under internal/display.
func TestWhatCellsCanImportIsCarriedWhole(t *testing.T) {
	src := must(carriedSource())
	for _, system := range [][2]string{{"linux", "amd64"}, {"windows", "amd64"}, {"darwin", "arm64"}} {
		packages := modulePackages(t, system[0], system[1])
		var queue []string
		for name, p := range packages {
			if p.Name != "main" && (!strings.Contains(name, "/internal/") || strings.Contains(name, "/internal/display")) {
				queue = append(queue, name)
			}
		}
		if !slices.Contains(queue, "simlab/rnglab/prng") {
			t.Fatalf("the packages to check are %v", queue)
		}
		for ; len(queue) > 0; queue = queue[1:] {
			p := packages[queue[0]] // empty for one from elsewhere, or one already checked
			delete(packages, queue[0])
			queue = append(queue, p.Imports...)
			if p.ImportPath == "simlab/rnglab" {
				// Only source.go needs these, and it stays behind.
				p.GoFiles, p.EmbedFiles = slices.DeleteFunc(p.GoFiles, func(name string) bool { return name == "source.go" }), nil
				queue = slices.DeleteFunc(queue, func(name string) bool { return strings.HasSuffix(name, "/library/carried") })
			}
			for _, name := range slices.Concat(p.GoFiles, p.SFiles, p.HFiles, p.EmbedFiles) {
				file := path.Join(strings.TrimPrefix(p.ImportPath, "simlab/"), name)
				if _, ok := src[file]; !ok {
					t.Errorf("on %s, cells need %s, and the patterns in rnglab/source.go leave it out", system[0], file)
				}
			}
		}
	}
}
