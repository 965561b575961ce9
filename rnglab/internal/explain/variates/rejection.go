package variates

import (
	"math"
	"slices"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

// trials are proposals, each judged by a uniform number. They live only while a solution is written.
type trials struct {
	name            string // the letter of the density
	density         func(float64) float64
	proposal        variate.Proposal
	c               float64
	first           []variate.Trial
	total, accepted int
}

// addColumns adds to s the working from Y to the decision, and works the first trial.
func (t trials) addColumns(d *report.Doc, s *sheet, u string, yRules ...rule) {
	at := func(f func(float64) float64) rule {
		return func(_ int, cells formula.Values) float64 { return f(cells["Y"].Value()) }
	}
	ratio := formula.Template("p/(C*q)")
	s.add("Y", "$Y$", func(i int) float64 { return t.first[i].Y }, yRules...)
	s.add("p", "$"+t.name+"(Y)$", nil, at(t.density))
	s.add("q", "$q(Y)$", nil, at(t.proposal.Prob))
	s.add("C", "", func(int) float64 { return t.c })
	s.add("ratio", "Ratio", nil, by(ratio))
	s.add("U", "$"+u+"$", func(i int) float64 { return t.first[i].U })
	s.text("Decision", func(i int) string {
		if t.first[i].Accepted {
			return report.Bold("accept")
		}
		return "reject"
	})
	s.settle()
	if cells := s.cells(0, nil); isFinite(cells["ratio"].Value()) {
		d.Text("In the first trial, the proposal is $Y = %s$.", s.tex(0, "Y"))
		s.line(d, `\frac{`+t.name+`(Y)}{C\,q(Y)}`, ratio, 0, "ratio")
		if t.first[0].Accepted {
			d.Text("The uniform number $%s = %s$ is not above this ratio, so $Y$ is accepted.", u, s.tex(0, "U"))
		} else {
			d.Text("The uniform number $%s = %s$ is not below this ratio, so $Y$ is rejected.", u, s.tex(0, "U"))
		}
	}
	d.Table(s.table(t.total, "trials"))
}

func (t trials) explainEfficiency(d *report.Doc) {
	d.Text("A proposal is accepted with the probability $1/C = %s$, which is called the efficiency. So a variate takes $C = %s$ trials on average.",
		report.TeX(report.Num(1/t.c, 5)), report.TeX(short(t.c)))
	if t.accepted > 0 {
		d.Text("Here **%s of %s** proposals were accepted, so a variate took $%s/%s = %s$ trials.", report.Int(t.accepted), report.Int(t.total),
			report.TeXInt(t.total), report.TeXInt(t.accepted), report.TeX(report.Num(float64(t.total)/float64(t.accepted), 5)))
	}
}

func remarkOnLooseEnvelope(d *report.Doc, name string, c, least float64) {
	if c > 1.01*least {
		d.Remark("The envelope is higher than it need be. The largest value of $%s/q$ is about $%s$. With that constant, the efficiency would be $%s$.",
			name, report.TeXSix(least), report.TeX(report.Num(1/least, 5)))
	}
}

func (r *Run) rejection(d *report.Doc) {
	q, discrete := r.Envelope.Proposal, law.IsDiscrete(r.law)
	t := trials{name: "f", density: r.law.Prob, proposal: q, c: r.Envelope.C, total: r.Attempts, accepted: len(r.Values)}
	if discrete {
		t.name = "p"
	}
	for _, a := range r.kept {
		t.first = append(t.first, variate.Trial{Y: q.Quantile(a.u[0]), U: a.u[1], Accepted: a.values != nil})
	}
	d.Heading("The method")
	r.explainProposal(d)
	r.explainConstant(d, t.name)
	d.Text("Each trial takes two uniform numbers. The first, $U_1$, gives the proposal $Y$. The second, $U_2$, decides: accept $X = Y$ if")
	d.Formula(`U_2 \le \frac{%s(Y)}{C\,q(Y)}`, t.name)
	d.Text("Otherwise reject $Y$, and start a new trial.")
	if s := r.attemptSheet(d, "Trial"); s != nil {
		s.add("U1", "$U_1$", r.u(0))
		t.addColumns(d, s, "U_2", func(_ int, cells formula.Values) float64 { return q.Quantile(cells["U1"].Value()) })
	}
	t.explainEfficiency(d)
	if discrete {
		drawDiscreteEnvelope(d, r.law, r.Envelope)
	} else {
		t.drawEnvelope(d)
	}
}

func (r *Run) explainProposal(d *report.Doc) {
	const opening = "The method draws a proposal $Y$ from a simpler distribution, and keeps it only some of the time."
	q := r.Envelope.Proposal
	if equal, ok := q.(law.Equal); ok {
		d.Text(`%s Here the proposal gives each of the $n = %s$ values the same probability, $q(x) = 1/n$. `+
			`The uniform number $U_1$ picks value number $\lfloor n U_1 \rfloor + 1$, where $\lfloor\ \rfloor$ means "round down".`, opening, report.TeXInt(len(equal.Values)))
		valueTable(d, r.law, equal.Values, equal.Values[0], "")
		return
	}
	kind := "density"
	if law.IsDiscrete(q) {
		kind = "probability of $x$"
	}
	d.Text("%s Here the proposal is %s. Its %s is called $q(x)$. It is drawn by the inverse transform.", opening, inWords(q), kind)
	if f := familyOf(q); len(f.branches) == 1 {
		if inverse := f.inverseOn(f.branches[0], false); inverse != nil {
			d.Formula("Y = %s", inverse.With(formula.Values{"U": formula.Symbol("U_1")}).TeX())
		}
	}
}

// explainConstant shows where f/q is largest, and so which constant is the least.
func (r *Run) explainConstant(d *report.Doc, name string) {
	q := r.Envelope.Proposal
	d.Text(`The curve $C\,q(x)$ is called the envelope. It must lie on or above $%s(x)$ everywhere. So the least constant $C$ is the largest value of $%[1]s(x)/q(x)$.`, name)
	if x := peakOfRatio(r.law, q); math.Abs(r.law.Prob(x)/q.Prob(x)-r.leastC) < 1e-7*r.leastC {
		d.Text("That ratio is largest at $x = %s$.", report.TeX(report.Num(x, 5)))
		d.Formula(`C_{\min} = %s`, worked(formula.Template("p/q"), r.leastC, map[string]float64{"p": r.law.Prob(x), "q": q.Prob(x)}))
	} else {
		d.Text("A numerical search gives $%s$ for that largest value.", report.TeX(short(r.leastC)))
	}
	if r.Envelope.C != r.leastC {
		d.Text("The constant used is $C = %s$.", report.TeX(short(r.Envelope.C)))
		remarkOnLooseEnvelope(d, name, r.Envelope.C, r.leastC)
	}
}

// peakOfRatio returns where the density of d is highest above that of q.
func peakOfRatio(d, q variate.Distribution) (peak float64) {
	highest := 0.0
	look := func(x float64) float64 {
		ratio := d.Prob(x) / q.Prob(x)
		if isFinite(ratio) && ratio > highest*(1+1e-15) {
			highest, peak = ratio, x
		}
		return ratio
	}
	if values, _, err := variate.Masses(d); err == nil {
		for _, x := range values {
			look(x)
		}
		return peak
	}
	const steps = 1 << 10
	for i := range steps + 1 {
		look(q.Quantile(float64(i) / steps))
	}
	low, high := max(q.CDF(peak)-1.0/steps, 0), min(q.CDF(peak)+1.0/steps, 1)
	for range 60 {
		if third := (high - low) / 3; look(q.Quantile(low+third)) < look(q.Quantile(high-third)) {
			low += third
		} else {
			high -= third
		}
	}
	if math.Abs(peak) < 1e-6*(q.Quantile(0.75)-q.Quantile(0.25)) && d.Prob(0)/q.Prob(0) >= highest*(1-1e-9) {
		return 0
	}
	return peak
}

func (t trials) envelope(y float64) float64 { return t.c * t.proposal.Prob(y) }

func (t trials) drawEnvelope(d *report.Doc) {
	d.Figure("The density under its envelope, with each trial as a point: those under the density are accepted.", func() (*chart.Chart, error) {
		const tail = 0.001
		title := "Trials under the envelope"
		if len(t.first) < t.total {
			title = "The first " + report.Int(len(t.first)) + " trials"
		}
		accepted, rejected := chart.Series{Name: "accepted"}, chart.Series{Name: "rejected"}
		for _, trial := range t.first {
			kind := &rejected
			if trial.Accepted {
				kind = &accepted
			}
			if height := trial.U * t.envelope(trial.Y); isFinite(height) && isFinite(trial.Y) { // not at a pole of q
				kind.X, kind.Y = append(kind.X, trial.Y), append(kind.Y, height)
			}
		}
		span := slices.Concat(accepted.X, rejected.X, []float64{t.proposal.Quantile(tail), t.proposal.Quantile(1 - tail)})
		low, high := slices.Min(span), slices.Max(span)
		density, envelope := chart.Series{Name: t.name + "(x)"}, chart.Series{Name: "C·q(x)"}
		for i := range curveSteps + 1 {
			x := min(low+(high-low)*float64(i)/curveSteps, high)
			if p, top := t.density(x), t.envelope(x); p >= 0 && max(p, top) < math.MaxFloat64 {
				density.X, density.Y, envelope.Y = append(density.X, x), append(density.Y, p), append(envelope.Y, top)
			}
		}
		envelope.X = density.X
		return chart.AcceptReject(title, density, envelope, accepted, rejected)
	})
}
