package hint

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
)

var (
	// saysXOR matches a line whose writer knows what ^ does.
	saysXOR = regexp.MustCompile(`(?i)\bxor\b|exclusive.or|%\d*b`)
	// worksOnBits matches code that has another operator on bits, or a name or a number made for them.
	worksOnBits = regexp.MustCompile(`(?i)(^|[^&])&[^&]|[^|]\|[^|]|<<|>>|\^=|\b0[xb]|mask|flag|bit|parity|hash`)
)

// xorAsPower finds 2^31, 10^6, 7^5, 2^k and x^2. XOR is at home in generators,
// so all but the first two must also look like a power: with no space around
// the sign, on a line that does nothing else with bits.
func (s suspect) xorAsPower() string {
	xor, ok := s.node.(*ast.BinaryExpr)
	if !ok || xor.Op != token.XOR {
		return ""
	}
	at, _ := s.place(xor.OpPos, s.at.Source)
	line := at.Source.Line(at.Line)
	base, exponent := lastFactor(xor.X), firstFactor(xor.Y)
	if base == nil || exponent == nil || saysXOR.MatchString(line) {
		return ""
	}
	b, baseIsNumber := decimal(base)
	e, exponentIsNumber := signedDecimal(exponent)
	isUsualBase, isUsualExponent := b == 2 || b == 10, exponentIsNumber && e != 1 && -300 < e && e < 300
	looksLikePower := base.End() == xor.OpPos && xor.OpPos+1 == exponent.Pos() && !worksOnBits.MatchString(withoutText(line))
	switch {
	case isUsualBase && isUsualExponent && !s.isInXOR(xor):
	case !looksLikePower:
		return ""
	case baseIsNumber && b > 1 && isUsualExponent:
	case isUsualBase && !exponentIsNumber && isName(exponent) && !isTightRemainder(xor.X):
	case !baseIsNumber && e == 2 && !s.isIndex() && !s.isBesideOtherXOR() && !isLiteral(base):
	default:
		return ""
	}
	baseText, exponentText := types.ExprString(base), types.ExprString(exponent)
	text := xorIsNoPower
	if baseIsNumber && exponentIsNumber {
		text += fmt.Sprintf(": `%s^%s` is %d", baseText, exponentText, b^e)
	}
	return text + ". " + writePower(baseText, exponentText)
}

var arithmetic = []token.Token{token.ADD, token.SUB, token.MUL, token.QUO, token.REM}

// lastFactor returns what a reader takes for the base: the 2 of x % 2^31,
// which Go reads as (x % 2) ^ 31. It returns nil after an operator on bits.
func lastFactor(e ast.Expr) ast.Expr {
	switch e := e.(type) {
	case *ast.BinaryExpr:
		if slices.Contains(arithmetic, e.Op) {
			return lastFactor(e.Y)
		}
		return nil
	case *ast.UnaryExpr:
		if e.Op == token.SUB {
			return e.X
		}
	}
	return e
}

// firstFactor is like lastFactor, for the exponent.
func firstFactor(e ast.Expr) ast.Expr {
	if binary, ok := e.(*ast.BinaryExpr); ok {
		if slices.Contains(arithmetic, binary.Op) {
			return firstFactor(binary.X)
		}
		return nil
	}
	return e
}

// signedDecimal also reads -3 and (-3).
func signedDecimal(e ast.Expr) (int64, bool) {
	if negative, ok := ast.Unparen(e).(*ast.UnaryExpr); ok && negative.Op == token.SUB {
		n, ok := decimal(negative.X)
		return -n, ok
	}
	return decimal(ast.Unparen(e))
}

func isLiteral(e ast.Expr) bool {
	_, ok := e.(*ast.BasicLit)
	return ok
}

// isName accepts the k of 2^k, and 2^(k-1).
func isName(e ast.Expr) bool {
	_, ok := firstFactor(ast.Unparen(e)).(*ast.Ident)
	return ok
}

// isTightRemainder tells the parities in x%2^y%2 from the power in x % 2^y.
func isTightRemainder(e ast.Expr) bool {
	binary, ok := e.(*ast.BinaryExpr)
	return ok && binary.Op == token.REM && binary.OpPos+1 == binary.Y.Pos()
}

// isInXOR reports whether the expression is the start of a chain such as 2 ^ 3 ^ 5.
func (s suspect) isInXOR(xor *ast.BinaryExpr) bool {
	parent, ok := s.parent().(*ast.BinaryExpr)
	return ok && parent.Op == token.XOR && parent.X == xor
}

// isIndex reports whether the expression picks a partner, as in a[i^2].
func (s suspect) isIndex() bool {
	_, ok := s.parent().(*ast.IndexExpr)
	return ok
}

// isBesideOtherXOR reports whether the parent also holds an XOR that is no square, as f(x^1, x^2) does.
func (s suspect) isBesideOtherXOR() bool {
	for node := range ast.Preorder(s.parent()) {
		if other, ok := node.(*ast.BinaryExpr); ok && other.Op == token.XOR {
			if e, _ := decimal(firstFactor(other.Y)); e != 2 && e != 3 {
				return true
			}
		}
	}
	return false
}
