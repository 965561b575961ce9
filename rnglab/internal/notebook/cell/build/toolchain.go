package build

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// Settings are what a session's cells can change about building.
type Settings struct {
	Env   []string // the whole environment
	Flags []string // for go build
}

// A Toolchain is the go tool with one set of settings and one state of the module.
type Toolchain struct {
	*Builder
	settings Settings
	module   string            // the module's state
	vars     map[string]string // from go env
	tools    string            // the state of the go tool, the compiler and the linker
	key      string            // of all that decides what a package compiles to
	direct   bool              // the compiler and the linker can be called directly
	checkout string            // where the command's own build has compiled the library, or ""
	catalog  catalog
}

// goVariables are the settings of the go tool that bear on a build.
var goVariables = strings.Fields(`GOROOT GOTOOLDIR GOVERSION GOENV GOEXE GOCACHE GOCACHEPROG GOMODCACHE GOFLAGS GOEXPERIMENT GOFIPS140
	GOOS GOARCH GO386 GOAMD64 GOARM GOARM64 GOMIPS GOMIPS64 GOPPC64 GORISCV64 CGO_ENABLED CC CGO_CFLAGS CGO_LDFLAGS`)

// Toolchain returns the toolchain as it is now. Ask again for each cell.
func (b *Builder) Toolchain(ctx context.Context, settings Settings) (*Toolchain, error) {
	module := b.moduleState()
	b.mu.Lock()
	t := b.current
	b.mu.Unlock()
	if t != nil && t.module == module && t.tools == t.toolStates() && (t.checkout == "" || !b.checkoutChanged.Load()) &&
		slices.Equal(t.settings.Env, settings.Env) && slices.Equal(t.settings.Flags, settings.Flags) {
		return t, nil
	}
	t = &Toolchain{Builder: b, settings: settings, module: module}
	out, err := t.goTool(ctx, append([]string{"env", "-json"}, goVariables...)...)
	if err != nil {
		return nil, err
	}
	if err := json.Unmarshal(out, &t.vars); err != nil {
		return nil, fmt.Errorf("reading the output of go env: %w", err)
	}
	t.tools = t.toolStates()
	t.direct = module == b.pristine && len(settings.Flags) == 0 && t.isPlain()
	if t.direct && !b.checkoutChanged.Load() {
		t.checkout = b.lib.Checkout()
	}
	t.key = digest(b.lib.ID, t.checkout, module, t.tools, fmt.Sprint(t.vars, t.flags()))
	t.catalog.open(t.key, t.direct)
	b.mu.Lock()
	defer b.mu.Unlock()
	b.current = t
	return t, nil
}

// flags are those for go build. Packages without debugging information link a
// sixth faster, but must all be compiled again, which only a set-up has time for.
// A -mod in GOFLAGS is meant for the user's own modules, and is overruled.
func (t *Toolchain) flags() []string {
	flags := []string{"-mod=readonly"}
	if t.lib.Installed && t.isPlain() {
		flags = append(flags, "-gcflags=all=-dwarf=false")
	}
	return append(flags, t.settings.Flags...)
}

func (t *Toolchain) tool(name string) string {
	return filepath.Join(t.vars["GOTOOLDIR"], name+t.vars["GOEXE"])
}

func (t *Toolchain) toolStates() string {
	return fileStates(t.lib.Go, t.tool("compile"), t.tool("link"), t.vars["GOENV"])
}

// isPlain reports whether the go tool would hand the compiler and the linker only their usual flags.
func (t *Toolchain) isPlain() bool {
	for _, flag := range strings.Fields(t.vars["GOFLAGS"]) {
		name, _, _ := strings.Cut(strings.TrimLeft(flag, "-"), "=")
		if !slices.Contains([]string{"buildvcs", "count", "mod", "modcacherw", "p", "tags", "trimpath"}, name) {
			return false
		}
	}
	return t.vars["GOEXPERIMENT"] == "" && t.vars["GOCACHEPROG"] == "" && t.vars["GOFIPS140"] == "off" &&
		exists(t.tool("compile")) && exists(t.tool("link"))
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// A Failure is what a tool said when it refused its input.
type Failure struct{ Output string }

func (f *Failure) Error() string { return f.Output }

// goTool runs the go tool in the module and returns its standard output.
func (t *Toolchain) goTool(ctx context.Context, args ...string) ([]byte, error) {
	return t.run(ctx, t.Dir, t.goEnv(t.Dir), t.lib.Go, args...)
}

func (t *Toolchain) goEnv(dir string) []string {
	// With its temporary files in the session's folder, the go tool can be killed at any moment.
	env := []string{"PWD=" + dir, "GOTMPDIR=" + t.scratch}
	if work := filepath.Join(t.Dir, "go.work"); exists(work) {
		env = append(env, "GOWORK="+work)
	}
	return env
}

func (t *Toolchain) run(ctx context.Context, dir string, env []string, program string, args ...string) ([]byte, error) {
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Env = dir, slices.Concat(t.settings.Env, env)
	var stdout, stderr bytes.Buffer
	err := t.keeper.Run(ctx, cmd, &stdout, &stderr)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		said := stderr.String()
		if program != t.lib.Go { // the go tool's standard output is its answer so far, and the compiler's is its complaint
			said = stdout.String() + said
		}
		if said = strings.TrimSpace(said); said != "" && exit.Exited() {
			return nil, &Failure{said}
		}
		return nil, fmt.Errorf("%s: %w", filepath.Base(program), err)
	}
	return stdout.Bytes(), err
}
