// Package kernelbench times the built-in engine beside GoNB. Both are installed
// by kernel-setup, in a temporary folder, and take turns in one run.
package kernelbench

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// A Result holds the time of each round of one piece of work.
type Result struct {
	Work, Peer   string
	Ours, Theirs []time.Duration
	Absent       string // why the peer did not run
}

// A Bench has the kernels installed. Close it when done.
type Bench struct {
	dir     string
	engines []string // ours first
	absent  string   // why GoNB is not among them
}

// New installs the built-in engine, and GoNB if it is on PATH. It needs a checkout.
func New(ctx context.Context) (*Bench, error) {
	dir, err := os.MkdirTemp("", "rnglab-bench")
	if err != nil {
		return nil, err
	}
	b := &Bench{dir: dir, engines: []string{"builtin", "gonb"}}
	for _, program := range []string{"gonb", "goimports", "gopls", "jupyter"} {
		if _, err := exec.LookPath(program); err != nil {
			b.engines, b.absent = b.engines[:1], program+" is not on PATH"
			break
		}
	}
	for _, engine := range b.engines {
		if _, err := output(b.command(ctx, engine, "go", "run", "simlab/kernel-setup", "-engine", engine)); err != nil {
			return nil, errors.Join(err, b.Close())
		}
	}
	return b, nil
}

// Close removes the kernels.
func (b *Bench) Close() error { return os.RemoveAll(b.dir) }

// dataDir is the Jupyter data folder in which an engine is the kernel "rnglab".
func (b *Bench) dataDir(engine string) string { return filepath.Join(b.dir, engine) }

// command turns the module proxy off, so that neither side is timed waiting for a network.
func (b *Bench) command(ctx context.Context, engine, program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Env = append(os.Environ(), "JUPYTER_DATA_DIR="+b.dataDir(engine), "JUPYTER_PATH="+b.dataDir(engine), "GOPROXY=off")
	return cmd
}

func output(cmd *exec.Cmd) ([]byte, error) {
	var complaints strings.Builder
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("%s: %w\n%s", filepath.Base(cmd.Path), err, &complaints)
	}
	return out, err
}
