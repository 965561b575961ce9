package tests

import (
	"fmt"
	"math"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

type ks struct {
	stattest.KSResult
	classic    float64 // the printed table's critical value, or 0
	uniform    bool
	hypothesis claim
	cdf        chart.Series // the hypothesised distribution function, for drawing
}

// KS explains a Kolmogorov-Smirnov test of uniformity.
func KS(r *stattest.KSResult) report.Worked {
	return newKS(r, uniformity, chart.Series{Name: "F(x) = x", X: []float64{0, 1}, Y: []float64{0, 1}})
}

// KSAgainst explains a Kolmogorov-Smirnov test against cdf.
func KSAgainst(r *stattest.KSResult, cdf func(float64) float64) report.Worked {
	const steps = 200
	curve := chart.Series{Name: "F(x)"}
	low, high := r.Rows[0].Value, r.Rows[len(r.Rows)-1].Value
	for i := range steps + 1 {
		t := float64(i) / steps
		x := min(max(low*(1-t)+high*t, low), high)
		if f := cdf(x); f >= 0 && f <= 1 {
			curve.X, curve.Y = append(curve.X, x), append(curve.Y, f)
		}
	}
	return newKS(r, givenDistribution, curve)
}

func newKS(r *stattest.KSResult, hypothesis claim, cdf chart.Series) report.Worked {
	classic, _ := stattest.KSClassic(r.Alpha, r.N)
	return report.Lazy(&ks{*r, classic, hypothesis == uniformity, hypothesis, cdf})
}

func (s *ks) Explain(d *report.Doc) {
	if s.Discrete {
		s.explainDiscrete(d)
		return
	}
	value, level, cdf := "R_{(i)}", "R_{(i)}", "the uniform distribution function, $F(x) = x$"
	if !s.uniform {
		value, level, cdf = "X_{(i)}", "F(X_{(i)})", "the given distribution function, $F(x)$"
	}
	d.Title("Kolmogorov-Smirnov test")
	s.hypothesis.state(d, s.Result)

	d.Heading("Statistic")
	d.Text("$S_N(x)$ is the share of the sample that is $x$ or less. Its graph is a staircase, with a step of $1/N$ at each value. "+
		"The statistic $D$ is the largest distance between $S_N(x)$ and %s.", cdf)
	d.Text("Sort the values, and call the $i$-th smallest $%s$. The staircase rises there from $(i-1)/N$ to $i/N$. "+
		"$D^+$ is the most that the top of a step lies above $F$. $D^-$ is the most that the foot of a step lies below $F$.", value)
	decimals := s.decimals()
	show := func(x float64) string { return report.Fixed(x, decimals) }
	d.Table(s.table(level, show))
	d.Formula(`D^+ = \max_i \left( \frac{i}{N} - %s \right) = \frac{%s}{%s} - %s = %s`,
		level, report.TeXInt(s.PlusRow.I), report.TeXInt(s.N), show(s.PlusRow.F), show(s.DPlus))
	d.Formula(`D^- = \max_i \left( %s - \frac{i-1}{N} \right) = %s - \frac{%s}{%s} = %s`,
		level, show(s.MinusRow.F), report.TeXInt(s.MinusRow.I-1), report.TeXInt(s.N), show(s.DMinus))
	d.Formula(`D = \max(D^+, D^-) = \max(%s,\ %s) = %s`, show(s.DPlus), show(s.DMinus), show(s.Statistic))
	s.drawECDF(d, "D+ = "+show(s.DPlus), "D− = "+show(s.DMinus))

	s.decide(d)
	s.conclude(d)
}

// conclude ends the solution. Only the student knows where the parameters came from.
func (s *ks) conclude(d *report.Doc) {
	if !s.uniform && !s.Reject {
		d.Remark("This test assumes that the distribution was fixed before the data were seen. If you estimated a parameter from these data, such as the mean, " +
			"the critical value is too large, and a poor fit can pass. Then use a table for estimated parameters, such as that of Lilliefors, or the chi-square test.")
	}
	s.hypothesis.conclude(d, s.Result)
}

// decimals returns as many as the table needs, up to five digits of D.
func (s *ks) decimals() int {
	var entries []float64
	for _, row := range s.Rows {
		entries = append(entries, row.F, row.Plus, row.Minus)
	}
	return report.DecimalsFor(2, max(5, 4-int(math.Floor(math.Log10(max(s.Statistic, 1e-8))))), entries...)
}

// table runs across the page for a few values, as textbooks set it, and
// otherwise down the page.
func (s *ks) table(level string, show func(float64) string) report.Table {
	const mostAcross = 8
	gap := func(x float64, deciding bool) string {
		if x < 0 {
			return "–"
		}
		return report.BoldIf(deciding, show(x))
	}
	t := report.Table{
		Caption: fmt.Sprintf("The largest differences are in bold: $D^+$ at $i = %s$, and $D^-$ at $i = %s$. A dash stands for a negative difference.",
			report.TeXInt(s.PlusRow.I), report.TeXInt(s.MinusRow.I)),
		Header: []string{"$i$", "$" + level + "$", "$i/N$", "$i/N - " + level + "$", "$" + level + " - (i-1)/N$"},
	}
	if !s.uniform {
		t.Header = slices.Insert(t.Header, 1, "$X_{(i)}$")
	}
	for k, row := range s.Rows {
		if k > 0 && row.I > s.Rows[k-1].I+1 {
			t.Rows = append(t.Rows, nil)
		}
		cells := []string{
			report.Int(row.I), show(row.F), show(float64(row.I) / float64(s.N)),
			gap(row.Plus, row.I == s.PlusRow.I), gap(row.Minus, row.I == s.MinusRow.I),
		}
		if !s.uniform {
			cells = slices.Insert(cells, 1, report.Num(row.Value, 6))
		}
		t.Rows = append(t.Rows, cells)
	}
	if len(s.Rows) < s.N {
		t.Caption = fmt.Sprintf("The full table has %s rows. Shown here are its first rows, its last rows, and the rows that give $D^+$ and $D^-$. %s", report.Int(s.N), t.Caption)
	}
	if s.N <= mostAcross {
		return transposed(t)
	}
	return t
}

func transposed(t report.Table) report.Table {
	lines := make([][]string, len(t.Header))
	for j, header := range t.Header {
		lines[j] = []string{header}
		for _, row := range t.Rows {
			lines[j] = append(lines[j], row[j])
		}
	}
	return report.Table{Caption: t.Caption, Header: lines[0], Rows: lines[1:]}
}

func (s *ks) decide(d *report.Doc) {
	critical := "D_{" + texLevel(s.Alpha) + "}"
	d.Heading("Decision")
	d.Text("For $N = %s$ the exact critical value is $%s = %s$, and a larger $D$ rejects $H_0$.%s", report.TeXInt(s.N), critical, texStatistic(s.Critical), s.classicSentence())
	compareWithCritical(d, s.Result, "D", critical, `P(D \ge %s)`)
	drawNull(d, s.Result, "D", chart.Null{
		Title: "Distribution of D for N = " + report.Int(s.N),
		Tail:  func(x float64) float64 { return stattest.KSTail(x, s.N) },
		To:    min(1, 2.1/math.Sqrt(float64(s.N))),
	})
	if s.classic > 0 && (s.Statistic > s.classic) != s.Reject {
		byTable := "would"
		if s.Reject {
			byTable = "would not"
		}
		d.Remark("$D$ lies between the exact critical value and the printed one. By the classic table, $H_0$ %s be rejected. "+
			"That table is approximate, and the verdict below uses the exact value. Say in your answer which one you used.", byTable)
	}
	remarkOnCloseFit(d, s.Result)
}

// lastClassicRow is the largest N that the classic table lists.
const lastClassicRow = 35

func (s *ks) classicSentence() string {
	switch {
	case s.classic == 0:
		return ""
	case s.N > lastClassicRow:
		return fmt.Sprintf(` The classic printed table gives $%.2f/\sqrt{N} = %s$.`, s.classic*math.Sqrt(float64(s.N)), texStatistic(s.classic))
	}
	return fmt.Sprintf(" The classic printed table gives $%s$.", classicKSText(s.classic, s.N))
}

// classicKSText writes an entry with the decimals that the classic table prints.
func classicKSText(x float64, n int) string {
	if n > 20 {
		return report.Fixed(x, 2)
	}
	return report.Fixed(x, 3)
}
