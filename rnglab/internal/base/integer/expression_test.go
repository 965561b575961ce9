package integer

import (
	"errors"
	"strings"
	"testing"
)

func TestWaysToWriteAnExpression(t *testing.T) {
	for want, spellings := range map[string][]string{
		"2147483647": {"2^31-1", "(2^31)-1", "2**31 - 1", "2³¹−1", "2^{31}-1", "2,147,483,647", "0x7FFFFFFF", "2*(2^30-1)+1", "2^(32-1)-1"},
		"300000001":  {"3*10^8+1", "3e8+1", "300_000_001", "+0300000001"},
		"-4":         {"-2^2", "1-0b101", "-(1+3)"},
	} {
		for _, text := range spellings {
			if n, err := Parse(text); err != nil || n.String() != want {
				t.Errorf("%s is %v, %v; want %s", text, n, err, want)
			}
		}
	}
}

func TestExpressionsThatAreRefused(t *testing.T) {
	for want, texts := range map[error][]string{
		errSyntax:   {"", "1.5", "1,5", "1,0000", "0,123", "(2", "2)", "2^", "2^-1", "2^(0-1)", "2^3^2", "1 000", "2(3)", "1<<31", "1e-3", "--1", "0b2"},
		errTooLarge: {"2^1025", "2^1024+1", "10^400", "1e99999999999999999999", "(2^1024)^1024", strings.Repeat("(", 5000)},
	} {
		for _, text := range texts {
			if n, err := Parse(text); !errors.Is(err, want) {
				t.Errorf("%.20q is %v, %v; want %v", text, n, err, want)
			}
		}
	}
}
