// Package formula holds a formula as a tree, so that the same formula can be
// computed and printed. It reads what a student types, such as 20x(1-x)^3, and
// the templates of the worked variates. Its only algebra is to undo the
// operations around an x that occurs once.
package formula

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"
)

// A Formula is a tree of operations. It never changes.
type Formula struct {
	op          byte // one of + - * / ^, or a constant below
	value       float64
	name        string // of a symbol or a function, or the TeX of a number that keeps its form
	left, right *Formula
}

const (
	number   = 'n'
	symbol   = 's'
	call     = 'f'
	negation = '~'
	root     = 'r' // of the order right
)

var (
	constants = map[string]*Formula{
		"pi": Number(math.Pi, `\pi`), "e": Number(math.E, "e"), "inf": Number(math.Inf(1), `\infty`), "infinity": Number(math.Inf(1), `\infty`),
	}
	// A user can type the functions whose names have no capital.
	functions = map[string]func(float64) float64{
		"exp": math.Exp, "ln": math.Log, "log": math.Log, "sqrt": math.Sqrt, "abs": math.Abs,
		"sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "arcsin": math.Asin, "arccos": math.Acos, "arctan": math.Atan,
		"Gamma": math.Gamma, "Ceil": ceilOnPaper, "PhiInverse": normalQuantile,
	}
)

func ceilOnPaper(x float64) float64 { return math.Ceil(x - 1e-13*math.Abs(x)) }

func normalQuantile(u float64) float64 { return mathext.NormalQuantile(min(max(u, 0), 1)) }

// Number returns the number x, which is always written as tex.
func Number(x float64, tex string) *Formula { return &Formula{op: number, value: x, name: tex} }

// Symbol returns an unknown.
func Symbol(name string) *Formula { return &Formula{op: symbol, name: name} }

func join(left *Formula, op byte, right *Formula) *Formula {
	return &Formula{op: op, left: left, right: right}
}

func negated(f *Formula) *Formula             { return &Formula{op: negation, left: f} }
func called(name string, f *Formula) *Formula { return &Formula{op: call, name: name, left: f} }
func plain(x float64) *Formula                { return &Formula{op: number, value: x} }

// At returns the formula's value when every symbol is x.
func (f *Formula) At(x float64) float64 {
	switch f.op {
	case number:
		return f.value
	case symbol:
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
	case root:
		if math.Mod(b, 2) == 1 {
			return math.Copysign(math.Pow(math.Abs(a), 1/b), a)
		}
		return math.Pow(a, 1/b)
	}
	return math.Pow(a, b)
}

// Value returns the value of a formula that has no symbol, and otherwise NaN.
func (f *Formula) Value() float64 { return f.At(math.NaN()) }

// parts returns f and all the formulas inside it.
func (f *Formula) parts() []*Formula {
	if f == nil {
		return nil
	}
	return slices.Concat([]*Formula{f}, f.left.parts(), f.right.parts())
}

// unknowns counts the places where a symbol stands.
func (f *Formula) unknowns() int {
	switch {
	case f == nil:
		return 0
	case f.op == symbol:
		return 1
	}
	return f.left.unknowns() + f.right.unknowns()
}

// IsConstant reports whether the formula has no symbol.
func (f *Formula) IsConstant() bool { return f.unknowns() == 0 }

// Values gives symbols a meaning.
type Values map[string]*Formula

// With returns f with the values in place of their symbols.
func (f *Formula) With(values Values) *Formula {
	if f == nil {
		return nil
	}
	if value := values[f.name]; f.op == symbol && value != nil {
		return value
	}
	return &Formula{f.op, f.value, f.name, f.left.With(values), f.right.With(values)}
}
