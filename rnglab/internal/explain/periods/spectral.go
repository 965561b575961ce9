package periods

import (
	"fmt"
	"math/big"
	"slices"

	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// A Lattice is a spectrum with a generator to draw its points.
type Lattice struct {
	*theory.Spectrum
	start   prng.Engine
	remarks []string
	// These are set for an LCG.
	lcg    *theory.LCGSpectrum
	params prng.LCGParams
}

// NewLattice measures the lattice of g, and leaves g as it is.
func NewLattice(g prng.Generator) (w Lattice, err error) {
	w.remarks = prng.Remarks(g)
	if mrg, ok := g.(*prng.MRG); ok && len(mrg.State()) == 1 {
		p := mrg.Params()
		if g, err = prng.NewLCG(prng.LCGParams{A: p.A[0], M: p.M, Bits: p.Bits, Seed: mrg.State()[0]}); err != nil {
			return w, err
		}
	}
	lcg, ok := g.(*prng.LCG)
	if !ok {
		w.start, _ = prng.Clone(g)
		w.Spectrum, err = theory.SpectralOf(g)
		return w, err
	}
	if w.params, err = lcg.Params().Reduced(); err != nil {
		return w, err
	}
	w.params.Seed = lcg.State()
	if w.lcg, err = theory.Spectral(w.params); err != nil {
		return w, err
	}
	spanning := w.params
	spanning.Seed, w.Spectrum = w.lcg.Seed.Uint64(), &w.lcg.Spectrum
	w.start, err = prng.NewLCG(spanning)
	return w, err
}

// Unfolded returns the spectrum before folding, or nil if there was none.
func (w Lattice) Unfolded() *theory.Spectrum {
	if w.lcg == nil {
		return nil
	}
	return w.lcg.Unfolded
}

// Explain writes the solution.
func (w Lattice) Explain(d *report.Doc) {
	d.Title("Spectral test")
	w.explainGenerator(d)
	d.Text(`Take two successive numbers $(R_i, R_{i+1})$ as a point in the unit square. All such points lie on a regular grid, called a **lattice**, so a set of parallel lines covers them. ` +
		`In the same way, $t$ successive numbers make a point in $t$ dimensions, and a set of parallel planes covers those points.`)
	d.Text("No point can fall between the planes, so a good generator has many planes that are close together. " +
		"The **merit** is the smallest gap that a lattice with so many points could have, divided by this generator's widest gap. A merit of 1 is the best possible.")
	worst := w.Worst()
	table := report.Table{Header: []string{"$t$", "Fewest planes", "Widest gap", "Closest two points", "Merit"}}
	for _, m := range w.Dimensions {
		table.Rows = append(table.Rows, []string{fmt.Sprint(m.T), report.Big(m.Planes.Int), report.Num(m.Spacing, 4),
			report.Num(m.Nearest, 4), report.BoldIf(m.T == worst.T, meritText(m.Merit))})
	}
	d.Table(table)
	w.explainLattice(d)
	d.Verdict("%s", w.verdict(worst))
	w.draw(d)
	d.Heading("How the row for $t = %d$ is found", worst.T)
	w.explainWorst(d, worst)
}

func (w Lattice) explainGenerator(d *report.Doc) {
	switch {
	case w.lcg != nil:
		d.Formula("%s", lcgRuleTeX(bigOf(w.params.A), bigOf(w.params.C), w.params.Modulus()))
	case w.Blur > 0:
		d.Text("This generator gives almost the same points as the single recurrence below: apart from a shift, no coordinate differs by more than %s. The test measures the lattice of that recurrence.",
			"$"+report.TeX(report.Num(w.Blur, 2))+"$")
		fallthrough
	default:
		d.Formula("%s", recurrenceTeX(w.Multipliers, w.Modulus))
	}
	d.Remarks(w.remarks)
}

// explainLattice says where the lattice is not simply the generator's points.
func (w Lattice) explainLattice(d *report.Doc) {
	if w.lcg == nil {
		w.explainRecurrence(d)
		return
	}
	m, n := w.params.Modulus(), w.Modulus.Int
	if w.lcg.Unfolded != nil {
		w.explainFold(d)
	} else if n.Cmp(m) != 0 {
		d.Remark("All the integers of one cycle differ by multiples of %v. The lattice is therefore that of the smaller modulus $m/%[1]v = %s$.", new(big.Int).Quo(m, n), integerTeX(w.Modulus))
	}
	if w.lcg.Seed.Uint64() != w.params.Seed {
		d.Caution("The seed %d gives a lattice with fewer points than this one. The figures and pictures are for a better seed, such as %v.", w.params.Seed, w.lcg.Seed)
	}
	if new(big.Int).Sub(n, w.lcg.Period.Int).Cmp(big.NewInt(1)) > 0 {
		d.Caution("The period is %s, so a cycle visits only some of the lattice's %s points, and may leave wider gaps than these.",
			report.Big(w.lcg.Period.Int), report.Big(n))
	}
}

func (w Lattice) explainRecurrence(d *report.Doc) {
	text := "The lattice holds the points from all possible seeds. A generator with a short period gives only some of them."
	if r := len(w.Multipliers); r > 1 {
		text += fmt.Sprintf(" Up to $t = %d$, every combination of $t$ integers occurs, so the merit there is 1.", r)
	}
	switch sharp := slices.IndexFunc(w.Dimensions, func(m theory.Dimension) bool { return m.Spacing > 2*w.Blur }); {
	case sharp < 0:
		text += " The planes are so close that the generator's own points blur them."
	case sharp > 0:
		text += fmt.Sprintf(" Below $t = %d$ the planes are so close that the generator's own points blur them.", w.Dimensions[sharp].T)
	}
	d.Remark("%s", text)
}

func (w Lattice) explainFold(d *report.Doc) {
	d.Remark("Because $c = 0$ and $a \\bmod 4 = 3$, the points lie on two lattices in turn. Replacing each $R$ by $1 - R$ in every second point puts them all on one lattice, "+
		"of modulus $m/%v = %s$. Published tables measure that folded lattice, and so does the table above.", new(big.Int).Quo(w.params.Modulus(), w.Modulus.Int), integerTeX(w.Modulus))
	table := report.Table{
		Caption: "The pictures show the points unfolded. For those points, these figures are different:",
		Header:  []string{"$t$", "Fewest planes", "Widest gap"},
	}
	for _, m := range w.lcg.Unfolded.Dimensions {
		if folded := w.Dimension(m.T); m.Nu2.Cmp(folded.Nu2.Int) != 0 || m.Planes.Cmp(folded.Planes.Int) != 0 {
			table.Rows = append(table.Rows, []string{fmt.Sprint(m.T), report.Big(m.Planes.Int), report.Num(m.Spacing, 4)})
		}
	}
	if len(table.Rows) > 0 {
		d.Table(table)
	}
}

func (w Lattice) verdict(worst theory.Dimension) string {
	const standard, standardUpTo = 0.8, 6 // Fishman and Moore's
	text := fmt.Sprintf("The lowest merit is **%s**, at $t = %d$: the planes there are $%s$ times as far apart as in the best possible lattice.",
		meritText(worst.Merit), worst.T, report.TeX(report.Num(1/worst.Merit, 3)))
	if slices.ContainsFunc(w.Dimensions[:standardUpTo-1], func(m theory.Dimension) bool { return m.Merit < standard }) {
		if worst.Merit < 0.1 {
			return text + " That is a serious defect."
		}
		return text + " Fishman and Moore asked for a merit of at least 0.8 up to $t = 6$. This generator does not meet that strict standard, and few do."
	}
	return text + " Fishman and Moore asked for a merit of at least 0.8 up to $t = 6$. This generator meets that strict standard."
}

// meritText gives four decimals, or more if those would show too little.
func meritText(merit float64) string {
	if merit < 0.001 {
		return report.Num(merit, 3)
	}
	return report.Fixed(merit, 4)
}
