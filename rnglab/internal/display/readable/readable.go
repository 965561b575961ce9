// Package readable writes any value as plain text for a person. A small value
// looks as fmt prints it; a larger one is laid out in rows, and a huge one is
// shortened. Every cell links this package, so it imports little, and knows
// matrices, generators and the results of tests by their shapes.
package readable

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	lineWidth = 100
	maxDepth  = 10
	maxParts  = 5000 // of one value that are looked at
)

// Text returns the text of a value.
func Text(value any) string {
	if s, ok := value.(string); ok {
		return s
	}
	return new(printer).text(reflect.ValueOf(value))
}

type printer struct {
	depth, parts int
	brief        bool // a long list of numbers gets one line
}

// text may return several lines.
func (p *printer) text(v reflect.Value) string {
	for v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	if !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
		return "<nil>"
	}
	p.depth, p.parts = p.depth+1, p.parts+1
	defer func() { p.depth-- }()
	if p.depth > maxDepth || p.parts > maxParts {
		return "…"
	}
	v = addressable(v)
	if text, ok := p.known(v); ok {
		return text
	}
	switch v.Kind() {
	case reflect.String:
		return p.word(v.String())
	case reflect.Slice, reflect.Array:
		return p.list(v)
	case reflect.Map:
		return p.dictionary(v)
	case reflect.Struct:
		return p.record(v)
	case reflect.Pointer:
		text := p.text(v.Elem())
		if !strings.ContainsAny(text[:min(len(text), 1)], "{[") || strings.Contains(text, "\n") {
			return text
		}
		return "&" + text
	case reflect.Func, reflect.Chan:
		if v.IsNil() {
			return "<nil>"
		}
		return "(a " + v.Type().String() + ")"
	}
	return fmt.Sprint(v.Interface())
}

// addressable returns v in a form whose pointer methods and unexported fields can be used.
func addressable(v reflect.Value) reflect.Value {
	if v.CanAddr() {
		return reflect.NewAt(v.Type(), v.Addr().UnsafePointer()).Elem()
	}
	home := reflect.New(v.Type()).Elem()
	home.Set(v)
	return home
}

// word quotes a string within a larger value, if its ends could not be seen otherwise.
func (p *printer) word(s string) string {
	if p.depth > 1 && (s == "" || strings.ContainsFunc(s, func(r rune) bool { return r == ' ' || !unicode.IsGraphic(r) })) {
		return strconv.Quote(s)
	}
	return s
}

// An entry is a field, or an element with its index or key.
type entry struct{ label, text string }

// oneLine joins the parts as fmt does, and reports whether that is short enough to read.
func oneLine(open string, parts []string, end string) (string, bool) {
	line := open + strings.Join(parts, " ") + end
	return line, width(line) <= lineWidth && !strings.Contains(line, "\n")
}

// labelled writes the entries on one line if they fit, and otherwise under the heading.
func labelled(heading, open string, entries []entry, end string) string {
	parts := make([]string, len(entries))
	for i, e := range entries {
		parts[i] = e.label + ":" + e.text
	}
	if line, ok := oneLine(open, parts, end); ok {
		return line
	}
	return block(heading, entries)
}

func block(heading string, entries []entry) string {
	longest := 0
	for _, e := range entries {
		longest = max(longest, width(e.label))
	}
	lines, margin := []string{heading + ":"}, strings.Repeat(" ", min(longest, lineWidth)+4)
	for _, e := range entries {
		line := "  " + e.label + strings.Repeat(" ", longest-width(e.label)+2) + strings.ReplaceAll(e.text, "\n", "\n"+margin)
		lines = append(lines, strings.TrimRight(line, " "))
	}
	return strings.Join(lines, "\n")
}

func width(s string) int { return utf8.RuneCountInString(s) }

// record shows every field of a struct that a cell declared, and the exported fields of any other.
func (p *printer) record(v reflect.Value) string {
	var fields []entry
	for i := range v.NumField() {
		if f := v.Type().Field(i); f.IsExported() || isOwn(v.Type()) {
			fields = append(fields, entry{f.Name, p.text(addressable(v.Field(i)))})
		}
	}
	name := strings.TrimPrefix(v.Type().String(), "main.")
	if v.Type().Name() == "" {
		name = "struct"
	}
	if len(fields) == 0 && v.NumField() > 0 {
		return "(a " + name + ", whose fields are private)"
	}
	return labelled(name, "{", fields, "}")
}

func isOwn(t reflect.Type) bool { return t.PkgPath() == "main" || t.PkgPath() == "" }

func (p *printer) dictionary(v reflect.Value) string {
	type pair struct{ key, value reflect.Value }
	var pairs []pair
	for key, value := range v.Seq2() {
		pairs = append(pairs, pair{key, value})
	}
	slices.SortFunc(pairs, func(a, b pair) int { return compare(a.key, b.key) })
	var entries []entry
	for _, i := range pick(len(pairs), maxRows) {
		if i == gap {
			entries = append(entries, entry{label: "⋮"})
		} else {
			entries = append(entries, entry{p.text(pairs[i].key), p.text(pairs[i].value)})
		}
	}
	return labelled(count(len(pairs), "key")+", with values", "map[", entries, "]")
}

// compare puts keys in their natural order.
func compare(a, b reflect.Value) int {
	if a.Kind() == reflect.Interface {
		a, b = a.Elem(), b.Elem()
	}
	switch {
	case a.Kind() != b.Kind():
		return cmp.Compare(a.Kind(), b.Kind())
	case a.CanInt():
		return cmp.Compare(a.Int(), b.Int())
	case a.CanUint():
		return cmp.Compare(a.Uint(), b.Uint())
	case a.CanFloat():
		return cmp.Compare(a.Float(), b.Float())
	case a.Kind() == reflect.String:
		return cmp.Compare(a.String(), b.String())
	case a.Kind() == reflect.Array && a.Type() == b.Type():
		for i := range a.Len() {
			if order := compare(a.Index(i), b.Index(i)); order != 0 {
				return order
			}
		}
	case a.Kind() == reflect.Struct && a.Type() == b.Type():
		for i := range a.NumField() {
			if order := compare(a.Field(i), b.Field(i)); order != 0 {
				return order
			}
		}
	}
	return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b))
}

func count(n int, thing string) string {
	if n != 1 {
		thing += "s"
	}
	return strconv.Itoa(n) + " " + thing
}
