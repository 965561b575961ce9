package report

import (
	"strings"
	"testing"
)

func TestBoxesDifferByWhatTheySay(t *testing.T) {
	for want, write := range map[string]func(*Doc){
		"<blockquote class=\"alert alert-warning\">\n\n**Caution.** $x$\n\n</blockquote>": func(d *Doc) { d.Caution("$x$") },
		"<blockquote class=\"alert alert-danger\">\n\n**Verdict.** $x$\n\n</blockquote>":  func(d *Doc) { d.Decision(true, "$x$") },
		"<blockquote class=\"alert alert-success\">\n\n**Verdict.** $x$\n\n</blockquote>": func(d *Doc) { d.Decision(false, "$x$") },
		"> **Remark.** $x$": func(d *Doc) { d.Remark("$x$") },
	} {
		d := &Doc{}
		write(d)
		outputs, err := d.Outputs()
		if err != nil || len(outputs) != 1 || outputs[0].Text["text/markdown"] != want {
			t.Errorf("got %v, %v, want %q", outputs, err, want)
		}
		if markdown := d.Markdown(nil); !strings.HasPrefix(markdown, "> **") {
			t.Errorf("a Markdown file gets %q", markdown)
		}
	}
}
