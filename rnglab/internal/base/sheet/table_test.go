package sheet

import (
	"bytes"
	"errors"
	"reflect"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
)

func TestReadTableKeepsCellsAsShown(t *testing.T) {
	want := [][]string{{"id", "name"}, {"007", "Student, Á"}, nil, {"20231234", "Student B"}}
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("id\tname\r\n007\tStudent, Á\r\n\t\r\n20231234\tStudent B")
	f := excelize.NewFile()
	padded, errStyle := f.NewStyle(&excelize.Style{CustomNumFmt: new("000")})
	var book strings.Builder
	if err := errors.Join(err, errStyle, f.SetSheetRow("Sheet1", "A1", &[]any{"id", "name"}), f.SetSheetRow("Sheet1", "A2", &[]any{7, "Student, Á"}),
		f.SetCellDefault("Sheet1", "A4", "2.0231234E7"), f.SetCellStr("Sheet1", "B4", "Student B "), f.SetCellStyle("Sheet1", "A2", "A2", padded), f.Write(&book)); err != nil {
		t.Fatal(err)
	}
	for name, file := range map[string]string{
		"commas":       "\uFEFFid,name\n007, \"Student, Á\"\n\n20231234,Student B\n",
		"Windows-1252": "id;name\r=\"007\";Student, \xC1\r;\r20231234;Student B",
		"UTF-16":       wide,
		"xlsx":         book.String(),
	} {
		if got, err := ReadTable(strings.NewReader(file)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestWriteColumnOpensElsewhere(t *testing.T) {
	numbers := []string{"0.5118216247002567", "1e-07", "18446744073709551615"}
	var out bytes.Buffer
	if err := WriteColumn(&out, numbers); err != nil {
		t.Fatal(err)
	}
	f, err := excelize.OpenReader(&out, excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	if got, err := f.GetCols("Sheet1"); err != nil || !reflect.DeepEqual(got, [][]string{numbers}) {
		t.Errorf("got %q, %v", got, err)
	}
	if kind, err := f.GetCellType("Sheet1", "A3"); err != nil || kind != excelize.CellTypeInlineString {
		t.Errorf("an integer of 20 digits has type %v (%v), and a spreadsheet would round it", kind, err)
	}
}

func TestAddresses(t *testing.T) {
	for letters, j := range map[string]int{"A": 0, "Z": 25, "AA": 26, "XFD": 16383} {
		if got, ok := Column(letters); !ok || got != j || Address(j, 7) != letters+"7" {
			t.Errorf("%s is column %d, and column %d is %s", letters, got, j, Address(j, 7))
		}
	}
}
