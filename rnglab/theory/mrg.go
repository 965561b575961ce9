package theory

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"simlab/rnglab/internal/base/modular"
	"simlab/rnglab/prng"
)

// The limits of AnalyzeMRG. That many steps find prime factors up to about 10^12.
const (
	maxOrder       = 128
	maxPowerBits   = 512
	factoringSteps = 1 << 21
)

// An MRGAnalysis is the period of a multiple recursive generator of order r,
// with the check for the maximal period m^r - 1.
type MRGAnalysis struct {
	// Cycle is that of the state, the latest r values, from the given seeds.
	Cycle
	// A holds the coefficients, reduced modulo M.
	A []Integer `json:"a"`
	M Integer   `json:"m"`
	// Maximal says whether every state but the zeros has the period Longest,
	// which is m^r - 1. That is so exactly if all three hold:
	Maximal bool    `json:"maximal"`
	Longest Integer `json:"longest"`
	// Prime: m is prime.
	Prime bool `json:"prime"`
	// Returns: the state (0, ..., 0, 1) is back after m^r - 1 steps. It is
	// tested only if m is prime.
	Returns bool `json:"returns"`
	// Early, tested only if it does return, is empty: for none of the prime
	// Factors q of m^r - 1 is that state back after (m^r - 1)/q steps.
	Factors []Factor  `json:"factors,omitempty"`
	Early   []Integer `json:"early,omitempty"`

	multiple factors // of the period from any seeds
}

// AnalyzeMRG returns the exact period and tail of an MRG, for a prime modulus or
// any other, and checks whether its coefficients give the maximal period.
//
// It needs the prime factors of p^d - 1 for each prime p in m and some d ≤ r.
// Up to 2^64 they are always found. Above, it gives up with an error after a
// fixed number of steps, and it takes a factor to be prime if it passes the
// Baillie-PSW test. The order r is limited to 128, and p^r to 512 bits.
func AnalyzeMRG(p prng.MRGParams) (*MRGAnalysis, error) {
	g, err := prng.NewMRG(p)
	if err != nil {
		return nil, err
	}
	m := p.Modulus()
	rec := newRecurrence(p.A, m)
	multiple, err := rec.periodMultiple(factor(m))
	if err != nil {
		return nil, err
	}
	r := &MRGAnalysis{M: Integer{m}, Longest: Integer{pred(pow(m, len(p.A)))}, Prime: isPrime(m), multiple: multiple}
	r.A, r.Cycle = rec.coefficients().integers(), rec.cycle(g.State(), multiple)
	if r.Returns = r.Prime && rec.returns(rec.impulse(), r.Longest.Int); r.Returns {
		r.Factors = multiple // which is m^r - 1 itself in this case
		for _, f := range multiple {
			if rec.returns(rec.impulse(), quo(r.Longest.Int, f.Prime.Int)) {
				r.Early = append(r.Early, f.Prime)
			}
		}
	}
	r.Maximal = r.Returns && len(r.Early) == 0
	return r, nil
}

type recurrence struct{ modular.Recurrence }

func newRecurrence(a []uint64, m *big.Int) recurrence {
	rec := recurrence{modular.Recurrence{M: mod(m, pow(num(2), 64)).Uint64()}}
	for _, x := range a {
		rec.A = append(rec.A, modular.Reduce(x, rec.M))
	}
	return rec
}

func (rec recurrence) coefficients() vector {
	a := make(vector, len(rec.A))
	for i, x := range rec.A {
		a[i] = word(x)
	}
	return a
}

// impulse returns the state (0, ..., 0, 1). Every other state is a combination
// of its successors, so no period is longer than its own.
func (rec recurrence) impulse() []uint64 { return append(make([]uint64, len(rec.A)-1), 1) }

func (rec recurrence) after(state []uint64, n *big.Int) []uint64 {
	state, _ = rec.Advance(state, n) // fails only for n < 0
	return state
}

func (rec recurrence) returns(state []uint64, n *big.Int) bool {
	return slices.Equal(rec.after(state, n), state)
}

// cycle finds the period and tail from a multiple of the period.
func (rec recurrence) cycle(seeds []uint64, multiple factors) Cycle {
	settled := rec.after(seeds, num(64*len(seeds))) // no tail is longer
	period := multiple.leastDivisor(func(n *big.Int) bool { return rec.returns(settled, n) })
	tail := 0
	for ahead := rec.after(seeds, period); !slices.Equal(seeds, ahead); tail++ {
		seeds, ahead = rec.after(seeds, num(1)), rec.after(ahead, num(1))
	}
	return Cycle{Integer{period}, tail}
}

// periodMultiple returns a number that every period divides. Modulo a prime p,
// an irreducible factor of degree d in the characteristic polynomial
// contributes p^d - 1, and a repeated one a power of p. Each further power of p
// in m can multiply the period by p.
func (rec recurrence) periodMultiple(m factors) (factors, error) {
	r, largest := len(rec.A), m[len(m)-1].Prime
	if r > maxOrder || pow(largest.Int, r).BitLen() > maxPowerBits {
		return nil, fmt.Errorf("the period of a recurrence of order %d needs the prime factors of %v^%[1]d - 1; "+
			"the limits are order %[3]d and %[4]d bits", r, largest, maxOrder, maxPowerBits)
	}
	var multiple factors
	work := factorer{factoringSteps}
	for _, f := range m {
		p := f.Prime.Int
		degrees, repeats := []int{r}, 0
		if field := newRecurrence(rec.A, p); !field.returns(field.impulse(), pred(pow(p, r))) {
			degrees, repeats = field.degrees(), bits.Len(uint(r))
		}
		for _, d := range degrees {
			found, rest := work.powerMinusOne(p, d)
			if !is(rest, 1) {
				return nil, unfactored(p, d, rest, repeats > 0)
			}
			multiple = multiple.lcm(found)
		}
		multiple = multiple.lcm(primePower(p, repeats+f.Exponent-1))
	}
	return multiple, nil
}

func unfactored(p *big.Int, d int, rest *big.Int, reducible bool) error {
	known := ""
	if reducible {
		known = "the period is not maximal, since the characteristic polynomial has factors, but "
	}
	return fmt.Errorf("%sthe exact period needs the prime factors of %v^%d - 1, and a part of %d digits did not split in %d steps",
		known, p, d, len(rest.String()), factoringSteps)
}
