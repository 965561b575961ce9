package dialect

import (
	"go/token"
	"go/types"
	"slices"
)

// name returns a type with whole import paths, or "" if a program cannot write it.
func (c *checked) name(t types.Type) string {
	ok := true
	visible := func(o types.Object) bool { return o.Pkg() == nil || o.Pkg() == c.pkg || o.Exported() }
	eachType(t, false, func(t types.Type) {
		switch t := t.(type) {
		case *types.TypeParam:
			ok = false
		case interface{ Obj() *types.TypeName }:
			o := t.Obj()
			ok = ok && visible(o) && (o.Pkg() == nil || o.Parent() == o.Pkg().Scope() && canImport(o.Pkg().Path()))
		case *types.Struct:
			for field := range t.Fields() {
				ok = ok && visible(field)
			}
		case *types.Interface:
			for method := range t.ExplicitMethods() {
				ok = ok && visible(method)
			}
		}
	})
	if !ok && types.Unalias(t) != t {
		return c.name(types.Unalias(t))
	} else if !ok || !isValid(t) {
		return ""
	}
	return types.TypeString(t, (*types.Package).Path)
}

func isValid(t types.Type) bool {
	valid := true
	eachType(t, false, func(t types.Type) { valid = valid && t != types.Typ[types.Invalid] })
	return valid
}

// eachType visits a type and those that are written in it; with deep, also those that define them.
func eachType(root types.Type, deep bool, visit func(types.Type)) {
	seen := map[types.Type]bool{}
	var walk func(types.Type)
	walk = func(t types.Type) {
		if seen[t] {
			return
		}
		seen[t] = true
		visit(t)
		switch t := t.(type) {
		case interface{ TypeArgs() *types.TypeList }:
			for argument := range t.TypeArgs().Types() {
				walk(argument)
			}
		case *types.Map:
			walk(t.Key())
			walk(t.Elem())
		case interface{ Elem() types.Type }:
			walk(t.Elem())
		case *types.Struct:
			for field := range t.Fields() {
				walk(field.Type())
			}
		case *types.Signature:
			for _, v := range slices.Concat(slices.Collect(t.Params().Variables()), slices.Collect(t.Results().Variables())) {
				walk(v.Type())
			}
		case *types.Interface:
			for method := range t.ExplicitMethods() {
				walk(method.Type())
			}
			for embedded := range t.EmbeddedTypes() {
				walk(embedded)
			}
		}
		if deep {
			walk(t.Underlying())
		}
	}
	walk(root)
}

// exportedMembers lists what can follow the name of a variable of a type, and a dot.
func exportedMembers(t types.Type) []string {
	var names []string
	for _, receiver := range []types.Type{t, types.NewPointer(t)} {
		for method := range types.NewMethodSet(receiver).Methods() {
			names = append(names, method.Obj().Name())
		}
	}
	eachType(t, true, func(inner types.Type) {
		if s, ok := inner.(*types.Struct); ok {
			for field := range s.Fields() {
				if found, _, _ := types.LookupFieldOrMethod(t, true, nil, field.Name()); found != nil {
					names = append(names, field.Name())
				}
			}
		}
	})
	return slices.DeleteFunc(names, func(name string) bool { return !token.IsExported(name) })
}
