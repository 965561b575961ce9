package modular

import "math/big"

// An Affine is the map x -> (Ax + C) mod M: one step of a linear congruential
// generator, or any number of its steps taken together.
type Affine struct{ A, C, M uint64 }

// Apply returns f(x).
func (f Affine) Apply(x uint64) uint64 { return MulAdd(f.A, x, f.C, f.M) }

// then returns the map that applies f and then g.
func (f Affine) then(g Affine) Affine {
	return Affine{Mul(g.A, f.A, f.M), g.Apply(f.C), f.M}
}

// Power returns f applied n times, in O(log n) operations. A negative n
// undoes f, which is possible only when A and M are coprime: ok says whether
// the power exists.
func (f Affine) Power(n *big.Int) (power Affine, ok bool) {
	if n.Sign() < 0 {
		inverse, ok := Inverse(f.A, f.M)
		if !ok {
			return Affine{}, false
		}
		f = Affine{inverse, Sub(0, Mul(inverse, f.C, f.M), f.M), f.M}
		n = new(big.Int).Neg(n)
	}
	power = Affine{A: Reduce(1, f.M), M: f.M}
	for i := n.BitLen() - 1; i >= 0; i-- {
		power = power.then(power)
		if n.Bit(i) == 1 {
			power = power.then(f)
		}
	}
	return power, true
}
