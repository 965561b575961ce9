package dataset

import (
	"fmt"
	"slices"
	"strconv"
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
	if label := b.body[0].label; b.rows == 1 && len(values) > 1 && isRequest(label) && isSetting(label) && isUsualSetting(values[0]) {
		return nil, errorAt(b.first, "%v may be the answer to %s, or the first value; name the cells to read with %s", values[0], quote(label), useRange)
	}
	if top := b.parted; b.spacings == 1 && top.before <= 2 && len(values) >= 10 && b.values.opening == nil && b.names == nil &&
		(!b.sample.fractional || isUsualSetting(values[0])) {
		return nil, b.doubtTop(top.line, "what stands above the blank "+b.story.rowName+" may be a setting")
	}
	if rest := values[1:]; b.modulus != nil && b.modulus.BitLen() > 6 && b.names == nil && len(rest) >= 8 && b.body[0].first() == strconv.Itoa(len(rest)) && len(b.body[0].kinds) == 1 {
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
