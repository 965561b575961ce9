package sheet

import (
	"encoding/xml"
	"path"
	"regexp"
	"strings"
)

// An xlsx holds what the cells of an Excel workbook refer to.
type xlsx struct {
	*Book
	sheetParts []string
	strings    []string
	styles     []style
	// uncalculated says that the program that wrote the file asks for every formula to be worked out afresh.
	uncalculated bool
}

// A style is what a number's format says about its meaning.
type style struct {
	date   bool
	digits int
}

func openXLSX(b *Book) error {
	x := &xlsx{Book: b}
	b.rows = x.readRows
	targets, byType := map[string]string{}, map[string]string{}
	err := b.walk("xl/_rels/workbook.xml.rels", maxHeldBytes, walker{start: func(e xml.StartElement) error {
		target := attribute(e, "Target")
		if !strings.HasPrefix(target, "/") {
			target = path.Join("xl", target)
		}
		target = strings.ToLower(strings.TrimPrefix(target, "/"))
		kind := path.Base(attribute(e, "Type"))
		if byType[kind] = target; kind == "worksheet" {
			targets[attribute(e, "Id")] = target
		}
		return nil
	}})
	if err != nil {
		return err
	}
	err = b.walk("xl/workbook.xml", maxHeldBytes, walker{start: func(e xml.StartElement) error {
		x.uncalculated = x.uncalculated || isSet(e, "fullCalcOnLoad")
		part := targets[attribute(e, "id")]
		if e.Name.Local != "sheet" || part == "" {
			return nil
		}
		delete(targets, attribute(e, "id"))
		x.sheetParts = append(x.sheetParts, part)
		return b.addSheet(Sheet{attribute(e, "name"), strings.HasSuffix(strings.ToLower(attribute(e, "state")), "hidden")})
	}})
	if part := byType["sharedStrings"]; err == nil && part != "" {
		err = x.readStrings(part)
	}
	if part := byType["styles"]; err == nil && part != "" {
		err = x.readStyles(part)
	}
	return err
}

// A content gathers what a cell or a shared string says: its value, or its runs
// of text without their phonetic guides, and its formula.
type content struct {
	value, formula       []byte
	into                 *[]byte
	inGuide              bool
	hasValue, hasFormula bool
}

func (c *content) reset() { *c = content{value: c.value[:0], formula: c.formula[:0]} }

func (c *content) start(name string) {
	switch {
	case name == "rPh":
		c.inGuide = true
	case name == "f":
		c.into, c.hasFormula = &c.formula, true
	case (name == "v" || name == "t") && !c.inGuide:
		c.into, c.hasValue = &c.value, true
	}
}

func (c *content) end(name string) { c.into, c.inGuide = nil, c.inGuide && name != "rPh" }

func (c *content) text(text []byte) error {
	if c.into == nil {
		return nil
	}
	return gather(c.into, text)
}

func (x *xlsx) readStrings(part string) error {
	var c content
	return x.walk(part, maxHeldBytes, walker{
		start: func(e xml.StartElement) error { c.start(e.Name.Local); return nil },
		text:  c.text,
		end: func(name string) error {
			if c.end(name); name == "si" {
				x.strings = append(x.strings, string(c.value))
				c.reset()
			}
			return nil
		},
	})
}

func (x *xlsx) readStyles(part string) error {
	literal := regexp.MustCompile(`"[^"]*"|\\.|\[[^\]hms][^\]]*\]|\[magenta\]|[_*].|(?i)general`)
	custom, inCellStyles := map[int]style{}, false
	return x.walk(part, maxHeldBytes, walker{start: func(e xml.StartElement) error {
		id := whole(e, "numFmtId", 0)
		switch e.Name.Local {
		case "numFmt":
			code := attribute(e, "formatCode")
			s := style{date: strings.ContainsAny(strings.ToLower(literal.ReplaceAllString(code, "")), "dmyhs")}
			if strings.Trim(code, "0") == "" {
				s.digits = len(code)
			}
			custom[id] = s
		case "cellStyleXfs", "cellXfs":
			inCellStyles = e.Name.Local == "cellXfs"
		case "xf":
			s, ok := custom[id]
			if !ok {
				s.date = isDateFormat(id)
			}
			if inCellStyles {
				x.styles = append(x.styles, s)
			}
		}
		return nil
	}})
}

// isDateFormat knows the built-in formats of dates and times: 27 to 36 and 50 to 58
// are East Asian, and 71 to 81 are Thai (ECMA-376 part 1, 18.8.30).
func isDateFormat(id int) bool {
	return id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58 || id >= 71 && id <= 81
}
