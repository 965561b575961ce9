package display

import (
	"fmt"

	"simlab/rnglab/internal/display/readable"
)

// Rich renders the values that have more to show than text, and returns no
// outputs for the others. Package rnglab sets it, so a cell pays for linking
// the plotting code only when it imports that package.
var Rich func(value any) ([]Output, error)

// Value shows the results of a cell's last expression. An error among them
// fails the cell, and a nil shows nothing.
func Value(values ...any) {
	FailOnError(values)
	for _, value := range values {
		if value == nil {
			continue
		}
		outputs, err := Render(value)
		for i := 0; err == nil && i < len(outputs); i++ {
			err = Send(outputs[i])
		}
		if err != nil {
			Fail(err)
		}
	}
}

// FailOnError fails the cell with the first error among values.
func FailOnError(values []any) {
	for _, value := range values {
		if err, ok := value.(error); ok {
			Fail(err)
		}
	}
}

// maxValueText keeps a slip, such as showing a whole file as a string, from freezing the page.
const maxValueText = 20_000

// Render returns the outputs that show value.
func Render(value any) ([]Output, error) {
	if Rich != nil {
		if outputs, err := Rich(value); err != nil || len(outputs) > 0 {
			return outputs, err
		}
	}
	text := readable.Text(value)
	count := 0
	for i := range text {
		if count++; count > maxValueText {
			text = fmt.Sprintf("%s … (%d more bytes not shown)", text[:i], len(text)-i)
			break
		}
	}
	return []Output{Plain(text)}, nil
}
