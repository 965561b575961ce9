//go:build unix

package process

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"syscall"
	"time"
)

// janitorScript reads lists of process groups. Its input ends when this
// process does, even by SIGKILL; it then kills the last list and removes the folder.
const janitorScript = `while read -r line; do live=$line; done
for group in $live; do kill -s KILL -- "-$group"; done
rm -rf -- "$1" || { sleep 1; chmod -R u+rwx "$1"; rm -rf -- "$1"; }`

// A janitor is a shell that cleans up after this process.
type janitor struct {
	shell *exec.Cmd
	input io.WriteCloser

	mu     sync.Mutex
	groups []int
}

func startJanitor(dir string) (*janitor, error) {
	shell := exec.Command("/bin/sh", "-c", janitorScript, "rnglab-janitor", dir)
	shell.Dir, shell.SysProcAttr = "/", &syscall.SysProcAttr{Setsid: true}
	shell.Env = append(shell.Environ(), "PATH=/usr/bin:/bin:/run/current-system/sw/bin")
	input, err := shell.StdinPipe()
	if err != nil {
		return nil, err
	}
	return &janitor{shell: shell, input: input}, shell.Start()
}

func (j *janitor) dismiss() {
	_ = j.input.Close() // the Keeper does what a dead janitor has left undone
	_ = j.shell.Wait()
}

func (j *janitor) update(change func([]int) []int) {
	j.mu.Lock()
	defer j.mu.Unlock()
	j.groups = change(j.groups)
	fmt.Fprintln(j.input, strings.Trim(fmt.Sprint(j.groups), "[]"))
}

// A group is a program and its descendants.
type group struct {
	id      int
	janitor *janitor
}

// start gives the program a session of its own, so that it has no terminal to wait on.
func (j *janitor) start(cmd *exec.Cmd) (group, error) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if err := cmd.Start(); err != nil {
		return group{}, err
	}
	j.update(func(groups []int) []int { return append(groups, cmd.Process.Pid) })
	return group{cmd.Process.Pid, j}, nil
}

// Signalling fails only when the group is already gone.
func (g group) interrupt() { _ = syscall.Kill(-g.id, syscall.SIGINT) }
func (g group) kill()      { _ = syscall.Kill(-g.id, syscall.SIGKILL) }

func (g group) alive() bool { return syscall.Kill(-g.id, 0) == nil }

func (g group) release() {
	g.kill()
	g.janitor.update(func(groups []int) []int {
		return slices.DeleteFunc(groups, func(id int) bool { return id == g.id })
	})
}

// drain takes what the pipe holds now. It does not wait for the end, which a
// daemon that has left the group could put off for ever.
func (p *pipe) drain() {
	_ = p.r.SetReadDeadline(time.Now()) // without deadlines, this waits for the end after all
	<-p.copied
	conn, err := p.r.SyscallConn()
	if err != nil {
		return
	}
	_ = conn.Control(func(fd uintptr) {
		buffer := make([]byte, 64<<10)
		for range 16 {
			n, _ := syscall.Read(int(fd), buffer) // does not block
			if n <= 0 {
				return
			}
			_, _ = p.to.Write(buffer[:n])
		}
	})
}

// Shell returns the command that runs a line in the system's shell.
func Shell(line string) *exec.Cmd {
	shell, err := exec.LookPath("bash")
	if err != nil {
		shell = "/bin/sh"
	}
	return exec.Command(shell, "-c", line)
}

// Lend lets the program of cmd use an open file, and returns its descriptor there.
func Lend(cmd *exec.Cmd, file *os.File) (descriptor uintptr, err error) {
	const standardFiles = 3
	cmd.ExtraFiles = append(cmd.ExtraFiles, file)
	return uintptr(standardFiles + len(cmd.ExtraFiles) - 1), nil
}
