package dialect

import (
	"go/ast"
	"go/parser"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Calls that are made for their effect: a count of bytes is no result to show.
var (
	quietBuiltins = []string{"clear", "close", "copy", "delete", "panic", "print", "println"}
	quietCalls    = regexp.MustCompile(`^(` +
		`fmt\.(Fp|P)rint(f|ln)?|fmt\.(Fs|Ss|S)can(f|ln)?|io\.Copy(N|Buffer)?|rnglab\.Showf?|` +
		`\w*\.(Print(f|ln)?|Write(String|Byte|Rune|To)?))$`)
)

// mayShow reports whether the body ends in an expression that may have a
// value to show. Only the compiler can tell for most calls.
func (b *body) mayShow(decls []*decl) bool {
	if b.last == nil {
		return false
	}
	call, ok := ast.Unparen(b.last).(*ast.CallExpr)
	if !ok {
		return true
	}
	switch f := ast.Unparen(call.Fun).(type) {
	case *ast.FuncLit:
		return f.Type.Results.NumFields() > 0
	case *ast.SelectorExpr:
		name := "." + f.Sel.Name
		if x, ok := f.X.(*ast.Ident); ok {
			name = x.Name + name
		}
		return !quietCalls.MatchString(name)
	case *ast.Ident:
		if f.Obj != nil {
			return true
		}
		if i := slices.IndexFunc(decls, func(d *decl) bool { return d.declares(map[string]bool{f.Name: true}) }); i >= 0 {
			return !decls[i].void
		}
		return !slices.Contains(quietBuiltins, f.Name)
	}
	return true
}

// showing returns the edits that hand the last expression to the hook.
// A constant that no type can hold is shown by its digits.
func (b *body) showing(digits string) []edit {
	if digits != "" {
		return []edit{insertion(b.lastAt.start, "const _ = "), insertion(b.lastAt.end, ";"+hookName+".Value("+strconv.Quote(digits)+")")}
	}
	return []edit{insertion(b.lastAt.start, hookName+".Value("), insertion(b.lastAt.end, ")")}
}

// shellWords are commands that are also likely names of variables.
var shellWords = strings.Fields("cal cd cls date df dir du env free history id ls make ps pwd set test time top tree ver w who")

// isNegation reports whether the line at an offset is a cell's last, and is Go's !ok and no shell command.
func isNegation(text string, at int, declared func(string) bool) bool {
	line, rest, _ := strings.Cut(text[at:], "\n")
	if !strings.HasPrefix(line, "!") || strings.TrimSpace(rest) != "" {
		return false
	}
	e, err := parser.ParseExpr(line)
	if err != nil {
		return false
	}
	for n := range ast.Preorder(e) {
		switch n := n.(type) {
		case *ast.CallExpr:
			return true // no shell takes f(x)
		case *ast.Ident:
			above := regexp.MustCompile(`(?m)(^|[\s,;(])(` + n.Name + `(\s*,\s*[\pL\pN_]+)*\s*:=|(var|const)\s+` + n.Name + `\s)`)
			return !slices.Contains(shellWords, n.Name) && (declared(n.Name) || n.Name == "true" || n.Name == "false" || above.MatchString(text[:at]))
		}
	}
	return false
}
