package tests

import (
	"fmt"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

func intervalShape(closed string) string {
	if closed == "right" {
		return "(a, b]"
	}
	return "[a, b)"
}

// classColumns returns the columns that say what each class is.
func (s *chiSquare) classColumns() (headers []string, describe func(i int) []string) {
	k := len(s.Observed)
	headers = []string{"$i$"}
	columns := []func(i int) string{func(i int) string { return report.Int(i + 1) }}
	add := func(header string, cell func(i int) string) {
		headers, columns = append(headers, header), append(columns, cell)
	}
	probability := func(i int) string { return report.Num(s.Expected[i]/float64(s.N), 5) }
	switch {
	case s.Classes != nil:
		labels := s.valueLabels()
		headers, columns = nil, nil
		add("Value", func(i int) string { return labels[i] })
		add("$p_i$", probability)
	case s.hypothesis == uniformity:
		add("Class", func(i int) string { return unitInterval(i, k, s.Closed) })
	case s.quantiles != nil:
		add("Class", s.quantileInterval)
	case s.Closed != "":
		add("$F(x)$", func(i int) string { return unitInterval(i, k, s.Closed) })
	case !equallyLikely(s.Counts):
		add("$p_i$", probability)
	}
	return headers, func(i int) []string {
		var cells []string
		for _, cell := range columns {
			cells = append(cells, cell(i))
		}
		return cells
	}
}

func (s *chiSquare) valueLabels() []string { return valueLabels(s.Classes, s.hypothesis != uniformity) }

// valueLabels names classes by their values. With open ends, a first or last
// class of several values is named by its inner end alone.
func valueLabels(classes []stattest.Class, openEnds bool) []string {
	labels := make([]string, len(classes))
	for i, c := range classes {
		low, high := valueText(c.Low), valueText(c.High)
		switch {
		case c.Low == c.High:
			labels[i] = low
		case openEnds && i == 0:
			labels[i] = "≤ " + high
		case openEnds && i == len(classes)-1:
			labels[i] = "≥ " + low
		default:
			labels[i] = low + " to " + high
		}
	}
	return labels
}

// valueText writes a value in full if it is short, and otherwise to five digits.
func valueText(x float64) string {
	if full := report.Num(x, 12); full == report.Num(x, 9) {
		return full
	}
	return report.Num(x, 5)
}

// unitInterval writes class i of k equal classes of [0, 1].
func unitInterval(i, k int, closed string) string {
	decimals := report.DecimalsFor(1, max(4, len(fmt.Sprint(k))+1), 1/float64(k))
	edge := func(j int) string { return report.Fixed(float64(j)/float64(k), decimals) }
	return report.Interval(edge(i), edge(i+1), closed != "right" || i == 0, closed == "right" || i == k-1)
}

func (s *chiSquare) quantileInterval(i int) string {
	low, high := report.Num(s.quantiles[i], 5), report.Num(s.quantiles[i+1], 5)
	below, above := "< ", "≥ "
	if s.Closed == "right" {
		below, above = "≤ ", "> "
	}
	switch i {
	case 0:
		return below + high
	case len(s.Observed) - 1:
		return above + low
	}
	return report.Interval(low, high, s.Closed != "right", s.Closed == "right")
}
