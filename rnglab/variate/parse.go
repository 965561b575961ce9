package variate

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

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
