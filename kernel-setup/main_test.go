package main

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// The tests here build nothing. Real installs are tested in rnglab/internal/notebook/endtoend.

func TestWrongCalls(t *testing.T) {
	for call, complaint := range map[string]string{
		"-engine yaegi": `"yaegi"`, "-lab -uninstall": "do not go together", "notebooks": `"notebooks"`, "-labs": "-labs",
	} {
		var said strings.Builder
		if _, err := parseOptions(strings.Fields(call), &said); err == nil || !strings.Contains(said.String(), complaint) {
			t.Errorf("%s: error %v, and it said %q", call, err, &said)
		}
	}
}

func TestOptionsArePassedOn(t *testing.T) {
	got, err := parseOptions([]string{"-prefix", "my class", "-lab", "--", "--port=9999"}, io.Discard)
	if want := []string{"--lab=true", "--prefix=my class", "--", "--port=9999"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("arguments %q and error %v, want %q", got, err, want)
	}
}

func TestTheCheckoutIsFoundWhateverGoIsSetToDo(t *testing.T) {
	want, err := filepath.Abs("..")
	if err != nil {
		t.Fatal(err)
	}
	workspace := filepath.Join(t.TempDir(), "go.work")
	if err := os.WriteFile(workspace, []byte("go 1.26\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	t.Setenv("GOWORK", workspace)
	t.Setenv("GOFLAGS", "-mod=vendor")
	if got, err := findCheckout(t.Context()); err != nil || got != want {
		t.Errorf("found %q with error %v, want %q", got, err, want)
	}
	t.Chdir(t.TempDir())
	if _, err := findCheckout(t.Context()); err == nil || !strings.Contains(err.Error(), "rnglab setup") {
		t.Errorf("outside a checkout, the error is %v", err)
	}
}
