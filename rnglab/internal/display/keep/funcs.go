package keep

import (
	"reflect"
	"runtime"
	"sort"
	"strings"
	"sync/atomic"
	"unsafe"
)

// A function value points to its code's address, and to what it has captured
// after that. The program does not record what a closure has captured, so one
// that a cell wrote is asked: the engine starts its body with
//
//	if keep.Asking.Load() { keep.Answer(id, &a, &b) }
//
// and puts it in a file whose name has ClosureMark, to show that it is safe to call.

// ClosureMark is in the file name of each function literal that can answer.
const ClosureMark = "rnglab-closure/"

// Asking is true while a closure is called only to learn what it has captured.
var Asking atomic.Bool

// An answer is what a closure panics with, so that its body does not run.
type answer struct {
	id        string
	addresses []any
}

// Answer ends a call by ask, and returns from any other.
func Answer(id string, addresses ...any) {
	if runtime.NumGoroutine() > 1 && !calledByAsk() {
		return
	}
	// The copy is hidden from escape analysis, or every variable that any closure
	// captures would move to the heap. Those of a kept closure are there already.
	a := answer{strings.Clone(id), make([]any, len(addresses))}
	for i := range addresses {
		*(*[2]uintptr)(unsafe.Pointer(&a.addresses[i])) = *(*[2]uintptr)(unsafe.Pointer(&addresses[i]))
	}
	panic(a)
}

func calledByAsk() bool {
	var callers [12]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers[:])])
	for {
		frame, more := frames.Next()
		if found := strings.HasSuffix(frame.Function, "/keep.ask"); found || !more {
			return found
		}
	}
}

func ask(f reflect.Value) (a answer) {
	Asking.Store(true)
	defer Asking.Store(false)
	defer func() { a, _ = recover().(answer) }()
	arguments := make([]reflect.Value, f.Type().NumIn())
	for i := range arguments {
		arguments[i] = reflect.Zero(f.Type().In(i))
	}
	if f.Type().IsVariadic() {
		f.CallSlice(arguments)
	} else {
		f.Call(arguments)
	}
	return a
}

const (
	methodSuffix = "-fm" // ends the name of a method that is bound to a receiver
	wordSize     = int(unsafe.Sizeof(uintptr(0)))
)

// functions is the code that only a program whose values can hold a function has to link.
var functions = struct {
	describe func(reflect.Type, unsafe.Pointer) *piece
	named    func(string) uintptr
	remake   func(*loader, *loaded)
}{describe: func(reflect.Type, unsafe.Pointer) *piece { return &piece{refusal: "a function"} }}

// AllowFunctions must come before [Load] if a variable can hold a function.
//
//go:noinline
func AllowFunctions() {
	functions.describe, functions.named, functions.remake = describeFunc, functionNamed, (*loader).makeFunction
}

// remade holds the functions without state that have been loaded.
var remade = map[unsafe.Pointer]bool{}

// describeFunc returns the piece for the function at an address.
func describeFunc(t reflect.Type, at unsafe.Pointer) *piece {
	f, object := reflect.NewAt(t, at).Elem(), *word(at)
	code := runtime.FuncForPC(*(*uintptr)(object))
	name := code.Name()
	file, _ := code.FileLine(code.Entry())
	p := &piece{kind: functionBlock, need: need{Need: Need{NeedFunction, name}}}
	switch {
	case strings.Contains(file, ClosureMark):
		if a := ask(f); a.id != "" {
			p.kind, p.need = closureBlock, need{Need: Need{NeedClosure, a.id}}
			for _, address := range a.addresses {
				v := reflect.ValueOf(address)
				p.regions, p.types = append(p.regions, newRegion(v.UnsafePointer(), v.Type().Elem(), 1)), append(p.types, v.Type())
			}
			return p
		}
	case strings.Contains(name, "["):
		generic, _, _ := strings.Cut(name, "[")
		return &piece{refusal: "a function made by the generic code of " + generic[strings.LastIndexAny(generic, ".*(")+1:]}
	case strings.HasSuffix(name, methodSuffix):
		if receiver := receiverOf(name); receiver != nil {
			p.kind, p.types = methodBlock, []reflect.Type{receiver}
			p.regions = []region{copyOf(reflect.NewAt(receiver, unsafe.Add(object, wordSize)).Elem())}
			return p
		}
	case remade[object] || isStatic(object) && (!strings.HasPrefix(name, "main.") || !isLiteral(name)):
		return p
	}
	return &piece{refusal: "a function whose state cannot be read, made by " + maker(name)}
}

// isStatic reports whether an address lies in the executable, between its code
// and its variables. A function value there has captured nothing.
func isStatic(p unsafe.Pointer) bool {
	return reflect.ValueOf(Link).Pointer() < uintptr(p) && uintptr(p) < uintptr(unsafe.Pointer(&linked))
}

// isLiteral knows the names that the compiler gives to literals, such as main.f.func1 and main.f.func1.2.
func isLiteral(name string) bool {
	last := strings.TrimPrefix(name[strings.LastIndexByte(name, '.')+1:], "func")
	return strings.Trim(last, "0123456789") == "" && strings.Count(shortName(name), ".") > 1
}

func shortName(name string) string {
	path, _, _ := strings.Cut(name, "[")
	return name[strings.LastIndexByte(path, '/')+1:]
}

// maker returns the name of the function in which a literal stands.
func maker(name string) string {
	for isLiteral(name) {
		name = name[:strings.LastIndexByte(name, '.')]
	}
	if inlined, ok := strings.CutPrefix(name, "main."); ok {
		return inlined[strings.LastIndexByte(inlined, '.')+1:]
	}
	return shortName(name)
}

// receiverOf returns the type that a name such as math/rand.(*Rand).Int-fm is bound to, or nil.
func receiverOf(name string) reflect.Type {
	owner := name[:strings.LastIndexByte(name, '.')]
	if path, pointer, ok := strings.Cut(owner, ".(*"); ok {
		owner = "*" + path + "." + strings.TrimSuffix(pointer, ")")
	}
	var found []reflect.Type
	for short := range allTypes() {
		if strings.HasSuffix(short, owner[strings.LastIndexByte(owner, '.')+1:]) {
			found = append(found, typesNamed(short, owner)...)
		}
	}
	if len(found) != 1 {
		return nil
	}
	return found[0]
}

// linkedFunctions holds where each function starts, or 0 for a name that two share.
var linkedFunctions map[string]uintptr

// functionNamed returns the address of a function's code, or 0.
func functionNamed(name string) uintptr {
	if linkedFunctions != nil {
		return linkedFunctions[name]
	}
	linkedFunctions = map[string]uintptr{}
	entry := func(pc uintptr) uintptr {
		if f := runtime.FuncForPC(pc); f != nil {
			return f.Entry()
		}
		return 0
	}
	pc := reflect.ValueOf(Link).Pointer()
	for entry(pc-1) != 0 {
		pc = entry(pc - 1)
	}
	for entry(pc) != 0 {
		name := runtime.FuncForPC(pc).Name()
		if _, twice := linkedFunctions[name]; twice {
			linkedFunctions[name] = 0
		} else {
			linkedFunctions[name] = pc
		}
		const step = 4 // no system aligns functions more finely
		reach := 64
		for entry(pc+uintptr(reach*step)) == pc {
			reach *= 4
		}
		pc += uintptr(step * max(1, sort.Search(reach, func(i int) bool { return entry(pc+uintptr(i*step)) != pc })))
	}
	return linkedFunctions[name]
}
