package dataset

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// trimFoot drops the last rows if each sums up those above, and doubts them if they only stand apart.
func (b *block) trimFoot(values []float64) ([]float64, error) {
	var doubt error
	sums := map[int][]moments{} // of each column, and of all as one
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
		decimals := mostDecimals(b.sample.cells[:min(len(b.sample.cells), b.rows-t, 100)])
		apart := top.apart && b.spacings == 1
		sure, what := false, ""
		for i, x := range values[top.before:] {
			d := mostDecimals([]string{b.foot[(b.rows-t+min(i/stride, t-1))%mostSummaries].cell})
			m := &above[i%stride]
			if what = m.explain(x, max(d, min(decimals, 2)), apart || i >= stride); what == "" {
				break
			}
			sure = sure || apart && d >= 2 || d > decimals+1 || d > decimals && b.rows > 10 || d >= 6 || d >= 2 && i >= 3 || what == "sum" && d >= 2 && m.n >= 10 && x > 2*m.most
		}
		switch place := b.story.place(span{top.line, b.last}); {
		case what != "" && sure:
			b.story.skip(fmt.Sprintf("the totals below (%s), such as the %s of the values", place, what))
			b.last = b.foot[(b.rows-t-1)%mostSummaries].line
			return values[:top.before], nil
		case what != "" && t == 1 && stride == 1 && !slices.Contains(values[:top.before], values[top.before]) && above[0].explain(values[top.before], 10, false) != "":
			b.story.note("the last value equals the %s of the others and was read too, so remove it if it is not data", what)
		case apart && (what != "" || 3*(len(values)-top.before) <= top.before) && (b.stride == 1 || t <= 2):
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
	varies := slices.ContainsFunc(c.cells, func(cell string) bool { return cell != c.cells[0] })
	return varies && (decimals >= 2 || len(sv.body) >= 8) && !slices.ContainsFunc(sv.body, func(r *wholeRow) bool {
		var m moments
		for _, k := range of {
			x, _ := sv.notation.parse(r.cell(k))
			m.add(x)
		}
		x, ok := sv.notation.parse(r.cell(j))
		return !ok || m.explain(x, decimals, j > of[len(of)-1]+1) == ""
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
	if decimals == 0 { // a whole number is near some statistic too often
		decimals = 10
	}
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
