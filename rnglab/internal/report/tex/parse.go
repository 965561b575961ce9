package tex

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Limits on a formula, which keep a strange one from exhausting the stack.
const (
	maxLength = 100_000
	maxDepth  = 100
)

// A parser keeps its first error, and from then on sees the end of the input.
type parser struct {
	rest  string
	depth int
	err   error
}

func parse(src string) (*node, error) {
	if len(src) > maxLength {
		return nil, fmt.Errorf("the formula has %d characters; the limit is %d", len(src), maxLength)
	}
	p := &parser{rest: src}
	lines := p.rows("c")
	if p.peek() != "" {
		p.fail("unexpected %s", p.peek())
	}
	if p.err != nil {
		return nil, p.err
	}
	for _, line := range lines.children {
		if len(line.children) > 1 {
			return nil, errors.New("& outside an environment such as aligned")
		}
	}
	if len(lines.children) == 1 {
		return lines.children[0].children[0], nil
	}
	lines.wide = true
	return lines, nil
}

func (p *parser) fail(format string, args ...any) *node {
	if p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
	p.rest = ""
	return branch(row)
}

// peek returns the next token: a command with its backslash, one character, or "" at the end.
func (p *parser) peek() string {
	for {
		p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace)
		if !strings.HasPrefix(p.rest, "%") {
			break
		}
		// TeX would drop the rest of the line, which in "95%" is never what was meant.
		_, after, isComment := strings.Cut(p.rest, "\n")
		if !isComment {
			p.fail(`%% starts a comment in TeX; write \%% for a percent sign`)
		}
		p.rest = after
	}
	r, size := utf8.DecodeRuneInString(p.rest)
	if r == '\\' {
		name := len(p.rest) - len(strings.TrimLeftFunc(p.rest[1:], isASCIILetter)) - 1
		if name == 0 {
			_, name = utf8.DecodeRuneInString(p.rest[1:])
		}
		size += name
	}
	return p.rest[:size]
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func (p *parser) next() string {
	token := p.peek()
	p.rest = p.rest[len(token):]
	return token
}

func (p *parser) accept(token string) bool {
	if p.peek() != token {
		return false
	}
	p.next()
	return true
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.fail("missing %s", token)
	}
}

// rows reads cells parted by & and rows parted by \\.
func (p *parser) rows(columns string) *node {
	t := leaf(table, columns)
	for above := 0; ; above = 0 {
		for p.accept(`\hline`) {
			above++
		}
		cells := branch(row, p.sequence(""))
		cells.rules = map[int]int{0: above}
		for p.accept("&") {
			cells.children = append(cells.children, p.sequence(""))
		}
		isBlank := len(cells.children) == 1 && len(cells.children[0].children) == 0
		more := p.accept(`\\`)
		if more || !isBlank || len(t.children) == 0 {
			t.children = append(t.children, cells)
		} else {
			t.children[len(t.children)-1].rules[1] = above
		}
		if !more {
			return t
		}
		p.skipRowSpacing()
	}
}

// skipRowSpacing passes over the [4pt] of \\[4pt], but not an interval that starts a row.
func (p *parser) skipRowSpacing() {
	inside, after, closed := strings.Cut(p.rest, "]")
	unit := strings.TrimLeft(inside, "[0123456789.-")
	if closed && strings.HasPrefix(inside, "[") && slices.Contains([]string{"pt", "em", "ex", "mm", "cm"}, unit) {
		p.rest = after
	}
}

// sequence reads up to whatever ends a group or a cell, or up to the token end.
func (p *parser) sequence(end string) *node {
	seq := branch(row)
	for {
		switch p.peek() {
		case end, "", "}", "&", `\\`, `\right`, `\end`:
			return seq
		case `\displaystyle`, `\textstyle`, `\nonumber`, `\notag`:
			p.next()
		default:
			seq.children = append(seq.children, p.scripted())
		}
	}
}

// scripted reads an atom with its primes, subscript and superscript.
func (p *parser) scripted() *node {
	base := branch(row)
	if t := p.peek(); t != "^" && t != "_" {
		base = p.atom(true)
	}
	var sub, sup *node
	primes := ""
	for {
		switch t := p.peek(); {
		case t == `\limits` || t == `\nolimits`:
			base.limits = p.next() == `\limits`
		case p.accept("'"):
			primes += "′"
		case t == "_" && sub != nil, t == "^" && sup != nil:
			return p.fail("two %s on one symbol; add braces", t)
		case p.accept("_"):
			sub = p.argument()
		case p.accept("^"):
			sup = p.argument()
		default:
			if primes != "" {
				base = branch(row, base, leaf(upright, primes))
			}
			if sub == nil && sup == nil {
				return base
			}
			return branch(scripts, base, sub, sup)
		}
	}
}

// argument reads a group or a single token: in x^12 only the 1 is raised.
func (p *parser) argument() *node { return p.atom(false) }

func (p *parser) atom(wholeNumber bool) *node {
	if p.depth++; p.depth > maxDepth {
		return p.fail("the formula nests more than %d deep", maxDepth)
	}
	defer func() { p.depth-- }()

	if p.peek(); wholeNumber {
		if n := numberLength(p.rest); n > 0 {
			digits := strings.ReplaceAll(p.rest[:n], "{,}", ",")
			p.rest = p.rest[n:]
			return leaf(number, digits)
		}
	}
	switch token := p.next(); {
	case token == "":
		return p.fail("the formula ends too soon")
	case token == "{":
		group := p.sequence("")
		p.expect("}")
		return group
	case len(token) == 1 && strings.ContainsAny(token, "}&^_#$"):
		return p.fail("unexpected %s", token)
	case token[0] == '\\':
		return p.command(token[1:])
	default:
		return character(token)
	}
}

// numberLength measures digits with a decimal point or {,} between them.
func numberLength(s string) int {
	n := 0
	for {
		step := 0
		for _, joiner := range []string{"", ".", "{,}"} {
			if rest, ok := strings.CutPrefix(s[n:], joiner); ok && rest != "" && '0' <= rest[0] && rest[0] <= '9' {
				step = len(joiner) + 1
			}
		}
		if step == 0 {
			return n
		}
		n += step
	}
}

func character(c string) *node {
	r, _ := utf8.DecodeRuneInString(c)
	switch {
	case c == "-":
		return leaf(binary, "−")
	case c == "~":
		return leaf(space, wordSpace)
	case strings.ContainsRune("+−*", r):
		return leaf(binary, c)
	case strings.ContainsRune("=<>:", r):
		return leaf(relation, c)
	case strings.ContainsRune(",;", r):
		return leaf(punctuation, c)
	case strings.ContainsRune("()[]|", r):
		return leaf(bracket, c)
	case unicode.IsDigit(r):
		return leaf(number, c)
	}
	if command, ok := symbols().commandOf[c]; ok {
		symbol := symbols().byCommand[command]
		return &symbol
	}
	if unicode.IsLetter(r) {
		return leaf(letter, c)
	}
	return leaf(upright, c)
}
