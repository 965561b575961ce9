// Package answer holds the final answers that rnglab.Answer marks: the form in
// which a notebook saves one, and the rule by which two of them agree.
package answer

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"unicode"
)

// MIME is the type of the form of an output that holds an answer. Viewers do
// not show it, and they save it with the rest.
const MIME = "text/x-rnglab-answer"

// The longest label and value, in bytes.
const (
	MaxLabel = 200
	MaxValue = 10_000
)

// An Answer is a labelled value. Each field is one line of text.
type Answer struct {
	Label     string
	Value     string // a list is written [1, 2, 3]
	Tolerance string // "0.01", "1%", or "" for none
}

// Encode returns the text that is saved under [MIME]. Hand-ins hold it, so a
// later release may only add lines.
func (a Answer) Encode() string { return a.Label + "\n" + a.Value + "\n" + a.Tolerance }

// Decode reads what [Answer.Encode] wrote.
func Decode(text string) (Answer, bool) {
	lines := append(strings.SplitN(text, "\n", 4), "", "")
	a := Answer{Label: OneLine(lines[0]), Value: OneLine(lines[1]), Tolerance: OneLine(lines[2])}
	return a, a.Label != "" && len(a.Label) <= MaxLabel && len(a.Value) <= MaxValue
}

// OneLine makes each run of spaces and control characters one space.
func OneLine(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}

// Accepts reports whether value agrees with the answer. Lists agree item by
// item. Numbers agree within the tolerance; with none, whole numbers must be
// equal, and others may differ by what rounding in a computer explains. Words
// agree whatever their case, and yes and no stand for true and false.
func (a Answer) Accepts(value string) bool {
	return slices.EqualFunc(items(a.Value), items(value), func(want, got string) bool {
		x, y := number(want), number(got)
		if x == nil || y == nil {
			return word(want) == word(got)
		}
		gap := new(big.Rat).Sub(x, y)
		return gap.Abs(gap).Cmp(a.allowance(x, y)) <= 0
	})
}

// Rounding in a computer explains a gap of one part in 10⁹, or of 10⁻¹² from an exact 0.
var (
	roundingShare  = big.NewRat(1, 1e9)
	roundingAtZero = big.NewRat(1, 1e12)
)

// allowance returns how far got may lie from want.
func (a Answer) allowance(want, got *big.Rat) *big.Rat {
	size, allowed := new(big.Rat).Abs(want), new(big.Rat)
	switch {
	case want.IsInt() && got.IsInt():
	case want.Sign() == 0:
		allowed.Set(roundingAtZero)
	default:
		allowed.Mul(size, roundingShare)
	}
	given, isPercent := a.tolerance()
	if given == nil {
		return allowed
	}
	if isPercent {
		given.Mul(given, size).Quo(given, big.NewRat(100, 1))
	}
	return allowed.Add(allowed, given)
}

func (a Answer) tolerance() (amount *big.Rat, isPercent bool) {
	digits, isPercent := strings.CutSuffix(a.Tolerance, "%")
	return number(strings.TrimSpace(digits)), isPercent
}

// CheckTolerance returns an error unless the tolerance is none, or a number from 0 up.
func (a Answer) CheckTolerance() error {
	if amount, _ := a.tolerance(); a.Tolerance != "" && (amount == nil || amount.Sign() < 0) {
		return fmt.Errorf("the tolerance is %s, and must be a number from 0 up", a.Tolerance)
	}
	return nil
}

func items(value string) []string {
	return strings.FieldsFunc(value, func(r rune) bool { return strings.ContainsRune("[], ", r) })
}

// number returns the exact value of a decimal or a fraction, or else nil.
func number(text string) *big.Rat {
	_, exponent, _ := strings.Cut(strings.ToLower(text), "e")
	if len(exponent) > len("-308") || strings.TrimLeft(text, "0123456789+-./eE") != "" { // big.Rat writes a power out
		return nil
	}
	x, _ := new(big.Rat).SetString(text)
	return x
}

func word(text string) string {
	switch text = strings.ToLower(text); text {
	case "yes":
		return "true"
	case "no":
		return "false"
	}
	return text
}
