package runner

import (
	"fmt"
	"io"
	"os"
	"sync"

	"golang.org/x/term"

	"simlab/rnglab/internal/base/bar"
)

// A Progress tells the user how a run is going: in lines, and on a terminal
// with a bar below them. It is safe for concurrent use. A nil one is silent.
type Progress struct {
	mu          sync.Mutex
	out, errors io.Writer
	bar         *bar.Bar // or nil
	done, cells int
}

// NewProgress returns a Progress that writes news to out, and warnings,
// failures and the bar to errors.
func NewProgress(out, errors io.Writer) *Progress { return &Progress{out: out, errors: errors} }

// Start shows a bar for so many cells, if there is a terminal to show it on.
func (p *Progress) Start(cells int) {
	if p == nil || cells == 0 {
		return
	}
	if f, ok := p.errors.(*os.File); ok && term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" {
		p.mu.Lock()
		p.bar, p.done, p.cells = bar.New(f), 0, cells
		p.mu.Unlock()
		p.advance(0)
	}
}

// Stop takes the bar away.
func (p *Progress) Stop() {
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.bar.Close()
}

func (p *Progress) advance(cells int) {
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.done += cells
	p.bar.Set(float64(p.done)/float64(p.cells), fmt.Sprintf("%d of %s", p.done, Count(p.cells, "cell")))
}

// Printf writes a line of news.
func (p *Progress) Printf(format string, args ...any) {
	if p != nil {
		p.line(p.out, fmt.Sprintf(format, args...))
	}
}

// Errorf writes a line about something that went wrong.
func (p *Progress) Errorf(format string, args ...any) {
	if p != nil {
		p.line(p.errors, fmt.Sprintf(format, args...))
	}
}

func (p *Progress) line(w io.Writer, text string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.bar.Above(func() { fmt.Fprintln(w, text) })
}

// Count writes a number with its noun: "1 cell", "2 cells".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
