package tests

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// mostClassRows is the longest table of classes that is shown whole.
const mostClassRows = 40

// explainCounts adds the table of observed and expected counts, and the sum
// that gives χ². describe returns the cells under headers for class i,
// counted from 0.
func explainCounts(d *report.Doc, c stattest.Counts, statistic float64, headers []string, describe func(i int) []string) {
	k, largest := len(c.Observed), largestTerm(c)
	var expected, squares, terms []float64
	for _, i := range report.Pick(k, mostClassRows, largest) {
		if i != report.Gap {
			e := c.Expected[i]
			expected, squares, terms = append(expected, e), append(squares, c.Term(i)*e), append(terms, c.Term(i))
		}
	}
	// An error in E is multiplied by 2|O - E| in the square.
	showExpected := countColumn(expected, 4+int(math.Ceil(math.Log10(max(1, slices.Max(squares)))/2)))
	showSquare, showTerm := countColumn(squares, 4), countColumn(terms, 4)
	row := func(i int) []string {
		o, e := c.Observed[i], c.Expected[i]
		return append(describe(i), report.Int(o), showExpected(e), showExpected(float64(o)-e), showSquare(c.Term(i)*e), showTerm(c.Term(i)))
	}
	table := report.Table{
		Header: append(headers[:len(headers):len(headers)], "$O_i$", "$E_i$", "$O_i - E_i$", "$(O_i - E_i)^2$", "$(O_i - E_i)^2 / E_i$"),
		Rows:   report.Rows(k, mostClassRows, row, largest),
		Footer: append(make([]string, len(headers)), report.Int(c.Total()), report.Int(c.Total()), "0", "", report.Bold(showTerm(statistic))),
	}
	table.Footer[0] = "Sum"
	if k > mostClassRows {
		table.Caption = fmt.Sprintf("There are %s classes. Shown here are the first ones, the last ones, and the one that adds most to the sum.", report.Int(k))
	}
	d.Table(table)

	ends, between := []string{report.TeX(showExpected(c.Expected[0])), report.TeX(showExpected(c.Expected[k-1]))}, ` + \cdots + `
	if k == 2 {
		between = " + "
		ends, _ = report.Operands(statisticDigits(statistic), func(e []float64) float64 {
			redone := stattest.Counts{Observed: c.Observed, Expected: e}
			return redone.Term(0) + redone.Term(1)
		}, c.Expected...)
	}
	addend := func(i int) string {
		return fmt.Sprintf(`\frac{(%s - %[2]s)^2}{%[2]s}`, report.TeXInt(c.Observed[i]), ends[min(i, 1)])
	}
	d.Formula(`\chi_0^2 = \sum_{i=1}^{%d} \frac{(O_i - E_i)^2}{E_i} = %s = %s`, k, addend(0)+between+addend(k-1), texStatistic(statistic))
}

func largestTerm(c stattest.Counts) int {
	largest := 0
	for i := range c.Observed {
		if c.Term(i) > c.Term(largest) {
			largest = i
		}
	}
	return largest
}

// countColumn returns a format with as many decimals as the values need, up to
// most. A number that would read as zero, or run on, takes an exponent.
func countColumn(values []float64, most int) func(float64) string {
	decimals := report.DecimalsFor(0, min(most, 9), values...)
	return func(x float64) string {
		if x > 1e-9 && x < 5e-5 || x >= 1e15 {
			return report.Num(x, 3)
		}
		whole, fraction, _ := strings.Cut(report.Fixed(x, decimals), ".")
		return strings.TrimSuffix(report.Group(whole)+"."+fraction, ".")
	}
}

const countsFigure = "The observed count in each class, beside the expected count."

// DrawCounts adds the picture of observed against expected counts. With labels
// nil the classes are numbered from 1.
func DrawCounts(d *report.Doc, c stattest.Counts, xLabel string, labels []string) {
	d.Figure(countsFigure, func() (*chart.Chart, error) { return chart.ObservedExpected(xLabel, labels, c.Observed, c.Expected) })
}
