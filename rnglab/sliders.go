package rnglab

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/display/panel"
	"simlab/rnglab/internal/report"
)

// maxControls is as many as fit on a screen above a picture.
const maxControls = 12

// A Control lets the reader of a notebook change one variable. [Slider] and
// [Choice] make one, and [Interact] shows it.
type Control struct {
	// bind describes the control as its variable stands, and returns the function that moves that variable.
	bind func() (spec panel.Control, set func(position int64), err error)
}

// Interact shows the controls, and calls show. Each time that you move a
// control, its variable changes, show is called again, and what it shows
// replaces what it showed before.
//
//	n := 100
//	rnglab.Interact(func() {
//		u := prng.Sample(prng.NewMT19937(1), n)
//		rnglab.Show(chart.Histogram("MT19937", "R", u, 10))
//	}, rnglab.Slider("N", &n, 100, 5000, 100))
//
// Make the generator inside show, as here. Then the same values of the
// controls always give the same picture.
//
// The controls move in JupyterLab with the built-in engine. Everywhere else,
// and in a saved notebook, you see the result for the starting values. The
// rest of the cell, and other cells, also see only the starting values.
func Interact(show func(), controls ...Control) {
	if err := interact(show, controls); err != nil {
		display.Fail(err)
	}
}

func interact(show func(), controls []Control) error {
	switch {
	case show == nil:
		return errors.New("rnglab.Interact needs a function that shows something, and got nil")
	case len(controls) == 0 || len(controls) > maxControls:
		return fmt.Errorf("rnglab.Interact needs from 1 to %d controls, and got %d; rnglab.Slider and rnglab.Choice make them", maxControls, len(controls))
	}
	var (
		specs  []panel.Control
		sets   []func(int64)
		starts []string
	)
	for _, c := range controls {
		if c.bind == nil {
			return errors.New("a control is empty; make it with rnglab.Slider or rnglab.Choice")
		}
		spec, set, err := c.bind()
		if err != nil {
			return err
		}
		if spec.Name == "" || slices.ContainsFunc(specs, func(other panel.Control) bool { return other.Name == spec.Name }) {
			return fmt.Errorf("each control needs a name of its own, and %q is not one", spec.Name)
		}
		specs, sets = append(specs, spec), append(sets, set)
		starts = append(starts, report.Quote(spec.Name+" = "+spec.Label(spec.Start)))
	}
	first := func() {
		Showf("This is the result for %s. In JupyterLab with the built-in engine, run the cell to get controls that you can move.", strings.Join(starts, ", "))
		show()
	}
	return panel.Show(specs, first, func(positions []int64) {
		for i, set := range sets {
			set(positions[i])
		}
		show()
	})
}

// Slider returns a control that moves *variable from low to high in steps of
// step. It starts at the value that the variable has. The variable is an
// integer of any type, or a float64.
//
//	rnglab.Slider("multiplier", &a, 1, 255, 2)
//	rnglab.Slider("p", &p, 0, 1, 0.05)
func Slider[T ~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~float64](
	name string, variable *T, low, high, step T,
) Control {
	return Control{func() (panel.Control, func(int64), error) {
		if variable == nil {
			return panel.Control{}, nil, errNoVariable(name)
		}
		kind := panel.Integer
		if reflect.TypeFor[T]().Kind() == reflect.Float64 {
			kind = panel.Real
		}
		spec, err := panel.NewSlider(name, kind, float64(*variable), float64(low), float64(high), float64(step))
		start := *variable
		return spec, func(position int64) {
			if *variable = start; position != spec.Start {
				*variable = T(spec.Value(position))
			}
		}, err
	}}
}

// Choice returns a control that sets *variable to one of the options. It starts
// at the value that the variable has, which must be one of them. Numbers get a
// slider, and other options get a menu.
//
//	rnglab.Choice("N", &n, 10, 100, 1000, 10000)
//	rnglab.Choice("generator", &name, "minstd", "randu")
func Choice[T comparable](name string, variable *T, options ...T) Control {
	options = slices.Clone(options)
	return Control{func() (panel.Control, func(int64), error) {
		spec := panel.Control{Name: name, Kind: panel.Menu, Last: int64(len(options) - 1)}
		if variable == nil {
			return spec, nil, errNoVariable(name)
		}
		if len(options) < 2 || len(options) > panel.MaxChoices {
			return spec, nil, fmt.Errorf("the choice %q needs from 2 to %d options, and got %d", name, panel.MaxChoices, len(options))
		}
		for _, option := range options {
			label := fmt.Sprint(option)
			if slices.Contains(spec.Labels, label) { // a front end tells them apart by their text
				return spec, nil, fmt.Errorf("the choice %q has the option %s twice", name, label)
			}
			spec.Labels = append(spec.Labels, label)
		}
		if spec.Start = int64(slices.Index(options, *variable)); spec.Start < 0 {
			return spec, nil, fmt.Errorf("the choice %q starts at the value of its variable, %q, which is not one of its options; the first option is %q",
				name, fmt.Sprint(*variable), spec.Labels[0])
		}
		if v := reflect.ValueOf(*variable); v.CanInt() || v.CanUint() || v.CanFloat() {
			spec.Kind = panel.Scale
		}
		return spec, func(position int64) { *variable = options[position] }, nil
	}}
}

func errNoVariable(name string) error {
	return fmt.Errorf("the control %q needs the address of a variable, such as &n, and got nil", name)
}
