// Package bins divides values into the classes of a histogram.
package bins

import (
	"fmt"
	"math"
	"slices"
	"strconv"
)

// Most is far more bars than a chart has pixels.
const Most = 10_000

// Edges returns the edges of k classes of equal width that cover values, which must be finite.
// They divide [0, 1] when the values lie in it and span half of it or more, and otherwise
// a round range around the values. Whole numbers get edges halfway between two of them, with
// equally many in each class, and so may get fewer than k classes. With k = 0, the number of
// classes suits the number of values, and their width is round.
func Edges(values []float64, k int) ([]float64, error) {
	if k < 0 || k > Most {
		return nil, fmt.Errorf("a histogram of %d bins cannot be drawn; it needs from 1 to %d, or 0 to have them chosen", k, Most)
	}
	low, high := slices.Min(values), slices.Max(values)
	chosen := float64(k)
	if k == 0 { // Rice's rule
		chosen = min(50, max(5, math.Ceil(2*math.Cbrt(float64(len(values))))))
	}
	switch {
	case AreWhole(values):
		width := math.Ceil((high - low + 1) / chosen)
		if k == 0 && high-low < 60 {
			width = 1
		}
		k = int(math.Ceil((high - low + 1) / width))
		low, high = low-0.5, low-0.5+float64(k)*width
	case k == 0 && low < high:
		if low >= 0 && high <= 1 && high-low >= 0.5 {
			low, high = 0, 1
		}
		step := RoundStep((high - low) / (1.5 * chosen))
		first, last := math.Floor(low/step), math.Ceil(high/step)
		low, high, k = first*step, last*step, int(min(last-first, Most))
	default:
		low, high = roundRange(low, high)
		k = int(chosen)
	}
	if !(high-low > 0 && high-low < math.MaxFloat64/Most) || k < 1 {
		return nil, fmt.Errorf("values from %g to %g are too large to divide into bins", slices.Min(values), slices.Max(values))
	}
	edges := make([]float64, k+1)
	for j := range edges {
		edges[j] = low + (high-low)*float64(j)/float64(k)
		// An edge of 0.3 must be the same float as a value of 0.3.
		if short, _ := strconv.ParseFloat(strconv.FormatFloat(edges[j], 'g', 14, 64), 64); math.Abs(short-edges[j]) < 1e-6*(high-low)/float64(k) {
			edges[j] = short
		}
	}
	return edges, nil
}

// AreWhole reports whether all the values are whole numbers, small enough to have halves between them.
func AreWhole(values []float64) bool {
	return !slices.ContainsFunc(values, func(x float64) bool { return x != math.Trunc(x) || math.Abs(x) > 1<<50 })
}

func roundRange(low, high float64) (from, to float64) {
	switch {
	case low >= 0 && high <= 1 && (high-low >= 0.5 || low == high):
		return 0, 1
	case low == high:
		return low - 0.5, high + 0.5
	}
	step := RoundStep((high - low) / 10)
	return math.Floor(low/step) * step, math.Ceil(high/step) * step
}

// RoundStep returns the least of 1, 2 and 5 times a power of ten that is at least x.
func RoundStep(x float64) float64 {
	unit := math.Pow(10, math.Floor(math.Log10(x)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*unit >= x {
			return factor * unit
		}
	}
	return 10 * unit
}

// Count counts the values between each two of the evenly spaced edges. A class holds its
// left edge, and the last its right edge too. The values are compared with the edges
// themselves: 0.29 times 100 is below 29 in floating point.
func Count(values, edges []float64) []float64 {
	k := len(edges) - 1
	counts, scale := make([]float64, k), float64(k)/(edges[k]-edges[0])
	for _, v := range values {
		j := min(max(int((v-edges[0])*scale), 0), k-1)
		if j > 0 && v < edges[j] {
			j--
		} else if j < k-1 && v >= edges[j+1] {
			j++
		}
		counts[j]++
	}
	return counts
}
