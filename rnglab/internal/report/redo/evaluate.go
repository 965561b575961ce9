package redo

import (
	"math"
	"math/big"
	"regexp"
	"slices"
)

var tokens = regexp.MustCompile(`\\(?:operatorname|mathrm)\{\w+\}|\\[a-zA-Z]+|\\%|\d+(?:\.\d+)?|\S`)

var functions = map[string]func(float64) float64{
	`\ln`: math.Log, `\log`: math.Log, `\exp`: math.Exp, `\sin`: math.Sin, `\cos`: math.Cos, `\tan`: math.Tan, `\arctan`: math.Atan,
}

// evaluate returns the value of TeX that holds only numbers and operations. The
// four operations, whole powers and remainders are exact.
func evaluate(tex string) (*big.Rat, bool) {
	p := &parser{rest: tokens.FindAllString(tex, -1)}
	value := p.remainder()
	return value, !p.failed && len(p.rest) == 0
}

// A parser descends through the tokens. After a failure every value is 1.
type parser struct {
	rest   []string
	failed bool
}

func (p *parser) fail() *big.Rat {
	p.failed, p.rest = true, nil
	return big.NewRat(1, 1)
}

func (p *parser) peek() string {
	if len(p.rest) == 0 {
		return ""
	}
	return p.rest[0]
}

func (p *parser) take(wanted ...string) bool {
	if !slices.Contains(wanted, p.peek()) {
		return false
	}
	p.rest = p.rest[1:]
	return true
}

// until returns the expression that ends with the given token.
func (p *parser) until(closing string) *big.Rat {
	if value := p.remainder(); p.take(closing) {
		return value
	}
	return p.fail()
}

func (p *parser) remainder() *big.Rat {
	value := p.sum()
	for p.take(`\bmod`) {
		m := p.product()
		value = new(big.Rat).Sub(value, new(big.Rat).Mul(m, floor(p.divide(value, m))))
	}
	return value
}

func (p *parser) sum() *big.Rat {
	value := p.product()
	for {
		switch {
		case p.take("+"):
			value = new(big.Rat).Add(value, p.product())
		case p.take("-"):
			value = new(big.Rat).Sub(value, p.product())
		default:
			return value
		}
	}
}

func (p *parser) product() *big.Rat {
	value := p.power()
	for {
		switch next := p.peek(); {
		case p.take("/", `\div`):
			value = p.divide(value, p.power())
		case p.take(`\cdot`, `\times`), functions[next] != nil, slices.Contains([]string{"(", "[", `\sqrt`, `\pi`, "e", `\frac`, `\lfloor`}, next):
			value = new(big.Rat).Mul(value, p.power())
		default:
			return value
		}
	}
}

func (p *parser) power() *big.Rat {
	if p.take("-") {
		return new(big.Rat).Neg(p.power())
	}
	base := p.atom()
	if p.take(`\%`) {
		return p.divide(base, big.NewRat(100, 1))
	}
	if !p.take("^") {
		return base
	}
	exponent := p.atom()
	if n := exponent.Num(); exponent.IsInt() && n.Sign() >= 0 && n.BitLen() < 16 {
		return new(big.Rat).SetFrac(new(big.Int).Exp(base.Num(), n, nil), new(big.Int).Exp(base.Denom(), n, nil))
	}
	return p.inexact(math.Pow(float(base), float(exponent)))
}

func (p *parser) atom() *big.Rat {
	token := p.peek()
	if token == "" || !p.take(token) {
		return p.fail()
	}
	if f := functions[token]; f != nil {
		return p.inexact(f(float(p.power())))
	}
	switch token {
	case "(", "[", "{":
		return p.until(map[string]string{"(": ")", "[": "]", "{": "}"}[token])
	case "|":
		return new(big.Rat).Abs(p.until("|"))
	case `\lfloor`:
		return floor(p.until(`\rfloor`))
	case `\lceil`:
		return new(big.Rat).Neg(floor(new(big.Rat).Neg(p.until(`\rceil`))))
	case `\frac`, `\tfrac`, `\dfrac`:
		return p.divide(p.atom(), p.atom())
	case `\sqrt`:
		root := 2.0
		if p.take("[") {
			root = float(p.until("]"))
		}
		return p.inexact(math.Pow(float(p.atom()), 1/root))
	case `\pi`:
		return p.inexact(math.Pi)
	case "e":
		return p.inexact(math.E)
	case `\max`, `\min`, `\gcd`:
		return p.ofTwo(token)
	}
	if value, ok := new(big.Rat).SetString(token); ok {
		return value
	}
	return p.fail()
}

// ofTwo reads the two arguments of a function, and applies it.
func (p *parser) ofTwo(function string) *big.Rat {
	if !p.take("(") {
		return p.fail()
	}
	a, b := p.until(","), p.until(")")
	switch {
	case function == `\gcd`:
		return new(big.Rat).SetInt(new(big.Int).GCD(nil, nil, a.Num(), b.Num()))
	case (a.Cmp(b) > 0) == (function == `\max`):
		return a
	}
	return b
}

func (p *parser) divide(a, b *big.Rat) *big.Rat {
	if b.Sign() == 0 {
		return p.fail()
	}
	return new(big.Rat).Quo(a, b)
}

func (p *parser) inexact(x float64) *big.Rat {
	if value := new(big.Rat).SetFloat64(x); value != nil {
		return value
	}
	return p.fail()
}

func floor(x *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom())) }

func float(x *big.Rat) float64 {
	f, _ := x.Float64()
	return f
}
