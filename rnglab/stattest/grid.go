package stattest

import (
	"fmt"
	"math"
	"strconv"
)

// A Grid is the set of values that a rounded or discrete sample can take.
// Numbers printed with two decimals lie on a grid of 100 steps, and the numbers
// X/16 of a generator on a grid of 16.
type Grid struct {
	Steps int      `json:"steps"` // the values are multiples of 1/Steps
	Kind  GridKind `json:"kind"`
	// Strays is the number of values that lie off the grid. A test that allows
	// for the grid moves each of them onto it.
	Strays int `json:"strays"`
	// Stride is 0 unless the values, in a test against a distribution, take only
	// every Stride-th step, counted from step Offset. With 1 step, the values
	// 5, 15, 25 have the stride 10 and the offset 5.
	Stride int `json:"stride,omitempty"`
	Offset int `json:"offset,omitempty"`

	// inexact holds some values that are on the grid, but not to the last bit.
	inexact []float64
}

// A GridKind says how numbers came to lie on a grid. In [0, 1], that decides
// how likely the values 0 and 1 are.
type GridKind string

const (
	// Cut numbers have lost their later decimals, or are X/m: 1 never occurs.
	Cut GridKind = "cut"
	// Rounded numbers went to the nearest step: 0 and 1 are half as likely as the rest.
	Rounded GridKind = "rounded"
	// RoundedUp numbers are like a die's faces divided by 6: 0 never occurs.
	RoundedUp GridKind = "rounded up"
	// BothEnds numbers are X/(m-1): 0 and 1 are as likely as the rest.
	BothEnds GridKind = "both ends"
)

// FindGrid returns the coarsest grid on which nearly all of the sample lies, or
// nil if there is none. It finds up to 9 decimals, and fractions j/m, even
// printed as decimals, for m up to 10 N and 65,536. The sample must lie in
// [0, 1], and have at least 10 values that are not all equal.
func FindGrid(sample []float64) *Grid { return gridUpTo(sample, mostGridSteps) }

// coarseGrid is FindGrid for a statistic that one step moves by about √N/Steps
// standard deviations for each of its classes. It saves the search for fractions
// that are too fine to matter, which a simulation would repeat for every sample.
func coarseGrid(sample []float64, classes int) *Grid {
	return gridUpTo(sample, int(min(10*float64(classes)*math.Sqrt(float64(len(sample))), mostGridSteps)))
}

func gridUpTo(sample []float64, finest int) *Grid {
	g := findSteps(sample, finest)
	if g == nil {
		return nil
	}
	zeros, ones := 0, 0
	for _, x := range sample {
		switch {
		case !inUnit(x):
			return nil
		case g.point(x) == 0: // such as 0.0021 among numbers of two significant digits
			zeros++
		case x == 1:
			ones++
		}
	}
	g.chooseKind(len(sample), zeros, ones)
	return g
}

// chooseKind takes the kind under which the counts of 0 and of 1 are most
// likely. An unusual kind needs more evidence.
func (g *Grid) chooseKind(n, zeros, ones int) {
	doubts := map[GridKind]float64{Rounded: 1}
	if g.decimal() {
		doubts = map[GridKind]float64{RoundedUp: 4, BothEnds: 4}
	}
	best := math.Inf(-1)
	for _, kind := range []GridKind{Cut, Rounded, RoundedUp, BothEnds} {
		h := Grid{Steps: g.Steps, Kind: kind}
		weigh := func(count, j int) float64 { return float64(count) * math.Log(max(h.chance(j), 1e-6/float64(g.Steps))) }
		likelihood := weigh(zeros, 0) + weigh(ones, g.Steps) + weigh(n-zeros-ones, min(1, g.Steps)) - doubts[kind]
		if likelihood > best && (ones > 0 || kind == Cut) && (g.Steps > 1 || kind == BothEnds) {
			best, g.Kind = likelihood, kind
		}
	}
}

func (g *Grid) decimal() bool {
	return g.Steps > 1 && math.Pow10(int(math.Round(math.Log10(float64(g.Steps))))) == float64(g.Steps)
}

// String names the values of a grid in [0, 1]: "the 16 values 0, 1/16, ..., 15/16".
func (g *Grid) String() string {
	first, last := g.ends()
	switch last - first {
	case 1:
		return fmt.Sprintf("the 2 values %s and %s", g.name(first), g.name(last))
	case 2:
		return fmt.Sprintf("the 3 values %s, %s and %s", g.name(first), g.name(first+1), g.name(last))
	}
	return fmt.Sprintf("the %d values %s, %s, ..., %s", last-first+1, g.name(first), g.name(first+1), g.name(last))
}

// name writes j/Steps.
func (g *Grid) name(j int) string {
	if g.decimal() || j%g.Steps == 0 {
		return strconv.FormatFloat(edge(j, g.Steps), 'f', -1, 64)
	}
	return fmt.Sprintf("%d/%d", j, g.Steps)
}
