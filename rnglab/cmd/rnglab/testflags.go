package main

import (
	"cmp"
	"math"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/stat"

	"simlab/rnglab"
	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// intFlag adds a flag for a whole number from least to most. A default of 0 is not shown in the help.
func intFlag(cmd *cobra.Command, name string, value, least, most int, usage string) *int {
	cmd.Flags().Var(bounded{&value, least, most}, name, usage)
	return &value
}

func allFlags(cmd *cobra.Command) solver {
	full := cmd.Flags().Bool("full", false, "follow the summary with the worked solution of each test")
	return func(c *testCall) (rnglab.Solution, error) {
		sample, err := c.sample()
		if err != nil {
			return nil, err
		}
		s, err := rnglab.AllTests(sample, c.alpha)
		if err != nil {
			return nil, err
		}
		if s = s.WithModulus(c.modulus); *full {
			s = s.InFull()
		}
		return s, nil
	}
}

func meanFlags(*cobra.Command) solver {
	return onSample(func(sample []float64, alpha float64) (rnglab.Solution, error) { return rnglab.Mean(sample, alpha) })
}

func varianceFlags(*cobra.Command) solver {
	return onSample(func(sample []float64, alpha float64) (rnglab.Solution, error) { return rnglab.Variance(sample, alpha) })
}

func runLengthFlags(*cobra.Command) solver {
	return func(c *testCall) (rnglab.Solution, error) {
		sample, err := c.values()
		if err != nil {
			return nil, err
		}
		return rnglab.RunLength(sample, c.alpha)
	}
}

func autocorrelationFlags(cmd *cobra.Command) solver {
	start := intFlag(cmd, "start", 1, 1, math.MaxInt, "begin with the `I`-th number")
	lag := intFlag(cmd, "lag", 1, 1, math.MaxInt, "take every `M`-th number")
	scaled := cmd.Flags().Bool("as-correlation", false, "report 12 times the estimate and its standard deviation, as Law does")
	return onSample(func(sample []float64, alpha float64) (rnglab.Solution, error) {
		s, err := rnglab.Autocorrelation(sample, *start, *lag, alpha)
		if err == nil && *scaled {
			s = s.AsCorrelation()
		}
		return s, err
	})
}

func correlogramFlags(cmd *cobra.Command) solver {
	lags := intFlag(cmd, "lags", 0, 1, 1000, "test the lags from 1 to `L` (default 20, or N/4 if that is fewer)")
	return onSample(func(sample []float64, alpha float64) (rnglab.Solution, error) {
		return rnglab.Correlogram(sample, *lags, alpha)
	})
}

func runsFlags(cmd *cobra.Command) solver {
	half := cmd.Flags().Bool("plus-half", false, "add 1/2, as Banks et al. do, and not 1 in the mean number of runs above and below")
	about := cmd.Flags().String("about", "0.5", "count runs above and below `X`: a number, median or mean")
	return func(c *testCall) (rnglab.Solution, error) {
		formula := stattest.PlusOne
		if *half {
			formula = stattest.PlusHalf
		}
		if cmd.Flags().Changed("about") {
			return runsAbout(c, *about, formula)
		}
		return onSample(func(sample []float64, alpha float64) (rnglab.Solution, error) {
			return rnglab.Runs(sample, formula, alpha)
		})(c)
	}
}

// bothRuns is a [rnglab.RunsSolution] about another value than 0.5.
type bothRuns struct {
	stattest.RunsResult
	AboveBelow *rnglab.AboveBelowSolution `json:"above_below"`
	report.Worked
}

func runsAbout(c *testCall, about string, formula stattest.RunsFormula) (rnglab.Solution, error) {
	centre := map[string]func([]float64) float64{"median": stattest.Median, "mean": func(x []float64) float64 { return stat.Mean(x, nil) }}[about]
	if centre == nil {
		cut, err := listedNumbers("about", about)
		if err != nil || len(cut) != 1 {
			return nil, wrongCall("--about is %q; it must be median, mean or a number such as 0.495", about)
		}
		centre = func([]float64) float64 { return cut[0] }
	}
	sample, err := c.values()
	if err != nil {
		return nil, err
	}
	upDown, err := rnglab.RunsUpDown(sample, c.alpha)
	aboveBelow, aboutErr := rnglab.RunsAbout(sample, centre(sample), formula, c.alpha)
	if err := cmp.Or(err, aboutErr); err != nil {
		return nil, err
	}
	return bothRuns{upDown.RunsResult, aboveBelow, tests.Runs(upDown, aboveBelow, nil)}, nil
}

func gapFlags(cmd *cobra.Command) solver {
	low := cmd.Flags().Float64("low", 0, "the interval begins at `A` (default 0)")
	high := cmd.Flags().Float64("high", 0.5, "the interval ends just before `B`")
	places := intFlag(cmd, "digits", 0, 1, 9, "test gaps between digits, taking the first `D` decimals of each number")
	cmd.MarkFlagsMutuallyExclusive("digits", "low")
	cmd.MarkFlagsMutuallyExclusive("digits", "high")
	return func(c *testCall) (rnglab.Solution, error) {
		sample, err := c.sample()
		switch {
		case err != nil:
			return nil, err
		case *places > 0:
			return rnglab.DecimalGap(sample, *places, c.alpha)
		case !cmd.Flags().Changed("low") && !cmd.Flags().Changed("high"):
			return rnglab.Gap(sample, 0, 0, c.alpha)
		case !(*low >= 0 && *low < *high && *high <= 1 && *high-*low < 1):
			return nil, wrongCall("--low is %v and --high is %v; the interval must run upwards within [0, 1] and leave some of it out", *low, *high)
		}
		return rnglab.Gap(sample, *low, *high, c.alpha)
	}
}

func pokerFlags(cmd *cobra.Command) solver {
	digits := intFlag(cmd, "digits", 0, 3, 5, "a hand has `D` digits: 3, 4 or 5 (default 3, or as many as --counts implies)")
	list := cmd.Flags().String("counts", "", "test the counts `N,...` of the kinds of hand, in place of a file")
	noPool := cmd.Flags().Bool("no-pool", false, "keep a class for every kind of hand, however rare")
	test := func(c *testCall) (*rnglab.PokerSolution, error) {
		if !cmd.Flags().Changed("counts") {
			sample, err := c.sample()
			if err != nil {
				return nil, err
			}
			return rnglab.Poker(sample, *digits, c.alpha)
		}
		counts, err := c.counts(*list)
		if err != nil {
			return nil, err
		}
		implied := min(max((len(counts)+3)/2, 3), 5) // 3, 5 and 7 kinds
		return asWrongCall(rnglab.PokerCounts(counts, cmp.Or(*digits, implied), c.alpha))
	}
	return func(c *testCall) (rnglab.Solution, error) {
		s, err := test(c)
		if err == nil && *noPool {
			s = s.WithoutPooling()
		}
		return s, err
	}
}

func serialFlags(cmd *cobra.Command) solver {
	dimension := intFlag(cmd, "dimension", 2, 2, 8, "take `D` numbers at a time: 2 for pairs, 3 for triples, up to 8")
	bins := intFlag(cmd, "bins", 0, 2, 1024, "use `K` classes on each axis (default as many as the sample supports, up to 10)")
	overlap := cmd.Flags().Bool("overlap", false, "begin a pair or tuple at every number, as some courses do")
	return onSample(func(sample []float64, alpha float64) (rnglab.Solution, error) {
		s, err := rnglab.Serial(sample, *dimension, *bins, alpha)
		if err == nil && *overlap {
			s = s.Overlapping()
		}
		return s, err
	})
}
