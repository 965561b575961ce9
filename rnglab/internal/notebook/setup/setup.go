// Package setup registers the Jupyter kernel "Go (rnglab)", and opens
// JupyterLab on the course.
//
// An install is a copy of the running command, with the library and its
// dependencies beside it. It needs Go, but neither a checkout nor a network.
package setup

import (
	"context"
	"fmt"
	"io"
	"os"
)

// A Config says where the kernel goes, and what runs its cells.
type Config struct {
	Engine string    // Auto, GoNB or Builtin
	Prefix string    // of an install for all users; "" installs for this user
	Out    io.Writer // for progress
}

// Install registers the kernel. It replaces an earlier install only after a test cell has run.
func (c Config) Install(ctx context.Context) error {
	in, err := c.installer(ctx)
	if err != nil {
		return err
	}
	return in.install(ctx)
}

// Refresh installs the kernel, unless this very command is installed already and Go has not changed.
// With Auto, an earlier install's built-in engine stays, since the user may have asked for it.
func (c Config) Refresh(ctx context.Context) error {
	in, err := c.installer(ctx)
	if err != nil {
		return err
	}
	if c.Engine == Auto && registeredEngine(in.at.specFile()) == Builtin {
		in.engine = builtinEngine
	}
	if in.isCurrent() {
		return nil
	}
	return in.install(ctx)
}

// Uninstall removes what Install and OpenLab installed.
func (c Config) Uninstall() error {
	at, err := locate(c.Prefix)
	if err != nil {
		return err
	}
	return uninstall(at, c.Out)
}

// OpenLab runs JupyterLab until ctx ends or the user stops it, and gives it the
// options in args. It opens dir, into which it copies the course if dir is
// new or empty. If dir is "", it looks for the course, or makes a folder for it.
func (c Config) OpenLab(ctx context.Context, dir string, args []string) error {
	at, err := locate(c.Prefix)
	if err != nil {
		return err
	}
	return openLab(ctx, at, dir, args, c.Out)
}

func (c Config) installer(ctx context.Context) (installer, error) {
	in := installer{out: c.Out}
	var err error
	if in.at, err = locate(c.Prefix); err != nil {
		return in, err
	}
	if in.engine, err = chooseEngine(c.Engine, in.at); err != nil {
		return in, err
	}
	if in.command, err = os.Executable(); err != nil {
		return in, fmt.Errorf("cannot find this program's own file, to copy it: %w", err)
	}
	in.toolchain, err = findToolchain(ctx)
	return in, err
}
