// Package formula reads a formula in x as a student types it, such as
// 20x(1-x)^3, and evaluates it or writes it as TeX. It does no algebra.
package formula

import (
	"math"
	"strconv"
	"strings"
)

// A Formula is a tree of operations.
type Formula struct {
	op          byte // one of + - * / ^, or a constant below
	value       float64
	name        string // of a constant or a function
	left, right *Formula
}

const (
	number   = 'n'
	variable = 'x'
	call     = 'f'
	negation = '~'
)

var (
	constants = map[string]float64{"pi": math.Pi, "e": math.E, "inf": math.Inf(1), "infinity": math.Inf(1)}
	functions = map[string]func(float64) float64{
		"exp": math.Exp, "ln": math.Log, "log": math.Log, "sqrt": math.Sqrt, "abs": math.Abs,
		"sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "arcsin": math.Asin, "arctan": math.Atan,
	}
)

// At returns the formula's value at x.
func (f *Formula) At(x float64) float64 {
	switch f.op {
	case number:
		return f.value
	case variable:
		return x
	case call:
		return functions[f.name](f.left.At(x))
	case negation:
		return -f.left.At(x)
	}
	a, b := f.left.At(x), f.right.At(x)
	switch f.op {
	case '+':
		return a + b
	case '-':
		return a - b
	case '*':
		return a * b
	case '/':
		return a / b
	}
	return math.Pow(a, b)
}

// IsConstant reports whether the formula has no x.
func (f *Formula) IsConstant() bool {
	return f == nil || f.op != variable && f.left.IsConstant() && f.right.IsConstant()
}

// TeX writes the formula for a worked solution.
func (f *Formula) TeX() string {
	switch f.op {
	case number:
		return f.numberTeX()
	case variable:
		return "x"
	case call:
		return f.callTeX()
	case negation:
		return "-" + f.left.bracketed("+-~")
	case '+':
		return f.left.TeX() + " + " + f.right.bracketed("~")
	case '-':
		return f.left.TeX() + " - " + f.right.bracketed("+-~")
	case '/':
		return `\frac{` + f.left.TeX() + "}{" + f.right.TeX() + "}"
	case '^':
		return f.left.bracketed("+-~*/^f") + "^{" + f.right.TeX() + "}"
	}
	right := f.right.bracketed("+-~")
	if right[0] >= '0' && right[0] <= '9' || strings.HasPrefix(right, `\frac`) {
		return f.left.bracketed("+-") + ` \cdot ` + right
	}
	return f.left.bracketed("+-") + " " + right
}

func (f *Formula) numberTeX() string {
	switch f.name {
	case "":
		return strconv.FormatFloat(f.value, 'f', -1, 64)
	case "pi":
		return `\pi`
	case "e":
		return "e"
	}
	return `\infty`
}

func (f *Formula) callTeX() string {
	switch inner := f.left.TeX(); f.name {
	case "exp":
		return "e^{" + inner + "}"
	case "sqrt":
		return `\sqrt{` + inner + "}"
	case "abs":
		return "|" + inner + "|"
	case "log":
		return `\ln(` + inner + ")"
	default:
		return `\mathrm{` + f.name + "}(" + inner + ")"
	}
}

// bracketed writes f, in brackets if its operation is one of ops.
func (f *Formula) bracketed(ops string) string {
	if strings.IndexByte(ops, f.op) >= 0 {
		return `\left(` + f.TeX() + `\right)`
	}
	return f.TeX()
}
