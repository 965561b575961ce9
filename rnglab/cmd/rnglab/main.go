// Rnglab runs the course notebooks, hands coursework in, and generates and
// tests pseudo-random numbers from the command line. See "rnglab --help".
//
// The exit status is 0 when the work was done, whatever the verdict, 1 when
// it could not be done, and 2 for a wrong call.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"
)

const (
	exitFailed    = 1
	exitWrongCall = 2
)

func main() {
	root := newRoot()
	cmd, err := root.ExecuteContextC(context.Background())
	if err == nil {
		return
	}
	if cmd == root {
		err = cmp.Or(explainUnknownCommand(root, os.Args[1:]), err)
	}
	fmt.Fprintln(os.Stderr, "rnglab:", err)
	if errors.As(err, new(workError)) && !errors.As(err, new(callError)) {
		os.Exit(exitFailed)
	}
	fmt.Fprintf(os.Stderr, "See '%s --help'.\n", cmd.CommandPath())
	os.Exit(exitWrongCall)
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:           "rnglab",
		Short:         "A notebook laboratory for pseudo-random numbers",
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	addVersion(root)
	cobra.EnableCommandSorting = false
	root.AddCommand(commands()...)
	root.SetFlagErrorFunc(explainFlagError)
	markWorkErrors(root)
	readNumbersAsWritten(root)
	return root
}

// A callError is a mistake on the command line.
type callError struct{ error }

func (e callError) Unwrap() error { return e.error }

// wrongCall reports a mistake that a command finds in its own arguments.
func wrongCall(format string, args ...any) error {
	return callError{fmt.Errorf(format, args...)}
}

// A workError comes from a command that was called and started. Cobra's own
// errors, about flags and arguments, are not marked, and so count as wrong calls.
type workError struct{ error }

func (e workError) Unwrap() error { return e.error }

func markWorkErrors(cmd *cobra.Command) {
	if run := cmd.RunE; run != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			if err := run(cmd, args); err != nil {
				return workError{err}
			}
			return nil
		}
	}
	for _, sub := range cmd.Commands() {
		markWorkErrors(sub)
	}
}
