package coursework

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A layout says where a roster has its header, its IDs and its names.
type layout struct {
	row   int
	id    int
	names []int // the parts of a name, in their order
}

func headers(patterns ...string) []*regexp.Regexp {
	list := make([]*regexp.Regexp, len(patterns))
	for i, pattern := range patterns {
		list[i] = regexp.MustCompile("^(?:" + pattern + ")$")
	}
	return list
}

// The usual headers as [letters] spells them, the surest first. Canvas's "ID"
// is its own, and its "SIS User ID" is the registry's.
var (
	idHeaders = headers(
		`(students?|sis(user)?|university|campus)(id|number|no|nr|num|code)(number|no)?|idnumber|idno|sid|orgdefinedid|matrikel(nummer|nr)|matricula|matricule|شمارهدانشجو[یي]{2}|学号`,
		`(roll|reg|registration|matric|matriculation|enrol{1,2}ment|admission|index|candidate)(id|number|no|nr|num)?`,
		`id`, `userid|netid|username|login(id)?`)
	fullNameHeaders  = headers(`(students?)?fullname|students?name|nameof(the)?students?|نامونامخانوادگ[یي]|姓名`, `name|names|student|nombre|nom|nome|نام|नाम`)
	givenNameHeaders = headers(`(students?)?(first|given|fore)names?|first|vorname|prenom`)
	otherNameHeaders = headers(`(students?)?middlenames?`)
	lastNameHeaders  = headers(`(students?)?((last|family)name|surname)|last|nachname|apellidos?|نامخانوادگ[یي]`)
)

// letters reduces a header to its letters and digits, in lower case and without accents.
func letters(header string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.Is(unicode.Mc, r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFD.String(strings.ReplaceAll(header, "#", "no")))
}

// columnsOf returns the columns that match the surest of the patterns that any matches.
func columnsOf(row []string, patterns []*regexp.Regexp) []int {
	for _, pattern := range patterns {
		var columns []int
		for i, header := range row {
			if pattern.MatchString(letters(header)) {
				columns = append(columns, i)
			}
		}
		if columns != nil {
			return columns
		}
	}
	return nil
}

func chosen(header string) []*regexp.Regexp { return headers(regexp.QuoteMeta(letters(header))) }

// findHeader looks for the first row that heads both IDs and names. Titles may stand above it.
func (r Roster) findHeader(rows [][]string) (layout, error) {
	const reach = 50
	ids := idHeaders
	if r.IDColumn != "" {
		ids = chosen(r.IDColumn)
	}
	var widest, withIDs []string
	for i, row := range rows[:min(len(rows), reach)] {
		if filled(row) > filled(widest) {
			widest = row
		}
		columns := columnsOf(row, ids)
		if columns == nil {
			continue
		}
		withIDs = row
		names := r.nameColumns(row)
		if names == nil {
			continue
		}
		if len(columns) > 1 {
			return layout{}, fmt.Errorf("both %q and %q could hold the IDs; choose one with --id-column, or remove the other", row[columns[0]], row[columns[1]])
		}
		return layout{row: i, id: columns[0], names: names}, nil
	}
	switch {
	case widest == nil:
		return layout{}, errors.New("the roster is empty")
	case withIDs != nil:
		return layout{}, fmt.Errorf("no column of names was found among %s; give its header with --name-column", quoteAll(withIDs[:min(len(withIDs), 20)]))
	}
	return layout{}, fmt.Errorf("no column of IDs was found among %s; the roster needs a row of headers such as \"Student ID\" and \"Name\", and --id-column gives another header",
		quoteAll(widest[:min(len(widest), 20)]))
}

func filled(row []string) int {
	return len(slices.DeleteFunc(slices.Clone(row), func(cell string) bool { return cell == "" }))
}

// nameColumns returns the column of the whole name, or those of its parts. Beside
// "Surname", a plain "Name" is the given name; beside "First name", it is the family's.
func (r Roster) nameColumns(row []string) []int {
	first := func(patterns []*regexp.Regexp) []int {
		columns := columnsOf(row, patterns)
		return columns[:min(len(columns), 1)]
	}
	if r.NameColumn != "" {
		return first(chosen(r.NameColumn))
	}
	if whole := first(fullNameHeaders[:1]); whole != nil {
		return whole
	}
	given, last := first(givenNameHeaders), first(lastNameHeaders)
	if given == nil {
		given = first(fullNameHeaders)
	} else if last == nil {
		last = first(fullNameHeaders)
	}
	return slices.Concat(given, first(otherNameHeaders), last)
}

func (l layout) describe(rows [][]string) string {
	var names []string
	for _, column := range l.names {
		names = append(names, rows[l.row][column])
	}
	return fmt.Sprintf("IDs from %q and names from %s", rows[l.row][l.id], quoteAll(names))
}
