package sheet

import (
	"archive/zip"
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

const (
	schemas   = "http://schemas.openxmlformats.org/"
	relations = schemas + "officeDocument/2006/relationships"
	mediaType = "application/vnd.openxmlformats-"
)

// frame is the parts of a workbook of one sheet, but for that sheet.
var frame = [][2]string{
	{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types">` +
		`<Default Extension="rels" ContentType="` + mediaType + `package.relationships+xml"/>` +
		`<Override PartName="/xl/workbook.xml" ContentType="` + mediaType + `officedocument.spreadsheetml.sheet.main+xml"/>` +
		`<Override PartName="/xl/worksheets/sheet1.xml" ContentType="` + mediaType + `officedocument.spreadsheetml.worksheet+xml"/></Types>`},
	{"_rels/.rels", `<Relationships xmlns="` + schemas + `package/2006/relationships">` +
		`<Relationship Id="rId1" Type="` + relations + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`},
	{"xl/_rels/workbook.xml.rels", `<Relationships xmlns="` + schemas + `package/2006/relationships">` +
		`<Relationship Id="rId1" Type="` + relations + `/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`},
	{"xl/workbook.xml", `<workbook xmlns="` + schemas + `spreadsheetml/2006/main" xmlns:r="` + relations + `">` +
		`<sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`},
}

// WriteColumn writes an xlsx workbook with the given decimal numbers in column A, of
// which there may be [MaxRows]. A whole number of more than 15 digits is stored as
// text, since a spreadsheet would round it.
func WriteColumn(w io.Writer, numbers []string) error {
	archive := zip.NewWriter(w)
	for _, part := range frame {
		f, err := archive.Create(part[0])
		if err != nil {
			return err
		}
		if _, err := io.WriteString(f, xml.Header+part[1]); err != nil {
			return err
		}
	}
	f, err := archive.Create("xl/worksheets/sheet1.xml")
	if err != nil {
		return err
	}
	out := bufio.NewWriter(f) // which keeps its first error for Flush
	_, _ = out.WriteString(xml.Header + `<worksheet xmlns="` + schemas + `spreadsheetml/2006/main">` +
		`<cols><col min="1" max="1" width="24" customWidth="1"/></cols><sheetData>`)
	for i, number := range numbers {
		cell := `><v>` + number + `</v>`
		if len(number) > 15 && !strings.ContainsAny(number, ".e") || strings.ContainsAny(number, "NI") { // NaN and Inf too
			cell = ` t="inlineStr"><is><t>` + number + `</t></is>`
		}
		_, _ = fmt.Fprintf(out, `<row r="%d"><c r="A%[1]d"%s</c></row>`, i+1, cell)
	}
	_, _ = out.WriteString(`</sheetData></worksheet>`)
	if err := out.Flush(); err != nil {
		return err
	}
	return archive.Close()
}
