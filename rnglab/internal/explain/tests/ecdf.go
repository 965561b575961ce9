package tests

import (
	"math"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
)

// drawECDF adds the ECDF and, where D is too small to see on it, its distance from F.
func (s *ks) drawECDF(d *report.Doc, plusLabel, minusLabel string) {
	const leastVisible = 0.05
	plus, minus := s.PlusRow, s.MinusRow
	d.Figure("The empirical distribution function over the hypothesised one, with D+ and D- drawn in.", func() (*chart.Chart, error) {
		return chart.ECDF("x", s.steps(), s.cdf,
			chart.Gap{Label: plusLabel, X: plus.Value, From: plus.F, To: plus.F + plus.Plus},
			chart.Gap{Label: minusLabel, X: minus.Value, From: minus.F, To: minus.F - minus.Minus})
	})
	if s.Statistic >= leastVisible {
		return
	}
	d.Figure("The empirical less the hypothesised distribution function, with D+, D- and the critical distance.", func() (*chart.Chart, error) {
		distance, xLabel := chart.Series{X: []float64{0}, Y: []float64{0}}, "F(x)"
		if s.uniform {
			xLabel = "x"
		}
		for _, p := range s.Curve {
			distance.X, distance.Y = append(distance.X, p.F), append(distance.Y, p.S-p.F)
		}
		distance.X, distance.Y = append(distance.X, 1), append(distance.Y, 0)
		return chart.ECDFDistance(xLabel, distance,
			chart.Gap{Label: plusLabel, X: plus.F, To: plus.Plus}, chart.Gap{Label: minusLabel, X: minus.F, To: -minus.Minus},
			s.Critical, "critical distance, "+statisticText(s.Critical))
	})
}

// steps returns the ECDF with a level run before its first step and after its last.
func (s *ks) steps() chart.Series {
	low, high := 0.0, 1.0
	if !s.uniform {
		low, high = s.Curve[0].X, s.Curve[len(s.Curve)-1].X
		margin := high/30 - low/30
		if margin == 0 {
			margin = max(1, math.Abs(low)/30)
		}
		low, high = low-margin, high+margin
	}
	steps := chart.Series{Name: "S(x), the sample", X: []float64{low}, Y: []float64{0}}
	for _, p := range s.Curve {
		steps.X, steps.Y = append(steps.X, p.X), append(steps.Y, p.S)
	}
	steps.X, steps.Y = append(steps.X, high), append(steps.Y, 1)
	return steps
}
