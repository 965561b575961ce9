package variate

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/formula"
	"simlab/rnglab/internal/base/law"
	"simlab/rnglab/internal/base/suggest"
)

// Parse returns the distribution that spec describes: a name from [Catalog] and
// key=value words, as in
//
//	weibull shape=2 scale=3
//	table values=0,1,2 p=1/2,1/3,1/6
//	density f=20x(1-x)^3 on=0,1
//	mixture weights=0.3,0.7 of=(exponential rate=1),(exponential rate=5)
//
// A number may be a formula, such as 1/6 or sqrt(2). Case does not matter.
func Parse(spec string) (Distribution, error) {
	const deepest = 20
	spec = strings.TrimSpace(spec)
	if strings.Count(strings.ToLower(spec), "of") > deepest {
		return nil, fmt.Errorf("the distribution is built from others more than %d times; use fewer", deepest)
	}
	name := regexp.MustCompile(`^[\pL_-]*`).FindString(spec)
	f, err := familyNamed(strings.ToLower(name))
	if err != nil {
		return nil, err
	}
	w := &words{spec: spec, values: map[string]string{}}
	w.read(f, unbracket(spec[len(name):]))
	var d Distribution
	if w.err == nil {
		d, err = f.make(w)
	}
	if w.err != nil {
		return nil, fmt.Errorf("%s: %w; an example is %q", f.name, w.err, f.name+" "+f.example)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.name, err)
	}
	return d, nil
}

// otherNames are names from textbooks that mean one of ours and nothing else.
var otherNames = map[string]string{
	"exp": "exponential", "gaussian": "normal", "triangle": "triangular", "log-normal": "lognormal", "chi-square": "chisquare",
	"discrete": "table", "discrete-uniform": "integers", "double-exponential": "laplace",
}

func familyNamed(name string) (family, error) {
	var names []string
	for _, f := range families() {
		if f.name == name || f.name == otherNames[name] {
			return f, nil
		}
		names = append(names, f.name)
	}
	if name == "" {
		return family{}, errors.New(`name a distribution, such as "weibull shape=2 scale=3"; ` + suggest.Hint(name, names))
	}
	return family{}, fmt.Errorf("%q is not a distribution; %s", name, suggest.Hint(name, names))
}

// words holds the values of a spec's keys, and the first error in reading them.
type words struct {
	spec   string
	values map[string]string
	err    error
}

func (w *words) fail(err error) {
	if w.err == nil {
		w.err = err
	}
}

// read finds each key= outside brackets. A value runs up to the next key.
func (w *words) read(f family, text string) {
	known := strings.FieldsFunc(regexp.MustCompile(`=[^\]|]*`).ReplaceAllString(f.keys, ""), func(r rune) bool { return strings.ContainsRune(" []|", r) })
	parts := splitOutsideBrackets(text, '=')
	lastWord, key := regexp.MustCompile(`[\pL_][\pL\d_]*\s*$`), ""
	for i, part := range parts {
		next := ""
		if i < len(parts)-1 {
			next = lastWord.FindString(part)
		}
		value := strings.Trim(part[:len(part)-len(next)], " \t\r\n,;")
		switch {
		case i == 0 && value != "":
			w.fail(fmt.Errorf("%q has no key; the keys are %s", value, f.keys))
		case i == 0:
		case !slices.Contains(known, key):
			w.fail(fmt.Errorf("%q is not a key; the keys are %s", key, f.keys))
		case w.has(key):
			w.fail(fmt.Errorf("the key %s is given twice", key))
		case value == "":
			w.fail(fmt.Errorf("the key %s has no value", key))
		default:
			w.values[key] = value
		}
		key = strings.ToLower(strings.TrimSpace(next))
	}
}

func splitOutsideBrackets(text string, separator byte) (parts []string) {
	depth, start := 0, 0
	for i := range len(text) {
		switch c := text[i]; {
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		case c == separator && depth == 0:
			parts, start = append(parts, text[start:i]), i+1
		}
	}
	return append(parts, text[start:])
}

// unbracket removes one pair of brackets that holds the whole text.
func unbracket(text string) string {
	text = strings.TrimSpace(text)
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		if depth == 0 {
			if i > 0 && i == len(text)-1 {
				return text[1:i]
			}
			break
		}
	}
	return text
}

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
