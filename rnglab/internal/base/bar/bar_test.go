package bar

import (
	"fmt"
	"strings"
	"testing"
)

// seen returns what a terminal shows after text, in which \r goes back to the start of the line.
func seen(text string) string {
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		shown := ""
		for part := range strings.SplitSeq(line, "\r") {
			shown = part + shown[min(len(part), len(shown)):]
		}
		lines = append(lines, strings.TrimRight(shown, " "))
	}
	return strings.Join(lines, "\n")
}

func TestTheBarStaysBelowAndLeavesNoTrace(t *testing.T) {
	var screen strings.Builder
	b := New(&screen)
	b.Set(0.1, "a long label")
	b.Set(0.5, "short")
	b.Above(func() { fmt.Fprintln(&screen, "news") })
	if got, want := seen(screen.String()), "news\n 50% [###############---------------] short"; got != want {
		t.Errorf("the screen shows %q, want %q", got, want)
	}
	b.Close()
	b.Set(7, "too late")
	if got := seen(screen.String()); got != "news\n" {
		t.Errorf("the screen shows %q", got)
	}
}
