package formula

import (
	"strconv"
	"strings"
)

// TeX writes the formula for a worked solution.
func (f *Formula) TeX() string { return f.tex(false) }

// tex writes a division with a slash if it is raised, in an exponent.
func (f *Formula) tex(raised bool) string {
	switch f.op {
	case number, symbol:
		if f.name == "" {
			return decimal(f.value)
		}
		return f.name
	case call:
		return f.callTeX(raised)
	case negation:
		return "-" + f.left.bracketed("+-~", raised)
	case root:
		return `\sqrt[` + f.right.tex(true) + "]{" + f.left.tex(raised) + "}"
	case '+':
		return f.left.tex(raised) + " + " + f.right.bracketed("~", raised)
	case '-':
		return f.left.tex(raised) + " - " + f.right.bracketed("+-~", raised)
	case '/':
		if raised {
			return f.left.bracketed("+-/", true) + "/" + f.right.bracketed("+-~*/", true)
		}
		return `\frac{` + f.left.tex(false) + "}{" + f.right.tex(false) + "}"
	case '^':
		return f.left.bracketed("+-~*/^fr", raised) + "^{" + f.right.tex(true) + "}"
	}
	loose := "+-"
	if raised {
		loose += "/"
	}
	left, right := f.left.bracketed(loose, raised), f.right.bracketed(loose+"~", raised)
	if right[0] >= '0' && right[0] <= '9' || strings.HasPrefix(right, `\frac`) || strings.HasPrefix(right, `\sqrt[`) || strings.HasPrefix(left, `\sqrt`) {
		return left + ` \cdot ` + right
	}
	return left + " " + right
}

func decimal(x float64) string {
	mantissa, power, _ := strings.Cut(strconv.FormatFloat(x, 'e', -1, 64), "e")
	if exponent, _ := strconv.Atoi(power); exponent < -7 || exponent > 14 {
		return mantissa + `\times 10^{` + strconv.Itoa(exponent) + "}"
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

func (f *Formula) callTeX(raised bool) string {
	inner := f.left.tex(raised)
	switch f.name {
	case "exp":
		return "e^{" + f.left.tex(true) + "}"
	case "sqrt":
		return `\sqrt{` + inner + "}"
	case "abs":
		return `\left|` + inner + `\right|`
	case "Ceil":
		return `\left\lceil ` + inner + ` \right\rceil`
	case "PhiInverse":
		return `\Phi^{-1}` + inBrackets(inner)
	case "log":
		return `\ln` + inBrackets(inner)
	}
	return `\` + f.name + inBrackets(inner)
}

func inBrackets(tex string) string {
	if strings.Contains(tex, `\frac`) {
		return `\left(` + tex + `\right)`
	}
	return "(" + tex + ")"
}

// bracketed writes f, in brackets if it reads as one of the operations ops.
func (f *Formula) bracketed(ops string, raised bool) string {
	tex, op := f.tex(raised), f.op
	if strings.HasPrefix(tex, "-") && strings.Contains(ops, "~") {
		op = negation
	} else if op == number && strings.Contains(tex, "10^") {
		op = '*'
	}
	if strings.IndexByte(ops, op) >= 0 {
		return inBrackets(tex)
	}
	return tex
}

// InlineTeX writes the formula with slashes for its divisions, to fit in a line of text.
func (f *Formula) InlineTeX() string { return f.tex(true) }
