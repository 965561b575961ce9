package theory

import (
	"errors"
	"math/big"

	"simlab/rnglab/prng"
)

// ErrNoTheory is the error of [PeriodOf] for a generator whose period only
// stepping can tell.
var ErrNoTheory = errors.New("no theorem gives the period of this generator")

// A Derivation is the period of a generator's numbers, with its source.
type Derivation struct {
	Cycle
	Method Method `json:"method"`
	// LCGs and MRGs are the linear generators inside, if there are any.
	LCGs []*Analysis    `json:"lcgs,omitempty"`
	MRGs []*MRGAnalysis `json:"mrgs,omitempty"`
}

// A Method is a way to find a period.
type Method string

// The methods.
const (
	Linear    Method = "linear"    // the generator is its one LCG or MRG
	Truncated Method = "truncated" // it gives the leading bits of its one LCG or MRG
	Combined  Method = "combined"  // it combines its LCGs or MRGs
	Bitwise   Method = "bitwise"   // its bits follow its one MRG, whose modulus is 2
	Inversive Method = "inversive" // it inverts ak + c
	Quadratic Method = "quadratic" // Knuth's conditions for full period hold
	Published Method = "published" // the period follows from a theorem of the generator's authors
	Stepping  Method = "stepping"  // for a result of [FindCycle]
)

// comparisons bounds the search for a difference that rules a shorter period out.
const comparisons = 1 << 22

// PeriodOf returns the exact period of a generator of package prng, from where
// it stands, without stepping through it. It leaves g as it is.
//
// The error is [ErrNoTheory] for the methods of middle digits, a shuffle, a mix, a
// quadratic generator short of full period and a generator of your own: try
// [FindCycle]. A recurrence has the limits of [AnalyzeMRG].
func PeriodOf(g prng.Generator) (*Derivation, error) {
	if err := checkEndless(g); err != nil {
		return nil, err
	}
	switch g := g.(type) {
	case *prng.LCG:
		return fromLCGs(g, Linear, standingAt(g.Params(), g.State()))
	case *prng.MSVC:
		return fromLCGs(g, Truncated, g.Params())
	case *prng.Combined:
		components := g.Components()
		for j, x := range g.State() {
			components[j].Seed = x
		}
		return fromLCGs(g, Combined, components...)
	case *prng.MRG:
		p := g.Params()
		p.Seeds = g.State()
		return fromMRGs(g, Linear, p)
	case *prng.MRG32k3a:
		components := g.Components()
		return fromMRGs(g, Combined, components[:]...)
	case *prng.Fibonacci:
		return fibonacciPeriod(g)
	case *prng.Glibc:
		return fromMRGs(g, Truncated, glibcWords())
	case *prng.Inversive:
		p := g.Params()
		return known(Inversive, quo(word(p.M), gcd(word(p.A), word(p.M)))), nil
	case *prng.Quadratic:
		if p := g.Params(); quadraticIsFull(p) {
			return known(Quadratic, p.Modulus()), nil
		}
	case *prng.Tausworthe:
		return tausworthePeriod(g)
	case *prng.MT19937:
		return known(Published, pred(pow(num(2), 19937))), nil
	case *prng.Language:
		// Two steps for a number halve Java's period, but not the Twister's, which is odd.
		if exponent, ok := map[string]int{"numpy": 128, "java": 47}[g.Name()]; ok {
			return known(Published, pow(num(2), exponent)), nil
		}
		return known(Published, pred(pow(num(2), 19937))), nil
	}
	return nil, ErrNoTheory
}

func standingAt(p prng.LCGParams, seed uint64) prng.LCGParams {
	p.Seed = seed
	return p
}

func known(method Method, period *big.Int) *Derivation {
	return &Derivation{Cycle: Cycle{Period: Integer{period}}, Method: method}
}

