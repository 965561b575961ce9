package rnglab

import (
	"fmt"
	"os"
	"reflect"
	"strconv"

	"gonum.org/v1/plot"

	"simlab/rnglab/chart"
	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/display/gonb"
	"simlab/rnglab/internal/report"
)

func init() { display.Rich = richOutputs }

// Show displays each value in turn: a worked solution, a [Table], a chart, a
// gonum plot, a string, or any other value. A string may hold $TeX$, **bold**
// and `code`. Outside a notebook, Show prints text.
//
// A long list of numbers is set in rows and rounded, and a very long one shows
// only its start and its end; fmt.Println prints every digit of every number.
// A generator shows its next numbers, and is not moved by that.
//
// A call that returns a value and an error can be passed as it comes. If any
// value is an error, nothing is shown and the cell fails with its message;
// outside a notebook, the program exits with status 1.
func Show(values ...any) { show("", values) }

// Showf displays a string formatted as by [fmt.Sprintf].
func Showf(format string, args ...any) { Show(fmt.Sprintf(format, args...)) }

// Update is like [Show], but replaces what an earlier call with the same id
// showed in this cell. Use it for progress. Outside a notebook each call prints.
func Update(id string, values ...any) { show(updateID(id), values) }

// updateID keeps each cell's IDs its own: Jupyter's reach across cells.
func updateID(id string) string { return fmt.Sprintf("rnglab-%d-%s-", os.Getpid(), id) }

// Must returns value, or fails the cell as [Show] does if err is not nil.
func Must[T any](value T, err error) T {
	if err != nil {
		display.Fail(err)
	}
	return value
}

func show(id string, values []any) {
	display.FailOnError(values)
	var outputs []display.Output
	for _, value := range values {
		outputs = append(outputs, Must(render(value))...)
	}
	send(id, outputs)
}

func inNotebook() bool { return display.Connected() || gonb.Connected() }

func send(id string, outputs []display.Output) {
	channel := display.Send
	if !display.Connected() && gonb.Connected() && len(outputs) > 0 {
		channel = gonb.Send
		defer gonb.Flush()
	}
	for i, out := range outputs {
		if id != "" {
			out.ID = id + strconv.Itoa(i)
		}
		if err := channel(out); err != nil {
			display.Fail(err)
		}
	}
}

func render(value any) ([]display.Output, error) {
	switch value := value.(type) {
	case nil:
		return nil, nil
	case string:
		d := &report.Doc{}
		d.Text("%s", report.Typed(value))
		return outputs(d)
	}
	return display.Render(value)
}

// richOutputs renders solutions and pictures, and returns nothing for other values.
func richOutputs(value any) ([]display.Output, error) {
	switch value.(type) {
	case Solution, *chart.Chart, *plot.Plot:
		if v := reflect.ValueOf(value); v.Kind() == reflect.Pointer && v.IsNil() {
			return nil, fmt.Errorf("the %T to show is nil; look at the error that came with it", value)
		}
	}
	switch value := value.(type) {
	case Solution:
		return outputs(report.Of(value))
	case *plot.Plot:
		return chartOutputs(chart.FromPlot(value))
	case *chart.Chart:
		return chartOutputs(value)
	case []*chart.Chart:
		var all []display.Output
		for _, c := range value {
			outputs, err := richOutputs(c)
			if err != nil {
				return nil, err
			}
			all = append(all, outputs...)
		}
		return all, nil
	}
	return nil, nil
}

func chartOutputs(c *chart.Chart) ([]display.Output, error) {
	d := &report.Doc{}
	d.Figure(report.Quote(c.String()), func() (*chart.Chart, error) { return c, nil })
	return d.Outputs()
}

// outputs draws no figures outside a notebook, where nobody would see them.
func outputs(d *report.Doc) ([]display.Output, error) {
	if inNotebook() {
		return d.Outputs()
	}
	return []display.Output{display.Plain(d.Plain())}, nil
}
