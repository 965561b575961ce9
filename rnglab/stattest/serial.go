package stattest

import (
	"fmt"
	"math"
)

const (
	maxSerialDimension = 8
	maxSerialCells     = 1 << 20
)

// SerialResult is the outcome of [Serial]. Its statistic is χ². The cells of
// Counts are in reading order: the last value of a tuple varies fastest.
type SerialResult struct {
	Result
	Counts
	Dimension int `json:"dimension"`
	Classes   int `json:"classes"` // along each axis
	Tuples    int `json:"tuples"`
	// Values gives the classes of an axis where they are made of a grid's values.
	Values []Class `json:"values,omitempty"`
	// Overlap says that a tuple begins at every value.
	Overlap bool `json:"overlap"`

	// sliding counts the overlapping tuples. fittedSliding does so on classes that
	// fit the grid, if there is one, and chances are those cells' probabilities.
	sliding, fittedSliding []int
	chances, fittedChances []float64
	fittedClasses          int
	grid                   *Grid
}

// Serial tests whether successive pairs (dimension 2), triples (3) or longer
// tuples fill their square or cube evenly. Each axis is cut into equal classes
// [a, b), and a chi-square test compares the counts of the cells. Tuples do
// not overlap, as the test requires; values left over at the end are unused.
//
// With classes 0 it takes the most, up to 10, that leave each cell expecting
// 5 tuples and that the sample's [Grid] does not distort. The dimension runs
// from 2 to 8, and there can be up to 2^20 cells.
func Serial(sample []float64, dimension, classes int, alpha float64) (*SerialResult, error) {
	if err := checkInput(sample, alpha); err != nil {
		return nil, err
	}
	switch cells := math.Pow(float64(classes), float64(dimension)); {
	case dimension < 2 || dimension > maxSerialDimension:
		return nil, fmt.Errorf("the dimension is %d: it must be from 2 (pairs) to %d", dimension, maxSerialDimension)
	case len(sample) < dimension:
		return nil, fmt.Errorf("the sample size N is %d: the serial test in %d dimensions needs at least %d values", len(sample), dimension, dimension)
	case classes < 0 || classes == 1:
		return nil, fmt.Errorf("the number of classes is %d: each axis needs at least 2", classes)
	case cells > maxSerialCells:
		return nil, fmt.Errorf("%d classes in %d dimensions make %.4g cells: the limit is %d", classes, dimension, cells, maxSerialCells)
	}
	g, tuples := FindGrid(sample), len(sample)/dimension
	a := equalAxis(classes)
	if classes == 0 {
		a = defaultAxis(g, dimension, tuples)
	}
	r := serialOn(sample, a, dimension, alpha)
	if a.values != nil {
		r.Grid, r.grid = g, g
		return r, nil
	}
	if !g.distortsSerial(a.classes, dimension, len(sample)) { // as many as there are overlapping tuples
		return r, nil
	}
	sound := serialOn(sample, g.axis(a.classes), dimension, alpha)
	r.fittedSliding, r.fittedChances, r.fittedClasses, r.grid = sound.sliding, sound.chances, sound.Classes, g
	if g.distortsSerial(a.classes, dimension, tuples) {
		r.Grid = g
		r.giveCorrected(sound.Result, chiSquareFigure(sound.Statistic, sound.DF),
			"%s These %d classes do not get equal shares of such values, and that alone can cause a rejection. "+
				"The corrected test gives each class its true share.", g.finding(), a.classes)
	}
	return r, nil
}

func serialOn(sample []float64, a axis, dimension int, alpha float64) *SerialResult {
	cells := int(math.Pow(float64(a.classes), float64(dimension)))
	r := &SerialResult{Dimension: dimension, Classes: a.classes, Tuples: len(sample) / dimension, Values: a.values}
	r.sliding, r.chances = make([]int, cells), a.cellChances(dimension)
	observed := make([]int, cells)
	var window [maxSerialDimension]int // the classes of the last values, in a ring
	cell, oldest, lacking := 0, cells/a.classes, dimension
	for i, x := range sample {
		class := a.classOf(x)
		cell = (cell-window[lacking-1]*oldest)*a.classes + class
		window[lacking-1] = class
		if i+1 >= dimension {
			r.sliding[cell]++
		}
		if lacking--; lacking == 0 {
			observed[cell]++
			lacking = dimension
		}
	}
	r.fittedSliding, r.fittedChances, r.fittedClasses = r.sliding, r.chances, a.classes
	r.Counts = newCounts(observed, r.chances)
	r.Result = r.test(len(sample), alpha)
	return r
}

// Overlapping returns the test as some courses teach it, in which a tuple begins
// at every value: N values make N - 1 pairs. Tuples that share a value are
// dependent, so that test rejects good numbers more often than α.
// [Result.Corrected] has Good's statistic, which corrects it.
func (r *SerialResult) Overlapping() *SerialResult {
	if r.sliding == nil { // r was not made by Serial
		return r
	}
	o := *r
	o.Overlap, o.Counts = true, newCounts(r.sliding, r.chances)
	o.Tuples, o.Result = o.Total(), o.test(r.N, r.Alpha)
	o.Grid = r.grid

	whole := newCounts(r.fittedSliding, r.fittedChances)
	cells := len(whole.Observed) / r.fittedClasses
	shorter := Counts{Observed: make([]int, cells), Expected: make([]float64, cells)}
	for i := range whole.Observed {
		shorter.Observed[i/r.fittedClasses] += whole.Observed[i]
		shorter.Expected[i/r.fittedClasses] += whole.Expected[i]
	}
	df, rounding := len(whole.Observed)-cells, ""
	if o.Grid != nil && r.Values == nil {
		rounding = " " + o.Grid.finding() + " The corrected test also gives each class its true share of them."
	}
	sound := chiSquareResult(r.N, r.Alpha, max(0, whole.statistic()-shorter.statistic()), df)
	o.giveCorrected(sound, chiSquareFigure(sound.Statistic, df),
		"Overlapping tuples share values, so this statistic does not follow the chi-square distribution, and it rejects good numbers too often. "+
			"The corrected test is Good's: it subtracts the χ² of the same tuples without their last value, which is %.4f.%s", shorter.statistic(), rounding)
	return &o
}
