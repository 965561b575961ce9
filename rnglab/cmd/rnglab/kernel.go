package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"

	"github.com/spf13/cobra"

	"simlab/rnglab/internal/notebook/cell"
	"simlab/rnglab/internal/notebook/kernel"
	"simlab/rnglab/internal/notebook/library"
	"simlab/rnglab/internal/notebook/setup"
)

func kernelCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "kernel CONNECTION_FILE",
		Short: "Serve as a Jupyter kernel (Jupyter runs this)",
		Long: `Serve the built-in engine as a Jupyter kernel, at the addresses and with the
key in CONNECTION_FILE, until Jupyter shuts it down.

Jupyter starts this itself. To register it, run "rnglab setup".`,
		Args: cobra.ExactArgs(1),
		// Some front ends add options that are meant for Python's kernel.
		FParseErrWhitelist: cobra.FParseErrWhitelist{UnknownFlags: true},
		RunE: func(cmd *cobra.Command, args []string) error {
			return kernel.Serve(cmd.Context(), args[0], cmd.ErrOrStderr(), setup.Outdated(cmd.Context()))
		},
	}
}

// stepCommand holds the steps that set-up leaves to the copy of the command that it installs.
func stepCommand() *cobra.Command {
	steps := &cobra.Command{Use: "setup-step", Short: "Steps of set-up, not for direct use", Hidden: true}
	steps.AddCommand(
		&cobra.Command{Use: "copy DIR", Args: cobra.ExactArgs(1), RunE: copyLibrary},
		&cobra.Command{Use: "warm", Args: cobra.NoArgs, RunE: warmCaches},
		&cobra.Command{Use: "prove KERNEL_JSON", Args: cobra.ExactArgs(1), RunE: proveKernel},
	)
	return steps
}

func copyLibrary(cmd *cobra.Command, args []string) error {
	modules, err := library.Install(cmd.Context(), args[0])
	for _, module := range modules {
		fmt.Fprintln(cmd.OutOrStdout(), module)
	}
	return err
}

func warmCaches(cmd *cobra.Command, _ []string) error {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
	defer stop()
	session, err := cell.NewSession(cell.Config{})
	if err != nil {
		return err
	}
	return errors.Join(session.Warm(ctx), session.Close())
}

func proveKernel(cmd *cobra.Command, args []string) error {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
	defer stop()
	return kernel.Prove(ctx, args[0])
}

// kernelCommands lists the commands that set up and serve Jupyter.
func kernelCommands() []*cobra.Command {
	return []*cobra.Command{labCommand(), setupCommand(), kernelCommand(), stepCommand()}
}
