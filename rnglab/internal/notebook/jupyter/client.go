package jupyter

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"net"
	"time"

	"github.com/go-zeromq/zmq4"
)

// nudge is how often a client asks again for a sign of life on iopub.
const nudge = 200 * time.Millisecond

// LocalConnection chooses free ports on the loopback interface, and a key.
func LocalConnection() (Connection, error) {
	c := Connection{Transport: "tcp", IP: "127.0.0.1", Key: rand.Text(), SignatureScheme: defaultScheme}
	for _, port := range c.ports() {
		listener, err := net.Listen(c.endpoint(0))
		if err != nil {
			return c, err
		}
		defer listener.Close() //nolint:errcheck // held only so that the five ports differ
		*port = listener.Addr().(*net.TCPAddr).Port
	}
	return c, nil
}

// A Client is a front end without a user.
type Client struct {
	codec                 *codec
	shell, control, iopub *peer
	received              chan *message // from all channels
	gone                  context.Context
	close                 context.CancelCauseFunc
}

// An Output is a message that a cell caused.
type Output struct {
	Type string         // such as "stream" or "display_data"
	Text string         `json:"text"`
	Data map[string]any `json:"data"`
}

// Dial connects to a kernel, waiting for it to start for as long as ctx lasts.
func Dial(ctx context.Context, conn Connection) (*Client, error) {
	codec, err := newCodec(conn)
	if err != nil {
		return nil, err
	}
	c := &Client{codec: codec, received: make(chan *message, maxQueued)}
	c.gone, c.close = context.WithCancelCause(context.Background())
	open := func(port int, kind zmq4.SocketType) (p *peer) {
		if err == nil {
			p, err = c.connect(ctx, conn, port, kind)
		}
		return p
	}
	c.shell, c.control, c.iopub = open(conn.ShellPort, zmq4.Dealer), open(conn.ControlPort, zmq4.Dealer), open(conn.IOPubPort, zmq4.Sub)
	if err == nil {
		err = c.subscribe(ctx)
	}
	if err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

func (c *Client) connect(ctx context.Context, conn Connection, port int, kind zmq4.SocketType) (*peer, error) {
	stream, err := net.Dial(conn.endpoint(port))
	for err != nil {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		time.Sleep(retryPause)
		stream, err = net.Dial(conn.endpoint(port))
	}
	w := newWire(stream)
	context.AfterFunc(c.gone, w.abandon)
	p, err := shakeHands(w, kind, c.codec.session)
	if err != nil {
		return nil, err
	}
	go func() {
		for c.gone.Err() == nil {
			frames, err := p.receive()
			if err != nil {
				c.close(errors.New("the kernel closed the connection"))
			} else if m, err := c.codec.decode(frames); err == nil {
				select {
				case c.received <- m:
				case <-c.gone.Done():
				}
			}
		}
	}()
	return p, nil
}

// subscribe returns once iopub is seen to work: until then a kernel may drop what it publishes.
func (c *Client) subscribe(ctx context.Context) error {
	c.iopub.send([][]byte{{1}}) // 1 subscribes, here to the empty prefix
	for {
		c.send(c.shell, "kernel_info_request", object{})
		patience, cancel := context.WithTimeout(ctx, nudge)
		m, err := c.next(patience)
		for err == nil && m.Type != "status" {
			m, err = c.next(patience)
		}
		cancel()
		if !errors.Is(err, context.DeadlineExceeded) || ctx.Err() != nil {
			return err
		}
	}
}

func (c *Client) send(to *peer, kind string, content object) (id string) {
	id, frames := c.codec.encode(kind, nil, nil, content)
	to.send(frames) // the receiving goroutine reports a lost connection
	return id
}

// Send sends any message on the shell channel, and returns its ID.
func (c *Client) Send(kind string, metadata, content map[string]any) (id string) {
	id, frames := c.codec.encode(kind, nil, metadata, content)
	c.shell.send(frames)
	return id
}

// Receive returns the next message of any channel, and the ID of the request that caused it.
func (c *Client) Receive(ctx context.Context) (kind, cause string, content []byte, err error) {
	m, err := c.next(ctx)
	if err != nil {
		return "", "", nil, err
	}
	return m.Type, m.parent.ID, m.content, nil
}

func (c *Client) next(ctx context.Context) (*message, error) {
	select {
	case m := <-c.received:
		return m, nil
	case <-c.gone.Done():
		return nil, context.Cause(c.gone)
	case <-ctx.Done():
		return nil, context.Cause(ctx)
	}
}

// Execute runs a cell and returns its outputs. A cell that fails gives an [*Error].
func (c *Client) Execute(ctx context.Context, code string) ([]Output, error) {
	id := c.send(c.shell, "execute_request", object{
		"code": code, "silent": false, "store_history": true, "allow_stdin": false, "stop_on_error": false, "user_expressions": object{},
	})
	var outputs []Output
	var outcome struct { // what the reply and the status messages have said so far
		Status string `json:"status"`
		State  string `json:"execution_state"`
		Error
	}
	for outcome.Status == "" || outcome.State != "idle" {
		m, err := c.next(ctx)
		switch {
		case err != nil || m.parent.ID != id || m.Type == "execute_input":
		case m.Type == "execute_reply" || m.Type == "status" || m.Type == "error":
			err = json.Unmarshal(m.content, &outcome)
		default:
			outputs = append(outputs, Output{Type: m.Type})
			err = json.Unmarshal(m.content, &outputs[len(outputs)-1])
		}
		if err != nil {
			return outputs, err
		}
	}
	if outcome.Status != "ok" {
		return outputs, &outcome.Error
	}
	return outputs, nil
}

// Shutdown asks the kernel to exit, and does not wait for it.
func (c *Client) Shutdown() { c.send(c.control, "shutdown_request", object{"restart": false}) }

// Close disconnects.
func (c *Client) Close() { c.close(net.ErrClosed) }
