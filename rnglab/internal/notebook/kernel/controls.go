package kernel

import (
	"crypto/rand"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"simlab/rnglab/internal/display/panel"
	"simlab/rnglab/internal/notebook/jupyter"
)

// The front end's modules, at the versions of ipywidgets 8.
var (
	baseModule     = module{"@jupyter-widgets/base", "2.0.0"}
	controlsModule = module{"@jupyter-widgets/controls", "2.0.0"}
	outputModule   = module{"@jupyter-widgets/output", "1.0.0"}
)

type module struct{ name, version string }

// model returns the state of a widget that the module defines.
func (m module) model(name string, attributes jupyter.State) jupyter.State {
	state := jupyter.State{
		"_model_module": m.name, "_model_module_version": m.version, "_model_name": name + "Model",
		"_view_module": m.name, "_view_module_version": m.version, "_view_name": name + "View",
	}
	maps.Copy(state, attributes)
	return state
}

// A view is a panel on the screen: a box of controls above an output widget.
//
// The drawing for the starting values is no part of it. That follows as the
// cell's ordinary outputs, which is all that a saved notebook, or a front end
// without widgets, can show. A style sheet hides them once a control has moved.
type view struct {
	class    string // marks the box
	controls []panel.Control
	inputs   []*jupyter.Widget // one for each control
	output   *jupyter.Widget
	box      *jupyter.Widget
	widgets  []*jupyter.Widget // all of them
}

func newView(e *jupyter.Execution, controls []panel.Control, changed func(control int, c *jupyter.Change)) *view {
	v := &view{class: "rnglab-" + rand.Text(), controls: controls}
	open := func(state jupyter.State, changed func(*jupyter.Change)) *jupyter.Widget {
		w := e.OpenWidget(state, changed)
		v.widgets = append(v.widgets, w)
		return w
	}
	longest := 0
	for _, c := range controls {
		longest = max(longest, utf8.RuneCountInString(c.Name))
	}
	plain := open(baseModule.model("Layout", nil), nil).Reference()
	wide := open(baseModule.model("Layout", jupyter.State{"width": "640px", "max_width": "98%"}), nil).Reference()
	style := open(controlsModule.model("DescriptionStyle", jupyter.State{
		"_view_module": baseModule.name, "_view_name": "StyleView", "description_width": fmt.Sprintf("%dch", longest+3),
	}), nil).Reference()
	var children []string
	for i, c := range controls {
		state := controlState(c)
		maps.Copy(state, jupyter.State{"description": c.Name, "disabled": false, "layout": wide, "style": style})
		input := open(state, func(change *jupyter.Change) { changed(i, change) })
		v.inputs, children = append(v.inputs, input), append(children, input.Reference())
	}
	v.output = open(outputModule.model("Output", jupyter.State{"layout": plain, "msg_id": "", "outputs": []string{}}), nil)
	v.box = open(controlsModule.model("VBox", jupyter.State{
		"layout": plain, "children": append(children, v.output.Reference()), "_dom_classes": []string{v.class},
	}), nil)
	return v
}

func controlState(c panel.Control) jupyter.State {
	key, start := attribute(c, c.Start)
	switch c.Kind {
	case panel.Menu:
		return controlsModule.model("Dropdown", jupyter.State{key: start, "_options_labels": c.Labels})
	case panel.Scale:
		return controlsModule.model("SelectionSlider", jupyter.State{key: start, "_options_labels": c.Labels})
	}
	name, format := "IntSlider", "d"
	if c.Kind == panel.Real {
		name, format = "FloatSlider", ".6g"
		if decimals, ok := c.Decimals(); ok {
			format = fmt.Sprintf(".%df", decimals)
		}
	}
	return controlsModule.model(name, jupyter.State{key: start, "min": c.Min, "max": c.Value(c.Last), "step": c.Step, "readout_format": format})
}

// attribute returns the attribute that holds a control's position, and its value there.
func attribute(c panel.Control, position int64) (key string, value float64) {
	if c.Labels != nil {
		return "index", float64(position)
	}
	return "value", c.Value(position)
}

// follow returns the position to which a change moves a control from where it
// is, and puts every front end there. It reports false if the change names no position.
func (v *view) follow(control int, from int64, change *jupyter.Change) (position int64, moved bool) {
	c := v.controls[control]
	key, _ := attribute(c, from)
	if change.State[key] == nil {
		return from, false
	}
	var asked *float64
	position, moved = from, json.Unmarshal(change.State[key], &asked) == nil && asked != nil
	if moved {
		if c.Labels != nil {
			c.Min, c.Step = 0, 1
		}
		position = c.Nearest(*asked)
	}
	_, value := attribute(c, position)
	change.Accept(jupyter.State{key: value})
	if !moved || value != *asked { // a number can be typed that the steps do not reach
		v.inputs[control].Set(change, jupyter.State{key: value})
	}
	return position, moved
}

// show puts a drawing in place of the one before.
func (v *view) show(cause *jupyter.Change, outputs *jupyter.Outputs) {
	v.output.Set(cause, outputs.State())
	v.box.Set(cause, jupyter.State{"_dom_classes": []string{v.class, "rnglab-moved"}})
}

func (v *view) disable() {
	for _, input := range v.inputs {
		input.Set(nil, jupyter.State{"disabled": true})
	}
}

func (v *view) close() {
	for _, w := range slices.Backward(v.widgets) {
		w.Close()
	}
}

// styleSheet hides, in turn: its own output; the sentence on the starting
// values, where there are controls; the drawing for those values, once a
// control has moved; controls whose kernel is gone; and the front end's
// complaint, in a notebook that is opened again, that it cannot find them.
const styleSheet = `<style class="PANEL-end">
OUTPUT:has(.PANEL-end),
OUTPUT:has(.PANEL:LIVE) + OUTPUT,
OUTPUT:has(.PANEL.rnglab-moved:LIVE) ~ OUTPUT:has(~ * .PANEL-end),
OUTPUT:has(.PANEL:not(:LIVE)),
OUTPUT:has(~ * .PANEL-end):has(> .jupyter-widgets)
{ display: none !important }
</style>`

// opening and closing are the outputs before and after the drawing for the
// starting values. Their plain text is empty, so they show as nothing elsewhere.
func (v *view) opening() jupyter.Display {
	return jupyter.Display{Data: map[string]string{"text/plain": ""}, Widget: v.box}
}

func (v *view) closing() jupyter.Display {
	sheet := strings.NewReplacer("PANEL", v.class, "OUTPUT", ".jp-OutputArea-child", "LIVE", "not(.jupyter-widgets-disconnected)").Replace(styleSheet)
	return jupyter.Display{Data: map[string]string{"text/plain": "", "text/html": sheet}}
}
