package rnglab

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/display/answer"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/theory"
)

// Answer shows value as a final answer, and marks it with label, so that
// "rnglab collect" can put it into the table of the class:
//
//	rnglab.Answer("mean", 0.4973)
//
// The value is a number, true or false, a string, or a slice of those. Any
// other value fails the cell. If a label is used twice, the later answer counts.
//
// In a teacher's master notebook, [Within] or [WithinPercent] says how near a
// student's number must be. Without one, it must be equal, apart from the
// rounding errors of a computer.
func Answer(label string, value any, options ...AnswerOption) {
	a := answer.Answer{Label: answer.OneLine(label)}
	if a.Label == "" || len(a.Label) > answer.MaxLabel {
		display.Fail(errors.New(`an answer needs a short label, as in rnglab.Answer("mean", 0.5)`))
	}
	const allDigits, shownDigits = -1, 10
	exact, err := answerText(value, allDigits)
	if err == nil && len(exact) > answer.MaxValue {
		err = fmt.Errorf("it is longer than %d characters, which is the limit; give a summary, such as the mean", answer.MaxValue)
	}
	for _, option := range options {
		a.Tolerance = strconv.FormatFloat(option.amount, 'g', -1, 64) + option.unit
	}
	if len(options) > 1 {
		err = errors.New("it has more than one tolerance; keep one")
	}
	if err = cmp.Or(err, a.CheckTolerance()); err != nil {
		display.Fail(fmt.Errorf("the answer %q: %w", a.Label, err))
	}
	a.Value = exact
	shown, _ := answerText(value, shownDigits) // it did not fail above
	d := &report.Doc{}
	d.Text("**Answer (%s):** %s", report.Quote(a.Label), report.Quote(shown))
	marked := Must(outputs(d))
	marked[0].Text[answer.MIME] = a.Encode()
	send("", marked)
}

// An AnswerOption says how near a student's number must be to that of the key.
// Only the options in the master notebook count, and not a student's own.
type AnswerOption struct {
	amount float64
	unit   string
}

// Within accepts a number that differs from the key's by at most tolerance.
// Within(0.005) accepts an answer that was rounded to two decimals.
func Within(tolerance float64) AnswerOption { return AnswerOption{amount: tolerance} }

// WithinPercent accepts a number that differs from the key's by at most so
// many percent of the key's. WithinPercent(1) accepts 198 to 202 for 200.
func WithinPercent(percent float64) AnswerOption { return AnswerOption{amount: percent, unit: "%"} }

// answerText writes a value on one line, with at most so many significant
// digits in a number that is not whole.
func answerText(value any, digits int) (string, error) {
	v := reflect.ValueOf(value)
	if value == nil || v.Kind() == reflect.Pointer && v.IsNil() {
		return "", errors.New("its value is nil")
	}
	switch value := value.(type) {
	case error:
		return "", value
	case theory.Integer:
		return answerText(value.Int, digits)
	case *big.Int:
		return value.String(), nil
	case *big.Rat:
		return value.RatString(), nil
	case *big.Float:
		return value.Text('g', digits), nil
	}
	switch {
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10), nil
	case v.CanUint():
		return strconv.FormatUint(v.Uint(), 10), nil
	case v.CanFloat() && v.Float() == math.Trunc(v.Float()) && math.Abs(v.Float()) < 1e21:
		return strconv.FormatFloat(v.Float(), 'f', 0, 64), nil
	case v.CanFloat():
		if v.Kind() == reflect.Float32 {
			digits = -1 // more would show digits that a float32 does not have
		}
		return strconv.FormatFloat(v.Float(), 'g', digits, v.Type().Bits()), nil
	case v.Kind() == reflect.Bool:
		return strconv.FormatBool(v.Bool()), nil
	case v.Kind() == reflect.String:
		return answer.OneLine(v.String()), nil
	case v.Kind() == reflect.Slice || v.Kind() == reflect.Array:
		items := make([]string, min(v.Len(), answer.MaxValue))
		for i := range items {
			var err error
			if items[i], err = answerText(v.Index(i).Interface(), digits); err != nil {
				return "", err
			}
		}
		return "[" + strings.Join(items, ", ") + "]", nil
	}
	return "", fmt.Errorf("its value is a %T. An answer is a number, true or false, a string, or a slice of those. "+
		"From the result of a test, give one field, such as result.PValue", value)
}
