package sheet

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
)

// maxTokenBytes bounds what encoding/xml holds at once. Excel's longest cell is a tenth of it.
const maxTokenBytes = 1 << 20

// A walker is told of the tags and the text of one file of a workbook. Any of its functions may be nil.
type walker struct {
	start func(xml.StartElement) error
	end   func(name string) error
	text  func([]byte) error
}

// walk streams a file of the workbook, in bounded memory.
func (b *Book) walk(name string, limit int, w walker) error {
	f := b.parts[name]
	if f == nil {
		return damaged(fmt.Errorf("it lacks %.40q", name))
	}
	if f.UncompressedSize64 > uint64(limit) {
		return tooLarge("has a table of text that unpacks to more than", limit)
	}
	r, err := f.Open() // the archive is in memory, so there is nothing to close
	if err != nil {
		return damaged(err)
	}
	budget := &io.LimitedReader{R: r}
	decoder := xml.NewDecoder(budget)
	for depth := 0; ; {
		budget.N = maxTokenBytes
		token, err := decoder.RawToken()
		switch {
		case budget.N == 0:
			return tooLarge("has a cell or tag that is longer than", maxTokenBytes)
		case errors.Is(err, io.EOF) && depth == 0:
			return nil
		case errors.Is(err, io.EOF):
			return damaged(io.ErrUnexpectedEOF)
		case err != nil:
			return damaged(err)
		}
		switch e := token.(type) {
		case xml.StartElement:
			if depth++; w.start != nil {
				err = w.start(e)
			}
		case xml.EndElement:
			if depth--; w.end != nil {
				err = w.end(e.Name.Local)
			}
		case xml.CharData:
			if w.text != nil {
				err = w.text(e)
			}
		}
		if err != nil {
			return err
		}
	}
}

// gather adds text to what a cell says.
func gather(cell *[]byte, text []byte) error {
	if *cell = append(*cell, text...); len(*cell) > maxTokenBytes {
		return tooLarge("has a cell that is longer than", maxTokenBytes)
	}
	return nil
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// whole returns an attribute that is a whole number, or the default if it is none.
func whole(e xml.StartElement, name string, otherwise int) int {
	if text := attribute(e, name); text != "" {
		if n, err := strconv.ParseInt(text, 10, 32); err == nil && n >= 0 {
			return int(n)
		}
	}
	return otherwise
}

func isSet(e xml.StartElement, name string) bool {
	value := attribute(e, name)
	return value == "1" || value == "true"
}
