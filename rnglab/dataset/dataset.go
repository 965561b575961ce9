package dataset

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"simlab/rnglab/internal/base/sheet"
	"simlab/rnglab/internal/display"
)

// Data is a sequence of numbers and the story of where it came from.
type Data struct {
	// Values holds at least one number, all finite, in the order of the file.
	Values []float64
	// Account says in one line of plain text how the file was read: which column,
	// in what order, and where every number stands that was left out.
	Account string
}

// Read reads the numbers in a text, CSV, xlsx or ods file. The content decides how, not the name.
func Read(path string, options ...Option) (*Data, error) {
	f, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, missingFile(path)
	}
	if err != nil {
		return nil, err
	}
	defer f.Close() //nolint:errcheck // opened for reading only
	if info, err := f.Stat(); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s is a folder; name a file in it", path)
	} else if err == nil && info.Size() > maxTextBytes {
		return nil, fmt.Errorf("%s: %w", path, errTooMuchText)
	}
	display.NoteRead(path) // even if reading fails: a cell may show the error, and a marker must see the same
	return Decode(f, path, options...)
}

// Load is [Read] for a caller that wants only the values.
func Load(path string, options ...Option) ([]float64, error) {
	data, err := Read(path, options...)
	if err != nil {
		return nil, err
	}
	return data.Values, nil
}

// Parse reads the numbers in text, such as a table pasted from a slide.
func Parse(text string, options ...Option) (*Data, error) {
	return Decode(strings.NewReader(text), "pasted text", options...)
}

// Decode is [Read] for any reader, which errors and the account call name.
func Decode(r io.Reader, name string, options ...Option) (*Data, error) {
	s, err := newOrder(options)
	if err != nil {
		return nil, err
	}
	in := bufio.NewReader(r)
	start, err := in.Peek(512)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	rd := &reading{order: s, story: &account{rowName: "line"}}
	if sheet.IsBook(start) {
		rd.story.rowName = "row"
		err = rd.readWorkbook(in)
	} else {
		err = rd.readText(in)
	}
	var values []float64
	if err == nil {
		values, err = rd.finish()
	}
	if rd.story.sheet != "" {
		name += ", sheet " + quote(rd.story.sheet)
	}
	if err != nil {
		return nil, locate(err, name, rd.story.rowName)
	}
	return &Data{Values: values, Account: rd.story.sentence(len(values), name)}, nil
}
