package stattest

import (
	"math"
	"slices"
)

// A tallied sample is its different values in rising order, each with the
// number of values up to and including it.
type tallied struct {
	values []float64
	upTo   []int
}

func (t *tallied) add(value float64, upTo int) {
	if last := len(t.values) - 1; last >= 0 && t.values[last] == value {
		t.upTo[last] = upTo
		return
	}
	t.values, t.upTo = append(t.values, value), append(t.upTo, upTo)
}

func tallySorted(sorted []float64, law steppedLaw) (t tallied) {
	for i, x := range sorted {
		t.add(law.place(x), i+1)
	}
	return t
}

// tallyOnGrid needs no sort.
func tallyOnGrid(sample []float64, g *Grid) (t tallied) {
	counts := make([]int, g.Steps+1)
	for _, x := range sample {
		counts[g.unitPoint(x)]++
	}
	total := 0
	for j, count := range counts {
		if total += count; count > 0 {
			t.add(float64(j), total)
		}
	}
	return t
}

// ksStepped makes the test on a law with jumps. Both distribution functions are
// level between its values, so they are compared only there.
func ksStepped(t tallied, law steppedLaw, alpha float64) *KSResult {
	n := t.upTo[len(t.upTo)-1]
	s := newKSScan(n)
	var rows []KSRow
	add := func(upTo int, value, f float64) {
		gap := edge(upTo, n) - f
		rows = append(rows, KSRow{I: upTo, Value: value, F: f, Plus: gap, Minus: -gap})
		s.consider(rows[len(rows)-1])
	}
	meanJump, count, level := 0.0, 0, 0.0
	for i, x := range t.values {
		before := law.before(x)
		if before > level+levelNoise { // the law has values here that the sample lacks
			add(count, math.NaN(), before)
		}
		level = law.cdf(x)
		meanJump += (level - before) * edge(t.upTo[i]-count, n)
		count = t.upTo[i]
		add(count, x, level)
	}
	shown := func(row KSRow) KSRow {
		if math.IsNaN(row.Value) {
			row.Value = law.quantile(row.F - levelNoise/2)
		}
		row.Value = law.value(row.Value)
		return row.denoised()
	}
	r := &KSResult{Discrete: true, PlusRow: shown(s.plus), MinusRow: shown(s.minus)}
	for i, row := range rows {
		deciding := row.I == s.plus.I && row.F == s.plus.F || row.I == s.minus.I && row.F == s.minus.F
		if len(rows) <= smallSample || i < ksEndRows || i >= len(rows)-ksEndRows || deciding {
			r.Rows = append(r.Rows, shown(row))
		}
		if deciding || i%(1+len(rows)/ksCurveSteps) == 0 {
			r.Curve = append(r.Curve, KSPoint{shown(row).Value, row.F, edge(row.I, n)})
		}
	}
	r.DPlus, r.DMinus = max(r.PlusRow.Plus, 0), max(r.MinusRow.Minus, 0)
	d := max(r.DPlus, r.DMinus)
	p, critical := steppedVerdict(d, n, law, meanJump, alpha)
	r.Result = upperResult(n, alpha, d, p, critical)
	r.cautionOnSize()
	return r
}

const (
	// The exact distribution of D is worked out for so many levels and values.
	// For more values, D√N is taken to be distributed as it is for that many.
	ksMostLevels = 256
	ksMostExact  = 10_000
	// ksLeastExact is the least p-value that the exact method resolves. Below it,
	// the continuous distribution's is given, which is an upper bound.
	ksLeastExact = 1e-9
)

