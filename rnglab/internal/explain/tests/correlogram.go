package tests

import (
	"fmt"
	"math"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

type correlogram struct {
	stattest.CorrelogramResult
}

// Correlogram explains a test of autocorrelation at many lags.
func Correlogram(r *stattest.CorrelogramResult) report.Worked {
	return report.Lazy(&correlogram{CorrelogramResult: *r})
}

func (s *correlogram) Explain(d *report.Doc) {
	lags, worst := report.TeXInt(len(s.Lags)), s.Lags[s.Worst-1]
	hypothesis := claim{
		null:        fmt.Sprintf("there is no correlation at any lag from 1 to $L = %s$, as for independent numbers", lags),
		alternative: "there is at some lag",
		name:        independence.name,
		limit:       "That does not prove that the numbers are independent, because numbers can depend on each other without being correlated.",
	}
	d.Title("Correlogram")
	hypothesis.state(d, s.Result)

	d.Heading("Statistic")
	d.Text(`For each lag $k$, pair every value with the one that comes $k$ places later. The correlation of those pairs is $r_k$, where $\bar R$ is the sample mean. ` +
		`Under $H_0$, $r_k$ is near 0, with standard deviation $\sigma_k$.`)
	figures, _ := report.Operands(statisticDigits(s.Statistic), func(x []float64) float64 { return x[0] / x[1] }, math.Abs(worst.R), worst.Sigma)
	d.Formula(`r_k = \frac{\sum_{i=1}^{N-k} (R_i - \bar R)(R_{i+k} - \bar R)}{\sum_{i=1}^{N} (R_i - \bar R)^2}, \qquad \sigma_k = \sqrt{\frac{N - k}{N(N + 2)}}, \qquad Z_k = \frac{r_k}{\sigma_k}`)
	d.Table(s.table())
	d.Formula(`\max_k |Z_k| = |Z_{%d}| = \frac{%s}{%s} = %s`, s.Worst, figures[0], figures[1], texStatistic(s.Statistic))
	d.Figure("The autocorrelation at each lag, with the limits for one lag alone and for all together.", s.draw)

	d.Heading("Decision")
	if len(s.Lags) > 1 {
		d.Text(`If each lag were tested at level $\alpha$, independent numbers would fail at some lag with probability $1 - (1 - %s)^{%s} = %s$. `+
			`Šidák's correction brings that back to $\alpha$. It tests each lag at the smaller level $\alpha'$:`, texLevel(s.Alpha), lags, texFalseAlarm(s.Alpha, len(s.Lags)))
	}
	d.Formula(`\alpha' = 1 - (1 - \alpha)^{1/L} = 1 - (1 - %s)^{1/%s} = %s`, texLevel(s.Alpha), lags, texStatistic(s.LagAlpha))
	compareWithCritical(d, s.Result, `\max_k |Z_k|`, `z_{\alpha'/2}`, `P(\max_k |Z_k| \ge %s)`)
	s.remarkOnSingleLags(d)
	hypothesis.conclude(d, s.Result)
}

func (s *correlogram) table() report.Table {
	const mostRows = 30
	decimals := 4 - int(math.Floor(math.Log10(s.Lags[0].Sigma)))
	t := report.Table{
		Header: []string{"$k$", "$r_k$", `$\sigma_k$`, "$Z_k$", "p-value alone"},
		Rows: report.Rows(len(s.Lags), mostRows, func(i int) []string {
			lag := s.Lags[i]
			return []string{
				report.Int(lag.Lag), report.Fixed(lag.R, decimals), report.Fixed(lag.Sigma, decimals),
				report.BoldIf(lag.Lag == s.Worst, report.Fixed(lag.Z, 3)), report.PValue(lag.PValue),
			}
		}, s.Worst-1),
	}
	if len(s.Lags) > mostRows {
		t.Caption = fmt.Sprintf("There are %d lags. Shown here are the first ones, the last ones, and the one with the largest $|Z_k|$.", len(s.Lags))
	}
	return t
}

func (s *correlogram) draw() (*chart.Chart, error) {
	var r, sigma []float64
	for _, lag := range s.Lags {
		r, sigma = append(r, lag.R), append(sigma, lag.Sigma)
	}
	return chart.Correlogram("Correlogram", r, sigma, stattest.NormalCritical(s.Alpha/2), s.Critical)
}

func (s *correlogram) remarkOnSingleLags(d *report.Doc) {
	alone := 0
	for _, lag := range s.Lags {
		if lag.PValue < s.Alpha {
			alone++
		}
	}
	if alone > 0 && !s.Reject {
		d.Remark(`Tested alone, %d of the %d lags would be rejected. That is no surprise: for independent numbers, on average $L\alpha = %s$ lags are rejected.`,
			alone, len(s.Lags), report.TeXSix(float64(len(s.Lags))*s.Alpha))
	}
}

// texFalseAlarm writes the chance that any of so many independent tests rejects a true hypothesis.
func texFalseAlarm(alpha float64, tests int) string {
	return report.TeX(report.Num(-math.Expm1(float64(tests)*math.Log1p(-alpha)), 4))
}
