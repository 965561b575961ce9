package dataset

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/suggest"
)

// An account collects what was decided while a file was read.
type account struct {
	rowName string // "line" or "row"
	sheet   string
	layout  string
	details []string
	skipped []string
}

func (a *account) note(format string, args ...any) {
	a.details = append(a.details, fmt.Sprintf(format, args...))
}

func (a *account) skip(what string) { a.skipped = append(a.skipped, what) }

// place names some rows in a sentence.
func (a *account) place(s span) string {
	switch s.last {
	case s.first:
		return fmt.Sprintf("%s %d", a.rowName, s.first)
	case toTheEnd:
		return fmt.Sprintf("%ss %d to the end", a.rowName, s.first)
	}
	return fmt.Sprintf("%ss %d to %d", a.rowName, s.first, s.last)
}

func (a *account) sentence(n int, name string) string {
	parts := append([]string{a.layout}, a.details...)
	if len(a.skipped) > 0 {
		parts = append(parts, "skipped "+list(a.skipped))
	}
	text := fmt.Sprintf("Read %s from %s: %s.", count(n, "value"), name, strings.Join(parts, "; "))
	return strings.NewReplacer("\n", " ", "\r", " ").Replace(text)
}

// A rowError is a fault at a line of text or a row of a sheet.
type rowError struct {
	row     int
	message string
}

func (e *rowError) Error() string { return e.message }

func errorAt(row int, format string, args ...any) error {
	return &rowError{row, fmt.Sprintf(format, args...)}
}

// locate puts the name of the file, and the row if there is one, before err.
func locate(err error, name, rowName string) error {
	if at, ok := errors.AsType[*rowError](err); ok {
		return fmt.Errorf("%s, %s %d: %w", name, rowName, at.row, err)
	}
	return fmt.Errorf("%s: %w", name, err)
}

// missingFile says where the file was sought, which a notebook's user may not know.
func missingFile(path string) error {
	folder, _ := filepath.Abs(filepath.Dir(path))
	entries, _ := os.ReadDir(folder)
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	hint := ""
	if near, ok := suggest.Nearest(filepath.Base(path), names); ok {
		hint = fmt.Sprintf("; did you mean %q?", near)
	}
	return fmt.Errorf("%s: %w in %s%s", path, fs.ErrNotExist, folder, hint)
}

// quote shows text from a file in a message: short, and with control characters escaped.
func quote(text string) string {
	const longest = 40
	if short := fmt.Sprintf("%.*s", longest, text); short != text {
		text = short + "..."
	}
	return strconv.Quote(text)
}

func quoteAll(texts []string) []string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = quote(text)
	}
	return quoted
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// list joins items as a sentence does, and stops after a dozen.
func list(items []string) string {
	const longest = 12
	last := len(items) - 1
	switch {
	case last < 1:
		return strings.Join(items, "")
	case last >= longest:
		return fmt.Sprintf("%s and %d more", strings.Join(items[:longest], ", "), len(items)-longest)
	}
	return strings.Join(items[:last], ", ") + " and " + items[last]
}
