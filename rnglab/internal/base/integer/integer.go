// Package integer reads large integers as textbooks print them.
package integer

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// maxBits bounds the size of an integer, and of each part of an expression.
const maxBits = 1024

var (
	literal     = regexp.MustCompile(`^(0x[0-9a-f]+|0b[01]+|(\d+)e(\d+)|[1-9]\d{0,2}(,\d{3})+|\d+(_\d+)*)`)
	superscript = regexp.MustCompile(`[⁰¹²³⁴⁵⁶⁷⁸⁹]+`)
	spellings   = strings.NewReplacer("**", "^", "×", "*", "−", "-", "–", "-", "{", "(", "}", ")",
		"⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
	separators = strings.NewReplacer(",", "", "_", "")

	errSyntax   = errors.New("is not an integer; write one like 16807, 950,706,376, 2^31-1 or 10^8+1")
	errTooLarge = fmt.Errorf("is too large; the limit is 2^%d", maxBits)
)

// Parse reads a sum or difference of products of powers, such as 2^31-1,
// (2^31)-1, 2³¹-1 or 3*10^8+1. A number may be written 1000000, 1,000,000,
// 1_000_000, 1e6, 0xf4240 or 0b101. Leading zeros are only zeros. Sizes are
// limited to 2^1024.
func Parse(text string) (*big.Int, error) {
	p := &parser{rest: spellings.Replace(superscript.ReplaceAllString(strings.ToLower(text), "^$0"))}
	if len(p.rest) > 2*maxBits {
		p.fail(errTooLarge)
	}
	n := p.sum()
	if strings.TrimSpace(p.rest) != "" {
		p.fail(errSyntax)
	}
	if p.err != nil {
		return nil, fmt.Errorf("%.60q %w", text, p.err)
	}
	return n, nil
}

// A parser keeps its first error. From then on it reads nothing, and gives zeros.
type parser struct {
	rest string
	err  error
}

func (p *parser) fail(err error) *big.Int {
	if p.err == nil {
		p.rest, p.err = "", err
	}
	return new(big.Int)
}

func (p *parser) takes(sign string) (found bool) {
	p.rest, found = strings.CutPrefix(strings.TrimSpace(p.rest), sign)
	return found
}

func (p *parser) sum() *big.Int {
	total := new(big.Int)
	for first := true; ; first = false {
		switch {
		case p.takes("-"):
			total.Sub(total, p.product())
		case p.takes("+") || first:
			total.Add(total, p.product())
		default:
			return p.limited(total)
		}
	}
}

func (p *parser) product() *big.Int {
	total := p.power()
	for p.takes("*") {
		total = p.limited(total.Mul(total, p.power()))
	}
	return total
}

func (p *parser) power() *big.Int {
	base := p.operand()
	if p.takes("^") {
		return p.raised(base, p.operand())
	}
	return base
}

func (p *parser) raised(base, exponent *big.Int) *big.Int {
	switch {
	case exponent.Sign() < 0:
		return p.fail(errSyntax)
	case exponent.Cmp(big.NewInt(maxBits)) > 0:
		return p.fail(errTooLarge)
	}
	return p.limited(base.Exp(base, exponent, nil))
}

func (p *parser) operand() *big.Int {
	if p.takes("(") {
		n := p.sum()
		if !p.takes(")") {
			return p.fail(errSyntax)
		}
		return n
	}
	match := literal.FindStringSubmatch(p.rest)
	if match == nil {
		return p.fail(errSyntax)
	}
	p.rest = p.rest[len(match[0]):]
	n := new(big.Int)
	switch text := match[0]; {
	case match[2] != "":
		exponent, _ := new(big.Int).SetString(match[3], 10)
		n.SetString(match[2], 10)
		n.Mul(n, p.raised(big.NewInt(10), exponent))
	case strings.ContainsAny(text, "xb"):
		n.SetString(text, 0)
	default:
		n.SetString(separators.Replace(text), 10)
	}
	return p.limited(n)
}

func (p *parser) limited(n *big.Int) *big.Int {
	if n.CmpAbs(new(big.Int).Lsh(big.NewInt(1), maxBits)) > 0 {
		return p.fail(errTooLarge)
	}
	return n
}
