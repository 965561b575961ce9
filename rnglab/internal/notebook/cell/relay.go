package cell

import (
	"bytes"
	"encoding/gob"
	"io"
	"sync"
	"time"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/display/panel"
)

// markPatience is how long a mark on standard error may take. A cell that has closed that file sends none.
const markPatience = time.Second

// A relay is the [display.Receiver] of a program that may stay. It passes on
// what the program writes: first to its cell, and then to each drawing in
// turn. What the program writes between drawings has no place, and is dropped.
type relay struct {
	marks chan struct{}
	stays chan struct{} // is closed when the cell has ended and the program has not

	// These serve until then.
	out    *sink
	panels PanelOutput

	mu     sync.Mutex
	to     display.Receiver // nil between drawings
	stderr io.Writer
	ended  chan string // gets the crash report of a move, or ""; nil while the cell runs
}

func newRelay(to display.Receiver, stderr io.Writer, out *sink, panels PanelOutput) *relay {
	return &relay{to: to, stderr: stderr, out: out, panels: panels, marks: make(chan struct{}, 1), stays: make(chan struct{})}
}

// divert sends the next drawing to the receiver. The channel tells of its end.
func (r *relay) divert(to display.Receiver, stderr io.Writer) <-chan string {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.to, r.stderr, r.ended = to, stderr, make(chan string, 1)
	return r.ended
}

func (r *relay) pass(f func()) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.to != nil {
		f()
	}
}

func (r *relay) Print(text []byte)            { r.pass(func() { r.to.Print(text) }) }
func (r *relay) FileRead(file display.File)   { r.pass(func() { r.to.FileRead(file) }) }
func (r *relay) Fail(failure display.Failure) { r.pass(func() { r.to.Fail(failure) }) }

func (r *relay) Display(out display.Output) {
	if !out.IsSignal(panel.SignalBegin) && !out.IsSignal(panel.SignalEnd) && !out.IsSignal(panel.SignalStay) {
		r.pass(func() { r.to.Display(out) })
		return
	}
	select {
	case <-r.marks:
	case <-time.After(markPatience):
	}
	r.pass(func() { r.obey(out) })
}

func (r *relay) obey(signal display.Output) {
	switch {
	case r.ended != nil:
		r.to = nil
		r.ended <- string(signal.PNG)
	case signal.IsSignal(panel.SignalBegin):
		var controls []panel.Control
		_ = gob.NewDecoder(bytes.NewReader(signal.PNG)).Decode(&controls) // the program encoded just that
		r.out.between(func() { r.panels.BeginPanel(controls) })
	case signal.IsSignal(panel.SignalEnd):
		r.out.between(r.panels.EndPanel)
	default:
		r.to = nil
		close(r.stays)
	}
}

// A stderrRelay is the relay's side for standard error, where the only outputs are marks.
type stderrRelay struct{ *relay }

func (r stderrRelay) Print(text []byte) {
	r.pass(func() { _, _ = r.stderr.Write(text) }) // a sink never fails
}

func (r stderrRelay) Display(display.Output) {
	select {
	case r.marks <- struct{}{}:
	case <-time.After(markPatience):
	}
}
