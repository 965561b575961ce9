package hint

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/notebook/cell/dialect"
)

// A Notice is about code that compiles, and almost surely gives another number than its writer meant.
type Notice struct {
	At   dialect.Position
	Text string // with `code` in back quotes
}

// maxNotices keeps a pasted table of powers from burying the cell's outputs.
const maxNotices = 5

// A suspect is a node of a cell under examination.
type suspect struct {
	*tree
	node    ast.Node
	parents []ast.Node // outermost first
	at      dialect.Position
}

// traps are the checks. Each returns the text of a notice, or "". A false
// notice teaches people to ignore the true ones, so in doubt a check is silent.
var traps = []func(suspect) string{
	suspect.xorAsPower, suspect.idleSeed, suspect.zeroFraction, suspect.zeroQuotient, suspect.commentAsDivision, suspect.octalSeed,
}

// Notices examines the code of one cell, within the program that was composed for it.
func Notices(src *dialect.Source, program string) []Notice {
	t := parse(program)
	var notices []Notice
	ast.PreorderStack(t.File, nil, func(node ast.Node, parents []ast.Node) bool {
		at, inCell := t.place(node.Pos(), src)
		for i := 0; inCell && i < len(traps) && len(notices) < maxNotices; i++ {
			text := traps[i](suspect{t, node, parents, at})
			if text != "" && !slices.ContainsFunc(notices, func(n Notice) bool { return n.Text == text }) {
				notices = append(notices, Notice{at, text})
			}
		}
		return true
	})
	slices.SortStableFunc(notices, func(a, b Notice) int { return a.At.Line - b.At.Line })
	return notices
}

// CallOfMain finds a cell's statement that calls main. The statements are the
// body of main, so the call would repeat them until the stack overflows.
func CallOfMain(src *dialect.Source, program string) (dialect.Position, bool) {
	if !strings.Contains(src.Text, "main()") || strings.Contains(src.Text, "func main") {
		return dialect.Position{}, false
	}
	t := parse(program)
	for node := range ast.Preorder(t.File) {
		call, ok := node.(*ast.CallExpr)
		if !ok {
			continue
		}
		if id, ok := call.Fun.(*ast.Ident); ok && id.Name == "main" && id.Obj == t.Scope.Lookup("main") {
			if at, inCell := t.place(id.Pos(), src); inCell {
				return at, true
			}
		}
	}
	return dialect.Position{}, false
}

func (s suspect) parent() ast.Node { return s.parents[len(s.parents)-1] }

// decimal returns the value of an integer that is written in decimal digits.
func decimal(e ast.Expr) (int64, bool) {
	literal, ok := e.(*ast.BasicLit)
	if !ok || literal.Kind != token.INT || literal.Value[0] == '0' {
		return 0, false
	}
	n, err := strconv.ParseInt(literal.Value, 0, 64)
	return n, err == nil
}

// idleSeed finds a call of math/rand's Seed, which does nothing unless a directive revives it.
func (s suspect) idleSeed() string {
	selector, ok := s.node.(*ast.SelectorExpr)
	if !ok || selector.Sel.Name != "Seed" || !s.namesPackage(selector.X, "math/rand") {
		return ""
	}
	call, ok := s.parent().(*ast.CallExpr)
	if !ok || len(call.Args) != 1 || strings.Contains(types.ExprString(call.Args[0]), "time.Now") { // the clock asks for no repeatable numbers
		return ""
	}
	for _, group := range s.Comments {
		if slices.ContainsFunc(group.List, func(c *ast.Comment) bool { return revivesSeed.MatchString(c.Text) }) {
			return ""
		}
	}
	return "`rand.Seed` has done nothing since Go 1.24, so these numbers will differ from run to run. " + seedRemedy
}

var revivesSeed = regexp.MustCompile(`^//go:debug\s+randseednop=0`)

func (s suspect) namesPackage(e ast.Expr, path string) bool {
	id, ok := e.(*ast.Ident)
	return ok && id.Obj == nil && slices.ContainsFunc(s.Imports, func(spec *ast.ImportSpec) bool {
		return spec.Path.Value == strconv.Quote(path) && (spec.Name == nil && strings.HasSuffix(path, "/"+id.Name) || spec.Name != nil && spec.Name.Name == id.Name)
	})
}

var seedName = regexp.MustCompile(`(?i:seed)|^(student)?(ID|Id|id)$|^prng\.|^rand\.New`)

// octalSeed finds a seed, such as a student's number, that is written with a zero in front.
func (s suspect) octalSeed() string {
	literal, ok := s.node.(*ast.BasicLit)
	if !ok || literal.Kind != token.INT || literal.Value[0] != '0' {
		return ""
	}
	meant, err := strconv.ParseInt(literal.Value, 10, 64)
	got, _ := strconv.ParseInt(literal.Value, 8, 64) // the compiler has accepted the digits
	if err != nil || meant == got || !seedName.MatchString(s.receiver()) {
		return ""
	}
	return fmt.Sprintf("In Go, a number that starts with 0 is in base 8, so %s is %d. For the decimal number, write %d.", literal.Value, got, meant)
}

// receiver returns the name of the variable, field or function that is given the node, or "".
func (s suspect) receiver() string {
	e, _ := s.node.(ast.Expr)
	switch parent := s.parent().(type) {
	case *ast.KeyValueExpr:
		return types.ExprString(parent.Key)
	case *ast.CallExpr:
		return types.ExprString(parent.Fun)
	case *ast.AssignStmt:
		if i := slices.Index(parent.Rhs, e); i >= 0 {
			return types.ExprString(parent.Lhs[i])
		}
	case *ast.ValueSpec:
		if i := slices.Index(parent.Values, e); i >= 0 && i < len(parent.Names) {
			return parent.Names[i].Name
		}
	}
	return ""
}
