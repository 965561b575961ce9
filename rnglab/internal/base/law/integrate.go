package law

import (
	"math"
	"slices"
)

// The ten-point Gauss-Legendre rule on [-1, 1]: its positive nodes and their weights.
var gauss = [5][2]float64{
	{0.14887433898163122, 0.29552422471475287},
	{0.4333953941292472, 0.26926671930999635},
	{0.6794095682990244, 0.21908636251598204},
	{0.8650633666889845, 0.14945134915058059},
	{0.9739065285171717, 0.06667134430868814},
}

func rule(f func(float64) float64, a, b float64) (sum float64) {
	middle, half := a/2+b/2, b/2-a/2
	for _, node := range gauss {
		sum += node[1] * (f(middle-half*node[0]) + f(middle+half*node[0]))
	}
	return sum * half
}

// A panel is an interval on which one use of the rule is accurate.
type panel struct{ low, high, area float64 }

const (
	farthest   = 200    // the doublings that stand for an endless range
	mostPanels = 20_000 // bounds the work on a function that is all noise
)

// panels divides the range between the edges, of which the outer may be
// infinite, and integrates f on each part. An edge need not be a point where f is finite.
func panels(f func(float64) float64, edges []float64) []panel {
	var all []panel
	var split func(a, b, area, tolerance float64, depth int)
	split = func(a, b, area, tolerance float64, depth int) {
		middle := a/2 + b/2
		left, right := rule(f, a, middle), rule(f, middle, b)
		// The nodes keep off the ends, so a jump close to one shows only in a rule with other nodes.
		third := a + (b-a)/3
		miss := max(math.Abs(left+right-area), math.Abs(rule(f, a, third)+rule(f, third, b)-area))
		// Beside a pole, the rounding of the nodes themselves makes a miss that no split removes.
		noise := (1e-13 + 4e-16*math.Abs(middle)/(b-a)) * math.Abs(area)
		if !(miss > tolerance+noise) || depth > 300 || b-a < 1e-12*math.Abs(middle) || len(all) > mostPanels {
			all = append(all, panel{a, b, area})
			return
		}
		split(a, middle, left, tolerance, depth+1)
		split(middle, b, right, tolerance, depth+1)
	}
	grid := firstGrid(edges)
	areas, size := make([]float64, len(grid)-1), 0.0
	for i := range areas {
		if areas[i] = rule(f, grid[i], grid[i+1]); !math.IsNaN(areas[i]) {
			size += math.Abs(areas[i])
		}
	}
	for i, area := range areas {
		split(grid[i], grid[i+1], area, 1e-15*size, 0)
	}
	return all
}

// firstGrid cuts each finite piece in 64, and each doubling of an endless one in 4.
func firstGrid(edges []float64) []float64 {
	if len(edges) == 2 && math.IsInf(edges[0], 0) && math.IsInf(edges[1], 0) {
		edges = []float64{edges[0], 0, edges[1]}
	}
	var grid []float64
	for i, a := range edges[:len(edges)-1] {
		b := edges[i+1]
		from, direction := a, 1.0
		if math.IsInf(a, 0) {
			from, direction = b, -1
		}
		grid = append(grid, from)
		if math.IsInf(b-a, 0) {
			for k := -4 * 30; k <= 4*farthest; k++ {
				grid = append(grid, from+direction*math.Exp2(float64(k)/4))
			}
			continue
		}
		for k := 1; k < 64; k++ {
			grid = append(grid, a+(b-a)*float64(k)/64)
		}
		grid = append(grid, b)
	}
	slices.Sort(grid)
	return slices.Compact(grid)
}

// Integral returns the integral of f between the edges, of which the outer may
// be infinite. It is NaN if the integral does not settle far out or at a pole.
func Integral(f func(float64) float64, edges ...float64) float64 {
	all := panels(f, edges)
	sum, size := 0.0, 0.0
	for _, p := range all {
		sum, size = sum+p.area, size+math.Abs(p.area)
	}
	if unsettled(all, size, edges[0], edges[len(edges)-1]) {
		return math.NaN()
	}
	return sum
}

// unsettled reports whether a part that should be negligible is not: the
// farthest of an endless range that has any area, or one too narrow to split.
func unsettled(all []panel, size, low, high float64) bool {
	all = slices.DeleteFunc(slices.Clone(all), func(p panel) bool { return p.area == 0 })
	for i, p := range all {
		width := p.high - p.low
		outermost := i == 0 && math.IsInf(low, 0) && p.low < -1e7 || i == len(all)-1 && math.IsInf(high, 0) && p.high > 1e7
		// At a pole like that of 1/√x, the rule misses a twentieth of the area.
		narrow := width < 1e-12*math.Abs(p.low) || width < 1e-80
		if outermost && math.Abs(p.area) > 1e-6*size || narrow && math.Abs(p.area) > 2e-5*size {
			return true
		}
	}
	return math.IsInf(size, 0)
}

// MomentsOf integrates the mean and the variance of a density. Each is NaN if it does not settle.
func MomentsOf(density func(float64) float64, edges ...float64) Moments {
	mean := Integral(func(x float64) float64 { return x * density(x) }, edges...)
	variance := Integral(func(x float64) float64 { return square(x-mean) * density(x) }, edges...)
	if math.Abs(mean) < 1e-13*math.Sqrt(variance) { // what rounding leaves of a symmetric density
		mean = 0
	}
	return Moments{mean, variance}
}
