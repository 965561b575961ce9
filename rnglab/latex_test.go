package rnglab

import (
	"testing"

	"simlab/rnglab/internal/base/testenv"
)

// TestMain compiles the solutions' LaTeX only if it finds pdflatex, so CI must not pass without it.
func TestLaTeXCanBeChecked(t *testing.T) { testenv.Need(t, "pdflatex") }
