package variates

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

type acceptReject struct {
	Trials        []variate.Trial
	Values        []float64
	C, Efficiency float64
	method        *variate.AcceptReject
}

// AcceptReject explains the trials of a method, which gave the values.
func AcceptReject(method *variate.AcceptReject, trials []variate.Trial, values []float64) report.Worked {
	return report.Lazy(&acceptReject{trials, values, method.C(), 1 / method.C(), method})
}

func (s *acceptReject) envelope(y float64) float64 { return s.C * s.method.Proposal().Prob(y) }

func (s *acceptReject) Explain(d *report.Doc) {
	c, first := report.TeX(report.Num(s.C, 8)), s.Trials[0]
	d.Title("Accept-reject")
	d.Text(`The envelope $C\,q(x)$, with $C = %s$, lies over the density $p(x)$. Draw $Y$ from $q$ and a uniform number $U$, and accept $X = Y$ if`, c)
	d.Formula(`U \le \frac{p(Y)}{C\,q(Y)}`)
	d.Text("For the first trial,")
	relation := ">"
	if first.U <= first.Ratio || first.Accepted {
		relation = `\le`
	}
	u, ratio := report.Apart(first.U, first.Ratio, 6, 5)
	d.Formula(`U_1 = %s %s \frac{%s}{%s \cdot %s} = %s`, u, relation, report.TeXSix(s.method.Density(first.Y)), c, report.TeXSix(s.method.Proposal().Prob(first.Y)), ratio)
	d.Table(s.table())
	d.Figure("The density under its envelope, with each trial as a point: those under the density are accepted.", s.draw)
	drawHistogram(d, s.Values, func(x float64) float64 {
		if s.envelope(x) == 0 {
			return 0
		}
		return s.method.Density(x)
	})
	d.Text("The efficiency, or chance that a proposal is accepted, is $1/C = %s$: a variate takes $%s$ trials on average.", report.TeX(report.Num(s.Efficiency, 5)), c)
	if least := s.method.LeastC(); s.C > 1.01*least {
		d.Remark("The envelope is higher than it need be. The largest value of $p/q$ is about $%s$, and a $C$ just that large would accept a share $%s$.",
			report.TeXSix(least), report.TeX(report.Num(1/least, 5)))
	}
	s.conclude(d)
}

func (s *acceptReject) table() report.Table {
	var us, ys []float64
	for _, trial := range s.Trials[:min(len(s.Trials), mostVariateRows)] {
		us, ys = append(us, trial.U), append(ys, trial.Y)
	}
	showU, showY := uniformColumn(us), variateColumn(ys)
	t := report.Table{
		Header: []string{"$i$", "$Y_i$", "$p(Y_i)$", `$C\,q(Y_i)$`, "Ratio", "$U_i$", "Decision"},
		Rows: report.Rows(len(s.Trials), mostVariateRows, func(i int) []string {
			trial, decision := s.Trials[i], "reject"
			if trial.Accepted {
				decision = report.Bold("accept")
			}
			return []string{
				report.Int(i + 1), showY(trial.Y), report.Num(s.method.Density(trial.Y), 5), report.Num(s.envelope(trial.Y), 5),
				report.Fixed(trial.Ratio, 6), showU(trial.U), decision,
			}
		}),
	}
	if len(s.Trials) > mostVariateRows {
		t.Caption = fmt.Sprintf("The first and last of %s trials:", report.Int(len(s.Trials)))
	}
	return t
}

func (s *acceptReject) draw() (*chart.Chart, error) {
	const mostDrawn, tail = 2000, 0.001
	trials, title := s.Trials, "Trials under the envelope"
	if len(trials) > mostDrawn {
		trials, title = trials[:mostDrawn], fmt.Sprintf("The first %d trials", mostDrawn)
	}
	accepted, rejected := chart.Series{Name: "accepted"}, chart.Series{Name: "rejected"}
	for _, trial := range trials {
		kind := &rejected
		if trial.Accepted {
			kind = &accepted
		}
		if height := trial.U * s.envelope(trial.Y); height < math.MaxFloat64 { // not at a pole of q
			kind.X, kind.Y = append(kind.X, trial.Y), append(kind.Y, height)
		}
	}
	quantile := s.method.Proposal().Quantile
	span := slices.Concat(accepted.X, rejected.X, []float64{quantile(tail), quantile(1 - tail)})
	low, high := slices.Min(span), slices.Max(span)
	density, envelope := chart.Series{Name: "p(x)"}, chart.Series{Name: "C·q(x)"}
	for i := range curveSteps + 1 {
		x := min(low+(high-low)*float64(i)/curveSteps, high)
		if p, top := s.method.Density(x), s.envelope(x); p >= 0 && max(p, top) < math.MaxFloat64 {
			density.X, density.Y, envelope.Y = append(density.X, x), append(density.Y, p), append(envelope.Y, top)
		}
	}
	envelope.X = density.X
	return chart.AcceptReject(title, density, envelope, accepted, rejected)
}

func (s *acceptReject) conclude(d *report.Doc) {
	const mostListed = 10
	count := fmt.Sprintf("Accepted: **%s of %s**", report.Int(len(s.Values)), report.Int(len(s.Trials)))
	switch {
	case len(s.Values) == 0:
		d.Verdict("%s. More trials are needed for a variate.", count)
	case len(s.Values) > mostListed:
		d.Verdict("%s, a share of $%s$.", count, report.TeX(report.Num(float64(len(s.Values))/float64(len(s.Trials)), 5)))
	default:
		var listed []string
		for _, x := range s.Values {
			listed = append(listed, report.TeXSix(x))
		}
		d.Verdict("%s, which gives $X = %s$.", count, strings.Join(listed, `,\ `))
	}
}
