// Package generators holds the worked tables of generators and their streams: it
// steps a generator of package prng, and writes down each step.
package generators

import (
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"strings"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// What the tables of a generator's steps have in common.
const (
	mostSteps    = 1_000_000
	mostStepRows = 200 // a longer table shows its head, its first repeat and its tail

)

// CycleDescription describes the picture that chart.Cycle draws.
const CycleDescription = "The numbers in order, with the cycle shaded where one is in view"

func checkSteps(n int) error {
	if n < 1 || n > mostSteps {
		return fmt.Errorf("the number of steps is %d, but a worked table has from 1 to %s; prng.Sample gives more", n, report.Int(mostSteps))
	}
	return nil
}

// ShortPeriod returns the period if a table could hold it, and otherwise 0.
func ShortPeriod(c theory.Cycle) int {
	if c.Period.Int == nil || c.Period.Cmp(big.NewInt(mostSteps)) > 0 {
		return 0
	}
	return int(c.Period.Int64())
}

// StepsToDraw returns how far to picture a table of n steps: two turns of a
// short cycle, a little past the end of a longer one, or else a fair start.
func StepsToDraw(n, tail, period int) int {
	switch {
	case period == 0 || tail+period > 2000:
		return max(n, 60)
	case tail+2*period <= 150:
		return max(n, tail+max(2*period-1, 7))
	}
	return max(n, tail+period+(tail+period)/4)
}

// ratioText writes r = X/m exactly if six decimals can, and otherwise rounded
// to as many decimals as m has digits, from four to ten.
func ratioText(r float64, m *big.Int) string {
	for decimals, power := 1, int64(10); decimals <= 6; decimals, power = decimals+1, power*10 {
		if m.IsInt64() && power%m.Int64() == 0 {
			return report.Fixed(r, decimals)
		}
	}
	return belowOneText(r, min(max(len(m.String()), 4), 10))
}

// belowOneText rounds r to so many decimals, unless that would make it look like 1.
func belowOneText(r float64, decimals int) string {
	if text := report.Fixed(r, decimals); !strings.HasPrefix(text, "1") {
		return text
	}
	return report.Exact(r)
}

// knownCycle returns the cycle of g from theory, or else from a short search.
// Its period is nil if neither finds it.
func knownCycle(g prng.Generator) theory.Cycle {
	const searchSteps = 600_000
	if derived, err := theory.PeriodOf(g); err == nil {
		return derived.Cycle
	}
	found, _ := theory.FindCycle(g, searchSteps)
	return found
}

// ownCopy returns a copy of g, so that g stays where it is, or else g itself.
func ownCopy(g prng.Generator) (own prng.Generator, copied bool, err error) {
	if v := reflect.ValueOf(g); g == nil || (v.Kind() == reflect.Pointer || v.Kind() == reflect.Func) && v.IsNil() {
		return nil, false, errors.New("the generator is nil; look at the error that came with it")
	}
	if c, ok := prng.Clone(g); ok {
		return c, true, nil
	}
	return g, false, nil
}

func bigOf(x uint64) *big.Int { return new(big.Int).SetUint64(x) }
