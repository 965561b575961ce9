package cell

import (
	"cmp"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"os/exec"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/display/cellhook"
	"simlab/rnglab/internal/display/panel"
	"simlab/rnglab/internal/notebook/cell/process"
)

// A PanelOutput is an Output that can show controls. With any other, a cell
// shows only the drawing for their starting values, and its program ends.
type PanelOutput interface {
	Output
	// BeginPanel and EndPanel come before and after the drawing for the starting values.
	BeginPanel(controls []panel.Control)
	EndPanel()
	// Stay gets the program of a cell that has shown panels and has ended. The receiver must stop it.
	Stay(program *Live)
}

// A Live is a program that stays after its cell, to draw as its controls move.
// It ends with the session at the latest.
type Live struct {
	relay   *relay
	moves   *gob.Encoder
	history history // a copy, as the session goes on
	stop    context.CancelFunc
	exited  chan struct{}
	err     error // why it exited
}

// runProgram runs a cell's program until it exits or says that it stays.
// The receiver and stderr get nothing after it returns.
func (r *run) runProgram(ctx context.Context, cmd *exec.Cmd, token string, to display.Receiver, stderr io.Writer) error {
	panels, ok := r.out.to.(PanelOutput)
	if !ok {
		cmd.Env = append(cmd.Env, panel.PipeVariable+"=") // the engine itself may have been started by a cell
		stdout := display.NewSplitter(token, to)
		return errors.Join(r.session.keeper.Run(ctx, cmd, stdout, stderr), stdout.Close())
	}
	life, stop := context.WithCancel(r.session.life)
	l := &Live{relay: newRelay(to, stderr, r.out, panels), stop: stop, exited: make(chan struct{})}
	if err := l.start(life, r.session.keeper, cmd, token); err != nil {
		stop()
		return err
	}
	select {
	case <-l.relay.stays:
		h := r.session.history
		l.history = history{sources: maps.Clone(h.sources), numbers: maps.Clone(h.numbers)}
		r.out.between(func() { panels.Stay(l) })
		return nil
	case <-l.exited:
	case <-ctx.Done():
	}
	l.Stop()
	<-l.exited
	return l.err
}

func (l *Live) start(life context.Context, keeper *process.Keeper, cmd *exec.Cmd, token string) error {
	read, write, err := os.Pipe()
	if err != nil {
		return err
	}
	descriptor, err := process.Lend(cmd, read)
	if err != nil {
		return errors.Join(err, read.Close(), write.Close())
	}
	cmd.Env = append(cmd.Env, fmt.Sprintf("%s=%d", panel.PipeVariable, descriptor))
	l.moves = gob.NewEncoder(write)
	go func() {
		defer close(l.exited)
		stdout, stderr := display.NewSplitter(token, l.relay), display.NewSplitter(token, stderrRelay{l.relay})
		l.err = errors.Join(keeper.Run(life, cmd, stdout, stderr), stdout.Close(), stderr.Close(), read.Close(), write.Close())
	}()
	return nil
}

// Stop ends the program, and does not wait for that.
func (l *Live) Stop() { l.stop() }

// Exited is closed when the program has ended, for whatever reason.
func (l *Live) Exited() <-chan struct{} { return l.exited }

// Draw has the program draw once, and returns the failure of that drawing, if
// any. The program outlives a failure unless [Live.Exited] says otherwise. Make one call at a time.
func (l *Live) Draw(move panel.Move, to Output) *Error {
	out := newSink(to)
	defer out.close()
	drawn, stderr := &drawing{out: out}, &crashCatcher{to: out.writer(Stderr)}
	ended := l.relay.divert(drawn, stderr)
	_ = l.moves.Encode(move) // fails only when the program has exited
	var crash string
	var exit error
	select {
	case crash = <-ended:
		stderr.finish(false)
	case <-l.exited:
		crash, exit = stderr.finish(true), errors.Join(l.err, io.EOF)
	}
	var e *Error
	var places []frame
	switch status, exited := errors.AsType[*exec.ExitError](exit); {
	case drawn.failure != nil:
		e, places = newError("Error", drawn.failure.Message), l.history.callers(drawn.failure.Callers)
	case crash != "":
		e, places = l.history.readCrash(crash)
	case exited:
		e = exitError(status, false)
	case exit != nil:
		e = newError("Interrupted", "the drawing was stopped")
	default:
		return nil
	}
	e.Traceback = append(e.Traceback, l.history.quoteFrames(places)...)
	return e
}

// A drawing is the [display.Receiver] of a program while it answers a move.
type drawing struct {
	out     *sink
	failure *display.Failure
}

func (d *drawing) Print(text []byte) { d.out.print(Stdout, text) }

func (d *drawing) Display(out display.Output) {
	if out.IsSignal(cellhook.SignalStderr) {
		d.out.print(Stderr, out.PNG)
	} else if !out.IsSignal(cellhook.SignalInput) { // standard input ended with the cell
		d.out.display(out, false)
	}
}

// FileRead notes nothing: a hand-in has only the drawing for the starting values.
func (*drawing) FileRead(display.File) {}

func (d *drawing) Fail(failure display.Failure) { d.failure = cmp.Or(d.failure, &failure) }
