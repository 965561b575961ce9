package rnglab

import (
	"slices"

	"simlab/rnglab/internal/explain/generators"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// StreamsSolution tells where a generator's streams start, and whether they overlap.
type StreamsSolution struct {
	Streams []StreamStart `json:"streams"`
	// Period.Int is nil if the period is not known, and then so is each Room.
	Period theory.Integer `json:"period,omitzero"`
	// Overlap is set if the streams are known to repeat each other or themselves.
	Overlap bool `json:"overlap"`
	worked
}

// A StreamStart describes one stream.
type StreamStart struct {
	Seeds []uint64  `json:"seeds,omitempty"` // the state at its start, if the generator shows one
	First []float64 `json:"first"`           // its first numbers, up to three
	// Room counts the numbers that it gives before it comes to the part of
	// another of these streams, or repeats itself.
	Room theory.Integer `json:"room,omitzero"`
}

// Streams cuts the sequence of g into 1 to 24 streams, the seed of stream i
// being X at step spacing·(i-1), and reports any overlap. The spacing is an
// integer such as "100000" or "10^37".
//
// A generator that can jump takes any spacing at once. Any other is stepped,
// through at most 10^7 numbers. A generator of package prng stays where it is.
func Streams(g prng.Generator, spacing string, count int) (*StreamsSolution, error) {
	cut, err := generators.NewStreams(g, spacing, count)
	if err != nil {
		return nil, err
	}
	s := &StreamsSolution{Period: cut.Period, Overlap: cut.Overlap, worked: report.Lazy(cut)}
	for _, start := range cut.Starts {
		s.Streams = append(s.Streams, StreamStart{slices.Clone(start.Seeds), slices.Clone(start.First), start.Room})
	}
	return s, nil
}

// A System is a simulation model. Run makes one replication, with random
// numbers from g alone, and returns its result.
type System struct {
	Name string
	Run  func(g prng.Generator) float64
}

// CommonNumbersSolution compares two systems on the same streams and on separate ones.
type CommonNumbersSolution struct {
	Common      Difference `json:"common"`
	Independent Difference `json:"independent"`
	worked
}

// A Difference estimates the mean of the first system's result less the second's.
type Difference struct {
	Values   []float64 `json:"values"` // one for each replication
	Mean     float64   `json:"mean"`
	Variance float64   `json:"variance"` // of the values, with n-1 as divisor
	Low      float64   `json:"low"`      // the ends of the 95% confidence interval, by Student's t
	High     float64   `json:"high"`
}

// CommonRandomNumbers compares two systems over 2 to 10,000 replications, in
// two ways. With common random numbers, replication i of both uses stream i.
// With independent ones, the second system uses stream n+i in its place. The
// streams are those of [Streams], and have its limits.
func CommonRandomNumbers(g prng.Generator, spacing string, n int, first, second System) (*CommonNumbersSolution, error) {
	c, err := generators.NewContest(g, spacing, n, generators.System(first), generators.System(second))
	if err != nil {
		return nil, err
	}
	common, independent := c.Differences()
	return &CommonNumbersSolution{Difference(common), Difference(independent), report.Lazy(c)}, nil
}
