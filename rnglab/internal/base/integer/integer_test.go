package integer

import (
	"errors"
	"math/big"
	"testing"
)

func TestTheLimitIsTwoToThe1024(t *testing.T) {
	if n, err := Parse("2^1024"); err != nil || n.Cmp(new(big.Int).Lsh(big.NewInt(1), 1024)) != 0 {
		t.Errorf("2^1024 is %v, with error %v", n, err)
	}
	for _, text := range []string{"2^1024+1", "2^1025", "3^1024", "2^512*2^513"} {
		if _, err := Parse(text); !errors.Is(err, errTooLarge) {
			t.Errorf("%s: the error is %v", text, err)
		}
	}
}

func TestADecimalCommaIsNoGroupOfThousands(t *testing.T) {
	for _, text := range []string{"0,125", "01,000", "1,25", "1234,567"} {
		if n, err := Parse(text); !errors.Is(err, errSyntax) {
			t.Errorf("%s is %v, with error %v", text, n, err)
		}
	}
}
