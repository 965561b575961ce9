// Package modular is exact arithmetic for moduli up to and including 2^64.
//
// A modulus is a uint64 in which 0 stands for 2^64. Operands must be below
// the modulus unless a function says otherwise.
package modular

import (
	"math"
	"math/big"
	"math/bits"
)

// Reduce returns x mod m, for any x.
func Reduce(x, m uint64) uint64 {
	if m == 0 {
		return x
	}
	return x % m
}

// ReduceBig returns x mod m, from 0 to m-1, for any x.
func ReduceBig(x *big.Int, m uint64) uint64 {
	return new(big.Int).Mod(x, Big(m)).Uint64()
}

// Big returns the modulus m as a big integer.
func Big(m uint64) *big.Int {
	if m == 0 {
		return new(big.Int).Lsh(big.NewInt(1), 64)
	}
	return new(big.Int).SetUint64(m)
}

// IsPowerOfTwo reports whether the modulus m is a power of two.
func IsPowerOfTwo(m uint64) bool { return m&(m-1) == 0 }

// IsPrime reports whether the modulus m is prime. The test is exact below 2^64.
func IsPrime(m uint64) bool { return Big(m).ProbablyPrime(0) }

// Add returns (a + b) mod m.
func Add(a, b, m uint64) uint64 {
	sum, carry := bits.Add64(a, b, 0)
	if carry != 0 || sum >= m {
		sum -= m
	}
	return sum
}

// Sub returns (a - b) mod m.
func Sub(a, b, m uint64) uint64 {
	if a < b {
		return a - b + m
	}
	return a - b
}

// Mul returns ab mod m.
func Mul(a, b, m uint64) uint64 { return MulAdd(a, b, 0, m) }

// MulAdd returns (ax + c) mod m.
func MulAdd(a, x, c, m uint64) uint64 {
	if IsPowerOfTwo(m) {
		return (a*x + c) & (m - 1)
	}
	hi, lo := bits.Mul64(a, x)
	lo, carry := bits.Add64(lo, c, 0)
	_, rem := bits.Div64(hi+carry, lo, m)
	return rem
}

// Pow returns a^e mod m.
func Pow(a, e, m uint64) uint64 {
	result := Reduce(1, m)
	for ; e > 0; e >>= 1 {
		if e&1 == 1 {
			result = Mul(result, a, m)
		}
		a = Mul(a, a, m)
	}
	return result
}

// Inverse returns the b with ab = 1 (mod m), and whether there is one.
func Inverse(a, m uint64) (uint64, bool) {
	b := new(big.Int).ModInverse(new(big.Int).SetUint64(a), Big(m))
	if b == nil {
		return 0, false
	}
	return b.Uint64(), true
}

// Float returns the float nearest x. Converting all 64 bits at once would
// branch on the highest, which no processor can predict of a random number.
func Float(x uint64) float64 { return float64(int64(x>>32))*0x1p32 + float64(uint32(x)) }

// BelowOne is the largest float64 below 1.
const BelowOne = 1 - 0x1p-53

// Ratio returns the float nearest x/m, or the one just below 1 where the
// nearest is 1 itself.
func Ratio(x, m uint64) float64 {
	switch {
	case m == 0:
		return min(Float(x)*0x1p-64, BelowOne)
	case m <= 1<<53 || x == 0:
		return float64(x) / float64(m)
	}
	// Converting x and m would round each before the division rounds again.
	// Take at least 63 bits of the exact quotient instead, and let its last
	// bit record a remainder, so that the one conversion breaks ties rightly.
	shift := max(bits.Len64(m)-bits.Len64(x)-1, 0)
	quotient, rem := bits.Div64(x<<shift, 0, m)
	if rem != 0 {
		quotient |= 1
	}
	scale := math.Float64frombits(uint64(1023-64-shift) << 52) // 2^(-64-shift)
	return min(Float(quotient)*scale, BelowOne)
}
