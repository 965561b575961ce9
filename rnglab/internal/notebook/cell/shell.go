package cell

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"unicode/utf8"

	"simlab/rnglab/internal/notebook/cell/dialect"
	"simlab/rnglab/internal/notebook/cell/process"
)

// These are the commands that reach outside the session.

func (r *run) shell(ctx context.Context, c dialect.Command) error {
	cmd := process.Shell(c.Text)
	if c.Name == "!*" {
		cmd.Dir = r.session.builder.Dir
		cmd.Env = append(r.environ(cmd.Dir), "GOWORK=") // so that "go work" works
	}
	return r.runOutside(ctx, cmd)
}

// script gives the rest of the cell to a program as its input.
func (r *run) script(ctx context.Context, c dialect.Command) error {
	var cmd *exec.Cmd
	switch {
	case (c.Name == "%%script") == (c.Text == ""):
		return usageError(c)
	case c.Name == "%%script":
		cmd = process.Shell(c.Text)
	default:
		if cmd = exec.Command(c.Name[2:]); cmd.Err != nil {
			return fmt.Errorf("%s is not installed, or not on the PATH", c.Name[2:])
		}
	}
	// Unlike a pipe, a file needs no feeding, which a child of the script could hold up.
	input, err := os.CreateTemp(r.session.keeper.Dir, "script-")
	if err != nil {
		return err
	}
	defer os.Remove(input.Name()) //nolint:errcheck // the session's folder goes in the end
	defer input.Close()           //nolint:errcheck // it has been read by then
	if _, err := input.WriteAt([]byte(withLineEnd(c.Body)), 0); err != nil {
		return err
	}
	cmd.Stdin = input
	return r.runOutside(ctx, cmd)
}

func (r *run) runOutside(ctx context.Context, cmd *exec.Cmd) error {
	if cmd.Dir == "" {
		if err := r.checkDir(); err != nil {
			return err
		}
		cmd.Dir, cmd.Env = r.dir, r.environ(r.dir)
	}
	stdout, stderr := &recoder{to: r.out.writer(Stdout), decode: fromLocal}, &recoder{to: r.out.writer(Stderr), decode: fromLocal}
	err := r.session.keeper.RunShell(ctx, cmd, stdout, stderr)
	stdout.flush()
	stderr.flush()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		r.out.print(Stderr, []byte(exit.Error()+"\n")) // as in GoNB and IPython, the cell goes on
		return nil
	}
	return err
}

// A recoder passes on a command's output, and decodes each line that is not UTF-8.
type recoder struct {
	to      io.Writer
	decode  func([]byte) []byte
	partial []byte // what may be the start of a character of UTF-8
}

func (w *recoder) Write(p []byte) (int, error) {
	text := append(w.partial, p...) //nolint:gocritic // partial is set anew below
	whole := wholeRunes(text)
	w.partial = slices.Clone(text[whole:])
	for line := range bytes.Lines(text[:whole]) {
		if !utf8.Valid(line) {
			line = w.decode(line)
		}
		_, _ = w.to.Write(line) // a sink never fails
	}
	return len(p), nil
}

func (w *recoder) flush() {
	if len(w.partial) > 0 {
		_, _ = w.to.Write(w.decode(w.partial)) // a sink never fails
	}
}

func (r *run) writeFile(_ context.Context, c dialect.Command) error {
	words, err := c.Words()
	if err != nil {
		return err
	}
	mode, verb := os.O_TRUNC, "Wrote"
	if len(words) > 0 && (words[0] == "-a" || words[0] == "--append") {
		mode, verb, words = os.O_APPEND, "Added to", words[1:]
	}
	if len(words) != 1 {
		return usageError(c)
	}
	file, err := os.OpenFile(r.path(words[0]), os.O_WRONLY|os.O_CREATE|mode, 0o666)
	if err != nil {
		return err
	}
	_, err = file.WriteString(withLineEnd(c.Body))
	if err := errors.Join(err, file.Close()); err != nil {
		return err
	}
	r.out.printf("%s %s\n", verb, words[0])
	return nil
}

func withLineEnd(text string) string {
	if text == "" || strings.HasSuffix(text, "\n") {
		return text
	}
	return text + "\n"
}
