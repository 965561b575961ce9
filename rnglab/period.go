package rnglab

import (
	"errors"
	"fmt"

	"simlab/rnglab/internal/explain/periods"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// PeriodSolution is the period of a generator, with the reasons for it.
type PeriodSolution struct {
	theory.Derivation
	worked
}

// Period works out the exact period and tail of an LCG without stepping through
// it: the theorem that applies, each condition with its witness, and, if the
// period falls short, nearby parameters that do better.
func Period(p prng.LCGParams) (*PeriodSolution, error) {
	g, err := prng.NewLCG(p)
	if err != nil {
		return nil, err
	}
	return PeriodOf(g)
}

// PeriodOf is [Period] for any generator of package prng, from where it stands.
// It leaves g as it is. Where no theorem applies, it is [FindCycle] with a limit
// of 10,000,000 steps.
func PeriodOf(g prng.Generator) (*PeriodSolution, error) {
	const limit = 10_000_000
	r, err := theory.PeriodOf(g)
	if errors.Is(err, theory.ErrNoTheory) {
		s, stepErr := FindCycle(g, limit)
		if errors.Is(stepErr, theory.ErrStepLimit) {
			stepErr = fmt.Errorf("%w, and %w", err, stepErr)
		}
		return s, stepErr
	}
	if err != nil {
		return nil, err
	}
	return &PeriodSolution{*r, periods.Period(g, *r)}, nil
}

// FindCycle finds the period and tail of a generator of package prng by stepping
// a copy of it, in constant memory. It succeeds if they add up to a third of
// limit or less; if it gives up, the error wraps [theory.ErrStepLimit].
func FindCycle(g prng.Generator, limit int) (*PeriodSolution, error) {
	c, err := theory.FindCycle(g, limit)
	if err != nil {
		return nil, err
	}
	r := theory.Derivation{Cycle: c, Method: theory.Stepping}
	return &PeriodSolution{r, periods.Period(g, r)}, nil
}

// RootsSolution counts the full-period multipliers of a prime modulus.
type RootsSolution struct {
	theory.Roots
	Least []uint64 `json:"least"` // the first twenty, or all if there are fewer
	worked
}

// PrimitiveRoots counts the multipliers a for which X' = aX mod m has period
// m-1, and lists the least of them. m must be prime.
func PrimitiveRoots(m uint64) (*RootsSolution, error) {
	const listed = 20
	r, err := theory.PrimitiveRoots(m)
	if err != nil {
		return nil, err
	}
	s := &RootsSolution{Roots: *r}
	for a := range r.All() {
		if s.Least = append(s.Least, a); len(s.Least) == listed {
			break
		}
	}
	s.worked = periods.Roots(r, s.Least)
	return s, nil
}
