package variates

import (
	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/report"
)

// product explains Poisson variates, with a row for each factor.
func (r *Run) product(d *report.Doc) {
	mean := r.law.Mean()
	limit := formula.Template("exp(-lambda)").With(formula.Values{"lambda": formula.Exact(mean)})
	d.Heading("The method")
	d.Text(`Multiply uniform numbers together, one at a time, until the product $P$ falls below $e^{-\lambda}$. ` +
		"The variate is one less than the number of factors. Then start a new product for the next variate.")
	d.Formula(`e^{-\lambda} = %s`, worked(limit, limit.Value(), nil))
	d.Text(`This works because each $-\ln(U)/\lambda$ is an exponential time between two events. ` +
		`These times add up to more than 1 exactly when the product is below $e^{-\lambda}$. So the variate counts the events in one unit of time.`)

	type factor struct {
		variate, n int
		before     float64
	}
	var factors []factor
	at := factor{1, 0, 1}
	for _, u := range r.Uniforms[:min(len(r.Uniforms), 2*mostVariateRows)] {
		factors = append(factors, at)
		if at = (factor{at.variate, at.n + 1, at.before * u}); at.before < limit.Value() {
			at = factor{at.variate + 1, 0, 1}
		}
	}
	d.Heading("The variates")
	s := &sheet{rows: report.Pick(len(factors), len(factors))}
	s.text("Variate", func(i int) string { return report.Int(factors[i].variate) })
	s.text("Factor", func(i int) string { return report.Int(factors[i].n + 1) })
	s.add("before", "Product so far", func(i int) float64 { return factors[i].before })
	s.add("U", "$U$", func(i int) float64 { return r.Uniforms[i] })
	s.add("P", "New product $P$", nil, by(formula.Template("before*U")))
	s.text(`Is $P < e^{-\lambda}$?`, func(i int) string {
		if factors[i].before*r.Uniforms[i] < limit.Value() {
			return "yes, so " + report.Bold("$X = "+report.TeXInt(factors[i].n)+"$")
		}
		return "no"
	})
	s.settle()
	d.Table(s.table(len(r.Uniforms), "uniform numbers"))
}
