// Package tests holds the words, formulas, tables and pictures of the worked
// statistical tests. Package stattest computes their numbers.
package tests

import (
	"fmt"
	"math"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// decideZ ends a two-sided Z test: the decision, the picture, the cautions and the verdict.
func (c claim) decideZ(d *report.Doc, r stattest.Result) {
	critical := `z_{` + texLevel(r.Alpha/2) + `}`
	d.Heading("Decision")
	d.Text(`If $H_0$ is true, $Z_0$ has approximately the standard normal distribution. The test is two-sided, so each tail holds $\alpha/2$. `+
		`The critical value is $%s = %s$, and a larger $|Z_0|$ rejects $H_0$.`,
		critical, texStatistic(r.Critical))
	compareWithCritical(d, r, `|Z_0|`, critical, `P(|Z| \ge %s)`)
	drawNull(d, r, "Z", chart.Null{Title: "Standard normal distribution", Tail: stattest.NormalTail, From: -4, To: 4, TwoSided: true})
	c.conclude(d, r)
}

// decideChiSquare ends a chi-square test as decideZ ends a Z test.
func (c claim) decideChiSquare(d *report.Doc, r stattest.Result, df int) {
	c.decideChiSquareAs(d, r, df, `\chi_0^2`)
}

// decideChiSquareAs is decideChiSquare for a statistic with a symbol of its own.
func (c claim) decideChiSquareAs(d *report.Doc, r stattest.Result, df int, symbol string) {
	const lastTableRow = 30
	critical := fmt.Sprintf(`\chi^2_{%s,\,%d}`, texLevel(r.Alpha), df)
	d.Heading("Decision")
	d.Text(`If $H_0$ is true, $%s$ has approximately the chi-square distribution with %s. The critical value is $%s = %s$, and a larger statistic rejects $H_0$.`,
		symbol, degreesOfFreedom(df), critical, texStatistic(r.Critical))
	if df > lastTableRow {
		d.Text("Printed tables seldom go that far. The Wilson-Hilferty formula, which courses use in their place, gives $%s$.", texStatistic(stattest.WilsonHilferty(r.Alpha, df)))
	}
	compareWithCritical(d, r, symbol, critical, `P(\chi^2 \ge %s)`)
	drawNull(d, r, "χ²", chart.Null{
		Title: "Chi-square distribution, " + degreesOfFreedom(df),
		Tail:  func(x float64) float64 { return stattest.ChiSquareTail(x, df) },
		From:  max(0, float64(df)-4*math.Sqrt(2*float64(df))), To: stattest.ChiSquareCritical(0.0005, df),
	})
	if df >= 5 && r.Corrected == nil { // with fewer classes a perfect fit is no rarity
		remarkOnCloseFit(d, r)
	}
	c.conclude(d, r)
}

func degreesOfFreedom(df int) string {
	if df == 1 {
		return "1 degree of freedom"
	}
	return report.Int(df) + " degrees of freedom"
}

// compareWithCritical sets the statistic against the critical value, and the
// p-value against α. The last argument is the p-value's event, with %s for the statistic.
func compareWithCritical(d *report.Doc, r stattest.Result, statistic, critical, event string) {
	size := math.Abs(r.Statistic)
	relation, pRelation := `\le`, `\ge`
	if r.Reject {
		relation, pRelation = ">", "<"
	}
	left, right := report.Apart(size, r.Critical, statisticDigits(size), statisticDigits(r.Critical))
	d.Formula(`%s = %s %s %s = %s`, statistic, left, relation, critical, right)
	event = fmt.Sprintf(event, left)
	if p := report.PValue(r.PValue); strings.HasPrefix(p, "<") {
		d.Formula(`p = %s %s`, event, report.TeX(p))
		return
	}
	p, _ := report.Apart(r.PValue, r.Alpha, 5, 5)
	d.Formula(`p = %s = %s %s \alpha = %s`, event, p, pRelation, texLevel(r.Alpha))
}

// drawNull adds the null density, whose shape is given, with the result marked on it.
func drawNull(d *report.Doc, r stattest.Result, symbol string, null chart.Null) {
	null.XLabel, null.Statistic, null.Critical = symbol, r.Statistic, r.Critical
	null.StatisticLabel = strings.Replace(symbol+" = "+statisticText(r.Statistic), " -", " −", 1)
	if null.TwoSided {
		symbol = "|" + symbol + "|"
	}
	null.RegionLabel = "reject: " + symbol + " > " + statisticText(r.Critical)
	d.Figure("The density of the statistic under the null hypothesis, with the rejection region shaded and the observed value marked.",
		func() (*chart.Chart, error) { return chart.NullDensity(null) })
}

// remarkOnCloseFit points out a fit that is too good for chance.
func remarkOnCloseFit(d *report.Doc, r stattest.Result) {
	if r.PValue > 0.999 {
		d.Remark("The fit is closer than chance would usually allow ($p > 0.999$). " +
			"Numbers that are spread this evenly are suspect too. A generator gives them when it has run through much of its period.")
	}
}

// statisticDigits is five, and seven from 100 on, where a critical value and
// its approximation agree in the first five.
func statisticDigits(x float64) int {
	if size := math.Abs(x); size >= 100 && size < 1e6 {
		return 7
	}
	return 5
}

func statisticText(x float64) string { return report.Num(x, statisticDigits(x)) }
func texStatistic(x float64) string  { return report.TeX(statisticText(x)) }
func texLevel(alpha float64) string  { return report.TeX(report.Num(alpha, 12)) }
