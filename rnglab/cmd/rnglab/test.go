package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"simlab/rnglab"
	"simlab/rnglab/internal/base/suggest"
)

func testCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "test KIND FILE",
		Short: "Test a file of numbers for uniformity and independence",
		Long: `Test numbers in [0, 1] and print the worked solution.

` + fileHelp + `
The exit status is 0 whatever the verdict. Each kind of test has its own --help.`,
		Example: `  rnglab test all numbers.csv
  rnglab test ks numbers.csv --alpha 0.01
  rnglab test chisq results.xlsx --column R --format latex
  rnglab test ks service-times.csv --against "exponential mean=5"
  rnglab test chisq --counts 12,12,24,12
  rnglab test runs integers.txt --modulus 2^31-1 --json
  rnglab gen randu seed=1 -n 100000 | rnglab test all -`,
		Args:               cobra.ArbitraryArgs,
		FParseErrWhitelist: cobra.FParseErrWhitelist{UnknownFlags: true}, // a mistyped kind is the news, not its flags
	}
	settings := addTestFlags(cmd)
	var names []string
	for _, kind := range testKinds {
		sub := kind.command(settings)
		cmd.AddCommand(sub)
		// To find the kind in "test --json ks FILE", cobra must know that --json takes no value.
		sub.Flags().VisitAll(func(f *pflag.Flag) {
			if f.NoOptDefVal != "" && cmd.Flags().Lookup(f.Name) == nil {
				cmd.Flags().Bool(f.Name, false, "")
				cmd.Flags().Lookup(f.Name).Hidden = true
			}
		})
		names = append(names, kind.name)
	}
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) == 0 {
			return wrongCall("name a kind of test and a file, as in: rnglab test all numbers.csv")
		}
		return wrongCall("%q is not a kind of test; %s", args[0], suggest.Hint(args[0], names))
	}
	return cmd
}

// testSettings holds the flags that every kind of test takes.
type testSettings struct {
	alpha float64
	*input
}

func addTestFlags(cmd *cobra.Command) *testSettings {
	s := &testSettings{input: addInputFlags(cmd)}
	flags := cmd.PersistentFlags()
	flags.Float64Var(&s.alpha, "alpha", 0.05, "significance level `A`")
	return s
}

func (k testKind) command(settings *testSettings) *cobra.Command {
	cmd := &cobra.Command{
		Use:     k.name + " FILE",
		Short:   k.short,
		Long:    k.long + "\n\n" + fileHelp,
		Example: k.example,
		Args:    cobra.ArbitraryArgs, // --counts takes no file
	}
	solve := k.flags(cmd)
	out := addOutputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if !(settings.alpha > 0 && settings.alpha < 1) {
			return wrongCall("--alpha is %v; a significance level lies strictly between 0 and 1, such as 0.05 for 5%%", settings.alpha)
		}
		call := &testCall{testSettings: settings, cmd: cmd, files: args}
		solution, err := solve(call)
		if err != nil && call.account != "" && len(args) > 0 {
			err = fmt.Errorf("%w\n%s", err, call.account)
		}
		if err != nil {
			return err
		}
		notes := append([]string{call.account}, call.notes...)
		return out.print(cmd, solution, testJSON{k.name, strings.Join(notes, " "), call.against, solution}, notes...)
	}
	return cmd
}

// testJSON is a solution's numbers, after the kind of test and how the file was read.
type testJSON struct {
	Test     string `json:"test"`
	Input    string `json:"input"`
	Against  string `json:"against,omitempty"`
	solution rnglab.Solution
}

// MarshalJSON joins the two objects into one.
func (t testJSON) MarshalJSON() ([]byte, error) {
	type plain testJSON
	head, err := json.Marshal(plain(t))
	if err != nil {
		return nil, err
	}
	rest, err := json.Marshal(t.solution)
	if err != nil {
		return nil, err
	}
	return slices.Concat(head[:len(head)-1], []byte(","), rest[1:]), nil
}
