package cell

import (
	"context"
	"runtime"
	"slices"
	"sync"

	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
)

const (
	// maxGroup is how many cells are linked together.
	maxGroup = 24
	// maxAhead bounds the disk that executables take while they wait for their turn.
	maxAhead = maxGroup + 8
	// maxBuilders bounds the memory that a session's linkers take.
	maxBuilders = 4
)

// Prepare starts building cells that are about to be run in this order, and
// returns at once. It guesses that each will succeed. [Session.Run] composes
// every program anew and takes a prepared one only if it is the same, so a
// wrong guess costs only time.
func (s *Session) Prepare(cells []Cell) {
	st, cells := s.snapshot(), slices.Clone(cells)
	builders := make(chan struct{}, min(runtime.GOMAXPROCS(0), maxBuilders))
	start := func(work *sync.WaitGroup, step func()) {
		builders <- struct{}{}
		work.Go(func() {
			step()
			<-builders
		})
	}
	s.helpers.Go(func() {
		for cells := range slices.Chunk(cells, maxGroup) {
			// Run waits for a group once its cell is in it. So from there on, nothing here may wait for Run.
			for range cells {
				if !s.put(s.ahead) {
					return
				}
			}
			var group build.Group
			var compiling sync.WaitGroup
			for _, c := range cells {
				if p := s.guess(&st, c); p != nil {
					p.group = &group
					start(&compiling, func() { _, _ = p.build(s.life) }) // Run reports the error
				}
			}
			compiling.Wait()
			for _, link := range group.Links(s.life) {
				start(&s.helpers, link)
			}
		}
	})
}

// put waits for room in a channel, and reports false if the session ends first.
func (s *Session) put(slots chan struct{}) bool {
	select {
	case slots <- struct{}{}:
		return s.life.Err() == nil
	case <-s.life.Done():
		return false
	}
}

// guess plans a cell, or returns nil, and changes the state as running it probably will.
func (s *Session) guess(st *state, c Cell) *plan {
	if len(c.Source) > maxSource {
		return nil
	}
	parsed, err := dialect.Parse(dialect.NewSource(c.Source), st.memory)
	if err != nil {
		return nil
	}
	rehearsal := &run{state: *st, session: s, out: newSink(nil)}
	for _, c := range parsed.Commands {
		if command := commands[c.Name]; command.pure && command.do(rehearsal, s.life, c) != nil {
			return nil
		}
	}
	if *st = rehearsal.state; !parsed.HasGo() {
		return nil
	}
	if parsed, err = parsed.After(st.memory); err != nil {
		return nil
	}
	p, err := s.newPlan(s.life, *st, parsed)
	if err != nil {
		return nil
	}
	p.compose(s.life)
	k := p.program.Keeping
	if st.memory = k.Guess(); k.Unsure || k.Refused != nil {
		return nil
	}
	return p
}

// Warm builds the packages that cells usually import.
func (s *Session) Warm(ctx context.Context) error {
	packages, err := s.Packages(ctx)
	if err != nil {
		return err
	}
	paths := []string{
		dialect.HookPath, dialect.KeepPath, "bufio", "flag", "log", "maps", "math/big", "math/rand", "math/rand/v2", "slices", "sort", "testing", "text/tabwriter",
		"gonum.org/v1/gonum/stat", "gonum.org/v1/gonum/stat/distuv", "gonum.org/v1/plot/plotter", "gonum.org/v1/plot/plotutil",
	}
	for _, p := range packages {
		if isLibrary(p.Path) {
			paths = append(paths, p.Path)
		}
	}
	_, err = s.Exports(ctx, paths...)
	return err
}
