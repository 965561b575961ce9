// Package cellhook is what the built-in engine adds to every cell's program.
// It speaks to the engine through package display, so that what it says keeps
// its place among the program's outputs.
package cellhook

import (
	"os"

	"simlab/rnglab/internal/display"
)

// A signal is an output with one of these in place of a MIME type.
const (
	SignalInitialized = "signal/initialized" // package variables and init functions are done
	SignalResult      = "signal/result"      // the next output is the value of the last expression
	SignalStderr      = "signal/stderr"      // the output's PNG field holds bytes for standard error
	SignalInput       = "signal/input"       // the program has waited for standard input since the Unix nanosecond in the PNG field
)

func signal(name string, payload []byte) error {
	return display.Send(display.Output{Text: map[string]string{name: ""}, PNG: payload})
}

func notify(name string) {
	if display.Connected() {
		_ = signal(name, nil) // with the engine gone, nobody needs to know
	}
}

// Initialized is the last thing that a program does before main.
func Initialized() { notify(SignalInitialized) }

// Value shows the results of a cell's last expression.
func Value(values ...any) {
	notify(SignalResult)
	display.Value(values...)
}

var stderr = os.Stderr

// A Writer writes to a file. Two pipes keep no order between them, so it sends
// what is meant for standard error through the pipe of standard output.
type Writer struct{ file *os.File }

// Ordered returns a Writer to the file.
func Ordered(file *os.File) Writer { return Writer{file} }

// Stderr returns a Writer to standard error.
func Stderr() Writer { return Writer{stderr} }

func (w Writer) Write(p []byte) (int, error) {
	if w.file != stderr || !display.Connected() || len(p) > display.MaxMessage/2 {
		return w.file.Write(p)
	}
	if err := signal(SignalStderr, p); err != nil {
		return 0, err
	}
	return len(p), nil
}

// WriteString is like Write.
func (w Writer) WriteString(s string) (int, error) { return w.Write([]byte(s)) }
