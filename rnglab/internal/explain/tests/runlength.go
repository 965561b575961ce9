package tests

import (
	"fmt"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

type runLength struct {
	stattest.RunLengthResult
	head []float64
}

// RunLength explains a test of the lengths of the sample's runs up.
func RunLength(r *stattest.RunLengthResult, sample []float64) report.Worked {
	const mostShown = 12
	return report.Lazy(&runLength{*r, headOf(sample, mostShown)})
}

func (s *runLength) Explain(d *report.Doc) {
	d.Title("Run-length test")
	independence.state(d, s.Result)

	d.Heading("Statistic")
	var shown strings.Builder
	for i, x := range s.head {
		if i > 0 && x <= s.head[i-1] {
			shown.WriteString(" |")
		}
		shown.WriteString(" " + report.Num(x, 4))
	}
	d.Text("A run up is a stretch in which each value is larger than the one before. Its length is the number of values in it. "+
		"Here are the first %d values, with a bar between one run and the next: `%s`", len(s.head), strings.TrimSpace(shown.String()))
	d.Text("Count the runs $O_i$ of each length $i$. Under $H_0$ that count is expected to be $E_i = N b_i$, where the $b_i$ are known constants.")
	labels := []string{"1", "2", "3", "4", "5", "≥ 6"}
	shares := []string{"1/6", "5/24", "11/120", "19/720", "29/5040", "1/840"}
	counts := report.Table{Header: []string{"Length $i$", "$O_i$", "$b_i$", "$E_i$", "$O_i - E_i$"}}
	weights := report.Table{Header: []string{"$a_{ij}$", "1", "2", "3", "4", "5", "6"}}
	sum, show := 0.0, func(x float64) string { return report.Fixed(x, report.DecimalsFor(0, 6, s.Expected...)) }
	for i, o := range s.Observed {
		counts.Rows = append(counts.Rows, []string{labels[i], report.Int(o), shares[i], show(s.Expected[i]), show(float64(o) - s.Expected[i])})
		row := []string{report.Bold(fmt.Sprint(i + 1))}
		for j, weight := range s.Weights[i] {
			row, sum = append(row, report.Exact(weight)), sum+weight*(float64(o)-s.Expected[i])*(float64(s.Observed[j])-s.Expected[j])
		}
		weights.Rows = append(weights.Rows, row)
	}
	d.Table(counts)
	d.Text("A long run tends to be followed by a short one. The six counts are therefore dependent, and the usual sum of $(O_i - E_i)^2/E_i$ would be wrong. " +
		"Knuth's statistic $R$ multiplies every pair of differences by a weight $a_{ij}$, from this table:")
	d.Table(weights)
	total, _ := report.Operands(statisticDigits(s.Statistic), func(x []float64) float64 { return x[0] / float64(s.N) }, sum)
	d.Formula(`R = \frac{1}{N} \sum_{i=1}^{6} \sum_{j=1}^{6} a_{ij} (O_i - E_i)(O_j - E_j) = \frac{%s}{%s} = %s`, total[0], report.TeXInt(s.N), texStatistic(s.Statistic))
	DrawCounts(d, s.Counts, "length of run", labels)
	independence.decideChiSquareAs(d, s.Result, s.DF, "R")
}
