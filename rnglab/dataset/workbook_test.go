package dataset

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

type cells = [][]any

// excelized returns a workbook that excelize wrote, with the sheets named Sheet1, Sheet2, ...
func excelized(t testing.TB, change func(*excelize.File) error, sheets ...cells) string {
	t.Helper()
	f := excelize.NewFile()
	var errs []error
	for i, rows := range sheets {
		name := "Sheet" + string(rune('1'+i))
		_, err := f.NewSheet(name)
		errs = append(errs, err)
		for j, row := range rows {
			cell, err := excelize.CoordinatesToCellName(1, j+1)
			errs = append(errs, err, f.SetSheetRow(name, cell, &row))
		}
	}
	if change != nil {
		errs = append(errs, change(f))
	}
	var out strings.Builder
	if err := errors.Join(append(errs, f.Write(&out), f.Close())...); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestWorkbooks(t *testing.T) {
	table := cells{{"X", "R"}, {44, 0.44}, {81, 0.81}, {14, "0.14"}, {5, "0,05"}, {93, 0.93}}
	other := cells{{0.5}, {0.25}}
	total := func(f *excelize.File) error { return f.SetCellFormula("Sheet1", "B7", "SUM(B2:B6)") }
	hide := func(f *excelize.File) error { return f.SetSheetVisible("Sheet2", false) }
	for name, c := range map[string]struct {
		book    string
		options []Option
		says    string
	}{
		"by header":           {excelized(t, nil, table), with(Column("R")), `sheet "Sheet1": column "R"`},
		"by letter":           {excelized(t, nil, table), with(Column("A"), Modulus(100)), `column "X"`},
		"one row":             {excelized(t, nil, cells{{0.44, 0.81, 0.14, 0.05, 0.93}}), nil, "one row"},
		"sheet by name":       {excelized(t, nil, other, table), with(Sheet("sheet2"), Column("R")), "Sheet2"},
		"sheet number":        {excelized(t, nil, other, table), with(Sheet("2"), Column("R")), "Sheet2"},
		"formula in a total":  {excelized(t, total, append(table, []any{"Sum"})), with(Column("R")), "below (row 7)"},
		"hidden row":          {excelized(t, func(f *excelize.File) error { return f.SetRowVisible("Sheet1", 3, false) }, table), with(Column("R")), "1 row is hidden"},
		"a sheet of settings": {excelized(t, nil, cells{{"a", 17}, {"m", 100}}, table), with(Column("R")), `the numbers on sheet "Sheet1"`},
		"range":               {excelized(t, nil, other, table), with(Range("Sheet2!B2:B6")), "only the cells B2:B6"},
		"hidden sheet":        {excelized(t, hide, table, other), with(Column("R")), "Sheet1"},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := Parse(c.book, c.options...)
			checkRead(t, data, err, five, c.says)
		})
	}
}

func TestDatesAndTimesAreNoNumbers(t *testing.T) {
	formatted := func(style excelize.Style) string {
		return excelized(t, func(f *excelize.File) error {
			id, err := f.NewStyle(&style)
			return errors.Join(err, f.SetCellStyle("Sheet1", "A2", "A3", id))
		}, cells{{"r"}, {0.44}, {0.81}, {0.14}, {0.05}, {0.93}})
	}
	var books []string
	for _, id := range []int{14, 18, 20, 21, 22, 45, 46, 47} {
		books = append(books, formatted(excelize.Style{NumFmt: id}))
	}
	for _, code := range []string{"hh:mm", "[h]", "[$-409]d-mmm", `yyyy"年"`} {
		books = append(books, formatted(excelize.Style{CustomNumFmt: &code}))
	}
	for _, id := range []string{"31", "32", "56"} { // East Asian, which excelize would spell out
		books = append(books, edited(t, formatted(excelize.Style{NumFmt: 14}), `numFmtId="14"`, `numFmtId="`+id+`"`))
	}
	for _, book := range books {
		data, err := Parse(book)
		checkRefused(t, data, err, "row 2: this cell is formatted as a date or a time")
	}
	for _, code := range []string{"0.00", `0.0" days"`, "[Red]0.00", "[Magenta]0.0", "0.00E+00", "0%"} {
		data, err := Parse(formatted(excelize.Style{CustomNumFmt: &code}))
		checkRead(t, data, err, five)
	}
}

