package variates

import (
	"fmt"
	"math"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
)

type ownQuantile struct {
	*Sample
	curve chart.Series
	falls bool
}

// Inverse explains a sample that the user's own quantile function has made, and refuses a function that is none.
func Inverse(s *Sample, quantile func(float64) float64) (report.Worked, error) {
	all := chart.Series{}
	for i := 1; i < curveSteps; i++ {
		u := float64(i) / curveSteps
		all.X, all.Y = append(all.X, quantile(u)), append(all.Y, u)
	}
	falls, err := direction(all)
	if err != nil {
		return report.Worked{}, err
	}
	curve := quantileCurve(quantile, s.Uniforms[:min(len(s.Uniforms), mostPathsDrawn)])
	if falls {
		curve.Name = "1 − F(x)"
	}
	return report.Lazy(ownQuantile{s, curve, falls}), nil
}

func (s ownQuantile) Explain(d *report.Doc) {
	d.Title("Variates by the inverse transform")
	d.Text("The quantile function $F^{-1}$ is the inverse of the distribution function $F$. It turns each uniform number $U$ into the least $x$ at which $F(x)$ reaches $U$. " +
		`Textbooks write "the least" as $\inf$.`)
	d.Formula(`X = F^{-1}(U) = \inf \{ x : F(x) \ge U \}`)
	if s.falls {
		d.Remark("The function given falls as $U$ rises, so it is $F^{-1}(1 - U)$. That gives the same distribution, since $1 - U$ is uniform too.")
	}
	t := s.uniformSheet()
	t.add("X", "$X_i$", s.value)
	d.Table(t.table(len(s.Values), "variates"))
	n := min(len(s.Values), mostPathsDrawn)
	drawPaths(d, chart.Series{X: s.Values[:n], Y: s.Uniforms[:n]}, len(s.Values), func() chart.Series { return s.curve })
	if len(s.Values) > 1 {
		d.Text("The %s variates have mean $%s$ and variance $%s$ (divisor $N - 1$).", report.Int(len(s.Values)), report.TeXSix(s.Mean), report.TeXSix(s.Variance))
	}
	drawHistogram(d, s.Values, nil)
}

// direction reports whether a quantile function falls, and refuses one that
// turns round or has holes.
func direction(curve chart.Series) (falls bool, err error) {
	x, u := curve.X, curve.Y
	falls = x[len(x)-1] < x[0]
	for i := range x {
		if !isFinite(x[i]) {
			return false, fmt.Errorf("the quantile function gives %v at %v; it must be finite between 0 and 1", x[i], u[i])
		}
	}
	for i := 1; i < len(x); i++ {
		if step := x[i] - x[i-1]; (step < 0) != falls && math.Abs(step) > 1e-9*math.Abs(x[i]) {
			return false, fmt.Errorf("the function both rises and falls, as from %v at %v to %v at %v; a quantile function keeps to one direction",
				x[i-1], u[i-1], x[i], u[i])
		}
	}
	return falls, nil
}
