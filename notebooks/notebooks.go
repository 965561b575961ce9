// Package notebooks carries the course inside the rnglab command, so that
// "rnglab run" and "rnglab init" need no checkout.
package notebooks

import "embed"

// Files holds the course notebooks, saved with their outputs, the folder data
// that they read, and the folder teaching with an example for "rnglab assign".
//
//go:embed [0-9d]* teaching
var Files embed.FS
