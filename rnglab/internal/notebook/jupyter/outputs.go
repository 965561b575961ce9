package jupyter

// Outputs are the contents of an output widget, in the form that a notebook's file has.
type Outputs struct {
	list []object
	ids  map[string]int // places in the list
}

// Stream adds printed text.
func (o *Outputs) Stream(name, text string) {
	o.list = append(o.list, object{"output_type": "stream", "name": name, "text": text})
}

// Display adds a rich output, or replaces the one that has its ID.
func (o *Outputs) Display(d Display) {
	output := d.content()
	delete(output, "transient")
	output["output_type"] = "display_data"
	if at, ok := o.ids[d.ID]; ok {
		o.list[at] = output
		return
	}
	if d.ID != "" {
		o.ids = orEmpty(o.ids)
		o.ids[d.ID] = len(o.list)
	}
	o.list = append(o.list, output)
}

// Error adds a failure.
func (o *Outputs) Error(e *Error) {
	output := errorContent(e)
	output["output_type"] = "error"
	o.list = append(o.list, output)
}

// State returns the change that puts the outputs in an output widget.
func (o *Outputs) State() State { return State{"outputs": append([]object{}, o.list...)} }
