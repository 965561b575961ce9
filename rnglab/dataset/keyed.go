package dataset

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/suggest"
)

var objectOpening = pattern(`^\s*(\[\s*)?\{\s*("[^"]*"|'[^']*'|\d+)\s*:`)

// isKeyed reports whether a text opens with a JSON object or a Python dict, or a list of them.
func isKeyed(sample []line) bool {
	opening := ""
	for _, l := range sample[:min(3, len(sample))] {
		opening += l.text
	}
	return objectOpening().MatchString(opening)
}

// A keyedReader reads JSON, and what Python prints for a dict. A value belongs to
// the innermost key that is no row number, and keys that recur play the part of columns.
type keyedReader struct {
	chosen string
	named  bool // the user chose
	values converter

	open    []scope
	word    cellAt // read, and not yet known to be a key or a value
	pending bool
	first   map[string]cellAt // a key's first value, which alone is a setting such as a seed
	series  []string          // the keys with several numbers
}

// A scope is the inside of a bracket.
type scope struct {
	list  bool
	outer string // the key that the bracket belongs to
	key   string // the key of a value that comes next
	inner string // the key of a bracket that comes next
}

const maxKeys = 1000

func readKeyed(lines *lineReader, s settings, story *account) ([]float64, error) {
	k := &keyedReader{chosen: s.column, named: s.column != "", values: newConverter(pointNotation, s, true), first: map[string]cellAt{}}
	for rest := ""; ; {
		l, err := lines.next()
		if errors.Is(err, io.EOF) {
			return k.finish(story)
		}
		if err == nil {
			l.text = rest + l.text
			rest, err = k.scan(l)
		}
		if err != nil {
			return nil, err
		}
	}
}

// scan reads a line, and returns the start of a string that the next piece completes.
func (k *keyedReader) scan(l line) (rest string, err error) {
	for text := l.text; text != "" && err == nil; {
		size := 1
		switch c := text[0]; c {
		case ' ', '\t':
		case '"', '\'':
			if size = stringLength(text); size == 0 && l.more && len(text) < pieceSize {
				return text, nil
			} else if size == 0 {
				return "", errorAt(l.number, "the quote in %s is never closed", quote(text))
			}
			err = k.take(cellAt{l.number, text[1 : size-1]})
		case ':', ',', '[', '{', '(', ']', '}', ')':
			err = k.punctuate(l.number, c)
		default:
			if size = strings.IndexAny(text, " \t()[]{}:,"); size < 0 {
				size = len(text)
			}
			err = k.take(cellAt{l.number, text[:size]})
		}
		text = text[size:]
	}
	return "", err
}

// stringLength measures the quoted string that text starts with, and is 0 if it does not end.
func stringLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0]:
			return i + 1
		}
	}
	return 0
}

func (k *keyedReader) take(word cellAt) error {
	if k.pending {
		return errorAt(word.line, "%s follows %s with no comma between them", quote(word.text), quote(k.word.text))
	}
	k.word, k.pending = word, true
	return nil
}

func (k *keyedReader) punctuate(line int, c byte) (err error) {
	top := &scope{}
	if len(k.open) > 0 {
		top = &k.open[len(k.open)-1]
	}
	opens := c == '[' || c == '{' || c == '('
	switch {
	case c == ':' && len(words(k.word.text)) > 0:
		top.key, top.inner = k.word.text, k.word.text
	case c == ':': // {0: 0.44} numbers a row, and {0: [0.44]} a column
		top.key, top.inner = top.outer, cmp.Or(top.outer, k.word.text)
	case opens && len(k.open) == maxDepth:
		return errorAt(line, "brackets are nested past the limit of %d", maxDepth)
	case c == '(' && k.pending: // a wrapper, such as np.float64( or array(
		k.open = append(k.open, *top)
	case opens && c != '{' && top.list && (!k.named || top.key == k.chosen):
		return errorAt(line, "lists inside a list may be rows or columns; save the table as CSV")
	case opens:
		k.open = append(k.open, scope{c != '{', top.inner, top.inner, top.inner})
	default:
		if k.pending {
			err = k.add()
		}
		if c != ',' && len(k.open) > 0 {
			k.open = k.open[:len(k.open)-1]
		}
	}
	k.pending = false
	return err
}

// add takes the pending word as a value.
func (k *keyedReader) add() error {
	if len(k.open) == 0 {
		return notANumber(k.word.line, k.word.text)
	}
	key := k.open[len(k.open)-1].key
	first, seen := k.first[key]
	switch {
	case !seen && len(k.first) == maxKeys:
		return errorAt(k.word.line, "there are more keys than the limit of %d; save the numbers as CSV", maxKeys)
	case !seen:
		k.first[strings.Clone(key)] = cellAt{k.word.line, strings.Clone(k.word.text)}
		return nil
	case key == k.chosen && k.values.n > 0:
		return k.values.add(k.word.line, k.word.text)
	case slices.Contains(k.series, key), !anyNumber(first.text) && !isDamaged(first.text):
		return nil
	case key != "" && key != k.chosen && indexName().MatchString(key):
		return nil
	}
	if k.series = append(k.series, strings.Clone(key)); k.named && key != k.chosen || !k.named && len(k.series) > 1 {
		return nil
	}
	k.chosen = key
	k.values.lenient = !k.named // another key may yet turn up, and that is the fault to report
	if err := k.values.add(first.line, first.text); err != nil {
		return err
	}
	return k.values.add(k.word.line, k.word.text)
}

func (k *keyedReader) finish(story *account) ([]float64, error) {
	switch {
	case len(k.open) > 0:
		return nil, errors.New("a bracket is never closed; the file may have been cut short")
	case len(k.series) == 0:
		return nil, fmt.Errorf("%w that share a key", errNoNumbers)
	case k.values.n == 0:
		return nil, fmt.Errorf("there is no key %s with numbers; %s", quote(k.chosen), suggest.Hint(k.chosen, k.series))
	case len(k.series) > 1 && !k.named:
		return nil, fmt.Errorf("%d keys hold numbers, %s; choose one with %s", len(k.series), list(quoteAll(k.series)), useColumn("NAME"))
	case k.values.outside != nil:
		return nil, k.values.outside
	}
	if story.layout = "the values under the key " + quote(k.chosen); k.chosen == "" {
		story.layout = "the values under numbered keys"
	}
	return k.values.finish(story), nil
}
