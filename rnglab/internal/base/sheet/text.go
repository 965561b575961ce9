package sheet

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ErrBinary is for a file that has zero bytes even after [Unicode].
var ErrBinary = errors.New("this is not text or a workbook (xlsx or ods); save it as CSV")

// foreignFormats are the files that get mistaken for tables, by their first bytes.
var foreignFormats = []struct{ start, advice string }{
	{"\xD0\xCF\x11\xE0", "an old (.xls) or password-protected workbook; save it as xlsx or CSV, with no password"},
	{"%PDF-", "a PDF; copy the numbers into a text file"},
	{`{\rtf`, "rich text (RTF); save it as plain text"},
	{"\x1F\x8B", "compressed; unpack it first"},
	{"\x93NUMPY", "a NumPy array; write it with numpy.savetxt"},
}

// Unicode undoes UTF-16 and UTF-32, and names the one it found. Other text
// passes through, for [UTF8] to judge byte by byte.
func Unicode(in *bufio.Reader) (text io.Reader, encoding string, err error) {
	start, _ := in.Peek(512) // the next read reports any error
	has := func(prefix string) bool { return bytes.HasPrefix(start, []byte(prefix)) }
	for _, format := range foreignFormats {
		if has(format.start) {
			return nil, "", fmt.Errorf("this file is %s", format.advice)
		}
	}
	// Without a mark, UTF-16 shows in the zero half of each digit.
	var zeros [2]int
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case has("\xFF\xFE\x00\x00"), has("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewDecoder().Reader(in), "UTF-32", nil
	case has("\xFF\xFE"), has("\xFE\xFF"), zeros[1] > len(start)/4:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(in), "UTF-16", nil
	case zeros[0] > len(start)/4:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(in), "UTF-16", nil
	}
	return in, "", nil
}

var lineEndings = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// UTF8 returns block as UTF-8 with "\n" for every line ending. Bytes that are
// not UTF-8 are taken as Windows-1252, which legacy reports.
func UTF8(block []byte) (text string, legacy bool) {
	if text = string(block); strings.Contains(text, "\r") {
		text = lineEndings.Replace(text)
	}
	if utf8.ValidString(text) {
		return text, false
	}
	var out strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(text[0])
		}
		out.WriteRune(r)
		text = text[size:]
	}
	return out.String(), true
}
