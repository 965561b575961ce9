package main

import (
	"math/big"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"simlab/rnglab/dataset"
	"simlab/rnglab/internal/base/integer"
)

// fileHelp is the sentence on FILE in the help of a command that reads one.
const fileHelp = "FILE is text, CSV or xlsx, or - for standard input."

// An input holds the flags of a command that reads a file of numbers.
type input struct {
	column, sheet, modulus, decimal string
}

// addInputFlags gives cmd, and the commands under it, the flags that say how a file is read.
func addInputFlags(cmd *cobra.Command) *input {
	in := &input{}
	flags := cmd.PersistentFlags()
	flags.StringVar(&in.column, "column", "", "read column `C`: its header, its number from 1, or all")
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
	options = append(options, dataset.Column(in.column), dataset.Sheet(in.sheet), dataset.BigModulus(m))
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
