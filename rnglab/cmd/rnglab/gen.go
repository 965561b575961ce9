package main

import (
	"fmt"
	"math/big"

	"github.com/spf13/cobra"

	"simlab/rnglab/internal/base/integer"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
	"simlab/rnglab/variate"
)

const genExamples = `  rnglab gen lcg a=17 c=43 m=100 seed=27 -n 4 --int
  rnglab gen minstd seed=7 -n 10,000 -o numbers.csv
  rnglab gen minstd --skip 10^12
  rnglab gen mrg32k3a --stream 2 --substream 5
  rnglab gen lecuyer88 s1=12345 s2=67890 --spacing 10^5 --stream 3
  rnglab gen mt19937 --exp 0.5 -n 10,000
  rnglab gen mt19937 --dist "normal mean=10 sd=2" --method polar -n 1000
  rnglab gen mix first="(minstd seed=7)" second=mt19937 op=xor
  rnglab gen randu --format raw | rnglab battery --stdin`

// genFlags are the flags of gen. Integers are text, to allow 10^12 and 10,000.
type genFlags struct {
	count, skip, spacing string
	stream, substream    int
	integers             bool
	rate                 float64
	distribution         string
	variates             *methodFlags
	format, file         string
	given                func(flag string) bool
}

func genCommand() *cobra.Command {
	var f genFlags
	cmd := &cobra.Command{
		Use:   "gen GENERATOR",
		Short: "Print a generator's numbers",
		Long: "Gen prints one number a line, starting with the first after the seed, each in\n" +
			"the shortest form that reads back exactly.\n\n" + generatorHelp + "\n\n" + distributionHelp + "\n\n" +
			listCatalog("Generators (a key in brackets is optional):", prng.Catalog()),
		Example:           genExamples,
		ValidArgsFunction: completeGenerator,
		RunE:              f.run,
	}
	flags := cmd.Flags()
	f.given = flags.Changed
	flags.SortFlags = false
	flags.StringVarP(&f.count, "count", "n", "", "print `N` numbers (default 10; endless with --format raw)")
	flags.BoolVar(&f.integers, "int", false, "print the integers X in place of the numbers R")
	flags.Float64Var(&f.rate, "exp", 0, "print exponential variates -ln(1-R)/`RATE`")
	flags.StringVar(&f.distribution, "dist", "", "print variates of the distribution `DIST`")
	f.variates = addMethodFlags(cmd)
	flags.StringVar(&f.skip, "skip", "", "pass over `K` numbers first, by a jump where the generator can")
	flags.IntVar(&f.stream, "stream", 1, "start at stream `I`; those of mrg32k3a are 2^127 apart")
	flags.IntVar(&f.substream, "substream", 1, "start at substream `J` of mrg32k3a; they are 2^76 apart")
	flags.StringVar(&f.spacing, "spacing", "", "set the streams of any generator `B` numbers apart")
	flags.StringVar(&f.format, "format", "text", "`text|raw`; raw is floor(R*2^32) in 4 bytes, lowest first")
	flags.StringVarP(&f.file, "output", "o", "", "write to `FILE`, replacing it")
	return cmd
}

func (f *genFlags) run(cmd *cobra.Command, args []string) error {
	g, err := parseGenerator(args)
	if err != nil {
		return err
	}
	encode, err := f.encoder()
	if err != nil {
		return err
	}
	count, err := f.howMany()
	if err != nil {
		return err
	}
	remarks := prng.Remarks(g)
	start, overlaps, err := f.position(g, count)
	if err != nil {
		return wrongCall("%w", err)
	}
	if left, finite := prng.Remaining(start); finite && (count == endless || count > int64(left)) {
		return fmt.Errorf("%w after %d numbers; ask for no more with -n", prng.ErrExhausted, left)
	}
	for _, remark := range append(remarks, overlaps...) {
		fmt.Fprintln(cmd.ErrOrStderr(), "Remark:", remark)
	}
	return numberList{start.(prng.Engine), count, encode}.deliver(cmd.OutOrStdout(), f.file, f.format == "raw")
}

