package cell

import (
	"context"
	"crypto/rand"
	"errors"
	"os/exec"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/display/cellhook"
	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
)

// execute runs a cell's program. The cell's declarations are remembered once
// the program has initialised them: one that fails there would fail every later cell.
func (r *run) execute(ctx context.Context, p *plan, executable build.Executable) error {
	if err := r.checkDir(); err != nil {
		return err
	}
	token := rand.Text()
	cmd := &exec.Cmd{Path: executable.Path, Args: append([]string{"cell"}, arguments(p.cell)...), Dir: r.dir}
	cmd.Env = slices.Concat(r.environ(r.dir), executable.Env, []string{display.TokenVariable + "=" + token})
	l := &listener{run: r, test: p.cell.Test, ask: func(int64) {}}
	if r.in != nil && p.program.Reads {
		k, err := r.openKeyboard(ctx)
		if err != nil {
			return err
		}
		defer k.close()
		cmd.Stdin, cmd.Env, l.ask = k.program, append(cmd.Env, cellhook.PromptVariable+"=1"), k.ask
	}
	stderr := &crashCatcher{to: r.out.writer(Stderr)}
	err := r.runProgram(ctx, cmd, token, l, stderr)
	if l.initialized {
		r.memory = p.program.Keeping.AfterFailure() // until it is known to have ended well
	}
	exit, exited := errors.AsType[*exec.ExitError](err)
	crash := executable.NameFunctions(stderr.finish(exited))
	var e *Error
	var places []frame
	switch {
	case !exited:
		return err
	case l.failure != nil:
		e, places = newError("Error", l.failure.Message), r.session.history.callers(l.failure.Callers)
	case crash != "":
		e, places = r.session.history.readCrash(crash)
	default:
		e = exitError(exit, p.cell.Test)
	}
	e.Traceback = append(e.Traceback, r.session.history.quoteFrames(places)...)
	if !l.initialized {
		e.Traceback = append(e.Traceback, r.startAdvice(p, places)...)
	}
	return e
}

// arguments gives tests the default of running the cell's own, aloud.
func arguments(c *dialect.Cell) []string {
	if !c.Test || len(c.Args) > 0 {
		return c.Args
	}
	only := func(prefixes ...string) string { return "^(" + strings.Join(c.Functions(prefixes...), "|") + ")$" }
	args := []string{"-test.v"}
	if len(c.Functions("Test", "Example", "Fuzz", "Benchmark")) > 0 {
		args = append(args, "-test.run="+only("Test", "Example", "Fuzz"), "-test.bench="+only("Benchmark"))
	}
	return slices.Clip(args)
}

func exitError(exit *exec.ExitError, test bool) *Error {
	switch {
	case !exit.Exited():
		return newError("Killed", "the cell was stopped from outside ("+exit.Error()+"); the system does that when memory runs out")
	case test && exit.ExitCode() == 1:
		return newError("TestFailure", "a test failed")
	}
	return newError("ExitError", "the cell ended with "+exit.Error())
}

// A listener is the [display.Receiver] of a running program.
type listener struct {
	*run
	test bool
	ask  func(since int64)

	initialized bool
	result      bool // the next display is the last expression's value
	failure     *display.Failure
}

func (l *listener) Print(text []byte) {
	if l.test {
		text = []byte(l.session.history.reword(string(text))) // t.Error names its file and line
	}
	l.out.print(Stdout, text)
}

func (l *listener) Display(out display.Output) {
	is := func(signal string) bool { _, ok := out.Text[signal]; return ok }
	switch {
	case is(cellhook.SignalInitialized):
		l.initialized = true
	case is(cellhook.SignalResult):
		l.result = true
	case is(cellhook.SignalStderr):
		l.out.print(Stderr, out.PNG)
	case is(cellhook.SignalInput):
		since, _ := strconv.ParseInt(string(out.PNG), 10, 64) // the hook writes nothing else
		l.ask(since)
	default:
		l.out.display(out, l.result)
		l.result = false
	}
}

func (l *listener) FileRead(file display.File) { l.session.noteRead(file) }

func (l *listener) Fail(failure display.Failure) {
	if l.failure == nil {
		l.failure = &failure
	}
}
