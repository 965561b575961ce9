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

func (s *poker) explainHands(d *report.Doc) {
	hand := fmt.Sprintf("A hand is a group of %d digits.", s.Digits)
	if s.Places == s.Digits {
		hand = fmt.Sprintf("The first %d decimals of each value make a hand.", s.Digits)
	}
	d.Text("%s Hands are sorted into kinds by the digits that repeat. In the patterns below, equal letters stand for equal digits.", hand)
	d.Text("There are $10^%[1]d$ possible hands, all equally likely. To count the hands of one kind, multiply the number of ways to arrange its pattern "+
		"by the number of ways to choose its digits. Dividing by $10^%[1]d$ gives the probability $p_i$. %[2]s", s.Digits, s.expectedSentence())
	kinds := report.Table{Header: []string{"Hand", "Pattern", "Ways", "$p_i$", "$O_i$", "$E_i$"}}
	showExpected := countColumn(s.Unpooled.Expected, 4)
	for i, name := range s.Hands {
		pattern, _ := s.pattern(i)
		kinds.Rows = append(kinds.Rows, []string{
			name, pattern, s.ways(i), report.Fixed(s.Probabilities[i], s.Digits-1), report.Int(s.Unpooled.Observed[i]), showExpected(s.Unpooled.Expected[i]),
		})
	}
	d.Table(kinds)
}

func (s *poker) explainHandsOnGrid(d *report.Doc) {
	d.Text("The decimals of these values are not random digits, so the usual hands would reject even good numbers. "+
		"Instead, the first decimals of %d successive values make a hand. Hands are sorted into kinds by the digits that repeat.", s.Digits)
	d.Text("The probability $p_i$ of each kind is found by going through every hand that the possible values can make. %s", s.expectedSentence())
	kinds := report.Table{Header: []string{"Hand", "$p_i$", "$O_i$", "$E_i$"}}
	showExpected := countColumn(s.Unpooled.Expected, 4)
	for i, name := range s.Hands {
		kinds.Rows = append(kinds.Rows, []string{name, report.Num(s.Probabilities[i], 8), report.Int(s.Unpooled.Observed[i]), showExpected(s.Unpooled.Expected[i])})
	}
	d.Table(kinds)
}

func (s *poker) expectedSentence() string {
	return fmt.Sprintf("The sample has $H = %s$ hands, so kind $i$ is expected $E_i = H p_i$ times. Its observed count is $O_i$.", report.TeXInt(s.Total()))
}

func (s *poker) Explain(d *report.Doc) {
	d.Title("Poker test")
	randomDigits.state(d, s.Result)

	d.Heading("Statistic")
	if s.Grid != nil && s.Corrected == nil {
		s.explainHandsOnGrid(d)
	} else {
		s.explainHands(d)
	}
	labels := slices.Clone(s.Hands[:len(s.Observed)])
	if last := len(labels) - 1; last+1 < len(s.Hands) {
		d.Text(`A class should expect at least 5 hands. The kinds from "%s" on are therefore pooled into one class.`, labels[last])
		labels[last] = "the rest"
	}
	explainCounts(d, s.Counts, s.Statistic, []string{"Hand"}, func(i int) []string { return []string{labels[i]} })
	if s.DF < s.Unpooled.DF {
		d.Remark(`A course that does not pool gets $\chi_0^2 = %s$ with %s. Say in your answer whether you pooled.`, texStatistic(s.UnpooledStatistic), degreesOfFreedom(s.Unpooled.DF))
	}
	short := make([]string, len(labels)) // seven full names would not fit the axis
	for i, label := range labels {
		short[i] = strings.TrimSuffix(label, " of a kind")
	}
	DrawCounts(d, s.Counts, "hand", short)
	randomDigits.decideChiSquare(d, s.Result, s.DF)
}
