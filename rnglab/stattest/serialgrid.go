package stattest

import (
	"math"
	"slices"
	"sort"
)

// An axis cuts [0, 1] into classes.
type axis struct {
	classes       int
	classOf       func(x float64) int
	probabilities []float64 // nil for equal classes
	values        []Class   // nil unless the classes are made of a grid's values
}

func equalAxis(k int) axis {
	return axis{classes: k, classOf: func(x float64) int { return classOf(x, k) }}
}

// axis joins the grid's values into at most k classes, as evenly as it can.
func (g *Grid) axis(k int) axis {
	first, last := g.ends()
	starts := []int{first}
	for j := 1; j < k; j++ {
		// The class begins with the first point whose middle lies beyond j/k.
		start := first + sort.Search(last-first, func(i int) bool { return g.below(first+i)+g.chance(first+i)/2 >= edge(j, k) })
		starts = append(starts, max(start, first+1))
	}
	starts = slices.Compact(starts)
	a := axis{classes: len(starts), classOf: func(x float64) int { return sort.SearchInts(starts, g.unitPoint(x)+1) - 1 }}
	for i, end := range append(starts[1:len(starts):len(starts)], last+1) {
		a.probabilities = append(a.probabilities, g.below(end)-g.below(starts[i]))
		a.values = append(a.values, Class{edge(starts[i], g.Steps), edge(end-1, g.Steps)})
	}
	if slices.Max(a.probabilities)-slices.Min(a.probabilities) < levelNoise {
		a.probabilities = nil
	}
	return a
}

// cellChances returns the probability of each cell, or nil if all are equal.
func (a axis) cellChances(dimension int) []float64 {
	if a.probabilities == nil {
		return nil
	}
	chances := []float64{1}
	for range dimension {
		var longer []float64
		for _, c := range chances {
			for _, p := range a.probabilities {
				longer = append(longer, c*p)
			}
		}
		chances = longer
	}
	return chances
}

// distortsSerial reports whether the grid's values fall into k equal classes
// unevenly enough to raise χ² on so many tuples.
func (g *Grid) distortsSerial(k, dimension, tuples int) bool {
	if g == nil {
		return false
	}
	excess := float64(tuples) * (math.Pow(1+g.unevenness(k, false), float64(dimension)) - 1)
	return distortsChiSquare(excess, int(math.Pow(float64(k), float64(dimension)))-1)
}

// defaultAxis takes the most equal classes, up to 10, that leave each cell
// expecting 5 tuples, or up to half fewer if those fit the grid. If none fit,
// it makes the classes of the grid's values.
func defaultAxis(g *Grid, dimension, tuples int) axis {
	most := 10
	for most > 2 && math.Pow(float64(most), float64(dimension)) > min(maxSerialCells, float64(tuples)/minExpected) {
		most--
	}
	for k := most; k >= max(2, (most+1)/2); k-- {
		if !g.distortsSerial(k, dimension, tuples) {
			return equalAxis(k)
		}
	}
	for k := most; ; k-- {
		a := g.axis(k)
		if k == 2 || a.probabilities == nil || enough(float64(tuples)*math.Pow(slices.Min(a.probabilities), float64(dimension))) {
			return a
		}
	}
}
