package cell

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/notebook/cell/build"
	"simlab/rnglab/internal/notebook/cell/dialect"
	"simlab/rnglab/internal/notebook/cell/process"
	"simlab/rnglab/internal/notebook/library"
)

// A Session runs cells and remembers their declarations and values. Cells run one at a
// time; its other methods may be called meanwhile.
type Session struct {
	keeper  *process.Keeper
	builder *build.Builder
	life    context.Context // ends with Close
	end     context.CancelFunc
	ahead   chan struct{} // has an element for each cell that is built before its turn
	helpers sync.WaitGroup
	types   typeCache

	running sync.Mutex // held by Run; guards history
	history history

	mu        sync.Mutex
	state     state
	filesRead []display.File
}

// A state is what cells leave behind for later ones. Its slices are replaced, never changed.
type state struct {
	build.Settings
	memory    dialect.Memory
	dir       string
	noAutoGet bool
}

// NewSession starts a session. Close it when done.
func NewSession(config Config) (*Session, error) {
	dir, err := filepath.Abs(config.Dir)
	if err != nil {
		return nil, err
	}
	lib, err := library.Open()
	if err != nil {
		return nil, err
	}
	keeper, err := process.NewKeeper()
	if err != nil {
		return nil, fmt.Errorf("making a folder to build cells in: %w", err)
	}
	builder, err := build.New(lib, keeper)
	if err != nil {
		return nil, errors.Join(err, keeper.Close())
	}
	s := &Session{keeper: keeper, builder: builder, ahead: make(chan struct{}, maxAhead), history: newHistory()}
	s.life, s.end = context.WithCancel(context.Background())
	s.state.dir = dir
	s.state.Env = slices.Concat(lib.Env(), []string{"GONB_PIPE=", "GONB_TMP_DIR=" + builder.Dir, "GOTRACEBACK=single"}, config.Env)
	return s, nil
}

// Close stops what the session started and removes its files.
func (s *Session) Close() error {
	s.end()
	s.helpers.Wait()
	s.running.Lock()
	defer s.running.Unlock()
	return s.keeper.Close()
}

// FilesRead lists the data files that cells have read.
func (s *Session) FilesRead() []display.File {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.filesRead)
}

func (s *Session) noteRead(file display.File) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !slices.Contains(s.filesRead, file) {
		s.filesRead = append(s.filesRead, file)
	}
}

func (s *Session) snapshot() state {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.state
}

func (s *Session) save(st state) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.state = st
}

// environ is the environment of a program that runs in dir.
func (st state) environ(dir string) []string {
	return slices.Concat(st.Env, []string{"PWD=" + dir, "GONB_DIR=" + st.dir})
}

// checkDir explains what starting a program would report as a missing executable.
func (st state) checkDir() error {
	if _, err := os.Stat(st.dir); err != nil {
		return fmt.Errorf("cells run in %s, which is gone; %%cd chooses another folder", st.dir)
	}
	return nil
}