func (f *genFlags) encoder() (numberEncoder, error) {
	switch raw, exp, dist := f.format == "raw", f.given("exp"), f.given("dist"); {
	case !raw && f.format != "text":
		return nil, wrongCall("--format is %q; it must be text or raw", f.format)
	case raw && (f.integers || exp), f.integers && exp:
		return nil, wrongCall("--int, --exp and --format raw each say what to print; give only one")
	case dist && (raw || f.integers || exp):
		return nil, wrongCall("--dist says what to print, and so do --int, --exp and --format raw; give only one")
	case dist:
		_, _, sampler, err := f.variates.prepare(f.distribution)
		return appendVariates(sampler), err
	case f.variates.anyGiven():
		return nil, wrongCall(`--method, --proposal and --constant say how variates are made; name their distribution too, as in --dist "normal mean=0 sd=1"`)
	case raw:
		return appendWords, nil
	case f.integers:
		return appendIntegers, nil
	case exp:
		law, err := variate.NewExponential(f.rate)
		if err != nil {
			return nil, wrongCall("--exp: %w", err)
		}
		return appendFloats(law.Quantile), nil
	}
	return appendFloats(func(r float64) float64 { return r }), nil
}

func (f *genFlags) howMany() (int64, error) {
	switch {
	case f.given("count"):
	case f.format != "raw":
		return 10, nil
	case f.file != "":
		return 0, wrongCall("raw output is endless and would fill the disk; with -o, say how many words with -n")
	default:
		return endless, nil
	}
	n, err := integer.Parse(f.count)
	if err != nil {
		return 0, wrongCall("-n: %w", err)
	}
	if n.Sign() < 0 || !n.IsInt64() {
		return 0, wrongCall("-n is %v; it must be from 0 to 2^63-1", n)
	}
	return n.Int64(), nil
}

// position goes to the stream and then skips. It remarks on streams that overlap.
func (f *genFlags) position(g prng.Generator, count int64) (start prng.Generator, remarks []string, err error) {
	skip := new(big.Int)
	if f.given("skip") {
		if skip, err = integer.Parse(f.skip); err != nil {
			return nil, nil, fmt.Errorf("--skip: %w", err)
		}
	}
	switch mrg, hasStreams := g.(*prng.MRG32k3a); {
	case f.given("substream") && (!hasStreams || f.given("spacing")):
		err = fmt.Errorf("--substream is %d, but only mrg32k3a has substreams, and only without --spacing", f.substream)
	case f.given("spacing"):
		g, remarks, err = f.spacedStream(g, new(big.Int).Add(skip, big.NewInt(count)))
	case hasStreams:
		g, err = mrg.Stream(f.stream, f.substream)
	case f.stream != 1:
		err = fmt.Errorf("--stream is %d, but only mrg32k3a has streams of its own; say how far apart they are, as in --spacing 10^5", f.stream)
	}
	if err != nil {
		return nil, nil, err
	}
	return g, remarks, prng.Skip(g, skip)
}

// spacedStream returns the stream that --spacing and --stream name, of which so many numbers will be used.
func (f *genFlags) spacedStream(g prng.Generator, used *big.Int) (stream prng.Generator, remarks []string, err error) {
	spacing, err := integer.Parse(f.spacing)
	if err != nil {
		return nil, nil, fmt.Errorf("--spacing: %w", err)
	}
	if stream, err = prng.Stream(g, spacing, f.stream); err != nil {
		return nil, nil, err
	}
	if used.Cmp(spacing) > 0 {
		remarks = append(remarks, fmt.Sprintf("A stream holds %v numbers, so these run on into the next stream.", spacing))
	}
	end := new(big.Int).Mul(spacing, big.NewInt(int64(f.stream)))
	if c, err := theory.PeriodOf(g); err == nil && end.Sub(end, big.NewInt(int64(c.Tail))).Cmp(c.Period.Int) > 0 {
		remarks = append(remarks, fmt.Sprintf("The period is only %v, so stream %d repeats numbers that came before.", c.Period, f.stream))
	}
	return stream, remarks, nil
}
