package dataset

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"simlab/rnglab/internal/base/suggest"
)

var errNoNumbers = errors.New("found no numbers")

// finish chooses the block to read, and accounts for all else.
func (rd *reading) finish() ([]float64, error) {
	for _, l := range rd.lanes {
		l.finish()
	}
	if rd.stored > maxValues {
		return nil, errTooManyValues
	}
	rd.blocks = slices.DeleteFunc(rd.blocks, func(b *block) bool { return b.cells != nil && b.size == 0 })
	slices.SortStableFunc(rd.blocks, func(a, b *block) int { return cmp.Compare(a.first, b.first) })
	b, err := rd.choose()
	if err != nil {
		return nil, err
	}
	if rd.story.sheet = b.sheet; b.err == nil && b.values.n == 0 {
		b.err = cmp.Or(b.gap, errNoNumbers)
	}
	if b.err != nil {
		return nil, b.err
	}
	values := b.values.finish()
	if rd.spans == nil { // lines that the user named leave no doubt
		if values, err = b.checkEdges(values); err != nil || b.doubt != nil {
			return nil, cmp.Or(b.doubt, err)
		}
	}
	if b.values.opening != nil {
		return nil, b.values.opening
	}
	b.tell()
	return values, nil
}

// choose returns the largest block of those that answer best to the chosen name, if it has no rival.
func (rd *reading) choose() (*block, error) {
	if len(rd.blocks) == 0 {
		return nil, rd.noNumbers()
	}
	best := slices.MaxFunc(rd.blocks, func(a, b *block) int {
		return cmp.Or(cmp.Compare(a.standing(), b.standing()), cmp.Compare(a.weight(), b.weight()))
	})
	if best.match == unmatched {
		return best, rd.noSuchLabel(best)
	}
	rivals := slices.DeleteFunc(slices.Clone(rd.blocks), func(b *block) bool { return b != best && !b.rivals(best) })
	if len(rivals) > 1 {
		return nil, rd.ask(rivals)
	}
	if i := slices.IndexFunc(rd.left, func(l leftover) bool { return l.numbers >= 8 }); i >= 0 && best.size == 1 && best.err == nil && rd.spans == nil {
		return nil, errorAt(rd.left[i].first, "the numbers from %s on are in no form that can be read; name their cells with %s", quote(rd.left[i].opening), useRange)
	}
	for _, b := range rd.blocks {
		if b.cells == nil && b.size < best.size && b != best && b.sheet == best.sheet && b.first <= best.first && b.last >= best.first-1 && b.mayOpen(best) {
			return nil, errorAt(b.last, "%s may hold the first value, or a setting; if it is a value, put it on a line of its own, and if not, use %s",
				quote(b.body[0].String()), useLines(linesOf(max(best.first, b.last+1), best.last)))
		}
	}
	return best, nil
}

// standing ranks the matches of a name. That of one stray number comes last.
func (b *block) standing() int {
	if b.size == 1 && b.column != "" && b.column != allColumns {
		return min(int(b.match), 1)
	}
	return 2 * int(b.match)
}

// weight is the size of a block, but less for a list of named results, and for numbers that only count those of another block.
func (b *block) weight() float64 {
	switch {
	case b.sample.steps(1) && slices.ContainsFunc(b.blocks, func(other *block) bool { return other.size >= b.size-1 && !other.sample.steps(1) }):
		return 0
	case b.labels >= 0 && b.label == "" || b.size == 1 && (b.labels >= 0 || !b.isPlain()):
		return float64(b.size) / 3
	}
	return float64(b.size)
}

// rivals reports whether b could as well be what the user means, or be more of it.
func (b *block) rivals(best *block) bool {
	if b.cells != nil {
		return true
	}
	alike := b.sample.sort() == best.sample.sort() || b.size == 1 && best.sample.admits(b.body[0].cell(b.anchor), b.notation) && b.sample.outside == 0
	if b.lane == best.lane && alike && b.mayContinue(best) {
		return true
	}
	unfit := b.size < best.size && (b.unit && b.modulus == nil && b.sample.outside > 0 || b.modulus != nil && b.sample.fractional)
	switch {
	case b.standing() < best.standing() || unfit || b.size == 1 && best.size > 1:
		return false
	case b.sheet != best.sheet && alike && b.weight() >= 5:
		return true
	}
	return 2*b.weight() >= best.weight()
}

