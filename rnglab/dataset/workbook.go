package dataset

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"simlab/rnglab/internal/base/suggest"
)

// Limits on a workbook. The sizes come from the zip directory, so a refusal
// unpacks nothing, and archive/zip stops a part that outgrows its stated size.
const (
	maxWorkbookBytes = 64 << 20
	maxUnpackedBytes = 256 << 20
	// A part that is held in memory, such as the table of strings, has a lower limit.
	maxHeldBytes = 32 << 20
	// Real sheets pack 5 to 30 times, since every cell has an address of its own.
	maxRatio  = 200
	maxSheets = 256
)

// A workbook is an xlsx file (ECMA-376), read as far as its cells' values need.
type workbook struct {
	parts   map[string]*zip.File
	sheets  []sheet
	strings []string
	isDate  []bool // by style
}

type sheet struct {
	name, part string
	hidden     bool
}

var errNotWorkbook = errors.New("this is a zip archive but not an xlsx workbook; unpack it, or save the numbers as xlsx or CSV")

// readWorkbook reads the sheet that was asked for, or the only one with numbers.
func readWorkbook(in *bufio.Reader, s settings, story *account) ([]float64, error) {
	book, err := openWorkbook(in)
	if err != nil {
		return nil, err
	}
	chosen, err := book.chooseSheet(s)
	if err != nil {
		return nil, err
	}
	story.sheet = chosen.name
	t, err := book.table(chosen, s)
	if err != nil {
		return nil, err
	}
	return t.readRest(s, story)
}

func openWorkbook(in io.Reader) (*workbook, error) {
	packed, err := io.ReadAll(io.LimitReader(in, maxWorkbookBytes+1))
	if err != nil {
		return nil, err
	}
	if len(packed) > maxWorkbookBytes {
		return nil, tooLarge("is larger than", maxWorkbookBytes)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		return nil, damaged(err)
	}
	book := &workbook{parts: map[string]*zip.File{}}
	var total uint64
	for _, f := range archive.File {
		if total += min(f.UncompressedSize64, maxUnpackedBytes+1); total > maxUnpackedBytes {
			return nil, tooLarge("unpacks to more than", maxUnpackedBytes)
		}
		if f.UncompressedSize64 > 8<<20 && f.UncompressedSize64/maxRatio > f.CompressedSize64 {
			return nil, fmt.Errorf("part of the workbook unpacks to more than the limit of %d times its size; save the numbers as CSV", maxRatio)
		}
		book.parts[strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))] = f
	}
	return book, book.readIndex()
}

func tooLarge(how string, limit int) error {
	return fmt.Errorf("the workbook %s the limit of %d MiB; save the numbers as CSV", how, limit>>20)
}

func damaged(err error) error { return fmt.Errorf("the workbook is damaged: %w", err) }

// readIndex finds the sheets, and loads the strings and styles that their cells refer to.
func (b *workbook) readIndex() error {
	const folder = "xl"
	if b.parts[folder+"/workbook.xml"] == nil {
		return errNotWorkbook
	}
	targets, byType := map[string]string{}, map[string]string{}
	err := b.eachElement(folder+"/_rels/workbook.xml.rels", func(_ *xmlPart, e xml.StartElement) error {
		target := attribute(e, "Target")
		if !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		target = strings.ToLower(strings.TrimPrefix(target, "/"))
		kind := path.Base(attribute(e, "Type"))
		if byType[kind] = target; kind == "worksheet" {
			targets[attribute(e, "Id")] = target
		}
		return nil
	})
	if err != nil {
		return err
	}
	err = b.eachElement(folder+"/workbook.xml", func(_ *xmlPart, e xml.StartElement) error {
		if part := targets[attribute(e, "id")]; e.Name.Local == "sheet" && part != "" {
			delete(targets, attribute(e, "id"))
			b.sheets = append(b.sheets, sheet{attribute(e, "name"), part, strings.HasSuffix(strings.ToLower(attribute(e, "state")), "hidden")})
		}
		if len(b.sheets) > maxSheets {
			return fmt.Errorf("the workbook has more sheets than the limit of %d", maxSheets)
		}
		return nil
	})
	if err != nil {
		return err
	}
	if err := b.readStrings(byType["sharedStrings"]); err != nil {
		return err
	}
	return b.readStyles(byType["styles"])
}

