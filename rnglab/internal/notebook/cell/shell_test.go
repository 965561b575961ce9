//go:build unix

package cell

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"time"

	"golang.org/x/text/encoding/charmap"
)

func TestShellCommands(t *testing.T) {
	n := open(t)
	n.want("%%\nfmt.Print(\"go\")\n!echo shell", "shell\ngo") // commands come first
	n.want("!*ls go.mod", "go.mod\n")
	n.want("//gonb:!echo one \\\ntwo", "one two\n")
	n.want("%%bash\nx=3\necho $((x * x))", "9\n")
	n.want("%%sh\necho \"$GONB_DIR\"", n.dir+"\n")
	n.want("!exit 3", "[stderr exit status 3\n]")
}

func TestAKilledCellIsAnError(t *testing.T) {
	n := open(t)
	n.fails("syscall.Kill(os.Getpid(), syscall.SIGKILL)\ntime.Sleep(time.Hour)", "Killed", "memory")
	n.want("1", "[result 1]")
}

// Each cell would run for an hour, so the test ends only if the interrupt works.
func TestInterrupt(t *testing.T) {
	n := open(t)
	stalled := filepath.Join(n.dir, "stalled")
	write(t, stalled, "#!/bin/sh\ntouch \"$0.started\"\nsleep 3600\n")
	if err := os.Chmod(stalled, 0o755); err != nil {
		t.Fatal(err)
	}
	for name, source := range map[string]string{
		"a loop":              "fmt.Print(\"started\")\nfor {}",
		"a loop that resists": "signal.Ignore(os.Interrupt)\nfmt.Print(\"started\")\nfor {}",
		"a shell's children":  "!trap '' INT; sleep 3600 & echo started; wait",
		"a compile":           "%goflags -toolexec=" + stalled + "\n1 + 1",
	} {
		ctx, cancel := context.WithCancel(t.Context())
		out := transcript{onText: func(text string) {
			if strings.HasPrefix(text, "started") {
				cancel()
			}
		}}
		go cancelOnceThere(ctx, cancel, stalled+".started")
		if err := n.runWith(ctx, source, &out); err == nil || err.Name != "Interrupted" {
			t.Errorf("%s ended with %v", name, err)
		}
		cancel()
		contains(t, n.run("%goflags \"\"\n2 + 2"), "[result 4]")
	}
}

func cancelOnceThere(ctx context.Context, cancel func(), path string) {
	for ctx.Err() == nil {
		if os.Remove(path) == nil {
			cancel()
		}
		time.Sleep(10 * time.Millisecond)
	}
}

func TestAChangedToolchainSettingIsNoticed(t *testing.T) {
	n := open(t)
	n.want("for range 3 {}", "")
	n.run("%env GOFLAGS -gcflags=-lang=go1.20")
	n.fails("for range 3 {}", "CompileError", "go1.22")
}

func TestOutputThatIsNotUTF8IsDecoded(t *testing.T) {
	var out strings.Builder
	w := &recoder{to: &out, decode: func(text []byte) []byte {
		decoded, _ := charmap.CodePage850.NewDecoder().Bytes(text)
		return decoded
	}}
	for _, chunk := range []string{"h\x82llo\r\nh\xc3", "\xa9llo\n", "\xe1"} {
		_, _ = w.Write([]byte(chunk))
	}
	if w.flush(); out.String() != "héllo\r\nhéllo\nß" {
		t.Errorf("got %q", out.String())
	}
}
