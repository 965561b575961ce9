package modular

import (
	"math/big"
	"slices"
)

// A Recurrence is X(k) = (A[0]X(k-1) + ... + A[r-1]X(k-r)) mod M, with r ≥ 1.
type Recurrence struct {
	A []uint64
	M uint64
}

// Advance returns the r values that lie n steps after the r values of state.
// Both are oldest first. It takes O(r² log n) operations. A negative n goes
// back, which is possible only when the last coefficient and M are coprime:
// ok says whether the result exists.
//
// When M is 2 the state may hold whole words: each bit follows the recurrence.
func (rec Recurrence) Advance(state []uint64, n *big.Int) (advanced []uint64, ok bool) {
	if n.Sign() < 0 {
		return rec.retreat(state, new(big.Int).Neg(n))
	}
	// X(n) is the combination of X(0) ... X(r-1) whose weights are the
	// coefficients of z^n modulo the characteristic polynomial.
	weights := rec.power(n)
	advanced = make([]uint64, len(state))
	for i := range advanced {
		for j, w := range weights {
			if rec.M == 2 {
				advanced[i] ^= w * state[j]
			} else {
				advanced[i] = MulAdd(w, state[j], advanced[i], rec.M)
			}
		}
		weights = rec.timesZ(weights)
	}
	return advanced, true
}

// retreat solves the recurrence for its oldest term and advances that.
func (rec Recurrence) retreat(state []uint64, n *big.Int) ([]uint64, bool) {
	r := len(rec.A)
	inverse, ok := Inverse(rec.A[r-1], rec.M)
	if !ok {
		return nil, false
	}
	back := Recurrence{make([]uint64, r), rec.M}
	for i := range r - 1 {
		back.A[i] = Sub(0, Mul(inverse, rec.A[r-2-i], rec.M), rec.M)
	}
	back.A[r-1] = inverse
	state = slices.Clone(state)
	slices.Reverse(state)
	state, _ = back.Advance(state, n)
	slices.Reverse(state)
	return state, true
}

// power returns z^n modulo the characteristic polynomial, lowest degree first.
func (rec Recurrence) power(n *big.Int) []uint64 {
	p := make([]uint64, len(rec.A))
	p[0] = 1
	for i := n.BitLen() - 1; i >= 0; i-- {
		p = rec.square(p)
		if n.Bit(i) == 1 {
			p = rec.timesZ(p)
		}
	}
	return p
}

func (rec Recurrence) timesZ(p []uint64) []uint64 {
	return rec.reduce(append([]uint64{0}, p...))
}

func (rec Recurrence) square(p []uint64) []uint64 {
	product := make([]uint64, 2*len(p)-1)
	for i, x := range p {
		if x == 0 {
			continue
		}
		for j, y := range p {
			product[i+j] = MulAdd(x, y, product[i+j], rec.M)
		}
	}
	return rec.reduce(product)
}

// reduce lowers the degree of p below r, in place, by
// z^r = A[0]z^(r-1) + ... + A[r-1].
func (rec Recurrence) reduce(p []uint64) []uint64 {
	r := len(rec.A)
	for top := len(p) - 1; top >= r; top-- {
		for i, a := range rec.A {
			if a != 0 {
				p[top-1-i] = MulAdd(a, p[top], p[top-1-i], rec.M)
			}
		}
	}
	return p[:r]
}
