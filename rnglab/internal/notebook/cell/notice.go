package cell

import (
	"html"
	"regexp"

	"simlab/rnglab/internal/display"
)

// NoticeMIME marks a display as a notice: a warning that the cell's result may
// not be what its author meant. Its value is the notice's sentences, in plain text.
const NoticeMIME = "application/vnd.rnglab.notice"

var quotedCode = regexp.MustCompile("`([^`]+)`")

// notice shows a notice, with `code` in back quotes. It is a display, since
// graders' tools count anything on standard error as a failure.
func (r *run) notice(text string) {
	marked := quotedCode.ReplaceAllString(html.EscapeString(text), "<code>$1</code>")
	r.out.display(display.Output{Text: map[string]string{
		NoticeMIME:   text,
		"text/plain": "Notice: " + text,
		"text/html":  `<blockquote class="alert alert-warning"><strong>Notice:</strong> ` + marked + "</blockquote>",
	}}, false)
}
