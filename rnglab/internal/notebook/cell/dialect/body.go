package dialect

import (
	"go/ast"
	"maps"
	"slices"
)

// A group is a declaration as it is written, with all its names.
type group struct {
	chunk
	decls   []*decl
	place   place
	codeEnd int // where it ends, before any comment or semicolon
}

// parseGroups parses a cell's declarations. Each is parsed alone, so that imports may come anywhere.
func parseGroups(src *Source, l *layout, age int) ([]*group, error) {
	var groups []*group
	for _, c := range l.chunks {
		if !c.isDeclaration() {
			continue
		}
		t, err := parseTree(src, c.span, "package p\n", l.code, "\n")
		if err != nil {
			return nil, err
		}
		g := &group{chunk: c}
		for _, node := range t.file.Decls {
			g.decls, g.codeEnd = append(g.decls, t.decls(node)...), t.span(node).end
		}
		for _, d := range g.decls {
			d.age = age
		}
		groups = append(groups, g)
	}
	return groups, nil
}

// A body is the statements of a cell.
type body struct {
	unit
	first    int            // where the first statement starts
	locals   map[string]int // where the outermost names are declared
	made     []made         // the variables to keep
	inOrder  map[*decl]int  // remembered declarations that it includes, and where their statements end
	top      bool           // it has statements outside %%
	mainAt   int            // where the first statement under %% starts, or the end
	varsOnly bool           // it is only var declarations that use kept variables
	last     ast.Expr       // the closing expression, if it may have a value to show
	lastAt   span
}

// A made is a variable that a statement outside %% declares.
type made struct {
	name        string
	offset, end int  // of the name, and of the statement
	byVar       bool // a var declaration makes it
}

// parseBody parses a cell's statements, and decides the place of each group. It returns nil if there are none.
func parseBody(src *Source, l *layout, groups []*group, memory Memory) (*body, error) {
	outside := l.spans(func(c chunk) bool { return !c.isStatement() })
	b, err := newBody(src, l, outside)
	if err != nil {
		return nil, err
	}
	varsOnly := !slices.ContainsFunc(l.chunks, chunk.isStatement)
	keepLocal(groups, b.locals)
	evaluateOnce(groups, b.made, memory)
	keepInOrder(groups, b.refs, memory)
	inOrderDecls, moved := map[*decl]int{}, map[span]bool{}
	for _, g := range groups {
		if g.place != global {
			moved[g.span] = true
		}
		for _, d := range g.decls {
			if g.place == inOrder {
				inOrderDecls[d] = g.codeEnd
			}
		}
	}
	if len(moved) > 0 {
		if b, err = newBody(src, l, slices.DeleteFunc(outside, func(s span) bool { return moved[s] })); err != nil {
			return nil, err
		}
	} else if varsOnly {
		return nil, nil
	}
	remembered := keysOf(slices.Collect(maps.Keys(inOrderDecls)))
	b.made = slices.DeleteFunc(b.made, func(m made) bool { return remembered[m.name] })
	b.inOrder, b.varsOnly, b.age = inOrderDecls, varsOnly, memory.age+1
	return b, nil
}

// newBody parses the cell's code, less the given spans, as the body of a function.
func newBody(src *Source, l *layout, outside []span) (*body, error) {
	code, whole := without(l.code, outside), span{0, len(l.code)}
	t, err := parseTree(src, whole, "package p\nfunc _() {", code, "\n}")
	if err != nil {
		return nil, err
	}
	block := t.file.Decls[0].(*ast.FuncDecl).Body
	b := &body{unit: t.unit(block, whole), locals: map[string]int{}, mainAt: whole.end}
	if b.role = statements; len(block.List) == 0 {
		return b, nil
	}
	b.first = t.offset(block.List[0].Pos())
	for _, statement := range block.List {
		at := t.span(statement)
		top := l.mainAt < 0 || at.start < l.mainAt
		if b.top = b.top || top; !top {
			b.mainAt = min(b.mainAt, at.start)
		}
		for _, id := range outermostNames(statement) {
			if _, seen := b.locals[id.Name]; seen || id.Name == "_" {
				continue
			}
			b.locals[id.Name] = t.offset(id.Pos())
			if _, byVar := statement.(*ast.DeclStmt); top && id.Obj != nil && id.Obj.Kind == ast.Var {
				b.made = append(b.made, made{id.Name, t.offset(id.Pos()), at.end, byVar})
			}
		}
	}
	if last, ok := block.List[len(block.List)-1].(*ast.ExprStmt); ok && !silenced(l, t.span(last)) {
		b.last, b.lastAt = last.X, t.span(last)
	}
	return b, nil
}

// silenced reports whether a statement ends in a written semicolon.
func silenced(l *layout, statement span) bool {
	i := slices.IndexFunc(l.chunks, func(c chunk) bool { return c.end >= statement.end })
	return i >= 0 && l.chunks[i].semicolon
}

func outermostNames(statement ast.Stmt) []*ast.Ident {
	switch s := statement.(type) {
	case *ast.LabeledStmt:
		return outermostNames(s.Stmt)
	case *ast.AssignStmt:
		return declaredVariables(s)
	case *ast.DeclStmt:
		if decl, ok := s.Decl.(*ast.GenDecl); ok {
			return declaredNames(decl.Specs...)
		}
	}
	return nil
}
