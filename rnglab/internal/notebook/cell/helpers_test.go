package cell

import (
	"context"
	"errors"
	"strings"
	"testing"

	"simlab/rnglab/internal/base/atomicfile"
	"simlab/rnglab/internal/display"
)

// A transcript records outputs as text: prints as they are, all else in brackets.
type transcript struct {
	strings.Builder
	pictures int
	onText   func(string)
}

func (t *transcript) Stream(name Stream, text string) {
	if name == Stderr {
		text = "[stderr " + text + "]"
	}
	t.WriteString(text)
	if t.onText != nil {
		t.onText(t.String())
	}
}

func (t *transcript) Display(out display.Output, update bool) {
	kind := "display"
	if update {
		kind = "update"
	}
	t.record(kind, out)
}

func (t *transcript) Result(out display.Output) { t.record("result", out) }

func (t *transcript) record(kind string, out display.Output) {
	if len(out.PNG) > 0 {
		t.pictures++
	}
	t.WriteString("[" + kind + " " + out.Text["text/plain"] + "]")
}

// A notebook is a session under test, which numbers its cells.
type notebook struct {
	*Session
	t     testing.TB
	dir   string
	count int
	input Input
}

func open(t testing.TB, env ...string) *notebook {
	t.Helper()
	if t, ok := t.(*testing.T); ok {
		t.Parallel()
	}
	return openIn(t, t.TempDir(), env...)
}

// openIn gives the session no module proxy, so that no test reaches the network.
func openIn(t testing.TB, dir string, env ...string) *notebook {
	t.Helper()
	s, err := NewSession(Config{Dir: dir, Env: append([]string{"GOPROXY=off"}, env...)})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := s.Close(); err != nil {
			t.Error(err)
		}
	})
	return &notebook{Session: s, t: t, dir: dir}
}

func (n *notebook) runWith(ctx context.Context, source string, out *transcript) *Error {
	n.t.Helper()
	n.count++
	err := n.Run(ctx, Cell{n.count, source}, out, n.input)
	failure, ok := errors.AsType[*Error](err)
	if err != nil && !ok {
		n.t.Fatalf("the error %v is no *Error", err)
	}
	return failure
}

// run returns what a cell shows, and fails the test if the cell fails.
func (n *notebook) run(source string) string {
	n.t.Helper()
	var out transcript
	if err := n.runWith(n.t.Context(), source, &out); err != nil {
		n.t.Fatalf("cell:\n%s\nfailed with %s:\n%v\nafter showing:\n%s", source, err.Name, err, out.String())
	}
	return out.String()
}

func (n *notebook) want(source, want string) {
	n.t.Helper()
	if got := n.run(source); got != want {
		n.t.Errorf("cell:\n%s\nshowed %q\nwant   %q", source, got, want)
	}
}

// fails checks a cell's error, and that it gives nothing of the engine away. It returns what the cell showed.
func (n *notebook) fails(source, name string, parts ...string) string {
	n.t.Helper()
	var out transcript
	err := n.runWith(n.t.Context(), source, &out)
	if err == nil {
		n.t.Fatalf("cell:\n%s\ndid not fail, and showed %q", source, out.String())
	}
	if err.Name != name || err.Message == "" || err.Traceback[0] != err.Message {
		n.t.Errorf("cell:\n%s\nfailed with %s %q, want %s:\n%v", source, err.Name, err.Message, name, err)
	}
	contains(n.t, err.Error(), parts...)
	for _, secret := range []string{".go:", "_cell", "cell-", "rnglab-session"} {
		if strings.Contains(err.Error()+out.String(), secret) {
			n.t.Errorf("cell:\n%s\nmentions %q:\n%s%v", source, secret, out.String(), err)
		}
	}
	return out.String()
}

func contains(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("missing %q in:\n%s", part, text)
		}
	}
}

func write(t testing.TB, path, text string) {
	t.Helper()
	if err := atomicfile.Write(path, []byte(text)); err != nil {
		t.Fatal(err)
	}
}
