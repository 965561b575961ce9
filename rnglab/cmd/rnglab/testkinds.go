package main

import "github.com/spf13/cobra"

// A testKind is one subcommand of "rnglab test".
type testKind struct {
	name, short, long, example string
	// flags adds the kind's own flags, and returns the test that reads them.
	flags func(*cobra.Command) solver
}

var testKinds = []testKind{
	{
		name: "all", flags: allFlags, short: "Every test that applies, with a summary",
		long: `Run every test that applies, list those that do not, and judge the results
together, allowing for their number. It also says if the sequence has started
to repeat.`,
		example: `  rnglab test all numbers.csv
  rnglab test all numbers.csv --full --format html > report.html
  rnglab gen lcg a=21 c=7 m=1000 seed=1 -n 1200 | rnglab test all -`,
	},
	{
		name: "ks", flags: ksFlags, short: "Uniformity, or any distribution: the Kolmogorov-Smirnov test",
		long: "Compare the empirical distribution function with the uniform one, or with that\nof --against. The p-value and the critical value are exact.",
		example: `  rnglab test ks numbers.csv
  echo 0.44 0.81 0.14 0.05 0.93 | rnglab test ks -
  rnglab test ks service-times.csv --against "exponential mean=5"`,
	},
	{
		name: "chisq", flags: chiSquareFlags, short: "Uniformity, or any distribution: the chi-square test",
		long: `Count the numbers into equally likely classes, and compare with the counts
expected. Classes are [a, b), or (a, b] with --closed right. For a discrete
distribution the classes are its values, with rare values pooled. Counts that
are already made go in --counts, in place of FILE.`,
		example: `  rnglab test chisq numbers.csv --bins 100
  rnglab test chisq notebooks/data/hundred.csv --closed right
  rnglab test chisq rolls.txt --against "integers low=1 high=6"
  rnglab test chisq --counts 12,12,24,12 --probabilities 1/6,1/6,1/2,1/6
  rnglab test chisq --counts 30,50,20 --values 0,1,2 --against "binomial n=2 p=0.5"`,
	},
	{
		name: "mean", flags: meanFlags, short: "Uniformity: is the sample mean close to 0.5?",
		long:    "Compare the sample mean with 0.5. The picture follows the running mean.",
		example: `  rnglab test mean numbers.csv --figures mean`,
	},
	{
		name: "variance", flags: varianceFlags, short: "Uniformity: is the sample variance close to 1/12?",
		long:    "Compare the sample variance with the chi-square limits that courses teach. Those\nare too wide for uniform numbers, so a corrected result follows.",
		example: `  rnglab test variance notebooks/data/hundred.csv`,
	},
	{
		name: "autocorr", flags: autocorrelationFlags, short: "Independence: autocorrelation at one start and lag",
		long: "Test whether every M-th number, from the I-th on, is correlated with the next\nof them. For many lags at once, use correlogram.",
		example: `  rnglab test autocorr numbers.csv
  rnglab test autocorr notebooks/data/thirty.csv --start 3 --lag 5`,
	},
	{
		name: "correlogram", flags: correlogramFlags, short: "Independence: autocorrelation at many lags",
		long:    "Test the sample autocorrelation at every lag up to L, with Šidák's correction\nfor their number.",
		example: `  rnglab test correlogram numbers.csv --lags 50`,
	},
	{
		name: "runs", flags: runsFlags, short: "Independence: runs up and down, and above and below 0.5 or the median",
		long: "Make both runs tests. In --json, the top level is runs up and down, and\n\"above_below\" holds the other. With --about, the numbers may be of any size.",
		example: `  rnglab test runs numbers.csv
  rnglab test runs numbers.csv --plus-half
  rnglab test runs service-times.csv --about median`,
	},
	{
		name: "runlength", flags: runLengthFlags, short: "Independence: the lengths of the runs up",
		long:    "Count the runs up of length 1 to 5, and 6 or more, and test the counts by Knuth's\nstatistic. It needs about 4000 numbers, which may be of any size.",
		example: `  rnglab gen minstd seed=1 -n 5000 | rnglab test runlength -`,
	},
	{
		name: "gap", flags: gapFlags, short: "Independence: gaps between visits to an interval, or between digits",
		long: `Test the gaps between numbers in [--low, --high) by chi-square. With --digits,
test the gaps between equal digits instead, in the form of Banks et al.`,
		example: `  rnglab test gap numbers.csv --low 0.3 --high 0.6
  rnglab test gap numbers.csv --digits 2
  rnglab test gap single-digits.txt --modulus 10 --digits 1`,
	},
	{
		name: "poker", flags: pokerFlags, short: "Independence: repeated digits within each number",
		long: `Sort the first decimals of each number into hands (all different, one pair and
so on), and test their counts by chi-square. Counts that are already made go in
--counts, in place of FILE. Their order is: all different, one pair, two pairs,
three of a kind, full house, four of a kind, five of a kind, without the kinds
that so few digits cannot make.`,
		example: `  rnglab test poker numbers.csv --digits 5
  rnglab test poker --counts 525,419,47,9,7 --no-pool`,
	},
	{
		name: "serial", flags: serialFlags, short: "Independence: pairs or triples in a grid of cells",
		long: "Count successive pairs, or longer tuples, into equal cells, and test the counts\nby chi-square. Tuples do not overlap, unless --overlap is given.",
		example: `  rnglab test serial numbers.csv
  rnglab test serial numbers.csv --bins 3 --overlap
  rnglab gen randu seed=1 -n 150000 | rnglab test serial - --dimension 3 --bins 20`,
	},
}
