package main

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"simlab/rnglab"
	"simlab/rnglab/dataset"
	"simlab/rnglab/prng"
	"simlab/rnglab/variate"
)

// distributionHelp is a paragraph for the help of each command that takes a DIST.
const distributionHelp = `DIST is one argument in quotes: a name and key=value words, such as
"weibull shape=2 scale=3". "rnglab variate --help" lists the names.`

const methodHelp = `Methods:
  inverse      the least x with F(x) >= U; for every distribution
  shortcut     the same with U in the place of 1 - U, as in -ln(U)/rate
  box-muller   normal and lognormal, two from each pair of numbers
  polar        the same, without sines; some pairs are rejected
  product      poisson: multiply until the product is below exp(-mean)
  convolution  sums: erlang, normal from twelve, chisquare, symmetric triangular;
               bernoulli, binomial, geometric and negative-binomial from trials
  alias        any discrete distribution, by Walker's table
  rejection    U1 gives a proposal and U2 decides; see --proposal and --constant
  composition  a mixture, or a density in pieces: U1 picks the part
  ziggurat     the fastest for normal, lognormal and exponential`

const variateExamples = `  echo 0.54 0.12 0.87 | rnglab variate "weibull shape=2 scale=3" -
  rnglab variate "normal mean=10 sd=2" numbers.csv --method box-muller
  rnglab variate "cdf F=x^4/16 on=0,2" numbers.csv
  rnglab variate "density f=x,2-x on=0,1,2" numbers.csv
  rnglab variate "table values=0,1,2 p=0.5,0.3,0.2" numbers.csv --method alias
  rnglab gen minstd -n 20 | rnglab variate "beta a=4 b=3" - --method rejection`

func variateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "variate DIST FILE",
		Short: "Turn uniform numbers into variates, with the working",
		Long: "Variate makes as many variates as the uniform numbers in FILE give, and shows\nthe working. " + fileHelp + "\n\n" +
			"DIST is one argument in quotes: a name and key=value words. A number may be\nwritten as a formula, such as 1/6 or sqrt(2).\n\n" +
			listCatalog("Distributions (a key in brackets is optional; a bar means one or the other):", variate.Catalog()) + "\n\n" + methodHelp,
		Example: variateExamples,
	}
	method, in, out := addMethodFlags(cmd), addInputFlags(cmd), addOutputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) < 2 || strings.Contains(args[len(args)-1], "=") && len(args) > 2 {
			return wrongCall(`give a distribution and a file of uniform numbers, as in: rnglab variate "weibull shape=2 scale=3" numbers.csv`)
		}
		d, options, _, err := method.prepare(strings.Join(args[:len(args)-1], " "))
		if err != nil {
			return err
		}
		data, err := in.read(cmd, args[len(args)-1], dataset.UnitInterval())
		if err != nil {
			return err
		}
		s, err := rnglab.Variates(data.Values, d, options...)
		if err != nil {
			return err
		}
		return out.print(cmd, s, s, data.Account)
	}
	return cmd
}

// methodFlags say how variates are made.
type methodFlags struct {
	method, proposal string
	constant         float64
	given            func(flag string) bool
}

func addMethodFlags(cmd *cobra.Command) *methodFlags {
	flags := cmd.Flags()
	f := &methodFlags{given: flags.Changed}
	flags.StringVar(&f.method, "method", "", `make the variates by method `+"`M`"+` (default inverse; "rnglab variate --help" lists them)`)
	flags.StringVar(&f.proposal, "proposal", "", "for rejection, draw the proposals from `DIST`")
	flags.Float64Var(&f.constant, "constant", 0, "for rejection, use the constant `C` (default: the least that covers the density)")
	return f
}

func (f *methodFlags) anyGiven() bool {
	return f.given("method") || f.given("proposal") || f.given("constant")
}

// prepare reads the distribution and the flags. Its errors are wrong calls.
func (f *methodFlags) prepare(spec string) (d variate.Distribution, options []variate.Option, s *variate.Sampler, err error) {
	if d, err = variate.Parse(spec); err != nil {
		return nil, nil, nil, wrongCall("%w", err)
	}
	envelope := variate.Envelope{C: f.constant}
	if f.given("constant") && !(f.constant >= 1) {
		return nil, nil, nil, wrongCall("--constant is %v; it must be at least 1, since both densities have area 1", f.constant)
	}
	if f.given("proposal") {
		if envelope.Proposal, err = variate.Parse(f.proposal); err != nil {
			return nil, nil, nil, wrongCall("--proposal: %w", err)
		}
	}
	options = []variate.Option{variate.Method(strings.ToLower(f.method)), envelope}
	if s, err = variate.NewSampler(d, options...); err != nil {
		return nil, nil, nil, wrongCall("%w", err)
	}
	return d, options, s, nil
}

// appendVariates is the encoder of gen --dist.
func appendVariates(s *variate.Sampler) numberEncoder {
	return func(dst []byte, g prng.Engine, block []float64) ([]byte, error) {
		if err := s.Fill(g, block); err != nil {
			return nil, err
		}
		for _, x := range block {
			format := byte('g')
			if x == float64(int64(x)) { // a count, which other programs read as an integer
				format = 'f'
			}
			dst = append(strconv.AppendFloat(dst, x, format, -1, 64), '\n')
		}
		return dst, nil
	}
}

// listCatalog lists generators or distributions for a command's help.
func listCatalog(heading string, catalog []prng.Description) string {
	var b strings.Builder
	b.WriteString(heading)
	for _, d := range catalog {
		fmt.Fprintf(&b, "\n  %-17s %s\n  %17s keys: %s", d.Name, d.Summary, "", d.Keys)
		if d.Example != d.Name {
			fmt.Fprintf(&b, "\n  %17s e.g. %s", "", d.Example)
		}
	}
	return b.String()
}
