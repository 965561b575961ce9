package cell

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"simlab/rnglab/internal/display"
)

// What one cell may show. Past these a browser would freeze.
const (
	maxPrinted   = 1 << 20  // bytes
	maxLines     = 10_000   // printed
	maxDisplayed = 64 << 20 // bytes
	maxOutputs   = 2000     // displays, and changes from one stream to the other
)

// spareLines are the last of maxLines. They wait until it is known whether the
// cell prints more, in which case the notice and the cell's error take their place.
const spareLines = 10

// batchTime is how long prints and updates are gathered before they are passed on.
const batchTime = 50 * time.Millisecond

// A sink passes on what a cell shows: in order, in batches, and up to the limits.
type sink struct {
	mu    sync.Mutex
	to    Output // nil drops everything
	timer *time.Timer

	stream  Stream // of the latest print, or "" after a display
	text    []byte // printed, and not yet passed on
	partial map[Stream][]byte
	updates []display.Output // the latest for each ID, not yet passed on
	ids     map[string]bool

	printed, lines, displayed, outputs int
	textCut, outputsCut                bool
}

func newSink(to Output) *sink {
	return &sink{to: to, partial: map[Stream][]byte{}, ids: map[string]bool{}}
}

type streamWriter struct {
	sink   *sink
	stream Stream
}

func (w streamWriter) Write(p []byte) (int, error) {
	w.sink.print(w.stream, p)
	return len(p), nil
}

func (s *sink) writer(stream Stream) io.Writer { return streamWriter{s, stream} }

func (s *sink) printf(format string, args ...any) { s.print(Stdout, fmt.Appendf(nil, format, args...)) }

func (s *sink) print(stream Stream, text []byte) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.to == nil || s.textCut {
		return
	}
	text = append(s.partial[stream], text...)
	var limit string
	if len(text) > maxPrinted-s.printed {
		text, limit = text[:maxPrinted-s.printed], fmt.Sprintf("more than %d MB", maxPrinted>>20)
	}
	if n := s.countLines(text); n < len(text) {
		text, limit = text[:n], fmt.Sprintf("more than %d lines", maxLines)
	}
	whole := wholeRunes(text)
	s.partial[stream] = slices.Clone(text[whole:])
	s.gather(stream, text[:whole])
	if limit != "" && !s.textCut {
		s.textCut = true
		s.dropSpareLines()
		s.notice("This cell has printed %s, which is the limit. The rest is left out; write long output to a file. "+
			"If the cell does not end, stop it with the ■ button, or with Ctrl-C.", limit)
	}
}

// countLines counts the lines of text, and returns the length of the part that is within the limit.
func (s *sink) countLines(text []byte) (length int) {
	for line := range bytes.Lines(text) {
		if s.lines == maxLines {
			break
		}
		if length += len(line); line[len(line)-1] == '\n' {
			s.lines++
		}
	}
	return length
}

func (s *sink) dropSpareLines() {
	for ; s.lines > maxLines-spareLines && len(s.text) > 0; s.lines-- {
		s.text = s.text[:bytes.LastIndexByte(s.text[:len(s.text)-1], '\n')+1]
	}
}

// wholeRunes returns the length of text without a last character that is cut short.
func wholeRunes(text []byte) int {
	for i := len(text) - 1; i >= max(0, len(text)-utf8.UTFMax); i-- {
		if utf8.RuneStart(text[i]) && !utf8.FullRune(text[i:]) {
			return i
		}
	}
	return len(text)
}

func (s *sink) gather(stream Stream, text []byte) {
	if len(text) == 0 || stream != s.stream && !s.startOutput(0) {
		return
	}
	s.stream, s.text, s.printed = stream, append(s.text, text...), s.printed+len(text)
	s.flushSoon()
}

// startOutput ends the output before, and reports whether there is room for another of the given size.
func (s *sink) startOutput(size int) bool {
	s.pass()
	s.stream, s.outputs, s.displayed = "", s.outputs+1, s.displayed+size
	if !s.outputsCut && (s.outputs > maxOutputs || s.displayed > maxDisplayed) {
		s.outputsCut, s.textCut = true, true
		s.notice("This cell has reached the limit of %d outputs or %d MB. The rest is left out.", maxOutputs, maxDisplayed>>20)
	}
	return !s.outputsCut
}

func (s *sink) notice(format string, args ...any) {
	s.pass()
	s.to.Stream(Stderr, "\n"+fmt.Sprintf(format, args...)+"\n")
}

func (s *sink) display(out display.Output, result bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.ids[out.ID] {
		s.updates = append(slices.DeleteFunc(s.updates, func(old display.Output) bool { return old.ID == out.ID }), out)
		s.flushSoon()
		return
	}
	size := len(out.PNG)
	for _, text := range out.Text {
		size += len(text)
	}
	if s.to == nil || s.outputsCut || !s.startOutput(size) {
		return
	}
	if out.ID != "" {
		s.ids[out.ID] = true
	}
	if to, ok := s.to.(ResultOutput); ok && result && out.ID == "" {
		to.Result(out)
	} else {
		s.to.Display(out, false)
	}
}

func (s *sink) flushSoon() {
	if s.timer == nil {
		s.timer = time.AfterFunc(batchTime, func() {
			s.mu.Lock()
			defer s.mu.Unlock()
			if s.timer = nil; s.lines <= maxLines-spareLines || len(s.updates) > 0 {
				s.pass()
			}
		})
	}
}

func (s *sink) flush() { s.between(func() {}) }

// between calls f in its place among the outputs.
func (s *sink) between(f func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.pass()
	f()
}

// pass hands over what has been gathered. The caller holds the lock.
func (s *sink) pass() {
	if s.timer != nil {
		s.timer.Stop()
		s.timer = nil
	}
	if len(s.text) > 0 {
		s.to.Stream(s.stream, strings.ToValidUTF8(string(s.text), "\uFFFD"))
	}
	for _, out := range s.updates {
		s.to.Display(out, true)
	}
	s.text, s.updates = s.text[:0], nil
}

func (s *sink) close() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, stream := range []Stream{Stdout, Stderr} {
		if !s.textCut {
			s.gather(stream, s.partial[stream])
		}
	}
	s.pass()
	s.to, s.ids = nil, nil
}
