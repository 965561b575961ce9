package main

import (
	"context"
	"errors"
	"time"

	"github.com/spf13/cobra"

	"simlab/rnglab/internal/coursework"
	"simlab/rnglab/internal/notebook/export"
	"simlab/rnglab/internal/notebook/runner"
)

func submitCommand() *cobra.Command {
	var s coursework.Submission
	cmd := &cobra.Command{
		Use:   "submit NOTEBOOK",
		Short: "Run a notebook afresh and write the files to hand in",
		Long: `Run a notebook from a clean state, top to bottom, and write into the folder --out:

  NAME.ipynb  the notebook with its outputs
  NAME.html   one self-contained page, with a title block
  NAME.pdf    that page, printed by the Chrome, Edge or Chromium on this machine
  NAME.zip    those three, with the data files read through package dataset

The notebook itself is not changed. If a cell fails, nothing is handed in, unless
you give --keep-going. Name, ID and course come from the flags, or from lines such
as "Name: A. Student" in the first Markdown cell. RNGLAB_BROWSER can give the path
of the browser.`,
		Example: `  rnglab submit lab1.ipynb
  rnglab submit lab1.ipynb --name "A. Student" --id 20261234
  rnglab run --check handin/lab1.zip  what a marker runs`,
		Args: oneArgument("the notebook to hand in"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := checkOutAndTimeout(s.Out, s.Timeout); err != nil {
				return err
			}
			path, err := oneNotebook(args[0])
			if err != nil {
				return err
			}
			s.Date, s.Progress = time.Now(), runner.NewProgress(cmd.OutOrStdout(), cmd.ErrOrStderr())
			err = untilInterrupted(cmd, func(ctx context.Context) error { return s.Submit(ctx, path) })
			if errors.As(err, new(*runner.OverwriteError)) {
				return wrongCall("%w", err)
			}
			return err
		},
	}
	addAuthorFlags(cmd, &s.Author)
	cmd.Flags().StringVar(&s.Out, "out", "handin", "the `folder` to write into")
	cmd.Flags().BoolVar(&s.SkipCheck, "skip-check", false, "do not run the notebook a second time to see that the zip reproduces it")
	cmd.Flags().BoolVar(&s.KeepGoing, "keep-going", false, "if a cell fails, run the others and hand in the error too")
	cmd.Flags().Var(&s.Paper, "paper", "the size of the PDF's pages")
	addTimeoutFlag(cmd, &s.Timeout)
	return cmd
}

// oneNotebook returns the path of the notebook that an argument names.
func oneNotebook(argument string) (string, error) {
	paths, err := runner.Find([]string{argument})
	if err != nil {
		return "", err
	}
	if len(paths) > 1 {
		return "", wrongCall("%s stands for %d notebooks; name one, such as %s", argument, len(paths), paths[0])
	}
	return paths[0], nil
}

func addAuthorFlags(cmd *cobra.Command, author *export.Author) {
	cmd.Flags().StringVar(&author.Name, "name", "", "your `name`, for the title block")
	cmd.Flags().StringVar(&author.ID, "id", "", "your student `ID`, for the title block")
	cmd.Flags().StringVar(&author.Course, "course", "", "the `course`, for the title block")
}

// oneArgument says what is wanted, where cobra would only count.
func oneArgument(what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) > 1:
			return wrongCall("%s takes one argument, %s, and got %d; put quotes around a name with spaces", cmd.Name(), what, len(args))
		case len(args) == 0 || args[0] == "":
			return wrongCall("%s needs %s", cmd.Name(), what)
		}
		return nil
	}
}

// courseworkCommands lists the commands that start, hand in and collect coursework.
func courseworkCommands() []*cobra.Command {
	return []*cobra.Command{submitCommand(), newCommand(), initCommand(), assignCommand(), collectCommand()}
}
