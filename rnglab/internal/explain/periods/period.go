// Package periods holds the words, formulas, tables and pictures of the worked
// periods and lattices. Package theory computes their numbers.
package periods

import (
	"fmt"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/explain/generators"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// A periodWork is a derivation with a copy of its generator, where it stood.
type periodWork struct {
	theory.Derivation
	start prng.Engine
}

// Period explains the period of g from where it stands.
func Period(g prng.Generator, r theory.Derivation) report.Worked {
	start, _ := prng.Clone(g) // theory has vouched for it
	return report.Lazy(periodWork{r, start})
}

func (w periodWork) Explain(d *report.Doc) {
	switch {
	case w.Method == theory.Linear && len(w.LCGs) == 1:
		w.explainLCG(d)
		return
	case w.Method == theory.Linear:
		d.Title("Period of a multiple recursive generator")
		d.Remarks(prng.Remarks(w.start))
		explainMRGPeriod(d, w.MRGs[0])
	default:
		w.explainOther(d)
	}
	w.conclude(d)
	w.draw(d)
}

// twisterBits is the length of the Mersenne Twister's period, in bits.
const twisterBits = 19937

// conclude gives the verdict, and a feeling for the size of a long period.
func (w periodWork) conclude(d *report.Doc) {
	period := w.Period.Int
	text, twister := fmt.Sprintf("The period is **%s**", roughText(period)), w.Method == theory.Published && period.BitLen() == twisterBits
	switch {
	case twister:
		text = fmt.Sprintf("The period is $2^{19937} - 1$, a number of %s digits", report.Int(len(period.String())))
	case generators.ShortPeriod(w.Cycle) == 1:
		text += ": the generator gives the same number again and again"
	}
	if w.Tail > 0 {
		d.Verdict("%s. The cycle begins only at step %s, so the seed never comes back. The steps before the cycle are called the tail, and here the tail is **%[2]s**.", text, report.Int(w.Tail))
	} else {
		d.Verdict("%s. The seed itself comes back, so there is no tail of values before the cycle.", text)
	}
	if !twister {
		explainPeriodSize(d, period)
	}
}

// draw pictures a short cycle: as a ring of integers if they fit, and otherwise
// as the numbers in order.
func (w periodWork) draw(d *report.Doc) {
	const mostOnRing, mostOnTail, mostDigits, mostInOrder = 32, 6, 5, 2000
	period := generators.ShortPeriod(w.Cycle)
	if period == 0 || w.Tail+period > mostInOrder {
		return
	}
	title := fmt.Sprintf("Period %d, tail %d", period, w.Tail)
	g, _ := prng.Clone(w.start)
	if seed, ok := soleState(g); ok && period <= mostOnRing && w.Tail <= mostOnTail {
		values, widest := []string{fmt.Sprint(seed)}, len(fmt.Sprint(seed))
		for i := 1; i < w.Tail+period; i++ {
			values = append(values, fmt.Sprint(g.Next()))
			widest = max(widest, len(values[i]))
		}
		if widest <= mostDigits {
			d.Figure("The integers from the seed on, with arrows that lead around the cycle",
				func() (*chart.Chart, error) { return chart.Orbit(title, values, w.Tail) })
			return
		}
	}
	d.Figure(generators.CycleDescription, func() (*chart.Chart, error) {
		g, _ := prng.Clone(w.start)
		numbers, start := prng.Sample(g, generators.StepsToDraw(w.Tail+period+1, w.Tail, period)), max(w.Tail, 1)
		if numbers[start-1] != numbers[start-1+period] {
			start++ // a shuffle's number comes from the state before it
		}
		return chart.Cycle(title, numbers, 1, start, period)
	})
}

// soleState returns the latest integer of a generator that remembers no more than that.
func soleState(g prng.Generator) (x uint64, ok bool) {
	switch g := g.(type) {
	case *prng.LCG:
		return g.State(), true
	case *prng.MidSquare:
		return g.State(), true
	case *prng.Quadratic:
		return g.State(), true
	}
	return 0, false
}

// reaches reports whether a period is the longest of its kind.
func reaches(period, longest theory.Integer) bool { return period.Cmp(longest.Int) == 0 }
