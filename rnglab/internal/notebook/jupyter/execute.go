package jupyter

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"time"
)

const (
	// queueSettles is the silence after which a burst of requests, such as "Run All", is taken to be over.
	queueSettles = 50 * time.Millisecond
	// stdinPatience is how long a front end's stdin channel may take to connect.
	stdinPatience = 2 * time.Second
	// maxAnswers leaves room for late answers to earlier questions.
	maxAnswers = 16
	// endOfInput is what consoles answer for Ctrl-D.
	endOfInput = "\x04"
)

// An Execution is a cell being run, and its way back to the front ends.
type Execution struct {
	Code   string
	Count  int  // the number in the cell's prompt
	Silent bool // nothing that it shows is published

	// JupyterLab and VS Code name the cell. JupyterLab also names those deleted since its last request.
	CellID       string
	DeletedCells []string

	server  *Server
	request *request
}

func (s *Server) execute(ctx context.Context, r *request) object {
	if r.fields.StoreHistory && !r.fields.Silent {
		s.history = append(s.history, r.fields.Code)
	}
	e := &Execution{Code: r.fields.Code, Count: len(s.history), Silent: r.fields.Silent, server: s, request: r}
	var cells struct {
		CellID       string
		DeletedCells []string
	}
	_ = json.Unmarshal(r.metadata, &cells) // the protocol leaves metadata open
	e.CellID, e.DeletedCells = cells.CellID, cells.DeletedCells
	e.publish("execute_input", object{"code": e.Code, "execution_count": e.Count})
	err := s.surviving(func() error { return s.kernel.Execute(ctx, e) })
	if err == nil {
		expressions := object{}
		for name := range r.fields.UserExpressions {
			expressions[name] = errorReply(errors.New("this kernel does not evaluate user_expressions"))
		}
		return object{"status": "ok", "execution_count": e.Count, "payload": []object{}, "user_expressions": expressions}
	}
	e.publish("error", errorContent(err))
	if r.fields.StopOnError && !r.fields.Silent {
		s.doomQueue()
	}
	content := errorReply(err)
	content["execution_count"] = e.Count
	return content
}

// doomQueue sets aside the requests that were sent before their sender could
// know of a failure. It runs before the reply, so that none sent in answer to
// the reply is among them.
func (s *Server) doomQueue() {
	for len(s.doomed) < maxQueued {
		select {
		case r := <-s.queue:
			s.doomed = append(s.doomed, r)
		case <-time.After(queueSettles):
			return
		}
	}
}

func (e *Execution) publish(kind string, content object) {
	if !e.Silent {
		e.server.publish(e.request, kind, content)
	}
}

// Stream shows text printed on "stdout" or "stderr".
func (e *Execution) Stream(name, text string) {
	e.publish("stream", object{"name": name, "text": text})
}

// Display shows a rich output.
func (e *Execution) Display(d Display) { e.publish("display_data", d.content()) }

// Update replaces the outputs that have d's ID.
func (e *Execution) Update(d Display) { e.publish("update_display_data", d.content()) }

// Result shows the cell's value.
func (e *Execution) Result(d Display) {
	content := d.content()
	content["execution_count"] = e.Count
	e.publish("execute_result", content)
}

func (d Display) content() object {
	transient := object{}
	if d.ID != "" {
		transient["display_id"] = d.ID
	}
	data := object{}
	for mime, text := range d.Data {
		data[mime] = text
	}
	if d.Widget != nil {
		data[widgetView] = object{"model_id": d.Widget.id, "version_major": 2, "version_minor": 0}
	}
	return object{"data": data, "metadata": orEmpty(d.Metadata), "transient": transient}
}

// CanAsk reports whether the front end has a user to answer [Execution.Ask].
func (e *Execution) CanAsk() bool { return e.request.fields.AllowStdin }

// Ask prompts for a line at the front end that sent the cell. It returns
// io.EOF when there is nobody to ask, or the user ends the input.
func (e *Execution) Ask(ctx context.Context) (string, error) {
	s, r := e.server, e.request
	if !e.CanAsk() {
		return "", io.EOF
	}
	answers := make(chan *request, maxAnswers)
	s.mu.Lock()
	s.answers = answers // what came before the question is no answer to it
	s.mu.Unlock()
	id, frames := s.codec.encode("input_request", r.message, nil, object{"prompt": "", "password": false})
	for start := time.Now(); !s.stdin.sendWhere(r.from.sameIdentity, slices.Concat(r.route, frames)); {
		if ctx.Err() != nil || time.Since(start) > stdinPatience {
			return "", io.EOF
		}
		time.Sleep(retryPause)
	}
	for {
		select {
		case <-ctx.Done():
			return "", ctx.Err()
		case answer := <-answers:
			if answer.parent.Type == "input_request" && answer.parent.ID != id {
				continue
			}
			if answer.fields.Value == endOfInput {
				return "", io.EOF
			}
			return answer.fields.Value, nil
		}
	}
}

func (s *Server) takeAnswer(r *request) {
	if r.Type != "input_reply" {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	select {
	case s.answers <- r:
	default: // nobody is asking
	}
}
