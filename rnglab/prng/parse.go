package prng

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"simlab/rnglab/internal/base/suggest"
)

// maxNesting bounds how deep generators may stand inside others in a spec.
const maxNesting = 8

// Parse returns the generator that spec describes: a name from [Catalog] and
// key=value words, as in
//
//	lcg a=17 c=43 m=100 seed=27
//	randu seed=1
//	mix op=xor first=(minstd seed=7) second=mt19937
//
// An integer may be written 2^31-1, 10^8+1, 950,706,376, 1e6 or 0xff. Case does
// not matter, and commas may stand between the words. The generator is always an [Engine].
func Parse(spec string) (Generator, error) {
	words, err := splitWords(tidied(spec))
	if err != nil {
		return nil, err
	}
	k, err := findKind(words)
	if err != nil {
		return nil, err
	}
	g, err := k.parse(words[1:])
	if err != nil {
		return nil, fmt.Errorf("%s: %w", k.Name, err)
	}
	return g, nil
}

var (
	spacedSign   = regexp.MustCompile(`\s*=\s*`)
	spacedSum    = regexp.MustCompile(`([\d)])\s*([-+*^])\s*([\d(])`)
	commaThenKey = regexp.MustCompile(`[,;]\s*([a-zA-Z]\w*=|$)`)
	call         = regexp.MustCompile(`^\s*([\w-]+)\s*\((.*)\)\s*$`)
)

// tidied rewrites "lcg(a = 17, m = 2^31 - 1)" as "lcg a=17 m=2^31-1".
func tidied(spec string) string {
	spec = spacedSign.ReplaceAllString(call.ReplaceAllString(spec, "$1 $2"), "=")
	for range 2 { // neighbouring matches share a digit
		spec = spacedSum.ReplaceAllString(spec, "$1$2$3")
	}
	return commaThenKey.ReplaceAllString(spec, " $1")
}

// splitWords splits spec at the white space that is outside parentheses.
func splitWords(spec string) ([]string, error) {
	var words []string
	depth, start := 0, 0
	for i, c := range spec + " " {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case depth == 0 && unicode.IsSpace(c):
			if word := strings.TrimSpace(spec[start:i]); word != "" {
				words = append(words, word)
			}
			start = i
		}
		if depth < 0 || depth > maxNesting {
			break
		}
	}
	if depth != 0 {
		return nil, fmt.Errorf("the parentheses in %.60q must match, and nest at most %d deep", spec, maxNesting)
	}
	return words, nil
}

func findKind(words []string) (kind, error) {
	if len(words) == 0 || strings.Contains(words[0], "=") {
		return kind{}, errors.New(`a generator starts with its name, as in "lcg a=17 c=43 m=100 seed=27"`)
	}
	var names []string
	for _, k := range kinds() {
		if strings.EqualFold(k.Name, words[0]) {
			return k, nil
		}
		names = append(names, k.Name)
	}
	return kind{}, fmt.Errorf("there is no generator %.60q; %s", words[0], suggest.Hint(words[0], names))
}

func (k kind) parse(words []string) (Generator, error) {
	s := &settings{given: map[string]string{}}
	for _, word := range words {
		key, value, _ := strings.Cut(word, "=")
		if key = strings.ToLower(key); key == "" || value == "" {
			return nil, fmt.Errorf("%.60q is not key=value; the keys are %s", word, k.Keys)
		}
		if _, twice := s.given[key]; twice {
			return nil, fmt.Errorf("the key %s is given twice", key)
		}
		s.given[key] = value
	}
	g, err := k.build(s)
	// A mistyped key comes first: it is the likely cause of any other error.
	for _, word := range words {
		if key, _, _ := strings.Cut(word, "="); !slices.Contains(s.known, strings.ToLower(key)) {
			return nil, k.unknownKey(key, s.known)
		}
	}
	if s.err != nil {
		return nil, s.err
	}
	return g, err
}

func (k kind) unknownKey(key string, known []string) error {
	meant := key
	if slices.Contains([]string{"x0", "z0", "j0", "x", "s"}, strings.ToLower(key)) {
		meant = "seed" // the textbooks' names for it
	}
	if nearest, ok := suggest.Nearest(meant, known); ok {
		return fmt.Errorf("there is no key %.60q; did you mean %q? The keys are %s", key, nearest, k.Keys)
	}
	return fmt.Errorf("there is no key %.60q; the keys are %s", key, k.Keys)
}
