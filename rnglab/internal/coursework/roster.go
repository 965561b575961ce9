package coursework

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/unicode/norm"

	"simlab/rnglab/internal/base/sheet"
	"simlab/rnglab/internal/display/answer"
	"simlab/rnglab/internal/notebook/runner"
)

// Limits on a roster.
const (
	maxStudents = 5000
	maxIDLength = 100 // bytes
)

// A student is one row of a roster.
type student struct{ id, name string }

// A Roster says where the students are listed.
type Roster struct {
	Path                 string
	IDColumn, NameColumn string // headers; if empty, the usual ones are sought
	Encoding             string // of a text file that is not in Unicode; if empty, Windows-1252
}

// read returns the students, and says how it read them.
func (r Roster) read(progress *runner.Progress) ([]student, error) {
	data, err := readFile(r.Path)
	if err != nil {
		return nil, err
	}
	students, err := r.parse(data, progress)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", r.Path, err)
	}
	return students, nil
}

func (r Roster) parse(data []byte, progress *runner.Progress) ([]student, error) {
	data, err := r.decode(data, progress)
	if err != nil {
		return nil, err
	}
	rows, err := sheet.ReadTable(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	layout, err := r.findHeader(rows)
	if err != nil {
		return nil, err
	}
	students, err := layout.students(rows, progress)
	if err == nil {
		progress.Printf("%s lists %s, with %s", r.Path, runner.Count(len(students), "student"), layout.describe(rows))
	}
	return students, err
}

// decode turns a text file in one of the older encodings into UTF-8. The bytes
// do not say which it is, but in a Western one few in a row are beyond ASCII.
func (r Roster) decode(data []byte, progress *runner.Progress) ([]byte, error) {
	if utf8.Valid(data) || bytes.HasPrefix(data, []byte("PK")) || bytes.Contains(data, []byte{0}) { // a workbook, or UTF-16
		return data, nil
	}
	const examples = "such as windows-1250 (Central European), windows-1251 (Cyrillic), windows-1256 (Arabic, Persian) or gbk (Chinese)"
	if r.Encoding != "" {
		encoding, err := htmlindex.Get(r.Encoding)
		if err != nil {
			return nil, fmt.Errorf("%q is not the name of an encoding, %s", r.Encoding, examples)
		}
		return encoding.NewDecoder().Bytes(data)
	}
	run := 0
	for _, b := range data {
		if run++; b < utf8.RuneSelf {
			run = 0
		} else if run == 4 {
			return nil, errors.New(`it is not in UTF-8 or a Western encoding, so its names would be misread; save it as xlsx or "CSV UTF-8", or give --encoding, ` + examples)
		}
	}
	progress.Printf("%s is read as Windows-1252; if a name below looks wrong, give --encoding", r.Path)
	return data, nil
}

// students reads the rows below the header. It names every wrong row, up to ten.
func (l layout) students(rows [][]string, progress *runner.Progress) ([]student, error) {
	var students []student
	var faults []error
	rowOf := map[string]int{}
	for i := l.row + 1; i < len(rows) && len(faults) < 10; i++ {
		s := student{id: cleanID(cellAt(rows[i], l.id)), name: l.name(rows[i])}
		switch {
		case s == (student{}) || slices.Equal(rows[i], rows[l.row]):
			continue
		case l.isRemark(rows[i]):
			progress.Printf("Row %d is taken for a remark, and left out: %s", i+1, clip(strings.Join(rows[i], " "), 60))
			continue
		case s.name == "":
			progress.Errorf("warning: row %d has the ID %q and no name", i+1, s.id)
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
var remark = regexp.MustCompile(`(?i)^(# |\x60{3}|-{3}|(grand )?totals?\b|count\b|notes?:|source:|points possible$|student, test$|(generated|exported|printed)\b|\d+ (students|rows|records)\b)`)

// isRemark goes by a row's first words, unless they are a name that has an ID beside it.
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
