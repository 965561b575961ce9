package periods

import (
	"simlab/rnglab/chart"
	"simlab/rnglab/internal/report"
	"simlab/rnglab/prng"
	"simlab/rnglab/theory"
)

// normal returns the shortest dual vector of the points as they lie, unfolded.
func (w Lattice) normal(t int) []float64 {
	s := w.Spectrum
	if w.lcg != nil && w.lcg.Unfolded != nil {
		s = w.lcg.Unfolded
	}
	h := make([]float64, t)
	for i, x := range s.Dimension(t).Normal {
		h[i], _ = x.Float64()
	}
	return h
}

// Pairs draws the pairs of an LCG near the origin, with their lines.
func (w Lattice) Pairs(title string) (*chart.Chart, error) {
	pairs, side := w.lcg.Corner()
	return chart.Lattice(title, pairs, side, [2]float64(w.normal(2)))
}

// Triples draws the generator's triples with their planes edge-on.
func (w Lattice) Triples(title string) (*chart.Chart, error) { return w.triples(title, w.start) }

// triples draws g's triples from the angle of w's planes.
func (w Lattice) triples(title string, g prng.Engine) (*chart.Chart, error) {
	const count = 3000
	return chart.Planes(title, prng.Sample(onCycle(g), count+2), [3]float64(w.normal(3)))
}

// onCycle returns a copy of g, moved past the longest tail that a generator with a lattice can have.
func onCycle(g prng.Engine) prng.Engine {
	g, _ = prng.Clone(g)
	for range 64 * theory.MaxDimension {
		g.Next()
	}
	return g
}

func (w Lattice) merits() (*chart.Chart, error) {
	var merits chart.Series
	for _, m := range w.Dimensions {
		merits.Y = append(merits.Y, m.Merit)
	}
	return chart.Merits("Merit in each dimension", merits)
}

func (w Lattice) draw(d *report.Doc) {
	if w.lcg == nil {
		d.Figure("A bar for the merit in each dimension", w.merits)
	} else {
		d.Figure("The pairs near the origin with their lines, and a bar for the merit in each dimension", func() (*chart.Chart, error) {
			pairs, err := w.Pairs("Pairs and their lines")
			if err != nil {
				return nil, err
			}
			merits, err := w.merits()
			if err != nil {
				return nil, err
			}
			return chart.Grid("", 2, pairs, merits)
		})
	}
	d.Figure("The triples in the unit cube with their planes edge-on, beside the Mersenne Twister's from the same angle", func() (*chart.Chart, error) {
		own, err := w.Triples("This generator, planes edge-on")
		if err != nil {
			return nil, err
		}
		good, err := w.triples("MT19937, from the same angle", prng.NewMT19937(5489))
		if err != nil {
			return nil, err
		}
		return chart.Grid("", 2, own, good)
	})
}
