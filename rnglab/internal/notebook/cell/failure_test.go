package cell

import (
	"strings"
	"testing"
)

func TestCompileErrorsQuoteTheLineWithACaret(t *testing.T) {
	n := open(t)
	n.fails("%%\nχ := 1\n\tfmt.Println(χ, missing)", "CompileError",
		"cell 1, line 3: undefined: missing\n    fmt.Println(χ, missing)\n                   ^")
	n.fails("x := 1\ny := (2", "SyntaxError", "cell 2, line 2: this ( is never closed\n    y := (2\n         ^")
}

func TestAnErrorInRememberedCodeNamesItsCell(t *testing.T) {
	n := open(t)
	n.run("const size = 1\nfunc double() int { return 2 * size }")
	n.fails(`const size = "one"`, "CompileError", "cell 1, line 2", "%remove double")
}

func TestALostVariableIsExplained(t *testing.T) {
	n := open(t)
	n.run("%%\nsample := []int{1}\nfmt.Print(sample)")
	n.fails("%%\nfmt.Print(sample)", "CompileError", "sample was local to cell 1 (line 2)", `"sample := ..."`)
}

func TestAPanicIsAnErrorWithCellAndLine(t *testing.T) {
	n := open(t)
	n.run("func at(i int) int {\n\treturn []int{1}[i]\n}")
	shown := n.fails("fmt.Print(\"before\")\nat(3)", "Panic", "index out of range [3]",
		"at cell 1, line 2, in at:\n    return []int{1}[i]\n    ^", "called from cell 2, line 2:\n    at(3)")
	if shown != "before" {
		t.Errorf("the cell showed %q", shown)
	}
}

func TestTheSessionOutlivesItsCells(t *testing.T) {
	n := open(t)
	n.fails("os.Exit(3)", "ExitError", "exit status 3")
	n.fails("select {}", "Panic", "deadlock")
	n.fails("func f() { f() }\n%%\ndebug.SetMaxStack(1 << 20)\nf()", "Panic", "stack overflow", "calling itself")
	n.fails("var broken = []int{}[len(os.Args)]", "Panic", "none of them is remembered")
	n.want("1 + 1", "[result 2]")
}

func TestAHugeCellIsRefused(t *testing.T) {
	open(t).fails(strings.Repeat(" ", maxSource+1), "Error", "the limit is 4 MB")
}
