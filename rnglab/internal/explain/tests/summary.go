package tests

import (
	"math"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// A Summary is the tests of one sample, judged together.
type Summary struct {
	N        int
	Alpha    float64
	Tests    []Outcome
	Skipped  []Skipped
	Repeat   *stattest.Repeat
	Decimals int  // of the values, as [stattest.Decimals] counts them
	InFull   bool // the solution of each test follows
}

// An Outcome is one test of a [Summary].
type Outcome struct {
	stattest.Result
	Name, Symbol string
	Adjusted     float64 // the p-value after Holm's correction
	Solution     report.Solution
}

// Skipped names a test that does not apply.
type Skipped struct{ Name, Reason string }

// Explain writes the solution.
func (s *Summary) Explain(d *report.Doc) {
	d.Title("All tests")
	independentUniform.state(d, stattest.Result{N: s.N, Alpha: s.Alpha})
	table := report.Table{Header: []string{"Test", "Statistic", "Critical", "p-value", "Alone", "Adjusted p"}}
	var names []string
	var pValues []float64
	for _, test := range s.Tests {
		table.Rows = append(table.Rows, []string{
			test.Name, "$" + test.Symbol + " = " + texStatistic(test.Statistic) + "$", statisticText(test.Critical),
			report.PValue(test.PValue), decisionWord(test.Reject), report.BoldIf(test.Adjusted < s.Alpha, report.PValue(test.Adjusted)),
		})
		names, pValues = append(names, test.Name), append(pValues, test.PValue)
	}
	d.Table(table)
	d.Figure("The p-value of each test, with lines at the significance level and at its share for one test.", func() (*chart.Chart, error) {
		return chart.PValues("The p-value of each test", names, pValues, s.Alpha)
	})
	if len(s.Skipped) > 0 {
		d.Text("These tests do not apply:")
		var items []string
		for _, test := range s.Skipped {
			items = append(items, test.Name+": "+report.Quote(test.Reason)+".")
		}
		d.List(items...)
	}
	s.explainMultipleTesting(d)
	s.addCautions(d)
	s.explainRepeat(d)
	s.conclude(d)
	if s.InFull {
		for _, test := range s.Tests {
			d.Include(test.Solution)
		}
	}
}

func (s *Summary) explainMultipleTesting(d *report.Doc) {
	k := len(s.Tests)
	if k == 1 {
		return
	}
	d.Heading("Many tests at once")
	d.Text(`Each test rejects good numbers with probability $\alpha$. If these %[1]d were independent, at least one would do so with probability $1 - (1 - \alpha)^{%[1]d} = %[2]s$, `+
		`so a lone rejection means little. The adjusted p-values allow for that, by Holm's method: the smallest p-value is multiplied by %[1]d, the next by %[3]d, and so on, `+
		`keeping their order. Together the tests reject only if an adjusted p-value is below $\alpha$.`, k, texFalseAlarm(s.Alpha, k), k-1)
}

func (s *Summary) addCautions(d *report.Doc) {
	for _, test := range s.Tests {
		if test.Symbol != "Z" && test.PValue > 0.9999 && s.N >= 200 { // small counts can fit perfectly by chance
			d.Remark("%s: the fit is closer than chance would usually allow ($p > 0.9999$). A generator run through much of its period does that.", test.Name)
		}
		if len(test.Cautions) > 0 {
			d.Caution("%s: %s", test.Name, report.Quote(strings.Join(test.Cautions, " ")))
		}
	}
	// Rounding moves D by up to one unit of the last decimal, and D's own scale is 1/√N.
	if unit := math.Pow10(-s.Decimals); unit*math.Sqrt(float64(s.N)) > 0.25 {
		d.Caution("The values are multiples of %s. In a sample this large, that rounding alone can fail the tests of uniformity: save more digits if there are any.",
			report.Exact(unit))
	}
}

func (s *Summary) explainRepeat(d *report.Doc) {
	r := s.Repeat
	if r == nil {
		return
	}
	d.Heading("The sequence repeats")
	d.Text("From value %s to the end, each value equals the one %s before it: the sequence has entered a cycle of period **%s**. "+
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
	opening, level := "The hypothesis of "+independentUniform.name+" is", `$\alpha = `+texLevel(s.Alpha)+"$"
	switch {
	case s.Repeat != nil:
		d.Verdict("%s **rejected**: the sequence repeats, with period %s.", opening, report.Int(s.Repeat.Period))
	case len(together) > 0:
		d.Verdict("%s **rejected** at %s, allowing for the number of tests. These reject: %s.", opening, level, strings.Join(together, "; "))
	case len(alone) > 0:
		d.Verdict("%s **not rejected** at %s, allowing for the number of tests. Taken alone, these reject: %s. Try again on fresh numbers: a real flaw comes back.",
			opening, level, strings.Join(alone, "; "))
	default:
		d.Verdict("%s **not rejected** at %s. These tests found too little evidence against it, which does not prove it.", opening, level)
	}
}
