package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"simlab/notebooks"
	"simlab/rnglab/internal/notebook/runner"
)

func runCommand() *cobra.Command {
	var batch runner.Batch
	cmd := &cobra.Command{
		Use:   "run [NOTEBOOK|DIR|ZIP ...]",
		Short: "Run notebooks, and write them with their outputs and as web pages",
		Long: `Run notebooks from top to bottom, with no Jupyter, each in its own folder.

For each it writes NAME.ipynb, with outputs, and a self-contained NAME.html into
the folder --out, and for several an index.html. With no argument it runs the
course that is built in. A notebook stops at its first failing cell.`,
		Example: `  rnglab run                          the course, into out/
  rnglab run lab1.ipynb --out pages
  rnglab run --in-place lab1.ipynb    renew the notebook's own outputs
  rnglab run --check notebooks        fail if saved outputs are stale
  rnglab run --check lab1.zip         the same for a hand-in`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := checkRunCall(&batch, args); err != nil {
				return err
			}
			if batch.InPlace && !cmd.Flags().Changed("out") {
				batch.Out = ""
			}
			batch.Progress = runner.NewProgress(cmd.OutOrStdout(), cmd.ErrOrStderr())
			err := untilInterrupted(cmd, func(ctx context.Context) error { return runBatch(ctx, &batch, args) })
			if overwrite, ok := errors.AsType[*runner.OverwriteError](err); ok && overwrite.Input {
				return wrongCall("%w, or ask for that with --in-place", err)
			} else if ok {
				return wrongCall("%w", err)
			}
			return err
		},
	}
	cmd.Flags().StringVar(&batch.Out, "out", "out", "the `folder` to write into")
	cmd.Flags().BoolVar(&batch.InPlace, "in-place", false, "save the outputs in the notebooks themselves; write pages only if --out is given")
	cmd.Flags().BoolVar(&batch.Check, "check", false, "write nothing, and fail if the saved outputs differ in their text from a fresh run")
	addTimeoutFlag(cmd, &batch.Timeout)
	cmd.MarkFlagsMutuallyExclusive("in-place", "check")
	return cmd
}

func addTimeoutFlag(cmd *cobra.Command, timeout *time.Duration) {
	cmd.Flags().DurationVar(timeout, "timeout", 10*time.Minute, "the longest that one cell may take, such as 30s or 1h; 0 for no limit")
}

func checkOutAndTimeout(out string, timeout time.Duration) error {
	if timeout < 0 {
		return wrongCall("--timeout is %v, and must not be negative", timeout)
	}
	if info, err := os.Stat(out); out == "" || err == nil && !info.IsDir() {
		return wrongCall("--out is %q, and must name a folder", out)
	}
	return nil
}

func checkRunCall(batch *runner.Batch, args []string) error {
	if batch.InPlace && len(args) == 0 {
		return wrongCall("--in-place needs a notebook or a folder: the built-in course cannot be changed")
	}
	return checkOutAndTimeout(batch.Out, batch.Timeout)
}

func runBatch(ctx context.Context, batch *runner.Batch, args []string) error {
	if len(args) == 0 {
		if here, _ := runner.Find([]string{"."}); here != nil {
			batch.Progress.Errorf("note: with no argument this is the built-in course; for the notebooks in this folder, add \".\"")
		}
		return batch.RunCourse(ctx, notebooks.Files)
	}
	paths, err := runner.Find(args)
	if err != nil {
		return err
	}
	return batch.Run(ctx, paths)
}

// untilInterrupted gives work a context that Ctrl-C cancels, so that it can
// stop its cells and clean up. A second Ctrl-C ends the program at once.
func untilInterrupted(cmd *cobra.Command, work func(context.Context) error) error {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	context.AfterFunc(ctx, stop)
	return work(ctx)
}
