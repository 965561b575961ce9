package variates

import (
	"math"
	"strings"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
)

var (
	symbolU  = formula.Symbol("U")
	capitalX = formula.Values{"x": formula.Symbol("X")}
	// exchanged puts 1 - U in the place of U.
	exchanged = formula.Values{"U": formula.Template("1 - U")}
)

// solve returns the steps from F(X) = U to X on a branch, with the parameters
// written as given. It returns nil unless the result agrees with the quantile function.
func (f family) solve(b branch, parameters formula.Values) []formula.Equation {
	if b.cdf == nil {
		return nil
	}
	xs := pointsIn(f.law, b)
	steps := b.cdf.With(parameters).Tidy().Solve(symbolU, xs[len(xs)/2])
	if steps == nil {
		square := b.cdf.With(parameters).CompletedSquare(xs[0], xs[len(xs)-1])
		if square == nil {
			return nil
		}
		steps = append([]formula.Equation{{Left: b.cdf, Right: symbolU}}, square.Solve(symbolU, xs[len(xs)/2])...)
	}
	if b.inverse != nil {
		steps = append(steps, formula.Equation{Left: formula.Symbol("x"), Right: b.inverse.With(parameters).Tidy()})
	}
	for k, u := range levelsIn(f.law, b) {
		if miss := math.Abs(steps[len(steps)-1].Right.At(u) - xs[k]); !(miss <= 1e-9*(math.Abs(xs[k])+xs[len(xs)-1]-xs[0])) {
			return nil
		}
	}
	return steps
}

// inverseOn returns X as a formula in U on a branch, with the parameters' values put in, or nil.
func (f family) inverseOn(b branch, shortcut bool) *formula.Formula {
	steps := f.solve(b, f.numbers())
	if steps == nil {
		return nil
	}
	if shortcut {
		return steps[len(steps)-1].Right.With(exchanged).Tidy()
	}
	return steps[len(steps)-1].Right
}

// stateCDF gives F on a branch, in letters and then in numbers.
func (f family) stateCDF(d *report.Doc, b branch) {
	general, particular := b.cdf.With(f.symbols()).TeX(), b.cdf.With(f.numbers()).Tidy().TeX()
	if general != particular && f.parameters != nil {
		particular = general + " = " + particular
	}
	d.Formula(`F(x) = %s, \quad %s`, particular, between(b.low, b.high))
}

// derive solves F(X) = U on a branch, one operation to a line.
func (f family) derive(d *report.Doc, b branch, shortcut bool) {
	if b.cdf != nil {
		if _, given := f.law.(*law.Cumulative); !given && f.law.CDF(b.low) > 0 {
			d.Text("Integrate its density, and add the area before it, to get $F$.")
		} else if !given {
			d.Text("Integrate the density to get $F$.")
		}
		f.stateCDF(d, b)
	}
	steps, inverse := f.solve(b, f.symbols()), f.inverseOn(b, false)
	if steps == nil { // an odd root of a negative number needs the exponent's value
		steps = f.solve(b, f.numbers())
	}
	if inverse == nil {
		if b.cdf == nil {
			d.Formula(`F(x) = %s\int_{%s}^{x} f(t)\,dt, \quad %s`, f.areaBefore(b), exact(b.low), between(b.low, b.high))
		}
		d.Text("The equation $F(X) = U$ is solved numerically here. The computer narrows down an interval around $X$ until $F(X)$ equals $U$.")
		return
	}
	var lines []string
	for _, step := range steps {
		lines = append(lines, step.Left.With(capitalX).TeX()+" &= "+step.Right.TeX())
	}
	if b.cdf.With(f.numbers()).Solve(symbolU, b.low) == nil {
		d.Text("Set $F(X) = U$. Complete the square, so that $X$ occurs only once. Then solve for $X$ one step at a time.")
	} else {
		d.Text("Set $F(X) = U$, and solve for $X$ one step at a time.")
	}
	d.Formula(`\begin{aligned} %s \end{aligned}`, strings.Join(lines, ` \\ `))
	if inverse.TeX() != steps[len(steps)-1].Right.TeX() {
		d.Text("Put in the values of the parameters.")
		d.Formula("X = %s", inverse.TeX())
	}
	if shortcut {
		d.Text("The shortcut exchanges $U$ and $1 - U$.")
		d.Formula("X = %s", f.inverseOn(b, true).TeX())
	}
}

// areaBefore writes F at the start of a branch as the first term of a sum, or nothing if it is 0.
func (f family) areaBefore(b branch) string {
	if before := f.law.CDF(b.low); before > 0 {
		return report.TeX(short(before)) + " + "
	}
	return ""
}
