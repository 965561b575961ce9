package prng

import (
	"strings"
	"testing"
)

func TestParametersAtTheirLimits(t *testing.T) {
	nines := strings.Repeat("9", 19)
	for last, first := range map[string]string{ // the last that is allowed, and the first that is not
		"digits width=18 table=" + nines: "digits width=19 table=" + nines,
		"midsquare seed=9999":            "midsquare seed=10000",
		"lagged-fibonacci p=1 q=2000":    "lagged-fibonacci p=1 q=2001",
	} {
		if _, err := Parse(last); err != nil {
			t.Errorf("%s: %v", last, err)
		}
		if _, err := Parse(first); err == nil {
			t.Errorf("%s is accepted", first)
		}
	}
}

func TestAMixOfTablesEndsWithTheShorter(t *testing.T) {
	const short, long = "(digits table=123 width=1)", "(digits table=1234567 width=1)"
	for _, spec := range []string{"mix first=" + short + " second=" + long, "mix first=" + long + " second=" + short} {
		g, err := Parse(spec)
		if err != nil {
			t.Fatal(err)
		}
		if n, finite := Remaining(g); n != 3 || !finite {
			t.Errorf("%s: %d remain, and finite is %v; want 3", spec, n, finite)
		}
	}
}
