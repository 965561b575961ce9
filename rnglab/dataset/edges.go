package dataset

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// mostSummaries is how many rows or columns of totals are sought at the edge of a block.
const mostSummaries = 6

// edges is what a block remembers in order to judge, once it has all its
// values, whether they are one sequence and whether the last are totals.
type edges struct {
	foot   [mostSummaries]footRow // the last rows, in a ring
	parted footRow                // the last row that stands apart from those above
	groups []group
	// wasUnnumbered says that the last row had no row number.
	wasUnnumbered bool
}

type footRow struct {
	line, before int // before counts the values above it
	cell         string
	apart        bool // a blank row is above it, or it lacks the row number that those above have
}

// A group is rows that share a label, or that are numbered in one go.
type group struct {
	span
	label string
	rows  int
}

const mostGroups = 50

func (b *block) startRow(r *row) {
	if b.rows == 1 && b.size >= headCells/2 && b.sample.steps(1) {
		b.fail(errorAt(r.line, "the long row above this one only counts, like a header; leave it out with %s", useLines(fmt.Sprint(r.line, "-"))))
	}
	unnumbered := b.index >= 0 && r.cell(b.index) == ""
	apart := b.rows > 0 && (r.spaced && (b.index < 0 || unnumbered) || unnumbered && !b.wasUnnumbered)
	b.wasUnnumbered = unnumbered
	b.foot[b.rows%mostSummaries] = footRow{r.line, b.size, r.cell(b.anchor), apart}
	if b.rows++; apart {
		b.spacings, b.parted = b.spacings+1, b.foot[(b.rows-1)%mostSummaries]
	}
	if r.hidden {
		b.hidden++
	}
	if n := len(b.groups); n <= mostGroups && (b.labels >= 0 || b.index >= 0) {
		label := r.cell(b.labels)
		if b.label == noWords {
			label = ""
		}
		restarts := b.index >= 0 && n > 0 && b.groups[n-1].rows > 2 && r.cell(b.index) == b.typical[b.index].cells[0]
		if n == 0 || restarts || label != b.groups[n-1].label {
			b.groups, n = append(b.groups, group{label: label}), n+1
		}
		b.groups[n-1].add(r.line)
		b.groups[n-1].rows++
	}
}

// severalGroups describes the groups if they look like several sequences: one after another, or in turn.
func (b *block) severalGroups() (what, advice string) {
	var labels, places []string
	long, turns := true, 0
	for i, g := range b.groups {
		if !slices.Contains(labels, g.label) {
			labels = append(labels, g.label)
		}
		if long = long && g.rows > 1; g.rows == 1 && g.label == labels[i%len(labels)] {
			turns++
		}
		places = append(places, b.story.place(g.span))
	}
	switch n := len(b.groups); {
	case n < 2:
	case long && n <= mostGroups && len(labels) == 1:
		return "the row numbers start again, in groups at " + list(places), useLines(linesOf(b.groups[0].first, b.groups[0].last))
	case long && n <= mostGroups && len(labels) == n, turns == n && n >= 8 && len(labels) <= min(5, n/2):
		return fmt.Sprintf("%s sorts the rows into the groups %s", b.title(b.labels), list(quoteAll(labels))), useColumn(labels[0])
	}
	return "", ""
}

// checkEdges returns the values less a count above them and totals below, or a doubt about them.
func (b *block) checkEdges(values []float64) ([]float64, error) {
	if what, advice := b.severalGroups(); what != "" && b.column != "" {
		b.story.note("%s, which were read as one sequence", what)
	} else if what != "" {
		return nil, fmt.Errorf("%s, which may be separate sequences; choose one with %s, or join them with --column all", what, advice)
	}
	values, err := b.trimFoot(values)
	if err != nil {
		return nil, err
	}
	if top := b.parted; b.spacings == 1 && top.before <= 2 && len(values) >= 10 && b.values.opening == nil && b.names == nil &&
		(!b.sample.fractional || slices.Contains([]float64{0.01, 0.05, 0.1, 0.5, 0.9, 0.95, 0.99}, values[0])) {
		return nil, b.doubtTop(top.line, "what stands above the blank "+b.story.rowName+" may be a setting")
	}
	if rest := values[1:]; b.modulus != nil && b.modulus.BitLen() > 6 && len(rest) >= 8 && b.body[0].first() == strconv.Itoa(len(rest)) && len(b.body[0].kinds) == 1 {
		return nil, b.doubtTop(b.first+1, "the first number may only count the others")
	} else if values[0] == float64(len(rest)) && len(rest) > 3 {
		if b.values.opening != nil && !b.values.whole || len(rest) >= 8 && !slices.ContainsFunc(rest, isWhole) {
			b.story.skip(fmt.Sprintf("the number %d, which counts the values (%s)", len(rest), b.story.place(span{b.first, b.first})))
			values, b.values.opening = rest, nil
		} else if !slices.ContainsFunc(rest, isWhole) {
			b.story.note("the first value equals the count of the others and was read too, so remove it if it is not data")
		}
	}
	if half := len(values) / 2; half >= 5 && b.column != allColumns && slices.IsSorted(values[half:]) && !slices.IsSorted(values[:half]) &&
		slices.Equal(values[half:], slices.Sorted(slices.Values(values[:half]))) && values[half] != values[half+half/2] {
		return nil, fmt.Errorf("the last %d values are the first %[1]d again, sorted; name the lines to read with %s", half, useLines("A-B"))
	}
	return values, nil
}

