package kernel

import (
	"context"
	"slices"
	"sync"
	"time"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/display/panel"
	"simlab/rnglab/internal/notebook/cell"
	"simlab/rnglab/internal/notebook/jupyter"
)

// maxBoards is how many cells keep a program alive for their controls.
const maxBoards = 12

// A board is the [cell.PanelOutput] of one run of a cell: it publishes what the
// cell shows, and joins the cell's controls to its program.
type board struct {
	output

	mu      sync.Mutex
	views   []*view
	at      [][]int64  // the position of each control of each view
	waiting []move     // at most one for each view
	program *cell.Live // nil until the cell has ended
	busy    bool       // a goroutine is drawing
	ended   bool
	used    time.Time
}

type move struct {
	view   int
	change *jupyter.Change
}

func (b *board) BeginPanel(controls []panel.Control) {
	b.mu.Lock()
	defer b.mu.Unlock()
	n := len(b.views)
	v := newView(b.to, controls, func(control int, change *jupyter.Change) { b.moved(n, control, change) })
	b.views, b.at = append(b.views, v), append(b.at, nil)
	for _, c := range controls {
		b.at[n] = append(b.at[n], c.Start)
	}
	b.to.Display(v.opening())
}

func (b *board) EndPanel() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.to.Display(b.views[len(b.views)-1].closing())
}

func (b *board) Stay(program *cell.Live) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.program, b.used = program, time.Now()
	b.wake()
}

// moved takes the place of the view's move that is still waiting, if there is one.
func (b *board) moved(n, control int, change *jupyter.Change) {
	b.mu.Lock()
	defer b.mu.Unlock()
	position, moved := b.views[n].follow(control, b.at[n][control], change)
	if !moved || b.ended {
		change.Done()
		return
	}
	b.at[n][control], b.used = position, time.Now()
	if i := slices.IndexFunc(b.waiting, func(m move) bool { return m.view == n }); i >= 0 {
		b.waiting[i].change.Done()
		b.waiting[i].change = change
	} else {
		b.waiting = append(b.waiting, move{n, change})
	}
	b.wake()
}

// wake needs the lock to be held.
func (b *board) wake() {
	if b.program == nil || b.busy {
		return
	}
	b.busy = true
	go func() {
		for b.drawNext() {
		}
	}()
}

// drawNext answers the move that has waited longest, and reports false if none waits.
func (b *board) drawNext() bool {
	b.mu.Lock()
	if b.busy = len(b.waiting) > 0; !b.busy {
		b.mu.Unlock()
		return false
	}
	m := b.waiting[0]
	v, positions := b.views[m.view], slices.Clone(b.at[m.view])
	b.waiting = b.waiting[1:]
	b.mu.Unlock()

	defer m.change.Done()
	defer context.AfterFunc(m.change.Interrupted, b.program.Stop)()
	var drawn drawing
	if failure := b.program.Draw(panel.Move{Panel: m.view, Positions: positions}, &drawn); failure != nil {
		select {
		case <-b.program.Exited():
			failure.Traceback = append(failure.Traceback, "The controls have stopped. Run the cell again to move them.")
			b.end(func(other *view) {
				if other != v {
					other.close()
				}
			})
			v.disable()
		default:
		}
		drawn.Error(protocolError(failure))
	}
	v.show(m.change, &drawn.Outputs)
	return true
}

// end stops the program, and leaves each view as the function says.
func (b *board) end(leave func(*view)) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.program != nil {
		b.program.Stop()
	}
	for _, m := range b.waiting {
		m.change.Done()
	}
	b.ended, b.waiting = true, nil
	for _, v := range b.views {
		leave(v)
	}
}

// close removes the controls, which brings back the drawings for their starting values.
func (b *board) close() { b.end((*view).close) }

func (b *board) lastUsed() time.Time {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.used
}

// A drawing collects what a program shows for one move.
type drawing struct{ jupyter.Outputs }

func (d *drawing) Stream(name cell.Stream, text string) { d.Outputs.Stream(string(name), text) }
func (d *drawing) Display(out display.Output, _ bool)   { d.Outputs.Display(bundle(out)) }

// boards are those of the cells that have kept their programs.
type boards []*board

// closeReplaced closes the boards of the cell that is about to run again, and of deleted cells.
// Where a front end does not name its cells, the same code is taken for the same cell.
func (all *boards) closeReplaced(e *jupyter.Execution) {
	*all = slices.DeleteFunc(*all, func(b *board) bool {
		old := b.to
		replaced := old.CellID == e.CellID && (e.CellID != "" || old.Code == e.Code) || slices.Contains(e.DeletedCells, old.CellID)
		if replaced {
			b.close()
		}
		return replaced
	})
}

// keep takes the board of a cell that has ended. Past the limit, it closes the one that has been still for longest.
func (all *boards) keep(b *board) {
	if b.program == nil { // the session has made its last call
		b.close()
		return
	}
	if len(*all) == maxBoards {
		oldest := slices.MinFunc(*all, func(a, b *board) int { return a.lastUsed().Compare(b.lastUsed()) })
		oldest.close()
		*all = slices.DeleteFunc(*all, func(b *board) bool { return b == oldest })
	}
	*all = append(*all, b)
}
