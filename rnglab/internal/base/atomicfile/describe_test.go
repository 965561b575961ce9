package atomicfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAnErrorNamesOnlyTheUsersFile(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "notes"), nil, 0o644); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(dir, "notes", "lab1.ipynb") // its folder is a file
	err := Write(path, []byte("{}"))
	if err == nil || !strings.HasPrefix(err.Error(), "cannot write "+path+": ") || strings.Count(err.Error(), dir) != 1 {
		t.Errorf("the error is %v", err)
	}
}
