// Package build turns a cell's program into an executable.
//
// Most of the time that "go build" takes for a cell goes into finding that
// nothing else has changed. Here the go tool is asked once where the compiled
// packages are, and the compiler and the linker are then called directly. That
// is sound while every package comes from the standard library, the rnglab
// library or its pinned dependencies, none of which change in place. All else
// goes to "go build".
//
// Most of what is left goes into linking, so a [Group] links the programs of
// a whole notebook at once.
package build

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"

	"simlab/rnglab/internal/notebook/cell/process"
	"simlab/rnglab/internal/notebook/library"
)

// A Builder owns the module in which a session's programs are built.
type Builder struct {
	Dir string // the module's root

	lib      *library.Library
	keeper   *process.Keeper
	scratch  string // for sources, objects and executables
	pristine string // the module's state before any cell changed it
	results  results
	writing  lock // held while the module has a program in it, or is being changed

	mu      sync.Mutex
	current *Toolchain

	checkoutChanged atomic.Bool // since the session began, so its packages are not the library's
}

// New writes the module into the keeper's folder.
func New(lib *library.Library, keeper *process.Keeper) (*Builder, error) {
	b := &Builder{
		Dir: filepath.Join(keeper.Dir, "module"), scratch: filepath.Join(keeper.Dir, "scratch"),
		lib: lib, keeper: keeper, writing: newLock(),
	}
	if err := os.Mkdir(b.scratch, 0o700); err != nil {
		return nil, err
	}
	if err := b.ResetModule(); err != nil {
		return nil, err
	}
	b.pristine = b.moduleState()
	return b, nil
}

func digest(parts ...string) string {
	hash := sha256.New()
	for _, part := range parts {
		fmt.Fprintf(hash, "%d:%s", len(part), part)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:12])
}

// fileStates sums up the sizes and times of files.
func fileStates(paths ...string) string {
	var states strings.Builder
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			fmt.Fprintln(&states, path, info.Size(), info.ModTime().UnixNano())
		}
	}
	return states.String()
}

// A lock is a mutex that a context can stop waiting for.
type lock chan struct{}

func newLock() lock { return make(lock, 1) }

func (l lock) acquire(ctx context.Context) error {
	select {
	case l <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (l lock) release() { <-l }
