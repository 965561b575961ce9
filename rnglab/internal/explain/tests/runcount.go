package tests

import (
	"fmt"
	"math"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// writeRuns writes the signs of the first of n values, with a space after each run.
func writeRuns(d *report.Doc, signs []bool, n int) {
	const longestWord = 40 // a longer run would not fit a line
	if len(signs) == 0 {
		return
	}
	var runs []string
	for start, end := 0, 0; start < len(signs); start = end {
		for end < len(signs) && signs[end] == signs[start] {
			end++
		}
		sign := "-"
		if signs[start] {
			sign = "+"
		}
		if end-start > longestWord {
			runs = append(runs, fmt.Sprintf("(%s %d times)", sign, end-start))
		} else {
			runs = append(runs, strings.Repeat(sign, end-start))
		}
	}
	opening := ""
	if n > mostSigns {
		opening = fmt.Sprintf("The first %d values give ", mostSigns)
	}
	d.Text("%s`%s`", opening, strings.Join(runs, " "))
}

func headTitle(title string, n int) string {
	if n > mostSigns {
		return fmt.Sprintf("%s: the first %d values", title, mostSigns)
	}
	return title
}

// runMoments writes the mean and the variance with enough digits for Z to be redone.
func runMoments(c stattest.RunCount, r stattest.Result) (mean, variance string) {
	figures, _ := report.Operands(statisticDigits(r.Statistic), func(x []float64) float64 { return (float64(c.Runs) - x[0]) / math.Sqrt(x[1]) }, c.Mean, c.Variance)
	return figures[0], figures[1]
}

// standardiseRuns adds the formula for Z. The symbol stands for the number of runs.
func standardiseRuns(d *report.Doc, symbol string, c stattest.RunCount, r stattest.Result) {
	mean, variance := runMoments(c, r)
	d.Formula(`Z_0 = \frac{%[1]s - \mu_%[1]s}{\sigma_%[1]s} = \frac{%s - %s}{\sqrt{%s}} = %s`, symbol, report.TeXInt(c.Runs), mean, variance, texStatistic(r.Statistic))
}

// remarkOnRuns says what a rejection means, and how good the normal approximation is.
func remarkOnRuns(d *report.Doc, c stattest.RunCount, r stattest.Result, ifTooFew, ifTooMany string) {
	switch {
	case r.Reject && r.Statistic < 0:
		d.Remark("There are too few runs: %s.", ifTooFew)
	case r.Reject:
		d.Remark("There are too many runs: %s.", ifTooMany)
	}
	if c.Exact == nil {
		return
	}
	p := "= " + report.TeX(report.Num(c.Exact.PValue, 4))
	if c.Exact.PValue < 1e-300 {
		p = "< 10^{-300}"
	}
	d.Remark(`A number of runs is a whole number, so the normal curve only approximates it. The exact distribution of the number of runs gives $p %s$. `+
		`It also shows that the rule below rejects independent numbers with probability $%s$, which is not exactly $\alpha = %s$.`, p, report.TeX(report.Num(c.Exact.Level, 3)), texLevel(r.Alpha))
}
