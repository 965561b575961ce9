package jupyter

import (
	"encoding/binary"
	"errors"
	"io"
	"net"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"
)

func (r *rig) dial(port int) net.Conn {
	conn := must(net.Dial(r.connection.endpoint(port)))
	r.t.Cleanup(func() { _ = conn.Close() })
	return conn
}

func TestSignature(t *testing.T) {
	// Test case 2 of RFC 4231, cut into four parts.
	c := must(newCodec(Connection{Key: "Jefe", SignatureScheme: "hmac-sha256"}))
	got := c.sign([][]byte{[]byte("what do "), []byte("ya want "), []byte("for "), []byte("nothing?")})
	if want := "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843"; string(got) != want {
		t.Errorf("signature %s, want %s", got, want)
	}
}

func TestBadMessagesAreNeverExecuted(t *testing.T) {
	r := newRig(t)
	const signature, head, parent, content = 1, 2, 3, 5 // frames
	fresh := func(code string) [][]byte {
		_, frames := r.codec.encode("execute_request", nil, nil, object{"code": code})
		return frames
	}
	with := func(frame int, text string) [][]byte {
		frames := fresh("bad")
		frames[frame] = []byte(text)
		return frames
	}
	signed := func(frames [][]byte) [][]byte {
		frames[signature] = r.codec.sign(frames[head:])
		return frames
	}
	once := fresh("once")
	for _, frames := range [][][]byte{
		once, once,
		with(signature, ""), with(signature, strings.Repeat("0", 64)), with(content, `{"code": "altered"}`),
		fresh("short")[:content], fresh("no delimiter")[1:], {{}},
		signed(with(head, `{}`)), signed(with(head, `{"msg_id": 1, "msg_type": "execute_request"}`)), signed(with(parent, ``)),
		signed(with(content, `{"code": "cut`)), signed(with(content, `{"code": 1}`)), signed(with(content, `["code"]`)),
	} {
		r.shell.send(frames)
	}
	r.wantRan("once")
}

// The bytes below follow the grammar of ZMTP 3.0.

func greeting() []byte {
	g := make([]byte, greetingSize)
	g[0], g[9], g[10] = 0xff, 0x7f, 3
	copy(g[12:], "NULL")
	return g
}

func ready(metadata string) []byte {
	body := "\x05READY" + metadata
	return slices.Concat(greeting(), []byte{4, byte(len(body))}, []byte(body))
}

func readyAs(kind zmq4.SocketType) []byte {
	return ready("\x0bSocket-Type" + string(binary.BigEndian.AppendUint32(nil, uint32(len(kind)))) + string(kind))
}

func TestGarbageCostsOnlyItsOwnConnection(t *testing.T) {
	r := newRig(t)
	for name, garbage := range map[string][]byte{
		"a web browser":        []byte(strings.Repeat("GET / HTTP/1.1\r\n", 9)),
		"cut metadata":         ready("\x0bSocket-Type\x00"),
		"an unknown socket":    readyAs("TEAPOT"),
		"the wrong socket":     readyAs(zmq4.Sub),
		"an enormous frame":    binary.BigEndian.AppendUint64(append(readyAs(zmq4.Dealer), flagLong), 1<<50),
		"an enormous greeting": binary.BigEndian.AppendUint64(append(greeting(), 4|flagLong), 1<<62),
		"endless frames":       append(readyAs(zmq4.Dealer), strings.Repeat("\x01\x00", maxFrames+1)...),
	} {
		conn := r.dial(r.connection.ShellPort)
		must(conn.Write(garbage))
		_ = conn.SetReadDeadline(time.Now().Add(20 * time.Second))
		if _, err := io.ReadAll(conn); errors.Is(err, os.ErrDeadlineExceeded) {
			t.Errorf("%s: the connection stayed open", name)
		}
	}
	r.wantRan()
}

func TestAStalledHandshakeKeepsNobodyOut(t *testing.T) {
	r := newRig(t)
	for _, port := range r.connection.ports() {
		must(r.dial(*port).Write(greeting()[:10]))
	}
	second := must(Dial(r.ctx, r.connection))
	defer second.Close()
	if outputs := must(second.Execute(r.ctx, "hello")); len(outputs) != 1 || outputs[0].Text != "hello" {
		t.Errorf("outputs %v", outputs)
	}
}

