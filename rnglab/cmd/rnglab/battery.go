package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"os"
	"os/signal"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"simlab/rnglab"
	"simlab/rnglab/battery"
	"simlab/rnglab/internal/base/bar"
	"simlab/rnglab/prng"
)

func batteryCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "battery GENERATOR | --stdin",
		Short: "Run the SmallCrush battery on a generator",
		Long: `Run SmallCrush: ten tests that read about 227 million numbers and give fifteen
statistics, the same as TestU01's. It takes seconds; Ctrl-C stops it.

With --stdin it reads little-endian 32-bit words, about 908 MB of them, from
any program.

` + generatorHelp + `
"rnglab gen --help" lists the names.`,
		Example: `  rnglab battery randu seed=1
  rnglab battery lcg a=16807 m=2^31-1 seed=12345 --json
  rnglab gen mt19937 --format raw | rnglab battery --stdin`,
		ValidArgsFunction: completeGenerator,
	}
	stdin := cmd.Flags().Bool("stdin", false, "test the raw words on standard input")
	o := addOutputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		run, notes, err := chooseStream(args, *stdin)
		if err != nil {
			return err
		}
		r, err := runWithProgress(cmd.Context(), run)
		if err != nil {
			return err
		}
		s := rnglab.ExplainSmallCrush(*r)
		return o.print(cmd, s, s, notes...)
	}
	return cmd
}

type batteryRun func(context.Context, battery.Progress) (*battery.Report, error)

func chooseStream(args []string, stdin bool) (run batteryRun, notes []string, err error) {
	switch {
	case stdin == (len(args) > 0):
		return nil, nil, wrongCall(`give either a generator, such as "randu seed=1", or --stdin`)
	case stdin && isTerminal(os.Stdin):
		return nil, nil, wrongCall("standard input is the terminal; pipe raw 32-bit words into it")
	case stdin:
		return crushStdin, nil, nil
	}
	g, err := parseGenerator(args)
	if err != nil {
		return nil, nil, err
	}
	return func(ctx context.Context, progress battery.Progress) (*battery.Report, error) {
		return battery.SmallCrush(ctx, g, progress)
	}, prng.Remarks(g), nil
}

func crushStdin(ctx context.Context, progress battery.Progress) (*battery.Report, error) {
	in := bufio.NewReaderSize(os.Stdin, 1<<16)
	// Printed numbers would be read as words and fail every test, whatever made them.
	if start, _ := in.Peek(256); bytes.ContainsAny(start, "\n, ") && len(bytes.Trim(start, "0123456789.,;eE+- \t\r\n")) == 0 {
		return nil, errors.New(`standard input holds printed numbers, and the battery reads raw 32-bit words, as from "rnglab gen --format raw"`)
	}
	return battery.SmallCrushWords(ctx, in, progress)
}

// runWithProgress returns at an interrupt even if run is waiting for input.
func runWithProgress(ctx context.Context, run batteryRun) (*battery.Report, error) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	var progress *bar.Bar
	if isTerminal(os.Stderr) && os.Getenv("TERM") != "dumb" {
		progress = bar.New(os.Stderr)
	}
	defer progress.Close()

	var r *battery.Report
	ended := make(chan error, 1)
	go func() {
		var err error
		r, err = run(ctx, func(test string, done float64) { progress.Set(done, test) })
		ended <- err
	}()
	select {
	case err := <-ended:
		return r, err
	case <-ctx.Done():
		return nil, errors.New("interrupted")
	}
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }
