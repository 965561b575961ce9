package keep

import (
	"bytes"
	"runtime"
	"time"
)

// How long a goroutine gets to end: one that waits for something, and one that is at work.
const (
	graceWaiting = 50 * time.Millisecond
	graceWorking = time.Second
)

// Shared names the variables that the cell's goroutines can change, just before [Save].
// They are lost if one is still running: what was written would be neither the old value nor the new.
func Shared(names ...string) {
	if saved || !goroutinesRemain() {
		return
	}
	for _, name := range names {
		if _, ok := variables[name]; ok {
			report.Lost = append(report.Lost, Loss{Name: name, Cause: Goroutine})
		}
		delete(variables, name)
		delete(watched, name)
	}
}

// goroutinesRemain reports whether a goroutine other than the caller's is in a cell's code.
func goroutinesRemain() bool {
	for start := time.Now(); runtime.NumGoroutine() > 1; time.Sleep(2 * time.Millisecond) {
		dump := make([]byte, 1<<20)
		var grace time.Duration
		for _, stack := range bytes.Split(dump[:runtime.Stack(dump, true)], []byte("\n\n"))[1:] {
			if head, _, _ := bytes.Cut(stack, []byte("\n")); bytes.Contains(stack, []byte("\nmain.")) || bytes.Contains(stack, []byte("created by main.")) {
				grace = max(grace, graceWaiting)
				if bytes.Contains(head, []byte("[runn")) {
					grace = graceWorking
				}
			}
		}
		if time.Since(start) >= grace {
			return grace > 0
		}
	}
	return false
}
