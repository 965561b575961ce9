package coursework

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"simlab/rnglab/internal/base/sheet"
	"simlab/rnglab/internal/display/answer"
)

// Limits on a roster.
const (
	maxStudents   = 5000
	maxRosterSize = 32 << 20
	maxIDLength   = 100 // bytes
)

// A student is one row of a roster.
type student struct{ id, name string }

// A Roster says where the students are listed.
type Roster struct {
	Path                 string
	IDColumn, NameColumn string // headers; if empty, the usual ones are sought
}

// read returns the students, and a sentence on the columns that it used.
func (r Roster) read() ([]student, string, error) {
	rows, err := readTable(r.Path)
	if err != nil {
		return nil, "", err
	}
	layout, err := r.findHeader(rows)
	if err != nil {
		return nil, "", fmt.Errorf("%s: %w", r.Path, err)
	}
	students, err := layout.students(rows)
	if err != nil {
		return nil, "", fmt.Errorf("%s: %w", r.Path, err)
	}
	return students, layout.describe(rows), nil
}

func readTable(path string) ([][]string, error) {
	f, err := os.Open(path)
	if errors.Is(err, os.ErrNotExist) {
		return nil, fmt.Errorf("%s: there is no such file", path)
	} else if err != nil {
		return nil, err
	}
	defer f.Close() //nolint:errcheck // only read
	if info, err := f.Stat(); err == nil && (info.IsDir() || info.Size() > maxRosterSize) {
		return nil, fmt.Errorf("%s must be a file of at most %d MB", path, maxRosterSize>>20)
	}
	rows, err := sheet.ReadTable(f)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return rows, nil
}

// students reads the rows below the header. It names every wrong row, up to ten.
func (l layout) students(rows [][]string) ([]student, error) {
	var students []student
	var faults []error
	rowOf := map[string]int{}
	for i := l.row + 1; i < len(rows) && len(faults) < 10; i++ {
		s := student{id: cleanID(cellAt(rows[i], l.id)), name: l.name(rows[i])}
		if s == (student{}) || slices.Equal(rows[i], rows[l.row]) || l.isRemark(rows[i]) {
			continue
		}
		folder := strings.ToLower(s.id) // the disks of Windows and macOS ignore case
		if why := badID(s.id); why != "" {
			faults = append(faults, fmt.Errorf("row %d (%q): %s", i+1, s.name, why))
		} else if earlier := rowOf[folder]; earlier != 0 {
			faults = append(faults, fmt.Errorf("rows %d and %d have a duplicate ID, %s; each student needs an ID of their own", earlier, i+1, s.id))
		}
		students, rowOf[folder] = append(students, s), i+1
	}
	switch {
	case faults != nil:
		return nil, errors.Join(faults...)
	case students == nil:
		return nil, errors.New("there is no student below the header")
	case len(students) > maxStudents:
		return nil, fmt.Errorf("it lists %d students, and the limit is %d", len(students), maxStudents)
	}
	return students, nil
}

// cleanID drops the marks of direction and other invisible characters that come with pasted text.
func cleanID(id string) string {
	return norm.NFC.String(strings.TrimSpace(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, id)))
}

var (
	deviceName = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)(\.|$)`)
	roundedID  = regexp.MustCompile(`^\d([.,]\d+)?[eE]\+\d+$`)
)

// badID says why an ID cannot name a folder on every system, or returns "".
func badID(id string) string {
	switch {
	case id == "":
		return "the ID is empty; fill it in, or delete the row"
	case roundedID.MatchString(id):
		return fmt.Sprintf("the ID %s has been rounded by a spreadsheet; export the roster again, with the IDs as text", id)
	case len(id) > maxIDLength:
		return fmt.Sprintf("the ID is longer than %d characters, and cannot be a folder's name", maxIDLength)
	case strings.ContainsAny(id, `/\:*?"<>|`) || strings.ContainsFunc(id, unicode.IsControl):
		return fmt.Sprintf(`the ID %q cannot be a folder's name, which may have none of / \ : * ? " < > |`, id)
	case strings.HasPrefix(id, ".") || strings.HasSuffix(id, ".") || deviceName.MatchString(id):
		return fmt.Sprintf("the ID %q cannot be a folder's name on every system", id)
	}
	return ""
}

// remark matches the first cell of a row that is no student: a total, a note, or Canvas's row of points.
var remark = regexp.MustCompile(`(?i)^(#|(grand )?totals?\b|count\b|notes?:|source:|points possible$|student, test$|(generated|exported|printed)\b|\d+ (students|rows|records)\b)`)

// isRemark passes over a row only if it lacks an ID or a name.
func (l layout) isRemark(row []string) bool {
	first := slices.IndexFunc(row, func(cell string) bool { return cell != "" })
	return remark.MatchString(cellAt(row, first)) && (first == l.id || cellAt(row, l.id) == "" || l.name(row) == "")
}

func (l layout) name(row []string) string {
	var parts []string
	for _, column := range l.names {
		parts = append(parts, cellAt(row, column))
	}
	return answer.OneLine(strings.Join(parts, " "))
}
