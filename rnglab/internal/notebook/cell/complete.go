package cell

import (
	"errors"

	"simlab/rnglab/internal/notebook/cell/dialect"
)

// HasSyntaxError reports whether running source would give a SyntaxError. It builds nothing.
func HasSyntaxError(source string) bool {
	_, err := dialect.Parse(dialect.NewSource(source), dialect.Memory{})
	_, is := errors.AsType[*dialect.Error](err)
	return is
}
