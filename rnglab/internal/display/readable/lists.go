package readable

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

const (
	maxRows    = 30
	maxColumns = 12
	// fewNumbers are shown on one line with all their digits, however long it gets.
	fewNumbers = 10
	// digits is how many significant digits the largest number of a table keeps.
	digits = 6
	// gap stands, among indices, for those left out.
	gap = -1
)

// pick returns the indices below n, or past the limit the first and last of them.
func pick(n, limit int) (indices []int) {
	const last = 2
	for i := 0; i < n; i++ {
		if n > limit && i == limit/3+last {
			indices, i = append(indices, gap), n-last
		}
		indices = append(indices, i)
	}
	return indices
}

func index(i int) string { return "[" + strconv.Itoa(i) + "]" }

// isNumber is false for a type with methods, which may have a way to print itself.
func isNumber(t reflect.Type) bool {
	zero := reflect.Zero(t)
	return (zero.CanInt() || zero.CanUint() || zero.CanFloat()) && reflect.PointerTo(t).NumMethod() == 0
}

func isList(t reflect.Type) bool { return t.Kind() == reflect.Slice || t.Kind() == reflect.Array }

func (p *printer) list(v reflect.Value) string {
	element := v.Type().Elem()
	switch {
	case isNumber(element):
		return p.numbers(v)
	case isList(element) && isNumber(element.Elem()) && v.Len() > 1:
		columns := 0
		for i := range v.Len() {
			columns = max(columns, v.Index(i).Len())
		}
		return table(count(v.Len(), "row")+" of numbers", v.Len(), 1, columns, func(i, j int) reflect.Value {
			if j >= v.Index(i).Len() {
				return reflect.Value{}
			}
			return v.Index(i).Index(j)
		})
	}
	var entries []entry
	var parts []string
	limit := maxRows
	if v.Len() <= lineWidth/2 {
		limit = v.Len() // they may fit on a line
	}
	for _, i := range pick(v.Len(), limit) {
		e := entry{"⋮", ""}
		if i != gap {
			e = entry{index(i), p.text(v.Index(i))}
		}
		entries, parts = append(entries, e), append(parts, e.text)
	}
	if line, ok := oneLine("[", parts, "]"); ok && len(parts) == v.Len() {
		return line
	}
	return block(count(v.Len(), "element"), entries)
}

// numbers sets a long list in rows, each after the index of its first number.
func (p *printer) numbers(v reflect.Value) string {
	if v.Len() <= lineWidth/2 {
		parts := make([]string, v.Len())
		for i := range parts {
			parts[i] = fmt.Sprint(v.Index(i))
		}
		if line, ok := oneLine("[", parts, "]"); ok || len(parts) <= fewNumbers {
			return line
		}
	}
	if p.brief {
		return fmt.Sprintf("[%v %v … %v] (%s)", v.Index(0), v.Index(1), v.Index(v.Len()-1), count(v.Len(), "number"))
	}
	var text string
	for _, columns := range []int{10, 5, 4} {
		text = table(count(v.Len(), "number"), (v.Len()+columns-1)/columns, columns, columns, func(i, j int) reflect.Value {
			if i*columns+j >= v.Len() {
				return reflect.Value{}
			}
			return v.Index(i*columns + j)
		})
		if !slices.ContainsFunc(strings.Split(text, "\n"), func(line string) bool { return width(line) > lineWidth }) {
			break
		}
	}
	return text
}

// table aligns numbers in columns. Row i is labelled i times stride; at gives no value where a row has ended.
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
		if cell.CanInt() || cell.CanUint() {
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
