package main

import (
	"strconv"

	"github.com/spf13/cobra"

	"simlab/rnglab"
	"simlab/rnglab/theory"
)

func tableCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "table GENERATOR",
		Short: "Work a generator's table, step by step",
		Long: `Work the table of a generator as you would by hand: each step with its numbers
put in, the integer X, the random number R, and the period. Without -n the table
goes on until the numbers repeat, or for ten steps if that would take over 200.

` + generatorHelp + `
"rnglab gen --help" lists the names.`,
		Example: `  rnglab table lcg a=17 c=43 m=100 seed=27
  rnglab table lcg a=21 c=15 m=31 seed=21 -n 5 --divide m-1
  rnglab table midproduct s1=5015 s2=5734 -n 4
  rnglab table tausworthe r=3 q=5 bits=4 --format latex`,
		ValidArgsFunction: completeGenerator,
	}
	steps, divisor := 0, "m"
	cmd.Flags().VarP(bounded{&steps, 1, 1_000_000}, "count", "n", "work `N` steps")
	cmd.Flags().Var(choice{&divisor, []string{"m", "m-1"}}, "divide", "what X is divided by to give R")
	o := addOutputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		g, err := parseGenerator(args)
		if err != nil {
			return err
		}
		s, err := rnglab.Steps(g, steps)
		if err != nil {
			return err
		}
		if divisor == "m-1" {
			if s, err = s.DivideByMMinusOne(); err != nil {
				return wrongCall("--divide m-1: %w", err)
			}
		}
		numbers := tableJSON{R: s.R, Period: s.Period, Tail: s.Tail, Divisor: divisor}
		for _, x := range s.X {
			numbers.X = append(numbers.X, strconv.FormatUint(x, 10))
		}
		return o.print(cmd, s, numbers)
	}
	return cmd
}

// tableJSON writes the integers as strings, since many readers of JSON round those past 2^53.
type tableJSON struct {
	X       []string       `json:"x"`
	R       []float64      `json:"r"`
	Period  theory.Integer `json:"period,omitzero"`
	Tail    int            `json:"tail"`
	Divisor string         `json:"divide"`
}
