package readable

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

const (
	maxRows    = 30
	maxColumns = 12
	// fewNumbers are shown on one line with all their digits, however long it gets.
	fewNumbers = 10
	// gap stands, among indices, for those left out.
	gap = -1
)

// pick returns the indices below n, or past the limit the first and last of them.
func pick(n, limit int) (indices []int) {
	const last = 2
	for i := 0; i < n; i++ {
		if n > limit && i == limit/3+last {
			indices, i = append(indices, gap), n-last
		}
		indices = append(indices, i)
	}
	return indices
}

func index(i int) string { return "[" + strconv.Itoa(i) + "]" }

// isNumber is false for a type with methods, which may have a way to print itself.
func isNumber(t reflect.Type) bool {
	zero := reflect.Zero(t)
	return (zero.CanInt() || zero.CanUint() || zero.CanFloat()) && reflect.PointerTo(t).NumMethod() == 0
}

func isList(t reflect.Type) bool { return t.Kind() == reflect.Slice || t.Kind() == reflect.Array }

func (p *printer) list(v reflect.Value) string {
	element := v.Type().Elem()
	switch {
	case isNumber(element):
		return p.numbers(v)
	case isList(element) && isNumber(element.Elem()) && v.Len() > 1:
		columns := 0
		for i := range v.Len() {
			columns = max(columns, v.Index(i).Len())
		}
		return table(count(v.Len(), "row")+" of numbers", v.Len(), 1, columns, func(i, j int) reflect.Value {
			if j >= v.Index(i).Len() {
				return reflect.Value{}
			}
			return v.Index(i).Index(j)
		})
	}
	heading := count(v.Len(), "element")
	first := make([]string, min(v.Len(), lineWidth/2))
	for i := range first {
		first[i] = p.text(v.Index(i))
	}
	text := func(i int) string {
		if i < len(first) {
			return first[i]
		}
		return p.text(v.Index(i))
	}
	if line, ok := oneLine("[", first, "]"); ok && !slices.ContainsFunc(first, isLoose) {
		return line
	}
	if !slices.ContainsFunc(first, func(s string) bool { return width(s) > lineWidth/5 || strings.ContainsAny(s, " \n") }) {
		return inRows(heading, v.Len(), func(i int) reflect.Value { return reflect.ValueOf(text(i)) })
	}
	var entries []entry
	for _, i := range pick(v.Len(), maxRows) {
		if i == gap {
			entries = append(entries, entry{label: "⋮"})
		} else {
			entries = append(entries, entry{index(i), text(i)})
		}
	}
	return block(heading, entries)
}

// isLoose reports whether text has spaces and no closing mark, so that it would run into its neighbours on a line.
func isLoose(text string) bool {
	return strings.Contains(text, " ") && !strings.ContainsAny(text[len(text)-1:], `"]})`)
}

func (p *printer) numbers(v reflect.Value) string {
	if v.Len() <= lineWidth/2 {
		parts := make([]string, v.Len())
		for i := range parts {
			parts[i] = fmt.Sprint(v.Index(i))
		}
		if line, ok := oneLine("[", parts, "]"); ok || len(parts) <= fewNumbers {
			return line
		}
	}
	if p.brief {
		return fmt.Sprintf("[%v %v … %v] (%s)", v.Index(0), v.Index(1), v.Index(v.Len()-1), count(v.Len(), "number"))
	}
	return inRows(count(v.Len(), "number"), v.Len(), v.Index)
}
