package main

import (
	"context"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"simlab/rnglab/internal/coursework"
	"simlab/rnglab/internal/notebook/runner"
)

func collectCommand() *cobra.Command {
	var c coursework.Collection
	cmd := &cobra.Command{
		Use:   "collect PATH ...",
		Short: "Gather the hand-ins of a class into a table and pages",
		Long: `Find the hand-ins in zips, notebooks and folders, nested in any way, and write into
the folder --out an index.html, a page for each hand-in, and the table class.csv.
No hand-in is changed. Each gets one of these statuses:

  not-run        its code was not run, as is the default
  reproduced     a fresh run gives the outputs that were handed in
  differs        a fresh run gives other outputs
  other-version  likewise, but it may come from another version of rnglab
  fails          a cell fails, or takes too long
  unreadable     it holds no Go notebook that can be read within the limits

--run runs the students' code with your rights and no sandbox, so use a container or
a spare account. --keys sets each answer beside that of the student's own key.`,
		Example: `  rnglab collect download.zip
  rnglab collect download.zip late/ --keys assigned/keys --run`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return wrongCall("collect needs the hand-ins: zips, notebooks or folders")
			}
			if err := checkOutAndTimeout(c.Out, c.Timeout); err != nil {
				return err
			}
			c.Progress = runner.NewProgress(cmd.OutOrStdout(), cmd.ErrOrStderr())
			return untilInterrupted(cmd, func(ctx context.Context) error { return c.Collect(ctx, expandPatterns(args)) })
		},
	}
	cmd.Flags().StringVar(&c.Out, "out", "collected", "the `folder` to write into")
	cmd.Flags().StringVar(&c.Keys, "keys", "", "the `folder` of keys that assign wrote")
	cmd.Flags().BoolVar(&c.Run, "run", false, "run the students' code, and compare its outputs with those handed in")
	cmd.Flags().DurationVar(&c.Timeout, "timeout", time.Minute, "the longest that one cell may take; a whole hand-in gets five times that; 0 for no limit")
	return cmd
}

// expandPatterns expands arguments such as *.zip, which the shells of Windows leave to programs.
func expandPatterns(args []string) []string {
	var paths []string
	for _, arg := range args {
		matches, _ := filepath.Glob(arg)
		if _, err := os.Stat(arg); err == nil || matches == nil {
			matches = []string{arg}
		}
		paths = append(paths, matches...)
	}
	return paths
}
