package variates

import (
	"fmt"
	"math"
	"strings"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

// A family is what a textbook says of a distribution. Its strings are templates
// of package formula in the parameters' names, but those marked as TeX.
type family struct {
	name       string
	law        variate.Distribution
	parameters []parameter
	about      string // sentences that follow the parameters
	density    string // TeX, with the range
	branches   []branch
	mean       string
	variance   string
	fromLog    string // X in terms of E = -ln(1 - U), if the table is to show E
}

type parameter struct {
	words, name string
	value       float64
}

// A branch is a part of the range on which F has one formula.
type branch struct {
	low, high    float64
	density, cdf *formula.Formula // either may be nil
	inverse      *formula.Formula // the usual way to write it, if solving does not give that
}

func whole(d variate.Distribution, cdf string) []branch {
	return []branch{{low: d.Quantile(0), high: d.Quantile(1), cdf: formula.Template(cdf)}}
}

// symbols writes each parameter as its letter.
func (f family) symbols() formula.Values {
	values := formula.Values{}
	for _, p := range f.parameters {
		values[p.name] = formula.Number(p.value, letter(p.name))
	}
	return values
}

// letter returns the TeX of a name; a long name is a Greek letter.
func letter(name string) string {
	if len(name) > 1 {
		return `\` + name
	}
	return name
}

// numbers writes each parameter as its value.
func (f family) numbers() formula.Values {
	values := formula.Values{}
	for _, p := range f.parameters {
		values[p.name] = formula.Exact(p.value)
	}
	return values
}

func exact(x float64) string { return formula.Exact(x).TeX() }

// introduce names the parameters, and gives the density or the probabilities.
func (f family) introduce(d *report.Doc) {
	var named []string
	for _, p := range f.parameters {
		named = append(named, fmt.Sprintf("%s $%s = %s$", p.words, letter(p.name), exact(p.value)))
	}
	text := f.about
	if named != nil {
		text = fmt.Sprintf("The %s distribution here has %s. %s", f.name, series(named), f.about)
	}
	switch {
	case f.density != "" && law.IsDiscrete(f.law):
		text += " The probability of the value $x$ is"
	case f.density != "":
		text += " Its density is"
	}
	d.Heading("The distribution")
	d.Text("%s", strings.Join(strings.Fields(text), " "))
	if f.density != "" {
		d.Formula("%s", f.density)
	}
	f.listParts(d)
}

// moments returns the exact mean and variance, each with its formula.
func (f family) moments() (mean, variance string) {
	show := func(template string, x float64) string {
		switch {
		case math.IsInf(x, 0):
			return "infinite"
		case math.IsNaN(x) && isNumerical(f.law):
			return "no finite value was found"
		case math.IsNaN(x):
			return "does not exist"
		case template == "":
			return report.Six(x)
		}
		return "$" + formula.Template(template).With(f.symbols()).InlineTeX() + " = " + report.TeXSix(x) + "$"
	}
	return show(f.mean, f.law.Mean()), show(f.variance, f.law.Variance())
}

func isNumerical(d variate.Distribution) bool {
	switch d.(type) {
	case *law.Density, *law.Cumulative, law.Truncated, law.Mixture:
		return true
	}
	return false
}

// between writes the range from low to high of x.
func between(low, high float64) string {
	switch {
	case math.IsInf(low, 0) && math.IsInf(high, 0):
		return `-\infty < x < \infty`
	case math.IsInf(low, 0):
		return `x \le ` + exact(high)
	case math.IsInf(high, 0):
		return `x \ge ` + exact(low)
	}
	return exact(low) + ` \le x \le ` + exact(high)
}

// inWords names a distribution that is part of another, or a proposal.
func inWords(d variate.Distribution) string {
	f := familyOf(d)
	var named []string
	for _, p := range f.parameters {
		named = append(named, fmt.Sprintf("%s $%s$", p.words, formula.Exact(p.value).InlineTeX()))
	}
	switch cut, truncated := d.(law.Truncated); {
	case truncated:
		return inWords(cut.Whole) + ", kept to $" + between(cut.Low, cut.High) + "$"
	case named != nil:
		return f.name + " with " + series(named)
	}
	return "a distribution on $" + between(d.Quantile(0), d.Quantile(1)) + "$"
}

// familyOf returns what is known of d, which for a type of the user's own is nothing.
func familyOf(d variate.Distribution) family {
	for _, find := range []func(variate.Distribution) family{withInverse, located, withoutInverse, counting, custom} {
		if f := find(d); f.name != "" || f.about != "" {
			f.law = d
			return f
		}
	}
	return family{law: d, about: "The distribution is given by its Go methods, so no formula is shown for it."}
}
