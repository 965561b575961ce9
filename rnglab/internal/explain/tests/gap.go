package tests

import (
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

type intervalGap struct {
	stattest.GapResult
	first []int // the lengths of the first few gaps
}

// Gap explains a gap test of the sample on an interval.
func Gap(r *stattest.GapResult, sample []float64) report.Worked {
	const mostListed = 12
	s := &intervalGap{GapResult: *r}
	for i, last := 0, -1; i < len(sample) && len(s.first) < mostListed; i++ {
		if !r.Holds(sample[i]) {
			continue
		}
		if last >= 0 {
			s.first = append(s.first, i-last-1)
		}
		last = i
	}
	return report.Lazy(s)
}

func (s *intervalGap) Explain(d *report.Doc) {
	d.Title("Gap test")
	independentUniform.state(d, s.Result)

	d.Heading("Statistic")
	var listed []string
	for _, length := range s.first {
		listed = append(listed, report.Int(length))
	}
	lengths := "Their lengths are"
	if s.Gaps > len(listed) {
		lengths = "The first of them have the lengths"
	}
	d.Text("Mark each value that falls in %s. A gap is the number of unmarked values between one marked value and the next. The number of gaps is $G = %s$. %s %s.",
		report.Interval(report.Exact(s.Low), report.Exact(s.High), true, s.High == 1), report.TeXInt(s.Gaps), lengths, strings.Join(listed, ", "))
	p, reason := s.Probability, ""
	if s.Grid != nil && s.Corrected == nil {
		reason = ", which is the interval's share of the possible values"
	}
	d.Text("Under $H_0$ a value is marked with probability $p = %s$%s. A gap of length $x$ needs $x$ unmarked values and then a marked one:", report.TeXSix(p), reason)
	d.Formula(`P(\text{gap} = x) = p\,(1 - p)^x = %s \cdot %s^x`, report.TeXSix(p), report.TeXSix(1-p))
	d.Text("Long gaps are rare, so lengths are joined into classes that each expect at least 5 gaps, as far as the sample allows. " +
		"Class $i$ has probability $p_i$, so it expects $E_i = G p_i$ gaps. Its observed count is $O_i$.")
	labels := s.labels()
	explainCounts(d, s.Counts, s.Statistic, []string{"Length", "$p_i$"}, func(i int) []string {
		return []string{labels[i], report.Num(s.Expected[i]/float64(s.Gaps), 5)}
	})
	DrawCounts(d, s.Counts, "length of gap", labels)
	independentUniform.decideChiSquare(d, s.Result, s.DF)
}

func (s *intervalGap) labels() []string {
	labels := make([]string, len(s.Lengths))
	for i, shortest := range s.Lengths {
		if i+1 == len(s.Lengths) {
			labels[i] = "≥ " + report.Int(shortest)
		} else {
			labels[i] = lengthRange(shortest, s.Lengths[i+1]-1)
		}
	}
	return labels
}

func lengthRange(shortest, longest int) string {
	if shortest == longest {
		return report.Int(shortest)
	}
	return report.Int(shortest) + "–" + report.Int(longest)
}
