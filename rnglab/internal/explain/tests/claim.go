package tests

import (
	"simlab/rnglab/internal/report"
	"simlab/rnglab/stattest"
)

// A claim is a null hypothesis in words.
type claim struct {
	null, alternative string // each completes "H: ..."
	name              string // completes "The hypothesis of ..."
	limit             string // says what a sample that passes has not shown
}

var (
	uniformity = claim{
		null:        "the numbers are uniformly distributed on $[0, 1]$",
		alternative: "they are not",
		name:        "uniformity",
		limit:       "That does not prove that the numbers are uniform, and this test does not check whether they are independent.",
	}
	independence = claim{
		null:        "the numbers are independent",
		alternative: "they are not",
		name:        "independence",
		limit:       "That does not prove that the numbers are independent, because this test looks for only one kind of pattern.",
	}
	// independentUniform is what a test claims when uneven values fail it as dependent ones do.
	independentUniform = claim{
		null:        "the numbers are independent and uniform on $[0, 1]$",
		alternative: "they are not",
		name:        "independent uniform numbers",
		limit:       "That is not a proof, because this test looks for only one kind of pattern.",
	}
	randomDigits = claim{
		null:        "the digits are independent, and each of 0 to 9 is equally likely",
		alternative: "they are not",
		name:        "random digits",
		limit:       independentUniform.limit,
	}
	givenDistribution = claim{
		null:        "the values come from the given distribution, whose distribution function is $F$",
		alternative: "they do not",
		name:        "a fit to the given distribution",
		limit:       "That does not prove that the values come from this distribution, because other distributions may fit them too.",
	}
)

// on returns the claim about uniform numbers that a test on the grid can make.
func (c claim) on(g *stattest.Grid) claim {
	if g != nil && (c == uniformity || c == independentUniform || c == randomDigits) {
		kind := "uniform"
		if c != uniformity {
			kind, c.name = "independent and uniform", independentUniform.name
		}
		c.null, c.name = "the numbers are "+kind+" over "+g.String(), c.name+" over "+g.String()
		if g.Kind == stattest.Rounded {
			c.null += ", of which 0 and 1 are half as likely as the others because of the rounding"
		}
	}
	return c
}

// state opens a test's solution, after its title.
func (c claim) state(d *report.Doc, r stattest.Result) {
	if r.Corrected == nil {
		c = c.on(r.Grid)
	}
	d.Text("$H_0$: %s.\n$H_1$: %s.\nSample size $N = %s$, significance level $\\alpha = %s$.",
		c.null, c.alternative, report.TeXInt(r.N), texLevel(r.Alpha))
}

// conclude adds the cautions and the verdict.
func (c claim) conclude(d *report.Doc, r stattest.Result) {
	for _, caution := range r.Cautions {
		d.Caution("%s", report.Quote(caution))
	}
	level, trusted := `$\alpha = `+texLevel(r.Alpha)+"$", c.on(r.Grid)
	verdict := func(c claim, reject bool) string {
		if reject {
			return "hypothesis of " + c.name + " is **rejected** at " + level + "."
		}
		return "hypothesis of " + c.name + " is **not rejected** at " + level + "."
	}
	limit, agrees := " The sample is consistent with the hypothesis. "+c.limit, ""
	if r.Corrected != nil && r.Corrected.Reject != r.Reject {
		d.Verdict("By the test as taught, the %s That test is not reliable here, for the reason given in the caution. "+
			"By the corrected test, the %s Report both results, and rely on the corrected one.", verdict(c, r.Reject), verdict(trusted, !r.Reject))
		return
	}
	if r.Corrected != nil {
		agrees = " The corrected test agrees."
	}
	if r.Reject {
		limit = ""
	}
	d.Decision(r.Reject, "The %s%s%s", verdict(trusted, r.Reject), agrees, limit)
}
