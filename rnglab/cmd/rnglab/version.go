package main

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"simlab/rnglab/internal/notebook/library"
)

// release is the version of a release archive, which the linker sets.
var release string

// addVersion gives the root command its --version. The text is made only when
// it is asked for, since the library's ID is a hash of its whole source.
func addVersion(root *cobra.Command) {
	root.Version = releaseName()
	root.Flags().Bool("version", false, "print the version")
	cobra.AddTemplateFunc("libraryID", library.ID)
	root.SetVersionTemplate(fmt.Sprintf("rnglab {{.Version}} (library {{libraryID}}, built with %s for %s/%s)\n",
		runtime.Version(), runtime.GOOS, runtime.GOARCH))
}

// releaseName falls back on what Go makes of the tag or commit of a clone.
func releaseName() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}