func TestASlowSubscriberDelaysNobodyAndLosesNothing(t *testing.T) {
	r := newRig(t)
	slow := must(shakeHands(newWire(r.dial(r.connection.IOPubPort)), zmq4.Sub, ""))
	defer slow.wire.abandon()
	heard := make(chan struct{})
	go func() { must(slow.receive()); close(heard) }()
	for subscribed := false; !subscribed; {
		r.call("comm_info_request", object{})
		select {
		case <-heard:
			subscribed = true
		default:
		}
	}
	if outputs := must(r.Execute(r.ctx, "flood")); len(outputs) != 16 {
		t.Errorf("the quick subscriber got %d outputs of 16", len(outputs))
	}
	_ = slow.wire.SetReadDeadline(time.Now().Add(30 * time.Second))
	for streams := 0; streams < 16; {
		if string(must(slow.receive())[0]) == "stream" {
			streams++
		}
	}
}

func TestAPeerThatNeverReadsHasABoundedBacklog(t *testing.T) {
	near, _ := net.Pipe()
	w := newWire(near)
	defer w.abandon()
	chunk := make([]byte, maxBacklog/2+1)
	for range 5 { // the pump holds one batch of at most two
		if _, err := w.Write(chunk); errors.Is(err, errBacklog) {
			return
		}
	}
	t.Error("the backlog kept growing")
}

func TestItListensOnlyWhereItIsTold(t *testing.T) {
	c := must(LocalConnection())
	s := must(Listen(c, new(toyKernel), io.Discard))
	defer s.close()
	for i, channel := range []*socket{s.shell, s.control, s.stdin, s.iopub, s.heartbeat} {
		if got := channel.listener.Addr().(*net.TCPAddr); got.IP.String() != "127.0.0.1" || got.Port != *c.ports()[i] {
			t.Errorf("channel %d listens at %v", i, got)
		}
	}
	if _, err := Listen(c, new(toyKernel), io.Discard); err == nil {
		t.Error("a second kernel listens on the same ports")
	}
}

func TestBadConnectionFiles(t *testing.T) {
	const good = `{"ip": "127.0.0.1", "key": "k", "transport": "tcp", "shell_port": 1, "control_port": 2, "stdin_port": 3, "iopub_port": 4, "hb_port": 5}`
	if c := must(parseConnection([]byte(good))); c != (Connection{"tcp", "127.0.0.1", 1, 2, 3, 4, 5, "k", "hmac-sha256"}) {
		t.Errorf("read %+v", c)
	}
	for _, bad := range []struct{ from, to, complaint string }{
		{`"ip": "127.0.0.1",`, ``, `"ip" is missing`},
		{`"key": "k",`, ``, `"key" is missing`},
		{`"tcp"`, `"udp"`, `"udp"`},
		{`"hb_port": 5`, `"hb_port": 0`, `a port is 0`},
		{`}`, `, "curve_publickey": "x"}`, `CurveZMQ`},
		{`}`, ``, `JSON`},
	} {
		_, err := parseConnection([]byte(strings.Replace(good, bad.from, bad.to, 1)))
		if err == nil || !strings.Contains(err.Error(), bad.complaint) {
			t.Errorf("error %v, want one about %s", err, bad.complaint)
		}
	}
}

func FuzzWire(f *testing.F) {
	f.Add(append(readyAs(zmq4.Dealer), "\x01\x09<IDS|MSG>\x01\x00\x01\x02{}\x01\x02{}\x01\x02{}\x00\x02{}"...))
	f.Add(append(readyAs(zmq4.Dealer), "\x04\x07\x04PING\x00\x00"...))
	c := must(newCodec(Connection{Key: "key", SignatureScheme: defaultScheme}))
	f.Fuzz(func(t *testing.T, data []byte) {
		near, far := net.Pipe()
		go io.Copy(io.Discard, far) //nolint:errcheck // ends with the pipe
		go func() { _, _ = far.Write(data); _ = far.Close() }()
		w := newWire(near)
		defer w.abandon()
		p, err := shakeHands(w, zmq4.Router, "")
		for err == nil {
			var frames [][]byte
			if frames, err = p.receive(); err == nil {
				if _, err := c.decode(frames); err == nil {
					t.Errorf("accepted %q without the key", frames)
				}
			}
		}
	})
}