// steppedVerdict returns the p-value of d and the critical value.
func steppedVerdict(d float64, n int, law steppedLaw, meanJump, alpha float64) (p, critical float64) {
	levels, few := law.levels(ksMostLevels)
	if !few {
		// Siegmund's correction: a walk seen only at small steps falls short of
		// its maximum by 0.5826 standard deviations of a step. It does not hold
		// for large jumps, where the uncorrected p-value is an upper bound.
		missed := 0.0
		if meanJump < 0.02 {
			missed = 0.5826 * math.Sqrt(meanJump/float64(n))
		}
		return KSTail(d+missed, n), KSCritical(alpha, n) - missed
	}
	size := min(n, ksMostExact)
	scale := math.Sqrt(float64(n) / float64(size))
	tail := func(d float64) float64 {
		if 2*math.Exp(-2*float64(n)*d*d) < ksLeastExact { // Massart's bound
			return KSTail(d, n)
		}
		return steppedTail(d*scale, size, levels)
	}
	p = tail(d)
	critical = ksCriticals.getFor(alpha, n, levels, func() float64 {
		low, high := 0.0, KSCritical(alpha, n)*1.001
		for range 22 {
			if middle := (low + high) / 2; tail(middle) < alpha {
				high = middle
			} else {
				low = middle
			}
		}
		return attainable(high*scale, size, levels) / scale
	})
	if p >= alpha { // the search may end a rounding error below d
		critical = max(critical, d)
	}
	return p, critical
}

// attainable returns the largest value below d that D can take.
func attainable(d float64, n int, levels []float64) float64 {
	size, best := float64(n), 0.0
	for _, f := range levels {
		best = max(best, min(math.Floor((f+d)*size), size)/size-f, f-max(math.Ceil((f-d)*size), 0)/size)
	}
	return denoise(best)
}

// steppedTail returns P(D ≥ d) for n values from a law whose distribution
// function takes the given levels. The counts between levels are independent
// Poisson counts, given that they total n, so it follows the running total of
// such counts while that stays within d of the distribution function.
func steppedTail(d float64, n int, levels []float64) float64 {
	size, reach := float64(n), d*float64(n)-1e-7
	inside, first, before := []float64{1}, 0, 0.0 // inside[i] is the probability of the total first+i
	for _, f := range append(slices.Clone(levels), 1) {
		low, high := max(0, int(math.Floor(f*size-reach))+1), min(n, int(math.Ceil(f*size+reach))-1)
		if low > high {
			return 1
		}
		counts, least := poissonChances(size * (f - before))
		next := make([]float64, high-low+1)
		for i, p := range inside {
			shift := first + i + least - low
			for j := max(0, -shift); j < min(len(counts), len(next)-shift); j++ {
				next[shift+j] += p * counts[j]
			}
		}
		inside, first, before = next, low, f
	}
	return min(max(1-inside[len(inside)-1]/poissonChance(n, size), 1e-13), 1)
}

// poissonChances returns the probabilities of the counts from least on that are not negligible.
func poissonChances(mean float64) (chances []float64, least int) {
	width, mode := int(8*math.Sqrt(mean))+12, int(mean)
	least = max(0, mode-width)
	chances = make([]float64, mode+width-least+1)
	chances[mode-least] = poissonChance(mode, mean)
	for k := mode + 1; k-least < len(chances); k++ {
		chances[k-least] = chances[k-least-1] * mean / float64(k)
	}
	for k := mode; k > least; k-- {
		chances[k-least-1] = chances[k-least] * float64(k) / mean
	}
	return chances, least
}

func poissonChance(count int, mean float64) float64 {
	if count == 0 {
		return math.Exp(-mean)
	}
	k := float64(count)
	return math.Exp(k*math.Log1p((mean-k)/k)+k-mean-stirlingError(k)) / math.Sqrt(2*math.Pi*k)
}

// allowForGrid gives the corrected test beside one that the grid distorts.
func (r *KSResult) allowForGrid(sound *KSResult, g *Grid, finding string) {
	r.Grid = g
	r.giveCorrected(sound.Result, figure("D", sound.Statistic),
		"%s The test as taught assumes numbers that are not rounded, and here the rounding alone can make D too large. "+
			"The corrected test compares the two distribution functions only at the possible values.", finding)
}
