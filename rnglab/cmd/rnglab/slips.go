package main

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"simlab/rnglab/internal/base/suggest"
	"simlab/rnglab/prng"
)

// explainFlagError turns an error about a flag into one that gives the right call.
func explainFlagError(cmd *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return fmt.Errorf("--%s is %q; %w", invalid.GetFlag().Name, invalid.GetValue(), invalid.Unwrap())
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return err
	}
	name, typed := unknown.GetSpecifiedName(), "--"
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		name, _, _ = strings.Cut(letters, "=")
		typed = "-"
	}
	problem := fmt.Sprintf("unknown flag: %s%s", typed, name)
	names := flagNames(cmd)
	if key := strings.ToLower(name); !slices.Contains(names, key) && strings.Contains(cmd.Use, "GENERATOR") && isGeneratorKey(key) {
		return fmt.Errorf("%s; a generator's settings have no dashes, so write %s=VALUE, as in: %s lcg a=17 c=43 m=100 seed=27", problem, key, cmd.CommandPath())
	}
	if owners := commandsWithFlag(cmd.Parent(), name); !slices.Contains(names, name) && len(owners) > 0 && cmd.Parent().HasParent() {
		return fmt.Errorf("%s; that flag belongs to %s", problem, strings.Join(owners, " and "))
	}
	if nearest, ok := nearestFlag(name, names); ok {
		return fmt.Errorf("%s; did you mean --%s?", problem, nearest)
	}
	return fmt.Errorf("%s; the flags of %s are --%s", problem, cmd.CommandPath(), strings.Join(names, ", --"))
}

func nearestFlag(name string, names []string) (string, bool) {
	begun := slices.DeleteFunc(slices.Clone(names), func(full string) bool { return !strings.HasPrefix(full, strings.ToLower(name)) })
	if len(begun) == 1 {
		return begun[0], true
	}
	return suggest.Nearest(name, names)
}

func flagNames(cmd *cobra.Command) (names []string) {
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		if !f.Hidden {
			names = append(names, f.Name)
		}
	})
	return names
}

// commandsWithFlag names the commands under parent, which may be nil, that have the flag.
func commandsWithFlag(parent *cobra.Command, name string) (paths []string) {
	if parent == nil {
		return nil
	}
	for _, cmd := range parent.Commands() {
		if cmd.Flags().Lookup(name) != nil {
			paths = append(paths, `"`+cmd.CommandPath()+`"`)
		}
	}
	return paths
}

var keyWord = regexp.MustCompile(`\w+`)

func isGeneratorKey(key string) bool {
	return slices.ContainsFunc(prng.Catalog(), func(d prng.Description) bool { return slices.Contains(keyWord.FindAllString(d.Keys, -1), key) })
}

// explainUnknownCommand gives the right call for arguments whose first word
// names no command, but names what one of the commands takes.
func explainUnknownCommand(root *cobra.Command, args []string) error {
	at := slices.IndexFunc(args, func(arg string) bool { return !strings.HasPrefix(arg, "-") })
	if at < 0 {
		return nil
	}
	word, _, _ := strings.Cut(strings.ToLower(args[at]), " ")
	call := func(commands ...string) error {
		for i, command := range commands {
			commands[i] = fmt.Sprintf("  %s %s %s", root.Name(), command, strings.Join(args, " "))
		}
		return fmt.Errorf("unknown command %q; did you mean this?\n%s", args[at], strings.Join(commands, "\n"))
	}
	if kind, _, err := root.Find([]string{"test", word}); err == nil && kind.Parent() != root {
		return call("test")
	}
	switch {
	case slices.ContainsFunc(prng.Catalog(), func(d prng.Description) bool { return d.Name == word }):
		return call("table", "gen", "period")
	case strings.HasSuffix(word, ".ipynb"):
		return call("run")
	case strings.Contains(word, "."):
		return call("test all")
	}
	return nil
}
