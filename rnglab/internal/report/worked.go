package report

import "simlab/rnglab/chart"

// A Solution is any value that embeds a [Worked].
type Solution interface{ doc() *Doc }

// Of returns a fresh Doc of the solution.
func Of(s Solution) *Doc { return s.doc() }

// Worked gives a solution its renderings. The explanation is written only when
// one is asked for, so a loop over many solutions pays only for their numbers.
type Worked struct{ explainer Explainer }

// An Explainer writes a solution. It holds data and no function, so that a
// solution can be kept from one cell to the next.
type Explainer interface{ Explain(*Doc) }

// Lazy returns the renderings of what e writes.
func Lazy(e Explainer) Worked { return Worked{e} }

func (w Worked) doc() *Doc {
	d := &Doc{}
	if w.explainer != nil {
		w.explainer.Explain(d)
	}
	return d
}

// String returns the solution as plain text, without its pictures.
func (w Worked) String() string { return w.doc().Plain() }

// Markdown returns the solution as Markdown with TeX, without its pictures.
func (w Worked) Markdown() string { return w.doc().Markdown(nil) }

// LaTeX returns the solution for the body of a document that loads amsmath and
// amssymb, without its pictures.
func (w Worked) LaTeX() string { return w.doc().LaTeX(nil) }

// HTML returns the solution as a part of a page, with its pictures embedded.
func (w Worked) HTML() (string, error) { return w.doc().HTML() }

// Charts returns the solution's pictures.
func (w Worked) Charts() ([]*chart.Chart, error) { return w.doc().Charts() }
