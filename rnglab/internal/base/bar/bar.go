// Package bar draws a progress bar on a terminal's last line. The usual library
// for that imports net/http, which is an eighth of the command's first build.
package bar

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"unicode/utf8"
)

const length = 30

// A Bar is safe for concurrent use. A nil one draws nothing. It uses no escape
// sequences, which a console of Windows may not know.
type Bar struct {
	mu     sync.Mutex
	screen io.Writer
	text   string // what is on the screen
	closed bool
}

// New returns a bar that has not been drawn yet.
func New(screen io.Writer) *Bar { return &Bar{screen: screen} }

// Set draws the bar for a fraction from 0 to 1, with a label after it.
func (b *Bar) Set(done float64, label string) {
	if b == nil {
		return
	}
	percent := min(max(int(100*done), 0), 100)
	marks := percent * length / 100
	b.mu.Lock()
	defer b.mu.Unlock()
	b.draw(fmt.Sprintf("%3d%% [%s%s] %s", percent, strings.Repeat("#", marks), strings.Repeat("-", length-marks), label))
}

// Above lets write put whole lines on the screen, and draws the bar again below them.
func (b *Bar) Above(write func()) {
	if b == nil {
		write()
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	defer b.draw(b.text)
	b.draw("")
	write()
}

// Close takes the bar away for good.
func (b *Bar) Close() {
	if b == nil {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.draw("")
	b.closed = true
}

// draw leaves the cursor at the start of the line.
func (b *Bar) draw(text string) {
	if text != b.text && !b.closed {
		fmt.Fprintf(b.screen, "\r%-*s\r", utf8.RuneCountInString(b.text), text)
		b.text = text
	}
}
