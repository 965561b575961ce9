package formula

import (
	"cmp"
	"math"
	"slices"
)

// An Equation has a formula on each side.
type Equation struct{ Left, Right *Formula }

// Solve returns the steps from f = target to x = ..., each of which undoes one
// operation, or nil unless f has its symbol exactly once. Of two square roots
// it takes the one that is right for x = near.
func (f *Formula) Solve(target *Formula, near float64) []Equation {
	if f.unknowns() != 1 {
		return nil
	}
	steps := []Equation{{f, target}}
	for f.op != symbol {
		if f, target = f.undo(target, near); f == nil {
			return nil
		}
		target = target.Tidy()
		steps = append(steps, Equation{f, target})
	}
	return steps
}

var inverses = map[string]string{
	"exp": "ln", "ln": "exp", "log": "exp", "sin": "arcsin", "arcsin": "sin", "cos": "arccos", "arccos": "cos", "tan": "arctan", "arctan": "tan",
}

// undo takes the outermost operation of f to the other side of f = y.
func (f *Formula) undo(y *Formula, near float64) (inner, target *Formula) {
	inner, other, first := f.left, f.right, true
	if inner.IsConstant() {
		inner, other, first = other, inner, false
	}
	signed := func(size *Formula) *Formula {
		if inner.At(near) < 0 {
			return negated(size)
		}
		return size
	}
	switch {
	case f.op == negation:
		return inner, negated(y)
	case f.op == '+':
		return inner, join(y, '-', other)
	case f.op == '-' && first:
		return inner, join(other, '+', y)
	case f.op == '-':
		return inner, join(other, '-', y)
	case f.op == '*':
		return inner, join(y, '/', other)
	case f.op == '/' && first:
		return inner, join(other, '*', y)
	case f.op == '/':
		return inner, join(other, '/', y)
	case f.op == '^' && first && other.isPlain() && other.value > 2 && math.Mod(other.value, 2) == 1:
		return inner, join(y, root, other)
	case f.op == '^' && first:
		return inner, signed(join(y, '^', join(plain(1), '/', other)))
	case f.op == '^' && other.name == "e":
		return inner, called("ln", y)
	case f.op == '^':
		return inner, join(called("ln", y), '/', called("ln", other))
	case f.name == "sqrt":
		return inner, join(y, '^', plain(2))
	case f.name == "abs":
		return inner, signed(y)
	case inverses[f.name] != "":
		return inner, called(inverses[f.name], y)
	}
	return nil, nil
}

// Integral returns a formula for cdf, the integral of the density f from low to
// high, or nil. It tries the powers and the usual functions of f's own parts,
// and takes the shortest that agrees with cdf at all the points xs. Failing that, it tries a polynomial.
func (f *Formula) Integral(cdf func(float64) float64, low, high float64, xs []float64) *Formula {
	var found []*Formula
	for _, g := range f.candidates() {
		first, last := xs[0], xs[len(xs)-1]
		factor := (cdf(last) - cdf(first)) / (g.At(last) - g.At(first))
		form := scaled(g, factor, cdf(first)-factor*g.At(first))
		if form == nil { // the constants are no fractions, so leave them as formulas
			ends := Values{"a": g.atEnd(low), "b": g.atEnd(high), "g": g, "before": Exact(cdf(low)), "area": Exact(cdf(high) - cdf(low))}
			template := "before + area*((g - a)/(b - a))"
			if factor < 0 {
				template = "before + area*((a - g)/(a - b))"
			}
			form = Template(template).With(ends).Tidy()
		}
		if !slices.ContainsFunc(xs, func(x float64) bool { return !(math.Abs(form.At(x)-cdf(x)) < 1e-9) }) {
			found = append(found, form)
		}
	}
	if found == nil {
		return asPolynomial(cdf, xs[0], xs[len(xs)-1])
	}
	return slices.MinFunc(found, func(a, b *Formula) int { return cmp.Compare(len(a.TeX()), len(b.TeX())) })
}

// scaled returns offset + factor·g if the two numbers are short, or nil.
func scaled(g *Formula, factor, offset float64) *Formula {
	const tolerance = 1e-10 // of a numerical integral
	k, shortFactor := nearFraction(factor, tolerance)
	c, shortOffset := nearFraction(offset, tolerance)
	if !shortFactor || !shortOffset {
		return nil
	}
	return join(c, '+', join(k, '*', g)).Tidy()
}

// atEnd returns f at an end of the range, or its limit there.
func (f *Formula) atEnd(x float64) *Formula {
	if math.IsInf(x, 0) {
		return Exact(f.At(x))
	}
	return f.With(Values{"x": Exact(x)})
}

func (f *Formula) candidates() (all []*Formula) {
	for _, g := range append(f.parts(), Symbol("x")) {
		if g.unknowns() != 1 {
			continue
		}
		powers := []float64{1, 2, -1, 0.5, 1.5}
		for _, whole := range f.parts() {
			if whole.op == '^' && whole.left == g && whole.right.IsConstant() {
				powers = append(powers, 1+whole.right.Value(), 1-whole.right.Value())
			}
		}
		for _, n := range powers {
			if power := join(g, '^', Exact(math.Abs(n))); n > 0 {
				all = append(all, power.Tidy())
			} else if n < 0 {
				all = append(all, join(plain(1), '/', power).Tidy())
			}
		}
		for _, name := range []string{"ln", "sin", "cos", "arctan", "arcsin"} {
			all = append(all, called(name, g))
		}
	}
	return all
}
