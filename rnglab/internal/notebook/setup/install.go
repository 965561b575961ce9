package setup

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"simlab/rnglab/internal/base/atomicfile"
)

// An installer replaces what a site has only with a kernel that works.
type installer struct {
	at        site
	command   string // the file of the rnglab command
	toolchain toolchain
	engine    engine
	out       io.Writer
}

// isCurrent reports whether installing would change nothing.
func (in installer) isCurrent() bool {
	then := installedWith(in.at.kernel())
	if registeredEngine(in.at.specFile()) != in.engine.name || then.Go != in.toolchain.Go || then.Version != in.toolchain.Version {
		return false
	}
	program, err := os.ReadFile(in.command)
	return err == nil && atomicfile.Holds(executable(in.at.kernel(), "rnglab"), program)
}

func (in installer) install(ctx context.Context) error {
	fmt.Fprintln(in.out, in.engine.account)
	first := !exists(in.at.recordFile())
	if err := claim(in.at); err != nil {
		return err
	}
	err := errors.Join(in.replaceKernel(ctx), os.RemoveAll(in.at.staging()))
	switch {
	case err != nil && first:
		return errors.Join(err, uninstall(in.at, io.Discard))
	case err != nil:
		return fmt.Errorf("%w\nThe earlier install is unchanged", err)
	}
	fmt.Fprintf(in.out, "Registered %q in %s\n", DisplayName, filepath.Dir(in.at.specFile()))
	if in.at.shared {
		adviseSharing(in.at, append([]string{in.at.dir, in.toolchain.Go}, in.engine.tools...), in.out)
	}
	return nil
}

// replaceKernel checks the new kernel at its final path, which Go's build cache depends on.
func (in installer) replaceKernel(ctx context.Context) error {
	next, last := filepath.Join(in.at.staging(), "next"), filepath.Join(in.at.staging(), "last")
	modules, err := in.assemble(ctx, next)
	if err != nil {
		return err
	}
	if err := os.Rename(in.at.kernel(), last); err != nil && !errors.Is(err, os.ErrNotExist) {
		return fmt.Errorf("shut down the running rnglab kernels and try again: %w", err)
	}
	if err = os.Rename(next, in.at.kernel()); err == nil {
		err = in.register(ctx, modules)
	}
	if err != nil && exists(last) {
		return errors.Join(err, os.RemoveAll(in.at.kernel()), os.Rename(last, in.at.kernel()))
	}
	return err
}

// assemble fills dir with the command and the library, and returns where its Go modules will be.
func (in installer) assemble(ctx context.Context, dir string) ([]string, error) {
	if err := os.RemoveAll(in.at.staging()); err != nil {
		return nil, err
	}
	fmt.Fprintln(in.out, "Copying the command and the library (the first time, this downloads what the library needs)...")
	program, err := os.ReadFile(in.command)
	if err := errors.Join(err, os.MkdirAll(dir, 0o755)); err != nil {
		return nil, err
	}
	err = os.WriteFile(executable(dir, "rnglab"), program, 0o755)
	if err := errors.Join(err, writeJSON(filepath.Join(dir, toolchainFile), in.toolchain)); err != nil {
		return nil, err
	}
	folders, err := in.step(ctx, dir, "copy", dir)
	modules := strings.Fields(folders)
	for i, folder := range modules {
		modules[i] = filepath.Join(in.at.kernel(), folder)
	}
	return modules, err
}

// register writes the kernelspec, last of all and only if its kernel runs a cell.
func (in installer) register(ctx context.Context, modules []string) error {
	spec := in.engine.spec(executable(in.at.kernel(), "rnglab"), in.toolchain, modules)
	draft := filepath.Join(in.at.staging(), "kernel.json")
	if err := writeJSON(draft, spec); err != nil {
		return err
	}
	fmt.Fprintln(in.out, "Compiling the library, so that the first cell is quick (a minute or two, the first time)...")
	if in.engine.name == Builtin { // GoNB compiles in its own way, in the test cell
		if _, err := in.step(ctx, in.at.kernel(), "warm"); err != nil {
			return err
		}
	}
	if _, err := in.step(ctx, in.at.kernel(), "prove", draft); err != nil {
		if in.engine.name == GoNB {
			return fmt.Errorf("%w\nThat was on GoNB; --engine builtin does without it", err)
		}
		return err
	}
	fmt.Fprintln(in.out, "A test cell ran in the kernel, with the right number and a picture.")
	if in.at.shared {
		if err := share(in.at.kernel()); err != nil {
			return err
		}
	}
	return os.Rename(draft, in.at.specFile())
}

// step has the command in dir do a step, since a command uses the library that is beside it.
func (in installer) step(ctx context.Context, dir string, args ...string) (string, error) {
	cmd := command(ctx, executable(dir, "rnglab"), append([]string{"setup-step"}, args...)...)
	cmd.Env = append(os.Environ(), "RNGLAB_GO="+in.toolchain.Go)
	if in.at.shared && in.engine.name == Builtin && args[0] != "copy" {
		// The command hands a copy of this cache to each user.
		cmd.Env = append(cmd.Env, "GOCACHE="+filepath.Join(dir, "build-cache"))
	}
	return output(cmd)
}

// writeJSON writes a file that everyone can read, whatever the umask.
func writeJSON(file string, value any) error {
	text, err := json.MarshalIndent(value, "", "  ")
	if err != nil {
		return err
	}
	if err := os.WriteFile(file, append(text, '\n'), 0o644); err != nil {
		return err
	}
	return os.Chmod(file, 0o644)
}
