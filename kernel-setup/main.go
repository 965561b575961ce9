// Kernel-setup registers the Jupyter kernel "Go (rnglab)", proves that it runs
// a cell, and can open JupyterLab on the course. Run it in a checkout:
//
//	go run ./kernel-setup -lab
//
// It builds the rnglab command, and has "rnglab setup" do the work: Go lets
// only the folder rnglab import that code. See docs/setup.md.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"time"
)

const usage = `Usage: go run ./kernel-setup [options] [-- JupyterLab's options]

Registers the Jupyter kernel "Go (rnglab)" and checks it by running a cell.

`

func main() {
	args, err := parseOptions(os.Args[1:], os.Stderr)
	if errors.Is(err, flag.ErrHelp) {
		return
	} else if err != nil {
		os.Exit(2)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status, err := run(ctx, args)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "kernel-setup:", err)
		os.Exit(1)
	}
	os.Exit(status)
}

// parseOptions returns the arguments for "rnglab setup". It explains a wrong
// call on complaints, so that nobody waits for a build to hear of one.
func parseOptions(args []string, complaints io.Writer) ([]string, error) {
	flags := flag.NewFlagSet("kernel-setup", flag.ContinueOnError)
	flags.SetOutput(complaints)
	engine := flags.String("engine", "auto", "the `engine` that runs cells: gonb, builtin, or auto, which takes GoNB when it is installed")
	lab := flags.Bool("lab", false, "then open JupyterLab on the notebooks, installing it privately if there is none")
	flags.String("prefix", "", "install for all users, under `DIR`/share/jupyter")
	uninstall := flags.Bool("uninstall", false, "remove what was installed (with the same -prefix, if any)")
	flags.Usage = func() {
		fmt.Fprint(complaints, usage)
		flags.PrintDefaults()
	}
	err := flags.Parse(args)
	switch {
	case err != nil:
		return nil, err
	case *engine != "auto" && *engine != "gonb" && *engine != "builtin":
		err = fmt.Errorf("-engine is %q, and must be auto, gonb or builtin", *engine)
	case *lab && *uninstall:
		err = errors.New("-lab and -uninstall do not go together")
	case flags.NArg() > 0 && !*lab:
		err = fmt.Errorf("unexpected argument %q: only -lab takes arguments, for JupyterLab", flags.Arg(0))
	}
	if err != nil {
		fmt.Fprintln(complaints, "kernel-setup:", err)
		return nil, err
	}
	var given []string
	flags.Visit(func(f *flag.Flag) { given = append(given, "--"+f.Name+"="+f.Value.String()) })
	return append(append(given, "--"), flags.Args()...), nil
}

// run returns the exit status of "rnglab setup", which explains its own errors.
func run(ctx context.Context, args []string) (status int, err error) {
	checkout, err := findCheckout(ctx)
	if err != nil {
		return 0, err
	}
	dir, err := os.MkdirTemp("", "rnglab-setup-")
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	program := filepath.Join(dir, "rnglab.exe") // a name that suits every system
	fmt.Println("Building the rnglab command (a minute or two, the first time)...")
	if _, err := runGo(ctx, checkout, "build", "-mod=readonly", "-buildvcs=false", "-ldflags=-s -w", "-o", program, "./rnglab/cmd/rnglab"); err != nil {
		return 0, err
	}
	setup := command(ctx, program, append([]string{"setup", "--course=" + filepath.Join(checkout, "notebooks")}, args...)...)
	setup.Stdout, setup.Stderr = os.Stdout, os.Stderr
	if err := setup.Run(); setup.ProcessState == nil || !setup.ProcessState.Exited() {
		return 0, err
	}
	return setup.ProcessState.ExitCode(), nil
}

func findCheckout(ctx context.Context) (string, error) {
	if _, err := exec.LookPath("go"); err != nil {
		return "", errors.New("go is not on PATH: install it from https://go.dev/dl")
	}
	dir, err := runGo(ctx, "", "list", "-mod=readonly", "-m", "-f", "{{.Dir}}", "simlab")
	if _, missing := os.Stat(filepath.Join(dir, "kernel-setup")); err != nil || missing != nil {
		return "", errors.Join(errors.New(`run this in a checkout of the project, as "go run ./kernel-setup"; with no checkout, run "rnglab setup"`), err)
	}
	return dir, nil
}

// runGo works for this machine and this module alone, whatever the user's Go is set to do.
func runGo(ctx context.Context, dir string, args ...string) (string, error) {
	var complaints strings.Builder
	cmd := command(ctx, "go", args...)
	cmd.Dir, cmd.Stderr = dir, &complaints
	cmd.Env = append(cmd.Environ(), "GOWORK=off", "GOOS="+runtime.GOOS, "GOARCH="+runtime.GOARCH)
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, strings.TrimSpace(complaints.String()))
	}
	return strings.TrimSpace(string(out)), nil
}

// command prepares a program that gets time to clean up when ctx ends.
func command(ctx context.Context, program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
	cmd.WaitDelay = 30 * time.Second
	return cmd
}
