package cellhook

import (
	"os"
	"strconv"
	"sync/atomic"
	"syscall"
	"time"
)

// PromptVariable names the environment variable that turns on [SignalInput].
// The engine sets it only for a program that mentions standard input, because
// the goroutines that watch it hide a deadlock from the runtime.
const PromptVariable = "RNGLAB_PROMPT"

const (
	tick          = 10 * time.Millisecond
	ticksToWait   = 4
	ticksToRepeat = 10
)

func init() {
	if os.Getenv(PromptVariable) == "" {
		return
	}
	_ = os.Unsetenv(PromptVariable) // fails only for a malformed name
	if stdin, err := os.Stdin.SyscallConn(); err == nil {
		go watch(stdin)
	}
}

// watch signals while a read blocks. No system tells the writer of a pipe that
// its reader is waiting, but a file lets in one reader at a time: when a read
// of nothing cannot get in, the program is waiting for input.
//
// The program's next read may get in first, so two waits can look like one.
// The signal is therefore repeated, each time with the start of the stretch
// that it speaks of, and the engine ignores those from before its last answer.
func watch(stdin syscall.RawConn) {
	var attempt atomic.Int64 // odd while a read of nothing is under way
	go func() {
		for {
			attempt.Add(1)
			_ = stdin.Read(func(uintptr) bool { return true }) // a closed file blocks nobody
			attempt.Add(1)
			time.Sleep(tick)
		}
	}()
	for seen, since, left := int64(0), time.Now(), ticksToWait; ; time.Sleep(tick) {
		if now := attempt.Load(); now != seen || now%2 == 0 {
			seen, since, left = now, time.Now(), ticksToWait
		} else if left--; left == 0 {
			_ = signal(SignalInput, strconv.AppendInt(nil, since.UnixNano(), 10)) // with the engine gone, nobody needs to know
			since, left = time.Now(), ticksToRepeat
		}
	}
}
