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
	term       = regexp.MustCompile(`^([+-]?)([^+-]+)`)
	plain      = regexp.MustCompile(`^\d+(_\d+)*$|^[1-9]\d{0,2}(,\d{3})+$`)
	hex        = regexp.MustCompile(`^0x[0-9a-f]+$`)
	scientific = regexp.MustCompile(`^(\d+)e(\d+)$`)
	spellings  = strings.NewReplacer("**", "^", "×", "*", "−", "-")
	separators = strings.NewReplacer(",", "", "_", "")

	errSyntax   = errors.New("is not an integer; write one like 16807, 950,706,376, 2^31-1 or 10^8+1")
	errTooLarge = fmt.Errorf("is too large; the limit is 2^%d", maxBits)
)

// Parse reads a sum or difference of products of powers, such as 2^31-1 or
// 3*10^8+1. A number may be written 1000000, 1,000,000, 1_000_000, 1e6 or
// 0xf4240. Leading zeros are only zeros. Sizes are limited to 2^1024.
func Parse(text string) (*big.Int, error) {
	n, err := sum(spellings.Replace(strings.ToLower(text)))
	if err != nil {
		return nil, fmt.Errorf("%.60q %w", text, err)
	}
	return n, nil
}

func sum(text string) (*big.Int, error) {
	if len(text) > 2*maxBits {
		return nil, errTooLarge
	}
	total := new(big.Int)
	for {
		match := term.FindStringSubmatch(text)
		if match == nil {
			return nil, errSyntax
		}
		n, err := product(match[2])
		if err != nil {
			return nil, err
		}
		if match[1] == "-" {
			n.Neg(n)
		}
		total.Add(total, n)
		if text = text[len(match[0]):]; text == "" {
			return limited(total)
		}
	}
}

func product(text string) (*big.Int, error) {
	total := big.NewInt(1)
	for factor := range strings.SplitSeq(text, "*") {
		n, err := power(factor)
		if err != nil {
			return nil, err
		}
		if _, err := limited(total.Mul(total, n)); err != nil {
			return nil, err
		}
	}
	return total, nil
}

func power(text string) (*big.Int, error) {
	if match := scientific.FindStringSubmatch(text); match != nil {
		return product(match[1] + "*10^" + match[2])
	}
	baseText, exponentText, raised := strings.Cut(text, "^")
	base, err := number(baseText)
	if err != nil || !raised {
		return base, err
	}
	exponent, err := number(exponentText)
	if err != nil {
		return nil, err
	}
	if exponent.Cmp(big.NewInt(maxBits)) > 0 {
		return nil, errTooLarge
	}
	return base.Exp(base, exponent, nil), nil
}

func number(text string) (*big.Int, error) {
	n := new(big.Int)
	switch {
	case plain.MatchString(text):
		n.SetString(separators.Replace(text), 10)
	case hex.MatchString(text):
		n.SetString(text, 0)
	default:
		return nil, errSyntax
	}
	return limited(n)
}

func limited(n *big.Int) (*big.Int, error) {
	if n.CmpAbs(new(big.Int).Lsh(big.NewInt(1), maxBits)) > 0 {
		return nil, errTooLarge
	}
	return n, nil
}
