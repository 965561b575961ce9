package tests

import (
	"fmt"
	"math"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

type digitGap struct {
	stattest.DigitGapResult
}

// DigitGap explains a gap test on digits.
func DigitGap(r *stattest.DigitGapResult) report.Worked {
	return report.Lazy(&digitGap{DigitGapResult: *r})
}

func (s *digitGap) Explain(d *report.Doc) {
	d.Title("Gap test on digits")
	randomDigits.state(d, s.Result)

	d.Heading("Statistic")
	d.Text("A gap is the number of digits between one digit and its next occurrence. For example, 4 1 3 4 has a gap of 2 between its 4s. "+
		"The number of gaps, for all ten digits together, is $G = %s$.", report.TeXInt(s.Gaps))
	header, counts := []string{"Digit"}, []string{"Gaps"}
	for digit, count := range s.PerDigit {
		header, counts = append(header, report.Int(digit)), append(counts, report.Int(count))
	}
	d.Table(report.Table{Header: header, Rows: [][]string{counts}})
	d.Text("Under $H_0$, the probability of a gap of length $x$ or less is $F(x) = 1 - 0.9^{x+1}$. " +
		"$S(x)$ is the share of the observed gaps that have length $x$ or less. In each row, $x$ is the largest length of the class.")
	decimals := max(4, 2-int(math.Floor(math.Log10(s.Critical))))
	show := func(x float64) string { return report.Fixed(x, decimals) }
	d.Table(report.Table{
		Header: []string{"Length", "Gaps", "Share", "$S(x)$", "$F(x)$", "$|F(x) - S(x)|$"},
		Rows: report.Rows(len(s.Classes), mostClassRows, func(i int) []string {
			c := s.Classes[i]
			return []string{
				lengthRange(c.Shortest, c.Longest), report.Int(c.Count), show(float64(c.Count) / float64(s.Gaps)),
				show(c.Empirical), show(c.Theoretical), report.BoldIf(i == s.Deciding, show(math.Abs(c.Theoretical-c.Empirical))),
			}
		}, s.Deciding),
	})
	deciding := s.Classes[s.Deciding]
	d.Formula(`D = \max |F(x) - S(x)| = |%s - %s| = %s`, show(deciding.Theoretical), show(deciding.Empirical), show(s.Statistic))
	d.Figure("The share of gaps up to each length, beside its probability.", s.draw)
	s.decide(d)
	randomDigits.conclude(d, s.Result)
}

func (s *digitGap) draw() (*chart.Chart, error) {
	theory, sample := chart.Series{Name: "F(x)"}, chart.Series{Name: "S(x), the sample"}
	for _, c := range s.Classes {
		sample.X, sample.Y, theory.Y = append(sample.X, float64(c.Longest)), append(sample.Y, c.Empirical), append(theory.Y, c.Theoretical)
	}
	theory.X, theory.Y = append([]float64{-1}, sample.X...), append([]float64{0}, theory.Y...)
	c, err := chart.Lines("Gaps between equal digits", "length of gap, x", "share of gaps up to x", theory)
	if err != nil {
		return nil, err
	}
	c.X.Min = 0
	return c, c.AddPoints(sample)
}

func (s *digitGap) decide(d *report.Doc) {
	critical, classic := "D_{"+texLevel(s.Alpha)+"}", ""
	if value, ok := stattest.KSClassic(s.Alpha, s.Gaps); ok {
		classic = fmt.Sprintf(" The classic printed table gives $%s$.", texStatistic(value))
	}
	d.Heading("Decision")
	d.Text("For $G = %s$ the Kolmogorov-Smirnov critical value is $%s = %s$.%s", report.TeXInt(s.Gaps), critical, texStatistic(s.Critical), classic)
	compareWithCritical(d, s.Result, "D", critical, `P(D \ge %s)`)
	d.Remark(`That critical value is meant for continuous, independent values, and gaps are neither. The test therefore misses its level $\alpha$. ` +
		"From about 100 digits on, it rejects random digits too seldom. With about 20 digits it rejects them too often, because long gaps cannot fit. " +
		"The gap test on an interval has the right level.")
}
