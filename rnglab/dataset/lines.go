package dataset

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"simlab/rnglab/internal/base/sheet"
)

const (
	maxTextBytes = 2 << 30
	// pieceSize is how much of a line is held at once, and so the limit on one cell.
	pieceSize = 64 << 10
)

var errTooMuchText = errors.New("the text is longer than the limit of 2 GiB")

// A line is a line of text, or a piece of a very long one that ends between two cells.
type line struct {
	number int
	text   string
	more   bool // another piece follows
	// outside says that the user did not select the line, which is kept because it may be a header.
	outside bool
}

// A lineReader cuts a stream into clean lines, in constant memory.
type lineReader struct {
	*order
	in     io.Reader
	block  []byte // bytes that the last read could not yet clean
	text   string // cleaned and not yet cut
	ahead  []line // cut and given back
	done   int    // lines finished
	size   int64
	atEOF  bool
	inLine bool // the last piece promised another
	legacy bool
	err    error
}

// noBrackets lets a range count the items of a list as cells.
var noBrackets = strings.NewReplacer("[", "", "]", "", "{", "", "}", "")

// next returns the next line, or io.EOF.
func (r *lineReader) next() (line, error) {
	if len(r.ahead) > 0 {
		l := r.ahead[0]
		r.ahead = r.ahead[1:]
		return l, nil
	}
	for {
		l, err := r.read()
		if r.cells != nil {
			l.text = noBrackets.Replace(l.text)
		}
		if err != nil || r.selects(l.number) {
			return l, err
		}
		if !slices.ContainsFunc(r.spans, func(s span) bool { return s.last > l.number }) {
			r.text, r.atEOF, r.inLine = "", true, false
		} else if l.outside = true; r.mayHead(l.number) && !l.more && hasLetter(l.text) {
			return l, nil
		}
	}
}

// peek returns the next line and leaves it to be read again. An error will be met again too.
func (r *lineReader) peek() (line, bool) {
	if len(r.ahead) == 0 {
		l, err := r.next()
		if err != nil {
			return line{}, false
		}
		r.ahead = append(r.ahead, l)
	}
	return r.ahead[0], true
}

func (r *lineReader) read() (line, error) {
	for r.err == nil {
		end := strings.IndexByte(r.text, '\n')
		switch {
		case end >= 0:
			return r.cut(end, 1, false), nil
		case len(r.text) > pieceSize:
			if end = lastBreak(r.text); end == 0 {
				return line{}, errorAt(r.done+1, "%s runs on with no separator past the limit of 64 KiB", quote(r.text))
			}
			return r.cut(end, 0, true), nil
		case r.atEOF && (r.text != "" || r.inLine):
			return r.cut(len(r.text), 0, false), nil
		case r.atEOF:
			return line{}, io.EOF
		}
		r.err = r.fill()
	}
	return line{}, r.err
}

func (r *lineReader) cut(end, skip int, more bool) line {
	l := line{number: r.done + 1, text: r.text[:end], more: more}
	r.text, r.inLine = r.text[end+skip:], more
	if !more {
		r.done++
	}
	return l
}

// lastBreak returns where a late cell of text starts, or 0 if there is only one.
// A bare comma is the last resort, since it may be a decimal mark.
func lastBreak(text string) int {
	tail := len(text) - pieceSize/2
	for _, separator := range []string{";", "\t", `",`, ", ", " ", "|", ","} {
		for rest := text[tail : len(text)-1]; strings.Contains(rest, separator); {
			at := strings.LastIndex(rest, separator)
			if end := tail + at + len(separator); strings.IndexByte(" \t,;|", text[end]) < 0 {
				return end
			}
			rest = rest[:at]
		}
	}
	return 0
}

func (r *lineReader) fill() error {
	kept := len(r.block)
	r.block = slices.Grow(r.block, pieceSize)[:kept+pieceSize]
	n, err := io.ReadFull(r.in, r.block[kept:])
	r.block = r.block[:kept+n]
	r.size += int64(n)
	r.atEOF = errors.Is(err, io.EOF) || err == io.ErrUnexpectedEOF // ReadFull's own, and no wrapped one, marks a short last block
	switch {
	case err != nil && !r.atEOF:
		return err
	case r.size > maxTextBytes:
		return errTooMuchText
	case bytes.IndexByte(r.block, 0) >= 0:
		return sheet.ErrBinary
	}
	end := len(r.block)
	if !r.atEOF {
		end = settled(r.block)
	}
	text, legacy := sheet.UTF8(r.block[:end])
	r.text += plainText(text)
	r.legacy = r.legacy || legacy
	r.block = r.block[:copy(r.block, r.block[end:])]
	return nil
}

// settled returns how much of block can be cleaned without seeing what follows:
// all but an unfinished rune, line ending or arrow.
func settled(block []byte) int {
	end := len(block)
	for back := 1; back < utf8.UTFMax; back++ {
		if tail := block[end-back:]; utf8.RuneStart(tail[0]) && !utf8.FullRune(tail) {
			return end - back
		}
	}
	for end > len(block)-2 && (block[end-1] == '\r' || block[end-1] == '-' || block[end-1] == '=') {
		end--
	}
	return end
}

// sample returns the first lines that are not blank, and leaves them to be read again.
func (r *lineReader) sample() ([]line, error) {
	var lines []line
	for size, n := 0, 0; size < pieceSize && n < headRows; {
		l, err := r.next()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, err
		}
		if strings.TrimSpace(l.text) != "" {
			lines = append(lines, l)
		}
		if strings.TrimSpace(l.text) != "" && !l.outside {
			size, n = size+len(l.text), n+1
		}
	}
	r.ahead = lines
	return lines, nil
}
