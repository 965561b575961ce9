package tests

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

type poker struct{ stattest.PokerResult }

// Poker explains a poker test.
func Poker(r *stattest.PokerResult) report.Worked { return report.Lazy(&poker{*r}) }

// handPatterns gives the repeated digits of each kind of hand. The rest all differ.
var handPatterns = map[string]string{
	"all different": "", "one pair": "aa", "two pairs": "aabb", "three of a kind": "aaa",
	"full house": "aaabb", "four of a kind": "aaaa", "five of a kind": "aaaaa",
}

// pattern writes a hand of the i-th kind, such as aabc, and counts its different digits.
func (s *poker) pattern(i int) (pattern string, different int) {
	pattern = handPatterns[s.Hands[i]]
	if pattern != "" {
		different = int(pattern[len(pattern)-1]-'a') + 1
	}
	for ; len(pattern) < s.Digits; different++ {
		pattern += string(rune('a' + different))
	}
	return pattern, different
}

// ways writes the number of hands of the i-th kind, as arrangements times choices of digits.
func (s *poker) ways(i int) string {
	_, different := s.pattern(i)
	var factors []string
	arrangements := s.Probabilities[i] * math.Pow10(s.Digits)
	for choices := 10; choices > 10-different; choices-- {
		factors, arrangements = append(factors, report.Int(choices)), arrangements/float64(choices)
	}
	return fmt.Sprintf(`$%.0f \times %s$`, arrangements, strings.Join(factors, ` \cdot `))
}

func (s *poker) Explain(d *report.Doc) {
	d.Title("Poker test")
	randomDigits.state(d, s.Result)

	d.Heading("Statistic")
	hand := fmt.Sprintf("A hand is %d digits.", s.Digits)
	if s.Places == s.Digits {
		hand = fmt.Sprintf("The first %d decimals of each value are a hand.", s.Digits)
	}
	d.Text("%s Of the $10^%d$ equally likely hands, the number of one kind is the arrangements of its pattern times the choices of its digits. "+
		"Among $H = %s$ hands, a kind of probability $p_i$ expects $E_i = H p_i$.", hand, s.Digits, report.TeXInt(s.Total()))
	kinds := report.Table{Header: []string{"Hand", "Pattern", "Ways", "$p_i$", "$O_i$", "$E_i$"}}
	showExpected := countColumn(s.Unpooled.Expected)
	for i, name := range s.Hands {
		pattern, _ := s.pattern(i)
		kinds.Rows = append(kinds.Rows, []string{
			name, pattern, s.ways(i), report.Fixed(s.Probabilities[i], s.Digits-1), report.Int(s.Unpooled.Observed[i]), showExpected(s.Unpooled.Expected[i]),
		})
	}
	d.Table(kinds)

	labels := slices.Clone(s.Hands[:len(s.Observed)])
	if last := len(labels) - 1; last+1 < len(s.Hands) {
		d.Text("A class should expect at least 5 hands, so the kinds from %s on are pooled.", labels[last])
		labels[last] = "the rest"
	}
	explainCounts(d, s.Counts, s.Statistic, []string{"Hand"}, func(i int) []string { return []string{labels[i]} })
	if s.DF < s.Unpooled.DF {
		d.Remark(`A course that does not pool gets $\chi_0^2 = %s$ with %s. Say which you did.`, texStatistic(s.UnpooledStatistic), degreesOfFreedom(s.Unpooled.DF))
	}
	short := make([]string, len(labels)) // seven full names would not fit the axis
	for i, label := range labels {
		short[i] = strings.TrimSuffix(label, " of a kind")
	}
	DrawCounts(d, s.Counts, "hand", short)
	randomDigits.decideChiSquare(d, s.Result, s.DF)
}
