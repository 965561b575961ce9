package library

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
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
