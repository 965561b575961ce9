package variates

import (
	"math"
	"slices"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/trial"
	"simlab/rnglab/internal/report"
)

// explainTrials says what one trial does, and shows the first ones.
func (s *estimate) explainTrials(d *report.Doc) {
	const headOfLongRun = 5
	d.Heading("The method")
	t := newSheet(min(len(s.First), mostVariateRows))
	if len(s.First) > mostVariateRows {
		t = newSheet(headOfLongRun)
	}
	t.counter("$i$")
	var outcome []rule
	switch s.Kind {
	case trial.Number, trial.Event:
		s.explainExperiment(d, t)
	case trial.Quarter, trial.Circle:
		s.explainPi(d, t)
	default:
		outcome = s.explainIntegral(d, t)
	}
	if s.ofHits() {
		t.text(map[bool]string{true: "Happened?", false: "Hit?"}[s.Kind == trial.Event], func(i int) string {
			return map[bool]string{true: report.Bold("yes"), false: "no"}[s.First[i].Y != 0]
		})
	} else {
		if s.Scale != 0 {
			d.Text("The outcome $Y$ of a trial is $%s$ if it succeeds, and 0 if it does not.", exactOrPi(s.Scale).InlineTeX())
		}
		t.add("Y", "Outcome $Y$", func(i int) float64 { return s.First[i].Y }, outcome...)
	}
	things, other := "trials", func(i int) float64 { return s.First[i].Other }
	if s.Antithetic {
		things = "pairs"
		d.Text("The trials come in **antithetic pairs**. The second trial of a pair uses $1 - U$ wherever the first used $U$, and gives the outcome $Y'$. " +
			"If one outcome is high, the other tends to be low. So their mean $W = (Y + Y')/2$ varies little.")
		t.add("twin", "$Y'$", other)
		t.add("W", "$W$", nil, by(formula.Template("(Y + twin)/2")))
	} else if s.Controlled {
		d.Text("Each trial also gives a **control variate** $V$, from its first uniform number. The true mean of $V$ is known. " +
			"If the trials happen to make $V$ too high or too low, the estimate is corrected for that.")
		t.add("V", "Control $V$", other)
	}
	t.settle()
	d.Table(t.table(s.observations(), things))
	s.drawTrials(d)
}

func (s *estimate) u(k int) func(int) float64 { return func(i int) float64 { return s.First[i].U[k] } }

func (s *estimate) explainExperiment(d *report.Doc, t *sheet) {
	if s.Kind == trial.Event {
		d.Text("Each trial runs the experiment once, with fresh uniform numbers, and notes whether the event happened. " +
			"Over many trials, the share in which it happened comes close to its probability $p$.")
	} else {
		d.Text(`Each trial runs the experiment once, with fresh uniform numbers, and gives an outcome $Y$. Over many trials, the mean of the outcomes comes close to the true mean $\mu$.`)
	}
	if s.Used > 0 {
		t.text("Its first uniform numbers", func(i int) string {
			var words []string
			for _, u := range s.First[i].U {
				words = append(words, short(u))
			}
			return strings.Join(words, ", ")
		})
	}
}

func (s *estimate) explainPi(d *report.Doc, t *sheet) {
	t.add("U1", "$U_1$", s.u(0))
	t.add("U2", "$U_2$", s.u(1))
	if s.Kind == trial.Quarter {
		d.Text(`Each trial throws the point $(U_1, U_2)$ into the unit square, which has area 1. The point is a **hit** if $U_1^2 + U_2^2 \le 1$. ` +
			`The hits fill a quarter of a circle, which has area $\pi/4$. So a point hits with the probability $p = \pi/4$, and $\pi = 4p$.`)
		t.add("R", "$U_1^2 + U_2^2$", nil, by(formula.Template("U1^2 + U2^2")))
		return
	}
	d.Text(`Each trial throws the point $(x, y) = (2U_1 - 1,\ 2U_2 - 1)$ into a square of area 4. The point is a **hit** if $x^2 + y^2 \le 1$. ` +
		`The hits fill a circle of area $\pi$. So a point hits with the probability $p = \pi/4$, and $\pi = 4p$.`)
	t.add("x", "$x$", nil, by(formula.Template("2*U1 - 1")))
	t.add("y", "$y$", nil, by(formula.Template("2*U2 - 1")))
	t.add("R", "$x^2 + y^2$", nil, by(formula.Template("x^2 + y^2")))
}

