package rnglab

import (
	"simlab/rnglab/internal/explain/generators"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// StepsSolution is the worked table of any generator.
type StepsSolution struct {
	X []uint64  `json:"x"` // the integers after the seeds, as [prng.Draw] gives them
	R []float64 `json:"r"`
	// Period and Tail are as in [theory.Cycle]. Period.Int is nil if neither a
	// theorem nor a short search gives it.
	Period theory.Integer `json:"period,omitzero"`
	Tail   int            `json:"tail"`
	worked

	table *generators.Table
}

// Steps works n steps of any generator with the numbers put in, and gives its
// period and a picture. With n = 0 it goes on until the numbers start to
// repeat or run out, or for ten steps if that would take more than 200. The
// most steps are 1,000,000.
//
// A generator of package prng stays where it is. One of your own is drawn from.
func Steps(g prng.Generator, n int) (*StepsSolution, error) {
	return newStepsSolution(generators.Steps(g, n))
}

// DivideByMMinusOne returns the same table with R = X/(m - 1), as some courses
// define it. It is an error if the generator's numbers are not X/m.
func (s *StepsSolution) DivideByMMinusOne() (*StepsSolution, error) {
	return newStepsSolution(s.table.DivideByMMinusOne())
}

func newStepsSolution(t *generators.Table, err error) (*StepsSolution, error) {
	if err != nil {
		return nil, err
	}
	return &StepsSolution{t.X, t.R, t.Cycle.Period, t.Cycle.Tail, t.Worked, t}, nil
}

// SoftwareSolution compares the generators of well-known programs.
type SoftwareSolution struct {
	Programs []Program `json:"programs"`
	worked
}

// A Program is one row of a [SoftwareSolution].
type Program struct {
	Name   string         `json:"name"`
	Spec   string         `json:"spec"`   // the generator that stands for it, as [prng.Parse] reads it
	Period theory.Integer `json:"period"` // of that generator
	// Confirmed names the library whose output that generator equals bit for
	// bit. It is empty if there is none.
	Confirmed string `json:"confirmed"`
}

// Software compares the generators of Excel, MATLAB, SAS, C and R, with their
// periods computed.
func Software() (*SoftwareSolution, error) {
	programs, w, err := generators.Software()
	if err != nil {
		return nil, err
	}
	s := &SoftwareSolution{worked: w}
	for _, p := range programs {
		s.Programs = append(s.Programs, Program(p))
	}
	return s, nil
}
