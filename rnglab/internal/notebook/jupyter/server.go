package jupyter

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/go-zeromq/zmq4"
)

// maxQueued is how many requests wait their turn before their senders have to.
const maxQueued = 4096

// shellRequests need the kernel, which does one thing at a time. The control channel may carry them too.
var shellRequests = []string{"execute_request", "complete_request", "inspect_request", "is_complete_request", "history_request", "comm_info_request"}

// A Server connects a kernel to any number of front ends.
type Server struct {
	kernel Kernel
	codec  *codec
	log    io.Writer

	shell, control, stdin, iopub, heartbeat *socket

	queue chan *request
	stop  context.CancelFunc

	widgets widgets

	mu               sync.Mutex
	current          *request           // the request from the queue that is being answered, or nil
	interrupt        context.CancelFunc // of the latest such request
	uninterrupted    context.Context    // lasts until the next interrupt
	interruptChanges context.CancelFunc // ends it
	answers          chan *request      // to the latest input_request

	// These belong to the goroutine that works through the queue.
	history []string   // the cells counted so far
	doomed  []*request // what was queued behind a cell that failed
}

// A request is a message from a front end, with the fields of every kind of request.
type request struct {
	*message
	socket *socket
	from   *peer
	fields struct {
		Code            string                     `json:"code"`
		Cursor          *int                       `json:"cursor_pos"`
		Silent          bool                       `json:"silent"`
		StoreHistory    bool                       `json:"store_history"`
		AllowStdin      bool                       `json:"allow_stdin"`
		StopOnError     bool                       `json:"stop_on_error"`
		UserExpressions map[string]json.RawMessage `json:"user_expressions"`
		Restart         bool                       `json:"restart"`
		Value           string                     `json:"value"`
		CommID          string                     `json:"comm_id"`
		Target          string                     `json:"target_name"`
		Data            json.RawMessage            `json:"data"`
		historyQuery
	}
}

// Listen opens the five channels where the connection says. Messages that the
// server drops are noted on log.
func Listen(c Connection, kernel Kernel, log io.Writer) (*Server, error) {
	codec, err := newCodec(c)
	if err != nil {
		return nil, err
	}
	s := &Server{
		kernel: kernel, codec: codec, log: log, interrupt: func() {},
		queue:   make(chan *request, maxQueued),
		widgets: widgets{open: map[string]*Widget{}, controls: map[string]bool{}},
	}
	s.uninterrupted, s.interruptChanges = context.WithCancel(context.Background())
	open := func(port int, kind zmq4.SocketType) (opened *socket) {
		if err == nil {
			opened, err = listen(c, port, kind)
		}
		return opened
	}
	s.iopub, s.heartbeat = open(c.IOPubPort, zmq4.Pub), open(c.HeartbeatPort, zmq4.Rep)
	s.stdin, s.control, s.shell = open(c.StdinPort, zmq4.Router), open(c.ControlPort, zmq4.Router), open(c.ShellPort, zmq4.Router)
	if err != nil {
		s.close()
		return nil, err
	}
	return s, nil
}

// Serve answers requests until ctx ends or a front end asks for a shutdown.
// When it returns, the kernel is not running anything and the channels are closed.
func (s *Server) Serve(ctx context.Context) {
	defer s.close()
	defer s.closeWidgets()
	ctx, s.stop = context.WithCancel(ctx)
	defer s.stop()
	go s.heartbeat.serve(func(from *peer, frames [][]byte) { from.send(frames) })
	go s.iopub.serve(func(*peer, [][]byte) {})
	go s.receive(s.stdin, s.takeAnswer)
	for _, channel := range []*socket{s.shell, s.control} {
		go s.receive(channel, func(r *request) { s.route(ctx, r) })
	}
	s.publish(nil, "status", object{"execution_state": "starting"})
	for ctx.Err() == nil {
		select {
		case r := <-s.queue:
			s.work(ctx, r)
		case <-ctx.Done():
		}
	}
}

