// Package panel is the sliders of a cell, as its program and the engine both know them.
//
// A panel is some controls and a function that draws. The program draws once,
// for the starting values, and goes on with the cell. If the engine can show
// controls, it has given the program a pipe; the program then stays after main,
// and draws again for each [Move] that the pipe brings.
package panel

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

const (
	// MaxNumber bounds a slider's ends and its count of steps. A browser computes with float64.
	MaxNumber = 1e15
	// MaxChoices keeps a menu usable.
	MaxChoices = 1000
	// maxDecimals is the most that a step is taken to have been written with.
	maxDecimals = 12
	// slack is the part of a step by which rounding may have moved a number.
	slack = 1e-6
)

// A Kind is the look of a control.
type Kind int

// The kinds of control.
const (
	Integer Kind = iota // a slider of whole numbers
	Real                // a slider of other numbers
	Scale               // a slider over listed numbers
	Menu                // a list that drops down
)

// A Control has the positions 0 to Last.
type Control struct {
	Name        string
	Kind        Kind
	Start, Last int64
	Min, Step   float64  // of an Integer or a Real
	Labels      []string // of a Scale or a Menu
}

// NewSlider returns an Integer or a Real that starts at value.
func NewSlider(name string, kind Kind, value, low, high, step float64) (Control, error) {
	c := Control{Name: name, Kind: kind, Min: low, Step: step}
	var problem string
	switch steps := (high - low) / step; {
	case !(math.Abs(low) <= MaxNumber && math.Abs(high) <= MaxNumber):
		problem = "its ends must lie between −10¹⁵ and 10¹⁵; rnglab.Choice can offer larger numbers"
	case low >= high:
		problem = fmt.Sprintf("its lowest value, %s, must be less than its highest value, %s", text(low), text(high))
	case !(step > 0 && steps+slack >= 1):
		problem = fmt.Sprintf("its step is %s, and must be more than 0 and at most the distance between its ends", text(step))
	case steps > MaxNumber:
		problem = fmt.Sprintf("its step, %s, is too small: a slider has at most 10¹⁵ steps", text(step))
	case !(low <= value && value <= high):
		problem = fmt.Sprintf("it starts at the value of its variable, %s, which is not between %s and %s", text(value), text(low), text(high))
	default:
		if c.Last = int64(math.Round(steps)); c.Value(c.Last) > high && !c.isAt(c.Last, high) {
			c.Last--
		}
		if c.Start = c.Nearest(value); c.isAt(c.Start, value) {
			return c, nil
		}
		problem = fmt.Sprintf("it starts at the value of its variable, %s, which steps of %s from %s do not reach; the nearest value is %s",
			text(value), text(step), text(low), text(c.Value(c.Start)))
	}
	return c, fmt.Errorf("the slider %q cannot be made: %s", name, problem)
}

func (c Control) isAt(position int64, value float64) bool {
	gap := math.Abs(c.Value(position) - value)
	return gap == 0 || c.Kind == Real && gap <= slack*c.Step
}

// Value returns the number at a position. Three steps of 0.1 give 0.3, as if it had been typed.
func (c Control) Value(position int64) float64 {
	value := c.Min + float64(position)*c.Step
	if decimals, ok := c.Decimals(); ok {
		value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'f', decimals, 64), 64) // it is a number
	}
	if value == 0 {
		return 0 // and not −0
	}
	return value
}

// Nearest returns the position whose number is nearest to value.
func (c Control) Nearest(value float64) int64 {
	return int64(min(max(math.Round((value-c.Min)/c.Step), 0), float64(c.Last)))
}

// Decimals returns how many decimals show every value exactly, and false if none do, as for thirds.
func (c Control) Decimals() (n int, ok bool) {
	for _, number := range []float64{c.Min, c.Step} {
		_, decimals, _ := strings.Cut(strconv.FormatFloat(number, 'f', -1, 64), ".")
		n = max(n, len(decimals))
	}
	return n, n <= maxDecimals
}

// Label returns what stands at a position, as text.
func (c Control) Label(position int64) string {
	if c.Labels != nil {
		return c.Labels[position]
	}
	return text(c.Value(position))
}

func text(number float64) string {
	if number == math.Trunc(number) && math.Abs(number) <= MaxNumber {
		return strconv.FormatFloat(number, 'f', 0, 64)
	}
	return strconv.FormatFloat(number, 'g', maxDecimals, 64)
}
