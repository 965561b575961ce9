package jupyter

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"maps"
	"sync"
)

// The widget protocol of ipywidgets 8, which runs over comms.
const (
	widgetVersion = "2.1.0"
	widgetTarget  = "jupyter.widget"
	controlTarget = "jupyter.widget.control" // a front end that connects asks here for all the widgets
	widgetView    = "application/vnd.jupyter.widget-view+json"
)

// A State holds a widget's attributes by name, as values that JSON can carry.
type State = map[string]any

// A Widget is a model that the front ends share with the kernel. Its methods may be called at any time.
type Widget struct {
	id      string
	server  *Server
	changed func(*Change)
	state   State // guarded by the server's widgets
}

// widgets are a server's open comms. The lock is held while one publishes, so
// that every front end sees the states in one order.
type widgets struct {
	sync.Mutex
	open     map[string]*Widget
	controls map[string]bool
}

// OpenWidget creates a widget in the front ends. Unless changed is nil, it gets
// their changes as they come, even while a cell runs, and must not block.
func (e *Execution) OpenWidget(state State, changed func(*Change)) *Widget {
	s := e.server
	w := &Widget{id: rand.Text(), server: s, changed: changed, state: state}
	s.widgets.Lock()
	defer s.widgets.Unlock()
	s.widgets.open[w.id] = w
	content := object{"comm_id": w.id, "target_name": widgetTarget, "data": object{"state": state, "buffer_paths": []string{}}}
	s.broadcast("comm_open", e.request.message, object{"version": widgetVersion}, content)
	return w
}

// Reference returns the value by which another widget's state names this one.
func (w *Widget) Reference() string { return "IPY_MODEL_" + w.id }

// Set changes attributes in every front end. The cause may be nil.
func (w *Widget) Set(cause *Change, state State) {
	var parent *request
	if cause != nil {
		parent = cause.request
	}
	w.send(parent, "update", state)
}

func (w *Widget) send(parent *request, method string, state State) {
	w.server.widgets.Lock()
	defer w.server.widgets.Unlock()
	if w.server.widgets.open[w.id] == nil {
		return
	}
	if state == nil {
		state = w.state
	}
	maps.Copy(w.state, state)
	w.server.publish(parent, "comm_msg", object{"comm_id": w.id, "data": object{"method": method, "state": state, "buffer_paths": []string{}}})
}

// Close removes the widget from the front ends.
func (w *Widget) Close() {
	w.server.widgets.Lock()
	defer w.server.widgets.Unlock()
	w.server.closeWidget(w.id)
}

// closeWidget needs the lock to be held.
func (s *Server) closeWidget(id string) {
	if s.widgets.open[id] != nil {
		delete(s.widgets.open, id)
		s.publish(nil, "comm_close", object{"comm_id": id, "data": object{}})
	}
}

// closeWidgets leaves no control on the screen that would move to no effect.
func (s *Server) closeWidgets() {
	s.widgets.Lock()
	defer s.widgets.Unlock()
	for id := range s.widgets.open {
		s.closeWidget(id)
	}
}

// A Change is what a front end has done to a widget. That front end holds back
// its further changes to the widget, but for the last, until Done is called.
type Change struct {
	State       map[string]json.RawMessage
	Interrupted context.Context // ends at the next interrupt

	widget  *Widget
	request *request
}

// Accept stores attributes of the change, and passes them on to the other front ends.
func (c *Change) Accept(state State) { c.widget.send(c.request, "echo_update", state) }

// Done says that the kernel has finished with the change. Call it once.
func (c *Change) Done() { c.widget.server.idleAside(c.request) }

// takeComm handles comm_open, comm_msg and comm_close, without waiting for a running cell.
func (s *Server) takeComm(r *request) {
	s.publish(r, "status", object{"execution_state": "busy"})
	var data struct {
		Method string
		State  map[string]json.RawMessage
	}
	_ = json.Unmarshal(r.fields.Data, &data) // any other data is no request
	switch w := s.answerComm(r, data.Method); {
	case w != nil && data.Method == "request_state":
		w.send(r, "update", nil)
	case w != nil && data.Method == "update" && w.changed != nil:
		s.mu.Lock()
		change := &Change{State: data.State, Interrupted: s.uninterrupted, widget: w, request: r}
		s.mu.Unlock()
		w.changed(change)
		return
	}
	s.idleAside(r)
}

// answerComm returns the widget that a comm_msg is for. It deals with every other message itself.
func (s *Server) answerComm(r *request, method string) *Widget {
	s.widgets.Lock()
	defer s.widgets.Unlock()
	switch id := r.fields.CommID; {
	case r.Type == "comm_close":
		delete(s.widgets.open, id)
		delete(s.widgets.controls, id)
	case r.Type == "comm_open" && r.fields.Target == controlTarget:
		s.widgets.controls[id] = true
	case r.Type == "comm_open": // the protocol wants an unknown target closed at once
		s.publish(r, "comm_close", object{"comm_id": id, "data": object{}})
	case s.widgets.controls[id] && method == "request_states":
		states := object{}
		for id, w := range s.widgets.open {
			states[id] = object{
				"model_name": w.state["_model_name"], "model_module": w.state["_model_module"],
				"model_module_version": w.state["_model_module_version"], "state": w.state,
			}
		}
		s.publish(r, "comm_msg", object{"comm_id": id, "data": object{"method": "update_states", "states": states, "buffer_paths": []string{}}})
	default:
		return s.widgets.open[id]
	}
	return nil
}

// commInfo lists the open comms of a target, or of all for "".
func (s *Server) commInfo(target string) object {
	s.widgets.Lock()
	defer s.widgets.Unlock()
	comms := object{}
	if target == "" || target == widgetTarget {
		for id := range s.widgets.open {
			comms[id] = object{"target_name": widgetTarget}
		}
	}
	if target == "" || target == controlTarget {
		for id := range s.widgets.controls {
			comms[id] = object{"target_name": controlTarget}
		}
	}
	return comms
}
