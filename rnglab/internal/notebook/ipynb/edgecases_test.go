package ipynb

import (
	"os"
	"path/filepath"
	"testing"
)

func TestABackspaceRubsOutALinesFirstCharacterAndNoMore(t *testing.T) {
	for text, want := range map[string]string{"|\b/\b-": "-", "a\n\bb": "a\nb"} {
		if got := Overwrite(text); got != want {
			t.Errorf("%q shows as %q, want %q", text, got, want)
		}
	}
}

// The copy command of Windows can add Ctrl-Z to a file, and a crash can leave zeros.
func TestPaddingAfterANotebookIsIgnored(t *testing.T) {
	const notebook = `{"cells": [{"cell_type": "markdown", "source": "x"}], "metadata": {}, "nbformat": 4, "nbformat_minor": 4}`
	path := filepath.Join(t.TempDir(), "lab1.ipynb")
	for _, padding := range []string{"\r\n\x1a", "\x00\x00\x00"} {
		if err := os.WriteFile(path, []byte(notebook+padding), 0o644); err != nil {
			t.Fatal(err)
		}
		if nb, err := Read(path); err != nil || len(nb.Cells) != 1 {
			t.Errorf("with %q at its end: %v", padding, err)
		}
	}
}
