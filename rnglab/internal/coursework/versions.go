package coursework

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"

	"simlab/rnglab/internal/notebook/library"
)

// versions words the closing line of a hand-in. The laboratory's version is
// the hash of the source that the cells were built with.
func versions(ctx context.Context) string {
	parts := []string{"rnglab"}
	if lib, err := library.Open(); err == nil {
		parts[0] += " " + lib.ID
		if out, err := lib.Command(ctx, lib.Dir, "env", "GOVERSION").Output(); err == nil {
			parts = append(parts, "Go "+strings.TrimPrefix(strings.TrimSpace(string(out)), "go"))
		}
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range info.Deps {
			if name, ok := strings.CutPrefix(module.Path, "gonum.org/v1/"); ok {
				parts = append(parts, "gonum/"+name+" "+module.Version)
			}
		}
	}
	return fmt.Sprintf("Run from a clean state with %s, on %s/%s.", strings.Join(parts, ", "), runtime.GOOS, runtime.GOARCH)
}
