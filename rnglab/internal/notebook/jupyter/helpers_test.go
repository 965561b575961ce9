package jupyter

import (
	"context"
	"encoding/json"
	"io"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"
)

// A toyKernel prints its cells back, apart from a few words that it obeys.
type toyKernel struct {
	mu  sync.Mutex
	ran []string
}

func (*toyKernel) Info() Info { return Info{Implementation: "toy"} }

func (k *toyKernel) Execute(ctx context.Context, e *Execution) error {
	k.mu.Lock()
	k.ran = append(k.ran, e.Code)
	k.mu.Unlock()
	switch e.Code {
	case "fail":
		return &Error{Name: "Failed", Message: "as asked", Traceback: []string{"line 1"}}
	case "panic":
		panic("a bug")
	case "wait":
		e.Stream("stdout", "waiting")
		<-ctx.Done()
		return &Error{Name: "Interrupted"}
	case "ask":
		line, err := e.Ask(ctx)
		e.Stream("stdout", "got "+line)
		return err
	case "show":
		e.Display(Display{Data: map[string]string{"text/plain": "0%"}, ID: "bar"})
		e.Update(Display{Data: map[string]string{"text/plain": "100%"}, ID: "bar"})
		e.Result(Display{Data: map[string]string{"text/plain": "done"}})
	case "widget":
		openToyWidget(e)
	case "flood":
		for range 16 {
			e.Stream("stdout", strings.Repeat("x", 1<<20))
		}
	default:
		e.Stream("stdout", e.Code)
	}
	return nil
}

// Complete offers the word before the cursor in capitals.
func (*toyKernel) Complete(_ context.Context, code string, cursor int) Completion {
	start := strings.LastIndex(code[:cursor], " ") + 1
	return Completion{Start: start, End: cursor, Matches: []Match{{Text: strings.ToUpper(code[start:cursor])}}}
}

func (*toyKernel) Inspect(context.Context, string, int) map[string]string { return nil }

func (*toyKernel) IsComplete(code string) (Completeness, string) {
	if strings.HasSuffix(code, "{") {
		return Incomplete, "\t"
	}
	return Complete, ""
}

// A rig is a toy kernel's server with a client.
type rig struct {
	*Client
	t          *testing.T
	ctx        context.Context
	connection Connection
	kernel     *toyKernel
	stopped    chan struct{}
	early      []*message // received while waiting for another
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newRig(t *testing.T) *rig { return rigAt(t, must(LocalConnection())) }

func rigAt(t *testing.T, connection Connection) *rig {
	t.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	r := &rig{t: t, ctx: ctx, connection: connection, kernel: new(toyKernel), stopped: make(chan struct{})}
	server := must(Listen(connection, r.kernel, io.Discard))
	go func() {
		defer close(r.stopped)
		server.Serve(ctx)
	}()
	t.Cleanup(func() { cancel(); <-r.stopped })
	r.Client = must(Dial(ctx, connection))
	t.Cleanup(r.Close)
	return r
}

// join connects one more channel, whose messages arrive with the rest.
func (r *rig) join(port int) *peer { return must(r.connect(r.ctx, r.connection, port, zmq4.Dealer)) }

// await returns the content of the first message of a kind that a request caused.
func (r *rig) await(id, kind string) object {
	r.t.Helper()
	for {
		if i := slices.IndexFunc(r.early, func(m *message) bool { return m.parent.ID == id && m.Type == kind }); i >= 0 {
			var content object
			if err := json.Unmarshal(r.early[i].content, &content); err != nil {
				r.t.Fatal(err)
			}
			r.early = slices.Delete(r.early, i, i+1)
			return content
		}
		select {
		case m := <-r.received:
			r.early = append(r.early, m)
		case <-r.ctx.Done():
			r.t.Fatalf("no %s came", kind)
		}
	}
}

func (r *rig) start(code string) string {
	return r.send(r.shell, "execute_request", object{"code": code})
}

func (r *rig) call(kind string, content object) object {
	r.t.Helper()
	return r.await(r.send(r.shell, kind, content), replyType(kind))
}

// wantRan checks that the kernel still works, and has run just these cells.
func (r *rig) wantRan(cells ...string) {
	r.t.Helper()
	wantFields(r.t, r.await(r.start("last"), "execute_reply"), `{"status": "ok"}`)
	r.kernel.mu.Lock()
	defer r.kernel.mu.Unlock()
	if want := slices.Concat(cells, []string{"last"}); !slices.Equal(r.kernel.ran, want) {
		r.t.Errorf("the kernel ran %q, want %q", r.kernel.ran, want)
	}
}

// wantFields compares the fields that the JSON object want has.
func wantFields(t *testing.T, got object, want string) {
	t.Helper()
	var fields object
	if err := json.Unmarshal([]byte(want), &fields); err != nil {
		t.Fatal(err)
	}
	for name, value := range fields {
		if g, w := must(json.Marshal(got[name])), must(json.Marshal(value)); string(g) != string(w) {
			t.Errorf("%s is %s, want %s", name, g, w)
		}
	}
}
