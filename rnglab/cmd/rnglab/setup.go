package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"simlab/rnglab/internal/notebook/setup"
)

func setupCommand() *cobra.Command {
	var config setup.Config
	var lab, uninstall bool
	var course string
	cmd := &cobra.Command{
		Use:   "setup",
		Short: "Register the kernel with Jupyter and VS Code",
		Long: `Register the kernel "Go (rnglab)", so that Jupyter and VS Code can run notebooks.

It installs a copy of this command and of the library, and checks them by running
a cell. It needs Go, and the first time a network. Run it again after you update
rnglab or Go.`,
		Example: `  rnglab setup
  rnglab setup --engine builtin --lab
  sudo rnglab setup --prefix /usr/local     for all users, as on JupyterHub
  rnglab setup --uninstall`,
		DisableFlagParsing: true, // parseSetupFlags does it
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := parseSetupFlags(cmd, args); err != nil {
				return err
			}
			labArgs := cmd.Flags().Args()
			switch help, _ := cmd.Flags().GetBool("help"); {
			case help:
				return cmd.Help()
			case lab && uninstall:
				return wrongCall("--lab and --uninstall do not go together")
			case len(labArgs) > 0 && !lab:
				return wrongCall("unexpected argument %q: only --lab takes arguments, for JupyterLab", labArgs[0])
			}
			return setUp(cmd, &config, func(ctx context.Context) error {
				if uninstall {
					return config.Uninstall()
				}
				if err := config.Install(ctx); err != nil {
					return err
				}
				if lab {
					return config.OpenLab(ctx, course, labArgs)
				}
				fmt.Fprintf(config.Out, "Choose %q in Jupyter or VS Code, or add --lab to open JupyterLab.\n", setup.DisplayName)
				return nil
			})
		},
	}
	addEngineFlag(cmd, &config)
	cmd.Flags().BoolVar(&lab, "lab", false, "then open JupyterLab on the course; options after -- go to JupyterLab")
	cmd.Flags().StringVar(&config.Prefix, "prefix", "", "install for all users, under `DIR`/share/jupyter")
	cmd.Flags().BoolVar(&uninstall, "uninstall", false, "remove what was installed (with the same --prefix, if any)")
	cmd.Flags().StringVar(&course, "course", "", "the folder that --lab opens, for kernel-setup")
	cmd.Flags().Lookup("course").Hidden = true
	return cmd
}

// parseSetupFlags also takes a flag with one dash, as kernel-setup spells it.
func parseSetupFlags(cmd *cobra.Command, args []string) error {
	args = slices.Clone(args)
	for i, arg := range args {
		if arg == "--" {
			break
		}
		if name, _, _ := strings.Cut(arg, "="); strings.HasPrefix(name, "-") && cmd.Flags().Lookup(name[1:]) != nil {
			args[i] = "-" + arg
		}
	}
	if err := cmd.Flags().Parse(args); err != nil {
		return callError{cmd.FlagErrorFunc()(cmd, err)}
	}
	return nil
}

func addEngineFlag(cmd *cobra.Command, config *setup.Config) {
	cmd.Flags().StringVar(&config.Engine, "engine", setup.Auto, "the `engine` that runs cells: gonb, builtin, or auto, which takes GoNB when it is installed")
}

// setUp completes config, and gives work a context that Ctrl-C cancels. A second signal changes
// nothing, because kernel-setup passes on the one that the terminal has sent to both programs.
func setUp(cmd *cobra.Command, config *setup.Config, work func(context.Context) error) error {
	if !slices.Contains([]string{setup.Auto, setup.GoNB, setup.Builtin}, config.Engine) {
		return wrongCall("--engine is %q, and must be auto, gonb or builtin", config.Engine)
	}
	config.Out = cmd.OutOrStdout()
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	err := work(ctx)
	if err != nil && ctx.Err() != nil {
		return errors.New("interrupted")
	}
	return err
}
