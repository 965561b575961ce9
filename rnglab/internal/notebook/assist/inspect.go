package assist

import (
	"context"
	"go/ast"
	"go/doc/comment"
	"go/token"
	"go/types"
	"strings"
)

// A Page documents one name.
type Page struct {
	Declaration string // Go source
	Comment     string // the text of a doc comment
}

// Text returns the page as plain text.
func (p Page) Text() string {
	return strings.TrimSpace(p.Declaration + "\n\n" + string(new(comment.Printer).Text(p.parse())))
}

// Markdown returns the page with its declaration as highlighted code.
func (p Page) Markdown() string {
	printer := comment.Printer{
		DocLinkURL: func(*comment.DocLink) string { return "" },
		HeadingID:  func(*comment.Heading) string { return "" },
	}
	return "````go\n" + p.Declaration + "\n````\n\n" + string(printer.Markdown(p.parse()))
}

// parse takes [Name] for a link to a name, as it is in a doc comment, so that its brackets go. Those of [0, 1] stay.
func (p Page) parse() *comment.Doc {
	parser := comment.Parser{
		LookupSym:     func(_, name string) bool { return len(name) > 1 },
		LookupPackage: func(name string) (string, bool) { return name, len(name) > 2 && token.IsIdentifier(name) },
	}
	return parser.Parse(p.Comment)
}

// Inspect documents the name or command at the cursor, or else the function whose arguments hold the cursor.
func Inspect(ctx context.Context, session Session, source string, cursor int) (Page, bool) {
	if start, end, ok := commandAround(source, cursor); ok {
		help, ok := session.Commands()[source[start:end]]
		return Page{source[start:end], help}, ok
	}
	p := check(ctx, session, source, cursor)
	if p == nil {
		return Page{}, false
	}
	for _, node := range p.enclosing() {
		if object := p.subject(node); object != nil && !strings.HasPrefix(object.Name(), "_") {
			return p.page(object), true
		}
	}
	return Page{}, false
}

// subject returns what a node around the cursor is about, or nil.
func (p *program) subject(node ast.Node) types.Object {
	switch node := node.(type) {
	case *ast.CallExpr:
		if generated(node.Fun) {
			return nil
		}
		return p.named(node.Fun)
	case *ast.CompositeLit:
		return p.named(node.Type)
	case *ast.ImportSpec:
		if imported := p.info.PkgNameOf(node); imported != nil {
			return imported
		}
	case *ast.Ident:
		return p.info.ObjectOf(node)
	case *ast.SelectorExpr:
		return p.named(node)
	}
	return nil
}

// generated reports whether the engine wrote a call, as it does to show the last expression.
func generated(function ast.Expr) bool {
	return strings.HasPrefix(types.ExprString(function), "_")
}

// named returns the object that an expression such as f, pkg.F, x.Method or F[T] names, or nil.
func (p *program) named(expr ast.Expr) types.Object {
	switch expr := expr.(type) {
	case *ast.Ident:
		return p.lookUp(expr)
	case *ast.SelectorExpr:
		p.typeOf(expr)
		return p.info.ObjectOf(expr.Sel)
	case *ast.IndexExpr:
		return p.named(expr.X)
	case *ast.IndexListExpr:
		return p.named(expr.X)
	}
	return nil
}
