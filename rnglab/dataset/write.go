package dataset

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"simlab/rnglab/internal/base/atomicfile"
)

// Save writes columns of numbers to a CSV file, as [Write] does. It makes the
// file's folder if need be, and replaces an existing file only once the new
// one is complete.
func Save(path string, header []string, columns ...[]float64) error {
	if err := checkColumns(header, columns); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	var text bytes.Buffer
	text.Grow(20 * len(columns) * len(columns[0])) // a fraction's usual length, which spares copying
	if err := writeCSV(&text, header, columns); err != nil {
		return err
	}
	if err := atomicfile.Write(path, text.Bytes()); err != nil {
		return err
	}
	// A file with the same content is left as it is, but its time must show that a cell wrote it.
	now := time.Now()
	_ = os.Chtimes(path, now, now)
	return nil
}

// Write writes columns of finite numbers, all of one length, as CSV. The header
// names each column, with a word in each name, or is nil.
//
// Every number is written in the shortest form that reads back exactly. A name
// that a spreadsheet would run as a formula gets an apostrophe in front, and a
// header that is not ASCII gets the byte-order mark by which Excel knows UTF-8.
func Write(w io.Writer, header []string, columns ...[]float64) error {
	if err := checkColumns(header, columns); err != nil {
		return err
	}
	return writeCSV(w, header, columns)
}

func checkColumns(header []string, columns [][]float64) error {
	if len(columns) == 0 || len(columns[0]) == 0 {
		return errors.New("there are no values to write")
	}
	if len(header) != 0 && len(header) != len(columns) {
		return fmt.Errorf("the header has %d names for %d columns; each column needs one", len(header), len(columns))
	}
	for _, name := range header {
		if strings.ContainsFunc(name, unicode.IsControl) {
			return fmt.Errorf("the name %s has a line break or another control character; a name is one line of text", quote(name))
		}
		if plain := strings.TrimSpace(name); len(words(plain)) == 0 || anyNumber(plain) || isDamaged(plain) {
			return fmt.Errorf("the name %s would be read back as a value; put a word in it, as in \"rate 0.5\"", quote(name))
		}
	}
	for j, column := range columns {
		if len(column) != len(columns[0]) {
			return fmt.Errorf("column %d has %d values and column 1 has %d; columns must be of one length", j+1, len(column), len(columns[0]))
		}
		for i, x := range column {
			if math.IsNaN(x) || math.IsInf(x, 0) {
				return fmt.Errorf("value %d of column %d is %v; only finite numbers can be written", i+1, j+1, x)
			}
		}
	}
	return nil
}

func writeCSV(w io.Writer, header []string, columns [][]float64) error {
	out := bufio.NewWriterSize(w, 1<<16)
	if err := writeHeader(out, header); err != nil {
		return err
	}
	for i := range columns[0] {
		row := out.AvailableBuffer()
		for _, column := range columns {
			row = append(appendNumber(row, column[i]), ',')
		}
		// With no header to tell, 2,77 could be one number, and a lone 0 could be pandas' header.
		if row = row[:len(row)-1]; len(header) == 0 && (len(columns) > 1 || i == 0 && string(row) == "0") {
			row = withPoint(row)
		}
		row = append(row, '\n')
		if _, err := out.Write(row); err != nil {
			return err
		}
	}
	return out.Flush()
}

// appendNumber keeps whole numbers out of exponent form, so that they read back as integers.
func appendNumber(dst []byte, x float64) []byte {
	if x == math.Trunc(x) && math.Abs(x) < 1e21 {
		return strconv.AppendFloat(dst, x, 'f', -1, 64)
	}
	return strconv.AppendFloat(dst, x, 'g', -1, 64)
}

// withPoint gives the last number of a row a decimal point, unless the row has one.
func withPoint(row []byte) []byte {
	if slices.Contains(row, '.') {
		return row
	}
	if e := bytes.LastIndexAny(row, "e,"); e >= 0 && row[e] == 'e' {
		return slices.Insert(row, e, '.', '0')
	}
	return append(row, ".0"...)
}

func writeHeader(w io.Writer, header []string) error {
	if len(header) == 0 {
		return nil
	}
	names := make([]string, len(header))
	for i, name := range header {
		name = strings.TrimSpace(name)
		names[i] = defuse(name)
		if !plainName().MatchString(name) {
			names[i] = `"` + strings.ReplaceAll(names[i], `"`, `""`) + `"`
		}
	}
	text := strings.Join(names, ",") + "\n"
	// Without the mark, Excel takes UTF-8 for a code page, and a file that opens with ID for SYLK.
	if utf8.RuneCountInString(text) != len(text) || strings.HasPrefix(text, "ID") {
		text = "\uFEFF" + text
	}
	_, err := io.WriteString(w, text)
	return err
}

var (
	plainName = pattern(`^\pL[\pL\d_-]*$`)
	// Where the list separator is a semicolon, Excel starts a cell after each one.
	formulaStart = pattern(`(^|;)([\s"]*[=+@＝＋＠－-])`)
)

// defuse puts an apostrophe wherever a spreadsheet could see the start of a formula.
func defuse(name string) string { return formulaStart().ReplaceAllString(name, "$1'$2") }
