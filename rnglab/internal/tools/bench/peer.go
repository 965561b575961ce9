package main

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// drivers holds the short programs, ours, that call each peer and time it.
//
//go:embed peers
var drivers embed.FS

// A measurement is one timed run. Its check is a number that the work gave,
// which shows that both sides did the same work.
type measurement struct {
	taken time.Duration
	check float64
}

// A peer is an installed library or program, reached through a driver.
type peer struct {
	name   string
	driver string
	// interpreter runs the driver. When it is empty, the driver is compiled with
	// the first of the compile lines that works, each without its file names.
	interpreter string
	compile     []string
	args        []string
}

// prepare returns the command line that runs the peer once.
func (p peer) prepare(ctx context.Context, dir string) ([]string, error) {
	source, program := filepath.Join(dir, p.driver), filepath.Join(dir, "driver")
	text, err := drivers.ReadFile("peers/" + p.driver)
	if err != nil {
		return nil, err
	}
	if err := os.WriteFile(source, text, 0o600); err != nil {
		return nil, err
	}
	if p.interpreter != "" {
		return append([]string{p.interpreter, source}, p.args...), nil
	}
	for _, line := range p.compile {
		words := strings.Fields(line)
		if _, err = output(ctx, slices.Insert(words, 1, source, "-o", program)); err == nil {
			return append([]string{program}, p.args...), nil
		}
	}
	return nil, err
}

// measurePeer runs a driver and reads its last line.
func measurePeer(ctx context.Context, command []string) (m measurement, err error) {
	out, err := output(ctx, command)
	if err != nil {
		return m, err
	}
	var seconds float64
	_, err = fmt.Sscan(lastLine(out), &seconds, &m.check)
	m.taken = time.Duration(seconds * float64(time.Second))
	return m, err
}

func output(ctx context.Context, command []string) (string, error) {
	out, err := exec.CommandContext(ctx, command[0], command[1:]...).Output()
	if exit := new(exec.ExitError); errors.As(err, &exit) {
		err = fmt.Errorf("%s: %s", filepath.Base(command[0]), lastLine(string(exit.Stderr)))
	}
	return string(out), err
}

func lastLine(text string) string {
	text = strings.TrimSpace(text)
	return text[strings.LastIndexByte(text, '\n')+1:]
}
