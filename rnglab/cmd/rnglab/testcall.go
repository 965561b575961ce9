package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"simlab/rnglab"
	"simlab/rnglab/dataset"
	"simlab/rnglab/stattest"
)

// A testCall is one call of a kind of test.
type testCall struct {
	*testSettings
	cmd   *cobra.Command
	files []string

	account string   // how the input was read
	against string   // the distribution of the hypothesis, if it is not the uniform one
	notes   []string // to follow the account
	modulus int      // that of --modulus, if the integers reach only a part of it
}

// A solver makes a test.
type solver func(*testCall) (rnglab.Solution, error)

// onSample returns the solver that makes a test on the file's numbers, which must lie in [0, 1].
func onSample(test func(sample []float64, alpha float64) (rnglab.Solution, error)) solver {
	return func(c *testCall) (rnglab.Solution, error) {
		sample, err := c.sample()
		if err != nil {
			return nil, err
		}
		return test(sample, c.alpha)
	}
}

// sample reads numbers in [0, 1].
func (c *testCall) sample() ([]float64, error) {
	sample, err := c.values(dataset.UnitInterval())
	if err != nil {
		return nil, c.adviseOnRange(err)
	}
	m, _ := c.parseModulus(c.cmd) // reading has checked it
	if m == nil || !m.IsInt64() || m.Int64() > math.MaxInt32 {
		return sample, nil
	}
	if g, m := stattest.FindGrid(sample), int(m.Int64()); g != nil && g.Steps < m && m%g.Steps == 0 {
		c.modulus = m
		c.notes = append(c.notes, fmt.Sprintf("The integers are multiples of %d, so at least half of the values below the modulus never occur. "+
			"That is a fault of the generator, whatever a single test says.", m/g.Steps))
	}
	return sample, nil
}

// adviseOnRange adds, to an error about values outside [0, 1], the tests that take them.
func (c *testCall) adviseOnRange(err error) error {
	says := func(words string) bool { return strings.Contains(err.Error(), words) }
	switch {
	case says("from 0 to m-1"):
		return fmt.Errorf("%w\nFor integers that start from 1, such as the rolls of a die, use \"rnglab test chisq\" with --against \"integers low=1 high=6\" in place of --modulus", err)
	case c.cmd.Flags().Changed("modulus") || !says("[0, 1]") && !says("--modulus"):
		return err
	case c.cmd.Flags().Lookup("against") != nil:
		return fmt.Errorf("%w\nTo test against another distribution, name it, as in --against \"exponential mean=5\" or, for a die, --against \"integers low=1 high=6\"", err)
	}
	return fmt.Errorf("%w\nFor values of any size, such as service times, test independence by \"rnglab test runs\" with --about median, and the distribution by \"rnglab test ks\" with --against", err)
}

// values reads numbers of any size.
func (c *testCall) values(options ...dataset.Option) ([]float64, error) {
	if len(c.files) != 1 {
		return nil, wrongCall("test %s takes one file, or - for standard input; it was given %d", c.cmd.Name(), len(c.files))
	}
	data, err := c.read(c.cmd, c.files[0], options...)
	if err != nil {
		return nil, err
	}
	c.account = data.Account
	return data.Values, nil
}

// counts returns the counts of --counts, which stand in place of a file. The
// flags that are named have no meaning beside it.
func (c *testCall) counts(list string, unused ...string) ([]int, error) {
	if len(c.files) > 0 {
		return nil, wrongCall("--counts stands in place of a file, but %q was given too; write the counts with commas and no spaces, as in --counts 12,12,24,12", c.files[0])
	}
	for _, name := range append(unused, "column", "sheet", "range", "lines", "modulus", "decimal") {
		if c.cmd.Flags().Changed(name) {
			return nil, wrongCall("--%s is for a file of numbers, and has no meaning with --counts", name)
		}
	}
	var counts []int
	for _, word := range listWords(list) {
		count, err := strconv.Atoi(word)
		if err != nil || count < 0 {
			return nil, wrongCall("--counts has %q; a count is a whole number of at least 0, as in --counts 12,12,24,12", word)
		}
		counts = append(counts, count)
	}
	c.account = fmt.Sprintf("Took %d counts from the command line.", len(counts))
	return counts, nil
}

// listWords cuts a list at its commas, or if it has none at its spaces.
func listWords(list string) []string {
	if !strings.Contains(list, ",") {
		return strings.Fields(list)
	}
	words := strings.Split(list, ",")
	for i, word := range words {
		words[i] = strings.TrimSpace(word)
	}
	return words
}

// listedNumbers reads the value of a flag that lists decimals or fractions.
func listedNumbers(flag, list string) ([]float64, error) {
	var numbers []float64
	for _, word := range listWords(list) {
		top, bottom, fraction := strings.Cut(word, "/")
		x, err := strconv.ParseFloat(top, 64)
		if err == nil && fraction {
			var divisor float64
			divisor, err = strconv.ParseFloat(bottom, 64)
			x /= divisor
		}
		if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
			return nil, wrongCall("--%s has %q; write a decimal such as 0.25 or a fraction such as 1/4", flag, word)
		}
		numbers = append(numbers, x)
	}
	if numbers == nil {
		return nil, wrongCall("--%s has no number", flag)
	}
	return numbers, nil
}

// asWrongCall marks the error of a test whose whole input was on the command line.
func asWrongCall[S rnglab.Solution](s S, err error) (S, error) {
	if err != nil {
		err = wrongCall("%w", err)
	}
	return s, err
}