// mayContinue reports whether b has the columns of best, and nothing but a line of text parts the two.
func (b *block) mayContinue(best *block) bool {
	sameColumns := b.kinds[b.lo:b.hi+1] == best.kinds[best.lo:best.hi+1] && b.lo == best.lo || b.ragged && b.size < best.stride && b.first > best.first ||
		b.size == 1 && b.kinds == string(number) && best.stride > 1
	if !sameColumns || b.labels >= 0 && b.size == 1 && b.label != best.label || b.labels >= 0 && b.label == "" && best.label != "" || b.typical[b.anchor].summaries > 0 {
		return false
	}
	title := b.heading
	titled := b.start > 0 && (b.survey.rows[b.start-1].spaced || len(words(title)) > 1 || title != "" && title[len(title)-1] == ':')
	if b.standing() < best.standing() { // a heading of its own sets it apart from the one that was named
		return b.first > best.first && (b.names == nil && len(b.columns) > 1 || !titled && len(b.columns) == 1)
	}
	// A single value is a result if its heading names one, or stands out as a title.
	named := isSetting(title) || isSummaryWord(title) && !hasDigit(title)
	if b.size == 1 && b.first < best.first {
		return !named && !titled && best.first == b.last+2 && !isSetting(best.heading) && !isPlural(best.heading)
	}
	return b.size > 1 || !named && (!titled || b.first == best.last+2 && !b.survey.rows[b.start-1].heading && !strings.HasSuffix(title, ":"))
}

// mayOpen reports whether b, a few numbers after some words just above best, could be its first values.
func (b *block) mayOpen(best *block) bool {
	r := b.body[0]
	if b.spans != nil || b.rows > 1 || b.sample.sort() != fractions || best.sample.sort() != fractions || best.names != nil || best.index >= 0 {
		return false
	}
	// When a program's output goes to a file, what was typed does not, so a prompt runs into the first value.
	label := cmp.Or(r.label, r.String())
	unanswered := isRequest(label) && !slices.ContainsFunc(b.sample.values, isUsualSetting)
	return r.kind(len(r.kinds)-1) == number && (unanswered || !isSetting(label)) && (b.lane == best.lane || b.standing() == best.standing())
}

// ask names the blocks that could be meant, and the flag that tells them apart.
func (rd *reading) ask(rivals []*block) error {
	var sheets, names, places []string
	for _, b := range rivals {
		sheets, names, places = append(sheets, b.sheet), append(names, b.lane.name), append(places, b.describe())
	}
	distinct := func(texts []string) bool {
		return !slices.Contains(texts, "") && len(slices.Compact(slices.Sorted(slices.Values(texts)))) == len(texts)
	}
	if slices.Sort(sheets); sheets[0] != sheets[len(sheets)-1] {
		sheets = slices.Compact(sheets)
		return fmt.Errorf("%d sheets hold numbers, %s; choose one with %s", len(sheets), list(quoteAll(sheets)), useSheet("NAME"))
	}
	if distinct(names) {
		return fmt.Errorf("the values have several labels, %s; choose one with %s", list(quoteAll(names)), useColumn("NAME"))
	}
	a, b := rivals[0], rivals[1]
	rd.story.sheet = a.sheet
	choice := fmt.Sprintf("%d blocks of numbers, %s; choose one, as with %s", len(rivals), list(places), useLines(linesOf(a.first, a.last)))
	if a.lane != b.lane || b.heading == "" || b.top <= a.last || !a.isPlain() {
		return errors.New("there are " + choice)
	}
	return errorAt(b.top, "%s stands between %s; if they are one sequence, correct that %s or use --lines %s,%s",
		quote(b.heading), choice, rd.story.rowName, linesOf(a.first, a.last), linesOf(b.first, b.last))
}

func (rd *reading) noSuchLabel(best *block) error {
	var names []string
	for _, b := range rd.blocks {
		if b.lane.name != "" {
			names = append(names, b.lane.name)
		}
	}
	if best.lane.name == "" {
		return nil // the block's own fault lists its columns
	}
	return fmt.Errorf("no values are labelled %s; %s", quote(rd.column), suggest.Hint(rd.column, names))
}

func (rd *reading) noNumbers() error {
	switch {
	case rd.slipped != nil:
		return rd.slipped
	case rd.spans != nil:
		return fmt.Errorf("%w in %s", errNoNumbers, rd.selection())
	case len(rd.left) == 0:
		return fmt.Errorf("%w: it is empty", errNoNumbers)
	}
	return errorAt(rd.left[0].first, "%v; this is %s", errNoNumbers, quote(rd.left[0].opening))
}
