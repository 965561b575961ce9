package tests

import (
	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// A MeanComparison sets the running means of several generators side by side.
type MeanComparison struct {
	names, remarks []string
	means          []*sampleMean
}

// Add adds the test of a generator's sample, and the remarks on that generator.
func (s *MeanComparison) Add(name string, remarks []string, r *stattest.MeanResult, sample []float64) {
	s.names, s.means = append(s.names, name), append(s.means, &sampleMean{*r, runningMean(sample)})
	for _, remark := range remarks {
		s.remarks = append(s.remarks, name+": "+remark)
	}
}

// Explain writes the solution.
func (s *MeanComparison) Explain(d *report.Doc) {
	first := s.means[0]
	d.Title("Is the sample mean close to 0.5?")
	d.Text(`The mean of $N = %s$ independent uniform numbers lies in this band with probability $1 - \alpha = %s$:`, report.TeXInt(first.N), texLevel(1-first.Alpha))
	d.Formula(`0.5 \pm \frac{z_{%s}}{\sqrt{12N}} = 0.5 \pm \frac{%s}{\sqrt{12 \cdot %s}} = 0.5 \pm %s`,
		texLevel(first.Alpha/2), report.TeX(report.Num(first.Critical, 7)), report.TeXInt(first.N), first.show(first.High-0.5))
	table := report.Table{Header: []string{"Generator", "A mean of 0.5 is", "Mean", "$Z_0$", "p-value"}}
	var lines []chart.Series
	for i, mean := range s.means {
		name := s.names[i]
		table.Rows = append(table.Rows, []string{
			report.Quote(name), decisionWord(mean.Reject), mean.show(mean.Mean), statisticText(mean.Statistic), report.PValue(mean.PValue),
		})
		lines = append(lines, chart.Series{Name: name, X: mean.running.X, Y: mean.running.Y})
	}
	d.Table(table)
	drawRunningMeans(d, first.Result, lines...)
	d.Remarks(s.remarks)
	for i, mean := range s.means {
		for _, caution := range mean.Cautions {
			d.Caution("`%s`: %s", report.Quote(s.names[i]), report.Quote(caution))
		}
	}
}

// decisionWord is a verdict for a table.
func decisionWord(reject bool) string {
	if reject {
		return report.Bold("rejected")
	}
	return "not rejected"
}
