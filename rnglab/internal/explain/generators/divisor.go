package generators

import (
	"math/big"

	"simlab/rnglab/internal/report"
)

// A divisor is a course's convention for making R from X.
type divisor bool

const (
	byM         divisor = false
	byMMinusOne divisor = true
)

func (by divisor) of(m *big.Int) *big.Int {
	if by == byM {
		return m
	}
	return new(big.Int).Sub(m, big.NewInt(1))
}

// apply changes r, which holds each X/m, to this convention.
func (by divisor) apply(x []uint64, r []float64, m *big.Int) {
	if by == byM {
		return
	}
	for i := range r {
		r[i], _ = new(big.Rat).SetFrac(bigOf(x[i]), by.of(m)).Float64()
	}
}

// explain states a generator's rule, given the formula for X.
func (by divisor) explain(d *report.Doc, formula string) {
	if by == byM {
		d.Formula(`X_i = %s, \qquad R_i = \frac{X_i}{m}`, formula)
		return
	}
	d.Formula(`X_i = %s, \qquad R_i = \frac{X_i}{m - 1}`, formula)
	d.Remark("Here each integer is divided by $m - 1$, so a random number can equal 1. Most textbooks divide by $m$.")
}
