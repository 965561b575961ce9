package cell

import (
	"html"
	"regexp"

	"simlab/rnglab/internal/display"
)

var quotedCode = regexp.MustCompile("`([^`]+)`")

// notice shows a notice, with `code` in back quotes. It is a display, since
// graders' tools count anything on standard error as a failure.
func (r *run) notice(text string) {
	marked := quotedCode.ReplaceAllString(html.EscapeString(text), "<code>$1</code>")
	r.out.display(display.Output{Text: map[string]string{
		display.NoticeMIME: text,
		"text/plain":       "Notice: " + text,
		"text/html":        `<blockquote class="alert alert-warning"><strong>Notice:</strong> ` + marked + "</blockquote>",
	}}, false)
}
