package cell

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"text/tabwriter"

	"simlab/rnglab/internal/notebook/cell/dialect"
)

// These are the commands that show or change a session's state.

func (r *run) list(words []string) error {
	if len(words) > 0 {
		return errUsage
	}
	entries := r.memory.List()
	if len(entries) == 0 {
		r.out.printf("Nothing is remembered.\n")
	}
	table := tabwriter.NewWriter(r.out.writer(Stdout), 0, 0, 2, ' ', 0)
	for _, e := range entries {
		fmt.Fprintln(table, strings.TrimSpace(strings.Join([]string{e.Kind, e.Name, r.session.history.cellName(e.Source), e.Detail}, "\t")))
	}
	return table.Flush()
}

func (r *run) remove(names []string) error {
	if len(names) == 0 {
		return errUsage
	}
	for _, name := range names {
		var known bool
		if r.memory, known = r.memory.Remove(name); known {
			r.out.printf("Forgot %s.\n", name)
		} else {
			r.out.printf("Nothing named %s is remembered.\n", name)
		}
	}
	return nil
}

func (r *run) reset(words []string) error {
	switch {
	case len(words) == 0:
		r.memory = dialect.Memory{}
		r.out.printf("Forgot all declarations and values.\n")
	case len(words) > 1 || words[0] != "go.mod":
		return errUsage
	}
	return r.session.builder.ResetModule()
}

func (r *run) setEnv(words []string) error {
	if len(words) == 1 {
		words = strings.SplitN(words[0], "=", 2)
	}
	if len(words) != 2 || words[0] == "" || strings.Contains(words[0], "=") || strings.Contains(words[0]+words[1], "\x00") {
		return errUsage
	}
	r.Env = slices.Concat(r.Env, []string{words[0] + "=" + words[1]})
	r.out.printf("Set: %s=%q\n", words[0], words[1])
	return nil
}

func (r *run) getEnv(name string) string {
	for _, entry := range slices.Backward(r.environ(r.dir)) {
		if key, value, _ := strings.Cut(entry, "="); key == name || runtime.GOOS == "windows" && strings.EqualFold(key, name) {
			return value
		}
	}
	return ""
}

// path makes a command's path absolute, with ~ and $NAME filled in.
func (r *run) path(path string) string {
	path = os.Expand(path, r.getEnv)
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(filepath.ToSlash(path)+"/", "~/") {
		path = home + path[1:]
	}
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(r.dir, path)
}

func (r *run) changeDir(words []string) error {
	if len(words) > 0 {
		dir := r.path(strings.Join(words, " "))
		if info, err := os.Stat(dir); err != nil || !info.IsDir() {
			return fmt.Errorf("there is no folder %s", dir)
		}
		r.dir = dir
	}
	r.out.printf("Cells run in %s\n", r.dir)
	return nil
}

func (r *run) setFlags(words []string) error {
	if len(words) > 0 {
		r.Flags = slices.DeleteFunc(words, func(word string) bool { return word == "" })
	}
	r.out.printf("%%goflags=%q\n", r.Flags)
	return nil
}

func autoGet(on bool) func(*run, context.Context, dialect.Command) error {
	return withWords(func(r *run, words []string) error {
		if len(words) > 0 {
			return errUsage
		}
		r.noAutoGet = !on
		return nil
	})
}
