package variate

import (
	"fmt"
	"math"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
)

func (w *words) has(key string) bool { return w.values[key] != "" }

// items returns the parts of a value between its commas.
func (w *words) items(key string) []string {
	if !w.has(key) {
		w.fail(fmt.Errorf("the key %s is missing", key))
		return nil
	}
	return splitOutsideBrackets(unbracket(w.values[key]), ',')
}

func (w *words) formulas(key string) (all []*formula.Formula) {
	for _, item := range w.items(key) {
		f, err := formula.Parse(item)
		if err != nil {
			w.fail(fmt.Errorf("%s: %w", key, err))
			return nil
		}
		all = append(all, f)
	}
	return all
}

func (w *words) list(key string) (numbers []float64) {
	for _, f := range w.formulas(key) {
		if !f.IsConstant() {
			w.fail(fmt.Errorf("%s is %q; it must not depend on x", key, w.values[key]))
		}
		numbers = append(numbers, f.At(0))
	}
	return numbers
}

func (w *words) number(key string) float64 {
	numbers := w.list(key)
	if len(numbers) != 1 {
		w.fail(fmt.Errorf("%s is %q; it must be one number, written with a decimal point and no comma", key, w.values[key]))
		return math.NaN()
	}
	return numbers[0]
}

func (w *words) numberOr(key string, otherwise float64) float64 {
	if !w.has(key) {
		return otherwise
	}
	return w.number(key)
}

func (w *words) positive(key string) float64 {
	x := w.number(key)
	w.fail(positive("the "+key, x))
	return x
}

func (w *words) whole(key string) int {
	x := w.number(key)
	if x != math.Floor(x) || math.Abs(x) > min(1e15, math.MaxInt) {
		w.fail(fmt.Errorf("%s is %v; it must be a whole number of up to 15 digits", key, x))
		return 0
	}
	return int(x)
}

func (w *words) wholeOr(key string, otherwise int) int {
	if !w.has(key) {
		return otherwise
	}
	return w.whole(key)
}

// either returns which of two keys is given, or "" for neither.
func (w *words) either(first, second string) string {
	switch {
	case w.has(first) && w.has(second):
		w.fail(fmt.Errorf("%s and %s say the same thing in two ways; give only one", first, second))
	case w.has(first):
		return first
	case w.has(second):
		return second
	}
	return ""
}

// numberOrInverse returns the value of key, which the other key may give as product/other.
func (w *words) numberOrInverse(key, other string, product float64) float64 {
	switch w.either(key, other) {
	case other:
		return product / w.positive(other)
	case "":
		w.fail(fmt.Errorf("the key %s or the key %s is needed", key, other))
	}
	return w.number(key)
}

func (w *words) distributions(key string) (all []Distribution) {
	if w.items(key) == nil {
		return nil
	}
	for _, item := range splitOutsideBrackets(w.values[key], ',') {
		d, err := Parse(unbracket(item))
		w.fail(err)
		all = append(all, d)
	}
	return all
}

func (w *words) distribution(key string) Distribution {
	all := w.distributions(key)
	if len(all) != 1 {
		w.fail(fmt.Errorf("%s must be one distribution, in brackets", key))
		return nil
	}
	return all[0]
}

// given reads the formulas of a density or of a distribution function.
func (w *words) given() law.Given {
	g := law.Given{Formulas: w.formulas("f"), Edges: w.list("on"), Spec: w.spec}
	if len(g.Edges) != len(g.Formulas)+1 {
		w.fail(fmt.Errorf("there are %d formulas and %d edges; each piece needs one formula, so there is one edge more than there are formulas", len(g.Formulas), len(g.Edges)))
	}
	if w.err != nil {
		return law.Given{}
	}
	return g
}

// table reads the values of a table, and their probabilities as a list or as one formula.
func (w *words) table() (values, p []float64) {
	if !w.has("values") {
		p = w.list("p")
		for i := range p {
			values = append(values, float64(i+1))
		}
		return values, p
	}
	values, formulas := w.list("values"), w.formulas("p")
	if len(formulas) != 1 {
		return values, w.list("p")
	}
	for _, x := range values {
		p = append(p, formulas[0].At(x))
	}
	return values, p
}