// edited returns the workbook with pairs of old and new text replaced in every part.
func edited(t *testing.T, book string, pairs ...string) string {
	t.Helper()
	in, err := zip.NewReader(strings.NewReader(book), int64(len(book)))
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	w := zip.NewWriter(&out)
	for _, f := range in.File {
		if f.FileInfo().IsDir() {
			continue
		}
		text, errRead := fs.ReadFile(in, f.Name)
		part, errCreate := w.Create(f.Name)
		if err := errors.Join(errRead, errCreate); err != nil {
			t.Fatal(err)
		}
		_, errWrite := strings.NewReplacer(pairs...).WriteString(part, string(text))
		err = errors.Join(err, errWrite)
	}
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// XlsxWriter stores 0 for a formula unless it is given the result, and asks for a full calculation.
func TestZerosThatAreNoResults(t *testing.T) {
	book := excelized(t, nil, cells{{"r"}, {0}, {0}, {0.5}})
	formulas := []string{"<v>0</v></c></row><row r=\"3\"", "<f>RAND()</f><v>0</v></c></row><row r=\"3\"", "<calcPr ", `<calcPr fullCalcOnLoad="1" `}
	data, err := Parse(edited(t, book, formulas...))
	checkRefused(t, data, err, "row 2: a formula has no saved result")
	data, err = Parse(edited(t, book, append(formulas, "<v>0.5</v>", "<f>RAND()</f><v>0.5</v>")...))
	checkRead(t, data, err, []float64{0, 0, 0.5})
}

func TestOpenDocument(t *testing.T) {
	content, err := os.ReadFile("testdata/homework/workbook.ods")
	if err != nil {
		t.Fatal(err)
	}
	book := string(content)
	data, err := Parse(book)
	checkRead(t, data, err, twelve, `column "R"`)

	const cell = `<table:table-cell office:value-type="float" office:value="0.81" calcext:value-type="float">`
	data, err = Parse(edited(t, book, cell, `<table:table-cell office:value-type="time" office:time-value="PT19H26M">`))
	checkRefused(t, data, err, "a date or a time")
	data, err = Parse(edited(t, book, cell, `<table:table-cell office:value-type="string"><office:annotation><text:p>see 7</text:p></office:annotation>`))
	checkRead(t, data, err, twelve)

	const row = `<table:table-row table:style-name="ro1"><table:table-cell office:value-type="float" office:value="12"`
	data, err = Parse(edited(t, book, row, strings.Replace(row, ">", ` table:number-rows-repeated="2" table:visibility="filter">`, 1)))
	checkRead(t, data, err, append(twelve[:12:12], 0.75), "2 rows are hidden")
	data, err = Parse(edited(t, book, row, strings.Replace(row, ">", ` table:number-rows-repeated="2000000000">`, 1)))
	checkRefused(t, data, err, "more rows than the limit")
}

func TestALongSheetKeepsEveryDigit(t *testing.T) {
	values := randomValues(3 * headRows)
	fill := func(f *excelize.File) (err error) {
		for i, x := range values { // as text of a number, which excelize would otherwise cut to 15 digits
			err = errors.Join(err, f.SetCellDefault("Sheet1", "A"+strconv.Itoa(i+2), strconv.FormatFloat(x, 'g', 17, 64)))
		}
		return err
	}
	data, err := Parse(excelized(t, fill, cells{{"r"}}))
	checkRead(t, data, err, values)
}

// repacked returns the workbook with its first sheet replaced by what write adds.
func repacked(t *testing.T, book string, write func(w *zip.Writer, name string) error) string {
	t.Helper()
	in, err := zip.NewReader(strings.NewReader(book), int64(len(book)))
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	w := zip.NewWriter(&out)
	for _, f := range in.File {
		if strings.HasSuffix(f.Name, "/sheet1.xml") {
			err = errors.Join(err, write(w, f.Name))
		} else {
			err = errors.Join(err, w.Copy(f))
		}
	}
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestWorkbookRefusals(t *testing.T) {
	column := cells{{"r"}, {0.44}, {0.81}, {0.14}}
	good := excelized(t, nil, column)
	sheet := func(xml string) string {
		return repacked(t, good, func(w *zip.Writer, name string) error {
			part, err := w.Create(name)
			if err == nil {
				_, err = io.WriteString(part, xml)
			}
			return err
		})
	}
	huge := repacked(t, good, func(w *zip.Writer, name string) error {
		_, err := w.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: 10 << 30})
		return err
	})
	formulas := func(f *excelize.File) error {
		return errors.Join(f.SetCellFormula("Sheet1", "B1", "RAND()"), f.SetCellFormula("Sheet1", "B2", "RAND()"), f.SetCellFormula("Sheet1", "B3", "RAND()"))
	}
	formula := func(f *excelize.File) error { return f.SetCellFormula("Sheet1", "A5", "RAND()") }
	for name, c := range map[string]struct{ book, says string }{
		"two sheets":      {excelized(t, nil, column, column), `2 sheets hold numbers, "Sheet1" and "Sheet2"; choose one with --sheet NAME`},
		"typo":            {excelized(t, nil, cells{{"r"}, {0.44}, {"O.81"}, {0.14}}), `sheet "Sheet1", row 3: "O.81"`},
		"unsaved formula": {excelized(t, formula, column), "row 5: a formula has no saved result"},
		"only formulas":   {excelized(t, formulas, cells{{1}, {2}, {3}}), "row 1: a formula has no saved result"},
		"empty":           {excelized(t, nil, cells{}), "found no numbers"},
		"cut short":       {good[:len(good)/2], "the workbook is damaged"},
		"sheet cut short": {sheet(`<worksheet><sheetData><row><c><v>0.5</v></c></row>`), "damaged"},
		"unknown string":  {sheet(`<row><c t="s"><v>99</v></c></row>`), "damaged"},
		"unpacks hugely":  {huge, "unpacks to more than the limit of 256 MiB"},
		"packed too well": {sheet(strings.Repeat(" ", 9<<20)), "200 times its size"},
		"endless cell":    {sheet("<row><c><v>" + strings.Repeat("1", 2<<20)), "longer than the limit of 1 MiB"},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := Parse(c.book)
			checkRefused(t, data, err, c.says)
		})
	}
}

func TestAZipThatIsNoWorkbook(t *testing.T) {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	_, err := w.Create("numbers.csv")
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	data, err := Decode(&out, "numbers.zip")
	checkRefused(t, data, err, "not an xlsx workbook; unpack it")
}
