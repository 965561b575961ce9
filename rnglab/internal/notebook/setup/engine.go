package setup

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// The engines that can run cells.
const (
	Auto    = "auto" // GoNB if it is installed, and otherwise the built-in engine
	GoNB    = "gonb"
	Builtin = "builtin"
)

// DisplayName is the kernel's name in Jupyter's menus.
const DisplayName = "Go (rnglab)"

const (
	kernelName = "rnglab"

	howToGetGoNB = `To use GoNB, install these, put their folder on PATH, and run this again:
  go install github.com/janpfeifer/gonb@latest
  go install golang.org/x/tools/cmd/goimports@latest
  go install golang.org/x/tools/gopls@latest`
)

// An engine runs cells.
type engine struct {
	name    string
	tools   []string // GoNB, then the programs that it needs
	account string   // which was chosen, and why
}

var builtinEngine = engine{name: Builtin, account: "Engine: built-in."}

func chooseEngine(choice string, at site) (engine, error) {
	if choice == Builtin {
		return builtinEngine, nil
	}
	var tools, missing []string
	for _, name := range []string{"gonb", "goimports", "gopls"} {
		if path, err := exec.LookPath(name); err == nil {
			tools = append(tools, path)
		} else {
			missing = append(missing, name)
		}
	}
	var reason string
	switch {
	case runtime.GOOS == "windows":
		reason = "it runs on Windows only inside WSL."
	case missing != nil:
		reason = fmt.Sprintf("not on PATH: %s.\n%s", strings.Join(missing, ", "), howToGetGoNB)
	case !takesWorkspace(tools[0]):
		reason = fmt.Sprintf("%s is older than v0.11.3.\n%s", tools[0], howToGetGoNB)
	case strings.Contains(at.dir, ","):
		reason = fmt.Sprintf("it takes a comma for the end of a path, and %s has one.", at.dir)
	default:
		return engine{GoNB, tools, fmt.Sprintf("Engine: GoNB, at %s (--engine builtin takes the built-in one).", tools[0])}, nil
	}
	if choice == GoNB {
		return engine{}, fmt.Errorf("cannot use GoNB; %s", reason)
	}
	return engine{name: Builtin, account: "Engine: built-in, which needs only Go. GoNB is optional; " + reason}, nil
}

// takesWorkspace looks for the option itself, as GoNB's own version number can lag behind its release.
func takesWorkspace(program string) bool {
	help, _ := exec.Command(program, "-help").CombinedOutput() // asking for help may count as failing
	return strings.Contains(string(help), "-go_work")
}

// A kernelspec is the content of kernel.json.
type kernelspec struct {
	Argv          []string          `json:"argv"`
	DisplayName   string            `json:"display_name"`
	Language      string            `json:"language"`
	InterruptMode string            `json:"interrupt_mode"`
	Env           map[string]string `json:"env"`
	Metadata      struct {
		Engine string `json:"rnglab_engine"` // also marks the file as written here
	} `json:"metadata"`
}

// spec names every program by its full path, since editors and JupyterHub give kernels a bare PATH.
func (e engine) spec(command string, with toolchain, modules []string) kernelspec {
	spec := kernelspec{DisplayName: DisplayName, Language: "go"}
	spec.Metadata.Engine = e.name
	if e.name == Builtin {
		spec.Argv = []string{command, "kernel", "{connection_file}"}
		spec.InterruptMode = "message" // Windows has no signals
		spec.Env = map[string]string{"RNGLAB_GO": with.Go}
		return spec
	}
	var path []string
	for _, tool := range append([]string{with.Go}, e.tools...) {
		if dir := filepath.Dir(tool); !slices.Contains(path, dir) {
			path = append(path, dir)
		}
	}
	// With the dependencies in its workspace too, the "go get" that GoNB runs for each cell needs no network.
	spec.Argv = []string{e.tools[0], "--kernel", "{connection_file}", "-go_work=" + strings.Join(modules, ",")}
	spec.InterruptMode = "signal"
	// A workspace refuses -mod=mod and has no vendor folder. An empty -mod also outweighs one of "go env -w".
	flags := slices.DeleteFunc(strings.Fields(with.flags), func(flag string) bool {
		return strings.HasPrefix(strings.TrimLeft(flag, "-"), "mod=")
	})
	spec.Env = map[string]string{
		"PATH":    strings.Join(append(path, "${PATH}"), string(os.PathListSeparator)),
		"GOFLAGS": strings.Join(append(flags, "-mod="), " "),
		"GOOS":    runtime.GOOS,
		"GOARCH":  runtime.GOARCH,
	}
	return spec
}

// registeredEngine returns the engine of a kernel.json that set-up wrote, and otherwise "".
func registeredEngine(specFile string) string {
	var spec kernelspec
	if text, err := os.ReadFile(specFile); err != nil || json.Unmarshal(text, &spec) != nil {
		return ""
	}
	return spec.Metadata.Engine
}

// writtenHere tells a kernel.json of set-up's from someone else's of the same name.
func writtenHere(specFile string) bool { return registeredEngine(specFile) != "" }
