package main

import (
	"context"

	"github.com/spf13/cobra"

	"simlab/rnglab/internal/coursework"
	"simlab/rnglab/internal/notebook/runner"
)

func assignCommand() *cobra.Command {
	var a coursework.Assignment
	cmd := &cobra.Command{
		Use:   "assign MASTER --roster FILE",
		Short: "Give each student a sheet with their own numbers, and the marker a key",
		Long: `Run a master notebook once for each student, and write into the folder --out:

  students/ID/NAME.ipynb  the student's sheet, with the data files that it needs
  keys/ID.html            the master, worked with that student's numbers
  keys/answers.csv        every student's final answers
  keys/tolerances.csv     how near each answer must be

In the master, the cell tagged "parameters" is replaced by the constants studentID,
studentName and seed. Each cell tagged "solution" becomes an empty answer cell, and
rnglab.Answer marks a final answer. "rnglab init DIR" copies an example to DIR/teaching.

The roster is a CSV or xlsx file with headers such as "Student ID" and "Name". A seed
depends only on the ID and on the master's file name.`,
		Example: `  rnglab assign lab1.ipynb --roster students.xlsx
  rnglab assign lab2.ipynb --roster students.csv --id-column Username --out lab2`,
		Args: oneArgument("the master notebook"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if a.Roster.Path == "" {
				return wrongCall("assign needs --roster, the CSV or xlsx file that lists the students")
			}
			if err := checkOutAndTimeout(a.Out, a.Timeout); err != nil {
				return err
			}
			path, err := oneNotebook(args[0])
			if err != nil {
				return err
			}
			a.Progress = runner.NewProgress(cmd.OutOrStdout(), cmd.ErrOrStderr())
			return untilInterrupted(cmd, func(ctx context.Context) error { return a.Assign(ctx, path) })
		},
	}
	cmd.Flags().StringVar(&a.Roster.Path, "roster", "", "the CSV or xlsx `file` that lists the students")
	cmd.Flags().StringVar(&a.Roster.IDColumn, "id-column", "", "the `header` of the roster's IDs, if it is not a usual one")
	cmd.Flags().StringVar(&a.Roster.NameColumn, "name-column", "", "the `header` of the roster's names, if it is not a usual one")
	cmd.Flags().StringVar(&a.Roster.Encoding, "encoding", "", "the `name` of a CSV roster's encoding, such as windows-1256, if it is not Unicode or Western")
	cmd.Flags().StringVar(&a.Out, "out", "assigned", "the `folder` to write into")
	addTimeoutFlag(cmd, &a.Timeout)
	return cmd
}
