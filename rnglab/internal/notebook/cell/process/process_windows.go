package process

import (
	"cmp"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

const lockName = "lock"

// A janitor holds a file open in the folder. Windows kills the programs of a
// dead process by itself, and the next janitor removes a folder that nobody holds.
type janitor struct{ lock *os.File }

func startJanitor(dir string) (*janitor, error) {
	others, _ := os.ReadDir(filepath.Dir(dir)) // sweeping is a courtesy
	for _, other := range others {
		folder := filepath.Join(filepath.Dir(dir), other.Name())
		if strings.HasPrefix(other.Name(), folderPrefix) && os.Remove(filepath.Join(folder, lockName)) == nil {
			_ = os.RemoveAll(folder)
		}
	}
	lock, err := os.Create(filepath.Join(dir, lockName))
	return &janitor{lock}, err
}

func (j *janitor) dismiss() { _ = j.lock.Close() } // nothing was written

// A group is a job object, which holds a program and its descendants.
type group struct{ job windows.Handle }

func (*janitor) start(cmd *exec.Cmd) (group, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return group{}, err
	}
	var limits windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
	_, err = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)))
	if err == nil {
		cmd.SysProcAttr = cmp.Or(cmd.SysProcAttr, &syscall.SysProcAttr{})
		cmd.SysProcAttr.CreationFlags |= windows.CREATE_NO_WINDOW
		err = cmd.Start()
	}
	if err != nil {
		return group{}, errors.Join(err, windows.CloseHandle(job))
	}
	// Joining fails for a program that has already ended; any other must not run unwatched.
	_ = cmd.Process.WithHandle(func(process uintptr) {
		if windows.AssignProcessToJobObject(job, windows.Handle(process)) != nil {
			_ = windows.TerminateProcess(windows.Handle(process), 1)
		}
	})
	return group{job}, nil
}

// alive may always say yes, as an open handle is never given to another job.
func (group) alive() bool { return true }

func (g group) interrupt() { g.kill() }
func (g group) kill()      { _ = windows.TerminateJobObject(g.job, 1) }
func (g group) release()   { _ = windows.CloseHandle(g.job) }

// drain waits for the end of the pipe, or until a program in the background leaves it idle.
func (p *pipe) drain() {
	for {
		select {
		case <-p.copied:
			return
		case <-time.After(grace):
			_ = windows.CancelIoEx(windows.Handle(p.r.Fd()), nil) // ends only a read that is waiting
		}
	}
}

// Shell returns the command that runs a line in the system's shell.
func Shell(line string) *exec.Cmd {
	cmd := exec.Command(cmp.Or(os.Getenv("ComSpec"), "cmd.exe"))
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd.exe /d /s /c "` + line + `"`} // it has quoting rules of its own
	return cmd
}

// Lend lets the program of cmd use an open file, and returns its handle there.
func Lend(cmd *exec.Cmd, file *os.File) (handle uintptr, err error) {
	handle = file.Fd()
	cmd.SysProcAttr = cmp.Or(cmd.SysProcAttr, &syscall.SysProcAttr{})
	cmd.SysProcAttr.AdditionalInheritedHandles = append(cmd.SysProcAttr.AdditionalInheritedHandles, syscall.Handle(handle))
	return handle, windows.SetHandleInformation(windows.Handle(handle), windows.HANDLE_FLAG_INHERIT, windows.HANDLE_FLAG_INHERIT)
}
