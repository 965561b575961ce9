package cell

import (
	"context"
	"errors"
	"fmt"

	"simlab/rnglab/internal/notebook/cell/dialect"
	"simlab/rnglab/internal/notebook/cell/process"
)

// maxSource is the size of the largest cell. Data belongs in a file.
const maxSource = 4 << 20

// A run is one cell on its way through a session.
type run struct {
	state
	session *Session
	source  *dialect.Source
	out     *sink
	in      Input
	earlier int      // the number of the latest cell before it that had the same text
	unkept  []string // the variables that it would have kept, had its program not failed
}

// Run runs a cell until it ends or ctx does. Its error is an [*Error]. A nil in gives end-of-file.
func (s *Session) Run(ctx context.Context, c Cell, out Output, in Input) error {
	s.running.Lock()
	defer s.running.Unlock()
	if s.life.Err() != nil {
		return newError("Error", process.ErrClosed.Error())
	}
	if len(c.Source) > maxSource {
		return newError("Error", fmt.Sprintf("the cell has %d bytes, and the limit is %d MB; keep data in a file", len(c.Source), maxSource>>20))
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(s.life, cancel)()
	select {
	case <-s.ahead:
	default:
	}
	r := &run{state: s.snapshot(), session: s, source: dialect.NewSource(c.Source), out: newSink(out), in: in}
	r.earlier = s.history.numbers[r.source.Label]
	s.history.add(r.source, c.Number)
	err := r.all(ctx)
	r.out.close()
	s.save(r.state)
	s.sweep(r.memory)
	if err == nil {
		s.history.noteEnd(r.source, "")
		return nil
	}
	failure, ok := errors.AsType[*Error](err)
	if ctx.Err() != nil {
		failure = newError("Interrupted", "the cell was interrupted")
	} else if !ok {
		failure = newError("Error", err.Error())
	}
	if r.unkept != nil {
		failure.Traceback = append(failure.Traceback, keepsNothing(r.unkept))
	}
	s.history.noteEnd(r.source, failure.Name)
	return failure
}

func (r *run) all(ctx context.Context) error {
	c, err := dialect.Parse(r.source, r.memory)
	if mistake, ok := errors.AsType[*dialect.Error](err); ok {
		return r.syntaxError(mistake)
	} else if err != nil {
		return err
	}
	if err := r.commands(ctx, c.Commands); err != nil || !c.HasGo() {
		return err
	}
	if c, err = c.After(r.memory); err != nil {
		return err
	}
	p, err := r.plan(ctx, c)
	if err != nil {
		return err
	}
	err = r.buildAndExecute(ctx, p)
	if errors.Is(err, errLinkMore) {
		p.options.LinkAll = true
		err = r.buildAndExecute(ctx, p)
	}
	return err
}

func (r *run) buildAndExecute(ctx context.Context, p *plan) error {
	p.compose(ctx)
	if refused := p.program.Keeping.Refused; refused != nil {
		return r.lostError(refused.At, refused.Lost)
	}
	executable, err := p.build(ctx)
	if err != nil {
		return r.compileError(p, err)
	}
	if !p.options.LinkAll { // or these have been given already
		r.noteDropped(p.program.Keeping)
		if err := r.checkTraps(p); err != nil {
			return err
		}
	}
	if p.program.Idle {
		r.memory = p.memory
		return nil
	}
	defer r.session.builder.Used(executable)
	return r.executeKeeping(ctx, p, executable)
}
