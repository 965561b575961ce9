package jupyter

import "testing"

// openToyWidget shows a widget that takes any change for a move to 2.
func openToyWidget(e *Execution) {
	e.Display(Display{Widget: e.OpenWidget(State{"_model_name": "Toy", "value": 1}, func(c *Change) {
		c.Accept(State{"value": 2})
		c.Done()
	})})
}

func (r *rig) comm(id, method string) (request string) {
	return r.send(r.shell, "comm_msg", object{"comm_id": id, "data": object{"method": method, "state": object{"value": 2}}})
}

func TestWidgetsAreServedDuringACell(t *testing.T) {
	r := newRig(t)
	cell := r.start("widget")
	opened := r.await(cell, "comm_open")
	id, _ := opened["comm_id"].(string)
	wantFields(t, opened, `{"target_name": "jupyter.widget", "data": {"state": {"_model_name": "Toy", "value": 1}, "buffer_paths": []}}`)
	wantFields(t, r.await(cell, "display_data"),
		`{"data": {"application/vnd.jupyter.widget-view+json": {"model_id": "`+id+`", "version_major": 2, "version_minor": 0}}}`)
	wantFields(t, r.call("comm_info_request", object{"target_name": "jupyter.widget"}), `{"comms": {"`+id+`": {"target_name": "jupyter.widget"}}}`)

	waiting := r.start("wait")
	r.await(waiting, "status")
	r.await(waiting, "stream")
	wantFields(t, r.await(r.comm(id, "update"), "comm_msg"), `{"data": {"method": "echo_update", "state": {"value": 2}, "buffer_paths": []}}`)
	wantFields(t, r.await(waiting, "status"), `{"execution_state": "busy"}`)
	const state = `{"_model_name": "Toy", "value": 2}`
	wantFields(t, r.await(r.comm(id, "request_state"), "comm_msg"), `{"data": {"method": "update", "state": `+state+`, "buffer_paths": []}}`)
	r.send(r.shell, "comm_open", object{"comm_id": "all", "target_name": "jupyter.widget.control"})
	wantFields(t, r.await(r.comm("all", "request_states"), "comm_msg"), `{"data": {"method": "update_states", "buffer_paths": [], "states": {"`+id+
		`": {"model_name": "Toy", "model_module": null, "model_module_version": null, "state": `+state+`}}}}`)

	r.send(r.control, "interrupt_request", object{})
	r.await(waiting, "execute_reply")
	for _, id := range []string{id, "all"} {
		r.send(r.shell, "comm_close", object{"comm_id": id})
	}
	wantFields(t, r.call("comm_info_request", object{}), `{"comms": {}}`)
}

func TestStrayCommMessagesEndInIdle(t *testing.T) {
	r := newRig(t)
	for _, content := range []object{{}, {"comm_id": "gone", "data": object{"method": "update"}}, {"comm_id": "x", "data": 7}} {
		id := r.send(r.shell, "comm_msg", content)
		r.await(id, "status")
		wantFields(t, r.await(id, "status"), `{"execution_state": "idle"}`)
	}
	r.wantRan()
}
