package readable

import (
	"fmt"
	"reflect"
	"strings"

	"simlab/rnglab/internal/base/peek"
)

// A matrix is one of gonum's matrices and vectors.
type matrix interface {
	Dims() (rows, columns int)
	At(i, j int) float64
}

type generator interface{ Float64() float64 }

// known writes a value that has a form of its own. The value is addressable.
func (p *printer) known(v reflect.Value) (text string, ok bool) {
	if v.Kind() == reflect.Pointer {
		return "", false // what it points to has the same methods
	}
	switch value := v.Addr().Interface().(type) {
	case error, fmt.Stringer, fmt.Formatter:
		return fmt.Sprint(value), true // which survives a method that panics
	case matrix:
		rows, columns := value.Dims()
		heading := fmt.Sprintf("%d × %d matrix", rows, columns)
		return table(heading, rows, 1, columns, func(i, j int) reflect.Value { return reflect.ValueOf(value.At(i, j)) }), true
	case generator:
		if !isOwn(v.Type()) {
			return describeGenerator(v.Addr()), true
		}
	}
	if v.Kind() == reflect.Struct && v.Type().PkgPath() == "simlab/rnglab/stattest" {
		if _, ok := v.Type().FieldByName("Corrected"); ok {
			return p.testResult(v), true
		}
	}
	return "", false
}

// describeGenerator never draws from the generator itself, which would change the numbers that the cell goes on to get.
func describeGenerator(g reflect.Value) string {
	var entries []entry
	add := func(label string, method reflect.Value) {
		if method.IsValid() && method.Type().NumIn() == 0 && method.Type().NumOut() == 1 {
			entries = append(entries, entry{label, (&printer{brief: true}).text(method.Call(nil)[0])})
		}
	}
	// With a name that is not a constant, the linker would keep every method of every type.
	add("name", g.MethodByName("Name"))
	add("parameters", g.MethodByName("Params"))
	add("components", g.MethodByName("Components"))
	add("state", g.MethodByName("State"))
	const ahead = 5
	var next []float64
	if peek.Next != nil {
		next = peek.Next(g.Interface(), ahead)
	}
	if len(next) > 0 {
		entries = append(entries, entry{"next numbers", strings.Trim(fmt.Sprintf("%.6g", next), "[]") + " …"})
	}
	name := g.Type().Elem().String()
	if len(entries) == 0 {
		return "(a generator, " + name + "; its method Float64 gives the next number)"
	}
	return block("A generator, "+name, entries)
}

// testResult writes a struct that is, or embeds, a stattest.Result.
func (p *printer) testResult(v reflect.Value) string {
	if p.depth > 2 { // one of many
		return summary(v)
	}
	entries := []entry{
		{"sample size", fmt.Sprint(v.FieldByName("N"))},
		{"statistic", figure(v, "Statistic")},
		{"critical value", figure(v, "Critical") + " at α = " + figure(v, "Alpha")},
		{"p-value", figure(v, "PValue")},
		{"verdict", "The null hypothesis is " + verdict(v) + "."},
	}
	for _, caution := range v.FieldByName("Cautions").Seq2() {
		entries = append(entries, entry{"caution", caution.String()})
	}
	if corrected := v.FieldByName("Corrected"); !corrected.IsNil() {
		entries = append(entries, entry{"corrected test", summary(corrected.Elem())})
	}
	var others []string
	for _, f := range reflect.VisibleFields(v.Type()) {
		if f.IsExported() && !f.Anonymous {
			others = append(others, f.Name)
		}
	}
	return block("The result of a test, "+v.Type().String(), append(entries, entry{"fields", strings.Join(others, ", ")}))
}

func summary(result reflect.Value) string {
	text := fmt.Sprintf("statistic %s, p-value %s: %s", figure(result, "Statistic"), figure(result, "PValue"), verdict(result))
	if n := result.FieldByName("Cautions").Len(); n > 0 {
		text += ", with " + count(n, "caution")
	}
	return "(" + text + ")"
}

func figure(result reflect.Value, field string) string {
	return fmt.Sprintf("%.6g", result.FieldByName(field).Float())
}

func verdict(result reflect.Value) string {
	if result.FieldByName("Reject").Bool() {
		return "rejected"
	}
	return "not rejected"
}