func (b *workbook) readStrings(part string) error {
	if part == "" {
		return nil
	}
	return b.eachElement(part, func(p *xmlPart, e xml.StartElement) error {
		if e.Name.Local != "si" {
			return nil
		}
		text, err := p.text("si")
		b.strings = append(b.strings, text)
		return err
	})
}

var (
	literalInFormat = pattern(`"[^"]*"|\\.|\[[^\]]*\]|[_*].|(?i)general`)
	dateInFormat    = pattern(`(?i)[dmyhs]`)
)

// readStyles finds the styles that show a number as a date or a time, which is no data.
func (b *workbook) readStyles(part string) error {
	if part == "" {
		return nil
	}
	custom, inCellStyles := map[int]bool{}, false
	return b.eachElement(part, func(_ *xmlPart, e xml.StartElement) error {
		id, _ := strconv.Atoi(attribute(e, "numFmtId")) // absent means 0, General
		switch e.Name.Local {
		case "numFmt":
			custom[id] = dateInFormat().MatchString(literalInFormat().ReplaceAllString(attribute(e, "formatCode"), ""))
		case "cellStyleXfs", "cellXfs":
			inCellStyles = e.Name.Local == "cellXfs"
		case "xf":
			if inCellStyles {
				b.isDate = append(b.isDate, custom[id] || id >= 14 && id <= 22 || id >= 45 && id <= 47)
			}
		}
		return nil
	})
}

func (b *workbook) chooseSheet(s settings) (sheet, error) {
	names := make([]string, len(b.sheets))
	for i, sh := range b.sheets {
		names[i] = sh.name
	}
	if s.sheet == "" {
		return b.onlySheetWithNumbers(s)
	}
	if found := findName(names, s.sheet); found != nil {
		return b.sheets[found[0]], nil
	}
	if n, err := strconv.Atoi(s.sheet); err == nil && n >= 1 && n <= len(names) {
		return b.sheets[n-1], nil
	}
	return sheet{}, fmt.Errorf("there is no sheet %s; %s", quote(s.sheet), suggest.Hint(s.sheet, names))
}

func (b *workbook) onlySheetWithNumbers(s settings) (sheet, error) {
	visible := slices.DeleteFunc(slices.Clone(b.sheets), func(sh sheet) bool { return sh.hidden })
	if len(visible) == 1 {
		return visible[0], nil
	}
	var found []sheet
	var names []string
	for _, sh := range visible {
		t, err := b.table(sh, s)
		if _, inCell := errors.AsType[*rowError](err); err != nil && !inCell {
			return sheet{}, err
		}
		if err != nil || slices.ContainsFunc(t.wholeRows(), func(r headRow) bool { return r.numbers() > 0 }) {
			found, names = append(found, sh), append(names, quote(sh.name))
		}
	}
	switch len(found) {
	case 0:
		return sheet{}, fmt.Errorf("%w on any sheet", errNoNumbers)
	case 1:
		return found[0], nil
	}
	return sheet{}, fmt.Errorf("%d sheets hold numbers, %s; choose one with %s", len(found), list(names), useSheet("NAME"))
}

// table opens a sheet and reads its head.
func (b *workbook) table(sh sheet, s settings) (*table, error) {
	part, err := b.open(sh.part, maxUnpackedBytes)
	if err != nil {
		return nil, err
	}
	t := &table{rows: &sheetRows{book: b, part: part, mark: s.mark}, notation: pointNotation, positional: true, sheet: true}
	return t, t.readHead()
}