// explainIntegral returns the rule that gives the outcome, if there is one.
func (s *estimate) explainIntegral(d *report.Doc, t *sheet) []rule {
	ends := formula.Values{"a": exactOrPi(s.A), "b": exactOrPi(s.B), "w": exactOrPi(s.B - s.A), "c": formula.Exact(s.Height)}
	in := func(template string) *formula.Formula { return formula.Template(template).With(ends).Tidy() }
	d.Text(`We want the integral $I = \int_{%s}^{%s} f(x)\,dx$.`, ends["a"].InlineTeX(), ends["b"].InlineTeX())
	point, outcome, fHead, uHead := in("a + w*U"), in("w*F"), "$f(X)$", "$U$"
	fOfX := formula.Values{"F": formula.Symbol("f(X)")}
	switch s.Kind {
	case trial.Height:
		d.Text("The integral is the width of the range times the mean height of $f$. Each trial draws a uniform point $X$ of the range, and takes the width times the height there.")
	case trial.Endless:
		point, outcome = in("a + (1/U - 1)"), in("F/U^2")
		if !isFinite(s.A) && isFinite(s.B) {
			point = in("b - (1/U - 1)")
		} else if !isFinite(s.A) {
			point, fHead, fOfX["F"] = in("1/U - 1"), "$f(X) + f(-X)$", formula.Symbol("f(X) + f(-X)")
			d.Text("Fold the negative half of the line onto the positive half, by adding $f(-x)$ to $f(x)$.")
		}
		d.Text("The range has no end, so no point can be uniform on it. Substitute $x = %s$, which turns it into an integral over $u$ from 0 to 1, with the factor $1/u^2$.",
			point.With(formula.Values{"U": formula.Symbol("u")}).InlineTeX())
	case trial.Importance:
		point, outcome = nil, nil
		d.Text("Importance sampling draws the point $X$ from a density $q(x)$ of your choice, by the inverse transform. " +
			"It divides by $q(X)$, to make up for drawing some points more often than others. The closer $q$ is to the shape of $f$, the less the outcomes vary.")
		d.Formula(`Y = \frac{f(X)}{q(X)}`)
	case trial.HitOrMiss:
		outcome, uHead = nil, "$U_1$"
		d.Text("Each trial throws a point into the rectangle over the range, with the height $%s$ and so the area $%s$. The point is a **hit** if it lies under the curve. "+
			"The integral is the area of the rectangle times the probability $p$ of a hit.", exact(s.Height), exactOrPi(s.Scale).InlineTeX())
		d.Formula(`X = %s, \qquad \text{a hit if } %s \le f(X)`, point.With(formula.Values{"U": formula.Symbol("U_1")}).TeX(), in("c*U_2").TeX())
	}
	var pointRules, outcomeRules []rule
	if point != nil {
		pointRules = append(pointRules, by(point))
	}
	if outcome != nil {
		outcomeRules = append(outcomeRules, by(outcome))
		d.Formula(`X = %s, \qquad Y = %s`, point.TeX(), outcome.With(fOfX).TeX())
	}
	t.add("U", uHead, s.u(0))
	t.add("X", "$X$", func(i int) float64 { return s.First[i].X }, pointRules...)
	t.add("F", fHead, func(i int) float64 { return s.First[i].F })
	if s.Kind == trial.HitOrMiss {
		t.add("U_2", "$U_2$", s.u(1))
		t.add("height", "Height", nil, by(in("c*U_2")))
	}
	return outcomeRules
}

