package formula

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

const longest = 500

// Parse reads numbers, x, pi, e, inf, the operators + - * / ^, brackets, |x| and the
// usual functions. The sign of a product may be left out where only one reading is possible.
func Parse(text string) (*Formula, error) {
	if len(text) > longest {
		return nil, fmt.Errorf("the formula has %d characters; it may have up to %d", len(text), longest)
	}
	p := parser{rest: strings.NewReplacer("**", "^", "−", "-", "π", "pi", "∞", "inf", "²", "^2", "³", "^3", "⁴", "^4", "×", "*", "·", "*", "√", " sqrt").Replace(strings.ToLower(text))}
	f := p.sum()
	if p.peek() != 0 {
		p.fail("%q is out of place", p.rest)
	}
	if p.err != nil {
		return nil, fmt.Errorf("cannot read %q: %w", text, p.err)
	}
	return f, nil
}

// Template reads a formula of our own, in which case matters, and any other
// name is a symbol. It panics if the text is no formula.
func Template(text string) *Formula {
	p := parser{rest: text, template: true}
	f := p.sum()
	if p.err != nil || p.peek() != 0 {
		panic(fmt.Sprintf("formula: the template %q is wrong at %q: %v", text, p.rest, p.err))
	}
	return f
}

var (
	typedToken    = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|x|[a-z]+)`) })
	templateToken = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\w.]+`) })
)

// A parser keeps its first error, and reads nothing after it.
type parser struct {
	rest     string
	template bool
	inBars   bool // so that the next bar closes an absolute value
	err      error
}

func (p *parser) fail(format string, args ...any) *Formula {
	if p.err == nil {
		p.err, p.rest = fmt.Errorf(format, args...), ""
	}
	return plain(0)
}

func (p *parser) peek() byte {
	if p.rest = strings.TrimSpace(p.rest); p.rest == "" {
		return 0
	}
	return p.rest[0]
}

// take passes over the next character, and returns it, if it is one of those given.
func (p *parser) take(characters string) byte {
	c := p.peek()
	if strings.IndexByte(characters, c) < 0 {
		return 0
	}
	p.rest = p.rest[1:]
	return c
}

func (p *parser) sum() *Formula {
	f := p.product()
	for op := p.take("+-"); op != 0; op = p.take("+-") {
		f = join(f, op, p.product())
	}
	return f
}

func (p *parser) product() *Formula {
	f := p.signed()
	for last, op := f, byte(0); ; f = join(f, op, last) {
		previous := op
		if op = p.take("*/"); op == 0 {
			switch c := p.peek(); {
			case c != '(' && (c < 'a' || c > 'z') && (c != '|' || p.inBars):
				return f
			case previous == '/':
				return p.fail("it is not clear where the divisor ends; use brackets, as in (1/2)x or 1/(2x)")
			case last.endsInExponent():
				return p.fail("it is not clear where the exponent ends; use brackets or *, as in e^(-2x) or e^2*x")
			}
			op = '*'
		}
		last = p.signed()
	}
}

// endsInExponent reports whether f is a power of a constant, like the e^-2 of e^-2x.
func (f *Formula) endsInExponent() bool {
	if f.op == negation {
		return f.left.endsInExponent()
	}
	return f.op == '^' && f.left.IsConstant() && f.right.IsConstant()
}

func (p *parser) signed() *Formula {
	switch p.take("+-") {
	case '-':
		return negated(p.signed())
	case '+':
		return p.signed()
	}
	f := p.atom()
	if p.take("^") != 0 {
		return join(f, '^', p.signed())
	}
	return f
}

func (p *parser) atom() *Formula {
	if p.take("(") != 0 {
		f := p.sum()
		if p.take(")") == 0 {
			return p.fail("a bracket is not closed")
		}
		return f
	}
	if p.take("|") != 0 {
		outer := p.inBars
		p.inBars = true
		f := p.sum()
		if p.inBars = outer; p.take("|") == 0 {
			return p.fail("the bar of an absolute value is not closed")
		}
		return called("abs", f)
	}
	token := typedToken().FindString(p.rest)
	if p.template {
		token = templateToken().FindString(p.rest)
	}
	if token == "" {
		return p.fail("a number, x or a bracket must come before %q", p.rest)
	}
	p.rest = p.rest[len(token):]
	if value, known := constants[token]; known {
		return value
	}
	if value, err := strconv.ParseFloat(token, 64); err == nil && token[0] <= '9' {
		return plain(value)
	}
	switch {
	case token == "x", p.template && functions[token] == nil:
		return Symbol(token)
	case functions[token] == nil:
		return p.fail("%q is not known; a formula may use numbers, x, pi, e, inf, exp, ln, sqrt, abs, sin, cos, tan, arcsin, arccos and arctan", token)
	case p.peek() != '(':
		return p.fail("%s needs brackets, as in %[1]s(x)", token)
	}
	return called(token, p.atom())
}
