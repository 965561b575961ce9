package rnglab

import (
	"fmt"
	"os"
	"os/exec"
	"testing"
)

// TestMain acts as a cell when a test of Show asks it to. Otherwise it runs the
// tests, and then compiles the LaTeX of every solution that they checked.
func TestMain(m *testing.M) {
	if name := os.Getenv(cellVariable); name != "" {
		testCells[name]()
		return
	}
	status := m.Run()
	if pdflatex, err := exec.LookPath("pdflatex"); err != nil {
		fmt.Println("pdflatex is not installed, so the solutions' LaTeX is not compiled")
		if os.Getenv("CI") != "" {
			status = 1
		}
	} else if log, err := compileLaTeX(pdflatex); err != nil {
		fmt.Printf("FAIL: the solutions' LaTeX does not compile: %v\n%s\n", err, log)
		status = 1
	}
	os.Exit(status)
}
