package rnglab

import (
	"errors"
	"math/big"
	"testing"

	"simlab/rnglab/stattest"
	"simlab/rnglab/theory"
)

func ExampleAnswer() {
	Answer("mean", 1.0/3, Within(0.005))
	Answer("rejected?", false)
	Answer("first three", []uint64{2, 77, 52})
	// Output:
	// Answer (mean): 0.3333333333
	// Answer (rejected?): false
	// Answer (first three): [2, 77, 52]
}

func TestAnAnswerKeepsAllItsDigits(t *testing.T) {
	for want, value := range map[string]any{
		"0.3333333333333333":   1.0 / 3,
		"0.1":                  float32(0.1),
		"2147483646":           2147483646.0,
		"18446744073709551616": new(big.Int).Lsh(big.NewInt(1), 64),
		"64":                   theory.Integer{Int: big.NewInt(64)},
		"1/4":                  big.NewRat(2, 8),
		"not rejected":         " not\nrejected",
	} {
		if got, err := answerText(value, -1); got != want || err != nil {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	}
	for _, value := range []any{nil, (*big.Int)(nil), errors.New("no"), stattest.Result{}, []any{1, nil}} {
		if got, err := answerText(value, -1); err == nil {
			t.Errorf("%#v is taken as the answer %s", value, got)
		}
	}
}
