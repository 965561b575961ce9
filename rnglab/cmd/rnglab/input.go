package main

import (
	"math/big"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"simlab/rnglab/dataset"
	"simlab/rnglab/internal/base/integer"
)

// fileHelp is the sentence on FILE in the help of a command that reads one.
const fileHelp = "FILE is text, CSV, xlsx or ods, or - for standard input."

// An input holds the flags of a command that reads a file of numbers.
type input struct {
	column, sheet, modulus, decimal, cells, lines string
}

// addInputFlags gives cmd, and the commands under it, the flags that say how a file is read.
func addInputFlags(cmd *cobra.Command) *input {
	in := &input{}
	flags := cmd.PersistentFlags()
	flags.StringVar(&in.column, "column", "", "read column `C`: its header, its label, its number from 1, its letter in a workbook, or all")
	flags.StringVar(&in.cells, "range", "", "read exactly the `CELLS`, row by row, such as C2:C101")
	flags.StringVar(&in.lines, "lines", "", "read only the `LINES` or rows, such as 2-101, 2- or 2-11,14-23")
	flags.StringVar(&in.sheet, "sheet", "", "read sheet `S` of a workbook: its name, or its number from 1")
	flags.StringVar(&in.modulus, "modulus", "", "divide the file's integers by `M`, such as 100 or 2^31-1")
	flags.Var(choice{&in.decimal, []string{"point", "comma"}}, "decimal", "the decimal mark, where the file leaves it in doubt")
	return in
}

// read reads the file, or standard input for "-". The options, such as
// [dataset.UnitInterval], are added to those of the flags.
func (in *input) read(cmd *cobra.Command, file string, options ...dataset.Option) (*dataset.Data, error) {
	m, err := in.parseModulus(cmd)
	if err != nil {
		return nil, err
	}
	selection, err := in.selection()
	if err != nil {
		return nil, err
	}
	options = slices.Concat(options, selection, []dataset.Option{dataset.Sheet(in.sheet), dataset.BigModulus(m)})
	switch in.decimal {
	case "point":
		options = append(options, dataset.DecimalPoint())
	case "comma":
		options = append(options, dataset.DecimalComma())
	}
	if file != "-" {
		return dataset.Read(file, options...)
	}
	if term.IsTerminal(int(os.Stdin.Fd())) {
		cmd.PrintErrln("Type or paste the numbers, then press Ctrl-D on a new line (on Windows, Ctrl-Z and Enter).")
	}
	return dataset.Decode(cmd.InOrStdin(), "standard input", options...)
}

// selection returns the options for --column, --range and --lines.
func (in *input) selection() ([]dataset.Option, error) {
	options := []dataset.Option{dataset.Column(in.column), dataset.Range(in.cells)}
	spans := strings.FieldsFunc(strings.NewReplacer(" ", "", ":", "-", "..", "-", "–", "-").Replace(in.lines), func(r rune) bool { return r == ',' })
	for _, span := range spans {
		from, to, isSpan := strings.Cut(span, "-")
		if !isSpan {
			to = from
		}
		first, errFirst := strconv.Atoi(from)
		last, errLast := strconv.Atoi(to)
		if errFirst != nil || first < 1 || to != "" && (errLast != nil || last < first) {
			return nil, wrongCall("--lines is %q; give the first and the last line, counted from 1, as in 2-101, or 2- to read to the end", in.lines)
		}
		options = append(options, dataset.Lines(first, last))
	}
	// Options are checked before any reading, so an error that does not name the file is theirs.
	if _, err := dataset.Decode(strings.NewReader(""), "file", options...); !strings.HasPrefix(err.Error(), "file") {
		return nil, wrongCall("--range: %w", err)
	}
	return options, nil
}

// parseModulus returns the value of --modulus, or nil if it was not given.
func (in *input) parseModulus(cmd *cobra.Command) (*big.Int, error) {
	if !cmd.Flags().Changed("modulus") {
		return nil, nil
	}
	m, err := integer.Parse(in.modulus)
	if err != nil {
		return nil, wrongCall("--modulus: %w", err)
	}
	if m.Cmp(big.NewInt(2)) < 0 || m.Cmp(new(big.Int).Lsh(big.NewInt(1), 64)) > 0 {
		return nil, wrongCall("--modulus is %s; it must be from 2 to 2^64", in.modulus)
	}
	return m, nil
}
