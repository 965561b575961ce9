package rnglab

import (
	"embed"
	"io/fs"

	"simlab/rnglab/internal/notebook/library/carried"
)

// sourceFiles lets the rnglab command compile cells without a checkout. Package
// library chooses among these files, and leaves this one out of what it unpacks.
// A folder named here is embedded to any depth. Of the public packages only the
// files at the top are, which keeps their test data out of the command.
//
//go:embed *.go */*.* internal/base internal/display internal/explain internal/report internal/notebook/library/carried
var sourceFiles embed.FS

type embeddedSource struct{}

func (embeddedSource) LibraryFiles() fs.FS { return sourceFiles }

func init() { carried.Source = embeddedSource{} }
