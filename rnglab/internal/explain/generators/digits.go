package generators

import (
	"fmt"
	"math/big"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/modular"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
)

// Digits is a list of n random numbers of so many digits, from an LCG.
type Digits struct {
	lcgRun
	n, digits int
	scale     *big.Int
}

// NewDigits checks the request.
func NewDigits(p prng.LCGParams, n, digits int) (*Digits, error) {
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
	return &Digits{run, n, digits, bigOf(modular.Pow(10, uint64(digits), 0))}, nil
}

// Numbers returns the list.
func (s *Digits) Numbers() []uint64 {
	x, _ := s.first(s.n)
	for i := range x {
		x[i] = s.scaled(x[i], s.scale)
	}
	return x[1:]
}

// scaled returns floor(scale·x/m), exactly.
func (run lcgRun) scaled(x uint64, scale *big.Int) uint64 {
	n := bigOf(x)
	return n.Quo(n.Mul(n, scale), run.m).Uint64()
}

// Explain writes the solution.
func (s *Digits) Explain(d *report.Doc) {
	run, n, digits, scale := s.lcgRun, s.n, s.digits, s.scale
	x, r := run.first(n)
	d.Title("Random numbers of %d digits", digits)
	run.explainRule(d)
	d.Text(`Each number is the first %d decimals of $R_i$, cut off and not rounded. As a formula, it is $\lfloor 10^{%[1]d} X_i/m \rfloor$, where $\lfloor\ \rfloor$ drops the fraction.`, digits)
	d.Table(report.Table{
		Header: []string{"$i$", "$X_i$", "$R_i$", "Number"},
		Rows: report.Rows(n, mostStepRows, func(k int) []string {
			return []string{fmt.Sprint(k + 1), fmt.Sprint(x[k+1]), ratioText(r[k+1], run.m), fmt.Sprintf("%0*d", digits, run.scaled(x[k+1], scale))}
		}),
	})
	if run.cycle.Period.Cmp(scale) < 0 {
		d.Caution("The period is only %s, so the generator cannot give all the %s numbers of this length.", report.Big(run.cycle.Period.Int), report.Big(scale))
	}
	d.Verdict("%s", run.verdict())
	d.Figure(CycleDescription, func() (*chart.Chart, error) { return run.picture("Period "+report.Big(run.cycle.Period.Int), n) })
}
