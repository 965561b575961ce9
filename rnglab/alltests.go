package rnglab

import (
	"cmp"
	"fmt"
	"slices"

	"simlab/rnglab/internal/explain/tests"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// A TestSummary is every classroom test that applies to a sample, judged together.
type TestSummary struct {
	N     int     `json:"n"`
	Alpha float64 `json:"alpha"`
	// Statistic is the smallest p-value of any test. The tests together reject
	// when it is below Critical, which is α over their number.
	Statistic float64 `json:"statistic"`
	Critical  float64 `json:"critical"`
	// PValue is the smallest adjusted p-value.
	PValue float64 `json:"p_value"`
	// Reject says that PValue is below α, or that the sequence repeats.
	Reject  bool          `json:"reject"`
	Tests   []TestOutcome `json:"tests"`
	Skipped []SkippedTest `json:"skipped"`
	// Repeat is nil unless the sequence has started to repeat.
	Repeat *stattest.Repeat `json:"repeat"`
	// Grid is nil unless the sample is rounded or discrete enough for a test to allow for it.
	Grid *stattest.Grid `json:"grid,omitempty"`
	worked

	summary tests.Summary
}

// A TestOutcome is one row of a [TestSummary]. Its Result is that of the test
// alone, corrected where the sample's grid distorts the test as taught.
type TestOutcome struct {
	Name string `json:"name"`
	stattest.Result
	// Adjusted is the p-value after Holm's correction for the number of tests.
	Adjusted float64 `json:"adjusted_p_value"`
	// Solution is the worked test.
	Solution Solution `json:"-"`

	symbol       string
	independence bool
}

// A SkippedTest is one that does not apply to the sample.
type SkippedTest struct {
	Name   string `json:"name"`
	Reason string `json:"reason"`
}

// AllTests runs each classroom test that the sample is large and varied enough
// for, with its default settings, and judges them together at significance level
// alpha. Every test allows for rounded or discrete values. It also looks for a sequence that has started to repeat.
func AllTests(sample []float64, alpha float64) (*TestSummary, error) {
	// KS applies to any valid input, so its error is about the input itself.
	ks, err := KS(sample, alpha)
	if err != nil {
		return nil, err
	}
	s := &TestSummary{
		N: len(sample), Alpha: alpha, Skipped: []SkippedTest{},
		Tests:  []TestOutcome{classroomTest{name: "Kolmogorov-Smirnov", symbol: "D"}.outcome(ks)},
		Repeat: stattest.FindRepeat(sample),
	}
	for _, test := range furtherTests {
		if outcome, err := test.apply(sample, alpha); err != nil {
			s.Skipped = append(s.Skipped, SkippedTest{test.name, err.Error()})
		} else {
			s.Tests = append(s.Tests, outcome)
		}
	}
	s.judgeTogether()
	s.summary = tests.Summary{N: s.N, Alpha: alpha, Repeat: s.Repeat}
	for _, t := range s.Tests {
		s.Grid = cmp.Or(s.Grid, t.Grid)
		s.summary.Tests = append(s.summary.Tests, tests.Outcome{
			Result: t.Result, Name: t.Name, Symbol: t.symbol, Adjusted: t.Adjusted, Independence: t.independence, Solution: t.Solution,
		})
	}
	s.summary.Grid = s.Grid
	for _, t := range s.Skipped {
		s.summary.Skipped = append(s.summary.Skipped, tests.Skipped(t))
	}
	s.worked = report.Lazy(&s.summary)
	return s, nil
}

// InFull returns the same summary, followed by the worked solution of each test.
func (s *TestSummary) InFull() *TestSummary {
	full := *s
	full.summary.InFull = true
	full.worked = report.Lazy(&full.summary)
	return &full
}

// WithModulus returns the summary for a sample that is known to be X/m, for whole
// numbers X below m. It also rejects if every X is even, or has another factor in
// common with m: the sample alone would pass for that of a smaller modulus.
func (s *TestSummary) WithModulus(m int) *TestSummary {
	if s.Grid == nil || m <= s.Grid.Steps || m%s.Grid.Steps != 0 {
		return s
	}
	known := *s
	known.Reject, known.summary.Factor = true, m/s.Grid.Steps
	known.worked = report.Lazy(&known.summary)
	return &known
}

// judgeTogether applies Holm's correction, which holds however the tests depend
// on one another, as tests of one sample do.
func (s *TestSummary) judgeTogether() {
	k := len(s.Tests)
	ranked := make([]*TestOutcome, k)
	for i := range s.Tests {
		ranked[i] = &s.Tests[i]
	}
	slices.SortStableFunc(ranked, func(a, b *TestOutcome) int { return cmp.Compare(a.PValue, b.PValue) })
	adjusted := 0.0
	for i, test := range ranked {
		adjusted = max(adjusted, min(float64(k-i)*test.PValue, 1))
		test.Adjusted = adjusted
	}
	s.Statistic, s.Critical, s.PValue = ranked[0].PValue, s.Alpha/float64(k), ranked[0].Adjusted
	s.Reject = s.PValue < s.Alpha || s.Repeat != nil
}

// A workedTest is the solution of a test.
type workedTest interface {
	Solution
	result() stattest.Result
}

func (s *KSSolution) result() stattest.Result              { return s.Result }
func (s *ChiSquareSolution) result() stattest.Result       { return s.Result }
func (s *MeanSolution) result() stattest.Result            { return s.Result }
func (s *AutocorrelationSolution) result() stattest.Result { return s.Result }
func (s *CorrelogramSolution) result() stattest.Result     { return s.Result }
func (s *UpDownSolution) result() stattest.Result          { return s.Result }
func (s *AboveBelowSolution) result() stattest.Result      { return s.Result }
func (s *GapSolution) result() stattest.Result             { return s.Result }
func (s *PokerSolution) result() stattest.Result           { return s.Result }
func (s *SerialSolution) result() stattest.Result          { return s.Result }

// A classroomTest is a test with its default settings.
type classroomTest struct {
	name, symbol string
	independence bool
	least        int // values, below which its p-value is too rough to count
	run          func(sample []float64, alpha float64) (workedTest, error)
}

// furtherTests are those that [AllTests] runs after Kolmogorov and Smirnov's.
var furtherTests = []classroomTest{
	{"Chi-square", `\chi^2`, false, 50, func(x []float64, alpha float64) (workedTest, error) {
		return ChiSquare(x, 0, alpha)
	}},
	{"Sample mean", "Z", false, 10, func(x []float64, alpha float64) (workedTest, error) {
		return Mean(x, alpha)
	}},
	{"Autocorrelation, lag 1", "Z", true, 20, func(x []float64, alpha float64) (workedTest, error) {
		return Autocorrelation(x, 1, 1, alpha)
	}},
	{"Correlogram", `\max |Z|`, true, 50, func(x []float64, alpha float64) (workedTest, error) {
		return Correlogram(x, 0, alpha)
	}},
	{"Runs up and down", "Z", true, 20, func(x []float64, alpha float64) (workedTest, error) {
		return RunsUpDown(x, alpha)
	}},
	{"Runs above and below", "Z", true, 20, func(x []float64, alpha float64) (workedTest, error) {
		return RunsAboveBelow(x, stattest.PlusOne, alpha)
	}},
	{"Gap, [0, 0.5)", `\chi^2`, true, 50, func(x []float64, alpha float64) (workedTest, error) {
		return Gap(x, 0, 0, alpha)
	}},
	{"Poker, 3 digits", `\chi^2`, true, 60, func(x []float64, alpha float64) (workedTest, error) {
		return Poker(x, 0, alpha)
	}},
	{"Serial, pairs", `\chi^2`, true, 40, func(x []float64, alpha float64) (workedTest, error) {
		return Serial(x, 2, 0, alpha)
	}},
	{"Serial, triples", `\chi^2`, true, 120, func(x []float64, alpha float64) (workedTest, error) {
		return Serial(x, 3, 0, alpha)
	}},
}

// apply returns the test's outcome, or why it does not apply.
func (t classroomTest) apply(sample []float64, alpha float64) (TestOutcome, error) {
	if len(sample) < t.least {
		return TestOutcome{}, fmt.Errorf("it needs at least %d values", t.least)
	}
	solution, err := t.run(sample, alpha)
	if err != nil {
		return TestOutcome{}, err
	}
	return t.outcome(solution), nil
}

func (t classroomTest) outcome(solution workedTest) TestOutcome {
	r := solution.result()
	if grid := r.Grid; r.Corrected != nil {
		r = *r.Corrected
		r.Grid = grid
	}
	return TestOutcome{Name: t.name, Result: r, Solution: solution, symbol: t.symbol, independence: t.independence}
}
