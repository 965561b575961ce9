package chart

import (
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot"

	"simlab/rnglab/internal/base/bins"
)

// roundTicks marks an axis at about six multiples of 1, 2 or 5 times a power
// of ten. Gonum's own ticks are often only three, at values such as 0.3.
type roundTicks struct {
	whole bool // never between whole numbers
}

// Ticks implements [plot.Ticker].
func (t roundTicks) Ticks(low, high float64) []plot.Tick {
	step := roundStep((high - low) / 7)
	if t.whole {
		step = max(step, 1)
	}
	const slack, most = 1e-9, 20
	var ticks []plot.Tick
	first := math.Ceil(low/step - slack)
	for k := 0.0; k < most && first+k <= high/step+slack; k++ {
		v := (first + k) * step
		ticks = append(ticks, plot.Tick{Value: min(max(v, low), high), Label: tickLabel(v, step)})
	}
	return ticks
}

// roundEnds stretches an axis to a tick that it just misses, as uniform numbers miss 0 and 1.
func roundEnds(axis *plot.Axis) {
	step := roundStep((axis.Max - axis.Min) / 7)
	if low := math.Floor(axis.Min/step) * step; axis.Min-low < step/2 {
		axis.Min = min(low, axis.Min)
	}
	if high := math.Ceil(axis.Max/step) * step; high-axis.Max < step/2 {
		axis.Max = max(high, axis.Max)
	}
}

func roundStep(x float64) float64 { return bins.RoundStep(x) }

// exactLabel writes v without the noise of floating point.
func exactLabel(v float64) string {
	return strings.Replace(strconv.FormatFloat(v, 'g', 12, 64), "-", "−", 1)
}

func tickLabel(v, step float64) string {
	sign := ""
	if v < 0 {
		sign = "−"
	}
	switch v = math.Abs(v); {
	case v == 0:
		return "0"
	case step >= 1e6 || step < 1e-5:
		return sign + strconv.FormatFloat(v, 'g', 4, 64)
	}
	decimals := max(0, int(math.Ceil(-math.Log10(step)-1e-9)))
	return sign + strconv.FormatFloat(v, 'f', decimals, 64)
}
