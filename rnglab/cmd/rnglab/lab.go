package main

import (
	"context"
	"os"

	"github.com/spf13/cobra"

	"simlab/rnglab/internal/notebook/setup"
)

func labCommand() *cobra.Command {
	var config setup.Config
	cmd := &cobra.Command{
		Use:   "lab [DIR] [-- JUPYTERLAB'S OPTIONS]",
		Short: "Open the course in JupyterLab, setting up whatever is missing",
		Long: `Open JupyterLab on the folder DIR, and first do whatever is still needed:

  1. Register the kernel, if it is missing, or if rnglab or Go has changed.
  2. Install JupyterLab in a folder of its own, if this computer has none.
  3. Copy the course into DIR, if DIR is new or empty. No file is overwritten.

With no DIR, it opens the course in the current folder or in "notebooks". If the
course is in neither, DIR is "rnglab-course". It needs Go and Python, and the
first time a network. Ctrl-C stops JupyterLab.`,
		Example: `  rnglab lab
  rnglab lab simulation
  rnglab lab -- --no-browser --port 8890`,
		RunE: func(cmd *cobra.Command, args []string) error {
			var labArgs []string
			if dash := cmd.ArgsLenAtDash(); dash >= 0 {
				args, labArgs = args[:dash], args[dash:]
			}
			dir, err := labFolder(args)
			if err != nil {
				return err
			}
			return setUp(cmd, &config, func(ctx context.Context) error {
				if err := config.Refresh(ctx); err != nil {
					return err
				}
				return config.OpenLab(ctx, dir, labArgs)
			})
		},
	}
	addEngineFlag(cmd, &config)
	return cmd
}

func labFolder(args []string) (string, error) {
	switch len(args) {
	case 0:
		return "", nil
	case 1:
		if info, err := os.Stat(args[0]); err == nil && !info.IsDir() {
			return "", wrongCall("%s is a file; give the folder that holds it, or . for the current folder", args[0])
		}
		return args[0], nil
	}
	return "", wrongCall("lab opens one folder, and got %d; put a name with spaces in quotes, and JupyterLab's options after --", len(args))
}