// trimFoot drops the last rows if each sums up those above, and doubts them if they only stand apart.
func (b *block) trimFoot(values []float64) ([]float64, error) {
	var doubt error
	sums := map[int][]moments{} // of each column, and of all as one
	decimals := mostDecimals(b.sample.cells[:min(len(b.sample.cells), max(2, min(b.rows-mostSummaries, 100)))])
	for t := min(mostSummaries, b.rows-2); t > 0 && b.size == len(values); t-- {
		top, stride := b.foot[(b.rows-t)%mostSummaries], b.stride
		if len(values)-top.before == t {
			stride = 1
		}
		if top.before < 5 || top.before%stride != 0 || top.before == len(values) {
			continue
		}
		above := addMoments(sums[stride], values[:top.before], stride)
		sums[stride] = above
		apart := top.apart && b.spacings == 1
		sure, what := apart, ""
		for i, x := range values[top.before:] {
			d := mostDecimals([]string{b.foot[(b.rows-t+min(i/stride, t-1))%mostSummaries].cell})
			m := &above[i%stride]
			if what = m.explain(x, max(d, min(decimals, 2)), apart || i >= stride); what == "" {
				break
			}
			sure = sure || d > decimals+1 || d > decimals && b.rows > 10 || d >= 6 || d >= 2 && i >= 3 || x > m.most+1 && m.most <= 1 && b.sample.fractional
		}
		switch place := b.story.place(span{top.line, b.last}); {
		case what != "" && sure:
			b.story.skip(fmt.Sprintf("the totals below (%s), such as the %s of the values", place, what))
			b.last = b.foot[(b.rows-t-1)%mostSummaries].line
			return values[:top.before], nil
		case what != "" && t == 1 && stride == 1 && !slices.Contains(values[:top.before], values[top.before]) && above[0].explain(values[top.before], 10, false) != "":
			b.story.note("the last value equals the %s of the others and was read too, so remove it if it is not data", what)
		case apart && 3*(len(values)-top.before) <= top.before && (b.stride == 1 || t <= 2):
			doubt = b.doubtFoot(top.line, "what stands apart from here on")
		}
	}
	return values, doubt
}

func (b *block) doubtTop(next int, what string) error {
	return errorAt(b.first, "%s, or be data; leave it out with %s, or keep it with --lines %d-", what, useLines(strconv.Itoa(next)+"-"), b.first)
}

func (b *block) doubtFoot(line int, what string) error {
	return errorAt(line, "%s may be more data, or a result worked out from it; leave it out with %s, or keep it with --lines %d-%d",
		what, useLines(linesOf(b.first, line-1)), b.first, max(line, b.last))
}

// sumsUpRows reports whether column j holds a total, a mean or the like of the given columns in each row.
func (sv *survey) sumsUpRows(j int, of []int) bool {
	c := &sv.columns[j]
	if 2*c.summaries > len(c.cells) && sv.columns[of[0]].summaries == 0 {
		return true
	}
	decimals := mostDecimals(c.cells)
	return (decimals >= 2 || len(sv.body) >= 8) && !slices.ContainsFunc(sv.body, func(r *wholeRow) bool {
		var m moments
		for _, k := range of {
			x, _ := sv.notation.parse(r.cell(k))
			m.add(x)
		}
		x, ok := sv.notation.parse(r.cell(j))
		return !ok || m.explain(x, decimals, len(sv.body) >= 8 && m.least < m.most) == ""
	})
}

type moments struct{ n, sum, squares, least, most float64 }

func (m *moments) add(x float64) {
	if m.n == 0 || x < m.least {
		m.least = x
	}
	if m.n == 0 || x > m.most {
		m.most = x
	}
	m.n, m.sum, m.squares = m.n+1, m.sum+x, m.squares+x*x
}

// addMoments brings the moments of each column up to the end of values.
func addMoments(columns []moments, values []float64, stride int) []moments {
	if columns == nil {
		columns = make([]moments, stride)
	}
	for j := range columns {
		for i := int(columns[j].n)*stride + j; i < len(values); i += stride {
			columns[j].add(values[i])
		}
	}
	return columns
}

// explain names the statistic that x is to the given decimals, if any. A value may well equal an extreme by chance.
func (m *moments) explain(x float64, decimals int, extremes bool) string {
	mean := m.sum / m.n
	spread := m.squares - m.sum*mean
	names := []string{"sum", "mean", "variance", "variance", "standard deviation", "standard deviation", "count", "minimum", "maximum"}
	for i, y := range []float64{m.sum, mean, spread / (m.n - 1), spread / m.n, math.Sqrt(spread / (m.n - 1)), math.Sqrt(spread / m.n), m.n, m.least, m.most} {
		if math.Abs(x-y) <= 0.501*math.Pow10(-min(decimals, 10)) && (i < 7 || extremes) && m.least < m.most {
			return names[i]
		}
	}
	return ""
}

func mostDecimals(cells []string) (most int) {
	for _, cell := range cells {
		if at := strings.LastIndexAny(cell, ".,"); at >= 0 {
			_, n := skipDigits(cell[at+1:])
			if x, ok := pointNotation.parse(cell); ok && n > 13 { // a workbook stores 0.54 as 0.54000000000000004
				_, digits, _ := strings.Cut(strconv.FormatFloat(x, 'f', 13, 64), ".")
				n = len(strings.TrimRight(digits, "0"))
			}
			most = max(most, n)
		}
	}
	return most
}
