package main

import (
	"fmt"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"simlab/rnglab"
	"simlab/rnglab/stattest"
	"simlab/rnglab/variate"
)

// The tests of fit, which take any distribution.

// mostCounted is the largest total of --counts that is tested against a distribution.
const mostCounted = 10_000_000

func addAgainstFlag(cmd *cobra.Command) *string {
	return cmd.Flags().String("against", "", "test against the distribution `DIST`, such as \"exponential mean=5\"; see rnglab variate --help")
}

// distribution reads the value of --against. It returns nil if that was not given.
func (c *testCall) distribution(spec string) (variate.Distribution, error) {
	if !c.cmd.Flags().Changed("against") {
		return nil, nil
	}
	d, err := variate.Parse(spec)
	if err != nil {
		return nil, wrongCall("--against: %w", err)
	}
	c.against = fmt.Sprint(d)
	c.notes = append(c.notes, "The given distribution is: "+c.against+".")
	return d, nil
}

// fitted reads the values for a test against d, which is nil for the uniform distribution.
func (c *testCall) fitted(d variate.Distribution) ([]float64, error) {
	if d != nil {
		return c.values()
	}
	return c.sample()
}

func ksFlags(cmd *cobra.Command) solver {
	against := addAgainstFlag(cmd)
	return func(c *testCall) (rnglab.Solution, error) {
		d, err := c.distribution(*against)
		if err != nil {
			return nil, err
		}
		sample, err := c.fitted(d)
		switch {
		case err != nil:
			return nil, err
		case d == nil:
			return rnglab.KS(sample, c.alpha)
		}
		return rnglab.KSAgainst(sample, d.CDF, c.alpha)
	}
}

// chiSquareSettings holds the flags of "test chisq".
type chiSquareSettings struct {
	bins, estimated               *int
	against                       *string
	closed                        string
	counts, probabilities, values string
}

func chiSquareFlags(cmd *cobra.Command) solver {
	s, flags := &chiSquareSettings{closed: "left"}, cmd.Flags()
	s.bins = intFlag(cmd, "bins", 0, 2, 1_000_000, "use `K` classes (default 10; 100 from 10,000 values; fewer below 50)")
	flags.Var(choice{&s.closed, []string{"left", "right"}}, "closed", "the end at which each class is closed")
	s.against = addAgainstFlag(cmd)
	s.estimated = intFlag(cmd, "estimated", 0, 0, math.MaxInt, "`S` parameters were estimated from these data, each at the cost of a degree of freedom")
	flags.StringVar(&s.counts, "counts", "", "test the counts `N,...` in place of a file")
	flags.StringVar(&s.probabilities, "probabilities", "", "the probabilities `P,...` of the classes of --counts (default all equal)")
	flags.StringVar(&s.values, "values", "", "the values `V,...` that --counts counts, for a test --against a discrete distribution")
	return s.solve
}

func (s *chiSquareSettings) solve(c *testCall) (rnglab.Solution, error) {
	given, options := c.cmd.Flags().Changed, []stattest.ChiSquareOption{stattest.Estimated(*s.estimated)}
	d, err := c.distribution(*s.against)
	switch {
	case err != nil:
		return nil, err
	case given("probabilities") && (d != nil || !given("counts")):
		return nil, wrongCall("--probabilities goes with --counts, and not with --against; for a file of values, use --against \"table values=0,1,2 p=0.5,0.3,0.2\"")
	case given("values") != (d != nil && given("counts")):
		return nil, wrongCall("to test counts against a distribution, give all of --counts, --values and --against, as in --counts 30,50,20 --values 0,1,2 --against \"binomial n=2 p=0.5\"")
	case given("counts"):
		return s.solveCounts(c, d, options)
	}
	sample, err := c.fitted(d)
	if err != nil {
		return nil, err
	}
	if s.closed == "right" {
		options = append(options, stattest.RightClosed())
	}
	if d != nil {
		return rnglab.ChiSquareAgainst(sample, d.CDF, *s.bins, c.alpha, options...)
	}
	return rnglab.ChiSquare(sample, *s.bins, c.alpha, append(options, stattest.Modulus(c.modulus))...)
}

func (s *chiSquareSettings) solveCounts(c *testCall, d variate.Distribution, options []stattest.ChiSquareOption) (rnglab.Solution, error) {
	counts, err := c.counts(s.counts, "bins", "closed")
	if err != nil {
		return nil, err
	}
	if c.cmd.Flags().Changed("probabilities") {
		probabilities, err := listedNumbers("probabilities", s.probabilities)
		if err != nil {
			return nil, err
		}
		options = append(options, stattest.Probabilities(probabilities...))
	}
	if d == nil {
		return asWrongCall(rnglab.ChiSquareCounts(counts, c.alpha, options...))
	}
	values, err := listedNumbers("values", s.values)
	switch {
	case err != nil:
		return nil, err
	case !variate.IsDiscrete(d):
		return nil, wrongCall("counts of single values need a discrete distribution; for classes of a continuous one, give their --probabilities")
	case len(values) != len(counts):
		return nil, wrongCall("there are %d values and %d counts; each value needs its count", len(values), len(counts))
	}
	var sample []float64
	for i, count := range counts {
		if count > mostCounted-len(sample) {
			return nil, wrongCall("the counts total more than %d, which is the limit with --against; give their --probabilities", mostCounted)
		}
		sample = append(sample, slices.Repeat(values[i:i+1], count)...)
	}
	return asWrongCall(rnglab.ChiSquareAgainst(sample, d.CDF, 0, c.alpha, options...))
}
