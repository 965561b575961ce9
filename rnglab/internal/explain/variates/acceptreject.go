package variates

import (
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

type acceptReject struct {
	method *variate.AcceptReject
	trials []variate.Trial
	values []float64
}

// AcceptReject explains the trials of a method whose proposals were given, and which gave the values.
func AcceptReject(method *variate.AcceptReject, trials []variate.Trial, values []float64) report.Worked {
	return report.Lazy(acceptReject{method, trials, values})
}

func (a acceptReject) Explain(d *report.Doc) {
	m := a.method
	t := trials{"p", m.Density, m.Proposal(), m.C(), a.trials[:min(len(a.trials), mostAttemptsKept)], len(a.trials), len(a.values)}
	d.Title("Accept-reject")
	d.Text(`We want variates with the density $p(x)$. Each trial draws a proposal $Y$ from a simpler density $q(x)$. `+
		`The curve $C\,q(x)$, with $C = %s$, is called the envelope, and it lies on or above $p(x)$. A uniform number $U$ decides: accept $X = Y$ if`, report.TeX(short(t.c)))
	d.Formula(`U \le \frac{p(Y)}{C\,q(Y)}`)
	s := newSheet(min(t.total, mostVariateRows))
	s.counter("Trial")
	t.addColumns(d, s, "U")
	t.drawEnvelope(d)
	drawHistogram(d, a.values, func(x float64) float64 {
		if t.envelope(x) == 0 {
			return 0
		}
		return m.Density(x)
	})
	t.explainEfficiency(d)
	remarkOnLooseEnvelope(d, "p", t.c, m.LeastC())
	d.Verdict("%s", listOf(a.values))
}
