// Package testenv finds the outside programs that some tests need.
package testenv

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// Missing skips the test, or fails it in CI, which installs what tests need.
func Missing(tb testing.TB, what string) {
	tb.Helper()
	if os.Getenv("CI") != "" {
		tb.Fatalf("%s is not installed, and CI must have it", what)
	}
	tb.Skipf("%s is not installed", what)
}

// Need returns the path of the first of the programs that is on PATH, and
// otherwise calls [Missing].
func Need(tb testing.TB, programs ...string) string {
	tb.Helper()
	for _, program := range programs {
		if path, err := exec.LookPath(program); err == nil {
			return path
		}
	}
	Missing(tb, strings.Join(programs, " or "))
	return ""
}

// Optional is like [Need] for a program that CI does without, such as GoNB.
func Optional(tb testing.TB, program string) string {
	tb.Helper()
	path, err := exec.LookPath(program)
	if err != nil {
		tb.Skipf("%s is not installed", program)
	}
	return path
}
