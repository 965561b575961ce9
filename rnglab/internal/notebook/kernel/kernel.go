// Package kernel is the built-in engine as a Jupyter kernel: it joins package
// jupyter to packages cell and assist.
package kernel

import (
	"context"
	"encoding/base64"
	"errors"
	"io"
	"maps"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"strings"
	"syscall"

	"simlab/rnglab/internal/display"
	"simlab/rnglab/internal/notebook/assist"
	"simlab/rnglab/internal/notebook/cell"
	"simlab/rnglab/internal/notebook/jupyter"
)

// Serve runs a kernel until it is shut down or terminated, or its parent dies.
// It takes over the process's signals, and SIGINT interrupts the running cell.
// The notices that are not empty are shown once, above the outputs of the first cell.
func Serve(ctx context.Context, connectionFile string, log io.Writer, notices ...string) error {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	defer signal.Stop(interrupts)
	// A log line after the front end has died must not end the process before it has cleaned up.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	ctx, stopSignals := signal.NotifyContext(ctx, syscall.SIGTERM, syscall.SIGHUP)
	defer stopSignals()
	ctx, stop := jupyter.WithParent(ctx)
	defer stop()

	connection, err := jupyter.ReadConnection(connectionFile)
	if err != nil {
		return err
	}
	k := &goKernel{notices: notices}
	server, err := jupyter.Listen(connection, k, log)
	if err != nil {
		return err
	}
	go func() {
		for {
			select {
			case <-interrupts:
				server.Interrupt()
			case <-ctx.Done():
				return
			}
		}
	}()
	server.Serve(ctx)
	if k.session == nil {
		return nil
	}
	return k.session.Close()
}

type goKernel struct {
	session *cell.Session
	notices []string // not yet shown
	boards  boards
}

// open starts the session when it is first needed. A failure, such as a missing
// Go, then shows under a cell, where the user sees it and can try again.
func (k *goKernel) open() (err error) {
	if k.session == nil {
		k.session, err = cell.NewSession(cell.Config{})
	}
	return err
}

func (*goKernel) Info() jupyter.Info {
	version := "(devel)"
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" {
		version = build.Main.Version
	}
	return jupyter.Info{
		Implementation: "rnglab",
		Version:        version,
		Banner:         "Go (rnglab), built with " + runtime.Version() + ". Run %help for the cell commands.",
		Language: map[string]string{
			"codemirror_mode": "go", "file_extension": ".go", "mimetype": "text/x-go", "name": "go",
			"version": strings.TrimPrefix(runtime.Version(), "go"),
		},
	}
}

func (k *goKernel) Execute(ctx context.Context, e *jupyter.Execution) error {
	k.showNotices(e)
	if err := k.open(); err != nil {
		return err
	}
	var input cell.Input
	if e.CanAsk() {
		input = e.Ask
	}
	k.boards.closeReplaced(e)
	var out cell.Output = output{e}
	if !e.Silent {
		b := &board{output: output{e}}
		defer k.boards.keep(b)
		out = b
	}
	err := k.session.Run(ctx, cell.Cell{Number: e.Count, Source: e.Code}, out, input)
	if failure, ok := errors.AsType[*cell.Error](err); ok {
		return protocolError(failure)
	}
	return err
}

func protocolError(e *cell.Error) *jupyter.Error {
	return &jupyter.Error{Name: e.Name, Message: e.Message, Traceback: e.Traceback}
}

func (k *goKernel) showNotices(e *jupyter.Execution) {
	if e.Silent {
		return
	}
	for _, notice := range k.notices {
		if notice != "" {
			e.Display(bundle(display.Plain(notice)))
		}
	}
	k.notices = nil
}

func (k *goKernel) Complete(ctx context.Context, code string, cursor int) jupyter.Completion {
	completion := jupyter.Completion{Start: cursor, End: cursor}
	if k.open() != nil {
		return completion
	}
	var matches []assist.Match
	completion.Start, matches = assist.Complete(ctx, k.session, code, cursor)
	for _, m := range matches {
		completion.Matches = append(completion.Matches, jupyter.Match{Text: m.Text, Kind: m.Kind, Signature: m.Detail})
	}
	return completion
}

func (k *goKernel) Inspect(ctx context.Context, code string, cursor int) map[string]string {
	if k.open() != nil {
		return nil
	}
	page, found := assist.Inspect(ctx, k.session, code, cursor)
	if !found {
		return nil
	}
	return map[string]string{"text/plain": page.Text(), "text/markdown": page.Markdown()}
}

func (*goKernel) IsComplete(code string) (status jupyter.Completeness, indent string) {
	switch complete, indent := cell.IsComplete(code); {
	case !complete:
		return jupyter.Incomplete, indent
	case cell.HasSyntaxError(code):
		return jupyter.Invalid, ""
	}
	return jupyter.Complete, ""
}

// An output publishes what a cell shows. The engine has batched its prints and capped their size.
type output struct{ to *jupyter.Execution }

func (o output) Stream(name cell.Stream, text string) { o.to.Stream(string(name), text) }

func (o output) Result(out display.Output) { o.to.Result(bundle(out)) }

func (o output) Display(out display.Output, update bool) {
	if update {
		o.to.Update(bundle(out))
	} else {
		o.to.Display(bundle(out))
	}
}

func bundle(out display.Output) jupyter.Display {
	d := jupyter.Display{Data: map[string]string{}, ID: out.ID}
	maps.Copy(d.Data, out.Text)
	if out.PNG != nil {
		d.Data["image/png"] = base64.StdEncoding.EncodeToString(out.PNG)
		d.Metadata = map[string]any{"image/png": map[string]int{"width": out.Width, "height": out.Height}}
	}
	return d
}
