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

// A claim is a null hypothesis in words.
type claim struct {
	null, alternative string // each completes "H: ..."
	name              string // completes "The hypothesis of ..."
}

var (
	uniformity = claim{
		null:        "the numbers are uniformly distributed on $[0, 1]$",
		alternative: "they are not",
		name:        "uniformity",
	}
	independence = claim{
		null:        "the numbers are independent",
		alternative: "they are not",
		name:        "independence",
	}
	givenDistribution = claim{
		null:        "the values come from the given distribution $F$",
		alternative: "they do not",
		name:        "a fit to the given distribution",
	}
)

// state opens a test's solution, after its title.
func (c claim) state(d *report.Doc, r stattest.Result) {
	d.Text("$H_0$: %s.\n$H_1$: %s.\nSample size $N = %s$, significance level $\\alpha = %s$.",
		c.null, c.alternative, report.TeXInt(r.N), texLevel(r.Alpha))
}

// decideZ ends a two-sided Z test: the decision, the picture, the cautions and the verdict.
func (c claim) decideZ(d *report.Doc, r stattest.Result) {
	critical := `z_{` + texLevel(r.Alpha/2) + `}`
	d.Heading("Decision")
	d.Text(`Under $H_0$, $Z_0$ is approximately standard normal. The test is two-sided, with $\alpha/2$ in each tail, so the critical value is $%s = %s$.`,
		critical, texStatistic(r.Critical))
	compareWithCritical(d, r, `|Z_0|`, critical, `P(|Z| \ge %s)`)
	drawNull(d, r, "Z", chart.Null{Title: "Standard normal distribution", Tail: stattest.NormalTail, From: -4, To: 4, TwoSided: true})
	c.conclude(d, r)
}

// decideChiSquare ends a chi-square test as decideZ ends a Z test.
func (c claim) decideChiSquare(d *report.Doc, r stattest.Result, df int) {
	const lastTableRow = 30
	critical := fmt.Sprintf(`\chi^2_{%s,\,%d}`, texLevel(r.Alpha), df)
	d.Heading("Decision")
	d.Text(`Under $H_0$, $\chi_0^2$ is approximately chi-square with %s, so the critical value is $%s = %s$.`,
		degreesOfFreedom(df), critical, texStatistic(r.Critical))
	if df > lastTableRow {
		d.Text("The Wilson-Hilferty approximation, used where printed tables run out, gives $%s$.", texStatistic(stattest.WilsonHilferty(r.Alpha, df)))
	}
	compareWithCritical(d, r, `\chi_0^2`, critical, `P(\chi^2 \ge %s)`)
	drawNull(d, r, "χ²", chart.Null{
		Title: "Chi-square distribution, " + degreesOfFreedom(df),
		Tail:  func(x float64) float64 { return stattest.ChiSquareTail(x, df) },
		From:  max(0, float64(df)-4*math.Sqrt(2*float64(df))), To: stattest.ChiSquareCritical(0.0005, df),
	})
	if df >= 5 { // with fewer classes a perfect fit is no rarity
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
			"Numbers spread this evenly are suspect too: a generator run through much of its period gives them.")
	}
}

// conclude adds the cautions and the verdict.
func (c claim) conclude(d *report.Doc, r stattest.Result) {
	for _, caution := range r.Cautions {
		d.Caution("%s", report.Quote(caution))
	}
	if r.Reject {
		d.Verdict(`The hypothesis of %s is **rejected** at $\alpha = %s$.`, c.name, texLevel(r.Alpha))
		return
	}
	d.Verdict(`The hypothesis of %s is **not rejected** at $\alpha = %s$. This test found too little evidence against it, which does not prove it.`,
		c.name, texLevel(r.Alpha))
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
