package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"

	"golang.org/x/term"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/base/sheet"
	"simlab/rnglab/prng"
)

// endless is the count of a list that goes on until its reader leaves.
const endless = -1

// A numberList is what gen writes.
type numberList struct {
	from   prng.Engine
	count  int64
	encode numberEncoder
}

// A numberEncoder appends the next len(block) numbers of g to dst. It may overwrite block.
type numberEncoder func(dst []byte, g prng.Engine, block []float64) ([]byte, error)

func appendIntegers(dst []byte, g prng.Engine, block []float64) ([]byte, error) {
	for range block {
		dst = append(strconv.AppendUint(dst, g.Next(), 10), '\n')
	}
	return dst, nil
}

func appendFloats(transform func(float64) float64) numberEncoder {
	return func(dst []byte, g prng.Engine, block []float64) ([]byte, error) {
		prng.Fill(g, block)
		for _, r := range block {
			dst = append(strconv.AppendFloat(dst, transform(r), 'g', -1, 64), '\n')
		}
		return dst, nil
	}
}

func appendWords(dst []byte, g prng.Engine, block []float64) ([]byte, error) {
	prng.Fill(g, block)
	for _, r := range block {
		dst = binary.LittleEndian.AppendUint32(dst, uint32(int64(r*0x1p32)))
	}
	return dst, nil
}

// deliver writes the list to the named file, or with no name to stdout.
func (l numberList) deliver(stdout io.Writer, name string, raw bool) error {
	switch kind := strings.ToLower(filepath.Ext(name)); {
	case kind == ".xlsx":
		return l.saveWorkbook(name, raw)
	case kind == ".xls", kind == ".ods":
		return wrongCall("gen does not write %s files; name the file with .xlsx, which every spreadsheet opens, or with .csv", kind)
	case name != "":
		return l.save(name)
	}
	if f, ok := stdout.(*os.File); ok && raw && term.IsTerminal(int(f.Fd())) {
		return wrongCall("raw output is binary and would garble the terminal; pipe it into a program, or use -o")
	}
	// A reader that has had enough is no failure, even under "set -o pipefail".
	signal.Ignore(syscall.SIGPIPE)
	if err := l.write(stdout); !isClosedPipe(err) {
		return err
	}
	return nil
}

func (l numberList) save(name string) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	f, err := os.Create(name)
	if err != nil {
		return err
	}
	return errors.Join(l.write(f), f.Close())
}

func (l numberList) saveWorkbook(name string, raw bool) error {
	if raw {
		return wrongCall("raw output is binary and cannot go into a workbook; leave --format raw out, or name the file with .bin")
	}
	if l.count == endless || l.count > sheet.MaxRows {
		return wrongCall("a sheet holds at most %d rows; ask for fewer numbers, or name the file with .csv", sheet.MaxRows)
	}
	var text, book bytes.Buffer
	if err := l.write(&text); err != nil {
		return err
	}
	if err := sheet.WriteColumn(&book, strings.Fields(text.String())); err != nil {
		return err
	}
	return atomicfile.Write(name, book.Bytes())
}

func (l numberList) write(w io.Writer) error {
	var encoded []byte
	block := make([]float64, 1<<14)
	for left := l.count; left != 0; {
		if left != endless {
			block = block[:min(left, int64(len(block)))]
			left -= int64(len(block))
		}
		var err error
		if encoded, err = l.encode(encoded[:0], l.from, block); err != nil {
			return err
		}
		if _, err := w.Write(encoded); err != nil {
			return err
		}
	}
	return nil
}

func isClosedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232) // Windows' codes
	return errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData))
}
