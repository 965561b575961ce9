package tests

import (
	"fmt"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

const (
	mostPairRows   = 30   // the longest table of pairs that is shown whole
	mostPairsDrawn = 5000 // more would blot the square
)

type autocorrelation struct {
	stattest.AutocorrelationResult
	pairs map[int][2]float64 // by k, the pairs that the table shows
	drawn []float64          // the first of the values tested
}

// Autocorrelation explains an autocorrelation test of the sample.
func Autocorrelation(r *stattest.AutocorrelationResult, sample []float64) report.Worked {
	s := &autocorrelation{AutocorrelationResult: *r, pairs: map[int][2]float64{}}
	term := func(k int) float64 { return sample[s.position(k)-1] }
	for _, k := range report.Pick(r.M+1, mostPairRows) {
		if k != report.Gap {
			s.pairs[k] = [2]float64{term(k), term(k + 1)}
		}
	}
	s.drawn = make([]float64, min(r.M+1, mostPairsDrawn)+1)
	for k := range s.drawn {
		s.drawn[k] = term(k)
	}
	return report.Lazy(s)
}

// position returns i + km.
func (s *autocorrelation) position(k int) int { return s.Start + k*s.Lag }

func (s *autocorrelation) Explain(d *report.Doc) {
	hypothesis := claim{
		null:        `$\rho_{im} = 0$, as it is for independent numbers`,
		alternative: `$\rho_{im} \ne 0$`,
		name:        independence.name,
	}
	d.Title("Autocorrelation test")
	hypothesis.state(d, s.Result)

	d.Heading("Statistic")
	d.Text(`The start is $i = %s$ and the lag is $m = %s$. $M$ is the largest integer with $i + (M+1)m \le N$:`, report.TeXInt(s.Start), report.TeXInt(s.Lag))
	d.Formula(`M = \left\lfloor \frac{N - i}{m} \right\rfloor - 1 = \left\lfloor \frac{%s - %s}{%s} \right\rfloor - 1 = %s`,
		report.TeXInt(s.N), report.TeXInt(s.Start), report.TeXInt(s.Lag), report.TeXInt(s.M))
	d.Text("The values tested are $%s$. Multiply each by the next.", s.termNames())
	table, sum := s.table()
	d.Table(table)
	rho, sigma := report.TeX(report.Num(s.Rho, 6)), report.TeX(report.Num(s.Sigma, 6))
	d.Formula(`\hat\rho_{im} = \frac{1}{M+1} \sum_{k=0}^{M} R_{i+km} R_{i+(k+1)m} - 0.25 = \frac{%s}{%s} - 0.25 = %s`, sum, report.TeXInt(s.M+1), rho)
	d.Formula(`\hat\sigma = \frac{\sqrt{13M + 7}}{12(M+1)} = \frac{\sqrt{13 \cdot %s + 7}}{12 \cdot %s} = %s`, report.TeXInt(s.M), report.TeXInt(s.M+1), sigma)
	d.Formula(`Z_0 = \frac{\hat\rho_{im}}{\hat\sigma} = \frac{%s}{%s} = %s`, rho, sigma, texStatistic(s.Statistic))
	d.Figure("Each value tested, against the one before it.", s.draw)
	if s.Reject {
		s.remarkOnSign(d)
	}
	hypothesis.decideZ(d, s.Result)
}

// termNames lists the values tested, as TeX.
func (s *autocorrelation) termNames() string {
	const most = 8
	name := func(k int) string { return fmt.Sprintf("R_{%d}", s.position(k)) }
	if s.M+2 > most {
		return strings.Join([]string{name(0), name(1), name(2), `\ldots`, name(s.M + 1)}, ", ")
	}
	names := make([]string, s.M+2)
	for k := range names {
		names[k] = name(k)
	}
	return strings.Join(names, ", ")
}

// table returns the table of products, and their sum as it shows it.
func (s *autocorrelation) table() (t report.Table, sum string) {
	var values []float64
	for _, pair := range s.pairs {
		values = append(values, pair[:]...)
	}
	decimals := report.DecimalsFor(2, 6, values...)
	product := func(x float64) string { return report.Fixed(x, min(2*decimals, 6)) }
	sum = product((s.Rho + 0.25) * float64(s.M+1))
	t = report.Table{
		Header: []string{"$k$", "Positions", "$R_{i+km}$", "$R_{i+(k+1)m}$", "Product"},
		Rows: report.Rows(s.M+1, mostPairRows, func(k int) []string {
			a, b := s.pairs[k][0], s.pairs[k][1]
			positions := fmt.Sprintf("%d, %d", s.position(k), s.position(k+1))
			return []string{fmt.Sprint(k), positions, report.Fixed(a, decimals), report.Fixed(b, decimals), product(a * b)}
		}),
		Footer: []string{"Sum", "", "", "", report.Bold(sum)},
	}
	if s.M+1 > mostPairRows {
		t.Caption = fmt.Sprintf("The first and last of %s pairs:", report.Int(s.M+1))
	}
	return t, sum
}

func (s *autocorrelation) draw() (*chart.Chart, error) {
	title := "Pairs at lag " + report.Int(s.Lag)
	if s.M+1 > mostPairsDrawn {
		title = fmt.Sprintf("The first %d pairs at lag %s", mostPairsDrawn, report.Int(s.Lag))
	}
	return chart.LaggedPairs(title, "R(j)", fmt.Sprintf("R(j + %d)", s.Lag), s.drawn)
}

func (s *autocorrelation) remarkOnSign(d *report.Doc) {
	sign, pattern, level := "positive", "high values tend to follow high ones, and low values low ones", "above"
	if s.Rho < 0 {
		sign, pattern, level = "negative", "high and low values tend to alternate", "below"
	}
	d.Remark(`A %s $\hat\rho_{im}$ suggests that %s. The formula takes the mean to be 0.5, so values that merely run %s 0.5 have the same effect: `+
		"look at the pairs, and test uniformity too.", sign, pattern, level)
}
