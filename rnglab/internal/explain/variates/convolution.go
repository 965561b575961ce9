package variates

import (
	"fmt"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
)

func (r *Run) convolution(d *report.Doc) {
	d.Heading("The method")
	if scale, normal := law.NormalScale(r.law); normal {
		r.twelve(d, scale)
		return
	}
	switch l := r.law.(type) {
	case law.Erlang:
		r.exponentials(d, int(l.Shape), l.Rate)
	case law.Gamma:
		d.Text(`The shape is a whole number, so this is an Erlang distribution with $k = \alpha$ stages and the rate $\lambda = 1/\beta$.`)
		r.exponentials(d, int(l.Shape), 1/l.Scale)
	case law.ChiSquare:
		d.Text(`A chi-square variate is the sum of the squares of $k$ standard normal variates. ` +
			`Each of those comes from one uniform number, as $Z = \Phi^{-1}(U)$, where $\Phi$ is the standard normal distribution function.`)
		d.Formula(`X = Z_1^2 + Z_2^2 + \cdots + Z_k^2`)
		r.combine(d, l.DF, "PhiInverse(%s)^2", "+", "", formula.Symbol("T"))
	case law.Triangular:
		d.Text("The mode is in the middle. The mean of two uniform numbers has just such a triangle as its density, on the base from 0 to 1. Stretch it to the base from $a$ to $b$.")
		d.Formula(`X = a + (b - a) \frac{U_1 + U_2}{2}`)
		r.combine(d, 2, "%s", "+", "Sum", formula.Template("a + w*(T/2)").With(formula.Values{"a": formula.Exact(l.Low), "w": formula.Exact(l.High - l.Low)}).Tidy())
	case law.Bernoulli:
		r.trials(d, l.P, "The variate is 1 for a success, and 0 for a failure.")
	case law.Binomial:
		r.trials(d, l.P, "Run $n$ trials. The variate is the number of successes.")
	case law.Geometric:
		r.trials(d, l.P, "Run trials until the first success. The variate is the number of "+counted(l.From)+".")
	case law.NegativeBinomial:
		r.trials(d, l.P, "Run trials until there are $r$ successes. The variate is the number of "+counted(l.From)+".")
	}
}

func counted(from float64) string {
	if from == 0 {
		return "failures"
	}
	return "trials"
}

func (r *Run) twelve(d *report.Doc, scale law.Scale) {
	d.Text("A uniform number has the mean $1/2$ and the variance $1/12$. So a sum of twelve has the mean 6 and the variance 1. " +
		"By the central limit theorem, the sum is nearly normal. Subtract 6 to get a nearly standard normal variate.")
	d.Formula(`Z = U_1 + U_2 + \cdots + U_{12} - 6`)
	explainScale(d, scale)
	r.combine(d, 12, "%s", "+", "Sum", scaled(scale, "Z").With(formula.Values{"Z": formula.Template("T - 6")}))
	d.Caution("This method is only approximate. $Z$ can never lie outside $[-6, 6]$, and its tails are too thin. The Box-Muller method and the polar method are exact.")
}

func (r *Run) exponentials(d *report.Doc, k int, rate float64) {
	d.Text(`An Erlang variate is the sum of $k$ exponential variates, each of them $-\ln(U)/\lambda$. ` +
		"A sum of logarithms is the logarithm of the product, so one logarithm is enough.")
	d.Formula(`X = -\frac{\ln U_1}{\lambda} - \cdots - \frac{\ln U_k}{\lambda} = -\frac{\ln(U_1 U_2 \cdots U_k)}{\lambda}`)
	lambda := formula.Values{"lambda": formula.Exact(rate)}
	if k > mostTermsShown { // the product could round to 0
		r.combine(d, k, "ln(%s)", "+", `Sum of $\ln U$`, formula.Template("-(T/lambda)").With(lambda).Tidy())
		return
	}
	r.combine(d, k, "%s", "*", "Product", formula.Template("-(ln(T)/lambda)").With(lambda).Tidy())
}

const mostTermsShown = 12

// combine works variates that take k numbers each. It joins the terms by op to
// a total T, which is shown under the head, and finish gives the variate from T.
func (r *Run) combine(d *report.Doc, k int, term, op, head string, finish *formula.Formula) {
	const mostColumns = 6
	s := r.attemptSheet(d, "$i$")
	if s == nil {
		return
	}
	var total *formula.Formula
	if k > mostColumns {
		s.text("Numbers used", r.span)
	}
	if k <= mostTermsShown {
		var terms []string
		for j := range k {
			name, shown := fmt.Sprint("U", j+1), fmt.Sprintf("$U_%d$", j+1)
			if k > mostColumns {
				shown = ""
			}
			s.add(name, shown, r.u(j))
			terms = append(terms, fmt.Sprintf(term, name))
		}
		total = formula.Template(strings.Join(terms, op))
		s.add("T", head, nil, by(total))
	} else {
		one := formula.Template(fmt.Sprintf(term, "U"))
		s.add("T", head, func(i int) (sum float64) {
			for _, u := range r.kept[i].u {
				sum += one.At(u)
			}
			return sum
		})
	}
	s.add("X", "$X_i$", r.x(0), by(finish))
	s.settle()
	d.Text("Each variate takes $%s$ of the uniform numbers.", report.TeXInt(k))
	switch {
	case total != nil && head == "":
		d.Text("The first variate is $%s = %s$.", total.With(s.cells(0, nil)).TeX(), s.tex(0, "T"))
	case total != nil:
		d.Text("For the first variate, their %s is $%s = %s$.", strings.ToLower(head), total.With(s.cells(0, nil)).TeX(), s.tex(0, "T"))
	}
	if head != "" {
		s.line(d, "X_1", finish, 0, "X")
	}
	d.Table(s.table(r.Attempts, "variates"))
}

// span says which uniform numbers an attempt took.
func (r *Run) span(i int) string {
	a := r.kept[i]
	return report.Int(a.first+1) + " to " + report.Int(a.first+len(a.u))
}

func (r *Run) trials(d *report.Doc, p float64, rule string) {
	const mostListed = 20
	d.Text(`Each uniform number $U$ is one trial. The trial is a success if $U \le p = %s$. %s`, exact(p), rule)
	s := r.attemptSheet(d, "$i$")
	if s == nil {
		return
	}
	s.text("Uniform numbers, with the successes in bold", func(i int) string {
		if len(r.kept[i].u) > mostListed {
			return "numbers " + r.span(i)
		}
		var words []string
		for _, u := range r.kept[i].u {
			words = append(words, report.BoldIf(law.Succeeds(u, p), short(u)))
		}
		return strings.Join(words, ", ")
	})
	successes := func(i int) int {
		return len(slices.DeleteFunc(slices.Clone(r.kept[i].u), func(u float64) bool { return !law.Succeeds(u, p) }))
	}
	s.text("Trials", func(i int) string { return report.Int(len(r.kept[i].u)) })
	s.text("Successes", func(i int) string { return report.Int(successes(i)) })
	s.add("X", "$X_i$", r.x(0))
	d.Table(s.table(r.Attempts, "variates"))
}
