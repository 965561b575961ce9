package dialect

import (
	"go/token"
	"regexp"
)

var debugDirective = regexp.MustCompile(`^//go:debug[ \t]+([^=\s]*)`)

// debugDirectives returns a cell's go:debug lines. Each is remembered under
// the name GODEBUG.setting, and goes above the package clause of every program.
func debugDirectives(src *Source, l *layout) []*decl {
	var directives Memory
	for _, comment := range l.comments {
		if match := debugDirective.FindStringSubmatch(l.code[comment.start:comment.end]); match != nil {
			d := &decl{kind: token.COMMENT, names: []name{{text: "GODEBUG." + match[1]}}}
			d.fragment = fragment{src: src, code: l.code, span: comment}
			directives = directives.With(&Cell{decls: []*decl{d}})
		}
	}
	return directives.decls
}
