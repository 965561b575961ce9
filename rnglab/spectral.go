package rnglab

import (
	"simlab/rnglab/chart"
	"simlab/rnglab/internal/explain/periods"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// SpectralSolution is the worked spectral test.
type SpectralSolution struct {
	theory.Spectrum
	// Unfolded is set for an LCG whose lattice was folded, as [theory.Spectral] describes.
	Unfolded *theory.Spectrum `json:"unfolded,omitempty"`
	worked
}

// Spectral works the exact spectral test of an LCG in 2 to 8 dimensions: the
// fewest planes that hold its points, the widest distance between planes, the
// nearest two points, and the figure of merit. It draws the pairs with their
// lines, and the triples with their planes edge-on.
func Spectral(p prng.LCGParams) (*SpectralSolution, error) {
	g, err := prng.NewLCG(p)
	if err != nil {
		return nil, err
	}
	return SpectralOf(g)
}

// SpectralOf is [Spectral] for any generator that has a lattice, which
// [theory.SpectralOf] lists. It leaves g as it is.
func SpectralOf(g prng.Generator) (*SpectralSolution, error) {
	w, err := periods.NewLattice(g)
	if err != nil {
		return nil, err
	}
	return &SpectralSolution{*w.Spectrum, w.Unfolded(), report.Lazy(w)}, nil
}

// Lattice draws the pairs (R(i), R(i+1)) of an LCG with the most widely spaced
// lines that hold them. It magnifies the corner at the origin until the lines
// can be told apart, so any modulus will do.
func Lattice(title string, p prng.LCGParams) (*chart.Chart, error) {
	g, err := prng.NewLCG(p)
	if err != nil {
		return nil, err
	}
	w, err := periods.NewLattice(g)
	if err != nil {
		return nil, err
	}
	return w.Pairs(title)
}

// Planes draws 3,000 triples of a generator in the unit cube, from the angle
// at which its most widely spaced planes are edge-on, and numbers the planes if
// they can be told apart. It takes what [SpectralOf] takes, and leaves g as it is.
func Planes(title string, g prng.Generator) (*chart.Chart, error) {
	w, err := periods.NewLattice(g)
	if err != nil {
		return nil, err
	}
	return w.Triples(title)
}

// SearchSolution is a ranking of multipliers.
type SearchSolution struct {
	theory.Ranking
	worked
}

// SearchMultipliers ranks the multipliers that give p's modulus and increment
// the longest period, by their lowest merit in the spectral test. The multiplier
// and seed of p are ignored, and the zero options will do.
func SearchMultipliers(p prng.LCGParams, o theory.SearchOptions) (*SearchSolution, error) {
	r, err := theory.Search(p, o)
	if err != nil {
		return nil, err
	}
	return &SearchSolution{*r, periods.Ranking(p, r)}, nil
}
