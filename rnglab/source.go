package rnglab

import (
	"embed"
	"io/fs"

	"simlab/rnglab/internal/notebook/library/carried"
)

// sourceFiles lets the rnglab command compile cells without a checkout. Package
// library chooses among these files, and leaves this one out of what it unpacks.
//
//go:embed *.go */*.* internal/base/*/*.go internal/explain/*/*.*
//go:embed internal/display/*.go internal/display/*/*.go internal/report/*.go internal/report/*/*.go
var sourceFiles embed.FS

type embeddedSource struct{}

func (embeddedSource) LibraryFiles() fs.FS { return sourceFiles }

func init() { carried.Source = embeddedSource{} }