// exactOrPi writes an end of a range, which is often a simple multiple of π.
func exactOrPi(x float64) *formula.Formula {
	if twelfths := x / math.Pi * 12; x != 0 && math.Abs(twelfths) < 200 && math.Abs(twelfths-math.Round(twelfths)) < 1e-14*math.Abs(twelfths) {
		top, bottom := math.Round(twelfths), 12.0
		for _, factor := range []float64{2, 2, 3} {
			if math.Mod(top, factor) == 0 {
				top, bottom = top/factor, bottom/factor
			}
		}
		return formula.Template("top*pi/bottom").With(formula.Values{"top": formula.Exact(top), "bottom": formula.Exact(bottom)}).Tidy()
	}
	return formula.Exact(x)
}

func (s *estimate) drawTrials(d *report.Doc) {
	title := "The points"
	if len(s.First) < s.N {
		title = "The first " + report.Int(len(s.First)) + " points"
	}
	if s.Antithetic {
		title += ", without their twins"
	}
	switch {
	case s.Kind == trial.Number:
		var outcomes []float64
		for _, t := range s.First {
			outcomes = append(outcomes, t.Y)
		}
		drawOutcomes(d, outcomes, len(outcomes) < s.N)
	case s.Kind == trial.Height && len(s.curve.X) > 1:
		d.Figure("The function, with the height of each of the first points, and their mean.", func() (*chart.Chart, error) {
			points := chart.Series{Name: "the first points"}
			for _, t := range s.First[:min(len(s.First), mostVariateRows)] {
				points.X, points.Y = append(points.X, t.X), append(points.Y, t.F)
			}
			level := s.Estimate / (s.B - s.A)
			c, err := chart.Lines("The function and its mean height", "x", "f(x)", s.curve, chart.Series{Name: "estimated mean height", X: []float64{s.A, s.B}, Y: []float64{level, level}})
			if err != nil {
				return nil, err
			}
			return c, c.AddPoints(points)
		})
	case s.Scale != 0 && s.Kind != trial.Event:
		d.Figure("The points, with the curve that divides the hits from the misses.", func() (*chart.Chart, error) {
			hits, misses := chart.Series{Name: "hit"}, chart.Series{Name: "miss"}
			for _, t := range s.First {
				kind, x, y := &hits, t.U[0], t.U[1]
				if t.Y == 0 {
					kind = &misses
				}
				switch s.Kind {
				case trial.Circle:
					x, y = 2*x-1, 2*y-1
				case trial.HitOrMiss:
					x, y = t.X, s.Height*y
				}
				kind.X, kind.Y = append(kind.X, x), append(kind.Y, y)
			}
			curve := map[trial.Kind]chart.Series{trial.Quarter: arc(0.25), trial.Circle: arc(1), trial.HitOrMiss: s.curve}[s.Kind]
			return hitOrMiss(title, "x", "y", curve, hits, misses)
		})
	}
}

// drawOutcomes adds bars for a few whole numbers, and otherwise a histogram.
func drawOutcomes(d *report.Doc, outcomes []float64, more bool) {
	if len(outcomes) < leastForHistogram {
		return
	}
	title := "The " + report.Int(len(outcomes)) + " outcomes"
	if more {
		title = "The first " + report.Int(len(outcomes)) + " outcomes"
	}
	d.Figure("How often the outcomes came.", func() (*chart.Chart, error) {
		low, high := slices.Min(outcomes), slices.Max(outcomes)
		if high-low >= mostBars || math.Abs(low) > 1e15 || slices.ContainsFunc(outcomes, func(y float64) bool { return y != math.Floor(y) }) {
			return chart.Histogram(title, "outcome Y", outcomes, 30)
		}
		values, counts := make([]float64, int(high-low)+1), make([]float64, int(high-low)+1)
		for j := range values {
			values[j] = low + float64(j)
		}
		for _, y := range outcomes {
			counts[int(y-low)]++
		}
		return chart.Bars(title, "outcome Y", "count", labelsOf(values), chart.Series{Y: counts})
	})
}
