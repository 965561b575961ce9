// Package hint helps someone who is new to Go. [For] gives the remedy for a
// message of the parser or the compiler, from one table. [Notices] points at
// code that compiles and does not do what it seems to.
package hint

import (
	"os"
	"regexp"
	"strings"
	"sync"

	"simlab/rnglab/internal/notebook/cell/dialect"
)

// A rule gives the remedy for one kind of mistake.
type rule struct {
	message string // a pattern for the message
	line    string // a pattern for the cell's line, or ""
	remedy  string // $name stands for what a group of that name matched
	// more adds to the remedy. If it has nothing to say, the rule does not apply.
	more func(mistake) string
}

// A mistake is a message that a rule has matched.
type mistake struct {
	at      dialect.Position
	found   map[string]string // by the name of the pattern's group
	program *Program
}

type patterns struct{ message, line *regexp.Regexp }

var compiledRules = sync.OnceValue(func() []patterns {
	compiled := make([]patterns, len(rules))
	for i, r := range rules {
		compiled[i] = patterns{regexp.MustCompile(r.message), regexp.MustCompile(r.line)}
	}
	return compiled
})

// For returns the remedy for a message about a place in a cell, or "". The
// program is nil for a cell that could not be parsed.
func For(at dialect.Position, message string, program *Program) string {
	line := at.Source.Line(at.Line)
	code := withoutText(line)
	for i, p := range compiledRules() {
		m := mistake{at, map[string]string{}, program}
		if !m.match(p.message, message, message) || !m.match(p.line, code, line) {
			continue
		}
		remedy := os.Expand(rules[i].remedy, func(name string) string { return m.found[name] })
		if rules[i].more == nil {
			return remedy
		}
		if more := rules[i].more(m); more != "" {
			return strings.TrimSpace(remedy + " " + more)
		}
	}
	return ""
}

// match looks for a pattern in text, and takes its groups from the same places in original.
func (m mistake) match(pattern *regexp.Regexp, text, original string) bool {
	places := pattern.FindStringSubmatchIndex(text)
	for i, name := range pattern.SubexpNames() {
		if places != nil && name != "" && places[2*i] >= 0 {
			m.found[name] = strings.TrimSpace(original[places[2*i]:places[2*i+1]])
		}
	}
	return places != nil
}

var stringOrComment = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|` + "`[^`]*`" + `|//.*`)

// withoutText blanks a line's comment and the inside of its strings, so that no pattern takes them for code.
func withoutText(line string) string {
	return stringOrComment.ReplaceAllStringFunc(line, func(text string) string {
		if text[0] == '/' {
			return strings.Repeat(" ", len(text))
		}
		return `"` + strings.Repeat(" ", len(text)-2) + `"`
	})
}
