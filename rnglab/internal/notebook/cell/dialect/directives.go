package dialect

import (
	"go/token"
	"regexp"
)

var debugDirective = regexp.MustCompile(`^//go:debug[ \t]+([^=\s]*)`)

// takeDebugDirectives takes the go:debug lines out of a cell's code. Each is remembered under
// the name GODEBUG.setting, and goes above the package clause of every program.
func takeDebugDirectives(src *Source, l *layout) []*decl {
	var directives Memory
	for _, comment := range l.comments {
		if match := debugDirective.FindStringSubmatch(l.code[comment.start:comment.end]); match != nil {
			d := &decl{kind: token.COMMENT, names: []name{{text: "GODEBUG." + match[1]}}}
			d.fragment = fragment{src: src, code: l.code, span: comment}
			directives, l.code = directives.With(&Cell{decls: []*decl{d}}), without(l.code, []span{comment})
		}
	}
	return directives.decls
}
