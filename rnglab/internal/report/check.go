package report

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"simlab/rnglab/internal/report/tex"
)

// Check returns what would spoil a rendering: TeX that does not parse or that
// pdfLaTeX cannot read, and markup left open. Renderings themselves never fail
// on these, so tests call it.
func (d *Doc) Check() error {
	var problems []error
	checker := style{code: func(string) string { return "" }, bold: same, text: same, math: func(src string) string {
		if _, err := tex.Plain(src); err != nil {
			problems = append(problems, fmt.Errorf("formula %s: %w", src, err))
		} else if strings.ContainsFunc(src, func(r rune) bool { return r > unicode.MaxASCII }) {
			problems = append(problems, fmt.Errorf("formula %s is not ASCII", src))
		}
		return ""
	}}
	for _, b := range d.blocks {
		if b.kind == formula {
			checker.math(b.text)
			continue
		}
		cells := slices.Concat(b.table.body()...)
		for _, markup := range slices.Concat([]string{b.text, b.table.Caption}, b.items, b.table.Header, cells) {
			text := checker.render(markup)
			if strings.ContainsAny(text, "$`\\") || strings.Contains(text, "**") || strings.Contains(tex.Escape(text), "[U+") {
				problems = append(problems, fmt.Errorf("%q has open markup or a character that LaTeX lacks", markup))
			}
		}
	}
	return errors.Join(problems...)
}
