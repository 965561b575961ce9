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
	Pairs
}

// Pairs is the part of a sample that the solution of an autocorrelation test shows.
type Pairs struct {
	pairs map[int][2]float64 // by k, the pairs that the table shows
	drawn []float64          // the first of the values tested
}

// PairsOf takes from the sample what the solution of its test r shows.
func PairsOf(r *stattest.AutocorrelationResult, sample []float64) Pairs {
	p := Pairs{pairs: map[int][2]float64{}, drawn: make([]float64, min(r.M+1, mostPairsDrawn)+1)}
	term := func(k int) float64 { return sample[r.Start-1+k*r.Lag] }
	for _, k := range report.Pick(r.M+1, mostPairRows) {
		if k != report.Gap {
			p.pairs[k] = [2]float64{term(k), term(k + 1)}
		}
	}
	for k := range p.drawn {
		p.drawn[k] = term(k)
	}
	return p
}

// Autocorrelation explains an autocorrelation test.
func Autocorrelation(r *stattest.AutocorrelationResult, pairs Pairs) report.Worked {
	return report.Lazy(&autocorrelation{*r, pairs})
}

// position returns i + km.
func (s *autocorrelation) position(k int) int { return s.Start + k*s.Lag }

func (s *autocorrelation) Explain(d *report.Doc) {
	hypothesis := claim{
		null:        `the autocorrelation is $\rho_{im} = 0$, as it is for independent numbers`,
		alternative: `$\rho_{im} \ne 0$`,
		name:        independence.name,
		limit:       fmt.Sprintf("That does not prove that the numbers are independent, because this test looks only at lag %s, from position %s on.", report.Int(s.Lag), report.Int(s.Start)),
	}
	d.Title("Autocorrelation test")
	hypothesis.state(d, s.Result)

	d.Heading("Statistic")
	d.Text(`The test starts at position $i = %s$ and moves on in steps of the lag, $m = %s$. That gives $M + 1$ pairs of values, `+
		`where $M$ is the largest integer with $i + (M+1)m \le N$:`, report.TeXInt(s.Start), report.TeXInt(s.Lag))
	d.Formula(`M = \left\lfloor \frac{N - i}{m} \right\rfloor - 1 = \left\lfloor \frac{%s - %s}{%s} \right\rfloor - 1 = %s`,
		report.TeXInt(s.N), report.TeXInt(s.Start), report.TeXInt(s.Lag), report.TeXInt(s.M))
	d.Text("The values tested are $%s$. Multiply each by the next.", s.termNames())
	s.standardise(d)
	d.Figure("Each value tested, against the one before it.", s.draw)
	if s.Reject {
		s.remarkOnSign(d)
	}
	hypothesis.decideZ(d, s.Result)
}

// standardise adds the table of products, and the formulas that lead from their sum to Z.
func (s *autocorrelation) standardise(d *report.Doc) {
	scale, pairs := 1.0, float64(s.M+1)
	if s.Scaled {
		scale = 12
	}
	figures, used := report.Operands(statisticDigits(s.Statistic), func(x []float64) float64 { return x[0] / x[1] }, s.Rho, s.Sigma)
	sum, _ := report.Operands(used, func(x []float64) float64 { return scale * (x[0]/pairs - 0.25) }, (s.Rho/scale+0.25)*pairs)
	d.Table(s.table())
	rho, sigma, m, count := figures[0], figures[1], report.TeXInt(s.M), report.TeXInt(s.M+1)
	d.Text(`The product of two independent uniform numbers is 0.25 on average. The estimate $\hat\rho_{im}$ measures how far the mean product lies from that, ` +
		`and $\hat\sigma$ is its standard deviation under $H_0$.`)
	if s.Scaled {
		d.Formula(`\hat\rho_{im} = \frac{12}{M+1} \sum_{k=0}^{M} R_{i+km} R_{i+(k+1)m} - 3 = \frac{12 \cdot %s}{%s} - 3 = %s`, sum[0], count, rho)
		d.Formula(`\hat\sigma = \frac{\sqrt{13M + 7}}{M+1} = \frac{\sqrt{13 \cdot %s + 7}}{%s} = %s`, m, count, sigma)
	} else {
		d.Formula(`\hat\rho_{im} = \frac{1}{M+1} \sum_{k=0}^{M} R_{i+km} R_{i+(k+1)m} - 0.25 = \frac{%s}{%s} - 0.25 = %s`, sum[0], count, rho)
		d.Formula(`\hat\sigma = \frac{\sqrt{13M + 7}}{12(M+1)} = \frac{\sqrt{13 \cdot %s + 7}}{12 \cdot %s} = %s`, m, count, sigma)
	}
	d.Formula(`Z_0 = \frac{\hat\rho_{im}}{\hat\sigma} = \frac{%s}{%s} = %s`, rho, sigma, texStatistic(s.Statistic))
	if s.Scaled {
		d.Remark(`These are Law's formulas, in which $\hat\rho_{im}$ is a correlation. Banks et al. report one twelfth of $\hat\rho_{im}$ and of $\hat\sigma$, and get the same $Z_0$.`)
	}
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

// table returns the table of products.
func (s *autocorrelation) table() report.Table {
	var values []float64
	for _, pair := range s.pairs {
		values = append(values, pair[:]...)
	}
	decimals := report.DecimalsFor(2, 6, values...)
	product := func(x float64) string { return report.Fixed(x, min(2*decimals, 6)) }
	rho := s.Rho
	if s.Scaled {
		rho /= 12
	}
	sum := product((rho + 0.25) * float64(s.M+1))
	t := report.Table{
		Header: []string{"$k$", "Positions", "$R_{i+km}$", "$R_{i+(k+1)m}$", "Product"},
		Rows: report.Rows(s.M+1, mostPairRows, func(k int) []string {
			a, b := s.pairs[k][0], s.pairs[k][1]
			positions := fmt.Sprintf("%d, %d", s.position(k), s.position(k+1))
			return []string{fmt.Sprint(k), positions, report.Fixed(a, decimals), report.Fixed(b, decimals), product(a * b)}
		}),
		Footer: []string{"Sum", "", "", "", report.Bold(sum)},
	}
	if s.M+1 > mostPairRows {
		t.Caption = fmt.Sprintf("There are %s pairs. Shown here are the first ones and the last ones.", report.Int(s.M+1))
	}
	return t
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
	d.Remark(`A %s $\hat\rho_{im}$ suggests that %s. The formula takes the mean to be 0.5, so independent values whose mean is %s 0.5 have the same effect. `+
		"Look at the picture of the pairs, and test uniformity too.", sign, pattern, level)
}
