package setup

import (
	"context"
	"encoding/json"
	"fmt"
	"go/version"
	"os"
	"path/filepath"

	"simlab/rnglab/internal/notebook/library"
)

// toolchainFile, beside the installed command, says which Go it was set up with.
const toolchainFile = "toolchain.json"

// A toolchain is the Go that compiles cells.
type toolchain struct {
	Go      string `json:"go"` // the go tool's path
	Version string `json:"version"`

	flags string // its GOFLAGS
}

func findToolchain(ctx context.Context) (toolchain, error) {
	tool, err := library.FindGo()
	if err != nil {
		return toolchain{}, err
	}
	// The answer must not depend on a module or a workspace around the current folder.
	cmd := command(ctx, tool, "env", "-json", "GOVERSION", "GOFLAGS")
	cmd.Env = append(os.Environ(), "GOTOOLCHAIN=local", "GOWORK=off")
	text, err := output(cmd)
	if err != nil {
		return toolchain{}, err
	}
	var env struct{ GOVERSION, GOFLAGS string }
	if err := json.Unmarshal([]byte(text), &env); err != nil {
		return toolchain{}, fmt.Errorf("%s does not answer as the go tool does: %w", tool, err)
	}
	return toolchain{Go: tool, Version: env.GOVERSION, flags: env.GOFLAGS}, nil
}

// installedWith returns the toolchain of the install in dir, or a zero one if there is no record.
func installedWith(dir string) toolchain {
	var t toolchain
	if text, err := os.ReadFile(filepath.Join(dir, toolchainFile)); err != nil || json.Unmarshal(text, &t) != nil {
		return toolchain{}
	}
	return t
}

// Outdated returns a notice for the user if the running command is an installed
// kernel, and Go has changed to another release since. Otherwise it returns "".
func Outdated(ctx context.Context) string {
	self, err := os.Executable()
	if err != nil {
		return ""
	}
	return outdated(ctx, filepath.Dir(self))
}

func outdated(ctx context.Context, dir string) string {
	then := installedWith(dir)
	if then.Version == "" {
		return ""
	}
	now, err := findToolchain(ctx)
	if err != nil || version.Lang(now.Version) == version.Lang(then.Version) { // the first cell reports a missing Go
		return ""
	}
	return fmt.Sprintf("This kernel was set up with %s, and this computer has %s. Please set it up again, so that its library is compiled for this Go. "+
		`To do so, run "rnglab setup" in a terminal, or "go run ./kernel-setup" in a checkout, and then restart the kernel.`,
		then.Version, now.Version)
}
