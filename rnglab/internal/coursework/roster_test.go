package coursework

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"simlab/rnglab/internal/base/atomicfile"
)

func readRoster(t *testing.T, r Roster, content string) ([]student, error) {
	t.Helper()
	r.Path = filepath.Join(t.TempDir(), "roster.csv")
	check(t, atomicfile.Write(r.Path, []byte(content)))
	return r.read(nil)
}

func TestRostersAsRegistriesExportThem(t *testing.T) {
	for _, content := range []string{
		"id,name\n007,Student É\n",
		"Simulation, spring\n\nNo.;Roll No.;Name of the student;Father's name\n1;007;Student \xc9;X\n;;;\nTotal: 1;;;\n",
		"First name,Surname,ID number,Email address\nStudent,É,007,a\n",
		"Surname\tName\tStudent #\nÉ\tStudent\t\u200e007\n",
		"Student,ID,SIS User ID,Section\n    Points Possible,,,\nStudent É,55,007,1\n",
		"Last Name,First Name,Username,Student ID\nÉ,Student,se,007\nLast Name,First Name,Username,Student ID\n",
		"نام و نام خانوادگی,شماره دانشجویی\nStudent É,007\n",
	} {
		if got, err := readRoster(t, Roster{}, content); err != nil || !slices.Equal(got, []student{{"007", "Student É"}}) {
			t.Errorf("%q: got %q, %v", content, got, err)
		}
	}
	got, err := readRoster(t, Roster{IDColumn: "code", NameColumn: "Who", Encoding: "gbk"}, "ID,Code,Who\n1,#1,\xd1\xa7\xc9\xfa\n")
	if err != nil || !slices.Equal(got, []student{{"#1", "学生"}}) {
		t.Errorf("with chosen columns, got %q, %v", got, err)
	}
}

func TestWrongRostersAreRefused(t *testing.T) {
	for content, want := range map[string]string{
		"ID,Name\na1,A\nb,B\nA1,C\n":      "rows 2 and 4 have a duplicate ID",
		"ID,Name\n../x,A\n":               "folder's name",
		"ID,Name\n..,A\n":                 "folder's name",
		"ID,Name\nNUL,A\n":                "folder's name",
		"ID,Name\n1,A\n,B\n":              `row 3 ("B"): the ID is empty`,
		"ID,Name\n2.02612E+11,A\n":        "rounded by a spreadsheet",
		"ID,Name\n1,\xd1\xa7\xc9\xfa\n":   "--encoding",
		"ID,Name\n":                       "no student",
		"007,A\n008,B\n":                  "--id-column",
		"ID,Mark\n1,2\n":                  "--name-column",
		"Roll No,Reg. No,Name\n1,R-1,A\n": "could hold the IDs",
	} {
		if _, err := readRoster(t, Roster{}, content); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

func TestATableHoldsNoFormula(t *testing.T) {
	row := []string{"=1+1", "@A", "-2+3", "-Inf", "-0.5", "007"}
	if got, want := string(csvOf([][]string{row})), "'=1+1,'@A,'-2+3,'-Inf,-0.5,007\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := cellAt([]string{"'=1+1"}, 0); got != row[0] {
		t.Errorf("it is read back as %q", got)
	}
}
