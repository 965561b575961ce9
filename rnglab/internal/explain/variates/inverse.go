package variates

import (
	"fmt"
	"math"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

type exponential struct {
	*Sample
	law variate.Exponential
}

// Exponential explains a sample that the quantile function of e has made.
func Exponential(s *Sample, e variate.Exponential) report.Worked {
	return report.Lazy(exponential{s, e})
}

func (s exponential) Explain(d *report.Doc) {
	e := s.law
	rate, show, showUniform := report.TeX(report.Num(e.Rate(), 12)), variateColumn(s.Values), uniformColumn(s.Uniforms)
	d.Title("Exponential variates by the inverse transform")
	d.Text(`With rate $\lambda = %s$, the distribution function is $F(x) = 1 - e^{-\lambda x}$. Set $F(X) = U$ and solve for $X$.`, rate)
	d.Formula(`X = F^{-1}(U) = -\frac{\ln(1 - U)}{\lambda}`)
	d.Formula(`X_1 = -\frac{\ln(1 - %s)}{%s} = %s`, showUniform(s.Uniforms[0]), rate, report.TeX(show(s.Values[0])))
	d.Table(s.steps([]string{"$1 - U_i$", `$-\ln(1 - U_i)$`}, func(i int) []string {
		return []string{showUniform(1 - s.Uniforms[i]), report.Fixed(s.Values[i]*e.Rate(), 6)}
	}, show))
	s.drawPaths(d, s.quantileCurve(e.Quantile))
	s.compareMoments(d, `$1/\lambda = `+report.TeXSix(e.Mean())+"$", `$1/\lambda^2 = `+report.TeXSix(e.Variance())+"$")
	drawHistogram(d, s.Values, e.Prob)
}

type inverse struct {
	*Sample
	curve chart.Series
	falls bool
}

// Inverse explains a sample that quantile has made, and refuses a function that is no quantile function.
func Inverse(s *Sample, quantile func(float64) float64) (report.Worked, error) {
	curve := s.quantileCurve(quantile)
	falls, err := direction(curve)
	return report.Lazy(inverse{s, curve, falls}), err
}

func (s inverse) Explain(d *report.Doc) {
	d.Title("Variates by the inverse transform")
	d.Text("Each uniform number $U$ gives the least $x$ at which the distribution function $F$ reaches it.")
	d.Formula(`X = F^{-1}(U) = \inf \{ x : F(x) \ge U \}`)
	if s.falls {
		s.curve.Name = "1 − F(x)"
		d.Remark("The function given falls as $U$ rises, so it is $F^{-1}(1 - U)$. That gives the same distribution, since $1 - U$ is uniform too.")
	}
	d.Table(s.steps(nil, func(int) []string { return nil }, variateColumn(s.Values)))
	s.drawPaths(d, s.curve)
	if len(s.Values) > 1 {
		d.Text("The %s variates have mean $%s$ and variance $%s$ (divisor $N - 1$).", report.Int(len(s.Values)), report.TeXSix(s.Mean), report.TeXSix(s.Variance))
	}
	drawHistogram(d, s.Values, nil)
}

// quantileCurve returns the graph of F, from its inverse. It passes through
// the variates that are drawn, and reaches an end of the range that is near.
func (s *Sample) quantileCurve(quantile func(float64) float64) chart.Series {
	levels := slices.Clone(s.Uniforms[:min(len(s.Uniforms), mostPathsDrawn)])
	for i := 1; i < curveSteps; i++ {
		levels = append(levels, float64(i)/curveSteps)
	}
	width := math.Abs(quantile(slices.Max(levels)) - quantile(slices.Min(levels)))
	for _, end := range [][2]float64{{0, slices.Min(levels)}, {1, slices.Max(levels)}} {
		if math.Abs(quantile(end[0])-quantile(end[1])) < width/4 {
			levels = append(levels, end[0])
		}
	}
	slices.Sort(levels)
	curve := chart.Series{Name: "F(x)", Y: levels}
	for _, u := range levels {
		curve.X = append(curve.X, quantile(u))
	}
	return curve
}

// direction reports whether a quantile function falls, and refuses one that
// turns round or has holes.
func direction(curve chart.Series) (falls bool, err error) {
	x, u := curve.X, curve.Y
	falls = x[len(x)-1] < x[0]
	for i := range x {
		if math.IsNaN(x[i]) || math.IsInf(x[i], 0) {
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
