package stattest

import (
	"fmt"
	"slices"
	"strconv"
	"testing"
)

func TestDigitsAreAsWritten(t *testing.T) {
	for i := range 100000 {
		text := fmt.Sprintf("%05d", i)
		x := must(strconv.ParseFloat("0."+text, 64))
		for _, places := range []int{2, 5} {
			if got := must(Digits([]float64{x, 0.12345}, places))[:places]; got != text[:places] {
				t.Fatalf("the digits of %v are %s", x, got)
			}
		}
	}
	if got := must(Digits([]float64{1, 0.9999999999999999, 0.5}, 3)); got != "000999500" {
		t.Errorf("digits are %s", got)
	}
	_, err := Digits([]float64{0.29, 0.5}, 3)
	wantError(t, err, "3 digits", "only 2")
	_, err = Digits([]float64{0.29}, 10)
	wantError(t, err, "is 10", "1 to 9")
}

func TestPokerProbabilitiesCountEveryHand(t *testing.T) {
	for digits, size := range map[int]int{3: 1e3, 4: 1e4, 5: 1e5} {
		every := make([]float64, size)
		for i := range every {
			every[i] = edge(i, size)
		}
		if r := must(Poker(every, digits, 0.05)); r.UnpooledStatistic > 1e-20 || r.Total() != size {
			t.Errorf("%d digits: %+v", digits, r)
		}
	}
}

// The hands were sorted in Python, from the digits of exact quotients.
func TestPoker(t *testing.T) {
	r := must(Poker(minstd(10000), 3, 0.05))
	wantCounts(t, r.Result, r.Counts, []int{7219, 2668, 113}, 2.1193981481481483, 0.3465600835540449)
	r = must(Poker(minstd(10000), 4, 0.05))
	wantCounts(t, r.Result, r.Counts, []int{4995, 4337, 287, 362, 19}, 9.650165343915344, 0.04675147467026911)
	r = must(Poker(minstd(10000), 5, 0.1))
	wantCounts(t, r.Result, r.Counts, []int{2978, 5055, 1113, 709, 93, 52}, 2.80337589141937, 0.7302677724610418)
	wantClose(t, "unpooled χ²", r.UnpooledStatistic, 11.220767195767197, 1e-10)
	if !hasCaution(r.Result, "depends on pooling") { // the unpooled p-value is 0.082
		t.Errorf("cautions are %q", r.Cautions)
	}
}

func TestPokerNoticesShortValues(t *testing.T) {
	r := must(Poker(courseData(t, "hundred"), 3, 0.05))
	if r.N != 100 || r.Places != 2 || !slices.Equal(r.Unpooled.Observed, []int{53, 13, 0}) || !hasCaution(r.Result, "66 hands") {
		t.Errorf("result is %+v", r)
	}
	_, err := Poker([]float64{0.25}, 3, 0.05)
	wantError(t, err, "3 digits", "only 2")
	_, err = Poker(minstd(9), 6, 0.05)
	wantError(t, err, "is 6", "3, 4 or 5")
}

func TestPokerCounts(t *testing.T) {
	r := must(PokerCounts([]int{680, 289, 31}, 3, 0.05))
	wantClose(t, "χ²", r.Statistic, 40*40/720.0+19*19/270.0+21*21/10.0, 1e-13)
	for phrase, counts := range map[string][]int{"need 3 (all different,": {1, 2}, "-1": {5, -1, 2}, "0": {0, 0, 0}} {
		_, err := PokerCounts(counts, 3, 0.05)
		wantError(t, err, phrase)
	}
}