// Interrupt stops what the kernel is running, if anything.
func (s *Server) Interrupt() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.interrupt()
	s.interruptChanges()
	s.uninterrupted, s.interruptChanges = context.WithCancel(context.Background())
}

func (s *Server) close() {
	var closing sync.WaitGroup
	for _, channel := range []*socket{s.shell, s.control, s.stdin, s.iopub, s.heartbeat} {
		if channel != nil {
			closing.Go(channel.close)
		}
	}
	closing.Wait()
}

// receive hands on the channel's well-formed, well-signed messages.
func (s *Server) receive(channel *socket, handle func(*request)) {
	channel.serve(func(from *peer, frames [][]byte) {
		m, err := s.codec.decode(frames)
		r := &request{message: m, socket: channel, from: from}
		r.fields.StoreHistory, r.fields.StopOnError = true, true
		if err == nil {
			err = json.Unmarshal(m.content, &r.fields)
		}
		if err != nil {
			fmt.Fprintln(s.log, "dropped a message:", err)
			return
		}
		handle(r)
	})
}

// route answers at once what must not wait for a running cell, and queues the rest.
func (s *Server) route(ctx context.Context, r *request) {
	switch {
	case r.Type == "interrupt_request":
		s.whileBusy(r, func() {
			s.Interrupt()
			s.reply(r, object{"status": "ok"})
		})
	case r.Type == "shutdown_request":
		s.whileBusy(r, func() {
			s.closeWidgets()
			content := object{"status": "ok", "restart": r.fields.Restart}
			s.reply(r, content)
			s.publish(r, "shutdown_reply", content)
		})
		s.stop()
	case r.Type == "kernel_info_request" && r.socket == s.control:
		s.whileBusy(r, func() { s.reply(r, s.info()) })
	case r.Type == "comm_open" || r.Type == "comm_msg" || r.Type == "comm_close":
		s.takeComm(r)
	case r.socket == s.control && !slices.Contains(shellRequests, r.Type): // such as debug_request
		s.whileBusy(r, func() { s.reply(r, refusal(r)) })
	default:
		select {
		case s.queue <- r:
		case <-ctx.Done():
		}
	}
}

// work answers a request from the queue, and then those that its failure doomed.
func (s *Server) work(ctx context.Context, r *request) {
	s.answer(ctx, r)
	for _, r := range s.doomed {
		if r.Type == "execute_request" {
			s.whileBusy(r, func() { s.reply(r, object{"status": "aborted", "execution_count": len(s.history)}) })
		} else {
			s.answer(ctx, r)
		}
	}
	s.doomed = nil
}

func (s *Server) whileBusy(r *request, work func()) {
	s.publish(r, "status", object{"execution_state": "busy"})
	work()
	s.publish(r, "status", object{"execution_state": "idle"})
}

// idleAside ends a request that did not wait in the queue. Front ends show the
// latest status, so it then repeats that a cell is running, if one is.
func (s *Server) idleAside(r *request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.publish(r, "status", object{"execution_state": "idle"})
	if s.current != nil && s.current.Type == "execute_request" {
		s.publish(s.current, "status", object{"execution_state": "busy"})
	}
}

// reply sends nothing for nil content.
func (s *Server) reply(r *request, content object) {
	if content == nil {
		return
	}
	_, frames := s.codec.encode(replyType(r.Type), r.message, nil, content)
	r.socket.reply(r.from, slices.Concat(r.route, frames))
}

// publish tells every front end. The parent may be nil.
func (s *Server) publish(parent *request, kind string, content object) {
	var cause *message
	if parent != nil {
		cause = parent.message
	}
	s.broadcast(kind, cause, nil, content)
}

func (s *Server) broadcast(kind string, cause *message, metadata, content object) {
	_, frames := s.codec.encode(kind, cause, metadata, content)
	s.iopub.broadcast(slices.Insert(frames, 0, []byte(kind)))
}
