package kernel

import (
	"context"
	"encoding/json"
	"maps"
	"strings"
	"testing"
	"time"
)

type object = map[string]any

// A frontEnd keeps the widgets' states as a browser does, from the kernel's messages alone.
type frontEnd struct {
	*running
	widgets map[string]object // by comm ID
	idle    map[string]bool   // by request
	shown   map[string]string // by request: its outputs, as text
	draws   int               // changes of output widgets
}

func newFrontEnd(t *testing.T) *frontEnd {
	t.Parallel()
	return &frontEnd{running: start(t), widgets: map[string]object{}, idle: map[string]bool{}, shown: map[string]string{}}
}

// text writes an output as a notebook's file has it, or as its message does.
func text(output object) string {
	if lines, ok := output["traceback"].([]any); ok {
		all := "[error"
		for _, line := range lines {
			all += " " + line.(string)
		}
		return all + "]"
	}
	data, ok := output["data"].(object)
	switch {
	case !ok:
		return output["text"].(string)
	case data["application/vnd.jupyter.widget-view+json"] != nil:
		return "[controls]"
	case data["image/png"] != nil:
		return "[picture]"
	}
	return "[" + data["text/plain"].(string) + "]"
}

// until takes in messages until the condition holds.
func (f *frontEnd) until(done func() bool) {
	f.t.Helper()
	ctx, cancel := context.WithTimeout(f.t.Context(), 5*time.Minute)
	defer cancel()
	for !done() {
		kind, cause, raw, err := f.Receive(ctx)
		check(f.t, err)
		var content object
		check(f.t, json.Unmarshal(raw, &content))
		id, _ := content["comm_id"].(string)
		data, _ := content["data"].(object)
		state, _ := data["state"].(object)
		switch kind {
		case "status":
			f.idle[cause] = content["execution_state"] == "idle"
		case "stream", "display_data", "execute_result", "error":
			f.shown[cause] += text(content)
		case "comm_open":
			f.widgets[id] = state
		case "comm_close":
			delete(f.widgets, id)
		case "comm_msg":
			maps.Copy(f.widgets[id], state)
			if state["outputs"] != nil {
				f.draws++
			}
		}
	}
}

func (f *frontEnd) await(request string) string {
	f.t.Helper()
	f.until(func() bool { return f.idle[request] })
	return f.shown[request]
}

func (f *frontEnd) begin(metadata object, code string) (request string) {
	return f.Send("execute_request", metadata, object{"code": code, "stop_on_error": false})
}

func (f *frontEnd) run(cellID, code string) string {
	f.t.Helper()
	return f.await(f.begin(object{"cellId": cellID}, code))
}

// control returns the comm ID of the control of that name, or "".
func (f *frontEnd) control(name string) string {
	for id, state := range f.widgets {
		if state["description"] == name {
			return id
		}
	}
	return ""
}

func (f *frontEnd) drag(name string, state object) (request string) {
	return f.Send("comm_msg", nil, object{"comm_id": f.control(name), "data": object{"method": "update", "state": state}})
}

// drawing returns what the output widget under a control holds.
func (f *frontEnd) drawing(name string) (all string) {
	for _, box := range f.widgets {
		children, _ := box["children"].([]any)
		for _, child := range children {
			if child == "IPY_MODEL_"+f.control(name) {
				output := f.widgets[strings.TrimPrefix(children[len(children)-1].(string), "IPY_MODEL_")]
				for _, out := range output["outputs"].([]any) {
					all += text(out.(object))
				}
			}
		}
	}
	return all
}

// wantMove moves a control, and checks that the drawing has the parts.
func (f *frontEnd) wantMove(name, key string, value any, parts ...string) {
	f.t.Helper()
	f.await(f.drag(name, object{key: value}))
	for _, part := range parts {
		if got := f.drawing(name); !strings.Contains(got, part) || len(parts) == 1 && got != part {
			f.t.Errorf("with %s at %v the drawing is %q, want %q", name, value, got, part)
		}
	}
}
