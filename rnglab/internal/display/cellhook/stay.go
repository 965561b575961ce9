package cellhook

import (
	"runtime"

	"simlab/rnglab/internal/display"
)

// Stay is the first call that main defers. In a cell that has shown sliders and
// has ended well, it answers their moves until the engine stops the program.
func Stay() {
	if display.AfterMain == nil {
		return
	}
	// Only recover would tell of a panic otherwise, and that would change the crash's report.
	if pc, _, _, ok := runtime.Caller(1); ok && runtime.FuncForPC(pc).Name() != "runtime.gopanic" {
		display.AfterMain()
	}
}
