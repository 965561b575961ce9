package hint

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"
)

const dropsFraction = "In Go, dividing two integers drops the fraction"

// zeroFraction finds a fraction such as 1/2 that is used in a calculation.
func (s suspect) zeroFraction() string {
	quotient, ok := s.node.(*ast.BinaryExpr)
	if !ok || quotient.Op != token.QUO {
		return ""
	}
	a, okA := signedDecimal(quotient.X)
	b, okB := decimal(quotient.Y)
	if !okA || !okB || a/b != 0 || s.isOnlyShown() {
		return ""
	}
	return fmt.Sprintf("%s, so `%d/%d` is 0. For the fraction, write `%[2]d.0/%[3]d`.", dropsFraction, a, b)
}

var shows = regexp.MustCompile(`^(fmt\.|rnglab\.Show|print|_cell)`)

// isOnlyShown reports whether the value goes straight to the screen, where nobody can miss it.
func (s suspect) isOnlyShown() bool {
	_, isCall := s.parent().(*ast.CallExpr)
	return isCall && shows.MatchString(s.receiver())
}

// zeroQuotient finds the R = X/m of an LCG written with integers: x / m in the statement after x = ... % m.
func (s suspect) zeroQuotient() string {
	quotient, ok := s.node.(*ast.BinaryExpr)
	if !ok || quotient.Op != token.QUO {
		return ""
	}
	assignment, ok := s.previousStatement().(*ast.AssignStmt)
	if !ok || len(assignment.Lhs) != 1 {
		return ""
	}
	x, m := types.ExprString(quotient.X), types.ExprString(quotient.Y)
	divisor := assignment.Rhs[0]
	if remainder, ok := divisor.(*ast.BinaryExpr); ok && remainder.Op == token.REM && (assignment.Tok == token.ASSIGN || assignment.Tok == token.DEFINE) {
		divisor = remainder.Y
	} else if assignment.Tok != token.REM_ASSIGN {
		return ""
	}
	if types.ExprString(assignment.Lhs[0]) != x || types.ExprString(divisor) != m || strings.Contains(m, "()") {
		return ""
	}
	return fmt.Sprintf("%s. Here %s is less than %s, so `%[2]s / %[3]s` is always 0. For the fraction, write `float64(%[2]s) / float64(%[3]s)`.", dropsFraction, x, m)
}

// previousStatement returns the statement before the one that holds the node, or nil.
func (s suspect) previousStatement() ast.Stmt {
	for i, parent := range slices.Backward(s.parents) {
		block, ok := parent.(*ast.BlockStmt)
		if !ok {
			continue
		}
		statement, _ := s.parents[i+1].(ast.Stmt)
		if _, repeats := statement.(*ast.ForStmt); !repeats && slices.Index(block.List, statement) > 0 {
			return block.List[slices.Index(block.List, statement)-1]
		}
		break
	}
	return nil
}

var (
	// divisorComment matches what Python reads as a division: a comment that holds only a number, a name or a formula.
	divisorComment = regexp.MustCompile(`^//\s*((?:\d+|[a-z]\w?|\(.*\))(?:\s*(?:\*\*|[-+*/%])\s*(?:\w+|\(.*\)))*)\s*$`)
	tightNumber    = regexp.MustCompile(`^//\d+\s*$`)
)

// commentAsDivision finds Python's n // 2. A comment often gives a result in
// just that form, so the rest of the statement must also make no sense without it.
func (s suspect) commentAsDivision() string {
	assignment, ok := s.node.(*ast.AssignStmt)
	if !ok || len(assignment.Rhs) != 1 {
		return ""
	}
	end, _ := s.place(assignment.End(), s.at.Source)
	line := end.Source.Line(end.Line)
	comment := line[len(strings.TrimRight(withoutText(line), " \t")):]
	match := divisorComment.FindStringSubmatch(strings.TrimLeft(comment, " \t"))
	if match == nil || end.Column-1 != len(line)-len(comment) {
		return ""
	}
	value := assignment.Rhs[0]
	_, idleParentheses := value.(*ast.ParenExpr)
	_, isName := value.(*ast.Ident)
	toItself := assignment.Tok == token.ASSIGN && types.ExprString(assignment.Lhs[0]) == types.ExprString(value)
	if !idleParentheses && !toItself && (!isName || !tightNumber.MatchString(comment)) {
		return ""
	}
	return fmt.Sprintf("In Go, `//` starts a comment, so nothing is divided here. Dividing two integers already drops the fraction, so write `%s / %s`.",
		types.ExprString(value), match[1])
}
