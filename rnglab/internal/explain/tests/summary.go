package tests

import (
	"slices"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// A Summary is many tests of one sample, judged together.
type Summary struct {
	N       int
	Alpha   float64
	Tests   []Outcome
	Skipped []Skipped
	Repeat  *stattest.Repeat
	Grid    *stattest.Grid // nil unless a test allows for it
	Factor  int            // divides all of the generator's integers; 0 if none is known to
	InFull  bool           // the solution of each test follows
}

// An Outcome is one test of a [Summary].
type Outcome struct {
	stattest.Result
	Name, Symbol string
	Adjusted     float64 // the p-value after Holm's correction
	Independence bool    // whether the test looks at the order of the values
	Solution     report.Solution
}

// A Skipped test does not apply to the sample.
type Skipped struct{ Name, Reason string }

// Explain writes the solution.
func (s *Summary) Explain(d *report.Doc) {
	d.Title("All tests")
	s.claim().state(d, stattest.Result{N: s.N, Alpha: s.Alpha, Grid: s.Grid})
	table := report.Table{Header: []string{"Test", "Verdict", "Adjusted p", "p-value", "Statistic", "Critical"}}
	var names []string
	var pValues []float64
	for _, test := range s.Tests {
		verdict := decisionWord(test.Adjusted < s.Alpha)
		if test.Reject && test.Adjusted >= s.Alpha {
			verdict = "rejected only alone"
		}
		table.Rows = append(table.Rows, []string{
			test.Name, verdict, report.BoldIf(test.Adjusted < s.Alpha, report.PValue(test.Adjusted)), report.PValue(test.PValue),
			"$" + test.Symbol + " = " + texStatistic(test.Statistic) + "$", statisticText(test.Critical),
		})
		names, pValues = append(names, test.Name), append(pValues, test.PValue)
	}
	d.Table(table)
	d.Figure("The p-value of each test, with lines at the significance level and at its share for one test.", func() (*chart.Chart, error) {
		return chart.PValues("The p-value of each test", names, pValues, s.Alpha)
	})
	if len(s.Skipped) > 0 {
		d.Text("These tests could not be made:")
		var items []string
		for _, test := range s.Skipped {
			items = append(items, test.Name+": "+report.Quote(test.Reason)+".")
		}
		d.List(items...)
	}
	s.explainMultipleTesting(d)
	s.explainGrid(d)
	s.addCautions(d)
	s.explainRepeat(d)
	s.conclude(d)
	if s.InFull {
		for _, test := range s.Tests {
			d.Include(test.Solution)
		}
	}
}

// claim returns the hypothesis that the tests which were made can judge.
func (s *Summary) claim() claim {
	if s.Repeat != nil || slices.ContainsFunc(s.Tests, func(t Outcome) bool { return t.Independence }) {
		return independentUniform
	}
	return uniformity
}

func (s *Summary) explainMultipleTesting(d *report.Doc) {
	k := len(s.Tests)
	if k == 1 {
		return
	}
	d.Heading("Many tests at once")
	d.Text(`Each test rejects good numbers with probability $\alpha$, so many tests give many chances of a false alarm. `+
		`With %[1]d independent tests, the probability of at least one false alarm is $1 - (1 - %[2]s)^{%[1]d} = %[3]s$.`, k, texLevel(s.Alpha), texFalseAlarm(s.Alpha, k))
	d.Text(`The adjusted p-values allow for that, by Holm's method. The smallest p-value is multiplied by %d, the next smallest by %d, and so on. `+
		`An adjusted p-value is never less than the one before it, and never more than 1. A test is marked "rejected" if its adjusted p-value is below $\alpha$. `+
		`It is marked "rejected only alone" if its own p-value is below $\alpha$, but the adjusted one is not.`, k, k-1)
}

func (s *Summary) explainGrid(d *report.Doc) {
	if s.Grid == nil {
		return
	}
	var names []string
	for _, test := range s.Tests {
		if test.Grid != nil {
			names = append(names, test.Name)
		}
	}
	subject := "The numbers"
	if s.Grid.Strays > 0 {
		subject = "All but " + report.Int(s.Grid.Strays) + " of the numbers"
	}
	d.Caution("%s lie among %s. The usual formulas assume numbers that are not rounded, and would reject even good numbers of this kind. "+
		"These tests are therefore corrected for it: %s. A pass says nothing about the decimals that are missing, or about whether so few values are enough for a simulation.",
		subject, s.Grid, strings.Join(names, "; "))
}

// addCautions gives each caution once, after the names of the tests that have it.
func (s *Summary) addCautions(d *report.Doc) {
	var cautions []string
	tests := map[string][]string{}
	for _, test := range s.Tests {
		if test.Symbol != "Z" && test.PValue > 0.9999 && s.N >= 200 { // small counts can fit perfectly by chance
			d.Remark("%s: the fit is closer than chance would usually allow ($p > 0.9999$). That happens when a generator has run through much of its period.", test.Name)
		}
		for _, caution := range test.Cautions {
			if tests[caution] = append(tests[caution], test.Name); len(tests[caution]) == 1 {
				cautions = append(cautions, caution)
			}
		}
	}
	for _, caution := range cautions {
		d.Caution("%s: %s", strings.Join(tests[caution], "; "), report.Quote(caution))
	}
}

func (s *Summary) explainRepeat(d *report.Doc) {
	r := s.Repeat
	if r == nil {
		return
	}
	d.Heading("The sequence repeats")
	d.Text("From value %s to the end, each value equals the one that came %s places before it. The sequence has entered a cycle of period **%s**. "+
		"Only the first %s of the %s values are new, so the p-values above count the same evidence more than once.",
		report.Int(r.Tail+r.Period+1), report.Int(r.Period), report.Int(r.Period), report.Int(r.Tail+r.Period), report.Int(s.N))
}

func (s *Summary) conclude(d *report.Doc) {
	var together, alone []string
	for _, test := range s.Tests {
		if test.Adjusted < s.Alpha {
			together = append(together, test.Name)
		} else if test.Reject {
			alone = append(alone, test.Name)
		}
	}
	opening, level := "The hypothesis of "+s.claim().on(s.Grid).name+" is", `$\alpha = `+texLevel(s.Alpha)+"$"
	limit := "That is not a proof, because other tests or a larger sample may still find a fault."
	if s.claim() == uniformity {
		limit = "**Independence was not tested**, because no test of independence could be made on this sample."
	}
	switch {
	case s.Repeat != nil:
		d.Decision(true, "%s **rejected**: the sequence repeats, with period %s.", opening, report.Int(s.Repeat.Period))
	case s.Factor > 1:
		d.Decision(true, "The hypothesis of uniformity is **rejected**: the integers are multiples of %s, so the other values below the modulus do not occur.", report.Int(s.Factor))
	case len(together) > 0:
		d.Decision(true, "%s **rejected** at %s, allowing for the number of tests. These tests reject it: %s.", opening, level, strings.Join(together, "; "))
	case len(alone) > 0:
		d.Decision(false, "%s **not rejected** at %s, allowing for the number of tests. %s Taken alone, these tests would reject it: %s. "+
			"Repeat them on fresh numbers: a real fault comes back, and a false alarm does not.", opening, level, limit, strings.Join(alone, "; "))
	default:
		d.Decision(false, "%s **not rejected** at %s. The sample is consistent with the hypothesis. %s", opening, level, limit)
	}
}
