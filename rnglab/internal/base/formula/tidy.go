package formula

import (
	"math"
	"strconv"
)

// Exact returns x as a short decimal or a fraction if it is one, and otherwise to twelve digits.
func Exact(x float64) *Formula {
	f, _ := exact(x)
	return f
}

func exact(x float64) (f *Formula, short bool) {
	switch {
	case x < 0:
		f, short = exact(-x)
		return negated(f), short
	case math.IsInf(x, 1):
		return constants["inf"], false
	}
	isClose := func(y float64) bool { return math.Abs(x-y) <= 1e-13*x }
	rounded := func(digits int) float64 {
		y, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
		return y + 0
	}
	if x == math.Floor(x) && x < 1e15 {
		return plain(x + 0), true
	}
	if isClose(rounded(8)) {
		return plain(rounded(8)), true
	}
	for q := 3.0; q < 2000 && x*q < 1e6; q++ {
		if p := math.Round(x * q); isClose(p / q) {
			return join(plain(p), '/', plain(q)), true
		}
	}
	return plain(rounded(12)), false
}

func (f *Formula) is(x float64) bool { return f.op == number && f.name == "" && f.value == x }

func (f *Formula) isPlain() bool { return f.op == number && f.name == "" }

func (f *Formula) isFraction() bool { return f.op == '/' && f.left.isPlain() && f.right.isPlain() }

// computable reports whether f is made of plain numbers, and of e, alone.
func (f *Formula) computable() bool {
	return f == nil || f.op != symbol && (f.op != number || f.name == "" || f.name == "e") && f.left.computable() && f.right.computable()
}

// Tidy returns the formula as one would write it by hand: with its arithmetic
// done where the result is short, and without +0, ×1 and double signs.
func (f *Formula) Tidy() *Formula {
	if f == nil || f.left == nil {
		return f
	}
	f = &Formula{f.op, f.value, f.name, f.left.Tidy(), f.right.Tidy()}
	if f.computable() && (!f.isFraction() || f.Value() == math.Floor(f.Value())) {
		if result, short := exact(f.Value()); short {
			return result
		}
	}
	if simpler := f.withoutIdleParts(); simpler != nil {
		return simpler
	}
	if simpler := f.withSignsMoved(); simpler != nil {
		return simpler.Tidy()
	}
	return f
}

func (f *Formula) withoutIdleParts() *Formula {
	switch a, b := f.left, f.right; {
	case f.op == negation && a.op == negation:
		return a.left
	case b == nil:
		return nil
	case f.op == '+' && a.is(0), f.op == '*' && a.is(1):
		return b
	case (f.op == '+' || f.op == '-') && b.is(0), (f.op == '*' || f.op == '/' || f.op == '^') && b.is(1):
		return a
	case f.op == '-' && a.is(1) && b.op == '-' && b.left.is(1):
		return b.right
	case f.op == '^' && b.computable() && b.Value() == 0.5:
		return called("sqrt", a)
	}
	return nil
}

func (f *Formula) withSignsMoved() *Formula {
	switch a, b := f.left, f.right; {
	case f.op == negation && a.op == '-':
		return join(a.right, '-', a.left)
	case b == nil:
		return nil
	case f.op == '-' && a.is(0):
		return negated(b)
	case f.op == '+' && b.op == negation:
		return join(a, '-', b.left)
	case f.op == '-' && b.op == negation:
		return join(a, '+', b.left)
	case (f.op == '*' || f.op == '/') && a.op == negation:
		return negated(join(a.left, f.op, b))
	case (f.op == '*' || f.op == '/') && b.op == negation:
		return negated(join(a, f.op, b.left))
	case f.op == '/' && b.isPlain() && b.value < 1 && b.value > 0 && 1/b.value == math.Floor(1/b.value):
		return join(plain(1/b.value), '*', a)
	case f.op == '/' && b.isFraction():
		return join(join(b.right, '/', b.left), '*', a)
	}
	return nil
}
