package rnglab

import (
	"simlab/rnglab/internal/explain/generators"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// LCGSolution is the worked table of a linear congruential generator.
type LCGSolution struct {
	theory.Cycle
	X []uint64  `json:"x"` // X1, X2 and so on, without the seed
	R []float64 `json:"r"` // X/m for each
	worked

	table *generators.Table
}

// LCG works n steps of a linear congruential generator with the numbers put
// in, and gives its exact period and tail, and a picture with the cycle marked.
// With n = 0 it goes on until a value comes back, or for ten steps if that
// would take more than 200. The most steps are 1,000,000.
func LCG(p prng.LCGParams, n int) (*LCGSolution, error) {
	return newLCGSolution(generators.LCG(p, n))
}

// DivideByMMinusOne returns the same table with R = X/(m - 1), as some courses define it.
func (s *LCGSolution) DivideByMMinusOne() (*LCGSolution, error) {
	return newLCGSolution(s.table.DivideByMMinusOne())
}

func newLCGSolution(t *generators.Table, err error) (*LCGSolution, error) {
	if err != nil {
		return nil, err
	}
	return &LCGSolution{t.Cycle, t.X, t.R, t.Worked, t}, nil
}

// LCGDigitsSolution is a list of random numbers with a fixed number of digits.
type LCGDigitsSolution struct {
	Numbers []uint64 `json:"numbers"`
	worked
}

// LCGDigits makes n random numbers of the given number of digits, from 1 to 18,
// from an LCG with any modulus: each is the first digits of R = X/m, cut off
// and not rounded. When m is 10^digits they are the integers X themselves.
func LCGDigits(p prng.LCGParams, n, digits int) (*LCGDigitsSolution, error) {
	list, err := generators.NewDigits(p, n, digits)
	if err != nil {
		return nil, err
	}
	return &LCGDigitsSolution{list.Numbers(), report.Lazy(list)}, nil
}

// LCGComparison sets the cycles of several LCGs side by side.
type LCGComparison struct {
	Cases []LCGCase `json:"cases"`
	worked
}

// An LCGCase is one column of an [LCGComparison].
type LCGCase struct {
	theory.Cycle
	// X runs from X1 to the first value that comes back, or to X10 if that
	// would take more than 200 steps.
	X []uint64 `json:"x"`
}

// CompareSeeds runs one LCG from each of 1 to 12 seeds, which replace p.Seed,
// and sets the cycles side by side.
func CompareSeeds(p prng.LCGParams, seeds ...uint64) (*LCGComparison, error) {
	cases := make([]prng.LCGParams, len(seeds))
	for i, seed := range seeds {
		cases[i], cases[i].Seed = p, seed
	}
	return CompareLCGs(cases...)
}

// CompareLCGs runs each of 1 to 12 LCGs until a value comes back, and sets the
// cycles side by side.
func CompareLCGs(cases ...prng.LCGParams) (*LCGComparison, error) {
	runs, err := generators.NewLCGs(cases)
	if err != nil {
		return nil, err
	}
	s := &LCGComparison{}
	for i := range runs {
		cycle, x := runs.Case(i)
		s.Cases = append(s.Cases, LCGCase{cycle, x})
	}
	s.worked = report.Lazy(runs)
	return s, nil
}

// MaxDensitySolution tells how closely each of several LCGs covers [0,1].
type MaxDensitySolution struct {
	Cases []Coverage `json:"cases"`
	worked
}

// Coverage is the widest part of [0,1] that a set of numbers leaves empty.
type Coverage struct {
	Distinct int     `json:"distinct"` // how many different numbers there are
	Gap      float64 `json:"gap"`
	From     float64 `json:"from"` // the ends of the first gap that is so wide
	To       float64 `json:"to"`
}

// MaxDensity finds the largest gap on [0,1] that the first n numbers of each of
// 1 to 12 LCGs leave. With n = 0 it takes one whole cycle, or the first
// 1,000,000 numbers of a longer one.
func MaxDensity(n int, cases ...prng.LCGParams) (*MaxDensitySolution, error) {
	density, err := generators.NewDensity(n, cases)
	if err != nil {
		return nil, err
	}
	s := &MaxDensitySolution{worked: report.Lazy(density)}
	for _, c := range density.Covers {
		s.Cases = append(s.Cases, Coverage(c))
	}
	return s, nil
}
