package dialect

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strings"

	"simlab/rnglab/internal/display/keep"
)

// Types and expressions are held as text with whole import paths, such as
// *math/rand.Rand, as go/types and reflect write them. A cell's own are in package main.
var qualified = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|([\pL\pN_][\pL\pN_./~-]*)\.([\pL_][\pL\pN_]*)`)

// respell replaces each qualified name in a text.
func respell(text string, with func(path, name string) string) string {
	return qualified.ReplaceAllStringFunc(text, func(found string) string {
		if match := qualified.FindStringSubmatch(found); match[1] != "" {
			return with(match[1], match[2])
		}
		return found
	})
}

// cellNames lists the declarations of cells that a text names.
func cellNames(text string) []string {
	var names []string
	respell(text, func(path, name string) string {
		if path == "main" {
			names = append(names, name)
		}
		return ""
	})
	return names
}

// canImport reports whether a composed program can import a package. Its module lies within the library's.
func canImport(path string) bool {
	internal := strings.Contains("/"+path+"/", "/internal/") && !strings.HasPrefix(path, "simlab/rnglab/internal/")
	return !internal && !strings.HasPrefix(path, "vendor/") && path != "C" && path != KeepPath
}

// canSpell reports whether a program can write a text.
func (k *Keeping) canSpell(text string) bool {
	ok := true
	respell(text, func(path, name string) string {
		ok = ok && (path == "main" && k.decls[name] != nil || path != "main" && canImport(path) && token.IsExported(name))
		return ""
	})
	return ok && !k.rejected[text]
}

// A link is an expression that makes the linker keep a function or variable of a package, and all that it uses.
type link struct{ path, text string }

// functionName matches what a traceback calls a function, a method or a bound method.
var functionName = regexp.MustCompile(`^((?:.*/)?[^.]+)\.(?:(?:\((\*)([^)]+)\)|([^.]+))\.)?([^.-]+)(-fm)?$`)

// linksFor returns expressions that bring a type or function into a program.
// One that cannot be named comes with whatever brought it into the program that
// made it. That is most often a function of its own package, so these are tried first.
func (k *Keeping) linksFor(n need) []string {
	direct := "new(" + n.Name + ")"
	if n.Kind == keep.NeedFunction {
		direct = functionExpression(n.Name)
	}
	if direct != "" && k.canSpell(direct) && !k.options.LinkAll {
		return []string{direct}
	}
	near := slices.DeleteFunc(slices.Clone(n.links), func(l link) bool { return !strings.Contains(n.Name, l.path+".") })
	if len(near) == 0 || k.options.LinkAll {
		near = n.links
	}
	texts := []string{direct}
	for _, l := range near {
		texts = append(texts, l.text)
	}
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" || !k.canSpell(text) })
}

var literalName = regexp.MustCompile(`^(func)?\d+$`)

// functionExpression returns an expression whose value is the function of a name, or "".
func functionExpression(name string) string {
	match := functionName.FindStringSubmatch(name)
	if match == nil || literalName.MatchString(match[5]) {
		return ""
	}
	path, pointer, owner, own := match[1], match[2], match[3]+match[4], match[5]
	switch {
	case owner == "":
		return path + "." + own
	case match[6] == "":
		return "(" + pointer + path + "." + owner + ")." + own
	}
	return "(*new(" + path + "." + owner + "))." + own
}

// declaredKey returns the key of the cell's function, method or sentinel that a need names, or "".
func declaredKey(n keep.Need) string {
	match := functionName.FindStringSubmatch(n.Name)
	if n.Kind != keep.NeedFunction && n.Kind != keep.NeedAnchor || match == nil || match[1] != "main" {
		return ""
	}
	return strings.TrimPrefix(match[3]+match[4]+"."+match[5], ".")
}

func (k *Keeping) declaredText(n keep.Need) string {
	if d := k.decls[declaredKey(n)]; d != nil {
		return d.text()
	}
	return ""
}

// fontCache is shared by every plot, and is far larger than any of them.
const fontCache = "gonum.org/v1/plot/font.DefaultCache"

// findLinks notes what the program mentions: a value may come to need any of it.
func (k *Keeping) findLinks(c *checked) {
	links, anchors := map[link]bool{}, map[string]bool{}
	for id, object := range c.info.Uses {
		if object.Pkg() == nil || object.Parent() != object.Pkg().Scope() {
			continue
		}
		path, name := object.Pkg().Path(), object.Pkg().Path()+"."+object.Name()
		if path == "main" && !k.reach.decls[k.decls[object.Name()]] {
			continue
		}
		switch object.(type) {
		case *types.Func:
			links[link{path, name + c.typeArguments(id)}] = true
		case *types.Var:
			links[link{path, "&" + name}] = true
			_, isPointer := object.Type().Underlying().(*types.Pointer)
			anchors[name] = isError(object.Type()) || path != "main" && (isPointer || types.IsInterface(object.Type()))
		}
	}
	for selector, s := range c.info.Selections {
		if receiver := c.name(s.Recv()); s.Kind() != types.FieldVal && receiver != "" && s.Obj().Pkg() != nil {
			links[link{s.Obj().Pkg().Path(), "(*new(" + receiver + "))." + selector.Sel.Name}] = true
		}
	}
	for _, imported := range c.pkg.Imports() {
		for _, name := range imported.Scope().Names() {
			if v, ok := imported.Scope().Lookup(name).(*types.Var); ok && isError(v.Type()) {
				anchors[imported.Path()+"."+name] = true
			}
		}
		anchors[fontCache] = anchors[fontCache] || makesPictures(imported.Path()) || imported.Path() == "simlab/rnglab"
	}
	maps.DeleteFunc(links, func(l link, _ bool) bool { return !k.canSpell(l.text) || l.path == HookPath })
	maps.DeleteFunc(anchors, func(name string, is bool) bool { return !is || !k.canSpell(name) })
	k.found.links = slices.SortedFunc(maps.Keys(links), func(a, b link) int { return strings.Compare(a.text, b.text) })
	k.found.anchors = slices.Sorted(maps.Keys(anchors))
}

func isError(t types.Type) bool { return types.Identical(t, types.Universe.Lookup("error").Type()) }

// typeArguments returns what follows the name of a generic function, such as "[[]int, int]".
func (c *checked) typeArguments(id *ast.Ident) string {
	instance, ok := c.info.Instances[id]
	if !ok {
		return ""
	}
	var names []string
	for t := range instance.TypeArgs.Types() {
		names = append(names, types.TypeString(t, (*types.Package).Path))
	}
	return "[" + strings.Join(names, ", ") + "]"
}
