package readable

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// digits is how many significant digits the largest number of a table keeps.
const digits = 6

// inRows sets a long list in rows, each after the index of its first element.
func inRows(heading string, n int, at func(i int) reflect.Value) (text string) {
	for _, columns := range []int{10, 5, 4} {
		text = table(heading, (n+columns-1)/columns, columns, columns, func(i, j int) reflect.Value {
			if i*columns+j >= n {
				return reflect.Value{}
			}
			return at(i*columns + j)
		})
		if !slices.ContainsFunc(strings.Split(text, "\n"), func(line string) bool { return width(line) > lineWidth }) {
			break
		}
	}
	return text
}

// table aligns numbers, or words, in columns. Row i is labelled i times stride; at gives no value where a row has ended.
func table(heading string, rows, stride, columns int, at func(i, j int) reflect.Value) string {
	shownRows, shownColumns := pick(rows, maxRows), pick(columns, maxColumns)
	var cells []reflect.Value
	for _, i := range shownRows {
		for _, j := range shownColumns {
			if i == gap || j == gap {
				cells = append(cells, reflect.Value{})
			} else {
				cells = append(cells, at(i, j))
			}
		}
	}
	texts, rounding := formatAlike(cells)
	longest := 1
	for _, text := range texts {
		longest = max(longest, width(text))
	}
	var entries []entry
	for n, i := range shownRows {
		if i == gap {
			entries = append(entries, entry{label: "⋮"})
			continue
		}
		row := texts[n*len(shownColumns):][:len(shownColumns)]
		for k := range row {
			if shownColumns[k] == gap {
				row[k] = "…"
			} else {
				row[k] = strings.Repeat(" ", longest-width(row[k])) + row[k]
			}
		}
		entries = append(entries, entry{index(i * stride), strings.Join(row, "  ")})
	}
	return block(heading+rounding, entries)
}

// formatAlike writes numbers with the same count of decimals where it can, and says how it has rounded them.
func formatAlike(cells []reflect.Value) (texts []string, rounding string) {
	texts = make([]string, len(cells))
	largest, smallest, needed := 0.0, math.Inf(1), 0
	for i, cell := range cells {
		if cell.CanInt() || cell.CanUint() || cell.Kind() == reflect.String {
			texts[i] = fmt.Sprint(cell)
		} else if cell.CanFloat() && cell.Float() != 0 && math.Abs(cell.Float()) <= math.MaxFloat64 {
			size := math.Abs(exact(cell))
			_, decimals, _ := strings.Cut(strconv.FormatFloat(size, 'f', -1, 64), ".")
			largest, smallest, needed = max(largest, size), min(smallest, size), max(needed, len(decimals))
		}
	}
	format, precision := byte('f'), needed
	if needed > digits {
		precision = min(needed, max(digits-1-int(math.Floor(math.Log10(largest))), 0))
	}
	switch {
	case largest >= 1<<53 || smallest < math.Pow10(-precision): // a number would have false digits, or none
		format, precision, rounding = 'g', digits, ", rounded to "+count(digits, "significant digit")
	case precision < needed:
		rounding = ", rounded to " + count(precision, "decimal")
	}
	for i, cell := range cells {
		if cell.CanFloat() {
			texts[i] = strconv.FormatFloat(exact(cell), format, precision, 64)
		}
	}
	return texts, rounding
}

// exact returns the float64 that is written as the cell is: a float32's 0.1 has other digits as a float64.
func exact(cell reflect.Value) float64 {
	x, _ := strconv.ParseFloat(fmt.Sprint(cell), 64) // it is a number
	return x
}