func fromLCGs(g prng.Engine, method Method, components ...prng.LCGParams) (*Derivation, error) {
	d := &Derivation{Method: method}
	var state factors
	for _, p := range components {
		r, err := Analyze(p)
		if err != nil {
			return nil, err
		}
		d.LCGs, d.Tail, state = append(d.LCGs, r), max(d.Tail, r.Tail), state.lcm(factor(r.Period.Int))
	}
	return d.finish(g, state)
}

func fromMRGs(g prng.Engine, method Method, components ...prng.MRGParams) (*Derivation, error) {
	d := &Derivation{Method: method}
	var state factors
	for _, p := range components {
		r, err := AnalyzeMRG(p)
		if err != nil {
			return nil, err
		}
		d.MRGs, d.Tail, state = append(d.MRGs, r), max(d.Tail, r.Tail), state.lcm(r.multiple.divisor(r.Period.Int))
	}
	return d.finish(g, state)
}

// finish sets the period of g's numbers from that of its state.
func (d *Derivation) finish(g prng.Engine, state factors) (*Derivation, error) {
	if d.Method == Linear {
		d.Period = Integer{state.value()}
		return d, nil
	}
	var err error
	if d.Cycle, err = visible(g, d.Tail, state, comparisons); err != nil {
		return nil, err
	}
	return d, nil
}

// lagged writes a Fibonacci generator's sum or difference as an MRG.
func lagged(p prng.FibonacciParams, seeds []uint64) prng.MRGParams {
	a := make([]uint64, max(p.P, p.Q))
	a[p.P-1], a[p.Q-1] = 1, 1
	if p.Op == prng.Subtract {
		a[p.Q-1] = pred(p.Modulus()).Uint64()
	}
	return prng.MRGParams{A: a, M: p.M, Bits: p.Bits, Seeds: seeds}
}

// glibcWords returns the recurrence inside glibc's rand(), started at the
// impulse, whose period is a multiple of that from any seed.
func glibcWords() prng.MRGParams {
	return lagged(prng.FibonacciParams{P: 3, Q: 31, M: 1 << 32}, append(make([]uint64, 30), 1))
}

func fibonacciPeriod(g *prng.Fibonacci) (*Derivation, error) {
	p := lagged(g.Params(), g.State())
	if g.Params().Op != prng.XOR {
		return fromMRGs(g, Linear, p)
	}
	bit := newRecurrence(p.A, num(2))
	r, err := AnalyzeMRG(prng.MRGParams{A: p.A, M: 2, Seeds: bit.impulse()})
	if err != nil {
		return nil, err
	}
	period := r.multiple.leastDivisor(func(n *big.Int) bool {
		ahead := clone(g)
		return prng.Skip(ahead, n) == nil && prng.SameState(ahead, g)
	})
	d := known(Bitwise, period)
	d.MRGs = []*MRGAnalysis{r}
	return d, nil
}

// tausworthePeriod finds the period of the bits, which that of the words divides.
func tausworthePeriod(g *prng.Tausworthe) (*Derivation, error) {
	p := g.Params()
	bits := make([]uint64, p.Q)
	for i := range bits {
		bits[i] = g.State() >> (p.Q - 1 - i) & 1
	}
	return fromMRGs(g, Bitwise, lagged(prng.FibonacciParams{P: p.R, Q: p.Q, M: 2}, bits))
}

// quadraticIsFull reports whether (aX² + bX + c) mod m has period m, by the
// conditions of Knuth's Seminumerical Algorithms, exercise 3.2.2-8.
func quadraticIsFull(p prng.QuadraticParams) bool {
	a, b, c, m := word(p.A), word(p.B), word(p.C), p.Modulus()
	for _, f := range factor(m) {
		if q := f.Prime.Int; !is(q, 2) && (!divides(q, a) || !divides(q, pred(b))) {
			return false
		}
	}
	return coprime(c, m) &&
		divides(gcd(m, num(4)), sub(a, pred(b))) &&
		(!divides(num(4), m) || divides(num(2), a)) &&
		(!divides(num(9), m) || !divides(num(9), sub(a, mul(num(3), c))))
}
