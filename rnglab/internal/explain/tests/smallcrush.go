package tests

import (
	"math"
	"slices"

	"simlab/rnglab/battery"
	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
)

type smallCrush struct{ battery.Report }

// SmallCrush explains a run of the battery.
func SmallCrush(r battery.Report) report.Worked { return report.Lazy(&smallCrush{r}) }

func (s *smallCrush) Explain(d *report.Doc) {
	d.Title("SmallCrush")
	if len(s.Results) == 0 {
		d.Caution("The report holds no results.")
		return
	}
	d.Text("$H_0$: the numbers are independent and uniform on $[0, 1)$.\n"+
		"Ten tests read %s numbers and give %d statistics. One fails when $p < %s$ or $p > %s$: "+
		"numbers can be too regular as well as too irregular.",
		report.Int(s.Results[len(s.Results)-1].Drawn), len(s.Results), texLevel(battery.Threshold), texLevel(1-battery.Threshold))
	d.Table(s.table())
	d.Figure("The p-value of each statistic, with the failing regions near 0 and 1 shaded.", s.picture)
	if s.Failures > 0 {
		d.Heading("What the failed tests look for")
		d.List(s.failedTests()...)
	}
	s.conclude(d)
}

func (s *smallCrush) table() report.Table {
	t := report.Table{Header: []string{"Statistic", "Observed", "Expected", "$p$", "Result"}}
	for _, r := range s.Results {
		observed, result := report.Num(r.Statistic, 6), "passes"
		if math.IsNaN(r.Statistic) {
			observed = "—"
		}
		if r.Failed {
			result = report.Bold("fails")
		}
		t.Rows = append(t.Rows, []string{report.Quote(r.Name), observed, report.Num(r.Expected, 6), twoTailedText(r.PValue), result})
	}
	return t
}

// twoTailedText writes a p-value without rounding it to 0 or 1, or across a threshold.
func twoTailedText(p float64) string {
	const nearest = 1e-15 // a float64 cannot tell 1-p much below this
	switch {
	case 1-p < nearest:
		return "> 1 − 1e-15"
	case 1-p < 2*battery.Threshold:
		return "1 − " + report.Num(1-p, 3)
	}
	return report.PValue(p)
}

func (s *smallCrush) picture() (*chart.Chart, error) {
	var names []string
	var p []float64
	for _, r := range s.Results {
		names, p = append(names, r.Name), append(p, r.PValue)
	}
	return chart.BothTails("SmallCrush's p-values", names, p, battery.Threshold)
}

func (s *smallCrush) failedTests() (items []string) {
	for _, r := range s.Results {
		if !r.Failed {
			continue
		}
		item := report.Bold(report.Quote(r.Name)+".") + " " + report.Quote(r.LooksFor)
		if math.IsNaN(r.Statistic) {
			item += " Here the waits were so long that the test gave up."
		}
		items = append(items, item)
	}
	return items
}

func (s *smallCrush) conclude(d *report.Doc) {
	const beyondChance = 1e-10
	total := len(s.Results)
	decisive := slices.ContainsFunc(s.Results, func(r battery.Result) bool { return min(r.PValue, 1-r.PValue) < beyondChance })
	switch {
	case s.Failures == 0:
		d.Decision(false, "The generator **passes all %d** statistics. That is no proof of quality: larger batteries find faults that this one cannot.", total)
	case decisive:
		d.Decision(true, "The generator **fails %d of %d** statistics, by far more than chance can explain. Do not use it for simulation.", s.Failures, total)
	default:
		d.Decision(true, "The generator **fails %d of %d** statistics, but narrowly. A perfect generator fails one in about %s%% of runs, "+
			"so run the battery again from other seeds: a real fault comes back.",
			s.Failures, total, report.Num(200*battery.Threshold*float64(total), 1))
	}
}
