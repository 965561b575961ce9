package rnglab

import (
	"fmt"
	"math/big"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/modular"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
)

// LCGDigitsSolution is a list of random numbers with a fixed number of digits.
type LCGDigitsSolution struct {
	Numbers []uint64 `json:"numbers"`
	worked
}

// LCGDigits makes n random numbers of the given number of digits, from 1 to 18,
// from an LCG with any modulus: each is the first digits of R = X/m, cut off
// and not rounded. When m is 10^digits they are the integers X themselves.
func LCGDigits(p prng.LCGParams, n, digits int) (*LCGDigitsSolution, error) {
	if digits < 1 || digits > 18 {
		return nil, fmt.Errorf("numbers of %d digits cannot be made; they must have from 1 to 18", digits)
	}
	if err := checkSteps(n); err != nil {
		return nil, err
	}
	run, err := newLCGRun(p)
	if err != nil {
		return nil, err
	}
	scale := bigOf(modular.Pow(10, uint64(digits), 0))
	x, _ := run.first(n)
	s := &LCGDigitsSolution{Numbers: x[1:]}
	for i, x := range s.Numbers {
		s.Numbers[i] = run.scaled(x, scale)
	}
	s.worked = report.Lazy(func(d *report.Doc) { run.explainDigits(d, n, digits, scale) })
	return s, nil
}

// scaled returns floor(scale·x/m), exactly.
func (run lcgRun) scaled(x uint64, scale *big.Int) uint64 {
	n := bigOf(x)
	return n.Quo(n.Mul(n, scale), run.m).Uint64()
}

func (run lcgRun) explainDigits(d *report.Doc, n, digits int, scale *big.Int) {
	x, r := run.first(n)
	d.Title("Random numbers of %d digits", digits)
	run.explainRule(d)
	d.Text(`Each number is $\lfloor 10^{%d} X_i/m \rfloor$, with its leading zeros: the start of $R_i$, cut off and not rounded.`, digits)
	d.Table(report.Table{
		Header: []string{"$i$", "$X_i$", "$R_i$", "Number"},
		Rows: report.Rows(n, mostStepRows, func(k int) []string {
			return []string{fmt.Sprint(k + 1), fmt.Sprint(x[k+1]), ratioText(r[k+1], run.m), fmt.Sprintf("%0*d", digits, run.scaled(x[k+1], scale))}
		}),
	})
	if run.cycle.Period.Cmp(scale) < 0 {
		d.Caution("A cycle of %s cannot hold all %s numbers of this length.", bigText(run.cycle.Period.Int), bigText(scale))
	}
	d.Verdict("%s", run.verdict())
	d.Figure(cycleDescription, func() (*chart.Chart, error) { return run.picture("Period "+bigText(run.cycle.Period.Int), n) })
}
