package hint

import (
	"fmt"
	"go/types"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/suggest"
)

// These are the remedies that take more than filling in a sentence.

const (
	xorIsNoPower = "In Go, `^` is the bitwise exclusive or (XOR), and not a power"
	seedRemedy   = "For numbers that are the same in every run, make a generator with its own seed: " +
		"`g := prng.NewMT19937(42)`, and then `g.Float64()` for each number."
)

func (m mistake) power() string { return writePower(m.found["base"], m.found["exponent"]) }

var call = regexp.MustCompile(`[\pL\pN_]\(`)

// writePower says how a power is written. A shift comes in parentheses, since x % 1<<31 is (x % 1) << 31.
func writePower(base, exponent string) string {
	b, errBase := strconv.ParseInt(base, 10, 32)
	e, errExponent := strconv.ParseInt(exponent, 10, 10)
	_, errReal := strconv.ParseFloat(exponent, 64)
	power := fmt.Sprintf("math.Pow(%s, %s)", base, exponent)
	switch exact := new(big.Int).Exp(big.NewInt(b), big.NewInt(e), nil); {
	case base == "2" && errExponent == nil && e >= 0:
		power = "(1<<" + exponent + ")"
	case base == "2" && errReal != nil:
		return fmt.Sprintf("For the power, write `(1<<%s)` with integers, or `%s` with floats.", exponent, power)
	case errBase == nil && errExponent == nil && e >= 0 && exact.IsUint64():
		power = exact.String()
	case base == "10" && errExponent == nil:
		power = "1e" + exponent
	case exponent == "2" && !call.MatchString(base): // a call may give another number each time
		power = "(" + base + "*" + base + ")"
	}
	return "For the power, write `" + power + "`."
}

// must advises rnglab.Must for a function that returns a value and an error.
func (m mistake) must() string {
	function := m.found["function"]
	if f := m.program.function(m.at, function); f != nil && (f.Results().Len() != 2 || f.Results().At(1).Type().String() != "error") {
		return ""
	}
	return fmt.Sprintf("%s returns a value and an error. Write `rnglab.Must(%[1]s(...))`, which gives the value, or stops the cell if there is an error.", function)
}

// declaration gives the names and types of a function's parameters and results.
func (m mistake) declaration() string {
	f := m.program.function(m.at, m.found["function"])
	if f == nil {
		return ""
	}
	return "The function is declared as " + m.found["function"] + strings.TrimPrefix(types.TypeString(f, qualifier), "func")
}

func (m mistake) newVariable() string {
	name := m.found["name"]
	left, _, _ := strings.Cut(m.at.Source.Line(m.at.Line), "=")
	if m.at.Column > len(left) {
		return ""
	}
	return fmt.Sprintf("The sign `=` only changes a variable that exists. To make a new one, write `%s :=` and its first value.", name)
}

var callOrMember = regexp.MustCompile(`^\s*[(.]`)

// foreignName translates a name of Python or C. One such as sum is a usual
// name for a variable too, so a function's name counts only where it is called.
func (m mistake) foreignName() string {
	name, line := m.found["name"], m.at.Source.Line(m.at.Line)
	instead := foreignNames[name]
	rest := line[min(max(m.at.Column-1, 0)+len(name), len(line)):]
	if instead == "" || !callOrMember.MatchString(rest) && strings.Contains(instead, "(xs") {
		return ""
	}
	return fmt.Sprintf("Go has no %s. In its place, use %s.", name, instead)
}

func (m mistake) nearestMember() string {
	if near, ok := suggest.Nearest(m.found["name"], m.program.members(m.at, m.found["name"])); ok {
		return "Did you mean " + near + "?"
	}
	return ""
}
