package variate

import (
	"fmt"
	"math"

	"simlab/rnglab/internal/base/law"
)

// plan returns the recipe of a method for d, not yet prepared, or nil if there is none.
func plan(d Distribution, m Method) recipe {
	scale, normal := law.NormalScale(d)
	poisson, isPoisson := d.(law.Poisson)
	exponential, isExponential := d.(Exponential)
	mixture, isMixture := law.AsMixture(d)
	laplace, isLaplace := d.(law.Laplace)
	switch {
	case m == ByInverse:
		return inversion{d}
	case m == ByShortcut:
		return shortcut{d}
	case m == ByBoxMuller && normal:
		return boxMuller{scale}
	case m == ByPolar && normal:
		return polar{scale}
	case m == ByProduct && isPoisson:
		return product{poisson.Lambda}
	case m == ByConvolution:
		return planConvolution(d)
	case m == ByAlias && IsDiscrete(d):
		return &alias{}
	case m == ByRejection:
		return &rejection{}
	case m == ByComposition && isLaplace:
		return twoSided(laplace)
	case m == ByComposition && isMixture:
		return composition{mixture}
	case m == ByZiggurat && normal:
		return normalZiggurat{scale}
	case m == ByZiggurat && isExponential:
		return exponentialZiggurat{exponential.Mean()}
	}
	return nil
}

type inversion struct{ d Distribution }

func (r inversion) attempt(dst []float64, from *source) []float64 {
	return append(dst, r.d.Quantile(from.next()))
}

type shortcut struct{ d Distribution }

func (r shortcut) attempt(dst []float64, from *source) []float64 {
	u := from.next()
	switch d := r.d.(type) { // 1 - (1 - U) would lose the digits of a small U
	case Exponential:
		return append(dst, 0-math.Log(u)/d.rate)
	case law.Weibull:
		return append(dst, d.Scale*math.Pow(0-math.Log(u), 1/d.Shape))
	case law.Pareto:
		return append(dst, d.Scale*math.Pow(u, -1/d.Shape))
	}
	return append(dst, r.d.Quantile(law.Complement(u)))
}

type boxMuller struct{ law.Scale }

func (r boxMuller) attempt(dst []float64, from *source) []float64 {
	radius := math.Sqrt(-2 * math.Log(from.next()))
	sin, cos := law.Turn(from.next())
	return append(dst, r.Of(radius*cos), r.Of(radius*sin))
}

type polar struct{ law.Scale }

func (r polar) attempt(dst []float64, from *source) []float64 {
	v1, v2 := 2*from.next()-1, 2*from.next()-1
	w := v1*v1 + v2*v2
	if w == 0 || w >= 1-0x1p-50 { // 0.6² + 0.8² is 1, however it is rounded
		return dst
	}
	factor := math.Sqrt(-2 * math.Log(w) / w)
	return append(dst, r.Of(v1*factor), r.Of(v2*factor))
}

type product struct{ mean float64 }

func (r product) prepare(*Sampler) error {
	if r.mean > 700 {
		return fmt.Errorf("the mean is %v; the product method takes a mean up to 700, since exp(-mean) must not round to 0, so use the method inverse", r.mean)
	}
	return nil
}

func (r product) attempt(dst []float64, from *source) []float64 {
	limit, n := math.Exp(-r.mean), 0.0
	for p := from.next(); p >= limit && from.err == nil; p *= from.next() {
		n++
	}
	return append(dst, n)
}

type composition struct{ law.Mixture }

func (r composition) attempt(dst []float64, from *source) []float64 {
	part := r.Parts[r.Choose(from.next())]
	return append(dst, part.Quantile(from.next()))
}

// twoSided composes a Laplace distribution of an exponential on each side.
type twoSided law.Laplace

func (r twoSided) attempt(dst []float64, from *source) []float64 {
	side := 1.0
	if from.next() <= 0.5 {
		side = -1
	}
	return append(dst, r.Location-side*r.Scale*math.Log(from.next()))
}

type alias struct {
	values []float64
	table  law.Alias
}

func (r *alias) prepare(s *Sampler) error {
	const most = 10_000
	values, probabilities, err := Masses(s.d)
	if err != nil {
		return err
	}
	if len(values) > most {
		return fmt.Errorf("the distribution has %d values; an alias table takes up to %d, so use the method inverse", len(values), most)
	}
	r.values, r.table = values, law.NewAlias(probabilities)
	return nil
}

func (r *alias) attempt(dst []float64, from *source) []float64 {
	column := law.Pick(from.next(), len(r.values))
	return append(dst, r.values[r.table.Choose(column, from.next())])
}
