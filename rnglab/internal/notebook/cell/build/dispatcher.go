package build

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Programs that share an executable must not share their start: each may run
// only its own initialisers and those of the packages that it imports.
//
// For each package the runtime has a task, whose first word says whether it is
// done. It runs them in the order of their import paths, as far as imports
// allow. So a package named to come first, the gate, can mark as done whatever
// the chosen program does not import. The rest keep the order that they have in
// that program alone.
//
// That relies on the runtime's insides. The canary, which comes second and is
// always marked, panics if it runs, before any code of a cell has.
const (
	gatePath   = "0-gate"
	canaryPath = "1-canary"

	// chosenVariable names the environment variable that holds the import path of the program to run.
	chosenVariable = "RNGLAB_CELL"
)

// A generated is a package of one file.
type generated struct{ path, text string }

// dispatcher returns the packages that join programs, in the order to compile
// them, with main last. needs has the packages of each program, by its import path.
func dispatcher(needs map[string][]string) []generated {
	return []generated{
		{gatePath, gateText(needs)},
		{canaryPath, "package canary\n\nfunc init() { panic(\"the gate does not hold\") }\n"},
		{"main", mainText(slices.Sorted(maps.Keys(needs)))},
	}
}

func gateText(needs map[string][]string) string {
	programs := slices.Sorted(maps.Keys(needs))
	neededBy := map[string][]string{canaryPath: nil}
	for _, program := range programs {
		for _, path := range needs[program] {
			neededBy[path] = append(neededBy[path], fmt.Sprintf("%q", program))
		}
	}
	var tasks, marks strings.Builder
	for i, path := range slices.Sorted(maps.Keys(neededBy)) {
		users := neededBy[path]
		if len(users) == len(programs) && !slices.Contains(programs, path) {
			continue
		}
		fmt.Fprintf(&tasks, "//go:linkname task%d %s..inittask\nvar task%[1]d uint32\n\n", i, symbolPrefix(path))
		fmt.Fprintf(&marks, "\tskipUnless(&task%d, %s)\n", i, strings.Join(users, ", "))
	}
	return fmt.Sprintf(`package gate

import _ "unsafe"

//go:linkname getenv runtime.gogetenv
func getenv(string) string

var Chosen = getenv(%q)

//go:noinline
func skipUnless(state *uint32, programs ...string) {
	for _, program := range programs {
		if program == Chosen {
			return
		}
	}
	*state = 2
}

%sfunc init() {
%s}
`, chosenVariable, &tasks, &marks)
}

func mainText(programs []string) string {
	var imports, mains, cases strings.Builder
	for i, program := range programs {
		fmt.Fprintf(&imports, "import _ %q\n", program)
		fmt.Fprintf(&mains, "//go:linkname main%d %s.main\nfunc main%[1]d()\n\n", i, program)
		fmt.Fprintf(&cases, "\tcase %q:\n\t\tmain%d()\n", program, i)
	}
	return fmt.Sprintf("package main\n\nimport _ \"unsafe\"\nimport gate %q\nimport _ %q\n%s\n%sfunc main() {\n\tswitch gate.Chosen {\n%s\t}\n}\n",
		gatePath, canaryPath, &imports, &mains, &cases)
}

// symbolPrefix spells an import path as the linker's symbols do, with the dots of its last element escaped.
func symbolPrefix(path string) string {
	last := strings.LastIndexByte(path, '/') + 1
	return path[:last] + strings.ReplaceAll(path[last:], ".", "%2e")
}
