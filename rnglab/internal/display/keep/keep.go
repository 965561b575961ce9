// Package keep carries the values of variables from one cell's program to the next.
//
// [Save] walks all that the variables point to, with reflect and unsafe, and
// writes it as blocks of memory in which each pointer is a block and an offset.
// Variables that share a block share a file, so aliases and cycles hold, and
// [Load] reads only the files that a cell can reach.
//
// Code cannot be written to a file. A value's dynamic types, functions and
// sentinels are written by name, as [Need]s, and the engine sees to it that the
// next program contains them. A variable comes back whole or not at all.
//
// The exported functions are called by the code that package dialect composes. None is
// inlined or mentions package reflect in its type: compiling a cell would take twice as long.
package keep

import (
	"errors"
	"maps"
	"os"
	"reflect"
	"slices"

	"simlab/rnglab/internal/display"
)

// A Table holds things by name.
type Table = map[string]any

// A Program describes a cell's program to [Load].
type Program struct {
	Pointers Table  // by variable, the address of the pointer through which the program uses it
	Anchors  Table  // by qualified name, values that are kept by that name, such as io.EOF
	Closures Table  // by ID, functions that make a literal anew from the addresses of its variables
	Links    func() // never called: it mentions what the linker must not leave out
}

var (
	orderFile = takeOrderFile()
	program   Program
	variables = map[string]reflect.Value{} // their addresses
	report    Report
	saved     bool
)

// takeOrderFile hides the order from the cell's children.
func takeOrderFile() string {
	path := os.Getenv(OrderVariable)
	_ = os.Unsetenv(OrderVariable) // fails only for a malformed name
	return path
}

// Load reads the files that the engine has ordered, and sets the program's
// pointers. It ends the program if a variable that the statements use is lost.
func Load(p Program) {
	program = p
	order, err := readOrder(orderFile)
	if err != nil {
		display.Fail(err)
	}
	for _, file := range order.Files {
		values, lost := load(file.Path, file.Names, p)
		maps.Copy(variables, values)
		report.Lost = append(report.Lost, lost...)
	}
	for name, address := range p.Pointers {
		pointer := reflect.ValueOf(address).Elem()
		if value, ok := variables[name]; ok && value.Type() == pointer.Type() {
			pointer.Set(value)
		} else if ok {
			delete(variables, name)
			report.Lost = append(report.Lost, Loss{Name: name, Cause: ChangedType, Detail: value.Type().Elem().String()})
		}
	}
	for _, loss := range report.Lost {
		if order.MayRetry && loss.Cause == NotLinked {
			report.Retry = true
			stop(loss.Name)
		}
	}
	for _, loss := range report.Lost {
		if slices.Contains(order.Required, loss.Name) {
			stop(loss.Name)
		}
	}
}

// stop ends the program for want of a variable. The engine words the error.
func stop(name string) {
	report.Wanted = name
	display.Fail(errors.Join(errors.New(name+" has no value"), report.write(orderFile)))
}

// At returns the pointer to a variable, and ends the program if it has no value.
func At[T any](pointer *T, name string) *T {
	if pointer == nil {
		stop(name)
	}
	return pointer
}

// Set makes the variable at an address the one that is kept under a name.
//
//go:noinline
func Set(name string, address any) {
	variables[name], report.Made = reflect.ValueOf(address), append(report.Made, name)
}

var linked []any

// Link makes the linker keep its arguments, and the methods of their types.
//
//go:noinline
func Link(things ...any) { linked = append(linked, things...) }

// Save writes the variables, the first time that it is called.
func Save() {
	if saved {
		return
	}
	saved, report.Changed = true, changed()
	values, lost := save(variables, anchorsByAddress(program.Anchors), orderFile)
	report.Saved, report.Values, report.Lost = true, values, append(report.Lost, lost...)
	tell()
}

// Finish reports what has changed that was watched after [Save], or with none.
//
//go:noinline
func Finish() {
	report.ChangedLater = changed()
	tell()
}

func tell() {
	if err := report.write(orderFile); err != nil {
		display.Fail(err)
	}
}
