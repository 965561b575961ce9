//nolint:revive // the methods are those of Distribution, which package variate documents
package law

import (
	"math"
	"slices"
	"sort"
)

// This file holds the steps that a method of package variate and its worked solution must take alike.

// A Scale turns a standard normal variate into a normal or a lognormal one.
type Scale struct {
	Mu, Sigma float64
	Log       bool
}

// NormalScale returns the scale of d, if d is normal or lognormal.
func NormalScale(d Distribution) (Scale, bool) {
	switch d := d.(type) {
	case Normal:
		return Scale{d.Mu, d.Sigma, false}, true
	case Lognormal:
		return Scale{d.Mu, d.Sigma, true}, true
	}
	return Scale{}, false
}

// Of returns the variate for the standard normal z.
func (s Scale) Of(z float64) float64 {
	x := s.Mu + float64(s.Sigma*z) // the conversion forbids fusing
	if s.Log {
		return math.Exp(x)
	}
	return x
}

// Turn returns the sine and cosine of 2πu, exactly at each quarter of a turn.
func Turn(u float64) (sin, cos float64) {
	sin, cos = math.Sincos(2 * math.Pi * u)
	if 4*u == math.Floor(4*u) {
		return math.Round(sin), math.Round(cos)
	}
	return sin, cos
}

// Complement returns 1 - u as on paper.
func Complement(u float64) float64 {
	if short := math.Round(u*1e10) / 1e10; short == u {
		return math.Round((1-u)*1e10) / 1e10
	}
	return 1 - u
}

// Succeeds reports whether u ≤ p, where p = 0 never succeeds.
func Succeeds(u, p float64) bool { return u <= p && p > 0 }

// Pick returns ⌊nu⌋ as on paper, and n - 1 for u = 1.
func Pick(u float64, n int) int {
	i := int(u * float64(n))
	if float64(i+1)/float64(n) <= u {
		i++
	}
	return min(i, n-1)
}

// Equal gives each of its values the same probability. It serves as a
// proposal, whose quantile function is the textbooks' ⌊nU⌋ + 1.
type Equal struct{ Values []float64 }

func (d Equal) Quantile(u float64) float64 { return d.Values[Pick(u, len(d.Values))] }

func (d Equal) Prob(x float64) float64 {
	if _, found := slices.BinarySearch(d.Values, x); !found {
		return 0
	}
	return 1 / float64(len(d.Values))
}

func (d Equal) CDF(x float64) float64 {
	return float64(sort.Search(len(d.Values), func(i int) bool { return d.Values[i] > x })) / float64(len(d.Values))
}

func (d Equal) Mean() (mean float64) {
	for _, x := range d.Values {
		mean += x / float64(len(d.Values))
	}
	return mean
}

func (d Equal) Variance() (variance float64) {
	mean := d.Mean()
	for _, x := range d.Values {
		variance += square(x-mean) / float64(len(d.Values))
	}
	return variance
}

// AsMixture returns d if it is a mixture, and the mixture of its pieces if it has straight ones.
func AsMixture(d Distribution) (m Mixture, ok bool) {
	switch d := d.(type) {
	case Mixture:
		return d, true
	case interface{ Straight() []Piece }:
		for _, p := range d.Straight() {
			if area := p.Area(); area > 0 {
				part := Piecewise{[]Piece{{Low: p.Low, High: p.High, FLow: p.FLow / area, FHigh: p.FHigh / area, After: 1}}}
				m.Weights, m.Cumulative, m.Parts = append(m.Weights, area), append(m.Cumulative, p.After), append(m.Parts, part)
			}
		}
	}
	return m, len(m.Parts) > 1
}

// Straight returns the pieces, also of a distribution that embeds d.
func (d Piecewise) Straight() []Piece { return d.Pieces }

// An Alias is Walker's table. Column i gives value i up to Cutoff[i], and value Other[i] above it.
type Alias struct {
	Cutoff []float64
	Other  []int
	Steps  []AliasStep
}

// An AliasStep fills the column Short from the column Tall, whose height falls from Before to After.
type AliasStep struct {
	Short, Tall   int
	Before, After float64
}

// NewAlias scales the probabilities to the mean height 1, and then fills the
// shortest column from the tallest until all are level. The first wins a tie.
func NewAlias(probabilities []float64) Alias {
	const level = 1e-12 // heights closer than this are equal on paper
	n := len(probabilities)
	a := Alias{Cutoff: make([]float64, n), Other: make([]int, n)}
	for i, p := range probabilities {
		a.Cutoff[i], a.Other[i] = onPaper(p*float64(n)), i
	}
	for {
		short, tall, least, most := -1, -1, 1.0, 1.0
		for i, height := range a.Cutoff {
			if a.Other[i] == i && height < least-level {
				short, least = i, height
			} else if height > most+level {
				tall, most = i, height
			}
		}
		if short < 0 || tall < 0 {
			break
		}
		a.Other[short], a.Cutoff[tall] = tall, onPaper(most-(1-least))
		a.Steps = append(a.Steps, AliasStep{short, tall, most, a.Cutoff[tall]})
	}
	for i := range a.Cutoff {
		if a.Other[i] == i {
			a.Cutoff[i] = 1
		}
	}
	return a
}

// onPaper returns the short decimal that a height misses by rounding alone.
func onPaper(height float64) float64 {
	if short := math.Round(height*1e8) / 1e8; short > 0 && math.Abs(short-height) < 1e-13 {
		return short
	}
	return height
}

// Choose returns the number of the value that u picks in a column.
func (a Alias) Choose(column int, u float64) int {
	if Succeeds(u, a.Cutoff[column]) {
		return column
	}
	return a.Other[column]
}
