package variates

import (
	"fmt"
	"math"
	"strings"

	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/variate"
)

var methodNames = map[variate.Method]string{
	variate.ByInverse: "the inverse transform", variate.ByShortcut: "the inverse transform, with the shortcut",
	variate.ByBoxMuller: "the Box-Muller method", variate.ByPolar: "the polar method", variate.ByProduct: "the product method",
	variate.ByConvolution: "convolution", variate.ByAlias: "the alias method", variate.ByRejection: "acceptance-rejection",
	variate.ByComposition: "composition", variate.ByZiggurat: "the ziggurat method",
}

// Explain writes the worked solution.
func (r *Run) Explain(d *report.Doc) {
	f := familyOf(r.law)
	if f.name == "" {
		d.Title("Variates by %s", methodNames[r.Method])
	} else {
		d.Title("%s variates by %s", strings.ToUpper(f.name[:1])+f.name[1:], methodNames[r.Method])
	}
	f.introduce(d)
	switch r.Method {
	case variate.ByInverse, variate.ByShortcut:
		r.inverse(d, f)
	case variate.ByBoxMuller:
		r.boxMuller(d)
	case variate.ByPolar:
		r.polar(d)
	case variate.ByProduct:
		r.product(d)
	case variate.ByConvolution:
		r.convolution(d)
	case variate.ByAlias:
		r.alias(d)
	case variate.ByRejection:
		r.rejection(d)
	case variate.ByComposition:
		r.composition(d)
	case variate.ByZiggurat:
		r.ziggurat(d)
	}
	r.compare(d, f)
	r.conclude(d)
}

// attemptSheet starts the table of the first attempts, under its heading. It returns nil if there is none.
func (r *Run) attemptSheet(d *report.Doc, head string) *sheet {
	if len(r.kept) == 0 {
		return nil
	}
	d.Heading("The variates")
	s := newSheet(min(len(r.kept), mostVariateRows))
	s.counter(head)
	return s
}

// u and x return the k-th uniform number, and the k-th variate, of each attempt.
func (r *Run) u(k int) func(i int) float64 { return func(i int) float64 { return r.kept[i].u[k] } }

func (r *Run) x(k int) func(i int) float64 {
	return func(i int) float64 {
		if k >= len(r.kept[i].values) {
			return math.NaN()
		}
		return r.kept[i].values[k]
	}
}

// compare sets the sample's mean and variance beside the distribution's, and draws a large sample.
func (r *Run) compare(d *report.Doc, f family) {
	if len(r.Values) < 2 {
		return
	}
	d.Heading("The sample beside the distribution")
	mean, variance := f.moments()
	d.Table(report.Table{
		Header: []string{"", "These " + report.Int(len(r.Values)) + " variates", "The distribution"},
		Rows:   [][]string{{"Mean", report.Six(r.Mean), mean}, {"Variance (divisor $N - 1$)", report.Six(r.Variance), variance}},
	})
	switch {
	case !isFinite(r.law.Variance()):
		d.Text("The tails of this distribution are heavy. A few very large variates decide the sample's variance, so it does not settle as the sample grows.")
	case len(r.Values) < leastForHistogram:
		d.Text("A small sample can be far from the exact values. It comes closer as the number of variates $N$ grows.")
	}
	if law.IsDiscrete(r.law) {
		drawCounts(d, r.Values, r.law)
	} else {
		drawHistogram(d, r.Values, r.law.Prob)
	}
}

func (r *Run) conclude(d *report.Doc) {
	switch {
	case r.Attempts == 0:
		d.Verdict("There is no variate, because the method needs more uniform numbers than the %s given.", report.Int(r.LeftOver))
		return
	case r.LeftOver == 1:
		d.Remark("The last uniform number is left over. It makes no variate, because the method needs more than that.")
	case r.LeftOver > 1:
		d.Remark("The last %s uniform numbers are left over. They make no variate, because the method needs more than that.", report.Int(r.LeftOver))
	}
	d.Verdict("%s", listOf(r.Values))
}

// listOf states the variates in a sentence.
func listOf(values []float64) string {
	const mostListed = 10
	var listed []string
	for _, x := range values[:min(len(values), mostListed)] {
		listed = append(listed, "$"+report.TeX(short(x))+"$")
	}
	switch n := len(values); {
	case n == 0:
		return "There is no variate. More trials are needed."
	case n == 1:
		return "The variate is " + listed[0] + "."
	case n > mostListed:
		return fmt.Sprintf("There are %s variates. The first three are %s.", report.Int(n), series(listed[:3]))
	}
	return "The variates are " + series(listed) + "."
}

// series joins words with commas and a last "and".
func series(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
}
