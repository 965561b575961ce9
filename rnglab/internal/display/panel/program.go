package panel

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"strconv"
	"sync/atomic"

	"simlab/rnglab/internal/display"
)

// PipeVariable names the environment variable that holds the descriptor, or
// handle, from which a program reads a gob stream of [Move].
const PipeVariable = "RNGLAB_MOVES"

// MaxPanels is how many panels one cell may show.
const MaxPanels = 10

// The signals of a program that has the pipe. A mark on standard error comes before each.
const (
	SignalBegin = "signal/panel-begin" // with a gob of []Control: the drawing for their starting values follows
	SignalEnd   = "signal/panel-end"   // a drawing is done; with a crash report if a move panicked
	SignalStay  = "signal/panel-stay"  // the cell has ended, and the program waits for moves
)

// A Move asks for a drawing.
type Move struct {
	Panel     int     // counted from 0, in the order in which the cell showed them
	Positions []int64 // one for each control
}

var (
	pipe    = takePipe()
	drawing atomic.Bool               // its holder may use panels
	panels  []func(positions []int64) // each sets its variables and draws
)

// takePipe hides the pipe from the cell's children.
func takePipe() string {
	descriptor := os.Getenv(PipeVariable)
	_ = os.Unsetenv(PipeVariable) // fails only for a malformed name
	return descriptor
}

// Show calls first, to draw for the starting values, and keeps again for the moves.
func Show(controls []Control, first func(), again func(positions []int64)) error {
	if drawing.Swap(true) {
		return errors.New("rnglab.Interact was called while the function of another rnglab.Interact was running; give all the controls to one call")
	}
	defer drawing.Store(false)
	if len(panels) == MaxPanels {
		return fmt.Errorf("a cell may call rnglab.Interact at most %d times", MaxPanels)
	}
	panels = append(panels, again)
	if pipe == "" || !display.Connected() {
		first()
		return nil
	}
	var description bytes.Buffer
	if err := gob.NewEncoder(&description).Encode(controls); err != nil {
		return err
	}
	display.AfterMain = serve
	signal(SignalBegin, description.Bytes())
	defer signal(SignalEnd, nil)
	first()
	return nil
}

func signal(name string, payload []byte) {
	display.MarkStderr()
	_ = display.Signal(name, payload) // with the engine gone, nobody needs to know
}

// failed is the panic with which [display.Fail] ends one drawing, in place of the program.
type failed struct{}

func serve() {
	descriptor, err := strconv.ParseUint(pipe, 10, 64)
	if err != nil || drawing.Swap(true) {
		return
	}
	display.Exit = func() { panic(failed{}) }
	signal(SignalStay, nil)
	for moves := gob.NewDecoder(os.NewFile(uintptr(descriptor), "moves")); ; {
		var move Move
		if moves.Decode(&move) != nil {
			return
		}
		report := make(chan []byte)
		go draw(move, report) // on a stack of its own, where no line of main seems to be the caller
		signal(SignalEnd, <-report)
	}
}

// draw sends the report of a panic, in the runtime's form, or nil.
func draw(move Move, done chan<- []byte) {
	defer func() {
		var report []byte
		if cause := recover(); cause != nil && cause != (failed{}) {
			report = fmt.Appendf(nil, "panic: %v\n\n%s", cause, debug.Stack())
		}
		done <- report
	}()
	panels[move.Panel](move.Positions)
}
