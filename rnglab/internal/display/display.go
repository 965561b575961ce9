// Package display is the channel from a running cell to the built-in engine.
//
// Messages travel on standard output, between the program's own prints, so
// they keep their order on every system. Each starts with a random token that
// the engine puts in the environment; a [Splitter] takes the two apart again.
// The package imports little, because every cell that ends in an expression
// links it.
package display

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
)

// TokenVariable names the environment variable that holds the token.
const TokenVariable = "RNGLAB_DISPLAY"

// An Output is one thing to show, in as many forms as it has.
type Output struct {
	Text          map[string]string // by MIME type; always has "text/plain"
	PNG           []byte
	Width, Height int    // of the picture, in CSS pixels
	ID            string // when set, replaces the earlier output of that ID
}

// Plain returns an output that is only text.
func Plain(text string) Output {
	return Output{Text: map[string]string{"text/plain": text}}
}

// A File is a data file that a cell read.
type File struct {
	Path     string // absolute
	Relative bool   // the cell gave a relative path
}

// A Failure is an error that ends the cell.
type Failure struct {
	Message string
	Callers []string // "file:line", innermost first
}

var (
	token = takeToken()
	// The engine reads the first two files, whatever the cell assigns to these variables.
	stdout, stderr = os.Stdout, os.Stderr
)

// Package panel sets these, so that only a cell with sliders links its code.
var (
	// Exit is how [Fail] stops the work. It does not return.
	Exit = func() { os.Exit(1) }
	// AfterMain, unless it is nil, is the last thing that a cell's program does.
	AfterMain func()
)

// takeToken hides the token from the cell's children, whose output may go elsewhere.
func takeToken() string {
	t := os.Getenv(TokenVariable)
	_ = os.Unsetenv(TokenVariable) // fails only for a malformed name
	return t
}

// Connected reports whether the program is a cell of the built-in engine.
func Connected() bool { return token != "" }

// Send shows an output. Outside the engine it prints the plain text.
func Send(out Output) error {
	if !Connected() {
		_, err := fmt.Println(out.Text["text/plain"])
		return err
	}
	return write(kindOutput, outputFields(out))
}

// NoteRead tells the engine that the cell read a data file, which a hand-in must then carry.
func NoteRead(path string) {
	if !Connected() {
		return
	}
	abs, err := filepath.Abs(path)
	if err != nil {
		abs = path
	}
	_ = write(kindRead, []string{abs, path}) // with the engine gone, nobody needs to know
}

// Fail ends the program with status 1. The engine turns err into the cell's
// error; elsewhere it goes to standard error.
func Fail(err error) {
	if !Connected() || write(kindFailure, append([]string{err.Error()}, callers()...)) != nil {
		fmt.Fprintln(os.Stderr, "error:", err)
	}
	Exit()
}

func callers() []string {
	var places []string
	for depth := 2; depth < 32; depth++ {
		_, file, line, ok := runtime.Caller(depth)
		if !ok {
			break
		}
		places = append(places, file+":"+strconv.Itoa(line))
	}
	return places
}

// write makes a single Write call, which os.File keeps whole among goroutines.
func write(kind byte, fields []string) error {
	_, err := stdout.Write(appendFrame(nil, token, kind, fields))
	return err
}
