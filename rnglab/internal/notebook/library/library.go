// Package library gives cells what they are compiled with: the go tool, and
// module simlab on disk, wherever the checkout has gone.
//
// The rnglab command carries the module's source. [Open] unpacks it into the
// user's cache, and its dependencies then come from Go's module cache.
// [Install] writes a copy that holds the dependencies too.
package library

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
)

// A Library is module simlab on disk, with the go tool that builds it.
type Library struct {
	Dir string // the module's root; nothing in it changes
	ID  string // a hash of its source, go.mod and go.sum
	Go  string // the go tool, as an absolute path

	Installed bool // it belongs to an install, whose set-up compiles it ahead
}

// Open returns the library of the install that the running command belongs
// to, or else the one in the user's cache, which it unpacks if need be. Any
// number of processes may call it at once.
func Open() (*Library, error) {
	tool, err := FindGo()
	if err != nil {
		return nil, err
	}
	src, err := carriedSource()
	if err != nil {
		return nil, err
	}
	lib := &Library{ID: src.id(), Go: tool}
	if dir, ok := installHolding(lib.ID); ok {
		lib.Dir, lib.Installed = filepath.Join(dir, libraryFolder, lib.ID), true
		_ = lib.seedBuildCache(filepath.Join(dir, buildCacheFolder)) // without it, the first cell is only slower
		return lib, nil
	}
	cache, err := CacheDir()
	if err != nil {
		return nil, err
	}
	lib.Dir = filepath.Join(cache, libraryFolder, lib.ID)
	if err := src.unpack(lib.Dir); err != nil {
		return nil, fmt.Errorf("unpacking the library (RNGLAB_CACHE can name another folder for it): %w", err)
	}
	return lib, nil
}

// CacheDir returns the folder for whatever rnglab can make again:
// $RNGLAB_CACHE, or "rnglab" in the user's cache. It may not exist yet.
func CacheDir() (string, error) {
	if dir := os.Getenv("RNGLAB_CACHE"); dir != "" {
		return filepath.Abs(dir)
	}
	dir, err := os.UserCacheDir()
	if err != nil {
		return "", fmt.Errorf("no folder for rnglab's cache (%w): set RNGLAB_CACHE to one", err)
	}
	return filepath.Join(dir, "rnglab"), nil
}

// Env returns the process's environment, changed so that the go tool is on
// PATH and builds for this machine, outside any workspace.
func (l *Library) Env() []string {
	path := filepath.Dir(l.Go)
	if rest := os.Getenv("PATH"); rest != "" {
		path += string(os.PathListSeparator) + rest
	}
	// An empty GOOS would give way to what "go env -w" has stored.
	return append(os.Environ(), "PATH="+path, "GOWORK=off", "GO111MODULE=on", "GOROOT=", "GOOS="+runtime.GOOS, "GOARCH="+runtime.GOARCH)
}

// Command prepares "go args..." to run in dir, with [Library.Env].
func (l *Library) Command(ctx context.Context, dir string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, l.Go, args...)
	cmd.Dir = dir
	cmd.Env = append(l.Env(), "PWD="+dir)
	return cmd
}
