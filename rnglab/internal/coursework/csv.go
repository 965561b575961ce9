package coursework

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// csvOf returns a table as a file in which a spreadsheet finds no formula. Excel
// needs a byte order mark to read letters beyond ASCII, so a table with any has one.
func csvOf(rows [][]string) []byte {
	var file bytes.Buffer
	w := csv.NewWriter(&file)
	for _, row := range rows {
		row = slices.Clone(row)
		for i, cell := range row {
			if looksLikeFormula(cell) {
				row[i] = "'" + cell
			}
		}
		_ = w.Write(row) // a Buffer takes everything
	}
	w.Flush()
	if bytes.ContainsFunc(file.Bytes(), func(r rune) bool { return r > unicode.MaxASCII }) {
		return append([]byte("\ufeff"), file.Bytes()...)
	}
	return file.Bytes()
}

func looksLikeFormula(cell string) bool {
	cell = strings.TrimSpace(cell)
	if cell == "" || !strings.ContainsAny(cell[:1], "=+-@") {
		return false
	}
	_, err := strconv.ParseFloat(cell, 64)
	return err != nil || !strings.ContainsAny(cell, "0123456789")
}

// cellAt returns a cell of a row that may be short, as it was before [csvOf] guarded it.
func cellAt(row []string, column int) string {
	if column < 0 || column >= len(row) {
		return ""
	}
	if text, guarded := strings.CutPrefix(row[column], "'"); guarded && looksLikeFormula(text) {
		return text
	}
	return row[column]
}

// maxTable limits the file of a roster or of the keys, in bytes.
const maxTable = 32 << 20

func readFile(path string) ([]byte, error) {
	switch info, err := os.Stat(path); {
	case errors.Is(err, os.ErrNotExist):
		return nil, fmt.Errorf("%s: there is no such file", path)
	case err == nil && (!info.Mode().IsRegular() || info.Size() > maxTable):
		return nil, fmt.Errorf("%s must be a file of at most %d MB", path, maxTable>>20)
	}
	return os.ReadFile(path)
}
