package stattest

import (
	"fmt"
	"math"
	"unicode"
)

// digitGapWidth is the number of gap lengths in a class: 0 to 3, 4 to 7, ...
const digitGapWidth = 4

// DigitGapResult is the outcome of [DigitGap]. Its statistic is D, and its N
// is the number of digits.
type DigitGapResult struct {
	Result
	Gaps     int        `json:"gaps"`
	PerDigit [10]int    `json:"per_digit"` // the number of gaps of each digit
	Classes  []GapClass `json:"classes"`   // up to the one with the longest gap
	Deciding int        `json:"deciding"`  // index of the class at which D is reached
}

// A GapClass is one row of the table of a [DigitGap] test.
type GapClass struct {
	Shortest    int     `json:"shortest"`
	Longest     int     `json:"longest"`
	Count       int     `json:"count"`
	Empirical   float64 `json:"empirical"`   // share of the gaps up to Longest
	Theoretical float64 `json:"theoretical"` // F(Longest)
}

// DigitGap is the gap test in the form of Banks et al. A gap is the number of
// digits between two successive occurrences of the same digit. The gaps of all
// ten digits are put into classes of four lengths, and D is the largest
// difference between their cumulative share and F(x) = 1 - 0.9^(x+1).
//
// D is judged by the Kolmogorov-Smirnov distribution, as the textbook does.
// That distribution is for continuous, independent values, and gaps are
// neither, so the test misses its level: it rejects random digits too seldom
// from about 100 digits on, and too often with about 20. [Gap] has the right level.
//
// The digits may be separated by commas and white space. [Digits] makes them
// from numbers in [0, 1].
func DigitGap(digits string, alpha float64) (*DigitGapResult, error) {
	if err := checkAlpha(alpha); err != nil {
		return nil, err
	}
	r := new(DigitGapResult)
	n, err := r.count(digits)
	if err != nil {
		return nil, err
	}
	if r.Gaps == 0 {
		return nil, fmt.Errorf("none of the %d digits occurs twice: the gap test needs at least one gap", n)
	}
	d, sofar := 0.0, 0
	for i := range r.Classes {
		c := &r.Classes[i]
		sofar += c.Count
		c.Shortest, c.Longest = i*digitGapWidth, (i+1)*digitGapWidth-1
		c.Empirical = float64(sofar) / float64(r.Gaps)
		c.Theoretical = 1 - math.Pow(0.9, float64(c.Longest+1))
		if off := math.Abs(c.Empirical - c.Theoretical); off > d {
			d, r.Deciding = off, i
		}
	}
	r.Result = upperResult(n, alpha, d, KSTail(d, r.Gaps), KSCritical(alpha, r.Gaps))
	if r.Gaps < 50 {
		r.cautionf("The number of gaps is only %d, and long gaps cannot fit among %d digits: the test needs 50 gaps or more.", r.Gaps, n)
	}
	return r, nil
}

// DecimalGap is [DigitGap] on the first places decimals of each value, as
// [Digits] reads them. Where the sample's [Grid] makes those digits less than
// random, [Result.Corrected] has the gap test on [0, 0.5), which allows for it.
func DecimalGap(sample []float64, places int, alpha float64) (*DigitGapResult, error) {
	digits, err := Digits(sample, places)
	if err != nil {
		return nil, err
	}
	r, err := DigitGap(digits, alpha)
	if err != nil {
		return nil, err
	}
	// A grid spoils a decimal unless many of its values share each digit there.
	g := FindGrid(sample)
	if g == nil || g.decimal() || float64(g.Steps) > math.Pow10(places)*math.Sqrt(float64(r.N)) || g.Steps%int(math.Pow10(places)) == 0 {
		return r, nil
	}
	if sound, err := Gap(sample, 0, 0, alpha); err == nil {
		r.Grid = g
		r.giveCorrected(sound.Result, chiSquareFigure(sound.Statistic, sound.DF), "%s The decimals of such values are not random digits, and that alone can cause a rejection. "+
			"The corrected test counts the gaps between values below 0.5.", g.finding())
	}
	return r, nil
}

// count tallies the gaps, and returns the number of digits.
func (r *DigitGapResult) count(digits string) (n int, err error) {
	var last [10]int // position of each digit's latest occurrence, from 1
	for _, c := range digits {
		switch {
		case c == ',' || unicode.IsSpace(c):
			continue
		case c < '0' || c > '9':
			return 0, fmt.Errorf("%q stands after %d digits: only the digits 0 to 9, commas and spaces may appear", c, n)
		}
		n++
		if previous := last[c-'0']; previous > 0 {
			class := (n - previous - 1) / digitGapWidth
			for len(r.Classes) <= class {
				r.Classes = append(r.Classes, GapClass{})
			}
			r.Classes[class].Count++
			r.PerDigit[c-'0']++
			r.Gaps++
		}
		last[c-'0'] = n
	}
	return n, nil
}
