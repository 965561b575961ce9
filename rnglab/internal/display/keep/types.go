package keep

import (
	"hash/fnv"
	"io"
	"reflect"
	"strconv"
	"strings"
	"unsafe"
)

// typeName writes a type as Go does, but with whole import paths.
func typeName(t reflect.Type) string {
	switch {
	case t.Name() != "" && t.PkgPath() != "":
		return t.PkgPath() + "." + t.Name()
	case t.Name() != "":
		return t.Name()
	}
	var names []string
	for _, inner := range innerTypes(t) {
		names = append(names, typeName(inner))
	}
	switch t.Kind() {
	case reflect.Pointer:
		return "*" + names[0]
	case reflect.Slice:
		return "[]" + names[0]
	case reflect.Array:
		return "[" + strconv.Itoa(t.Len()) + "]" + names[0]
	case reflect.Map:
		return "map[" + names[0] + "]" + names[1]
	case reflect.Chan:
		return t.ChanDir().String() + " (" + names[0] + ")"
	case reflect.Func:
		if t.IsVariadic() {
			names[t.NumIn()-1] = "..." + strings.TrimPrefix(names[t.NumIn()-1], "[]")
		}
		return "func(" + strings.Join(names[:t.NumIn()], ", ") + ") (" + strings.Join(names[t.NumIn():], ", ") + ")"
	case reflect.Struct:
		for i := range names {
			field := t.Field(i)
			if !field.Anonymous {
				names[i] = field.Name + " " + names[i]
			}
			if field.Tag != "" {
				names[i] += " " + strconv.Quote(string(field.Tag))
			}
		}
		return "struct{" + strings.Join(names, "; ") + "}"
	}
	return t.String()
}

// innerTypes lists the types that t is made of. It leaves out an interface's
// methods: to ask for a method makes the linker keep every method of every type.
func innerTypes(t reflect.Type) []reflect.Type {
	var inner []reflect.Type
	switch t.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Array, reflect.Chan:
		inner = append(inner, t.Elem())
	case reflect.Map:
		inner = append(inner, t.Key(), t.Elem())
	case reflect.Struct:
		for i := range t.NumField() {
			inner = append(inner, t.Field(i).Type)
		}
	case reflect.Func:
		for i := range t.NumIn() {
			inner = append(inner, t.In(i))
		}
		for i := range t.NumOut() {
			inner = append(inner, t.Out(i))
		}
	}
	return inner
}

// within adds t and all that it is made of to a set, and visits each that is new to it.
func within(t reflect.Type, set map[reflect.Type]bool, visit func(reflect.Type)) {
	if set[t] {
		return
	}
	set[t] = true
	if visit != nil {
		visit(t)
	}
	for _, inner := range innerTypes(t) {
		within(inner, set, visit)
	}
}

// shapeOf sums up the definitions of t and all that it is made of.
func shapeOf(t reflect.Type) string {
	hash := fnv.New128a()
	write := func(words ...string) { _, _ = io.WriteString(hash, strings.Join(words, " ")+"\n") } // a hash never fails
	within(t, map[reflect.Type]bool{}, func(t reflect.Type) {
		write(t.PkgPath(), t.String(), t.Kind().String(), strconv.Itoa(int(t.Size())))
		for i, inner := range innerTypes(t) {
			if write(inner.String()); t.Kind() == reflect.Struct {
				write(t.Field(i).Name, strconv.FormatBool(t.Field(i).Anonymous))
			}
		}
	})
	return string(hash.Sum(nil))
}

// typelinks lists the program's unnamed types, among them the pointer to each named one.
// Go has undertaken to keep it for such callers: see go.dev/issue/67401.
//
//go:linkname typelinks reflect.typelinks
func typelinks() (sections []unsafe.Pointer, offsets [][]int32)

// linkedTypes holds the program's types by their short names, once one has been asked for.
var linkedTypes map[string][]reflect.Type

func allTypes() map[string][]reflect.Type {
	if linkedTypes != nil {
		return linkedTypes
	}
	linkedTypes = map[string][]reflect.Type{}
	var add func(reflect.Type)
	add = func(t reflect.Type) {
		name := t.String()
		for _, known := range linkedTypes[name] {
			if known == t {
				return
			}
		}
		linkedTypes[name] = append(linkedTypes[name], t)
		switch t.Kind() {
		case reflect.Map:
			add(t.Key())
			add(t.Elem())
		case reflect.Pointer, reflect.Slice, reflect.Array:
			add(t.Elem())
		}
	}
	sections, offsets := typelinks()
	for i, section := range sections {
		for _, offset := range offsets[i] {
			var value any
			(*interfaceHeader)(unsafe.Pointer(&value)).table = unsafe.Add(section, offset)
			add(reflect.TypeOf(value))
		}
	}
	return linkedTypes
}

// typesNamed returns the program's types of a name. Two functions may each declare one.
func typesNamed(short, whole string) []reflect.Type {
	var found []reflect.Type
	for _, t := range allTypes()[short] {
		if typeName(t) == whole {
			found = append(found, t)
		}
	}
	return found
}
