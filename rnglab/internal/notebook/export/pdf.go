package export

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// printLimit is how long a browser may take over one page.
const printLimit = 3 * time.Minute

// PDF prints a page with the Chrome, Edge or Chromium on this machine. It works
// in a temporary folder inside dir, or in one that a confined browser can reach.
func PDF(ctx context.Context, page *Page, dir string) ([]byte, error) {
	browsers, err := findBrowsers()
	if err != nil {
		return nil, err
	}
	if dir, err = filepath.Abs(dir); err != nil {
		return nil, err
	}
	var failures error
	for _, browser := range browsers {
		pdf, err := printWith(ctx, browser, page, dir)
		if err == nil || ctx.Err() != nil {
			return pdf, ctx.Err()
		}
		failures = errors.Join(failures, fmt.Errorf("%s could not print: %w", browser, err))
	}
	return nil, failures
}

func printWith(ctx context.Context, browser string, page *Page, dir string) ([]byte, error) {
	own := confinedTo(browser)
	if own != "" {
		if err := os.MkdirAll(own, 0o700); err != nil {
			return nil, err
		}
	}
	work, err := os.MkdirTemp(cmp.Or(own, dir), "printing-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(work) //nolint:errcheck // a folder that stays behind does not spoil the PDF
	profile, err := os.MkdirTemp(own, "rnglab-browser-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(profile) //nolint:errcheck // likewise
	source, target := filepath.Join(work, "page.html"), filepath.Join(work, "page.pdf")
	if err := os.WriteFile(source, page.forPaper(), 0o600); err != nil {
		return nil, err
	}
	ctx, stop := context.WithTimeout(ctx, printLimit)
	defer stop()
	cmd := exec.CommandContext(ctx, browser, append(browserFlags(profile, os.Geteuid() == 0),
		"--no-pdf-header-footer", "--generate-pdf-document-outline", "--print-to-pdf="+target, fileURL(source))...)
	cmd.Cancel = func() error {
		if cmd.Process.Signal(os.Interrupt) == nil { // it then ends its own processes
			return nil
		}
		return cmd.Process.Kill() // Windows has no signals
	}
	cmd.Env = browserEnv()
	cmd.WaitDelay = 2 * time.Second
	go stopWhenPrinted(ctx, stop, target)
	log, err := cmd.CombinedOutput()
	switch pdf := finishedPDF(target); {
	case pdf != nil:
		return pdf, nil
	case ctx.Err() != nil:
		return nil, fmt.Errorf("it had not finished after %v", printLimit)
	case err == nil:
		err = errors.New("it wrote no PDF")
	}
	if line := cause(string(log)); line != "" {
		err = fmt.Errorf("%w: %s", err, line)
	}
	return nil, err
}

// cause picks the line of a browser's log that says why it failed. What follows
// a fatal line comes from the crash reporter, and D-Bus is missed in most good runs too.
func cause(log string) string {
	last := ""
	for line := range strings.Lines(log) {
		tag, message, tagged := strings.Cut(line, "] ")
		if !tagged || !strings.HasPrefix(tag, "[") {
			tag, message = "", line
		}
		if strings.Contains(tag, ":FATAL:") {
			return shorten(message, 200)
		}
		if strings.TrimSpace(message) != "" && !strings.Contains(tag, "dbus") && !strings.Contains(tag, "crashpad") {
			last = message
		}
	}
	return shorten(last, 200)
}

// stopWhenPrinted ends a browser that stays on after it has written the file.
func stopWhenPrinted(ctx context.Context, stop func(), target string) {
	for printed := false; ; printed = finishedPDF(target) != nil {
		select {
		case <-ctx.Done():
			return
		case <-time.After(2 * time.Second):
			if printed {
				stop()
			}
		}
	}
}

// finishedPDF returns the file's content if it is a whole PDF.
func finishedPDF(path string) []byte {
	pdf, err := os.ReadFile(path)
	if err != nil || !bytes.HasPrefix(pdf, []byte("%PDF-")) || !bytes.HasSuffix(bytes.TrimSpace(pdf), []byte("%%EOF")) {
		return nil
	}
	return pdf
}

func fileURL(absolute string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/")}).String()
}
