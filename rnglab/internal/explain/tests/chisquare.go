package tests

import (
	"fmt"
	"slices"

	"gonum.org/v1/plot"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

type chiSquare struct {
	stattest.ChiSquareResult
	hypothesis claim
	// quantiles holds x at the edges that the table shows, in a test against a CDF.
	quantiles map[int]float64
}

// ChiSquare explains a chi-square test of uniformity.
func ChiSquare(r *stattest.ChiSquareResult) report.Worked {
	return report.Lazy(&chiSquare{*r, uniformity, nil})
}

// ChiSquareAgainst explains a chi-square test of the sample against cdf.
func ChiSquareAgainst(r *stattest.ChiSquareResult, sample []float64, cdf func(float64) float64) report.Worked {
	if r.Classes != nil {
		return report.Lazy(&chiSquare{*r, givenDistribution, nil})
	}
	return report.Lazy(&chiSquare{*r, givenDistribution, shownQuantiles(r.Counts, cdf, slices.Min(sample), slices.Max(sample))})
}

// ChiSquareCounts explains a chi-square test of counts that were already made.
func ChiSquareCounts(r *stattest.ChiSquareResult) report.Worked {
	const limit = "That is not a proof, because probabilities that differ a little would give much the same counts."
	hypothesis := claim{null: "the classes have the given probabilities $p_i$", alternative: "they do not", name: "a fit to the given probabilities", limit: limit}
	if equallyLikely(r.Counts) {
		hypothesis = claim{null: "the counts are uniform: every class is equally likely", alternative: "they are not", name: "uniformity", limit: limit}
	}
	return report.Lazy(&chiSquare{*r, hypothesis, nil})
}

func equallyLikely(c stattest.Counts) bool { return slices.Min(c.Expected) == slices.Max(c.Expected) }

func (s *chiSquare) Explain(d *report.Doc) {
	d.Title("Chi-square test")
	s.hypothesis.state(d, s.Result)

	d.Heading("Statistic")
	d.Text("%s %s", s.classesSentence(), s.expectedSentence())
	headers, describe := s.classColumns()
	explainCounts(d, s.Counts, s.Statistic, headers, describe)
	if k := report.TeXInt(len(s.Observed)); s.Estimated == 0 {
		d.Text("The degrees of freedom are $n - 1 = %s - 1 = %s$.", k, report.TeXInt(s.DF))
		if s.hypothesis == givenDistribution {
			d.Remark("This assumes that the distribution was fixed before the data were seen. If you estimated a parameter from these data, such as the mean, " +
				"it costs a degree of freedom. For one such parameter, add `--estimated 1` (in a cell, `stattest.Estimated(1)`).")
		}
	} else {
		d.Text("Each parameter estimated from the data costs a degree of freedom. With $s = %d$ such parameters, the degrees of freedom are $n - s - 1 = %s - %d - 1 = %s$.",
			s.Estimated, k, s.Estimated, report.TeXInt(s.DF))
	}
	s.draw(d)
	if s.Other != nil {
		s.explainOther(d)
	}
	s.hypothesis.decideChiSquare(d, s.Result, s.DF)
}

func (s *chiSquare) classesSentence() string {
	n, shape := report.TeXInt(len(s.Observed)), intervalShape(s.Closed)
	switch {
	case s.Classes != nil:
		return s.valuesSentence() + fmt.Sprintf(" That makes $n = %s$ classes. Count the values $O_i$ in each.", n)
	case s.Closed == "":
		return fmt.Sprintf("There are $n = %s$ classes, with observed counts $O_i$.", n)
	case s.hypothesis == uniformity:
		return fmt.Sprintf("Cut $[0, 1]$ into $n = %s$ equal classes of the form $%s$, and count the values $O_i$ in each.", n, shape)
	}
	return fmt.Sprintf("Cut the range into $n = %s$ classes of the form $%s$ that are equally likely under $F$, and count the values $O_i$ in each.", n, shape)
}

// valuesSentence says why the classes are made of values.
func (s *chiSquare) valuesSentence() string {
	reason := "The distribution is discrete, so its values are the classes."
	switch {
	case s.hypothesis == uniformity:
		reason = "Equal intervals would not get equal shares of the possible values, so the classes are made of the values themselves."
	case s.Grid != nil:
		reason = report.Quote(s.Grid.Rounding()) + " Each class is made of such values. " +
			"The probability of a class is that of all the numbers that would be written as one of its values."
	}
	if slices.ContainsFunc(s.Classes, func(c stattest.Class) bool { return c.Low != c.High }) {
		reason += " Neighbouring values share a class where one value alone would be too rare, or the classes too many."
	}
	return reason
}

func (s *chiSquare) expectedSentence() string {
	if !equallyLikely(s.Counts) {
		return "Under $H_0$ class $i$ has probability $p_i$, so it expects $E_i = N p_i$."
	}
	return fmt.Sprintf("Under $H_0$ every class expects $E_i = N/n = %s/%s = %s$.", report.TeXInt(s.N), report.TeXInt(len(s.Observed)), report.TeX(report.Num(s.Expected[0], 6)))
}

func (s *chiSquare) draw(d *report.Doc) {
	switch {
	case s.Classes != nil:
		DrawCounts(d, s.Counts, "value", s.valueLabels())
		return
	case len(s.quantiles) > 0 && len(s.Observed) <= mostClassRows:
		labels := make([]string, len(s.Observed))
		for i := range labels {
			labels[i] = "≥ " + report.Num(s.quantiles[i], 3)
		}
		labels[0] = "< " + report.Num(s.quantiles[1], 3)
		DrawCounts(d, s.Counts, "class, named by its lower edge", labels)
		return
	case s.hypothesis != uniformity:
		DrawCounts(d, s.Counts, "class", nil)
		return
	}
	d.Figure(countsFigure, func() (*chart.Chart, error) {
		c, err := chart.ObservedExpected("value", nil, s.Observed, s.Expected)
		if err != nil {
			return nil, err
		}
		var ticks plot.ConstantTicks
		for tenth := range 11 {
			x := float64(tenth) / 10
			ticks = append(ticks, plot.Tick{Value: 0.5 + x*float64(len(s.Observed)), Label: report.Exact(x)})
		}
		c.X.Tick.Marker = ticks
		return c, nil
	})
}

// explainOther gives the answer under the other rule for values on an edge.
func (s *chiSquare) explainOther(d *report.Doc) {
	const mostAcross = 12
	lie, verdict := report.Int(s.OnEdges)+" values lie", "The verdict is the same."
	if s.OnEdges == 1 {
		lie = "One value lies"
	}
	if s.Other.Reject != s.Reject {
		verdict = "**That reverses the verdict.**"
	}
	d.Remark(`%s exactly on an edge between classes. With classes $%s$ in place of $%s$, the statistic is $\chi_0^2 = %s$ and the p-value is $%s$. %s Say in your answer which classes you used.`,
		lie, intervalShape(s.Other.Closed), intervalShape(s.Closed), texStatistic(s.Other.Statistic), report.TeX(report.PValue(s.Other.PValue)), verdict)
	if len(s.Observed) > mostAcross {
		return
	}
	t := report.Table{Header: []string{"Class"}}
	for i := range s.Observed {
		t.Header = append(t.Header, report.Int(i+1))
	}
	t.Header = append(t.Header, `$\chi_0^2$`)
	for _, r := range []*stattest.ChiSquareResult{&s.ChiSquareResult, s.Other} {
		row := []string{"$" + intervalShape(r.Closed) + "$"}
		for _, count := range r.Observed {
			row = append(row, report.Int(count))
		}
		t.Rows = append(t.Rows, append(row, statisticText(r.Statistic)))
	}
	d.Table(t)
}
