package dialect

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"
)

// An importer chooses the package for each name that stands for one.
//
// Several packages may have one name, as math/rand and math/rand/v2 have. The
// name goes to one that has all that the program uses. If none has, each unit
// that needs another gets that one, under an alias.
type importer struct {
	*scope
	units   []*unit
	written []*decl           // the imports of cells that are used
	added   map[string]string // paths, by name
	aliased map[*unit]map[string]string
}

func chooseImports(s *scope, units []*unit) *importer {
	im := &importer{scope: s, units: units, added: map[string]string{}, aliased: map[*unit]map[string]string{}}
	selectors := map[string]map[*unit][]string{}
	for _, u := range units {
		for _, r := range u.refs {
			if r.selector != "" && s.decls[r.name] == nil && s.bind(u, r) == nil {
				if selectors[r.name] == nil {
					selectors[r.name] = map[*unit][]string{}
				}
				if selectors[r.name][u] = append(selectors[r.name][u], r.selector); r.name == "rand" && r.selector == "Rand" {
					selectors[r.name][u] = append(selectors[r.name][u], u.draws...)
				}
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(selectors)) {
		path := im.choose(name, selectors[name])
		for u := range im.aliased {
			if im.aliased[u][name] != "" {
				delete(selectors[name], u)
			}
		}
		if len(selectors[name]) == 0 {
			delete(selectors, name)
		} else if s.imports[name] == nil && path != "" {
			im.added[name] = path
		}
	}
	for _, d := range s.memory.decls {
		if d.kind == token.IMPORT && (d.names[0].text == "_" || d.names[0].text == "." || selectors[d.names[0].text] != nil) {
			im.written = append(im.written, d)
		}
	}
	return im
}

// draws lists the methods that are called on a *rand.Rand. Each is also a function of its package, and so tells which that is.
func draws(root ast.Node) []string {
	var methods []string
	for node := range ast.Preorder(root) {
		selector, ok := node.(*ast.SelectorExpr)
		if !ok {
			continue
		}
		if id, ok := selector.X.(*ast.Ident); ok && id.Obj != nil {
			if parameter, ok := id.Obj.Decl.(*ast.Field); ok && types.ExprString(parameter.Type) == "*rand.Rand" {
				methods = append(methods, selector.Sel.Name)
			}
		}
	}
	return methods
}

// choose returns the path for a name, and gives an alias to each unit that needs another.
func (im *importer) choose(name string, selectors map[*unit][]string) string {
	written, paths := im.imports[name], im.packages.Named(name)
	if written != nil && (len(paths) < 2 || !slices.Contains(paths, written.path)) {
		return written.path
	} else if len(paths) < 2 {
		return strings.Join(paths, "")
	}
	var all []string
	for _, u := range im.units {
		all = append(all, selectors[u]...)
	}
	main := im.best(im.preferred(paths, im.units), all)
	if written != nil {
		main = written.path
	}
	if im.lacks(main, all) == 0 {
		return main
	}
	for _, u := range im.units {
		if selectors[u] == nil || written != nil && (u.age >= written.age || im.lacks(main, selectors[u]) == 0) {
			continue
		}
		able := slices.DeleteFunc(im.preferred(paths, []*unit{u}), func(path string) bool { return im.lacks(path, selectors[u]) > 0 })
		if path := im.best(able, im.neighbours(u, selectors)); path != main && path != "" {
			if im.aliased[u] == nil {
				im.aliased[u] = map[string]string{}
			}
			im.aliased[u][name] = path
		}
	}
	return main
}

// neighbours lists the selectors of the units that u uses, or that use u, or that were written with it.
func (im *importer) neighbours(u *unit, selectors map[*unit][]string) []string {
	uses := func(a, b *unit) bool {
		used, _ := im.declsOf(a)
		return slices.ContainsFunc(used, func(d *decl) bool { return &d.unit == b })
	}
	var near []string
	for other, list := range selectors {
		if other.age == u.age || uses(u, other) || uses(other, u) {
			near = append(near, list...)
		}
	}
	return near
}

// preferred puts first the packages whose types the units' kept variables have.
func (im *importer) preferred(paths []string, units []*unit) []string {
	var first []string
	for _, u := range units {
		for _, r := range u.refs {
			if v := im.bind(u, r); v != nil {
				respell(v.typ, func(path, _ string) string {
					if slices.Contains(paths, path) {
						first = append(first, path)
					}
					return ""
				})
			}
		}
	}
	return append(first, paths...)
}

// best returns the first of the packages that lack the fewest selectors, or "".
func (im *importer) best(paths, selectors []string) string {
	best, fewest := "", len(selectors)+1
	for i := 0; i < len(paths) && fewest > 0; i++ {
		if n := im.lacks(paths[i], selectors); n < fewest {
			best, fewest = paths[i], n
		}
	}
	return best
}

func (im *importer) lacks(path string, selectors []string) int {
	return len(slices.DeleteFunc(slices.Clone(selectors), func(s string) bool { return im.packages.Has(path, s) }))
}
