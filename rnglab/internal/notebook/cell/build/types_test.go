package build

import (
	"bytes"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestTypesOfANewerGoAreAnErrorAndNoPanic(t *testing.T) {
	listed, err := exec.Command("go", "list", "-export", "-f", "{{.Export}}", "unicode/utf8").Output()
	if err != nil {
		t.Fatal(err)
	}
	file := strings.TrimSpace(string(listed))
	if pkg, err := NewImporter(token.NewFileSet(), map[string]string{"unicode/utf8": file}).importLater("unicode/utf8"); err != nil || pkg.Scope().Lookup("RuneLen") == nil {
		t.Errorf("the second reader gave %v and %v", pkg, err)
	}
	archive, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	const start = "\n$$B\nu" // the format's version follows
	archive[bytes.Index(archive, []byte(start))+len(start)] = 99
	newer := filepath.Join(t.TempDir(), "newer.a")
	if err := os.WriteFile(newer, archive, 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := NewImporter(token.NewFileSet(), map[string]string{"unicode/utf8": newer}).Import("unicode/utf8"); err == nil {
		t.Error("version 99 was read")
	}
}
